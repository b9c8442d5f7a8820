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
