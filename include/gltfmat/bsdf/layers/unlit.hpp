// KHR_materials_unlit: the surface scatters nothing, and gives off its base colour.
#pragma once

#include "../../material/surface.hpp"
#include "../../optics/refraction.hpp"
#include "../context.hpp"
#include "../lobe.hpp"

namespace gltfmat::detail {

/// The weight of all that a surface scatters: 1 or 0.
template <class T>
GLTFMAT_INLINE T lit_weight(const Surface<T>& s) {
  return select(s.unlit, T(0), T(1));
}

/// The radiance that leaves a surface, of whose emission a clearcoat holds back this share.
template <class T>
GLTFMAT_INLINE Vec3<T> given_off(const Surface<T>& s, const T& held_back) {
  return select(s.unlit, s.base_color, s.emissive * (1 - held_back));
}

}  // namespace gltfmat::detail
