// KHR_materials_diffuse_transmission: leaves, paper and wax.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct DiffuseTransmission {
  double diffuse_transmission_factor = 0;
  std::optional<TextureInfo> diffuse_transmission_texture{};
  glm::dvec3 diffuse_transmission_color_factor{1, 1, 1};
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

template <class Sampler>
void apply(const DiffuseTransmission& m, const Texels<Sampler>& texels, Surface<double>& s) {
  s.diffuse_transmission =
      m.diffuse_transmission_factor * texels.linear(m.diffuse_transmission_texture).w;
  s.diffuse_transmission_color =
      m.diffuse_transmission_color_factor * rgb(texels.srgb(m.diffuse_transmission_color_texture));
}

}  // namespace detail
}  // namespace gltfmat
