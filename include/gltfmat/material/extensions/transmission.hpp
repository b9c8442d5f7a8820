// KHR_materials_transmission: light that passes through the surface.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct Transmission {
  double transmission_factor = 0;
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

template <class Sampler>
void apply(const Transmission& m, const Texels<Sampler>& texels, Surface<double>& s) {
  s.transmission = m.transmission_factor * texels.linear(m.transmission_texture).x;
}

}  // namespace detail
}  // namespace gltfmat
