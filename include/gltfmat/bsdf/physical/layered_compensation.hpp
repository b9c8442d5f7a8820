// Compensation for a general base: the same two lobes on both sides of the surface, and a third
// for what a rough volume boundary loses. The share under a film has the diffuse lobe and the third
// again, in colour.
#pragma once

#include "../layers/diffuse_transmission.hpp"
#include "compensation.hpp"
#include "film_compensation.hpp"

namespace gltfmat::detail {

template <class T>
struct CompensationView {
  Left<T> albedo;
  Left<T> density;
  GlassLobes<T> glass{{T(0), T(0)}, {T(0), T(0)}};
  T eta = T(1);
  T lost = T(0);  ///< BroadAlbedo::lost.
  Maybe<FilmLobes<T>> film{};
};

template <class T>
struct LayeredCompensation {
  using View = CompensationView<T>;

  TranslucentPigment<T> pigment;
  Vec3<T> base_color;
  // Shares of the material.
  T opaque;
  T thick;
  T bare = T(1);  ///< Of those two, what has no film.

  IntegratedShares<T> integrated;
  Maybe<StretchedLoss<T>> stretch;
  ReflectionLoss<T> loss;
  Maybe<GlassLoss<T>> boundary;
  Maybe<FilmLoss<T>> film;
  Maybe<FilmGlassLoss<T>> film_glass;
  T passing;  ///< What the bare dielectric does not reflect of a mirror's loss.
  /// What the material, less volume glass, does with that loss.
  Sides<Vec3<T>> rebound{splat(T(0)), splat(T(0))};

  /// `share` is the part of the material that is neither metal nor transmits.
  GLTFMAT_INLINE LayeredCompensation(const Surface<T>& s, const AnisotropicGgx<T>& facets,
                                     const Iridescent<T, ExactCurve<T>>& fresnel, const T& share)
      : pigment(s),
        base_color(copied(s.base_color)),
        opaque(share),
        thick(only_where(s.bounds_volume, (1 - s.metallic) * s.transmission)),
        stretch(stretched_loss(facets, fresnel.eta, s)),
        loss({facets.alpha_t(), facets.rough}, fresnel, mean_scale(0)),
        passing(maximum(1 - max_value(loss.rebound), 0)) {
    if (any(thick > 0 && facets.rough))
      boundary.emplace(fresnel.eta, loss, mean_scale(1), mean_scale(2));
    if (stretch) integrated = integrated_shares(facets, fresnel.eta, opaque);
    if (stretch.empty() && fresnel.on_dielectric)
      integrated = integrated_shares(facets, fresnel.eta, opaque);
    Sides<Vec3<T>> dielectric{copied(loss.rebound), splat(passing)};
    // Smooth glass has no broad lobe.
    if (fresnel.on_dielectric && any(facets.rough || opaque > 0)) {
      FilmAngles<T> angles =
          out_of_line([](const Film<T>& own) GLTFMAT_INLINE_LAMBDA { return film_angles(own); },
                      *fresnel.on_dielectric);
      film.emplace_out_of_line(*fresnel.on_dielectric, angles, loss, squeeze());
      if (boundary)
        film_glass.emplace_out_of_line(angles, film->typical, *boundary, loss, squeeze());
      bare = 1 - fresnel.strength;
      integrated.filmed_reflection = maximum(integrated.filmed_reflection,
                                             only_where(facets.rough, fringed_share(film->film)));
      dielectric = {mix(dielectric.reflected, film->rebound, fresnel.strength),
                    mix(dielectric.transmitted, film->passing(), fresnel.strength)};
    }
    const T thin = select(s.bounds_volume, T(0), (1 - s.metallic) * s.transmission);
    rebound = {dielectric.reflected * (opaque + thin), base_color * dielectric.transmitted * thin};
    if (any(s.metallic > 0)) rebound.reflected += loss.metal_rebound(base_color) * s.metallic;
  }

  GLTFMAT_INLINE static Maybe<StretchedLoss<T>> stretched_loss(const AnisotropicGgx<T>& facets,
                                                               const T& eta, const Surface<T>& s) {
    Maybe<StretchedLoss<T>> made;
    if (facets.stretch) made.emplace(facets, eta, s);
    return made;
  }

  [[nodiscard]] GLTFMAT_INLINE Vec2<T> mean_scale(int plane) const {
    Vec2<T> scale(T(1), T(1));
    if (stretch) {
      scale = out_of_line([](const StretchedLoss<T>& own, int which)
                              GLTFMAT_INLINE_LAMBDA { return own.mean_scale(which); },
                          *stretch, plane);
    }
    return scale;
  }

  /// α_b / α_t.
  [[nodiscard]] GLTFMAT_INLINE T squeeze() const {
    T own = T(1);
    if (stretch) own = stretch->squeeze;
    return own;
  }

  /// Here and below, `w` is above the surface. Directions that the microfacets treat alike get the
  /// same sight, so that the error of a sum does not depend on the mesh's frame.
  [[nodiscard]] GLTFMAT_INLINE Sight<T> sight(const Vec3<T>& w) const {
    Vec3<T> aligned(safe_sqrt(1 - square(w.z)), T(0), maximum(w.z, num<T>(min_cosine)));
    if (stretch) {
      Vec3<T> own = stretch->stretch.aligned(w);
      aligned.x = select(stretch->squeeze < 1, abs(own.x), aligned.x);
      aligned.y = only_where(stretch->squeeze < 1, abs(own.y));
    }
    const T alpha_t = maximum(square(loss.roughness), num<T>(min_alpha));
    return {copied(aligned), alpha_t, alpha_t * squeeze()};
  }

  [[nodiscard]] GLTFMAT_INLINE Bounce<T> bounce(const Vec3<T>& w) const {
    Bounce<T> b{{T(0), T(0)}, loss.roughness, T(0)};
    if (stretch.empty()) b.reflection = loss.entry_at(w.z);
    if (stretch) {
      b = out_of_line([](const auto&... a) GLTFMAT_INLINE_LAMBDA { return stretched_bounce(a...); },
                      *stretch, copied(w));
      const T share = only_where(bare > 0, integrated.bare_reflection);
      if (rarely(share > 0)) {
        const T rise = integrated_rise(sight(w), ExactCurve<T>(stretch->eta));
        b.reflection.y = mix(b.reflection.y, rise * (1 - b.reflection.x), share);
      }
    }
    return b;
  }

  [[nodiscard]] GLTFMAT_INLINE Vec2<T> glass_entry(const Vec3<T>& w, const Mask<T>& dense,
                                                   const Bounce<T>& b) const {
    Vec2<T> entry(T(0), T(0));
    if (stretch.empty()) entry = boundary->entry_at(w.z, dense);
    if (stretch) {
      entry =
          out_of_line([](const auto&... a) GLTFMAT_INLINE_LAMBDA { return stretched_glass(a...); },
                      *stretch, copied(w), dense, b);
    }
    return boundary->bent(entry);
  }

  /// What bare volume glass loses.
  [[nodiscard]] GLTFMAT_INLINE T glass_loss(const Vec3<T>& w, const Mask<T>& dense, const T& masked,
                                            const Vec2<T>& entry) const {
    T lost = boundary->blend(masked, entry);
    const T share = only_where(bare > 0, integrated.bare_glass);
    if (rarely(share > 0)) {
      const T own = summed_out_of_line<LostByGlass<T>>(sight(w), boundary->towards(dense),
                                                       ExactCurve<T>(boundary->eta),
                                                       Vec2<T>(loss.f0, loss.f90));
      lost = mix(lost, clamped(own, 0, 1), share);
    }
    return lost;
  }

  [[nodiscard]] GLTFMAT_INLINE View view(const Viewer<T>& viewer) const {
    Bounce<T> b = bounce(viewer.v);
    Left<T> left = loss.left_by(b.reflection);
    left.beneath *= opaque * bare;
    View seen{{left.masked, left.beneath}, loss.density(left)};
    seen.eta = viewer.eta;
    seen.lost = left.masked;
    const Mask<T> dense = viewer.eta < 1;
    Vec2<T> entry(T(0), T(0));
    if (boundary) {
      entry = glass_entry(viewer.v, dense, b);
      const T lost = glass_loss(viewer.v, dense, left.masked, entry);
      seen.glass = glass_lobes(thick * bare * lost, boundary->means, passing, boundary->eta, dense);
      seen.lost = mix(left.masked, lost, only_where(loss.roughness > 0, thick));
    }
    if (film) {
      seen.film.emplace_out_of_line(*film, film_glass, boundary,
                                    FilmSide<T>{sight(viewer.v), integrated, b, dense, entry},
                                    opaque * (1 - bare), thick * (1 - bare));
    }
    return seen;
  }

  /// The colour in which bare volume glass reflects its loss.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> glass_rebound() const {
    return loss.rebound + base_color * passing;
  }

  [[nodiscard]] GLTFMAT_INLINE Parts<T> add_to(const Vec3<T>& specular, const View& view,
                                               const Vec3<T>& l, const T& /*beneath*/) const {
    const Mask<T> crossed = l.z < 0;
    Bounce<T> b = bounce(folded(l));
    Left<T> left = loss.left_by(b.reflection);
    Parts<T> f{splat(view.density.beneath * left.beneath),
               specular + select(crossed, rebound.transmitted, rebound.reflected) *
                              (view.density.masked * left.masked)};
    const Mask<T> dense = either(crossed, view.eta > 1, view.eta < 1);
    Vec2<T> entry(T(0), T(0));
    if (boundary) {
      entry = glass_entry(folded(l), dense, b);
      f.specular += select(crossed, base_color * view.glass.density.transmitted,
                           glass_rebound() * view.glass.density.reflected) *
                    glass_loss(folded(l), dense, left.masked, entry);
    }
    if (film) {
      Parts<T> filmed = out_of_line(
          [](const auto&... a) GLTFMAT_INLINE_LAMBDA { return film_parts(a...); }, *view.film,
          *film, film_glass, boundary, FilmSide<T>{sight(folded(l)), integrated, b, dense, entry},
          crossed, base_color);
      f = {f.diffuse + filmed.diffuse, f.specular + filmed.specular};
    }
    return {pigment.towards(l, T(1)) * f.diffuse, copied(f.specular)};
  }

  [[nodiscard]] GLTFMAT_INLINE BaseAlbedo<T> albedo(const View& view, const T& /*beneath*/) const {
    Vec3<T> beneath = splat(view.albedo.beneath);
    Sides<Vec3<T>> scattered{
        rebound.reflected * view.albedo.masked + glass_rebound() * view.glass.albedo.reflected,
        rebound.transmitted * view.albedo.masked + base_color * view.glass.albedo.transmitted};
    if (film) {
      beneath += view.film->beneath;
      scattered.reflected += film->glass_rebound(base_color) * view.film->glass.albedo.reflected;
      scattered.transmitted += base_color * view.film->glass.albedo.transmitted;
    }
    return {{pigment.reflected * beneath, pigment.transmitted * beneath},
            {copied(scattered.reflected), copied(scattered.transmitted)}};
  }

  [[nodiscard]] GLTFMAT_INLINE BroadAlbedo<T> weights(const View& view) const {
    BaseAlbedo<T> a = albedo(view, T(1));
    const T reflected = max_value(a.specular.reflected);
    const T transmitted = max_value(a.specular.transmitted);
    Sides<T> diffuse{max_value(a.diffuse.reflected), max_value(a.diffuse.transmitted)};
    T once = loss.once(view.albedo, opaque * bare);
    if (film) {
      once += max_value(opaque * (1 - bare) * (T(1) - film->rebound * view.albedo.masked) -
                        view.film->beneath);
    }
    return {reflected + diffuse.reflected,
            transmitted + diffuse.transmitted,
            {diffuse.reflected, diffuse.transmitted},
            view.lost,
            once};
  }
};

/// The diffuse lobe at a light's cosine, over its cosine-weighted mean. Under anisotropy it takes
/// one azimuth, halfway between the two directions.
template <class T>
GLTFMAT_INLINE Vec3<T> diffuse_profile(const LayeredCompensation<T>& base, const T& cosine) {
  Vec3<T> w(T(0), T(0), cosine);
  if (base.stretch) {
    const Vec2<T>& d = base.stretch->stretch.direction;
    const T sine = safe_sqrt((1 - square(cosine)) * 0.5F);
    w = {(d.x - d.y) * sine, (d.x + d.y) * sine, cosine};
  }
  Bounce<T> b = base.bounce(w);
  Vec3<T> beneath = splat(base.loss.left_by(b.reflection).beneath * base.bare);
  Vec3<T> mean = splat(base.loss.mean.beneath * base.bare + num<T>(min_mean_loss));
  if (base.film) {
    beneath +=
        base.film->left_by(base.film->reflectance(b, cosine), b.reflection.x) * (1 - base.bare);
    mean += base.film->mean_beneath * (1 - base.bare);
  }
  return beneath / mean;
}

}  // namespace gltfmat::detail
