// From random numbers to directions.
#pragma once

#include "../detail/elementary.hpp"
#include "lobe.hpp"

namespace gltfmat::detail {

/// A uniform point on the unit circle. It doubles an angle within ±π/2, where a short series is
/// exact to rounding and, unlike std::sin, needs no range reduction, call or branch.
template <class T>
GLTFMAT_INLINE Vec2<T> sample_circle(const T& u) {
  constexpr int last = is_single<T> ? 12 : 21;
  const T x = (u - 0.5F) * num<T>(pi);
  const T cosine = sine_series<0, last>(x * x);
  const T sine = x * sine_series<1, last>(x * x);
  return {(cosine - sine) * (cosine + sine), 2 * sine * cosine};
}

/// The point at height z on the unit sphere, above a point of the circle.
template <class T>
GLTFMAT_INLINE Vec3<T> on_sphere(const Vec2<T>& circle, const T& z) {
  const T radius = safe_sqrt((1 - z) * (1 + z));
  return {circle.x * radius, circle.y * radius, z};
}

/// Density cos θ / π on the upper hemisphere.
template <class T>
GLTFMAT_INLINE Vec3<T> sample_cosine(const Vec2<T>& circle, const T& u) {
  const T radius = sqrt(u);
  return {circle.x * radius, circle.y * radius, safe_sqrt(1 - u)};
}

/// How the physical model draws its broad lobes: a cosine lobe that dips at the horizon, as light
/// under a Fresnel term does, and a share that crowds towards it, as light lost to masking does.
template <class T>
struct BroadShape {
  T dip = T(0);  ///< The lobe is cos θ times 1 - dip / sqrt(cos²θ + dip²).
  T grazing = T(0);
  T diffuse =
      T(0);  ///< The share of the broad lobes that is diffuse, and so dips further under sheen.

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
  return {shape.dip, shape.grazing, shape.diffuse};
}

/// A GGX normal visible from `v`, by the spherical caps of Dupuy and Benyoub (2023). The sphere
/// here has the radius of the stretched `v`, and the result is not normalised.
template <class T>
GLTFMAT_INLINE Vec3<T> sample_visible_ggx(const Vec3<T>& v, const T& alpha_x, const T& alpha_y,
                                          const Vec2<T>& circle, const T& u) {
  Vec3<T> w(v.x * alpha_x, v.y * alpha_y, v.z);
  const T radius = sqrt(dot(w, w));
  const T cap = radius + w.z;
  const T height = (1 - u) * cap;  // above the cap's rim
  const T ring = safe_sqrt(u * cap * (radius - w.z + height));
  return {(circle.x * ring + w.x) * alpha_x, (circle.y * ring + w.y) * alpha_y,
          maximum(height, num<T>(1e-12))};
}

/// The random number that is left for what lies beneath a layer of this chance, where `u` did not
/// choose that layer. It is stretched back to [0, 1).
template <class T>
GLTFMAT_INLINE T left_over(const T& u, const T& chance) {
  return maximum(ratio(u - chance, 1 - chance), 0);
}

}  // namespace gltfmat::detail
