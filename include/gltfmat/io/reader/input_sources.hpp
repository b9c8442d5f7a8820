// From a path, from bytes or from a tree to a Result, which is a Document or a MaterialAsset.
#pragma once

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string_view>
#include <system_error>
#include <type_traits>

#include "../text/glb.hpp"
#include "../text/root_parser.hpp"
#include "document_reader.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

template <class Result>
Result read_text(std::string_view text, Report& report) {
  Unparsed unparsed(report);
  std::string rewritten;
  const std::optional<Json> root =
      parse_text(text, Extent<Result>::sections, is_lone_material, unparsed, rewritten);
  return root ? read_document<Result>(*root, unparsed) : Result{refusal(report)};
}

template <class Result>
Result read_bytes(std::string_view bytes) {
  Report report;
  if (!is_glb(bytes)) return read_text<Result>(bytes, report);
  const auto length = glb_json_length(bytes.substr(0, glb_head_bytes), bytes.size(), report);
  return length ? read_text<Result>(bytes.substr(glb_head_bytes, *length), report)
                : Result{refusal(report)};
}

/// Applies the limits to the parts of a caller's tree that we read.
inline bool within_limits(const Json& root, bool lone, Sections sections, Report& report) {
  const Json* const materials = lone ? nullptr : member(root, "materials");
  if (materials != nullptr && materials->size() > limits::materials) {
    return refuse_over_limit(report, "materials", limits::materials);
  }
  bool fits = !lone || nests_within(root, limits::nesting);
  for (auto entry = root.begin(); !lone && root.is_object() && entry != root.end(); ++entry) {
    const std::string& key = entry.key();
    if (key == "materials" || key == "asset" || extension_in(key, sections) != nullptr)
      fits = fits && nests_within(*entry, limits::nesting - 1);
  }
  return fits || refuse_deep_nesting(report);
}

template <class Source, class = void>
inline constexpr bool is_byte_range = false;
template <class Source>
inline constexpr bool is_byte_range<
    Source, std::enable_if_t<sizeof(*std::data(std::declval<const Source&>())) == 1>> = true;

template <class Result, class Source>
Result read_source(const Source& source) {
  Report report;
  if constexpr (std::is_same_v<Source, Json>) {
    if (!within_limits(source, is_lone_material(source), Extent<Result>::sections, report))
      return {refusal(report)};
    Unparsed none(report);
    return read_document<Result>(source, none);
  } else if constexpr (is_tree<Source>) {
    if (nests_within(source, limits::nesting)) return read_source<Result>(Json(source));
    refuse_deep_nesting(report);
    return {refusal(report)};
  } else if constexpr (std::is_convertible_v<const Source&, std::string_view>) {
    return read_bytes<Result>(source);
  } else if constexpr (is_byte_range<Source>) {
    return read_bytes<Result>(
        {reinterpret_cast<const char*>(std::data(source)), std::size(source)});
  } else {
    static_assert(is_tree<Source>,
                  "This call takes a file's bytes or its JSON; for a path, write "
                  "load_materials(path) or load_material_asset(path).");
    return {};
  }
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

/// Its size is known, so only its JSON is read, and only if that is within the limit.
template <class Result>
GLTFMAT_COLD Result read_file(std::istream& in, std::uintmax_t size) {
  Report report;
  std::string bytes;
  read_up_to(in, bytes, glb_head_bytes);
  std::uintmax_t wanted = size;
  if (is_glb(bytes)) {
    const auto length = glb_json_length(bytes, size, report);
    if (!length) return {refusal(report)};
    wanted = *length;
    bytes.clear();
  }
  if (!within_size_limit(wanted, report)) return {refusal(report)};
  bytes.reserve(static_cast<std::size_t>(wanted));
  read_up_to(in, bytes, static_cast<std::size_t>(wanted));
  return read_text<Result>(bytes, report);
}

/// Its size is not known, so all of it is read.
template <class Result>
GLTFMAT_COLD Result read_pipe(std::istream& in) {
  Report report;
  std::string bytes;
  read_up_to(in, bytes, limits::json_bytes / 8);
  // Doubling from here would need up to three times the limit. What is not filled costs no memory.
  if (in) bytes.reserve(limits::json_bytes + 1);
  read_up_to(in, bytes, limits::json_bytes + 1);
  return within_size_limit(bytes.size(), report) ? read_bytes<Result>(bytes)
                                                 : Result{refusal(report)};
}

template <class Result>
Result read_path(const std::filesystem::path& path) {
  std::error_code error;
  const auto status = std::filesystem::status(path, error);
  if (!std::filesystem::exists(status))
    return {refuse_path(path, error ? error.message() : "no such file")};
  if (std::filesystem::is_directory(status)) {
    return {refuse_path(path, "it is a folder (directory); name the .gltf or .glb file in it")};
  }
  std::ifstream in(path, std::ios::binary);
  if (!in) return {refuse_path(path, "it cannot be opened; check its permissions")};

  const std::uintmax_t size = std::filesystem::file_size(path, error);
  Result result = error ? read_pipe<Result>(in) : read_file<Result>(in, size);
  if (in.bad()) return {refuse_path(path, "the device reported an error")};
  return result;
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
