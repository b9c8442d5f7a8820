// KHR_materials_diffuse_transmission: takes the place of the base's Pigment.
#pragma once

#include "../../material/surface.hpp"
#include "../lobe.hpp"

namespace gltfmat::detail {

/// mix(diffuse_brdf(baseColor), diffuse_btdf(diffuseTransmissionColor), diffuseTransmission).
template <class T>
struct TranslucentPigment {
  static constexpr bool translucent = true;
  Sides<Vec3<T>> sides;

  GLTFMAT_INLINE static Bits<T> used(const Surface<T>& s) {
    return Number<T>::bits(s.diffuse_transmission);
  }

  explicit TranslucentPigment(const Surface<T>& s)
      : sides{s.base_color * (1 - s.diffuse_transmission),
              s.diffuse_transmission_color * s.diffuse_transmission} {}

  [[nodiscard]] GLTFMAT_INLINE Sides<Vec3<T>> colors() const { return sides; }
};

}  // namespace gltfmat::detail
