// The core metallic-roughness parameters.
#pragma once

#include "sampler.hpp"
#include "surface.hpp"

namespace gltfmat {

struct PbrMetallicRoughness {
  glm::dvec4 base_color_factor{1, 1, 1, 1};
  std::optional<TextureInfo> base_color_texture{};
  double metallic_factor = 1;
  double roughness_factor = 1;
  std::optional<TextureInfo> metallic_roughness_texture{};
};

namespace detail {

template <>
struct Schema<PbrMetallicRoughness> {
  template <class Visit>
  static void describe(Visit& visit) {
    visit("baseColorFactor", &PbrMetallicRoughness::base_color_factor, zero_to_one);
    visit("baseColorTexture", &PbrMetallicRoughness::base_color_texture);
    visit("metallicFactor", &PbrMetallicRoughness::metallic_factor, zero_to_one);
    visit("roughnessFactor", &PbrMetallicRoughness::roughness_factor, zero_to_one);
    visit("metallicRoughnessTexture", &PbrMetallicRoughness::metallic_roughness_texture);
  }
};

template <class Sampler>
void apply(const PbrMetallicRoughness& m, const Texels<Sampler>& texels, Surface<double>& s) {
  const glm::dvec4 color = m.base_color_factor * texels.srgb(m.base_color_texture);
  const glm::dvec4 packed = texels.linear(m.metallic_roughness_texture);
  s.base_color = rgb(color);
  s.alpha = color.w;
  s.roughness = m.roughness_factor * packed.y;
  s.metallic = m.metallic_factor * packed.z;
}

}  // namespace detail
}  // namespace gltfmat
