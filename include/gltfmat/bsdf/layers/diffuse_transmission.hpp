// KHR_materials_diffuse_transmission: takes the place of the base's Pigment.
#pragma once

#include "../../material/surface.hpp"
#include "../lobe.hpp"

namespace gltfmat::detail {

/// mix(diffuse_brdf(baseColor), diffuse_btdf(diffuseTransmissionColor), diffuseTransmission).
template <class T>
struct TranslucentPigment {
  Vec3<T> reflected;
  Vec3<T> transmitted;
  Mask<T> is_translucent;

  GLTFMAT_INLINE explicit TranslucentPigment(const Surface<T>& s)
      : reflected(s.base_color * (1 - s.diffuse_transmission)),
        transmitted(s.diffuse_transmission_color * s.diffuse_transmission),
        is_translucent(s.diffuse_transmission > 0) {}

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> towards(const Vec3<T>& l, const T& amount) const {
    return select(l.z >= 0, reflected, transmitted) * amount;
  }

  [[nodiscard]] GLTFMAT_INLINE Sides<Vec3<T>> colors(const T& amount) const {
    return {reflected * amount, transmitted * amount};
  }

  [[nodiscard]] GLTFMAT_INLINE Sides<T> largest(const T& amount) const {
    return {max_value(reflected) * amount, max_value(transmitted) * amount};
  }
};

}  // namespace gltfmat::detail
