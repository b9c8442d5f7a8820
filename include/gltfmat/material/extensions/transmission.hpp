// KHR_materials_transmission: light that passes through the surface.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_transmission: light that passes through the surface, as through glass. The base
/// colour tints that light, and a metal lets none through. Without a Volume the surface is a thin
/// wall, which does not bend rays.
struct Transmission {
  /// Of the light that is not reflected at the surface, the share that goes through in place of
  /// being diffused; from 0 to 1.
  double transmission_factor = 0;
  /// Its R channel, linear, multiplies `transmission_factor`.
  std::optional<TextureInfo> transmission_texture{};
};

namespace detail {

template <>
struct Schema<Transmission> {
  static constexpr const char* name = "KHR_materials_transmission";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("transmissionFactor", &Transmission::transmission_factor, zero_to_one);
    visit("transmissionTexture", &Transmission::transmission_texture);
  }
};

inline void store(const Transmission& m, Stored& to) {
  to.factors.transmission = held(m, &Transmission::transmission_factor);
  to.use(feature::transmission, to.factors.transmission > 0);
  to.use(TextureSlot::transmission, m.transmission_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Transmission> /*extension*/, const Inputs<T>& in,
                          Surface<T>& s) {
  s.transmission = in.factors.transmission * in.texels[TextureSlot::transmission].r;
}

}  // namespace detail
}  // namespace gltfmat
