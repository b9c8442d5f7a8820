// How the physical model shares its draws out between the microfacets and the broad lobes.
//
// No value of the BSDF depends on it. The constants are fitted for the least variance and the
// lightest weights on white materials; furnace_error prints both.
#pragma once

#include "../base.hpp"
#include "../broad_shape.hpp"
#include "compensation.hpp"
#include "integrated_loss.hpp"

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

/// The least weight for rough microfacets, since some of them reflect far more than their mean.
template <class T, class Model, Scope S>
GLTFMAT_INLINE T least_rough_weight(const Base<T, Model, S>& base, const BroadAlbedo<T>& broad,
                                    const T& cosine) {
  const ReflectionLoss<T>& loss = base.broad.loss;
  // Whatever the IOR, some microfacets reflect all of a grazing ray.
  const T grazing = schlick_rise(cosine) * num<T>(0.17);
  T least = grazing * loss.f90;
  if constexpr (has_layers<S>) {
    // A film does so whatever `specular` is, and rises sooner. Stretched microfacets meet any ray
    // at a slant, and a diffuse lobe on the far side finds none of their light.
    if (base.fresnel.on_dielectric) {
      const T stretch = base.facets.alpha_t() - base.facets.alpha;
      const T tail =
          stretch * 1.5F + loss.roughness * num<T>(0.03) + broad.diffuse.transmitted * num<T>(0.1);
      const T film = only_where(base.metallic < 1, base.fresnel.strength);
      least = maximum(mix(least, grazing, film), film * minimum(tail, num<T>(0.12)));
    }
  }
  return only_where(loss.roughness > 0, least);
}

/// What balanced() adds for a rough volume boundary, in the lanes that have one.
template <class T, class Model, Scope S>
GLTFMAT_INLINE void balance_boundary(const Base<T, Model, S>& base, const Viewer<T>& viewer,
                                     const BroadAlbedo<T>& broad, Sides<BroadShape<T>>& shapes,
                                     T& microfacet) {
  const T roughness = base.broad.loss.roughness;
  const Mask<T> bounds = base.broad.thick > 0 && base.facets.rough;
  // Under a film, the broad lobes count for their brightest channel, and would crowd the
  // microfacets out.
  const T lost =
      broad.reflected + broad.transmitted - broad.diffuse.reflected - broad.diffuse.transmitted;
  microfacet += only_where(bounds && base.fresnel.strength > 0,
                           lost * minimum(roughness * 0.5F, num<T>(0.4)));

  const T ring = only_where(bounds, ramp(roughness, 0.3, 0.15) * num<T>(0.3));
  shapes.reflected.ring = only_where(viewer.eta < 1, ring * (1 - shapes.reflected.diffuse));
  shapes.transmitted.ring = only_where(viewer.eta > 1, ring * (1 - shapes.transmitted.diffuse));
}

/// Adjusts the weights of the lobes, which come as the light that each returns, and gives the
/// shapes of the broad ones.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Sides<BroadShape<T>> balanced(const Base<T, Model, S>& base, const Viewer<T>& viewer,
                                             BroadAlbedo<T>& broad, T& microfacet) {
  const ReflectionLoss<T>& loss = base.broad.loss;
  const T& cosine = viewer.v.z;
  const T& roughness = loss.roughness;
  const T slant = (1 - cosine) * roughness;

  // A bright diffuse lobe finds the light of rough microfacets as well as they do.
  const T alpha =
      has_glass<S> ? only_where(base.transmission == 0, base.facets.alpha) : base.facets.alpha;
  const T covered = minimum(broad.diffuse.reflected, 1);
  microfacet =
      microfacet - maximum(broad.once, 0) * covered * (alpha * num<T>(0.75) - slant * num<T>(0.3));
  microfacet = maximum(microfacet, least_rough_weight(base, broad, cosine));

  // What a nearly smooth or a nearly clear surface loses to masking comes back in a thin band at
  // the horizon, and needs more than its share of draws.
  T clear = num<T>(0.2) - loss.f0 * num<T>(5.72);
  if constexpr (has_layers<S>) clear = select(base.broad.thick > 0, 2 * clear, clear);
  const T thin = maximum(square(1 - roughness) * (1 - roughness), clear);
  const T boost = 0.5F + square(thin) * 3;
  const T dip =
      maximum(1 - loss.f0 - loss.mean.beneath, 0) * maximum(num<T>(1.35) - slant * num<T>(1.6), 0);
  const T least = num<T>(0.001) + square(schlick_rise(cosine)) * roughness * num<T>(0.12);
  const auto shape = [&](T& weight, const T& own_diffuse) GLTFMAT_INLINE_LAMBDA {
    const T band = maximum(weight - own_diffuse, 0) * thin;
    weight += band * boost;
    const T inverse = ratio(T(1), weight);
    // The cap leaves draws for the light that is lost outside that band.
    return BroadShape<T>{dip * own_diffuse * inverse,
                         minimum(band * (1 + boost) * inverse + least, num<T>(0.7)),
                         own_diffuse * inverse};
  };
  Sides<BroadShape<T>> shapes{shape(broad.reflected, broad.diffuse.reflected),
                              shape(broad.transmitted, broad.diffuse.transmitted)};
  if constexpr (has_layers<S>) {
    if (base.broad.boundary) balance_boundary(base, viewer, broad, shapes, microfacet);
  }
  return {copied(shapes.reflected), copied(shapes.transmitted)};
}

}  // namespace gltfmat::detail
