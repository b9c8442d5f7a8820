// A path inside a Medium: how far it goes, and where it turns.
#pragma once

#include "../bsdf/sampling.hpp"
#include "../geometry/frame.hpp"
#include "../optics/scattering.hpp"
#include "medium.hpp"

namespace gltfmat {

/// The next event on a ray in a medium, from sample_distance(): a collision, or the surface.
template <class T>
struct DistanceSample {
  /// How far along the ray the event is, in world space.
  T distance = T(0);
  /// Multiply the path by it. It takes the place of transmittance(), and includes the scattering
  /// albedo.
  Vec3<T> weight = detail::splat(T(1));
  /// True if the ray ends at a collision, and false if it reaches the surface.
  Mask<T> scattered = Mask<T>(false);

  GLTFMAT_MEMBERS(DistanceSample, distance, weight, scattered);
};

/// The direction in which a path goes on after a collision. Its weight is always 1.
template <class T>
struct PhaseSample {
  Vec3<T> direction = detail::unit_z<T>();  ///< A unit vector towards the light.
  T pdf = T(0);                             ///< Per steradian: henyey_greenstein() there.

  GLTFMAT_MEMBERS(PhaseSample, direction, pdf);
};

namespace detail {

/// Coefficients and distances stop here, so that their products stay within float.
inline constexpr double most_of_medium = 1e18;

/// exp(-sigma distance).
template <class T>
GLTFMAT_INLINE Vec3<T> left_after(const Vec3<T>& sigma, const T& distance) {
  GLTFMAT_SHADER_FUNCTION(left_after, sigma, distance);
  return per_channel(sigma * distance, [](const T& depth) GLTFMAT_INLINE_LAMBDA {
    return only_where(depth < (is_single<T> ? 69 : 700), quick_exp(-minimum(depth, 700)));
  });
}

}  // namespace detail

/// Draws the next event on a ray in a medium: a collision, or the surface. Only scattering makes
/// collisions. Without it this is Beer's law, and has no noise.
/// @param surface_distance How far away the next surface is, in world space. It may be infinite.
/// @param path_weight The path's weight so far. A channel sets the distance as often as it counts
///   in this weight, whatever its sign. The sum of the channels' magnitudes then never grows,
///   however much their densities differ.
/// @param u Two random numbers in [0, 1). x chooses the channel, and y the distance.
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
    GLTFMAT_SHADER_NAMES(sigma_t, sigma_s, size, odds, total, choice, sigma, reach, depth, distance,
                         density);
    next.distance = select(next.scattered, distance, surface_distance);
    next.weight = select(scatters, weight, next.weight);
  }
  return next;
}

/// Draws the direction in which a path goes on after a collision, with the density
/// henyey_greenstein().
/// @param anisotropy From -1, which scatters back, to 1, which scatters forward. It is clamped to
///   +/-0.999.
/// @param to_viewer A unit vector from the collision, back along the ray.
/// @param u Two random numbers in [0, 1).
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
  GLTFMAT_SHADER_NAMES(g, rest, turn, rim);
  return {to_world(frame, Vec3<T>(rim.x, rim.y, 1 - turn)), forward_phase(g, turn)};
}

}  // namespace gltfmat
