// Writing materials as standard glTF JSON.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "../material/equality.hpp"
#include "extension.hpp"
#include "writer/material_writer.hpp"

namespace gltfmat {

inline namespace GLTFMAT_JSON_ABI {

/// What write_material() and write_materials() give.
struct Written {
  nlohmann::json json;                  ///< Standard glTF: one material object, or a whole file.
  std::vector<Diagnostic> diagnostics;  ///< What was changed, or has no ratified form.
};

/// Writes one material object, as write_materials() writes each. It cannot know of animations that
/// point into the material, so use write_materials() for a file that may have any.
inline Written write_material(const Material& material) {
  detail::Report report;
  detail::Replacements replacements;
  nlohmann::json json = detail::write_one(detail::upgraded(material, {}, "", replacements, report),
                                          "", std::nullopt, report);
  return {std::move(json), report.finish()};
}

/// Writes a whole file: `gltf` with these materials in place of its own.
///
/// What was read comes back: unknown extensions, extras and the same numbers. The early drafts and
/// specular-glossiness are upgraded where they can be, and values are clamped to their ranges.
/// `extensionsUsed` and `extensionsRequired` are updated to match, and what replaces a required
/// extension is required.
/// @param materials In the order in which the file's meshes index them.
/// @param gltf The file to write into. Materials that have textures need the file that lists those,
///   since their indices are checked. Its animation pointers stay valid, or get an error if the
///   caller has removed what they point to.
inline Written write_materials(const std::vector<Material>& materials,
                               nlohmann::json gltf = nlohmann::json::object()) {
  using namespace detail;
  Report report;
  if (!gltf.is_object()) {
    report.error("TYPE_MISMATCH", "",
                 std::string("The file to write into is a JSON ") + gltf.type_name() +
                     ", not an object; a new one is made.");
    gltf = Json::object();
  }
  gltf.emplace("asset", Json{{"version", "2.0"}});
  gltf.erase("materials");

  const Json* const textures = member(gltf, "textures");
  const std::size_t texture_count = textures != nullptr ? textures->size() : 0;
  Replacements replacements;
  Json list = write_all(materials, animated_parts(gltf), texture_count, replacements, report);
  const std::set<std::string> used = extensions_in(list);
  const std::set<std::string> elsewhere = extensions_in(gltf);
  std::set<std::string> unused;
  for (const char* const name : known_extensions()) {
    if (used.count(name) + elsewhere.count(name) == 0) unused.insert(name);
  }
  update_list(gltf, "extensionsUsed", used, unused);
  update_list(gltf, "extensionsRequired", required_replacements(gltf, replacements), unused);
  if (!list.empty()) gltf["materials"] = std::move(list);
  return {std::move(gltf), report.finish()};
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat
