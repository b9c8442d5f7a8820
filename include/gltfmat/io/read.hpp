// Reading materials from a path, from bytes, or from JSON. These return the best usable materials
// and list every problem; only running out of memory makes them throw.
#pragma once

#include "extension.hpp"
#include "reader/input_sources.hpp"

namespace gltfmat {
inline namespace GLTFMAT_JSON_ABI {

/// Reads the materials of a .gltf or .glb file. The two are told apart by their content, and of a
/// GLB only the JSON chunk is read.
///
/// It gives the best usable materials and lists every problem, a missing file included. Only
/// running out of memory makes it throw.
inline Document load_materials(const std::filesystem::path& path) {
  return detail::read_path<Document>(path);
}

/// Reads the materials of a file that is in memory, as load_materials() does.
/// @param bytes The whole content of a .gltf or .glb file, not its name.
inline Document parse_materials(std::string_view bytes) {
  return detail::read_bytes<Document>(bytes);
}

/// Reads the materials of a file that is in a container or is parsed already, as load_materials()
/// does.
/// @param source A vector, array or span of `unsigned char`, `std::byte` or `char`; or a whole file
///   as `nlohmann::json` or `nlohmann::ordered_json`.
template <
    class Source,
    std::enable_if_t<detail::is_tree<Source> || std::is_same_v<Source, std::filesystem::path> ||
                         (detail::is_byte_range<Source> &&
                          !std::is_convertible_v<const Source&, std::string_view>),
                     int> = 0>
Document parse_materials(const Source& source) {
  return detail::read_source<Document>(source);
}

/// Reads one material object into a Document with one material. The diagnostics' pointers start
/// from that object, and texture indices go unchecked. Text or a whole file is refused: pass those
/// to parse_materials().
inline Document parse_material(const nlohmann::json& material) {
  using namespace detail;
  Report report;
  if (material.is_string() || material.contains("asset") || material.contains("materials")) {
    report.refuse("TYPE_MISMATCH",
                  "parse_material takes one material object. For text, or for a whole file, call "
                  "parse_materials.");
    return refusal(report);
  }
  if (const std::string slip = extension_in_place_of_material(material); !slip.empty())
    report.error("WRONG_OBJECT", "", slip);
  Unparsed none(report);
  return within_limits(material, true, Sections::materials, report)
             ? read_lone_material(material, none)
             : refusal(report);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat
