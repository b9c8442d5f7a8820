// What the early drafts of KHR_materials_ior and KHR_materials_volume state beyond their
// ratified forms. The reader puts the rest of a draft into Ior and Volume.
#pragma once

#include "../optics/fresnel.hpp"
#include "extensions/volume.hpp"
#include "extensions/volume_scatter.hpp"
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

inline void store(const DraftIor& m, Stored& to) {
  if (m.f0_texture) to.factors.max_f0 = held(m, &DraftIor::max_f0);
  to.use(TextureSlot::f0, m.f0_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<DraftIor> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  if (in.texels.has(TextureSlot::f0)) {
    const T& max_f0 = in.factors.max_f0;
    s.ior = select(max_f0 >= 0, ior_from_f0(max_f0 * in.texels[TextureSlot::f0].r), s.ior);
  }
}

inline void store(const DraftVolume& m, Stored& to) {
  const DraftVolume defaults;
  to.factors.min_thickness = nearest_valid(m.min_thickness, defaults.min_thickness, from_zero);
  to.factors.interior_ior = nearest_valid(m.interior_ior, defaults.interior_ior, ior_range);
  if (to.factors.min_thickness > 0 || m.use_thickness_from_volume) to.factors.bounds_volume = 1;
  to.use(feature::volume, to.factors.bounds_volume > 0);
  // KHR_materials_volume_scatter, which is stored first, outranks it.
  if (m.subsurface_color && (to.features & feature::scattering) == 0)
    store(VolumeScatter{nearest_valid(*m.subsurface_color, glm::dvec3(1), zero_to_one)}, to);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<DraftVolume> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  if (in.texels.has(TextureSlot::thickness))
    s.thickness += in.factors.min_thickness * (1 - in.texels[TextureSlot::thickness].g);
  s.interior_ior = in.factors.interior_ior;
}

}  // namespace detail
}  // namespace gltfmat
