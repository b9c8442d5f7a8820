// KHR_materials_volume: Beer's law. An attenuation distance that is infinite, FLT_MAX or more,
// or not positive means a clear medium.
#ifndef GLTFMAT_OPTICS_ATTENUATION_HPP
#define GLTFMAT_OPTICS_ATTENUATION_HPP

#include "../detail/vector.hpp"

namespace gltfmat {
namespace detail {

template <class T>
GLTFMAT_DEVICE Mask<T> is_clear(const T& attenuation_distance) {
  return Number<T>::is_unbounded(attenuation_distance) || attenuation_distance <= 0;
}

}  // namespace detail

/// sigma = -log(c) / d, per unit of length. A channel of 0 gives FLT_MAX in place of infinity, so
/// that sigma times a path of 0 is still 0.
template <class T = float>
GLTFMAT_DEVICE Vec3<T> attenuation_coefficient(const Vec3<T>& attenuation_color,
                                               const detail::Same<T>& attenuation_distance) {
  using namespace detail;
  const Mask<T> clear = is_clear(attenuation_distance);
  if (all(clear)) return splat(T(0));
  const T distance = select(clear, T(1), attenuation_distance);
  return per_channel(attenuation_color, [&](const T& c) {
    const T sigma = ratio(abs(Number<T>::log(select(c > 0, c, T(1)))), distance);
    return select(clear, T(0), select(c > 0, sigma, num<T>(FLT_MAX)));
  });
}

/// The share of light left after `distance`, which may be infinite: c^(distance / d).
template <class T = float>
GLTFMAT_DEVICE Vec3<T> transmittance(const Vec3<T>& attenuation_color,
                                     const detail::Same<T>& attenuation_distance,
                                     const detail::Same<T>& distance) {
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
  return per_channel(attenuation_color, [&](const T& c) {
    const T left = select(c > 0, Number<T>::pow(select(c > 0, c, T(1)), depth), T(0));
    return select(clear || depth <= 0, T(1), left);
  });
}

}  // namespace gltfmat
#endif
