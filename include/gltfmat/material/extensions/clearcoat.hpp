// KHR_materials_clearcoat: a varnish over the whole material.
#pragma once

#include "../../geometry/frame.hpp"
#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_clearcoat: a colourless varnish of IOR 1.5 over the whole material.
struct Clearcoat {
  /// The strength of the coat, from 0 to 1.
  double clearcoat_factor = 0;
  /// Its R channel, linear, multiplies `clearcoat_factor`.
  std::optional<TextureInfo> clearcoat_texture{};
  /// The coat's own roughness, from 0 to 1.
  double clearcoat_roughness_factor = 0;
  /// Its G channel, linear, multiplies `clearcoat_roughness_factor`.
  std::optional<TextureInfo> clearcoat_roughness_texture{};
  /// The coat's own normal map. Without one the coat follows the mesh, not the base's normal map.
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

inline void store(const Clearcoat& m, Stored& to) {
  to.factors.clearcoat = held(m, &Clearcoat::clearcoat_factor);
  to.factors.clearcoat_roughness = held(m, &Clearcoat::clearcoat_roughness_factor);
  to.factors.clearcoat_normal_scale = normal_scale(m.clearcoat_normal_texture);
  to.use(TextureSlot::clearcoat, m.clearcoat_texture);
  to.use(TextureSlot::clearcoat_roughness, m.clearcoat_roughness_texture);
  to.use(TextureSlot::clearcoat_normal, m.clearcoat_normal_texture);
  to.use(feature::clearcoat, to.factors.clearcoat > 0);
  to.use(feature::coat_normal,
         (to.used_slots & slot_set(TextureSlot::normal, TextureSlot::clearcoat_normal)) != 0);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Clearcoat> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.clearcoat = in.factors.clearcoat * in.texels[TextureSlot::clearcoat].r;
  s.clearcoat_roughness =
      in.factors.clearcoat_roughness * in.texels[TextureSlot::clearcoat_roughness].g;
  if (in.has(feature::coat_normal)) {
    // The coat does not follow the base's normal texture, so that tilt is taken out again.
    s.clearcoat_normal = to_local(
        tilted_axes(s.normal),
        in.texels.normal(TextureSlot::clearcoat_normal, in.factors.clearcoat_normal_scale));
  }
}

}  // namespace detail
}  // namespace gltfmat
