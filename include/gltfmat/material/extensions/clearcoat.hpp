// KHR_materials_clearcoat: a varnish over the whole material.
#pragma once

#include "../../geometry/frame.hpp"
#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct Clearcoat {
  double clearcoat_factor = 0;
  std::optional<TextureInfo> clearcoat_texture{};
  double clearcoat_roughness_factor = 0;
  std::optional<TextureInfo> clearcoat_roughness_texture{};
  std::optional<NormalTextureInfo> clearcoat_normal_texture{};
};

namespace detail {

template <>
struct Schema<Clearcoat> {
  static constexpr const char* name = "KHR_materials_clearcoat";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("clearcoatFactor", &Clearcoat::clearcoat_factor, zero_to_one);
    visit("clearcoatTexture", &Clearcoat::clearcoat_texture);
    visit("clearcoatRoughnessFactor", &Clearcoat::clearcoat_roughness_factor, zero_to_one);
    visit("clearcoatRoughnessTexture", &Clearcoat::clearcoat_roughness_texture);
    visit("clearcoatNormalTexture", &Clearcoat::clearcoat_normal_texture);
  }
};

template <class Sampler>
void apply(const Clearcoat& m, const Texels<Sampler>& texels, Surface<double>& s) {
  s.clearcoat = m.clearcoat_factor * texels.linear(m.clearcoat_texture).x;
  s.clearcoat_roughness =
      m.clearcoat_roughness_factor * texels.linear(m.clearcoat_roughness_texture).y;
  // The coat does not follow the base's normal texture, so that tilt is taken out again.
  const Frame<double> tilted = apply_normal(shading_frame(unit_z<double>()), s.normal);
  s.clearcoat_normal = to_local(tilted, texels.normal(m.clearcoat_normal_texture));
}

}  // namespace detail
}  // namespace gltfmat
