// A path inside a Medium: how far it goes, and where it turns.
#pragma once

#include "../bsdf/sampling.hpp"
#include "../geometry/frame.hpp"
#include "../optics/scattering.hpp"
#include "medium.hpp"

namespace gltfmat {

template <class T>
struct DistanceSample {
  T distance = T(0);  ///< To the collision, or else to the surface.
  /// Multiply the path's weight by it. It takes the place of transmittance(), and has the albedo.
  Vec3<T> weight = detail::splat(T(1));
  Mask<T> scattered = Mask<T>(false);  ///< The path ends at a collision, before the surface.

  GLTFMAT_MEMBERS(DistanceSample, distance, weight, scattered);
};

/// Its weight is 1.
template <class T>
struct PhaseSample {
  Vec3<T> direction = detail::unit_z<T>();  ///< Towards the light.
  T pdf = T(0);                             ///< Per solid angle; henyey_greenstein() there.

  GLTFMAT_MEMBERS(PhaseSample, direction, pdf);
};

namespace detail {

/// Coefficients and distances stop here, so that their products stay within float.
inline constexpr double most_of_medium = 1e18;

/// exp(-sigma distance).
template <class T>
GLTFMAT_INLINE Vec3<T> left_after(const Vec3<T>& sigma, const T& distance) {
  return per_channel(sigma * distance, [](const T& depth) GLTFMAT_INLINE_LAMBDA {
    return only_where(depth < (is_single<T> ? 69 : 700), quick_exp(-minimum(depth, 700)));
  });
}

}  // namespace detail

/// Draws the next event on a ray whose surface is `surface_distance` away, which may be infinite.
/// `u` is two numbers in [0, 1).
///
/// Pass the path's weight so far. A channel sets the distance as often as it counts in that weight,
/// whatever its sign, so the sum of their magnitudes never grows, however much their densities
/// differ. Only scattering makes collisions: without it, this is Beer's law and has no noise.
template <class T>
GLTFMAT_DEVICE DistanceSample<T> sample_distance(const Medium<T>& medium,
                                                 const detail::Same<T>& surface_distance,
                                                 const detail::Same<Vec3<T>>& path_weight,
                                                 const detail::Same<Vec2<T>>& u) {
  using namespace detail;
  DistanceSample<T> next{surface_distance, transmittance(medium, surface_distance), Mask<T>(false)};
  const Mask<T> scatters = max_value(medium.scattering_albedo) > 0;
  if (any(scatters)) {
    const T most = num<T>(most_of_medium);
    Vec3<T> sigma_t =
        per_channel(attenuation_coefficient(medium.attenuation_color, medium.attenuation_distance),
                    [&](const T& sigma) { return minimum(sigma, most); });
    Vec3<T> sigma_s = sigma_t * medium.scattering_albedo;

    // The floors keep the weight of a channel that carries no light finite.
    Vec3<T> size = per_channel(path_weight, [](const T& c) { return abs(c); });
    const T brightest = maximum(max_value(size), num<T>(tiny));
    Vec3<T> odds = per_channel(size, [&](const T& c) { return c / brightest + num<T>(1e-9); });
    const T total = odds.x + odds.y + odds.z;
    const T choice = u.x * total;
    const T sigma =
        select(choice < odds.x, sigma_s.x, select(choice < odds.x + odds.y, sigma_s.y, sigma_s.z));

    const T reach =
        select(Number<T>::is_unbounded(surface_distance), most, minimum(surface_distance, most));
    const T depth = abs(Number<T>::log(maximum(1 - u.y, num<T>(1e-12))));
    next.scattered = depth < sigma * reach;
    const T distance = select(next.scattered, ratio(depth, sigma), reach);
    Vec3<T> density = left_after(sigma_s, distance) * select(next.scattered, sigma_s, splat(T(1)));
    Vec3<T> weight =
        density * ratio(total, dot(odds, density)) * left_after(sigma_t - sigma_s, distance);
    next.distance = select(next.scattered, distance, surface_distance);
    next.weight = select(scatters, weight, next.weight);
  }
  return next;
}

/// Draws a direction from henyey_greenstein(). `u` is two numbers in [0, 1).
template <class T = float>
GLTFMAT_DEVICE PhaseSample<T> sample_henyey_greenstein(const detail::Same<T>& anisotropy,
                                                       const Vec3<T>& to_viewer,
                                                       const detail::Same<Vec2<T>>& u) {
  using namespace detail;
  const T g = abs(usable_anisotropy(anisotropy));
  // The inverse of the distribution, arranged so that nothing cancels at g = 0 or near 1.
  const T rest = 1 - u.y;
  const T turn = minimum(2 * u.y * (1 + g * rest) * square((1 - g) / ((1 - g) + 2 * g * rest)), 2);
  Vec2<T> rim = sample_circle(u.x) * sqrt(turn * (2 - turn));
  Frame<T> frame = frame_around(select(anisotropy < 0, to_viewer, -to_viewer));
  return {to_world(frame, Vec3<T>(rim.x, rim.y, 1 - turn)), forward_phase(g, turn)};
}

}  // namespace gltfmat
