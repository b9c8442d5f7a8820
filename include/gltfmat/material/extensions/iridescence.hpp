// KHR_materials_iridescence: a thin film on the surface.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_iridescence: a thin film whose colours change with the angle, as on a soap bubble.
struct Iridescence {
  /// The strength of the effect, from 0 to 1.
  double iridescence_factor = 0;
  /// Its R channel, linear, multiplies `iridescence_factor`.
  std::optional<TextureInfo> iridescence_texture{};
  /// The film's index of refraction, 1 or more.
  double iridescence_ior = 1.3;
  /// The film's thickness at a texel of 0, in nanometres; 0 or more.
  double iridescence_thickness_minimum = 100;
  /// The film's thickness at a texel of 1, and without a texture, in nanometres; 0 or more.
  double iridescence_thickness_maximum = 400;
  /// Its G channel, linear, chooses a thickness between those two.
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

inline void store(const Iridescence& m, Stored& to) {
  to.factors.iridescence = held(m, &Iridescence::iridescence_factor);
  to.factors.iridescence_ior = held(m, &Iridescence::iridescence_ior);
  to.factors.iridescence_thickness_minimum = held(m, &Iridescence::iridescence_thickness_minimum);
  to.factors.iridescence_thickness_maximum = held(m, &Iridescence::iridescence_thickness_maximum);
  to.use(feature::iridescence, to.factors.iridescence > 0);
  to.use(TextureSlot::iridescence, m.iridescence_texture);
  to.use(TextureSlot::iridescence_thickness, m.iridescence_thickness_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Iridescence> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.iridescence = in.factors.iridescence * in.texels[TextureSlot::iridescence].r;
  s.iridescence_ior = in.factors.iridescence_ior;
  s.iridescence_thickness_nm = in.factors.iridescence_thickness_maximum;
  if (in.texels.has(TextureSlot::iridescence_thickness)) {
    const T along = in.texels[TextureSlot::iridescence_thickness].g;
    s.iridescence_thickness_nm =
        in.factors.iridescence_thickness_minimum * (1 - along) + s.iridescence_thickness_nm * along;
  }
}

}  // namespace detail
}  // namespace gltfmat
