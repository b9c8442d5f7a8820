// KHR_materials_volume_scatter, a draft: what a volume takes out of a ray, it partly scatters.
#pragma once

#include "../../optics/scattering.hpp"
#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_volume_scatter, a draft: part of the light that a Volume attenuates is scattered,
/// not absorbed.
struct VolumeScatter {
  /// The colour of a deep volume after many collisions, in linear RGB from 0 to 1. Black scatters
  /// nothing.
  glm::dvec3 multiscatter_color_factor{0, 0, 0};
  /// Its RGB, in sRGB, multiplies `multiscatter_color_factor`.
  std::optional<TextureInfo> multiscatter_color_texture{};
  /// Which way a collision sends light, from -1 (back) to 1 (forward).
  double scatter_anisotropy = 0;
};

namespace detail {

template <>
struct Schema<VolumeScatter> {
  static constexpr const char* name = "KHR_materials_volume_scatter";
  /// The draft's text has the first key for the colour, and its schema the second.
  static constexpr const char* color_key = "multiscatterColorFactor";
  static constexpr const char* other_color_key = "multiscatterColor";

  template <class Visit>
  static void describe(Visit& visit) {
    visit(color_key, &VolumeScatter::multiscatter_color_factor, zero_to_one);
    visit("multiscatterColorTexture", &VolumeScatter::multiscatter_color_texture);
    visit("scatterAnisotropy", &VolumeScatter::scatter_anisotropy, Range{-1, 1});
  }
};

inline void store(const VolumeScatter& m, Stored& to) {
  to.factors.multiscatter_color = held(m, &VolumeScatter::multiscatter_color_factor);
  to.factors.scatter_anisotropy = held(m, &VolumeScatter::scatter_anisotropy);
  to.use(feature::scattering, true);
  to.use(TextureSlot::multiscatter_color, m.multiscatter_color_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<VolumeScatter> /*extension*/, const Inputs<T>& in,
                          Surface<T>& s) {
  s.scatter_anisotropy = in.factors.scatter_anisotropy;
  if (in.has(feature::scattering)) {
    s.scattering_albedo = single_scattering_albedo(
        in.factors.multiscatter_color.vec() * in.texels[TextureSlot::multiscatter_color].rgb());
  }
}

}  // namespace detail
}  // namespace gltfmat
