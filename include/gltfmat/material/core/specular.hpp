// KHR_materials_specular: the strength and tint of dielectric reflection.
#ifndef GLTFMAT_MATERIAL_CORE_SPECULAR_HPP
#define GLTFMAT_MATERIAL_CORE_SPECULAR_HPP

#include "ior.hpp"

namespace gltfmat {

/// KHR_materials_specular: the strength and the tint of a dielectric's reflection. It does not
/// affect metal, or how rays bend.
///
/// The formulas that take this struct read its factors and no texture, so multiply your texels into
/// a copy first.
struct Specular {
  /// The strength at every angle, from 0 to 1. At 0 the surface has no highlight.
  double specular_factor = 1;
  /// Its A channel, linear, multiplies `specular_factor`.
  std::optional<TextureInfo> specular_texture{};
  /// The tint of the reflection head-on, in linear RGB. Each channel is 0 or more, and one above 1
  /// reflects more than the IOR alone would.
  glm::dvec3 specular_color_factor{1, 1, 1};
  /// Its RGB, in sRGB, multiplies `specular_color_factor`.
  std::optional<TextureInfo> specular_color_texture{};
};

namespace detail {

template <>
struct Schema<Specular> {
  static constexpr const char* name = "KHR_materials_specular";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("specularFactor", &Specular::specular_factor, zero_to_one);
    visit("specularTexture", &Specular::specular_texture);
    visit("specularColorFactor", &Specular::specular_color_factor, from_zero);
    visit("specularColorTexture", &Specular::specular_color_texture);
  }
};

}  // namespace detail

/// The share of light that the surface reflects head-on, from 0 to 1. The tinted F0 is clamped to 1
/// first, and the factor is applied after that. The defaults give 0.04.
/// Source: KHR_materials_specular, "Interaction with other extensions".
///
///     min(f0_from_ior(ior, outside_ior) * specular_color_factor, 1) * specular_factor
///
/// @param outside_ior The IOR of the medium around the material: finite, and 1 or more.
template <class T = float>
constexpr Vec3<T> dielectric_f0(const Ior& ior, const Specular& specular,
                                const detail::Same<T>& outside_ior = T(1)) {
  using detail::num;
  return dielectric_f0(num<T>(ior.ior), num<T>(specular.specular_color_factor),
                       num<T>(specular.specular_factor), outside_ior);
}

/// The share of light that the surface reflects at a grazing angle. It is `specular_factor`, and
/// the specular colour does not tint it.
/// Source: KHR_materials_specular, "Implementation".
template <class T = float>
constexpr T dielectric_f90(const Specular& specular) {
  return dielectric_f90(detail::num<T>(specular.specular_factor));
}

/// A dielectric's BSDF in air: the reflecting `layer` over a `base`, each weighted by Fresnel.
/// Source: KHR_materials_specular, "Implementation".
///
///     F = fresnel_schlick(dielectric_f0(ior, specular), dielectric_f90(specular), v_dot_h)
///     F * layer + (1 - max(F.r, F.g, F.b)) * base
///
/// @param base The value of what lies beneath, such as diffuse_brdf() or specular_btdf().
/// @param layer The value of the reflection, such as specular_brdf().
/// @param v_dot_h The cosine between the direction to the viewer and the half vector.
template <class T>
constexpr Vec3<T> fresnel_mix(const Ior& ior, const Specular& specular, const Vec3<T>& base,
                              const detail::Same<Vec3<T>>& layer, const detail::Same<T>& v_dot_h) {
  using detail::num;
  return fresnel_mix(num<T>(specular.specular_color_factor), num<T>(ior.ior),
                     num<T>(specular.specular_factor), base, layer, v_dot_h);
}

}  // namespace gltfmat
#endif
