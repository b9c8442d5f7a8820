// ReflectionLoss and GlassLoss for a dielectric under a film, in each channel.
#pragma once

#include "../tables/film.hpp"
#include "film_angles.hpp"
#include "glass_loss.hpp"
#include "integrated_loss.hpp"
#include "stretched_loss.hpp"

namespace gltfmat::detail {

template <class T>
GLTFMAT_INLINE Vec3<T> within(const Vec3<T>& color, double low) {
  return per_channel(color, [low](const T& c) GLTFMAT_INLINE_LAMBDA { return clamped(c, low, 1); });
}

template <class T>
struct FilmLoss {
  Film<T> film;
  Vec3<T> typical;
  FilmAngles<T> rest;    ///< From less_bare(), at usual_eta.
  Vec3<T> rebound;       ///< What it reflects of a mirror's loss.
  Vec3<T> mean_beneath;  ///< Of left_by(), weighted by the cosine.

  /// `squeeze` is α_b / α_t.
  GLTFMAT_INLINE FilmLoss(const Film<T>& on_dielectric, const FilmAngles<T>& angles,
                          const ReflectionLoss<T>& loss, const T& squeeze)
      : film(on_dielectric),
        typical(typical_film(angles)),
        rest(less_bare(angles, typical, ExactCurve<T>(num<T>(usual_eta)))),
        rebound(splat(T(0))),
        mean_beneath(splat(T(0))) {
    Vec3<T> more = weighed<FilmGrid::ReflectedMean, T>(
        angles, typical, film_table() + FilmGrid::reflected_mean, {sqrt(squeeze), loss.roughness});
    Vec3<T> mean = within(typical + more, 0);
    rebound = multiple_scattering_fresnel(mean * (1 - loss.mean.masked), loss.mean.masked);
    mean_beneath = within(left_by(mean, loss.mean.masked), min_mean_loss);
  }

  /// What the filmed dielectric does not reflect, in one bounce or in many.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> left_by(const Vec3<T>& mean, const T& masked) const {
    return within(T(1) - mean * (1 - masked) - rebound * masked, 0);
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> reflectance(const Bounce<T>& bounce, const T& cosine) const {
    return out_of_line([](const auto&... a) GLTFMAT_INLINE_LAMBDA { return mean_film(a...); },
                       *this, bounce, cosine);
  }

  /// What it does not reflect of a mirror's loss.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> passing() const { return within(T(1) - rebound, 0); }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> glass_rebound(const Vec3<T>& base_color) const {
    return rebound + base_color * passing();
  }
};

/// The film's mean over the light that is reflected from one direction and gets away.
template <class T>
GLTFMAT_INLINE Vec3<T> mean_film(const FilmLoss<T>& loss, const Bounce<T>& bounce,
                                 const T& cosine) {
  using Grid = FilmGrid::Reflected;
  std::array<T, 2> place{bounce.roughness, outer_coordinate(cosine)};
  Vec2<T> own = Grid::signed_at(film_table(), FilmGrid::range, place, FilmGrid::planes);
  const T middle = clamped(cosine + own.x, 0, 1);
  Vec3<T> mean = blurred_film(loss.film, middle, own.y);
  if (any(bounce.roughness > 0)) {
    // Most of a film's rise towards grazing is a bare dielectric's, whose table is much finer.
    Vec2<T> bare = Rows<T, ReflectionGrid>(num<T>(usual_eta), bounce.roughness)
                       .at(reflection_table(), place[1]);
    const T rise = ExactCurve<T>(num<T>(usual_eta)).rise(middle);
    const T mean_rise = bare.y / (1 - bare.x);
    mean +=
        weighed<Grid>(loss.rest, mean - mix(loss.typical, splat(T(1)), rise), film_table(), place) +
        (T(1) - loss.typical) * only_where(bounce.roughness > 0, mean_rise - rise);
  }
  return mean;
}

template <class T>
struct FilmGlassLoss {
  Vec3<T> typical;     ///< FilmLoss::typical.
  FilmAngles<T> rest;  ///< From less_bare().
  Faces<Vec3<T>> means{splat(T(0)), splat(T(0))};

  GLTFMAT_INLINE FilmGlassLoss(const FilmAngles<T>& angles, const Vec3<T>& typical_reflectance,
                               const GlassLoss<T>& glass, const ReflectionLoss<T>& reflection,
                               const T& squeeze)
      : typical(copied(typical_reflectance)),
        rest(less_bare(angles, typical, ExactCurve<T>(glass.eta))) {
    using Grid = FilmGrid::GlassMean;
    const auto mean = [&](const Vec2<T>& entry, int plane) GLTFMAT_INLINE_LAMBDA {
      Vec3<T> more = weighed<Grid, T>(
          rest, splat(T(0)), film_table() + FilmGrid::glass_mean,
          {FilmGrid::eta_coordinate<Grid>(glass.eta), sqrt(squeeze), reflection.roughness}, plane);
      return blend(reflection.mean.masked, entry, more) + num<T>(min_mean_loss);
    };
    means = {mean(glass.mean_entries.outer, 0), mean(glass.mean_entries.inner, FilmGrid::planes)};
  }

  /// GlassLoss::blend, with `more` from the weighed angles. Their weights are coarse, and are
  /// stated as shares of the losses so that they fade with them.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> blend(const T& masked, const Vec2<T>& entry,
                                             const Vec3<T>& more) const {
    return within(entry.y + typical * (masked - entry.y) + more * (masked + entry.x), 0);
  }
};

/// What the bare share of the dielectric found out about the viewer or a light.
template <class T>
struct FilmSide {
  Sight<T> sight;
  IntegratedShares<T> integrated;
  Bounce<T> bounce;
  Mask<T> dense;
  Vec2<T> glass_entry;
};

/// `reflectance` is mean_film(), which counts only where the indices are nearly matched.
template <class T>
GLTFMAT_INLINE Vec3<T> film_glass_loss(const FilmGlassLoss<T>& loss, const GlassLoss<T>& glass,
                                       const FilmSide<T>& w, const Vec3<T>& reflectance) {
  using Grid = FilmGrid;
  Vec3<T> more = splat(T(0));
  if (!all(w.dense)) {
    more = weighed<Grid::Entering, T>(loss.rest, splat(T(0)), film_table() + Grid::entering,
                                      {Grid::eta_coordinate<Grid::Entering>(glass.eta),
                                       w.bounce.roughness, outer_coordinate(w.sight.w.z)});
  }
  if (any(w.dense)) {
    Vec3<T> own = weighed<Grid::Leaving, T>(loss.rest, splat(T(0)), film_table() + Grid::leaving,
                                            {crowded(eta_contrast(glass.eta)), w.bounce.roughness,
                                             inner_coordinate(w.sight.w.z, glass.critical)});
    more = select(w.dense, own, more);
  }
  const T& masked = w.bounce.reflection.x;
  Vec3<T> bare = mix(loss.typical, splat(T(1)), w.bounce.reflection.y / (1 - masked));
  const T share = FilmGrid::nearly_matched(glass.eta) *
                  ratio(masked - w.glass_entry.x, masked + w.glass_entry.x);
  return loss.blend(masked, w.glass_entry, more + (reflectance - bare) * share);
}

}  // namespace gltfmat::detail
