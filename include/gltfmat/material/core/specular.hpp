// KHR_materials_specular: the strength and tint of dielectric reflection.
#ifndef GLTFMAT_MATERIAL_CORE_SPECULAR_HPP
#define GLTFMAT_MATERIAL_CORE_SPECULAR_HPP

#include "ior.hpp"

namespace gltfmat {

struct Specular {
  double specular_factor = 1;
  std::optional<TextureInfo> specular_texture{};
  glm::dvec3 specular_color_factor{1, 1, 1};  ///< May exceed 1.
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

// These read the factors, and no texture.

template <class T = float>
constexpr Vec3<T> dielectric_f0(const Ior& ior, const Specular& specular,
                                const detail::Same<T>& outside_ior = T(1)) {
  using detail::num;
  return dielectric_f0(num<T>(ior.ior), num<T>(specular.specular_color_factor),
                       num<T>(specular.specular_factor), outside_ior);
}

template <class T = float>
constexpr T dielectric_f90(const Specular& specular) {
  return dielectric_f90(detail::num<T>(specular.specular_factor));
}

template <class T>
constexpr Vec3<T> fresnel_mix(const Ior& ior, const Specular& specular, const Vec3<T>& base,
                              const detail::Same<Vec3<T>>& layer, const detail::Same<T>& v_dot_h) {
  using detail::num;
  return fresnel_mix(num<T>(specular.specular_color_factor), num<T>(ior.ior),
                     num<T>(specular.specular_factor), base, layer, v_dot_h);
}

}  // namespace gltfmat
#endif
