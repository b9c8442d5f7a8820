// The broad lobes of the physical model, after Kulla and Conty (2017). They take the place of
// Lambert, and return exactly the light that the microfacet lobes leave over.
//
// Each has the form left(v) left(l) / (π mean(left)), which is reciprocal and has albedo left(v).
#pragma once

#include "../diffuse.hpp"
#include "../microfacet.hpp"
#include "../reflectance.hpp"
#include "../tables/reflection.hpp"
#include "exact_curve.hpp"

namespace gltfmat::detail {

/// One step of the tables. Added to a mean loss, it keeps rounding from making a lobe gain light.
inline constexpr double min_mean_loss = 1.0 / table_one;

/// The share of a mirror's lost light that survives further bounces: F² E / (1 - F (1 - E)) for a
/// mean reflectance F. `once` is F E, where E is 1 - `mean_loss`.
template <class T>
GLTFMAT_INLINE Vec3<T> multiple_scattering_fresnel(const Vec3<T>& once, const T& mean_loss) {
  return once * once / ((1 - mean_loss) - once * mean_loss);
}

/// The light that one bounce on the microfacets leaves over.
template <class T>
struct Left {
  T masked;   ///< What a mirror loses to masking.
  T beneath;  ///< What the dielectric does not reflect, in one bounce or in many.
};

/// Left at any cosine, for one roughness and one dielectric.
template <class T>
struct ReflectionLoss {
  T roughness;
  T f0;  ///< The dielectric's Fresnel term, in its largest channel, runs from f0 to f90.
  T f90;
  Rows<T, ReflectionGrid> rows;
  Vec3<T> rebound;  ///< What the dielectric reflects of a mirror's loss.
  Left<T> mean;     ///< Weighted by the cosine.

  /// `mean_scale` multiplies the table's means.
  GLTFMAT_INLINE ReflectionLoss(const Ggx<T>& facets, const Fresnel<T, ExactCurve<T>>& fresnel,
                                const Vec2<T>& mean_scale = {T(1), T(1)})
      : roughness(only_where(facets.rough, sqrt(facets.alpha))),
        f0(max_value(fresnel.f0) * fresnel.specular),
        f90(fresnel.specular),
        rows(fresnel.eta, roughness),
        rebound(splat(T(0))),
        mean{T(0), T(0)} {
    Vec2<T> entry = rows.mean(reflection_table()) * mean_scale;
    Vec3<T> once = (fresnel.f0 * (1 - entry.x - entry.y) + entry.y) * fresnel.specular;
    rebound = multiple_scattering_fresnel(once, entry.x);
    mean = left_by(entry);
  }

  /// What the dielectric reflects in one bounce.
  [[nodiscard]] GLTFMAT_INLINE T once(const Left<T>& left, const T& share) const {
    return share * (1 - max_value(rebound) * left.masked) - left.beneath;
  }

  [[nodiscard]] GLTFMAT_INLINE Left<T> left_by(const Vec2<T>& entry) const {
    const T once = f0 * (1 - entry.x) + (f90 - f0) * entry.y;
    return {entry.x, maximum(1 - once - max_value(rebound) * entry.x, 0)};
  }

  [[nodiscard]] GLTFMAT_INLINE Vec2<T> entry_at(const T& cosine) const {
    return rows.at(reflection_table(), outer_coordinate(cosine));
  }
  [[nodiscard]] GLTFMAT_INLINE Left<T> at(const T& cosine) const {
    return left_by(entry_at(cosine));
  }

  /// What a metal of this colour reflects of a mirror's loss.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> metal_rebound(const Vec3<T>& base_color) const {
    // 1/21 is the cosine-weighted mean of Schlick's weight.
    return multiple_scattering_fresnel(
        mix(base_color, splat(T(1)), num<T>(1.0 / 21)) * (1 - mean.masked), mean.masked);
  }

  /// left / (π mean(left)): the factor of each lobe that depends on the viewer.
  [[nodiscard]] GLTFMAT_INLINE Left<T> density(const Left<T>& left) const {
    const T floor = num<T>(min_mean_loss);
    return {lambert(left.masked) / (mean.masked + floor),
            lambert(left.beneath) / maximum(mean.beneath, floor)};
  }
};

/// For an opaque base: multiple scattering between microfacets, and the diffuse lobe.
template <class T>
struct Compensation {
  Pigment<T> pigment;
  T opaque;  ///< The share of the material that is no metal.
  ReflectionLoss<T> loss;
  Vec3<T> rebound;

  GLTFMAT_INLINE Compensation(const Surface<T>& s, const Ggx<T>& facets,
                              const Fresnel<T, ExactCurve<T>>& fresnel, const T& share)
      : pigment(s),
        opaque(share),
        loss(facets, fresnel),
        rebound(loss.metal_rebound(s.base_color) * s.metallic + loss.rebound * share) {}

  struct View {
    Left<T> albedo;
    Left<T> density;
  };

  [[nodiscard]] GLTFMAT_INLINE View view(const Viewer<T>& viewer) const {
    Left<T> left = loss.at(viewer.v.z);
    left.beneath *= opaque;
    return {{left.masked, left.beneath}, loss.density(left)};
  }

  [[nodiscard]] GLTFMAT_INLINE Parts<T> add_to(const Vec3<T>& specular, const View& view,
                                               const Vec3<T>& l, const T& /*beneath*/) const {
    Left<T> left = loss.at(abs(l.z));
    return {pigment.towards(l, view.density.beneath * left.beneath),
            specular + rebound * only_where(l.z >= 0, view.density.masked * left.masked)};
  }

  [[nodiscard]] GLTFMAT_INLINE BroadAlbedo<T> weights(const View& view) const {
    const T masked = max_value(rebound) * view.albedo.masked;
    const T diffuse = pigment.largest(view.albedo.beneath).reflected;
    return {masked + diffuse,
            T(0),
            {diffuse, T(0)},
            view.albedo.masked,
            loss.once(view.albedo, opaque)};
  }

  [[nodiscard]] GLTFMAT_INLINE BaseAlbedo<T> albedo(const View& view, const T& /*beneath*/) const {
    return {pigment.colors(view.albedo.beneath), {rebound * view.albedo.masked, splat(T(0))}};
  }
};

}  // namespace gltfmat::detail
