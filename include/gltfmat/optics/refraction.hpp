// Snell's law. `eta` is always a relative IOR: that of the far side over that of the near side.
#ifndef GLTFMAT_OPTICS_REFRACTION_HPP
#define GLTFMAT_OPTICS_REFRACTION_HPP

#include "../detail/vector.hpp"

namespace gltfmat {
namespace detail {

/// What bending uses for the infinite IOR that `ior` 0 stands for.
inline constexpr double infinite_ior = 1e4;

template <class T>
GLTFMAT_INLINE constexpr T finite_ior(const T& ior) {
  GLTFMAT_SHADER_FUNCTION(finite_ior, ior);
  return select(ior == 0, num<T>(infinite_ior), minimum(ior, num<T>(infinite_ior)));
}

/// |cosine|, and no more than 1 whatever rounding did to it.
template <class T>
GLTFMAT_INLINE constexpr T facing(const T& cosine) {
  return minimum(maximum(cosine, -cosine), 1);
}

/// (eta cos(theta_t))^2 = eta^2 + cosine^2 - 1; not positive under total internal reflection. The 1
/// is taken from the larger square, so that rounding does not swallow the smaller. That keeps it
/// exact at grazing angles for eta = 1, and head-on for a small eta. `cosine` is from 0 to 1.
template <class T>
GLTFMAT_INLINE constexpr T snell_discriminant(const T& cosine, const T& eta) {
  GLTFMAT_SHADER_FUNCTION(snell_discriminant, cosine, eta);
  const T larger = maximum(cosine, eta);
  return (larger - 1) * (larger + 1) + square(minimum(cosine, eta));
}

}  // namespace detail

/// Whether light that meets a boundary at this angle cannot cross it, because Snell's law has no
/// solution. That happens only on the side of the higher IOR.
/// @param cosine Of the angle to the normal on the near side. Its sign does not count.
/// @param eta The IOR of the far side over that of the near side; above 0.
template <class T>
GLTFMAT_INLINE constexpr Mask<T> total_internal_reflection(const T& cosine,
                                                           const detail::Same<T>& eta) {
  GLTFMAT_SHADER_FUNCTION(total_internal_reflection, cosine, eta);
  return eta < 1 && detail::snell_discriminant(detail::facing(cosine), eta) <= 0;
}

/// The cosine of the refracted ray's angle to the normal, by Snell's law. It is from 0 to 1, and is
/// 0 under total internal reflection.
/// @param cosine Of the angle to the normal on the near side. Its sign does not count.
/// @param eta The IOR of the far side over that of the near side; above 0.
template <class T>
GLTFMAT_INLINE T refracted_cosine(const T& cosine, const detail::Same<T>& eta) {
  GLTFMAT_SHADER_FUNCTION(refracted_cosine, cosine, eta);
  using namespace detail;
  return minimum(safe_sqrt(snell_discriminant(facing(cosine), eta)) * (1 / eta), 1);
}

/// The unit direction in which a ray goes on across a boundary, by Snell's law. It points away from
/// the boundary, and is the zero vector under total internal reflection.
/// @param v A unit vector that points away from the boundary, back along the ray that arrives.
///   GLSL's `refract` takes the opposite vector, and 1 / `eta`.
/// @param normal The unit normal on the side of `v`.
/// @param eta The IOR of the far side over that on the side of `v`; above 0.
template <class T>
GLTFMAT_INLINE Vec3<T> refracted_direction(const Vec3<T>& v, const Vec3<T>& normal,
                                           const detail::Same<T>& eta) {
  GLTFMAT_SHADER_FUNCTION(refracted_direction, v, normal, eta);
  const T cosine = detail::dot(v, normal);
  Vec3<T> l = (normal * cosine - v) * (1 / eta) - normal * refracted_cosine(cosine, eta);
  // Rounding in the cosine grows by 1 / eta^2, which no real pair of media makes large.
  using detail::any;
  if (any(eta < 0.25F)) l = detail::normalize(l);
  GLTFMAT_SHADER_NAMES(cosine, l);
  return detail::select(total_internal_reflection(cosine, eta), detail::splat(T(0)), l);
}

}  // namespace gltfmat
#endif
