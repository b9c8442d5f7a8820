// F0 and Fresnel terms, from Appendix B, KHR_materials_ior and KHR_materials_specular.
#pragma once

#include "../detail/vector.hpp"
#include "refraction.hpp"

namespace gltfmat {
namespace detail {

/// (1 - |cosine|)^5, Appendix B's fresnel_w. A cosine that rounding took past 1 gives 0.
template <class T>
GLTFMAT_INLINE constexpr T fresnel_w(const T& cosine) {
  const T m = maximum(1 - maximum(cosine, -cosine), 0);
  return square(square(m)) * m;
}

}  // namespace detail

/// Reflectance at normal incidence. An `ior` of 0 stands for infinity, and gives 1.
template <class T>
GLTFMAT_INLINE constexpr T f0_from_ior(const T& ior, const detail::Same<T>& outside_ior = T(1)) {
  using namespace detail;
  const T inside = minimum(ior, num<T>(1e30));  // infinity over infinity is NaN
  return square(ratio(inside - outside_ior, inside + outside_ior));
}

/// The IOR, no lower than `outside_ior`, that has this F0. An F0 of 1 gives 0, which is how
/// glTF writes an infinite IOR.
template <class T>
T ior_from_f0(const T& f0, const detail::Same<T>& outside_ior = T(1)) {
  using namespace detail;
  const T root = safe_sqrt(f0);
  return select(root >= 1, T(0), outside_ior * ratio(1 + root, 1 - root));
}

/// F0 under KHR_materials_specular: tinted, clamped to 1, and only then scaled.
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> dielectric_f0(const detail::Same<T>& ior,
                                               const Vec3<T>& specular_color,
                                               const detail::Same<T>& specular,
                                               const detail::Same<T>& outside_ior = T(1)) {
  using detail::minimum;
  const Vec3<T> tinted = specular_color * f0_from_ior(ior, outside_ior);
  return Vec3<T>(minimum(tinted.x, 1), minimum(tinted.y, 1), minimum(tinted.z, 1)) * specular;
}

/// Reflectance at grazing incidence. The specular colour does not tint it.
template <class T>
constexpr T dielectric_f90(const T& specular) {
  return specular;
}

/// The specularColorFactor that, at IOR 1.5, gives another model's F0 = 0.08 * reflectance.
template <class T>
constexpr Vec3<T> specular_color_from_reflectance(const T& reflectance) {
  return detail::splat<T>(2 * reflectance);
}

/// Schlick's approximation.
template <class T>
GLTFMAT_INLINE constexpr T fresnel_schlick(const T& f0, const detail::Same<T>& f90,
                                           const detail::Same<T>& cosine) {
  return detail::mix(f0, f90, detail::fresnel_w(cosine));
}
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> fresnel_schlick(const Vec3<T>& f0, const detail::Same<T>& f90,
                                                 const detail::Same<T>& cosine) {
  return detail::mix(f0, detail::splat(f90), detail::fresnel_w(cosine));
}

/// Exact reflectance of unpolarised light at a dielectric. `eta` is the IOR of the far side over
/// that of the near side. Gives 1 under total internal reflection.
template <class T>
GLTFMAT_INLINE T fresnel_dielectric(const T& cosine, const detail::Same<T>& eta) {
  using namespace detail;
  const T c = maximum(abs(cosine), num<T>(1e-7));
  const T g = safe_sqrt((eta - 1) * (eta + 1) + c * c);  // eta times the refracted cosine
  // The amplitudes of s and p polarisation, over one divisor.
  const T s_amplitude = (c - g) * (eta * eta * c + g);
  const T p_amplitude = (eta * eta * c - g) * (c + g);
  const T scale = 1 / ((c + g) * (eta * eta * c + g));
  return minimum((square(s_amplitude * scale) + square(p_amplitude * scale)) * 0.5F, 1);
}

/// KHR_materials_specular's fresnel_mix: `layer` over `base`, weighted by Fresnel.
template <class T>
constexpr Vec3<T> fresnel_mix(const Vec3<T>& f0_color, const detail::Same<T>& ior,
                              const detail::Same<T>& weight, const detail::Same<Vec3<T>>& base,
                              const detail::Same<Vec3<T>>& layer, const detail::Same<T>& v_dot_h) {
  const Vec3<T> fr = fresnel_schlick(dielectric_f0(ior, f0_color, weight), weight, v_dot_h);
  return base * (1 - detail::max_value(fr)) + fr * layer;
}

}  // namespace gltfmat
