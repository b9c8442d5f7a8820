// KHR_materials_dispersion: how far a volume spreads colours.
#ifndef GLTFMAT_MATERIAL_CORE_DISPERSION_HPP
#define GLTFMAT_MATERIAL_CORE_DISPERSION_HPP

#include "../../optics/dispersion.hpp"
#include "ior.hpp"

namespace gltfmat {

/// KHR_materials_dispersion: how much the IOR varies with the wavelength, which splits white light
/// into colours. It has an effect only on a material that bounds a volume.
struct Dispersion {
  double dispersion = 0;  ///< 20 over the Abbe number; 0 or more. Most real materials are below 1.
};

namespace detail {

template <>
struct Schema<Dispersion> {
  static constexpr const char* name = "KHR_materials_dispersion";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("dispersion", &Dispersion::dispersion, from_zero);
  }
};

}  // namespace detail

/// The material's Abbe number: 20 / `dispersion`. No dispersion gives 0, which is how glass
/// catalogues write an infinite Abbe number.
template <class T = float, class D, detail::If<D, Dispersion> = 0>
constexpr T abbe_from_dispersion(const D& dispersion) {
  return abbe_from_dispersion(detail::num<T>(dispersion.dispersion));
}

/// Cauchy's equation for the material, which gives `ior` at the d line. An IOR of 0 gives two
/// zeros.
/// Source: KHR_materials_dispersion, "Overview".
template <class T = float, class I, detail::If<I, Ior> = 0>
constexpr Cauchy<T> cauchy_coefficients(const I& ior, const Dispersion& dispersion) {
  return cauchy_coefficients(detail::num<T>(ior.ior), detail::num<T>(dispersion.dispersion));
}

/// The material's IOR at one wavelength, by Cauchy's equation, and no lower than 1. An IOR of 0,
/// which stands for infinity, stays 0.
/// Source: KHR_materials_dispersion, "Overview".
/// @param wavelength_nm In nanometres, above 0. Visible light runs from 380 to 780.
template <class T = float>
constexpr T ior_at(const Ior& ior, const Dispersion& dispersion,
                   const detail::Same<T>& wavelength_nm) {
  return ior_at(detail::num<T>(ior.ior), detail::num<T>(dispersion.dispersion), wavelength_nm);
}

/// One IOR each for red, green and blue, for a renderer that refracts each channel once. Green has
/// `ior`; red is lower and blue higher, each by (`ior` - 1) * `dispersion` / 40. None is lower than
/// 1, but an IOR of 0 stays 0.
/// Source: KHR_materials_dispersion, "Implementation".
template <class T = float>
constexpr Vec3<T> rgb_iors(const Ior& ior, const Dispersion& dispersion) {
  return rgb_iors(detail::num<T>(ior.ior), detail::num<T>(dispersion.dispersion));
}

}  // namespace gltfmat
#endif
