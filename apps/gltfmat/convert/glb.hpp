// The chunks that follow the JSON of a GLB.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace converter {

struct Chunks {
  std::optional<std::string_view> binary;
  std::vector<std::string_view> unknown;  ///< Each starts with the four bytes of its type.
};

/// None for a .gltf. The reader must have taken the file. Throws if a chunk is cut off.
Chunks chunks_of(std::string_view file);

/// Rounds up to the multiple of 4 at which a chunk or a buffer view may start.
constexpr std::uint64_t aligned(std::uint64_t size) { return (size + 3) / 4 * 4; }

/// Each part of the binary chunk starts aligned. Throws if the file would reach 4 GiB.
std::string glb_file(std::string_view json, const std::vector<std::string_view>& binary,
                     const std::vector<std::string_view>& unknown);

}  // namespace converter
