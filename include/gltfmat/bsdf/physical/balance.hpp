// How the physical model shares its draws out between the microfacets and the broad lobes.
//
// No value of the BSDF depends on it. The constants are fitted for the least variance on white
// materials, with no sample weight above 8; furnace_error prints both.
#pragma once

#include "compensation.hpp"

namespace gltfmat::detail {

/// Adjusts the weights of the lobes, which come as the light that each returns, and gives the shape
/// of the broad ones.
template <class T>
GLTFMAT_INLINE BroadShape<T> balanced(const ReflectionLoss<T>& loss, const T& cosine,
                                      BroadAlbedo<T>& broad, T& microfacet) {
  const T& roughness = loss.roughness;
  const T slant = (1 - cosine) * roughness;
  const T sum = broad.reflected + broad.transmitted;
  microfacet = maximum(microfacet * (1 - minimum(broad.lost, num<T>(0.6))), broad.once);

  // A bright diffuse lobe finds the light of rough microfacets as well as they do.
  const T covered = ratio(broad.diffuse, sum + microfacet);
  microfacet =
      microfacet - broad.once * covered * (square(roughness) * num<T>(0.95) - slant * num<T>(0.4));
  // Whatever the IOR, some microfacets reflect all of a grazing ray.
  const T low = square(square(square(1 - cosine)));
  microfacet =
      maximum(microfacet, only_where(roughness > 0, square(low) * loss.f90 * num<T>(0.16)));

  // What a nearly smooth or a nearly clear surface loses to masking comes back in a thin band at
  // the horizon, and needs more than its share of draws.
  const T thin = maximum(square(1 - roughness) * (1 - roughness), num<T>(0.35) - loss.f0 * 10);
  const T band = maximum(sum - broad.diffuse, 0) * thin;
  const T inverse = ratio(T(1), sum + band);
  broad.reflected *= 1 + band * inverse * 2;
  broad.transmitted *= 1 + band * inverse * 2;

  const T fall = ratio(maximum(1 - loss.f0 - loss.mean.beneath, 0), 1 - loss.f0);
  const T least = num<T>(0.001) + low * roughness * num<T>(0.03);
  return {fall * broad.diffuse * inverse * maximum(num<T>(1.3) - slant * num<T>(1.6), 0),
          minimum(band * 2 * inverse + least, 1)};
}

}  // namespace gltfmat::detail
