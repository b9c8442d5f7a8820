// KHR_materials_specular: the strength and tint of dielectric reflection.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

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

template <class Sampler>
void apply(const Specular& m, const Texels<Sampler>& texels, Surface<double>& s) {
  s.specular = m.specular_factor * texels.linear(m.specular_texture).w;
  s.specular_color = m.specular_color_factor * rgb(texels.srgb(m.specular_color_texture));
}

}  // namespace detail
}  // namespace gltfmat
