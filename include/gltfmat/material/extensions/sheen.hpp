// KHR_materials_sheen: the fuzz of cloth.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_sheen: the soft rim of light on cloth such as velvet.
struct Sheen {
  /// Linear RGB from 0 to 1. Black switches the sheen off.
  glm::dvec3 sheen_color_factor{0, 0, 0};
  /// Its RGB, in sRGB, multiplies `sheen_color_factor`.
  std::optional<TextureInfo> sheen_color_texture{};
  /// From 0, a narrow rim, to 1, a broad one.
  double sheen_roughness_factor = 0;
  /// Its A channel, linear, multiplies `sheen_roughness_factor`.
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

inline void store(const Sheen& m, Stored& to) {
  to.factors.sheen_color = held(m, &Sheen::sheen_color_factor);
  to.factors.sheen_roughness = held(m, &Sheen::sheen_roughness_factor);
  to.use(feature::sheen, max_value(to.factors.sheen_color.vec()) > 0);
  to.use(TextureSlot::sheen_color, m.sheen_color_texture);
  to.use(TextureSlot::sheen_roughness, m.sheen_roughness_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Sheen> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.sheen_color = in.factors.sheen_color.vec() * in.texels[TextureSlot::sheen_color].rgb();
  s.sheen_roughness = in.factors.sheen_roughness * in.texels[TextureSlot::sheen_roughness].a;
}

}  // namespace detail
}  // namespace gltfmat
