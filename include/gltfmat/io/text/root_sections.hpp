// Which members of a file's root are read.
#pragma once

#include <string_view>

namespace gltfmat::detail {

inline constexpr const char* variants_extension = "KHR_materials_variants";
inline constexpr const char* animation_pointer_extension = "KHR_animation_pointer";

enum class Sections { materials, materials_and_uses };

inline bool is_material_section(std::string_view key) {
  return key == "materials" || key == "asset" || key == "extensionsUsed" ||
         key == "extensionsRequired" || key == "textures";
}

/// The extension for which another section is read; null if there is none.
inline const char* extension_in(std::string_view key, Sections sections) {
  if (sections == Sections::materials) return nullptr;
  if (key == "meshes" || key == "extensions") return variants_extension;
  return key == "animations" ? animation_pointer_extension : nullptr;
}

/// `text` is the section's JSON. One that never names its extension is not parsed. The escapes are
/// those that could spell a letter of that name.
inline bool is_needed(std::string_view key, std::string_view text, Sections sections) {
  const char* const name = extension_in(key, sections);
  if (name == nullptr) return is_material_section(key);
  for (std::size_t at = text.find("\\u00"); at != std::string_view::npos;
       at = text.find("\\u00", at + 1)) {
    if (text.substr(at + 4, 1).find_first_of("4567") == 0) return true;
  }
  return text.find(name) != std::string_view::npos;
}

}  // namespace gltfmat::detail
