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
  const T m = 1 - cosine;
  GLTFMAT_SHADER_NAMES(m);
  return square(square(m)) * m;
}

/// For finite IORs that are not both 0.
template <class T>
GLTFMAT_INLINE constexpr T normal_reflectance(const T& ior, const T& outside_ior) {
  GLTFMAT_SHADER_FUNCTION(normal_reflectance, ior, outside_ior);
  return square((ior - outside_ior) / (ior + outside_ior));
}

/// F0 times the specular colour, clamped to 1.
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> tinted_f0(const T& f0, const Vec3<T>& color) {
  return {minimum(f0 * color.x, 1), minimum(f0 * color.y, 1), minimum(f0 * color.z, 1)};
}

/// The weight of the base in fresnel_mix(): what the brightest channel of the Fresnel term leaves.
template <class T>
GLTFMAT_INLINE constexpr T base_weight(const Vec3<T>& fresnel) {
  GLTFMAT_SHADER_FUNCTION(base_weight, fresnel);
  return 1 - max_value(fresnel);
}

}  // namespace detail

/// F0: the share of light that a dielectric reflects when it is seen head-on. An IOR of 1.5 in air
/// gives 0.04.
/// Source: KHR_materials_ior, "Implementation".
///
///     ((ior - outside_ior) / (ior + outside_ior))^2
///
/// @param ior The material's index of refraction, 1 or more. 0 stands for infinity, and gives 1.
/// @param outside_ior That of the medium around it: finite, and 1 or more.
template <class T>
GLTFMAT_INLINE constexpr T f0_from_ior(const T& ior, const detail::Same<T>& outside_ior = T(1)) {
  GLTFMAT_SHADER_FUNCTION(f0_from_ior, ior, outside_ior);
  using namespace detail;
  return normal_reflectance(minimum(ior, num<T>(1e30)), clamped(outside_ior, tiny, 1e30));
}

/// The IOR that has this F0: the inverse of f0_from_ior(). Of the two solutions, it gives the one
/// that is no lower than `outside_ior`.
/// @param f0 From 0 to 1. An F0 of 1 gives 0, which is how glTF writes an infinite IOR.
/// @param outside_ior The IOR of the medium around the material: finite, and 1 or more.
template <class T>
GLTFMAT_INLINE T ior_from_f0(const T& f0, const detail::Same<T>& outside_ior = T(1)) {
  GLTFMAT_SHADER_FUNCTION(ior_from_f0, f0, outside_ior);
  using namespace detail;
  const T root = safe_sqrt(f0);
  return select(root >= 1, T(0), outside_ior * ratio(1 + root, 1 - root));
}

/// The share of light that a dielectric reflects head-on, under KHR_materials_specular. The tinted
/// F0 is clamped to 1 first, and the strength is applied after that.
/// Source: KHR_materials_specular, "Interaction with other extensions".
///
///     min(f0_from_ior(ior, outside_ior) * specular_color, 1) * specular
///
/// @param ior 1 or more, or 0 for infinity.
/// @param specular_color The tint, in linear RGB. Each channel is 0 or more, and may exceed 1.
/// @param specular The strength, from 0 to 1.
/// @param outside_ior The IOR of the medium around the material: finite, and 1 or more.
template <class T = float>
GLTFMAT_INLINE constexpr Vec3<T> dielectric_f0(const detail::Same<T>& ior,
                                               const Vec3<T>& specular_color,
                                               const detail::Same<T>& specular,
                                               const detail::Same<T>& outside_ior = T(1)) {
  GLTFMAT_SHADER_FUNCTION(dielectric_f0, ior, specular_color, specular, outside_ior);
  return detail::tinted_f0(f0_from_ior(ior, outside_ior), specular_color) * specular;
}

/// F90: the share of light that a dielectric reflects at a grazing angle. It equals the strength,
/// and the specular colour does not tint it.
/// Source: KHR_materials_specular, "Implementation".
/// @param specular The strength, from 0 to 1.
template <class T>
constexpr T dielectric_f90(const T& specular) {
  return specular;
}

/// The `specularColorFactor` that matches another model's reflectance parameter. At glTF's default
/// IOR of 1.5 it gives F0 = 0.08 * `reflectance`.
/// Source: KHR_materials_specular, "Materials with reflectance parameter".
/// @param reflectance From 0 to 1. The usual default of 0.5 gives white.
template <class T>
constexpr Vec3<T> specular_color_from_reflectance(const T& reflectance) {
  return detail::splat<T>(2 * reflectance);
}

/// The share of light that is reflected at an angle, by Schlick's approximation.
/// Source: glTF 2.0, Appendix B, "Fresnel".
///
///     f0 + (f90 - f0) * (1 - |cosine|)^5
///
/// @param f0 The reflectance head-on, from 0 to 1.
/// @param f90 The reflectance at a grazing angle, from 0 to 1.
/// @param cosine Of the angle to the normal, or for a microfacet to the half vector. Its sign does
///   not count.
template <class T>
GLTFMAT_INLINE constexpr T fresnel_schlick(const T& f0, const detail::Same<T>& f90,
                                           const detail::Same<T>& cosine) {
  return detail::mix(f0, f90, detail::fresnel_w(detail::facing(cosine)));
}

/// Schlick's approximation for a coloured `f0`, channel by channel. All three share `f90`.
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> fresnel_schlick(const Vec3<T>& f0, const detail::Same<T>& f90,
                                                 const detail::Same<T>& cosine) {
  GLTFMAT_SHADER_FUNCTION(fresnel_schlick, f0, f90, cosine);
  return detail::mix(f0, detail::splat(f90), detail::fresnel_w(detail::facing(cosine)));
}

/// The share of unpolarised light that a smooth dielectric reflects, by the exact Fresnel
/// equations. Under total internal reflection it is 1.
/// @param cosine Of the angle to the normal on the near side. Its sign does not count.
/// @param eta The IOR of the far side over that of the near side; above 0.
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
  GLTFMAT_SHADER_NAMES(c, g, s_amplitude, p_amplitude, scale);
  return minimum((square(s_amplitude * scale) + square(p_amplitude * scale)) * 0.5F, 1);
}

/// A metal's reflection: `bsdf`, tinted by `f0` head-on and fading to white at a grazing angle.
/// Source: glTF 2.0, Appendix B, "Fresnel".
///
///     bsdf * (f0 + (1 - f0) * (1 - |v_dot_h|)^5)
///
/// @param f0 The metal's base colour, from 0 to 1.
/// @param bsdf The value of the specular lobe, such as specular_brdf().
/// @param v_dot_h The cosine between the direction to the viewer and the half vector.
template <class T = float>
constexpr Vec3<T> conductor_fresnel(const Vec3<T>& f0, const detail::Same<Vec3<T>>& bsdf,
                                    const detail::Same<T>& v_dot_h) {
  Vec3<T> fr = fresnel_schlick(f0, T(1), v_dot_h);
  return {fr.x * bsdf.x, fr.y * bsdf.y, fr.z * bsdf.z};
}

/// A dielectric's BSDF: the reflecting `layer` over a `base`, each weighted by Fresnel. The base
/// gets what the brightest channel leaves, so a tinted reflection does not give it the opposite
/// colour. The medium outside is air.
/// Source: KHR_materials_specular, "Implementation".
///
///     F = fresnel_schlick(dielectric_f0(ior, f0_color, weight), weight, v_dot_h)
///     F * layer + (1 - max(F.r, F.g, F.b)) * base
///
/// @param f0_color The specular colour. Each channel is 0 or more.
/// @param ior 1 or more, or 0 for infinity.
/// @param weight The specular strength, from 0 to 1.
/// @param base The value of what lies beneath, such as diffuse_brdf() or specular_btdf().
/// @param layer The value of the reflection, such as specular_brdf().
/// @param v_dot_h The cosine between the direction to the viewer and the half vector.
template <class T = float>
constexpr Vec3<T> fresnel_mix(const Vec3<T>& f0_color, const detail::Same<T>& ior,
                              const detail::Same<T>& weight, const detail::Same<Vec3<T>>& base,
                              const detail::Same<Vec3<T>>& layer, const detail::Same<T>& v_dot_h) {
  Vec3<T> fr = fresnel_schlick(dielectric_f0(ior, f0_color, weight), weight, v_dot_h);
  GLTFMAT_SHADER_NAMES(fr);
  return base * detail::base_weight(fr) + fr * layer;
}

}  // namespace gltfmat
#endif
