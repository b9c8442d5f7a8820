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
  const T base = square(1 - g) + 2 * g * turn;
  return (1 - g) * (1 + g) * num<T>(0.25 / pi) / (base * sqrt(base));
}

}  // namespace detail

/// The share of light that survives one collision, in a deep volume that returns
/// `multiscatter_color` of even light after many: van de Hulst's fit, inverted.
template <class T = float>
GLTFMAT_DEVICE Vec3<T> single_scattering_albedo(const Vec3<T>& multiscatter_color) {
  using namespace detail;
  return per_channel(multiscatter_color, [](const T& c) {
    const T root = safe_sqrt(num<T>(9.59217) + c * (num<T>(41.6808) + c * num<T>(17.7126)));
    return only_where(c > 0,
                      clamped(1 - square(num<T>(4.09712) + c * num<T>(4.20863) - root), 0, 1));
  });
}

/// The inverse of that: the colour of a deep volume.
template <class T = float>
GLTFMAT_DEVICE Vec3<T> multiscatter_color(const Vec3<T>& scattering_albedo) {
  using namespace detail;
  return per_channel(scattering_albedo, [](const T& albedo) {
    const T s = safe_sqrt(1 - albedo);
    return (1 - s) * (1 - s * num<T>(0.139)) / (1 + s * num<T>(1.17));
  });
}

/// The phase function, per solid angle. Both unit vectors point away from the collision, so light
/// that goes straight on has `to_light` = -`to_viewer`. `anisotropy` runs from -1, which scatters
/// back, to 1, which scatters forward; it is held to +/-0.999.
template <class T = float>
GLTFMAT_DEVICE T henyey_greenstein(const detail::Same<T>& anisotropy, const Vec3<T>& to_viewer,
                                   const detail::Same<Vec3<T>>& to_light) {
  using namespace detail;
  const T g = usable_anisotropy(anisotropy);
  Vec3<T> gap = to_light + select(g < 0, -to_viewer, to_viewer);
  return forward_phase(abs(g), dot(gap, gap) * 0.5F);
}

}  // namespace gltfmat
