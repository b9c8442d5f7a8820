// How much the reader takes.
#ifndef GLTFMAT_IO_LIMITS_HPP
#define GLTFMAT_IO_LIMITS_HPP

#include <cstddef>

/// How much the reader takes. Past any of these but `diagnostics`, it refuses the input.
namespace gltfmat::limits {

/// The size of a .gltf file, or of the JSON chunk of a .glb: 1 GiB.
inline constexpr std::size_t json_bytes = std::size_t{1} << 30;
/// How many levels of arrays and objects may lie inside one another.
inline constexpr std::size_t nesting = 128;
/// How many materials one file may have.
inline constexpr std::size_t materials = 500'000;
/// How many JSON values all materials together may hold, their extras included. For a
/// MaterialAsset, meshes that have variants and animations that have pointers count too.
inline constexpr std::size_t material_values = 20'000'000;
/// How many diagnostics are listed. The rest are counted in one last diagnostic, and reading goes
/// on.
inline constexpr std::size_t diagnostics = 10'000;

}  // namespace gltfmat::limits
#endif
