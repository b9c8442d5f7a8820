// Recognises JSON that was passed to the wrong call, and names the right one.
#ifndef GLTFMAT_IO_LINT_WRONG_CALL_HPP
#define GLTFMAT_IO_LINT_WRONG_CALL_HPP

#include <string>
#include <vector>

#include "../reader/draft_reader.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// Those that only a material has. core.hpp cannot see its Schema, so a test holds them to that.
inline std::vector<const char*> material_keys() {
  return {"pbrMetallicRoughness", "normalTexture", "occlusionTexture", "emissiveTexture",
          "emissiveFactor",       "alphaMode",     "alphaCutoff",      "doubleSided"};
}

/// Those that reading an object looks for, its draft's included.
template <class Struct>
GLTFMAT_COLD std::vector<const char*> keys_of() {
  Report ignored;
  Reading reading(ignored);
  const Json none;
  ObjectReader object(none, "", reading);
  Struct unread;
  MembersOf<Struct>(unread).read(object);
  return object.keys();
}

GLTFMAT_COLD inline std::size_t count_keys(const Json& json, const std::vector<const char*>& keys) {
  std::size_t count = 0;
  for (const char* const key : keys) count += member(json, key) != nullptr ? 1U : 0U;
  return count;
}

inline bool has_any_key(const Json& json, const std::vector<const char*>& keys) {
  return count_keys(json, keys) > 0;
}

/// "DiffuseTransmission" for "KHR_materials_diffuse_transmission".
GLTFMAT_COLD inline std::string struct_name(std::string_view extension) {
  extension.remove_prefix(extension.find('_', starts_with(extension, "KHR_materials_") ? 4 : 0));
  std::string name;
  for (std::size_t i = 1; i < extension.size(); ++i) {
    const bool starts_word = extension[i - 1] == '_';
    if (extension[i] != '_')
      name += static_cast<char>(extension[i] + (starts_word ? 'A' - 'a' : 0));
  }
  return name;
}

GLTFMAT_COLD inline std::string wrapper_message(const char* name) {
  return join({R"(This is the "extensions" object that holds )", name, ". Call parse_extension<",
               struct_name(name), ">(json[\"", name, "\"])."});
}

GLTFMAT_COLD inline bool holds_material_extension(const Json& json) {
  for (auto entry = json.begin(); json.is_object() && entry != json.end(); ++entry) {
    if (starts_with(entry.key(), "KHR_materials_")) return true;
  }
  return false;
}

/// Empty, unless an object that should be the extension `name` is one that lies around it.
GLTFMAT_COLD inline std::string holder_in_place_of_extension(const Json& json, const char* name) {
  if (member(json, name) != nullptr || holds_material_extension(json)) return wrapper_message(name);
  if (has_any_key(json, {"asset", "materials"}))
    return "This is a whole file. Call parse_materials(json).";
  const Json* const extensions = member(json, "extensions");
  const bool holds = extensions != nullptr && (member(*extensions, name) != nullptr ||
                                               holds_material_extension(*extensions));
  if (!holds && !has_any_key(json, material_keys())) return "";
  const bool of_texture = !starts_with(name, "KHR_materials_");
  return join({of_texture ? "This is the object around the extension. Call "
                          : "This is a whole material. Call parse_material(json), or ",
               "parse_extension<", struct_name(name), R"(>(json["extensions"][")", name, "\"])."});
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
