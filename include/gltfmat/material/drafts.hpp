// How the early drafts of KHR_materials_ior and KHR_materials_volume reach a Surface.
#pragma once

#include "core/ior.hpp"
#include "extensions/volume.hpp"
#include "extensions/volume_scatter.hpp"
#include "sampler.hpp"
#include "surface.hpp"

namespace gltfmat::detail {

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

}  // namespace gltfmat::detail
