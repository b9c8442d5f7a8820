// KHR_materials_dispersion: how far a volume spreads colours.
#ifndef GLTFMAT_MATERIAL_CORE_DISPERSION_HPP
#define GLTFMAT_MATERIAL_CORE_DISPERSION_HPP

#include "../../optics/dispersion.hpp"
#include "ior.hpp"

namespace gltfmat {

struct Dispersion {
  double dispersion = 0;  ///< 20 over the Abbe number.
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

template <class T = float, class D, detail::If<D, Dispersion> = 0>
constexpr T abbe_from_dispersion(const D& dispersion) {
  return abbe_from_dispersion(detail::num<T>(dispersion.dispersion));
}

template <class T = float, class I, detail::If<I, Ior> = 0>
constexpr Cauchy<T> cauchy_coefficients(const I& ior, const Dispersion& dispersion) {
  return cauchy_coefficients(detail::num<T>(ior.ior), detail::num<T>(dispersion.dispersion));
}

template <class T = float>
constexpr T ior_at(const Ior& ior, const Dispersion& dispersion,
                   const detail::Same<T>& wavelength_nm) {
  return ior_at(detail::num<T>(ior.ior), detail::num<T>(dispersion.dispersion), wavelength_nm);
}

template <class T = float>
constexpr Vec3<T> rgb_iors(const Ior& ior, const Dispersion& dispersion) {
  return rgb_iors(detail::num<T>(ior.ior), detail::num<T>(dispersion.dispersion));
}

}  // namespace gltfmat
#endif
