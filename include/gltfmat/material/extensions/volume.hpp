// How KHR_materials_volume reaches a Surface. core/volume.hpp has its struct and its formulas.
#pragma once

#include "../core/volume.hpp"
#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat::detail {

inline void store(const Volume& m, Stored& to) {
  to.factors.thickness = held(m, &Volume::thickness_factor);
  to.factors.bounds_volume = to.factors.thickness > 0 ? 1 : 0;
  to.factors.attenuation_color = held(m, &Volume::attenuation_color);
  to.factors.attenuation_distance = finite_distance(held(m, &Volume::attenuation_distance));
  to.use(feature::volume, to.factors.thickness > 0);
  to.use(TextureSlot::thickness, m.thickness_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Volume> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.bounds_volume = in.factors.bounds_volume > 0;
  s.thickness = in.factors.thickness * in.texels[TextureSlot::thickness].g;
  s.attenuation_color = in.factors.attenuation_color.vec();
  s.attenuation_distance = in.factors.attenuation_distance;
}

}  // namespace gltfmat::detail
