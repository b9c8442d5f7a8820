// What a surface separates: nothing (a thin wall), or two media.
#pragma once

#include "../material/surface.hpp"
#include "../optics/refraction.hpp"
#include "context.hpp"
#include "lobe.hpp"

namespace gltfmat::detail {

/// The IOR that bends rays inside a surface's volume.
template <class T>
GLTFMAT_INLINE T bending_ior(const Surface<T>& s) {
  return select(s.interior_ior > 0, s.interior_ior, s.ior);
}

/// Exactly 1 for 1, even where -ffast-math makes division approximate. Matched indices are
/// recognised by that value.
template <class T>
GLTFMAT_INLINE T inverse_eta(const T& eta) {
  return select(eta == 1, eta, 1 / eta);
}

/// What Transport::radiance multiplies light by that crossed this relative IOR.
template <class T>
GLTFMAT_INLINE T radiance_scale(const T& crossed_eta) {
  return 1 / square(crossed_eta);
}

template <class T>
struct Boundary {
  Mask<T> volume = Mask<T>(false);
  T eta = T(1);  ///< Inside over outside. Exactly 1 for a thin wall and for matched indices.
  Uniform<T, bool> scales_radiance = false;

  Boundary() = default;

  GLTFMAT_INLINE Boundary(const Surface<T>& s, const Context<T>& context, double max_eta)
      : volume(s.bounds_volume), scales_radiance(context.transport == Transport::radiance) {
    if (any(volume)) {
      T inside = bending_ior(s);
      if (any(s.dispersion > 0)) inside = ior_at(inside, s.dispersion, context.wavelength_nm);
      const T relative = finite_ior(inside) / context.outside_ior;
      // Nearer to 1 than this, float cannot tell the refracted ray from the incident one.
      const Mask<T> bends = volume && abs(relative - 1) > num<T>(1e-5);
      eta = select(bends, clamped(relative, 1 / max_eta, max_eta), T(1));
    }
  }

  /// For a viewer at `v`, in a frame in which v.z is not negative.
  [[nodiscard]] GLTFMAT_INLINE Viewer<T> viewer(const Vec3<T>& v, const Mask<T>& inside) const {
    T seen = T(1);
    if (any(volume)) seen = select(inside, inverse_eta(eta), eta);
    return viewer_at(v, seen);
  }

  /// Applies Transport::radiance to light that crossed this relative IOR.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> carried(const Vec3<T>& light, const T& crossed_eta) const {
    Vec3<T> scaled = copied(light);
    if (scales_radiance) scaled *= radiance_scale(crossed_eta);
    return scaled;
  }
};

}  // namespace gltfmat::detail
