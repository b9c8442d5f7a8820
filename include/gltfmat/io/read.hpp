// Reading materials from a path, from bytes, or from JSON. These return the best usable materials
// and list every problem; only running out of memory makes them throw.
#pragma once

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string_view>
#include <system_error>
#include <type_traits>

#include "document.hpp"
#include "glb.hpp"
#include "text.hpp"

namespace gltfmat {
namespace detail {

inline Document read_text(std::string_view text, Report& report) {
  const std::optional<Json> root = parse_text(text, is_lone_material, report);
  return root ? read_document(*root, report) : refusal(report);
}

/// Applies the limits to the parts of a caller's tree that we read.
inline bool within_limits(const Json& root, bool lone, Report& report) {
  const Json* const materials = lone ? nullptr : member(root, "materials");
  const Json* const asset = lone ? nullptr : member(root, "asset");
  if (materials != nullptr && materials->size() > limits::materials) {
    return refuse_over_limit(report, "materials", limits::materials);
  }
  const auto fits = [](const Json* json) {
    return json == nullptr || nests_within(*json, limits::nesting - 1);
  };
  return (lone ? nests_within(root, limits::nesting) : fits(materials) && fits(asset)) ||
         refuse_over_limit(report, "levels of nesting", limits::nesting);
}

/// Appends from a stream until `bytes` has `size` of them or the stream ends.
inline void read_up_to(std::istream& in, std::string& bytes, std::size_t size) {
  constexpr std::size_t block = 1U << 20U;
  while (in && bytes.size() < size) {
    const std::size_t start = bytes.size();
    bytes.resize((std::min)(size, start + block));
    in.read(&bytes[start], static_cast<std::streamsize>(bytes.size() - start));
    bytes.resize(start + static_cast<std::size_t>(in.gcount()));
  }
}

GLTFMAT_COLD inline Document refuse_path(const std::filesystem::path& path,
                                         const std::string& cause) {
  const auto utf8 = path.u8string();
  Report report;
  report.refuse("IO_ERROR", join({"Cannot read \"", std::string(utf8.begin(), utf8.end()),
                                  "\": ", cause, "."}));
  return refusal(report);
}

}  // namespace detail

/// The bytes of a .gltf or .glb file.
inline Document parse_materials(std::string_view bytes) {
  using namespace detail;
  Report report;
  if (!is_glb(bytes)) return read_text(bytes, report);
  const auto length = glb_json_length(bytes.substr(0, glb_head_bytes), bytes.size(), report);
  return length ? read_text(bytes.substr(glb_head_bytes, *length), report) : refusal(report);
}

/// The same, from a vector, array or span of unsigned char, std::byte or char.
template <class Bytes, std::enable_if_t<sizeof(*std::data(std::declval<const Bytes&>())) == 1 &&
                                            !std::is_convertible_v<const Bytes&, std::string_view>,
                                        int> = 0>
Document parse_materials(const Bytes& bytes) {
  return parse_materials(
      std::string_view(reinterpret_cast<const char*>(std::data(bytes)), std::size(bytes)));
}

/// A whole glTF file that is parsed already. A template, so that a string is never taken for it.
template <class Tree, std::enable_if_t<std::is_same_v<Tree, nlohmann::json>, int> = 0>
Document parse_materials(const Tree& gltf) {
  using namespace detail;
  Report report;
  return within_limits(gltf, is_lone_material(gltf), report) ? read_document(gltf, report)
                                                             : refusal(report);
}

/// One material object. Pointers start from it, and texture indices go unchecked.
inline Document parse_material(const nlohmann::json& material) {
  using namespace detail;
  Report report;
  if (material.is_string() || material.contains("asset") || material.contains("materials")) {
    report.refuse("TYPE_MISMATCH",
                  "parse_material takes one material object. For text, or for a whole file, call "
                  "parse_materials.");
    return refusal(report);
  }
  return within_limits(material, true, report) ? read_lone_material(material, report)
                                               : refusal(report);
}

namespace detail {

/// Its size is known, so only its JSON is read, and only if that is within the limit.
GLTFMAT_COLD inline Document read_file(std::istream& in, std::uintmax_t size) {
  Report report;
  std::string bytes;
  read_up_to(in, bytes, glb_head_bytes);
  std::uintmax_t wanted = size;
  if (is_glb(bytes)) {
    const auto length = glb_json_length(bytes, size, report);
    if (!length) return refusal(report);
    wanted = *length;
    bytes.clear();
  }
  if (!within_size_limit(wanted, report)) return refusal(report);
  bytes.reserve(static_cast<std::size_t>(wanted));
  read_up_to(in, bytes, static_cast<std::size_t>(wanted));
  return read_text(bytes, report);
}

/// Its size is not known, so all of it is read.
GLTFMAT_COLD inline Document read_pipe(std::istream& in) {
  Report report;
  std::string bytes;
  read_up_to(in, bytes, limits::json_bytes + 1);
  return within_size_limit(bytes.size(), report) ? parse_materials(bytes) : refusal(report);
}

}  // namespace detail

/// A .gltf or .glb file, told apart by content. Of a GLB, only the JSON chunk is read.
inline Document load_materials(const std::filesystem::path& path) {
  using namespace detail;
  std::error_code error;
  const auto status = std::filesystem::status(path, error);
  if (!std::filesystem::exists(status))
    return refuse_path(path, error ? error.message() : "no such file");
  if (std::filesystem::is_directory(status)) {
    return refuse_path(path, "it is a folder (directory); name the .gltf or .glb file in it");
  }
  std::ifstream in(path, std::ios::binary);
  if (!in) return refuse_path(path, "it cannot be opened; check its permissions");

  const std::uintmax_t size = std::filesystem::file_size(path, error);
  Document document = error ? read_pipe(in) : read_file(in, size);
  if (in.bad()) return refuse_path(path, "the device reported an error");
  return document;
}

}  // namespace gltfmat
