// The GLB container, as far as finding its JSON chunk.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "../diagnostic.hpp"
#include "encodings.hpp"

namespace gltfmat::detail {

/// The file's header and the first chunk's. The JSON follows at once.
inline constexpr std::size_t glb_head_bytes = 20;

inline bool is_glb(std::string_view head) { return starts_with(head, "glTF"); }

/// The length of the JSON chunk, from the first glb_head_bytes of a file of `file_size` bytes.
/// Empty, with the cause reported, if the file is refused.
GLTFMAT_COLD inline std::optional<std::size_t> glb_json_length(std::string_view head,
                                                               std::uint64_t file_size,
                                                               Report& report) {
  const auto refuse = [&](const char* code, const std::string& message) {
    report.refuse(code, message);
    return std::nullopt;
  };
  const std::string size = std::to_string(file_size);
  if (head.size() < glb_head_bytes) {
    return refuse(
        head.size() < 12 ? "GLB_UNEXPECTED_END_OF_HEADER" : "GLB_UNEXPECTED_END_OF_CHUNK_HEADER",
        join({"The GLB is cut off (truncated) inside its header, after ", size, " bytes."}));
  }
  const std::uint32_t stated = read_unsigned(head.substr(4, 4));
  const std::uint64_t declared = read_unsigned(head.substr(8, 4));
  const std::uint64_t json_length = read_unsigned(head.substr(12, 4));
  if (stated != 2) {
    return refuse("GLB_INVALID_VERSION",
                  stated == 1 ? "This is a glTF 1.0 binary file; only glTF 2.0 can be read."
                              : join({"The GLB has version ", std::to_string(stated),
                                      "; only 2 can be read."}));
  }
  if (head.substr(16, 4) != "JSON") {
    return refuse("GLB_UNEXPECTED_FIRST_CHUNK", join({"The GLB's first chunk has type \"",
                                                      head.substr(16, 4), R"(", not "JSON".)"}));
  }
  const std::string lengths =
      join({"its header says ", std::to_string(declared), " bytes, and it has ", size});
  if (declared > file_size) {
    return refuse("GLB_LENGTH_MISMATCH", join({"The GLB is cut off (truncated): ", lengths, "."}));
  }
  if (glb_head_bytes + json_length > file_size) {
    return refuse("GLB_CHUNK_TOO_BIG",
                  join({"The GLB is cut off (truncated): its JSON chunk of ",
                        std::to_string(json_length), " bytes does not fit in ", size, "."}));
  }
  if (glb_head_bytes + json_length > declared) {
    report.error(
        "GLB_CHUNK_TOO_BIG", "",
        join({"The GLB's JSON chunk runs past its end: ", lengths, ". The chunk is read whole."}));
  } else if (declared < file_size) {
    report.warning("GLB_EXTRA_DATA", "",
                   join({"Data follows the GLB: ", lengths, ". The rest is ignored."}));
  }
  if (json_length % 4 != 0) {
    report.error("GLB_CHUNK_LENGTH_UNALIGNED", "",
                 join({"The JSON chunk has ", std::to_string(json_length),
                       " bytes, which is no multiple of 4. It is read as it is."}));
  }
  return static_cast<std::size_t>(json_length);
}

}  // namespace gltfmat::detail
