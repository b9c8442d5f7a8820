// KHR_materials_volume: Beer's law.
#ifndef GLTFMAT_OPTICS_ATTENUATION_HPP
#define GLTFMAT_OPTICS_ATTENUATION_HPP

#include "../detail/vector.hpp"

namespace gltfmat {
namespace detail {

template <class T>
GLTFMAT_DEVICE Mask<T> is_clear(const T& attenuation_distance) {
  return Number<T>::is_unbounded(attenuation_distance) || attenuation_distance <= 0;
}

/// What is left of one channel after `depth` attenuation distances.
template <class T>
GLTFMAT_DEVICE T attenuated(const T& color, const T& depth) {
  GLTFMAT_SHADER_FUNCTION(attenuated, color, depth);
  return select(color > 0, Number<T>::pow(select(color > 0, color, T(1)), depth), T(0));
}

}  // namespace detail

/// How quickly a volume takes light out of a ray, per unit of length, for each channel.
/// Source: KHR_materials_volume, "Attenuation".
///
///     sigma = -log(attenuation_color) / attenuation_distance
///
/// @param attenuation_color What is left of white light after `attenuation_distance`, from 0 to 1.
///   A channel of 0 gives FLT_MAX in place of infinity, so that sigma times a path of 0 is still 0.
/// @param attenuation_distance In the scene's unit. One that is infinite, FLT_MAX or more, or not
///   positive means a clear medium, and gives 0.
template <class T = float>
GLTFMAT_DEVICE Vec3<T> attenuation_coefficient(const Vec3<T>& attenuation_color,
                                               const detail::Same<T>& attenuation_distance) {
  GLTFMAT_SHADER_FUNCTION(attenuation_coefficient, attenuation_color, attenuation_distance);
  using namespace detail;
  const Mask<T> clear = is_clear(attenuation_distance);
  if (all(clear)) return splat(T(0));
  const T distance = select(clear, T(1), attenuation_distance);
  GLTFMAT_SHADER_NAMES(clear, distance);
  return per_channel(attenuation_color, [&](const T& c) {
    const T sigma = ratio(abs(Number<T>::log(select(c > 0, c, T(1)))), distance);
    return select(clear, T(0), select(c > 0, sigma, num<T>(FLT_MAX)));
  });
}

/// The share of light that is left after it has gone `distance` through a volume, from 0 to 1. This
/// is Beer's law.
/// Source: KHR_materials_volume, "Attenuation".
///
///     attenuation_color ^ (distance / attenuation_distance)
///
/// @param attenuation_color What is left of white light after `attenuation_distance`, from 0 to 1.
/// @param attenuation_distance In the scene's unit. One that is infinite, FLT_MAX or more, or not
///   positive means a clear medium, and gives 1.
/// @param distance In the same unit. It may be infinite, and 0 or less gives 1.
template <class T = float>
GLTFMAT_DEVICE Vec3<T> transmittance(const Vec3<T>& attenuation_color,
                                     const detail::Same<T>& attenuation_distance,
                                     const detail::Same<T>& distance) {
  GLTFMAT_SHADER_FUNCTION(transmittance, attenuation_color, attenuation_distance, distance);
  using namespace detail;
  const Mask<T> clear = is_clear(attenuation_distance);
  if (all(clear)) return splat(T(1));
  const Mask<T> endless = Number<T>::is_unbounded(distance);
  const T cap = num<T>(1e30);
  T depth = cap;
  if (!all(endless)) {
    const T finite = select(endless, T(1), distance) / select(clear, T(1), attenuation_distance);
    depth = select(endless, cap, minimum(finite, cap));
  }
  Vec3<T> left = per_channel(attenuation_color, [&](const T& c) { return attenuated(c, depth); });
  GLTFMAT_SHADER_NAMES(clear, depth, left);
  return select(clear || depth <= 0, splat(T(1)), left);
}

}  // namespace gltfmat
#endif
