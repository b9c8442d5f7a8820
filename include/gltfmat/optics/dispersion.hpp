// KHR_materials_dispersion: how the IOR varies with wavelength.
#ifndef GLTFMAT_OPTICS_DISPERSION_HPP
#define GLTFMAT_OPTICS_DISPERSION_HPP

#include "../detail/vector.hpp"

namespace gltfmat {

/// The Fraunhofer lines that define the Abbe number. glTF's `ior` holds at the d line.
inline constexpr double wavelength_f_nm = 486.13;
inline constexpr double wavelength_d_nm = 587.56;
inline constexpr double wavelength_c_nm = 656.27;

namespace detail {

/// 1 / (lambda_F^-2 - lambda_C^-2) in nm^2, which the spec prints rounded as 523655.
inline constexpr double cauchy_scale =
    1 / (1 / square(wavelength_f_nm) - 1 / square(wavelength_c_nm));

/// nF - nC; 0 for the infinite IOR. The caps keep the product within float.
template <class T>
GLTFMAT_INLINE constexpr T ior_spread(const T& ior, const T& dispersion) {
  return clamped(ior - 1, 0, 1e12) * clamped(dispersion, 0, 1e12) * num<T>(1.0 / 20);
}

/// Floors a dispersed IOR at 1, and keeps the 0 that stands for infinity.
template <class T>
GLTFMAT_INLINE constexpr T shifted_ior(const T& ior, const T& shift) {
  return select(ior == 0, ior, maximum(ior + shift, 1));
}

}  // namespace detail

/// 20 / V. An Abbe number of 0 stands for no dispersion.
template <class T>
constexpr T dispersion_from_abbe(const T& abbe_number) {
  using namespace detail;
  return select(abbe_number > 0, ratio(T(20), abbe_number), T(0));
}

/// 20 / dispersion. No dispersion gives 0, as glass catalogues write an infinite Abbe number.
template <class T, std::enable_if_t<!std::is_aggregate_v<T>, int> = 0>  // not the struct Dispersion
constexpr T abbe_from_dispersion(const T& dispersion) {
  return dispersion_from_abbe(dispersion);
}

/// n(lambda) = a + b / lambda^2, with lambda in nm.
template <class T>
struct Cauchy {
  T a;
  T b;

  GLTFMAT_MEMBERS(Cauchy, a, b);
};

template <class T>
constexpr Cauchy<T> cauchy_coefficients(const T& ior, const detail::Same<T>& dispersion) {
  using namespace detail;
  const T b = ior_spread(ior, dispersion) * num<T>(cauchy_scale);
  return {ior - b / num<T>(square(wavelength_d_nm)), b};
}

/// n(lambda), no lower than 1. An `ior` of 0 stays 0.
template <class T>
GLTFMAT_INLINE constexpr T ior_at(const T& ior, const detail::Same<T>& dispersion,
                                  const detail::Same<T>& wavelength_nm) {
  using namespace detail;
  // b (lambda^-2 - lambda_d^-2), factored so that the d line gives `ior` exactly.
  const T d = num<T>(wavelength_d_nm);
  const T offset = (d - wavelength_nm) * (d + wavelength_nm) / square(wavelength_nm);
  return shifted_ior(
      ior, ior_spread(ior, dispersion) * num<T>(cauchy_scale / square(wavelength_d_nm)) * offset);
}

/// The spec's real-time IORs for red, green and blue, no lower than 1. An `ior` of 0 stays 0.
template <class T>
constexpr Vec3<T> rgb_iors(const T& ior, const detail::Same<T>& dispersion) {
  using namespace detail;
  const T half_spread = ior_spread(ior, dispersion) * 0.5F;
  return {shifted_ior(ior, -half_spread), shifted_ior(ior, T(0)), shifted_ior(ior, half_spread)};
}

}  // namespace gltfmat
#endif
