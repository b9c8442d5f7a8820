// The formulas of KHR_materials_volume_scatter, which is a draft.
#pragma once

#include "../detail/vector.hpp"

namespace gltfmat {
namespace detail {

/// At +/-1 the phase function is a delta, which no float holds.
inline constexpr double max_scatter_anisotropy = 0.999;

template <class T>
GLTFMAT_INLINE T usable_anisotropy(const T& g) {
  return clamped(g, -max_scatter_anisotropy, max_scatter_anisotropy);
}

/// Henyey and Greenstein's function for g >= 0. `turn` is 1 - cos of the angle by which the light
/// turns; the printed 1 + g^2 - 2g cos cancels at the peak, and this form does not.
template <class T>
GLTFMAT_INLINE T forward_phase(const T& g, const T& turn) {
  GLTFMAT_SHADER_FUNCTION(forward_phase, g, turn);
  const T base = square(1 - g) + 2 * g * turn;
  return (1 - g) * (1 + g) * num<T>(0.25 / pi) / (base * sqrt(base));
}

}  // namespace detail

/// The share of light that survives one collision in a volume, from 0 to 1. It inverts van de
/// Hulst's fit, which takes no account of anisotropy or of the boundary.
/// Source: KHR_materials_volume_scatter, a draft.
/// @param multiscatter_color The share of uniform light that a deep volume returns after many
///   collisions, from 0 to 1. A channel of 0 gives exactly 0.
template <class T = float>
GLTFMAT_DEVICE Vec3<T> single_scattering_albedo(const Vec3<T>& multiscatter_color) {
  GLTFMAT_SHADER_FUNCTION(single_scattering_albedo, multiscatter_color);
  using namespace detail;
  return per_channel(multiscatter_color, [](const T& c) {
    const T root = safe_sqrt(num<T>(9.59217) + c * (num<T>(41.6808) + c * num<T>(17.7126)));
    return only_where(c > 0,
                      clamped(1 - square(num<T>(4.09712) + c * num<T>(4.20863) - root), 0, 1));
  });
}

/// The colour of a deep volume under uniform light, by van de Hulst's fit. It is the inverse of
/// single_scattering_albedo().
/// @param scattering_albedo The share of light that survives one collision, from 0 to 1.
template <class T = float>
GLTFMAT_DEVICE Vec3<T> multiscatter_color(const Vec3<T>& scattering_albedo) {
  using namespace detail;
  return per_channel(scattering_albedo, [](const T& albedo) {
    const T s = safe_sqrt(1 - albedo);
    return (1 - s) * (1 - s * num<T>(0.139)) / (1 + s * num<T>(1.17));
  });
}

/// Henyey and Greenstein's phase function: the density, per steradian, with which a collision turns
/// light from one direction into another. It is also the pdf of sample_henyey_greenstein().
/// @param anisotropy From -1, which scatters back, to 1, which scatters forward. It is clamped to
///   +/-0.999.
/// @param to_viewer,to_light Unit vectors that point away from the collision. For light that goes
///   straight on, they are opposite.
template <class T = float>
GLTFMAT_DEVICE T henyey_greenstein(const detail::Same<T>& anisotropy, const Vec3<T>& to_viewer,
                                   const detail::Same<Vec3<T>>& to_light) {
  using namespace detail;
  const T g = usable_anisotropy(anisotropy);
  Vec3<T> gap = to_light + select(g < 0, -to_viewer, to_viewer);
  return forward_phase(abs(g), dot(gap, gap) * 0.5F);
}

}  // namespace gltfmat
