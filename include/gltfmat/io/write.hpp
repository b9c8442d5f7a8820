// Writing materials as standard glTF JSON.
#pragma once

#include <functional>
#include <optional>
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
  nlohmann::json json = detail::write_one(
      detail::upgraded(material, {}, "", nullptr, replacements, report), "", std::nullopt, report);
  return {std::move(json), report.finish()};
}

/// Makes the image that a glossiness texture needs, for write_materials().
///
/// The image has the roughness, 1 - `glossiness_factor` * alpha, in green, where alpha is that of
/// the file's texture `texture`. Add it to `gltf`, with a new texture that has the old one's
/// sampler, and return the new texture's index. Return nothing to keep the material as it is. Leave
/// the file's animations alone.
using RoughnessBaker =
    std::function<std::optional<int>(nlohmann::json& gltf, int texture, double glossiness_factor)>;

/// Writes a whole file as the call without `bake` does, and upgrades specular-glossiness that has a
/// glossiness texture too. The new texture gets the old one's UV set and transform.
/// @param materials In the order in which the file's meshes index them.
/// @param gltf The file to write into.
/// @param bake Called once for each material that lacks only that image to be upgraded.
inline Written write_materials(const std::vector<Material>& materials, nlohmann::json gltf,
                               const RoughnessBaker& bake) {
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

  const auto bake_into_file = [&](int texture, double factor) {
    return bake ? bake(gltf, texture, factor) : std::nullopt;
  };
  Replacements replacements;
  Json list = write_all(materials, gltf, bake_into_file, replacements, report);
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
  return write_materials(materials, std::move(gltf), nullptr);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat
