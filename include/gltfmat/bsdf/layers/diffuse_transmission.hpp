// KHR_materials_diffuse_transmission: gives the diffuse lobe a colour behind the surface.
#pragma once

#include "../../material/surface.hpp"
#include "../lobe.hpp"

namespace gltfmat::detail {

/// mix(diffuse_brdf(baseColor), diffuse_btdf(diffuseTransmissionColor), diffuseTransmission), less
/// the pi, for the share of the material that is neither metal nor glass.
template <class T>
GLTFMAT_INLINE Sides<Vec3<T>> diffuse_colors(const Surface<T>& s) {
  const T share = (1 - s.metallic) * (1 - s.transmission);
  return {s.base_color * (share * (1 - s.diffuse_transmission)),
          s.diffuse_transmission_color * (share * s.diffuse_transmission)};
}

}  // namespace gltfmat::detail
