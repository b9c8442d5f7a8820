// All of a file's JSON, repaired as the reader repairs it, for a program that writes the file
// again.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/glb.hpp"
#include "text/root_parser.hpp"

namespace gltfmat {
inline namespace GLTFMAT_JSON_ABI {

/// What parse_gltf_json() gives.
struct GltfJson {
  /// The file's root object, for parse_materials() and write_materials(). Null if it is refused.
  nlohmann::json json;
  /// What was wrong with the container or the text. The values are not checked.
  std::vector<Diagnostic> diagnostics;
  /// True if the input could not be read. An error then says why.
  bool refused = false;
};

/// Parses all the JSON of a file. It takes whatever text parse_materials() takes, such as UTF-16,
/// comments and trailing commas, and only running out of memory makes it throw. Every value in the
/// file counts towards limits::material_values.
/// @param bytes The whole content of a .gltf or .glb file, not its name.
inline GltfJson parse_gltf_json(std::string_view bytes) {
  using namespace detail;
  Report report;
  const auto refusal = [&] { return GltfJson{nullptr, report.finish(), true}; };
  if (is_glb(bytes)) {
    const auto length = glb_json_length(bytes.substr(0, glb_head_bytes), bytes.size(), report);
    if (!length) return refusal();
    bytes = bytes.substr(glb_head_bytes, *length);
  }
  Unparsed unparsed(report);
  std::string rewritten;
  const NeedsAll always = [](const Json& /*root*/) { return true; };
  std::optional<Json> root = parse_text(bytes, Sections::materials, always, unparsed, rewritten);
  if (!root) return refusal();
  if (!root->is_object()) {
    report.refuse("NOT_GLTF", "This is JSON, but not glTF: its root is no object, or is empty.");
    return refusal();
  }
  for (auto entry = root->begin(); entry != root->end(); ++entry)
    unparsed.open_whole(*entry, child("", excerpt(entry.key(), 256)));
  return {std::move(*root), report.finish()};
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat
