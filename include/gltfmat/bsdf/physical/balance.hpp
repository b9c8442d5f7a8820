// How the physical model shares its draws out between the microfacets and the broad lobes.
//
// No value of the BSDF depends on it. The constants are fitted for the least variance and the
// lightest weights on white materials; furnace_error prints both.
#pragma once

#include "../base.hpp"
#include "compensation.hpp"

namespace gltfmat::detail {

/// Roughly what rough microfacets return in one bounce. The tables have given the dielectric's
/// part, so it needs no exact Fresnel term or film. `cosine` is that of a typical microfacet.
template <class T, class Model, Scope S>
GLTFMAT_INLINE T rough_weight(const Base<T, Model, S>& base, const Viewer<T>& viewer,
                              const BroadAlbedo<T>& broad, const T& cosine) {
  T least = schlick_rise(cosine);
  if constexpr (has_layers<S>) least = maximum(least, base.fresnel.strength * num<T>(0.2));
  const T color = Model::brightness(base.fresnel.base_color);
  T weight = mix(color, T(1), least) * base.metallic;
  if constexpr (has_glass<S>) {
    const T reflects = select(viewer.eta < 1, T(1), mix(base.broad.loss.f0, T(1), least));
    weight += mix(color, T(1), reflects) * (1 - base.metallic) * base.transmission;
  }
  return weight * (1 - minimum(broad.lost, num<T>(0.5))) + maximum(broad.once, num<T>(tiny));
}

/// Adjusts the weights of the lobes, which come as the light that each returns, and gives the
/// shapes of the broad ones. `alpha` is that of the microfacets in their smoother direction, or 0
/// if they transmit.
template <class T>
GLTFMAT_INLINE Sides<BroadShape<T>> balanced(const ReflectionLoss<T>& loss, const T& alpha,
                                             const T& cosine, BroadAlbedo<T>& broad,
                                             T& microfacet) {
  const T& roughness = loss.roughness;
  const T slant = (1 - cosine) * roughness;
  const T diffuse = broad.diffuse.reflected + broad.diffuse.transmitted;

  // A bright diffuse lobe finds the light of rough microfacets as well as they do.
  const T covered = minimum(diffuse, 1);
  microfacet =
      microfacet - maximum(broad.once, 0) * covered * (alpha * num<T>(0.75) - slant * num<T>(0.3));
  // Whatever the IOR, some microfacets reflect all of a grazing ray.
  const T low = schlick_rise(cosine);
  microfacet = maximum(microfacet, only_where(roughness > 0, low * loss.f90 * num<T>(0.17)));

  // What a nearly smooth or a nearly clear surface loses to masking comes back in a thin band at
  // the horizon, and needs more than its share of draws.
  const T thin =
      maximum(square(1 - roughness) * (1 - roughness), num<T>(0.2) - loss.f0 * num<T>(5.72));
  const T boost = 0.5F + square(thin) * 3;
  const T dip =
      maximum(1 - loss.f0 - loss.mean.beneath, 0) * maximum(num<T>(1.35) - slant * num<T>(1.6), 0);
  const T least = num<T>(0.001) + square(low) * roughness * num<T>(0.12);
  const auto shape = [&](T& weight, const T& own_diffuse) GLTFMAT_INLINE_LAMBDA {
    const T band = maximum(weight - own_diffuse, 0) * thin;
    weight += band * boost;
    const T inverse = ratio(T(1), weight);
    // The cap leaves draws for the ring that glass loses at its critical angle.
    return BroadShape<T>{dip * own_diffuse * inverse,
                         minimum(band * (1 + boost) * inverse + least, num<T>(0.7)),
                         own_diffuse * inverse};
  };
  return {shape(broad.reflected, broad.diffuse.reflected),
          shape(broad.transmitted, broad.diffuse.transmitted)};
}

}  // namespace gltfmat::detail
