// What the early drafts of KHR_materials_ior and KHR_materials_volume state beyond their
// ratified forms. The reader puts the rest of a draft into Ior and Volume.
#pragma once

#include "../optics/fresnel.hpp"
#include "extensions/volume.hpp"
#include "sampler.hpp"
#include "surface.hpp"

namespace gltfmat {

/// F0 is the texture's first channel times max_f0, in place of the IOR's. A material with
/// KHR_materials_volume ignores it.
struct DraftIor {
  std::optional<TextureInfo> f0_texture{};
  double max_f0 = 0.08;
};

struct DraftVolume {
  double interior_ior = 1.33;  ///< Bends rays, and leaves F0 alone.
  /// The thickness at a texel of 0. Volume::thickness_factor is that at a texel of 1.
  double min_thickness = 0;
  bool use_thickness_from_volume = false;  ///< Bounds a volume even at no thickness.
  std::optional<glm::dvec3> subsurface_color{};
};

namespace detail {

template <>
struct Schema<DraftIor> {
  template <class Visit>
  static void describe(Visit& visit) {
    visit("f0Texture", &DraftIor::f0_texture);
    visit("maxF0", &DraftIor::max_f0, zero_to_one);
  }
};

/// Van de Hulst's inversion: the single-scattering albedo that gives a colour after many bounces.
inline double single_scattering_albedo(double c) {
  const double root = std::sqrt(9.59217 + 41.6808 * c + 17.7126 * c * c);
  return clamped(1 - square(4.09712 + 4.20863 * c - root), 0, 1);
}

template <class Sampler>
void apply(const DraftIor& m, const Texels<Sampler>& texels, Surface<double>& s) {
  if (texels.has(m.f0_texture)) s.ior = ior_from_f0(m.max_f0 * texels.linear(m.f0_texture).x);
}

template <class Sampler>
void apply(const DraftVolume& m, const Volume& volume, const Texels<Sampler>& texels,
           Surface<double>& s) {
  s.bounds_volume = s.bounds_volume || m.min_thickness > 0 || m.use_thickness_from_volume;
  s.thickness += m.min_thickness * (1 - texels.linear(volume.thickness_texture).y);
  s.interior_ior = m.interior_ior;
  if (m.subsurface_color) {
    s.scattering_albedo = per_channel(*m.subsurface_color, single_scattering_albedo);
  }
}

}  // namespace detail
}  // namespace gltfmat
