// KHR_materials_sheen: the fuzz of cloth.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct Sheen {
  glm::dvec3 sheen_color_factor{0, 0, 0};
  std::optional<TextureInfo> sheen_color_texture{};
  double sheen_roughness_factor = 0;
  std::optional<TextureInfo> sheen_roughness_texture{};
};

namespace detail {

template <>
struct Schema<Sheen> {
  static constexpr const char* name = "KHR_materials_sheen";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("sheenColorFactor", &Sheen::sheen_color_factor, zero_to_one);
    visit("sheenColorTexture", &Sheen::sheen_color_texture);
    visit("sheenRoughnessFactor", &Sheen::sheen_roughness_factor, zero_to_one);
    visit("sheenRoughnessTexture", &Sheen::sheen_roughness_texture);
  }
};

template <class Sampler>
void apply(const Sheen& m, const Texels<Sampler>& texels, Surface<double>& s) {
  s.sheen_color = m.sheen_color_factor * rgb(texels.srgb(m.sheen_color_texture));
  s.sheen_roughness = m.sheen_roughness_factor * texels.linear(m.sheen_roughness_texture).w;
}

}  // namespace detail
}  // namespace gltfmat
