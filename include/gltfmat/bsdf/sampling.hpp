// From random numbers to directions.
#pragma once

#include "../detail/elementary.hpp"
#include "lobe.hpp"

namespace gltfmat::detail {

/// A uniform point on the unit circle. It doubles an angle within pi / 2 of 0, where a short series
/// is exact to rounding and, unlike std::sin, needs no range reduction, call or branch.
template <class T>
GLTFMAT_INLINE Vec2<T> sample_circle(const T& u) {
  GLTFMAT_SHADER_FUNCTION(sample_circle, u);
  constexpr int last = is_single<T> ? 12 : 21;
  const T x = (u - 0.5F) * num<T>(pi);
  const T cosine = sine_series<0, last>(x * x);
  const T sine = x * sine_series<1, last>(x * x);
  GLTFMAT_SHADER_NAMES(x, cosine, sine);
  return {(cosine - sine) * (cosine + sine), 2 * sine * cosine};
}

/// The lobes' probabilities add up to 1 only to within rounding. A choice stops short of 1 by more
/// than that, or the gap would go to the last lobe, even one of almost no probability.
template <class T>
inline constexpr double highest_choice = 1 - (is_single<T> ? 1e-6 : 1e-14);

/// The three uniform numbers of one sample.
template <class T>
struct RandomNumbers {
  Vec2<T> azimuth;  ///< A point on the unit circle.
  T polar;
  T choice;  ///< It chooses a lobe, and what is left of it chooses within that lobe.
  GLTFMAT_MEMBERS(RandomNumbers, azimuth, polar, choice);

  /// The numbers for a lobe that `choice` picks from `start` on, with this probability.
  GLTFMAT_INLINE RandomNumbers within(const T& start, const T& probability) const {
    return {azimuth, polar, clamped(ratio(choice - start, probability), 0, highest_choice<T>)};
  }

  /// The unit vector at this height and azimuth.
  GLTFMAT_INLINE Vec3<T> at_height(const T& z) const {
    const T radius = safe_sqrt((1 - z) * (1 + z));
    return {azimuth.x * radius, azimuth.y * radius, z};
  }
};

template <class T>
GLTFMAT_INLINE RandomNumbers<T> random_numbers(const Vec3<T>& u) {
  return {sample_circle(u.x), u.y, minimum(u.z, num<T>(highest_choice<T>))};
}

/// A diffuse lobe's sample: `w`, which is above the surface, or its mirror image.
template <class T>
GLTFMAT_INLINE LobeSample<T> diffuse_sample(const Vec3<T>& w, const Mask<T>& transmitted) {
  return {{w.x, w.y, select(transmitted, -w.z, w.z)},
          splat(T(0)),
          T(1),
          Mask<T>(false),
          Mask<T>(true),
          transmitted};
}

}  // namespace gltfmat::detail
