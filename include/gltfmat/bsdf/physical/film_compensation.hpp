// The broad lobes of the share of a dielectric that lies under a film. They are those of the bare
// share, once for each channel.
#pragma once

#include "film_loss.hpp"

namespace gltfmat::detail {

/// mean_film(), where a diffuse lobe or the glass needs it.
template <class T>
GLTFMAT_INLINE Vec3<T> needed_reflectance(const FilmLoss<T>& film,
                                          const Maybe<GlassLoss<T>>& boundary, const FilmSide<T>& w,
                                          const Mask<T>& has_diffuse) {
  Mask<T> needed = has_diffuse;
  if (boundary) needed = needed || FilmGrid::nearly_matched(boundary->eta) > 0;
  const T& share = w.integrated.filmed_reflection;
  Vec3<T> reflectance = splat(T(0));
  if (any(needed && share < 1)) reflectance = film.reflectance(w.bounce, w.sight.w.z);
  if (rarely(needed && share > 0))
    reflectance = mix(reflectance, integrated_film(w.sight, film.film), share);
  return reflectance;
}

/// What filmed glass loses from one direction.
template <class T>
GLTFMAT_INLINE Vec3<T> filmed_loss(const FilmLoss<T>& film, const FilmGlassLoss<T>& filmed,
                                   const GlassLoss<T>& glass, const FilmSide<T>& w,
                                   const Vec3<T>& reflectance) {
  const T& share = w.integrated.filmed_glass;
  Vec3<T> lost = film_glass_loss(filmed, glass, w, reflectance);
  if (rarely(share > 0)) {
    Vec3<T> own = summed_out_of_line<LostByGlass<T>>(w.sight, glass.towards(w.dense), film.film);
    lost = mix(lost, within(own, 0), share);
  }
  return lost;
}

/// glass_lobes() in colour.
template <class T>
GLTFMAT_INLINE GlassLobes<Vec3<T>> film_glass_lobes(const FilmLoss<T>& film,
                                                    const FilmGlassLoss<T>& filmed,
                                                    const GlassLoss<T>& glass, const FilmSide<T>& v,
                                                    const Vec3<T>& reflectance, const T& share) {
  Vec3<T> lost = filmed_loss(film, filmed, glass, v, reflectance) * share;
  Vec3<T> passing = film.passing();
  GlassLobes<Vec3<T>> lobes{{splat(T(0)), splat(T(0))}, {splat(T(0)), splat(T(0))}};
  for (int c = 0; c < 3; ++c) {
    GlassLobes<T> one = glass_lobes<T>(lost[c], {filmed.means.outer[c], filmed.means.inner[c]},
                                       passing[c], glass.eta, v.dense);
    lobes.albedo.reflected[c] = one.albedo.reflected;
    lobes.albedo.transmitted[c] = one.albedo.transmitted;
    lobes.density.reflected[c] = one.density.reflected;
    lobes.density.transmitted[c] = one.density.transmitted;
  }
  return lobes;
}

template <class T>
struct FilmLobes {
  Vec3<T> beneath = splat(T(0));  ///< The albedo of the diffuse lobe, before the pigment tints it.
  Vec3<T> density = splat(T(0));
  GlassLobes<Vec3<T>> glass{{splat(T(0)), splat(T(0))}, {splat(T(0)), splat(T(0))}};

  /// `opaque` and `thick` are the shares of the material that have the film.
  GLTFMAT_INLINE FilmLobes(const FilmLoss<T>& film, const Maybe<FilmGlassLoss<T>>& filmed,
                           const Maybe<GlassLoss<T>>& boundary, const FilmSide<T>& v,
                           const T& opaque, const T& thick) {
    Vec3<T> reflectance = needed_reflectance(film, boundary, v, opaque > 0);
    beneath = film.left_by(reflectance, v.bounce.reflection.x) * opaque;
    density = beneath * lambert(T(1)) / film.mean_beneath;
    if (filmed) glass = film_glass_lobes(film, *filmed, *boundary, v, reflectance, thick);
  }
};

/// Their f for a light, before the pigment tints the diffuse part.
template <class T>
GLTFMAT_INLINE Parts<T> film_parts(const FilmLobes<T>& lobes, const FilmLoss<T>& film,
                                   const Maybe<FilmGlassLoss<T>>& filmed,
                                   const Maybe<GlassLoss<T>>& boundary, const FilmSide<T>& l,
                                   const Mask<T>& crossed, const Vec3<T>& base_color) {
  Vec3<T> reflectance = needed_reflectance(film, boundary, l, max_value(lobes.density) > 0);
  Parts<T> f{lobes.density * film.left_by(reflectance, l.bounce.reflection.x), splat(T(0))};
  if (filmed) {
    f.specular = select(crossed, base_color * lobes.glass.density.transmitted,
                        film.glass_rebound(base_color) * lobes.glass.density.reflected) *
                 filmed_loss(film, *filmed, *boundary, l, reflectance);
  }
  return f;
}

}  // namespace gltfmat::detail
