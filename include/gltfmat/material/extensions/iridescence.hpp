// KHR_materials_iridescence: a thin film on the surface.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct Iridescence {
  double iridescence_factor = 0;
  std::optional<TextureInfo> iridescence_texture{};
  double iridescence_ior = 1.3;
  double iridescence_thickness_minimum = 100;  ///< Nanometres.
  double iridescence_thickness_maximum = 400;  ///< Nanometres.
  std::optional<TextureInfo> iridescence_thickness_texture{};
};

namespace detail {

template <>
struct Schema<Iridescence> {
  static constexpr const char* name = "KHR_materials_iridescence";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("iridescenceFactor", &Iridescence::iridescence_factor, zero_to_one);
    visit("iridescenceTexture", &Iridescence::iridescence_texture);
    visit("iridescenceIor", &Iridescence::iridescence_ior, from_one);
    visit("iridescenceThicknessMinimum", &Iridescence::iridescence_thickness_minimum, from_zero);
    visit("iridescenceThicknessMaximum", &Iridescence::iridescence_thickness_maximum, from_zero);
    visit("iridescenceThicknessTexture", &Iridescence::iridescence_thickness_texture);
  }
};

template <class Sampler>
void apply(const Iridescence& m, const Texels<Sampler>& texels, Surface<double>& s) {
  s.iridescence = m.iridescence_factor * texels.linear(m.iridescence_texture).x;
  s.iridescence_ior = m.iridescence_ior;
  s.iridescence_thickness_nm = mix(m.iridescence_thickness_maximum, m.iridescence_thickness_minimum,
                                   1 - texels.linear(m.iridescence_thickness_texture).y);
}

}  // namespace detail
}  // namespace gltfmat
