// What a surface separates: nothing (a thin wall), or two media.
#pragma once

#include "../material/surface.hpp"
#include "../optics/refraction.hpp"
#include "context.hpp"

namespace gltfmat::detail {

/// The IOR that bends rays inside a surface's volume.
template <class T>
GLTFMAT_INLINE T bending_ior(const Surface<T>& s) {
  return select(s.interior_ior > 0, s.interior_ior, s.ior);
}

/// Viewer::eta, for a viewer who may be `inside`, with the contrast held to `max_eta`. It is
/// exactly 1 for a thin wall and for matched indices, which are recognised by that value.
template <class T>
GLTFMAT_INLINE T relative_ior(const Surface<T>& s, const Context<T>& context, const Mask<T>& inside,
                              double max_eta) {
  T eta = T(1);
  if (any(s.bounds_volume)) {
    T ior = bending_ior(s);
    if (any(s.dispersion > 0)) ior = ior_at(ior, s.dispersion, context.wavelength_nm);
    const T inwards = clamped(finite_ior(ior) / context.outside_ior, 1 / max_eta, max_eta);
    // Nearer to 1 than this, float cannot tell the refracted ray from the incident one.
    const Mask<T> bends = s.bounds_volume && abs(inwards - 1) > num<T>(1e-5);
    GLTFMAT_SHADER_NAMES(ior, inwards, bends);
    eta = select(bends, select(inside, 1 / inwards, inwards), eta);
  }
  return eta;
}

/// What light is multiplied by where it has `crossed` this relative IOR.
template <class T>
GLTFMAT_INLINE T transport_scale(const Uniform<T, Transport>& transport, const Mask<T>& crossed,
                                 const T& eta) {
  T scale = T(1);
  if (transport == Transport::radiance) scale = select(crossed, 1 / square(eta), scale);
  GLTFMAT_SHADER_NAMES(scale);
  return scale;
}

}  // namespace gltfmat::detail
