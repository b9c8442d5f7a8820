// The specs' tables of common materials.
#ifndef GLTFMAT_OPTICS_CONSTANTS_HPP
#define GLTFMAT_OPTICS_CONSTANTS_HPP

/// The indices of refraction of common materials, from the table in KHR_materials_ior.
namespace gltfmat::iors {
inline constexpr double air = 1.0;            ///< F0 is 0: it reflects nothing head-on.
inline constexpr double water = 1.33;         ///< F0 in air is 0.020.
inline constexpr double eyes = 1.38;          ///< F0 in air is 0.025.
inline constexpr double window_glass = 1.52;  ///< F0 in air is 0.043.
inline constexpr double sapphire = 1.76;      ///< F0 in air is 0.076.
inline constexpr double diamond = 2.42;       ///< F0 in air is 0.172.
}  // namespace gltfmat::iors

/// The Abbe numbers of common materials, from the table in KHR_materials_dispersion. The lower the
/// number, the more the material spreads colours.
namespace gltfmat::abbe_numbers {
inline constexpr double rutile = 9.8;        ///< A `dispersion` of 2.04.
inline constexpr double polycarbonate = 32;  ///< A `dispersion` of 0.625.
inline constexpr double diamond = 55;        ///< A `dispersion` of 0.36.
inline constexpr double water = 55;          ///< A `dispersion` of 0.36.
inline constexpr double crown_glass = 59;    ///< A `dispersion` of 0.34.
}  // namespace gltfmat::abbe_numbers
#endif
