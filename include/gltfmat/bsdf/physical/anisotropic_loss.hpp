// What anisotropic microfacets lose: an estimate from the isotropic tables, and a fitted
// correction.
//
// Scale space along y by alpha_b / alpha_t, and the microfacets are isotropic. As alpha_b goes to 0
// they become grooves, on which only the angle in the plane across them counts, and light refracts
// by Bravais' larger index. Masking is therefore looked up by the scaled direction and that index.
// The Fresnel term is not: it depends on the true angle.
#pragma once

#include "../layers/anisotropy.hpp"
#include "../tables/entering.hpp"
#include "../tables/leaving.hpp"
#include "../tables/stretch.hpp"
#include "exact_curve.hpp"
#include "reflection_loss.hpp"

namespace gltfmat::detail {

/// A table's entry is `entry`, plus `scale` times the correction at `place` in a `Grid`.
template <class T, class Grid>
struct Estimate {
  Vec2<T> entry;
  T scale;
  std::array<T, Grid::axes> place;

  GLTFMAT_INLINE Vec2<T> corrected(int table) const {
    return entry + Grid::signed_at(stretch_table() + table, StretchGrid::range, place) * scale;
  }
};

/// A direction above anisotropic microfacets, and the estimates for it.
template <class T>
struct ScaledDirection {
  Vec3<T> w;
  T alpha_t;
  T aspect;            ///< alpha_b / alpha_t.
  T scaled_length;     ///< Of the scaled `w`.
  T cosine;            ///< Of the scaled `w`.
  T spread_roughness;  ///< Of isotropic microfacets whose angles to `w` spread as widely.
  GLTFMAT_MEMBERS(ScaledDirection, w, alpha_t, aspect, scaled_length, cosine, spread_roughness);

  GLTFMAT_INLINE ScaledDirection(const AnisotropicGgx<T>& ggx, const Vec3<T>& direction)
      : w(direction),
        alpha_t(ggx.alpha_t),
        aspect(ggx.alpha_b / ggx.alpha_t),
        scaled_length(sqrt(square(w.x) + square(w.y * aspect) + square(w.z))),
        cosine(w.z / scaled_length),
        spread_roughness(sqrt(alpha_t * sqrt(square(w.x) + square(w.y * aspect) +
                                             square(w.z * (1 + aspect) * 0.5F)))) {}

  /// From 0 along x to 1 along y, which counts `weight` times.
  GLTFMAT_INLINE T azimuth(const T& weight) const {
    const T across = square(w.y) * weight;
    return across / (square(w.x) + across + num<T>(1e-9));
  }

  /// Estimate::scale. A correction fades with the loss, whose mean normalises a lobe.
  GLTFMAT_INLINE T scale(const T& loss) const {
    return (1 - aspect) * loss / (loss + num<T>(0.05));
  }

  /// x is Bounce::masked.
  GLTFMAT_INLINE Estimate<T, StretchGrid::Mirror> mirror() const {
    const T masked = mirror_loss(sqrt(alpha_t), cosine);
    return {{masked, T(0)},
            scale(masked),
            {sqrt(alpha_t), aspect, azimuth(square(aspect)), outer_coordinate(cosine)}};
  }

  /// x is Bounce::rise.
  GLTFMAT_INLINE Estimate<T, StretchGrid::Rise> rise(const T& eta, const T& masked) const {
    Vec2<T> like = Rows<T, ReflectionGrid>(eta, spread_roughness)
                       .at(reflection_table(), outer_coordinate(w.z));
    // How much masking there is from this azimuth, between the least and the most.
    const T sine2 = square(w.x) + square(w.y);
    const T least = steepness(sine2 * square(aspect));
    const T between = (steepness(square(w.x) + square(w.y * aspect)) - least) /
                      (steepness(sine2) - least + num<T>(2e-3));
    GLTFMAT_SHADER_NAMES(like, sine2, least, between);
    return {
        {like.y * (1 - masked) / (1 - like.x), T(0)},
        1 - aspect,
        {crowded(eta_contrast(eta)), sqrt(alpha_t), sqrt(aspect), between, outer_coordinate(w.z)}};
  }
  GLTFMAT_INLINE T steepness(const T& slope2) const {
    return sqrt(sqrt(sqrt(square(w.z) + square(alpha_t) * slope2)));
  }

  /// The roughness and the cosine at which isotropic microfacets meet light at about the same
  /// angles.
  GLTFMAT_INLINE Estimate<T, StretchGrid::Angles> angles() const {
    return {{spread_roughness, w.z},
            1 - aspect,
            {sqrt(alpha_t), sqrt(aspect), safe_sqrt(1 - azimuth(T(1))), outer_coordinate(w.z)}};
  }

  /// An entry as in entering_table.
  GLTFMAT_INLINE Estimate<T, StretchGrid::Entering> entering(const T& eta,
                                                             const Bounce<T>& bounce) const {
    const T bravais = sqrt(1 + (eta - 1) * (eta + 1) / square(scaled_length));
    const T x = outer_coordinate(cosine);
    const T lost = Rows<T, EnteringGrid>(bravais, sqrt(alpha_t)).at(entering_table(), x).x;
    Vec2<T> like =
        Rows<T, EnteringGrid>(eta, spread_roughness).at(entering_table(), outer_coordinate(w.z));
    // On grooves, the Fresnel term turns about its mean share from refraction's loss to
    // reflection's.
    const T turned = (bounce.masked - lost) * bounce.rise / maximum(1 - bounce.masked, num<T>(0.1));
    GLTFMAT_SHADER_NAMES(bravais, x, lost, like, turned);
    return {{lost, lost + mix(turned, like.y - like.x, sqrt(aspect))},
            scale(maximum(lost, bounce.masked)),
            {crowded(safe_sqrt((bravais - 1) / (bravais + 1))), sqrt(alpha_t), aspect,
             azimuth(square(aspect)), x}};
  }

  /// The same for leaving_table. The scaled critical cosine passes 1 where grooves would trap all
  /// light; the slopes along them let some out, and move that place.
  GLTFMAT_INLINE Estimate<T, StretchGrid::Leaving> leaving(const T& eta,
                                                           const Bounce<T>& bounce) const {
    using Table = Rows<T, LeavingGrid>;
    CriticalAngle<T> own(eta);
    const T slopes = square(w.y) * alpha_t * aspect * (1 - aspect);
    const T critical = own.cosine / (scaled_length + slopes * num<T>(0.4));
    const T bravais =
        inverse_sqrt(maximum(1 - square(critical), num<T>(1 / square(max_physical_eta))));
    const T x = inner_coordinate(cosine, CriticalAngle<T>(bravais));
    const T lost = Table(bravais, sqrt(alpha_t)).at(leaving_table(), x).x;
    Vec2<T> like = Table(eta, spread_roughness).at(leaving_table(), inner_coordinate(w.z, own));

    // The first axis has 9 steps for a critical cosine up to 1, and 4 beyond.
    const T open = minimum(critical, 1);
    const T before = mix(crowded(open), 1 - sqrt(1 - open), num<T>(0.6));
    const T beyond = 1 - 1 / maximum(critical, 1);
    GLTFMAT_SHADER_NAMES(own, slopes, critical, bravais, x, lost, like, open, before, beyond);
    return {{lost, lost + like.y - like.x},
            scale(maximum(lost, bounce.masked)),
            {(before * 9 + beyond * 4) * num<T>(1.0 / 13), sqrt(alpha_t) * 1.25F - 0.25F, aspect,
             azimuth(aspect), x}};
  }
};

/// `eta` is that of the ExactCurve. Only a dielectric needs Bounce::rise.
template <class T>
GLTFMAT_OUT_OF_LINE Bounce<T> anisotropic_bounce(const AnisotropicGgx<T>& ggx, const T& eta,
                                                 const Vec3<T>& w, const Mask<T>& has_dielectric) {
  GLTFMAT_SHADER_FUNCTION(anisotropic_bounce, ggx, eta, w, has_dielectric);
  auto d = make<ScaledDirection<T>, T>(ggx, w);
  Bounce<T> bounce{clamped(d.mirror().corrected(StretchGrid::mirror).x, 0, 1), T(0)};
  if (any(has_dielectric))
    bounce.rise = maximum(d.rise(eta, bounce.masked).corrected(StretchGrid::rise).x, 0);
  return bounce;
}

/// The entry of leaving_table for a `dense` direction, and of entering_table for any other.
template <class T>
GLTFMAT_OUT_OF_LINE Vec2<T> anisotropic_glass_entry(const AnisotropicGgx<T>& ggx, const T& eta,
                                                    const Vec3<T>& w, const Mask<T>& dense,
                                                    const Bounce<T>& bounce) {
  GLTFMAT_SHADER_FUNCTION(anisotropic_glass_entry, ggx, eta, w, dense, bounce);
  auto d = make<ScaledDirection<T>, T>(ggx, w);
  Vec2<T> entry(T(0), T(0));
  if (!all(dense)) entry = d.entering(eta, bounce).corrected(StretchGrid::entering);
  if (any(dense))
    entry = select(dense, d.leaving(eta, bounce).corrected(StretchGrid::leaving), entry);
  return {clamped(entry.x, 0, 1), clamped(entry.y, 0, 1)};
}

/// The roughness and the cosine at which to read a table for isotropic microfacets, for a Fresnel
/// term.
template <class T>
GLTFMAT_OUT_OF_LINE Vec2<T> isotropic_angles(const AnisotropicGgx<T>& ggx, const Vec3<T>& w) {
  GLTFMAT_SHADER_FUNCTION(isotropic_angles, ggx, w);
  Vec2<T> like(ggx.roughness(), w.z);
  if (any(ggx.is_anisotropic())) {
    Vec2<T> own = make<ScaledDirection<T>, T>(ggx, w).angles().corrected(StretchGrid::angles);
    like = select(ggx.is_anisotropic(), {clamped(own.x, 0, 1), clamped(own.y, 0, 1)}, like);
  }
  return like;
}

/// The factors for an isotropic table's means at alpha_t.
template <class T>
GLTFMAT_INLINE Vec2<T> anisotropic_mean_scale(const AnisotropicGgx<T>& ggx, const T& eta,
                                              int table) {
  Vec2<T> scale(T(1), T(1));
  if (any(ggx.is_anisotropic())) {
    Vec2<T> more = StretchGrid::Mean::signed_at<T>(
        stretch_table() + table, StretchGrid::range,
        {crowded(eta_contrast(eta)), sqrt(ggx.alpha_t), sqrt(ggx.alpha_b / ggx.alpha_t)});
    scale = select(ggx.is_anisotropic(), more + T(1), scale);
  }
  return scale;
}

}  // namespace gltfmat::detail
