// KHR_materials_dispersion: how the IOR varies with wavelength.
#ifndef GLTFMAT_OPTICS_DISPERSION_HPP
#define GLTFMAT_OPTICS_DISPERSION_HPP

#include "../detail/vector.hpp"

namespace gltfmat {

/// The Fraunhofer F line, which is blue. With the d and C lines it defines the Abbe number.
inline constexpr double wavelength_f_nm = 486.13;
/// The Fraunhofer d line, which is yellow. glTF's `ior` is the IOR at this wavelength.
inline constexpr double wavelength_d_nm = 587.56;
/// The Fraunhofer C line, which is red.
inline constexpr double wavelength_c_nm = 656.27;

namespace detail {

/// 1 / (lambda_F^-2 - lambda_C^-2) in nm^2, which the spec prints rounded as 523655.
inline constexpr double cauchy_scale =
    1 / (1 / square(wavelength_f_nm) - 1 / square(wavelength_c_nm));

/// nF - nC; 0 for the infinite IOR. The caps keep the product within float.
template <class T>
GLTFMAT_INLINE constexpr T ior_spread(const T& ior, const T& dispersion) {
  GLTFMAT_SHADER_FUNCTION(ior_spread, ior, dispersion);
  return clamped(ior - 1, 0, 1e12) * clamped(dispersion, 0, 1e12) * num<T>(1.0 / 20);
}

/// Floors a dispersed IOR at 1, and keeps the 0 that stands for infinity.
template <class T>
GLTFMAT_INLINE constexpr T shifted_ior(const T& ior, const T& shift) {
  GLTFMAT_SHADER_FUNCTION(shifted_ior, ior, shift);
  return select(ior == 0, ior, maximum(ior + shift, 1));
}

}  // namespace detail

/// glTF's `dispersion` for a material of this Abbe number: 20 / `abbe_number`.
/// Source: KHR_materials_dispersion.
/// @param abbe_number (n_d - 1) / (n_F - n_C), as a glass catalogue lists it. 0 stands for no
///   dispersion, and gives 0.
template <class T>
constexpr T dispersion_from_abbe(const T& abbe_number) {
  using namespace detail;
  return select(abbe_number > 0, ratio(T(20), abbe_number), T(0));
}

/// The Abbe number for glTF's `dispersion`: 20 / `dispersion`.
/// @param dispersion 0 or more. 0 gives 0, which is how glass catalogues write an infinite Abbe
///   number.
template <class T, std::enable_if_t<!std::is_aggregate_v<T>, int> = 0>  // not the struct Dispersion
constexpr T abbe_from_dispersion(const T& dispersion) {
  return dispersion_from_abbe(dispersion);
}

/// The two coefficients of Cauchy's equation, which gives the IOR at a wavelength lambda in
/// nanometres as a + b / lambda^2.
template <class T>
struct Cauchy {
  T a;  ///< The IOR that very long wavelengths tend to.
  T b;  ///< In square nanometres; 0 without dispersion.

  GLTFMAT_MEMBERS(Cauchy, a, b);
};

/// Cauchy's equation for a material that has this IOR at the d line and this dispersion.
/// Source: KHR_materials_dispersion, "Overview". The spec rounds its constants; these come from the
/// exact wavelengths, so that the d line gives `ior` itself.
/// @param ior 1 or more. 0, which stands for infinity, gives two zeros.
/// @param dispersion 20 over the Abbe number; 0 or more.
template <class T>
constexpr Cauchy<T> cauchy_coefficients(const T& ior, const detail::Same<T>& dispersion) {
  using namespace detail;
  const T b = ior_spread(ior, dispersion) * num<T>(cauchy_scale);
  return {ior - b / num<T>(square(wavelength_d_nm)), b};
}

/// The IOR at one wavelength, by Cauchy's equation, and no lower than 1.
/// Source: KHR_materials_dispersion, "Overview".
/// @param ior The IOR at the d line, 1 or more. 0 stands for infinity, and stays 0.
/// @param dispersion 20 over the Abbe number; 0 or more.
/// @param wavelength_nm In nanometres, above 0. Visible light runs from 380 to 780.
template <class T>
GLTFMAT_INLINE constexpr T ior_at(const T& ior, const detail::Same<T>& dispersion,
                                  const detail::Same<T>& wavelength_nm) {
  GLTFMAT_SHADER_FUNCTION(ior_at, ior, dispersion, wavelength_nm);
  using namespace detail;
  // b (lambda^-2 - lambda_d^-2), factored so that the d line gives `ior` exactly.
  const T d = num<T>(wavelength_d_nm);
  const T offset = (d - wavelength_nm) * (d + wavelength_nm) / square(wavelength_nm);
  return shifted_ior(
      ior, ior_spread(ior, dispersion) * num<T>(cauchy_scale / square(wavelength_d_nm)) * offset);
}

/// One IOR each for red, green and blue, for a renderer that refracts each channel once. None is
/// lower than 1.
/// Source: KHR_materials_dispersion, "Implementation".
///
///     half_spread = (ior - 1) * dispersion / 40
///     (ior - half_spread, ior, ior + half_spread)
///
/// @param ior 1 or more. 0 stands for infinity, and stays 0.
/// @param dispersion 20 over the Abbe number; 0 or more.
template <class T>
constexpr Vec3<T> rgb_iors(const T& ior, const detail::Same<T>& dispersion) {
  GLTFMAT_SHADER_FUNCTION(rgb_iors, ior, dispersion);
  using namespace detail;
  const T half_spread = ior_spread(ior, dispersion) * 0.5F;
  GLTFMAT_SHADER_NAMES(half_spread);
  return {shifted_ior(ior, -half_spread), shifted_ior(ior, T(0)), shifted_ior(ior, half_spread)};
}

}  // namespace gltfmat
#endif
