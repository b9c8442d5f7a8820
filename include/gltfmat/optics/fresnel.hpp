// F0 and Fresnel terms, from Appendix B, KHR_materials_ior and KHR_materials_specular.
#ifndef GLTFMAT_OPTICS_FRESNEL_HPP
#define GLTFMAT_OPTICS_FRESNEL_HPP

#include "../detail/vector.hpp"
#include "refraction.hpp"

namespace gltfmat {
namespace detail {

/// (1 - cosine)^5, Appendix B's fresnel_w.
template <class T>
GLTFMAT_INLINE constexpr T fresnel_w(const T& cosine) {
  GLTFMAT_SHADER_FUNCTION(fresnel_w, cosine);
  const T m = 1 - cosine;
  return square(square(m)) * m;
}

/// For finite IORs that are not both 0.
template <class T>
GLTFMAT_INLINE constexpr T normal_reflectance(const T& ior, const T& outside_ior) {
  return square((ior - outside_ior) / (ior + outside_ior));
}

/// F0 times the specular colour, clamped to 1.
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> tinted_f0(const T& f0, const Vec3<T>& color) {
  return {minimum(f0 * color.x, 1), minimum(f0 * color.y, 1), minimum(f0 * color.z, 1)};
}

}  // namespace detail

/// Reflectance at normal incidence. An `ior` of 0 stands for infinity, and gives 1.
template <class T>
GLTFMAT_INLINE constexpr T f0_from_ior(const T& ior, const detail::Same<T>& outside_ior = T(1)) {
  using namespace detail;
  return normal_reflectance(minimum(ior, num<T>(1e30)), clamped(outside_ior, tiny, 1e30));
}

/// The IOR, no lower than `outside_ior`, that has this F0. An F0 of 1 gives 0, which is how
/// glTF writes an infinite IOR.
template <class T>
GLTFMAT_INLINE T ior_from_f0(const T& f0, const detail::Same<T>& outside_ior = T(1)) {
  using namespace detail;
  const T root = safe_sqrt(f0);
  return select(root >= 1, T(0), outside_ior * ratio(1 + root, 1 - root));
}

/// F0 under KHR_materials_specular: tinted, clamped to 1, and only then scaled.
template <class T = float>
GLTFMAT_INLINE constexpr Vec3<T> dielectric_f0(const detail::Same<T>& ior,
                                               const Vec3<T>& specular_color,
                                               const detail::Same<T>& specular,
                                               const detail::Same<T>& outside_ior = T(1)) {
  return detail::tinted_f0(f0_from_ior(ior, outside_ior), specular_color) * specular;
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
  return detail::mix(f0, f90, detail::fresnel_w(detail::facing(cosine)));
}
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> fresnel_schlick(const Vec3<T>& f0, const detail::Same<T>& f90,
                                                 const detail::Same<T>& cosine) {
  return detail::mix(f0, detail::splat(f90), detail::fresnel_w(detail::facing(cosine)));
}

/// Exact reflectance of unpolarised light at a dielectric. `eta` is the IOR of the far side over
/// that of the near side. Gives 1 under total internal reflection.
template <class T>
GLTFMAT_INLINE T fresnel_dielectric(const T& cosine, const detail::Same<T>& eta) {
  GLTFMAT_SHADER_FUNCTION(fresnel_dielectric, cosine, eta);
  using namespace detail;
  const T c = clamped(abs(cosine), 1e-7, 1);
  const T g = safe_sqrt(snell_discriminant(c, eta));  // eta times the refracted cosine
  // The amplitudes of s and p polarisation, over one divisor.
  const T s_amplitude = (c - g) * (eta * eta * c + g);
  const T p_amplitude = (eta * eta * c - g) * (c + g);
  const T scale = 1 / ((c + g) * (eta * eta * c + g));
  return minimum((square(s_amplitude * scale) + square(p_amplitude * scale)) * 0.5F, 1);
}

/// Appendix B's conductor_fresnel: `bsdf`, tinted by `f0` head-on and white at grazing.
template <class T = float>
constexpr Vec3<T> conductor_fresnel(const Vec3<T>& f0, const detail::Same<Vec3<T>>& bsdf,
                                    const detail::Same<T>& v_dot_h) {
  Vec3<T> fr = fresnel_schlick(f0, T(1), v_dot_h);
  return {fr.x * bsdf.x, fr.y * bsdf.y, fr.z * bsdf.z};
}

/// KHR_materials_specular's fresnel_mix: `layer` over `base`, weighted by Fresnel.
template <class T = float>
constexpr Vec3<T> fresnel_mix(const Vec3<T>& f0_color, const detail::Same<T>& ior,
                              const detail::Same<T>& weight, const detail::Same<Vec3<T>>& base,
                              const detail::Same<Vec3<T>>& layer, const detail::Same<T>& v_dot_h) {
  Vec3<T> fr = fresnel_schlick(dielectric_f0(ior, f0_color, weight), weight, v_dot_h);
  return base * (1 - detail::max_value(fr)) + fr * layer;
}

}  // namespace gltfmat
#endif
