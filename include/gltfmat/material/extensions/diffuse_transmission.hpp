// KHR_materials_diffuse_transmission: leaves, paper and wax.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_diffuse_transmission: light that comes through the surface in all directions, as
/// through a leaf, paper or wax.
struct DiffuseTransmission {
  /// The share of the diffuse light that goes through and is not reflected, from 0 to 1.
  double diffuse_transmission_factor = 0;
  /// Its A channel, linear, multiplies `diffuse_transmission_factor`.
  std::optional<TextureInfo> diffuse_transmission_texture{};
  /// The tint of the light that goes through, in linear RGB from 0 to 1.
  glm::dvec3 diffuse_transmission_color_factor{1, 1, 1};
  /// Its RGB, in sRGB, multiplies `diffuse_transmission_color_factor`.
  std::optional<TextureInfo> diffuse_transmission_color_texture{};
};

namespace detail {

template <>
struct Schema<DiffuseTransmission> {
  static constexpr const char* name = "KHR_materials_diffuse_transmission";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("diffuseTransmissionFactor", &DiffuseTransmission::diffuse_transmission_factor,
          zero_to_one);
    visit("diffuseTransmissionTexture", &DiffuseTransmission::diffuse_transmission_texture);
    visit("diffuseTransmissionColorFactor", &DiffuseTransmission::diffuse_transmission_color_factor,
          zero_to_one);
    visit("diffuseTransmissionColorTexture",
          &DiffuseTransmission::diffuse_transmission_color_texture);
  }
};

inline void store(const DiffuseTransmission& m, Stored& to) {
  to.factors.diffuse_transmission = held(m, &DiffuseTransmission::diffuse_transmission_factor);
  to.factors.diffuse_transmission_color =
      held(m, &DiffuseTransmission::diffuse_transmission_color_factor);
  to.use(feature::diffuse_transmission, to.factors.diffuse_transmission > 0);
  to.use(TextureSlot::diffuse_transmission, m.diffuse_transmission_texture);
  to.use(TextureSlot::diffuse_transmission_color, m.diffuse_transmission_color_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<DiffuseTransmission> /*extension*/, const Inputs<T>& in,
                          Surface<T>& s) {
  s.diffuse_transmission =
      in.factors.diffuse_transmission * in.texels[TextureSlot::diffuse_transmission].a;
  s.diffuse_transmission_color = in.factors.diffuse_transmission_color.vec() *
                                 in.texels[TextureSlot::diffuse_transmission_color].rgb();
}

}  // namespace detail
}  // namespace gltfmat
