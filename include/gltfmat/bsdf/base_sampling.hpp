// Draws directions from the base, and gives their density.
//
// It chooses between the broad lobes and the microfacets by roughly how much light each returns.
// On a microfacet, its own Fresnel term then chooses between reflection and transmission.
#pragma once

#include "base.hpp"
#include "broad_shape.hpp"

namespace gltfmat::detail {

/// What one microfacet passes on, for metal and dielectric together.
template <class T>
struct Passed {
  Vec3<T> reflected = splat(T(0));
  Vec3<T> transmitted = splat(T(0));
};

template <class T, class Model, Scope S>
GLTFMAT_INLINE Passed<T> passed_on(const Base<T, Model, S>& base, const Split<T>& split) {
  return {mix(split.dielectric_fresnel, split.metal_fresnel, base.metallic),
          has_glass<S> ? split.through * ((1 - base.metallic) * base.transmission) : splat(T(0))};
}

/// The weights by which a microfacet chooses between reflection and transmission. `tiny` leaves
/// to reflection a surface whose weights are all zero. `odds` is the chance of drawing a
/// microfacet.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Sides<T> side_weights(const Base<T, Model, S>& /*base*/, const Passed<T>& light,
                                     [[maybe_unused]] const T& odds) {
  T reflected = Model::brightness(light.reflected);
  // The broad lobes find a reflection too, but only the microfacet finds a refraction. Where
  // microfacets are seldom drawn, a bright reflection must leave it some draws.
  if constexpr (Model::compensates && has_glass<S>) reflected = minimum(reflected, 3 * odds);
  return {reflected + num<T>(tiny), Model::brightness(light.transmitted)};
}

/// The chances of drawing from each lobe, for one viewer.
template <class T>
struct BaseOdds {
  Sides<T> broad{T(0), T(0)};
  T microfacet = T(0);
  Sides<BroadShape<T>> shapes{};
  T total = T(0);       ///< Roughly the base's albedo, to choose between it and a layer.
  Passed<T> typical{};  ///< By the one microfacet of a smooth surface.
  Ring<T> ring{};
};

template <Scope S, class T>
GLTFMAT_INLINE BroadShape<T> shape_for(const BaseOdds<T>& odds,
                                       [[maybe_unused]] const Mask<T>& crosses) {
  BroadShape<T> shape = copied(odds.shapes.reflected);
  if constexpr (has_layers<S>) {
    shape.dip = select(crosses, odds.shapes.transmitted.dip, shape.dip);
    shape.grazing = select(crosses, odds.shapes.transmitted.grazing, shape.grazing);
    shape.ring = select(crosses, odds.shapes.transmitted.ring, shape.ring);
  }
  return shape;
}

/// Times π.
template <Scope S, class T>
GLTFMAT_INLINE T broad_density(const BaseOdds<T>& odds, const Vec3<T>& l) {
  BroadShape<T> shape = shape_for<S>(odds, l.z < 0);
  T density = shape.density(abs(l.z));
  if constexpr (has_layers<S>) {
    if (rarely(shape.ring > 0)) density = mix(density, odds.ring.density(abs(l.z)), shape.ring);
  }
  return density;
}

/// Above the surface, whether or not it `crosses`.
template <Scope S, class T>
GLTFMAT_INLINE Vec3<T> sample_broad(const BaseOdds<T>& odds, const Mask<T>& crosses,
                                    const Vec2<T>& circle, const T& u) {
  BroadShape<T> shape = shape_for<S>(odds, crosses);
  Vec3<T> l = shape.sample(circle, has_layers<S> ? left_over(u, shape.ring) : u);
  if constexpr (has_layers<S>) {
    const Mask<T> in_ring = u < shape.ring;
    if (rarely(in_ring))
      l = select(in_ring, odds.ring.sample(circle, minimum(ratio(u, shape.ring), 1)), l);
  }
  return l;
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE BaseOdds<T> base_odds(const Base<T, Model, S>& base,
                                     const BaseView<T, Model, S>& view) {
  BroadAlbedo<T> broad = base.broad.weights(view.broad);
  if (S == Scope::glass && all(broad.reflected == 0 && base.facets.rough))
    return {{T(0), T(0)}, T(1)};

  // The rougher a surface, the less its microfacets' angle to the viewer follows the normal's.
  const T cosine = mix(view.v.z, num<T>(0.7), base.facets.alpha - num<T>(min_alpha));
  Passed<T> typical;
  T microfacet = T(0);
  if (!Model::compensates || !all(base.facets.rough)) {
    Passed<T> own = passed_on(base, split_at(base, view, cosine));
    typical = {copied(own.reflected), copied(own.transmitted)};
    Sides<T> w = side_weights(base, typical, T(1));
    microfacet = has_glass<S> ? w.reflected + w.transmitted : w.reflected;
  }
  Sides<BroadShape<T>> shapes{};
  Ring<T> ring;
  if constexpr (Model::compensates) {
    microfacet = select(base.facets.rough, rough_weight(base, view, broad, cosine), microfacet);
    shapes = balanced(base, view, broad, microfacet);
    if constexpr (has_layers<S>) {
      if (base.broad.boundary) ring.cosine = base.broad.boundary->critical.cosine;
    }
  }
  const T scattered = has_layers<S> ? broad.reflected + broad.transmitted : broad.reflected;
  const T total = scattered + microfacet;
  return {{broad.reflected / total, has_layers<S> ? broad.transmitted / total : T(0)},
          microfacet / total,
          {copied(shapes.reflected), has_layers<S> ? copied(shapes.transmitted) : BroadShape<T>()},
          total,
          {copied(typical.reflected), copied(typical.transmitted)},
          {ring.cosine}};
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE T base_pdf(const Base<T, Model, S>& base, const BaseView<T, Model, S>& view,
                          const BaseOdds<T>& odds, const Vec3<T>& l, const Microfacet<T>& facet) {
  const T cosine = Model::compensates ? broad_density<S>(odds, l) : abs(l.z);
  const T broad = select(l.z >= 0, odds.broad.reflected, odds.broad.transmitted);
  const T either_side = odds.microfacet * reflection_pdf(view.smith, facet.d);
  T microfacet = has_glass<S> ? only_where(l.z >= 0, either_side) : either_side;
  if (has_glass<S> && any(base.transmission > 0)) {
    Sides<T> w = side_weights(base, passed_on(base, facet.split), odds.microfacet);
    microfacet = either_side *
                 (select(l.z >= 0, w.reflected, w.transmitted) / (w.reflected + w.transmitted));
  }
  return lambert(broad * cosine) + microfacet;
}

/// The microfacet that a draw chose, where it had to work that out for every lane.
template <class T>
using DrawnFacet = Maybe<Microfacet<T>>;

/// f and its pdf, which share their microfacet. `known` is that microfacet, or null.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Response<T> base_response(const Base<T, Model, S>& base,
                                         const BaseView<T, Model, S>& view, const BaseOdds<T>& odds,
                                         const Vec3<T>& l, const Microfacet<T>* known) {
  Microfacet<T> facet = known != nullptr ? copied(*known) : microfacet_between(base, view, l);
  return {material_bsdf(base, view, l, facet), base_pdf(base, view, odds, l, facet)};
}

/// Lets the unit microfacet `h` choose between the reflection in `draw` and transmission.
/// `choice` is uniform from 0 to `odds`.
template <class T, class Model, Scope S>
GLTFMAT_INLINE void reflect_or_transmit(const Base<T, Model, S>& base, const Viewer<T>& viewer,
                                        const Vec3<T>& h, const Passed<T>& light, const T& odds,
                                        const T& choice, Draw<T>& draw) {
  Sides<T> w = side_weights(base, light, odds);
  // choice > odds * the chance of reflection, without waiting for the division.
  const Mask<T> transmits = choice * w.transmitted > maximum(odds - choice, 0) * w.reflected;
  draw.light = copied(light.reflected);
  draw.chance *= w.reflected;
  if (any(transmits)) {
    Vec3<T> l(draw.direction.x, draw.direction.y, -draw.direction.z);
    if (any(base.volume)) l = select(base.volume, refracted_direction(viewer.v, h, viewer.eta), l);
    const Mask<T> sharp = transmits_sharply(base, viewer);
    if (any(sharp)) l = select(sharp && viewer.eta == 1, -viewer.v, l);
    Draw<T> through{copied(l),
                    copied(light.transmitted),
                    only_where(l.z < 0, odds * w.transmitted),
                    sharp,
                    Mask<T>(false),
                    transmits};
    replace(transmits, draw, through);
  }
  if (any(draw.delta)) draw.chance /= select(draw.delta, w.reflected + w.transmitted, T(1));
}

/// HalfVector for a direction that was drawn from the unit microfacet `h`.
template <class T>
GLTFMAT_INLINE HalfVector<T> drawn_half_vector(const Viewer<T>& viewer, const Vec3<T>& h,
                                               const Vec3<T>& l, const Mask<T>& refracts) {
  const T v_dot_h = dot(viewer.v, h);
  T density = T(1);
  if (any(refracts)) {
    const T l_dot_h = dot(l, h);
    const T inverse_length = ratio(T(1), abs(v_dot_h + viewer.eta * l_dot_h) + num<T>(1e-12));
    density =
        select(refracts, refraction_density(v_dot_h, l_dot_h, viewer.eta, inverse_length), density);
  }
  return {copied(h), T(1), v_dot_h, density};
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE void draw_microfacet(const Base<T, Model, S>& base, const Viewer<T>& viewer,
                                    const BaseOdds<T>& odds, const Vec2<T>& circle, const T& u,
                                    const T& choice, Draw<T>& draw, DrawnFacet<T>& facet) {
  const Mask<T>& rough = base.facets.rough;
  Vec3<T> h = unit_z<T>();
  if (any(rough)) h = select(rough, base.facets.sample_visible(viewer.v, circle, u), h);
  draw.direction = reflected(viewer.v, h);
  draw.light = copied(odds.typical.reflected);
  draw.chance = only_where(draw.direction.z > 0, odds.microfacet);
  draw.delta = invert(rough);
  if constexpr (has_glass<S>) {
    if (any(base.transmission > 0)) {
      if (any(rough)) {
        h *= inverse_sqrt(dot(h, h));
        Split<T> split = split_at(base, viewer, dot(viewer.v, h));
        reflect_or_transmit(base, viewer, h, passed_on(base, split), odds.microfacet, choice, draw);
        HalfVector<T> half =
            drawn_half_vector(viewer, h, draw.direction, draw.crosses && base.volume);
        facet.emplace(microfacet_at(base, viewer, draw.direction, half, split));
      } else {
        reflect_or_transmit(base, viewer, h, odds.typical, odds.microfacet, choice, draw);
      }
    }
  }
}

/// `circle` and `u` place the direction, and `choice` picks the lobe. `draw` starts out empty.
template <class T, class Model, Scope S>
GLTFMAT_INLINE void draw_base(const Base<T, Model, S>& base, const Viewer<T>& viewer,
                              const BaseOdds<T>& odds, const Vec2<T>& circle, const T& u,
                              const T& choice, Draw<T>& draw, DrawnFacet<T>& facet) {
  const T broad_odds =
      has_layers<S> ? odds.broad.reflected + odds.broad.transmitted : odds.broad.reflected;
  const Mask<T> scatters = choice < broad_odds;
  if (!all(scatters))
    draw_microfacet(base, viewer, odds, circle, u, choice - broad_odds, draw, facet);
  if (any(scatters)) {
    const Mask<T> crosses = has_layers<S> ? choice >= odds.broad.reflected : Mask<T>(false);
    Vec3<T> l =
        Model::compensates ? sample_broad<S>(odds, crosses, circle, u) : sample_cosine(circle, u);
    if (has_layers<S>) l.z = select(crosses, -l.z, l.z);
    draw.direction = select(scatters, l, draw.direction);
    draw.chance = select(scatters, T(1), draw.chance);
    draw.delta = draw.delta && invert(scatters);
    draw.broad = scatters;
    if (has_glass<S>) draw.crosses = either(scatters, crosses, draw.crosses);
    facet.reset();
  }
}

}  // namespace gltfmat::detail
