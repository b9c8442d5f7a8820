// Guesses, from the isotropic tables, at what anisotropic microfacets lose.
//
// Squeeze space across the direction by α_b / α_t, and the microfacets are isotropic. As α_b goes
// to 0 they become grooves, on which only the angle in the plane across them counts, and light
// refracts by Bravais' larger index. Masking is therefore tabulated by the squeezed direction and
// that index. The Fresnel term is not: it depends on the true angle.
#pragma once

#include "../tables/entering.hpp"
#include "../tables/leaving.hpp"
#include "../tables/reflection.hpp"
#include "../tables/stretch_grid.hpp"

namespace gltfmat::detail {

/// The value is `entry` plus `scale` times the table at `place`.
template <class T, std::size_t Axes>
struct Guess {
  Vec2<T> entry;
  T scale;  ///< 0 without anisotropy.
  std::array<T, Axes> place;
};

/// One direction on anisotropic microfacets.
template <class T>
struct Squeezed {
  Vec3<T> w;  ///< With x along the rougher direction, and z > 0.
  T alpha_t;
  T squeeze;         ///< α_b / α_t.
  T length;          ///< Of the squeezed `w`.
  T cosine;          ///< Of the squeezed `w`.
  T seen_roughness;  ///< Of isotropic microfacets whose angles to `w` spread as widely.

  GLTFMAT_INLINE Squeezed(const Vec3<T>& aligned, const T& alpha, const T& alpha_ratio)
      : w(aligned.x, aligned.y, maximum(aligned.z, num<T>(1e-7))),
        alpha_t(alpha),
        squeeze(alpha_ratio),
        length(sqrt(square(w.x) + square(w.y * squeeze) + square(w.z))),
        cosine(w.z / length),
        seen_roughness(sqrt(alpha_t * sqrt(square(w.x) + square(w.y * squeeze) +
                                           square(w.z * (1 + squeeze) * 0.5F)))) {}

  /// From 0 along the rougher direction to 1 across it, where `weight` scales the second.
  [[nodiscard]] GLTFMAT_INLINE T azimuth(const T& weight) const {
    const T across = square(w.y) * weight;
    return across / (square(w.x) + across + num<T>(1e-9));
  }

  /// Guess::scale. A correction fades with the loss, whose mean normalises a lobe.
  [[nodiscard]] GLTFMAT_INLINE T scale(const T& loss) const {
    return (1 - squeeze) * loss / (loss + num<T>(0.05));
  }
};

/// What isotropic microfacets that are perfect mirrors lose to masking.
template <class T>
GLTFMAT_INLINE T mirror_loss(const T& roughness, const T& cosine) {
  using Grid = ReflectionGrid;
  return lookup(reflection_table(),  // any IOR serves
                place<Grid::roughnesses, Grid::row>(Grid::roughness_coordinate(roughness)),
                place<Grid::cosines, 1>(outer_coordinate(cosine)))
      .x;
}

/// x: what a mirror loses.
template <class T>
GLTFMAT_INLINE Guess<T, 4> guess_mirror(const Squeezed<T>& d) {
  const T roughness = sqrt(d.alpha_t);
  const T x = outer_coordinate(d.cosine);
  const T masked = mirror_loss(roughness, d.cosine);
  return {{masked, T(0)}, d.scale(masked), {roughness, d.squeeze, d.azimuth(square(d.squeeze)), x}};
}

/// x: the albedo of ExactCurve. y: what the Fresnel term adds to guess_entering()'s y.
template <class T>
GLTFMAT_INLINE Guess<T, 5> guess_rise(const Squeezed<T>& d, const T& eta, const T& masked) {
  Vec2<T> seen = Rows<T, ReflectionGrid>(eta, d.seen_roughness)
                     .at(reflection_table(), outer_coordinate(d.w.z));
  // How much masking there is from this azimuth, between the least and the most.
  const auto height = [&](const T& slope2) GLTFMAT_INLINE_LAMBDA {
    return sqrt(sqrt(sqrt(square(d.w.z) + square(d.alpha_t) * slope2)));
  };
  const T sine2 = square(d.w.x) + square(d.w.y);
  const T least = height(sine2 * square(d.squeeze));
  const T azimuth = (height(square(d.w.x) + square(d.w.y * d.squeeze)) - least) /
                    (height(sine2) - least + num<T>(2e-3));
  return {{seen.y * (1 - masked) / (1 - seen.x), T(0)},
          1 - d.squeeze,
          {crowded(eta_contrast(eta)), sqrt(d.alpha_t), sqrt(d.squeeze), azimuth,
           outer_coordinate(d.w.z)}};
}

/// An entry as in entering_table. `reflection` is that of reflection_table, for these microfacets.
template <class T>
GLTFMAT_INLINE Guess<T, 5> guess_entering(const Squeezed<T>& d, const T& eta,
                                          const Vec2<T>& reflection) {
  using Table = Rows<T, EnteringGrid>;
  const T bravais = sqrt(1 + (eta - 1) * (eta + 1) / square(d.length));
  const T roughness = sqrt(d.alpha_t);
  const T x = outer_coordinate(d.cosine);
  const T lost = Table(bravais, roughness).at(entering_table(), x).x;
  // The mean of ExactCurve over the light that is transmitted and gets away. Slopes across the
  // plane of `w` turn microfacets away from it; by how much is a fit.
  const T along2 = square(d.w.x) + square(d.w.y * d.squeeze);
  const T across2 = square(d.w.y) + square(d.w.x * d.squeeze);
  const T turned = d.alpha_t * (sqrt(across2) - sqrt(along2));
  const T cosine = outer_coordinate(minimum(d.w.z * (1 - turned * num<T>(0.55)), 1));
  Vec2<T> seen = Table(eta, d.seen_roughness).at(entering_table(), cosine);
  const T reflected =
      Rows<T, ReflectionGrid>(eta, d.seen_roughness).at(reflection_table(), cosine).y;
  const T rise = (seen.y - seen.x + reflected) / maximum(1 - seen.x, num<T>(1e-3));
  return {{lost, lost + (1 - lost) * rise - reflection.y},
          d.scale(maximum(lost, reflection.x)),
          {crowded(safe_sqrt((bravais - 1) / (bravais + 1))), roughness, d.squeeze,
           d.azimuth(square(d.squeeze)), x}};
}

/// The same for leaving_table. The squeezed critical cosine passes 1 where grooves would trap all
/// light; the slopes along them let some out, and move that place.
template <class T>
GLTFMAT_INLINE Guess<T, 5> guess_leaving(const Squeezed<T>& d, const T& eta,
                                         const Vec2<T>& reflection) {
  using Table = Rows<T, LeavingGrid>;
  CriticalAngle<T> own(eta);
  const T along = square(d.w.y) * d.alpha_t * d.squeeze * (1 - d.squeeze);
  const T critical = own.cosine / (d.length + along * num<T>(0.4));
  const T bravais =
      inverse_sqrt(maximum(1 - square(critical), num<T>(1 / square(max_physical_eta))));
  const T roughness = sqrt(d.alpha_t);
  const T x = inner_coordinate(d.cosine, CriticalAngle<T>(bravais));
  const T lost = Table(bravais, roughness).at(leaving_table(), x).x;
  Vec2<T> seen = Table(eta, d.seen_roughness).at(leaving_table(), inner_coordinate(d.w.z, own));

  const T open = minimum(critical, 1);
  const T before = mix(crowded(open), 1 - sqrt(1 - open), num<T>(0.6));
  const T beyond = 1 - 1 / maximum(critical, 1);
  return {{lost, lost + seen.y - seen.x},
          d.scale(maximum(lost, reflection.x)),
          {(before * 9 + beyond * 4) * num<T>(1.0 / 13), roughness * 1.25F - 0.25F, d.squeeze,
           d.azimuth(d.squeeze), x}};
}

}  // namespace gltfmat::detail
