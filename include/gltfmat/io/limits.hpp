// How much the reader takes. Past any of these but the last, it refuses the input.
#ifndef GLTFMAT_IO_LIMITS_HPP
#define GLTFMAT_IO_LIMITS_HPP

#include <cstddef>

namespace gltfmat::limits {

/// Of a .gltf file, or of the JSON chunk of a .glb.
inline constexpr std::size_t json_bytes = std::size_t{1} << 30;
/// Arrays and objects inside one another.
inline constexpr std::size_t nesting = 128;
inline constexpr std::size_t materials = 500'000;
/// JSON values in all materials together, their extras included. For a MaterialAsset, meshes that
/// have variants and animations that have pointers count too.
inline constexpr std::size_t material_values = 20'000'000;
/// The rest are counted in one last diagnostic, and reading goes on.
inline constexpr std::size_t diagnostics = 10'000;

}  // namespace gltfmat::limits
#endif
