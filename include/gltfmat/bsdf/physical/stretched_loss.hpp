// What anisotropic microfacets lose: the entries that the isotropic tables give, for any azimuth.
#pragma once

#include "../layers/anisotropy.hpp"
#include "../tables/stretch.hpp"
#include "stretched_guess.hpp"

namespace gltfmat::detail {

/// One bounce on the microfacets, from one direction.
template <class T>
struct Bounce {
  Vec2<T> reflection;  ///< As in reflection_table.
  T roughness;         ///< Squeezed::seen_roughness.
  T extra_entering;    ///< The y of guess_rise().
};

template <class T>
struct StretchedLoss {
  Stretch<T> stretch;
  T squeeze;  ///< α_b / α_t.
  T eta;      ///< The higher IOR over the lower.
  Mask<T> has_dielectric;

  /// A lane of a pack that is not rough gets no loss.
  GLTFMAT_INLINE StretchedLoss(const AnisotropicGgx<T>& facets, const T& relative_ior,
                               const Surface<T>& s)
      : stretch{only_where(facets.rough, facets.stretch->alpha_t), facets.stretch->direction},
        squeeze(select(facets.stretch->alpha_t > facets.alpha,
                       facets.alpha / facets.stretch->alpha_t, T(1))),
        eta(relative_ior),
        has_dielectric(s.metallic < 1) {}

  [[nodiscard]] GLTFMAT_INLINE Squeezed<T> squeezed(const Vec3<T>& w) const {
    return make(Identity<Squeezed<T>>(), stretch.aligned(w), stretch.alpha_t, squeeze);
  }

  /// The factors for the isotropic means at α_t, by plane of StretchGrid::Means.
  [[nodiscard]] GLTFMAT_INLINE Vec2<T> mean_scale(int plane) const {
    Vec2<T> more = StretchGrid::Means::signed_at<T>(
        stretch_table() + StretchGrid::means, StretchGrid::range,
        {crowded(eta_contrast(eta)), sqrt(stretch.alpha_t), sqrt(squeeze)}, plane);
    return {1 + only_where(squeeze < 1, more.x), 1 + only_where(squeeze < 1, more.y)};
  }
};

template <class Grid, class T>
GLTFMAT_INLINE Vec2<T> corrected(int table, const Guess<T, Grid::axes>& guess) {
  return guess.entry +
         Grid::signed_at(stretch_table() + table, StretchGrid::range, guess.place) * guess.scale;
}

template <class T>
GLTFMAT_INLINE Bounce<T> stretched_bounce(const StretchedLoss<T>& loss, const Vec3<T>& w) {
  using Grid = StretchGrid;
  Squeezed<T> d = loss.squeezed(w);
  const T masked = clamped(corrected<Grid::Mirror>(Grid::mirror, guess_mirror(d)).x, 0, 1);
  Bounce<T> bounce{{masked, T(0)}, d.seen_roughness, T(0)};
  if (any(loss.has_dielectric)) {
    Vec2<T> rise = corrected<Grid::Rise>(Grid::rise, guess_rise(d, loss.eta, masked));
    bounce = {{masked, maximum(rise.x, 0)}, d.seen_roughness, rise.y};
  }
  return bounce;
}

/// The entry for a direction on the side of the higher IOR (`dense`) or the lower.
template <class T>
GLTFMAT_INLINE Vec2<T> stretched_glass(const StretchedLoss<T>& loss, const Vec3<T>& w,
                                       const Mask<T>& dense, const Bounce<T>& bounce) {
  using Grid = StretchGrid;
  Squeezed<T> d = loss.squeezed(w);
  Vec2<T> entry(T(0), T(0));
  if (!all(dense)) {
    entry =
        corrected<Grid::Entering>(Grid::entering, guess_entering(d, loss.eta, bounce.reflection));
    entry.y += bounce.extra_entering;
  }
  if (any(dense)) {
    Vec2<T> own =
        corrected<Grid::Leaving>(Grid::leaving, guess_leaving(d, loss.eta, bounce.reflection));
    entry = {select(dense, own.x, entry.x), select(dense, own.y, entry.y)};
  }
  return {clamped(entry.x, 0, 1), clamped(entry.y, 0, 1)};
}

}  // namespace gltfmat::detail
