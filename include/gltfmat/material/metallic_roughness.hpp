// The core metallic-roughness parameters.
#pragma once

#include "sampler.hpp"
#include "surface.hpp"

namespace gltfmat {

/// The parameters of glTF's core material.
/// Source: glTF 2.0, "Metallic-Roughness Material".
struct PbrMetallicRoughness {
  /// Linear RGB and alpha, each from 0 to 1. The RGB is a dielectric's diffuse colour, and a
  /// metal's F0.
  glm::dvec4 base_color_factor{1, 1, 1, 1};
  /// Its RGB, in sRGB, and its linear A multiply `base_color_factor`.
  std::optional<TextureInfo> base_color_texture{};
  /// From 0, a dielectric, to 1, a metal.
  double metallic_factor = 1;
  /// From 0, a mirror, to 1. Its square is the alpha of the microfacet distribution.
  double roughness_factor = 1;
  /// Linear. Its G channel multiplies `roughness_factor`, and its B channel `metallic_factor`.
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

inline void store(const PbrMetallicRoughness& m, Stored& to) {
  const glm::dvec4 color = held(m, &PbrMetallicRoughness::base_color_factor);
  to.factors.base_color = rgb(color);
  to.factors.alpha = color.w;
  to.factors.metallic = held(m, &PbrMetallicRoughness::metallic_factor);
  to.factors.roughness = held(m, &PbrMetallicRoughness::roughness_factor);
  to.use(TextureSlot::base_color, m.base_color_texture);
  to.use(TextureSlot::metallic_roughness, m.metallic_roughness_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<PbrMetallicRoughness> /*extension*/, const Inputs<T>& in,
                          Surface<T>& s) {
  Texel<T> color = in.texels[TextureSlot::base_color];
  Texel<T> packed = in.texels[TextureSlot::metallic_roughness];
  s.base_color = in.factors.base_color.vec() * color.rgb();
  s.alpha = in.factors.alpha * color.a;
  GLTFMAT_SHADER_NAMES(s.base_color, s.alpha);
  s.roughness = in.factors.roughness * packed.g;
  s.metallic = in.factors.metallic * packed.b;
}

}  // namespace detail
}  // namespace gltfmat
