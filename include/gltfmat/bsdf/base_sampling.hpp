// Draws directions from the base, and gives their density.
//
// It chooses between the broad lobes and the microfacets by roughly how much light each returns.
// On a microfacet, its own Fresnel term then chooses between reflection and transmission.
#pragma once

#include "base.hpp"

namespace gltfmat::detail {

/// What one microfacet passes on, for metal and dielectric together.
template <class T>
struct Passed {
  Vec3<T> reflected = splat(T(0));
  T transmitted = T(0);  ///< Before the base colour tints it.
};

template <class T, class Model, bool General>
GLTFMAT_INLINE Passed<T> passed_on(const Base<T, Model, General>& base, const Split<T>& split) {
  return {mix(split.dielectric_fresnel, split.metal_fresnel, base.metallic),
          General ? (1 - base.metallic) * base.transmission * split.beneath : T(0)};
}

/// The weights by which a microfacet chooses between reflection and transmission. `tiny` leaves
/// to reflection a surface whose weights are all zero.
template <class T, class Model, bool General>
GLTFMAT_INLINE Sides<T> side_weights(const Base<T, Model, General>& base, const Passed<T>& light) {
  return {max_value(light.reflected) + num<T>(tiny),
          light.transmitted * max_value(base.fresnel.base_color)};
}

/// The chances of drawing from each lobe, for one viewer.
template <class T>
struct BaseOdds {
  Sides<T> broad{T(0), T(0)};
  T microfacet = T(0);
  T uniform = T(0);     ///< The share of broad directions that are uniform, not cosine-weighted.
  T total = T(0);       ///< Roughly the base's albedo, to choose between it and a layer.
  Passed<T> typical{};  ///< By a typical microfacet; on a smooth surface, by the only one.
};

template <class T, class Model, bool General>
GLTFMAT_INLINE BaseOdds<T> base_odds(const Base<T, Model, General>& base,
                                     const BaseView<T, Model, General>& view) {
  // The rougher a surface, the less its microfacets' angle to the viewer follows the normal's.
  const T cosine = mix(view.v.z, num<T>(0.7), base.facets.alpha - num<T>(min_alpha));
  Passed<T> typical = passed_on(base, split_at(base, view, cosine));
  Sides<T> w = side_weights(base, typical);
  const T microfacet = General ? w.reflected + w.transmitted : w.reflected;

  BroadAlbedo<T> broad = base.broad.weights(view.broad);
  const T scattered = General ? broad.reflected + broad.transmitted : broad.reflected;
  const T total = scattered + microfacet;
  return {{broad.reflected / total, General ? broad.transmitted / total : T(0)},
          microfacet / total,
          Model::compensates ? minimum(ratio(broad.grazing, scattered), 1) : T(0),
          total,
          {copied(typical.reflected), typical.transmitted}};
}

template <class T, class Model, bool General>
GLTFMAT_INLINE T base_pdf(const Base<T, Model, General>& base,
                          const BaseView<T, Model, General>& view, const BaseOdds<T>& odds,
                          const Vec3<T>& l, const Microfacet<T>& facet) {
  const T cosine = Model::compensates ? mix(abs(l.z), T(0.5F), odds.uniform) : abs(l.z);
  const T broad = select(l.z >= 0, odds.broad.reflected, odds.broad.transmitted);
  T microfacet = odds.microfacet * reflection_pdf(view.smith, facet.d);
  if constexpr (General) {
    Sides<T> w = side_weights(base, passed_on(base, facet.split));
    microfacet *= select(l.z >= 0, w.reflected, w.transmitted) / (w.reflected + w.transmitted);
  }
  return broad * cosine * num<T>(1 / pi) + microfacet;
}

/// f and its pdf, which share their microfacet.
template <class T, class Model, bool General>
GLTFMAT_INLINE Response<T> base_response(const Base<T, Model, General>& base,
                                         const BaseView<T, Model, General>& view,
                                         const BaseOdds<T>& odds, const Vec3<T>& l) {
  Microfacet<T> facet = microfacet_between(base, view, l);
  return {material_bsdf(base, view, l, facet), base_pdf(base, view, odds, l, facet)};
}

/// Lets the microfacet `normal` choose between the reflection in `draw` and transmission.
/// `choice` is uniform from 0 to odds.microfacet.
template <class T, class Model>
GLTFMAT_INLINE Draw<T> reflect_or_transmit(const Base<T, Model, true>& base,
                                           const Viewer<T>& viewer, const BaseOdds<T>& odds,
                                           const Draw<T>& reflection, const Vec3<T>& normal,
                                           const T& choice) {
  const Vec3<T>& v = viewer.v;
  Vec3<T> h = normal * inverse_sqrt(dot(normal, normal));
  Passed<T> light{copied(odds.typical.reflected), odds.typical.transmitted};
  if (any(base.facets.rough)) light = passed_on(base, split_at(base, viewer, dot(v, h)));
  Sides<T> w = side_weights(base, light);
  // choice > odds * the chance of reflection, without waiting for the division.
  const Mask<T> transmits =
      choice * w.transmitted > maximum(odds.microfacet - choice, 0) * w.reflected;

  Vec3<T> l(reflection.direction.x, reflection.direction.y, -reflection.direction.z);
  if (any(base.volume)) l = select(base.volume, refracted_direction(v, h, viewer.eta), l);
  const Mask<T> sharp = transmits_sharply(base, viewer);
  if (any(sharp)) l = select(sharp && viewer.eta == 1, -v, l);

  Draw<T> draw;
  draw.direction = select(transmits, l, reflection.direction);
  draw.light = select(transmits, base.fresnel.base_color * light.transmitted, light.reflected);
  draw.chance = select(transmits, select(l.z < 0, odds.microfacet, T(0)), reflection.chance) *
                (select(transmits, w.transmitted, w.reflected) / (w.reflected + w.transmitted));
  draw.delta = either(transmits, sharp, reflection.delta);
  draw.crosses = transmits;
  return draw;
}

template <class T, class Model, bool General>
GLTFMAT_INLINE Draw<T> draw_microfacet(const Base<T, Model, General>& base, const Viewer<T>& viewer,
                                       const BaseOdds<T>& odds, const Vec2<T>& circle, const T& u,
                                       const T& choice) {
  const Mask<T>& rough = base.facets.rough;
  Vec3<T> h = unit_z<T>();
  if (any(rough)) h = select(rough, base.facets.sample_visible(viewer.v, circle, u), h);
  Draw<T> draw;
  draw.direction = reflected(viewer.v, h);
  draw.light = copied(odds.typical.reflected);
  draw.chance = select(draw.direction.z > 0, odds.microfacet, T(0));
  draw.delta = invert(rough);
  if constexpr (General) {
    if (any(base.transmission > 0)) draw = reflect_or_transmit(base, viewer, odds, draw, h, choice);
  }
  return draw;
}

/// `circle` and `u` place the direction, and `choice` picks the lobe.
template <class T, class Model, bool General>
GLTFMAT_INLINE Draw<T> draw_base(const Base<T, Model, General>& base, const Viewer<T>& viewer,
                                 const BaseOdds<T>& odds, const Vec2<T>& circle, const T& u,
                                 const T& choice) {
  const T broad_odds =
      General ? odds.broad.reflected + odds.broad.transmitted : odds.broad.reflected;
  const Mask<T> scatters = choice < broad_odds;
  Draw<T> draw;
  if (!all(scatters)) draw = draw_microfacet(base, viewer, odds, circle, u, choice - broad_odds);
  if (any(scatters)) {
    Vec3<T> l =
        Model::compensates ? sample_blend(circle, u, odds.uniform) : sample_cosine(circle, u);
    if constexpr (General) {
      const Mask<T> crosses = choice >= odds.broad.reflected;
      l.z = select(crosses, -l.z, l.z);
      draw.crosses = either(scatters, crosses, draw.crosses);
    }
    draw.direction = select(scatters, l, draw.direction);
    draw.chance = select(scatters, T(1), draw.chance);
    draw.delta = draw.delta && invert(scatters);
    draw.broad = scatters;
  }
  return draw;
}

}  // namespace gltfmat::detail
