// The specs' tables of common materials.
#ifndef GLTFMAT_OPTICS_CONSTANTS_HPP
#define GLTFMAT_OPTICS_CONSTANTS_HPP

/// From KHR_materials_ior.
namespace gltfmat::iors {
inline constexpr double air = 1.0;
inline constexpr double water = 1.33;
inline constexpr double eyes = 1.38;
inline constexpr double window_glass = 1.52;
inline constexpr double sapphire = 1.76;
inline constexpr double diamond = 2.42;
}  // namespace gltfmat::iors

/// From KHR_materials_dispersion.
namespace gltfmat::abbe_numbers {
inline constexpr double rutile = 9.8;
inline constexpr double polycarbonate = 32;
inline constexpr double diamond = 55;
inline constexpr double water = 55;
inline constexpr double crown_glass = 59;
}  // namespace gltfmat::abbe_numbers
#endif
