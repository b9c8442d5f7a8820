// The densities from which the physical model draws its broad lobes.
#pragma once

#include "sampling.hpp"

namespace gltfmat::detail {

/// A cosine lobe that dips at the horizon, as light under a Fresnel term does, and a share that
/// crowds towards it, as light lost to masking does.
template <class T>
struct BroadShape {
  T dip = T(0);  ///< The lobe is cos θ times 1 - dip / sqrt(cos²θ + dip²).
  T grazing = T(0);
  T diffuse = T(0);  ///< The share that is diffuse, and so dips further under sheen.
  T ring = T(0);     ///< The share that is drawn from a Ring instead.

  /// One over the root of that lobe's integral.
  [[nodiscard]] GLTFMAT_INLINE T inverse_root() const { return sqrt(1 + square(dip)) + dip; }

  /// Times π.
  [[nodiscard]] GLTFMAT_INLINE T density(const T& cosine) const {
    const T z = maximum(cosine, num<T>(min_cosine));
    const T reach = sqrt(square(z) + square(dip));
    const T below = reach * (reach + dip);
    const T root_z = sqrt(z);
    return mix(z * square(z * inverse_root()) * root_z, below * 0.25F, grazing) / (below * root_z);
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> sample(const Vec2<T>& circle, const T& u) const {
    const Mask<T> low = u > 1 - grazing;
    const T y = safe_sqrt(1 - ratio(u, 1 - grazing)) * (inverse_root() - 2 * dip);
    T z = sqrt(y * (y + 2 * dip));
    if (rarely(low)) z = select(low, square(ratio(1 - u, grazing)), z);
    return on_sphere(circle, minimum(z, 1));
  }
};

template <class T>
GLTFMAT_INLINE BroadShape<T> copied(const BroadShape<T>& shape) {
  return {shape.dip, shape.grazing, shape.diffuse, shape.ring};
}

/// Inside nearly smooth glass, light is lost in a thin ring at the critical angle. This density
/// falls with the root of the distance from that angle's cosine.
template <class T>
struct Ring {
  static constexpr double root_width = 0.03;

  T cosine = T(0);

  [[nodiscard]] GLTFMAT_INLINE static T root(const T& distance) {
    return sqrt(abs(distance) + num<T>(root_width * root_width));
  }
  /// Half of the integral of 1 / root, over the cosines from 0 to 1.
  [[nodiscard]] GLTFMAT_INLINE T length() const {
    return root(cosine) + root(1 - cosine) - num<T>(2 * root_width);
  }

  /// Times π.
  [[nodiscard]] GLTFMAT_INLINE T density(const T& z) const {
    return ratio(T(0.25F), length() * root(z - cosine));
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> sample(const Vec2<T>& circle, const T& u) const {
    const T t = u * length() - (root(cosine) - num<T>(root_width));
    return on_sphere(circle, clamped(cosine + t * (abs(t) + num<T>(2 * root_width)), 0, 1));
  }
};

}  // namespace gltfmat::detail
