// KHR_materials_unlit: the surface scatters nothing, and gives off its base colour.
#pragma once

#include "../../material/surface.hpp"
#include "clearcoat.hpp"

namespace gltfmat::detail {

/// The radiance that leaves a surface: that colour, or its emission as the clearcoat dims it.
template <class T>
GLTFMAT_INLINE Vec3<T> emitted_radiance(const Surface<T>& s, const T& v_dot_nc) {
  return select(s.unlit, s.base_color,
                s.emissive * (1 - clearcoat_weight(s.clearcoat, clearcoat_cosine(v_dot_nc))));
}

}  // namespace gltfmat::detail
