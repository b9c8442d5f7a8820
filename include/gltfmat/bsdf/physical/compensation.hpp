// The broad lobes of the physical model, after Kulla and Conty (2017). They take the place of
// Lambert, and return exactly the light that the microfacet lobes leave over.
//
// Each has the form left(v) left(l) / (π mean(left)), which is reciprocal and has albedo left(v).
#pragma once

#include "../reflectance.hpp"
#include "../tables/reflection.hpp"
#include "exact_curve.hpp"
#include "glass_loss.hpp"

namespace gltfmat::detail {

/// The share of a mirror's lost light that survives further bounces, each of reflectance `f`.
template <class T>
GLTFMAT_INLINE Vec3<T> multiple_scattering_fresnel(const Vec3<T>& f, const T& mean_loss) {
  return f * f * (1 - mean_loss) / (T(1) - f * mean_loss);
}

template <class T, class Colors, bool Glass>
struct Compensation {
  static constexpr bool transmits = Glass;
  static constexpr bool in_base_color = false;
  static constexpr bool grazes = true;  ///< A nearly smooth surface loses light only there.
  using Grid = ReflectionGrid;

  Colors pigment;
  Vec3<T> base_color;
  Mask<T> volume;
  // Shares of the material.
  T opaque;
  T glass;
  T restored = T(1);  ///< How much of the loss to masking is given back.

  GlassLoss<T> boundary;
  decltype(Grid::eta(T())) eta_place;
  decltype(Grid::roughness(T())) roughness_place;

  T mean_loss;             ///< Of a mirror.
  Vec3<T> rebound;         ///< What the dielectric reflects of a mirror's loss.
  Vec3<T> mirror_rebound;  ///< What the material, less volume glass, reflects of it.
  T mean_beneath;

  /// `share` is the part of the material that is neither metal nor transmits. These lobes account
  /// for the part `bare` of the dielectric.
  template <class Facets>
  GLTFMAT_INLINE Compensation(const Surface<T>& s, const Facets& facets,
                              const Fresnel<T, ExactCurve<T>>& fresnel, const T& share,
                              const T& bare = T(1))
      : pigment(s),
        base_color(copied(s.base_color)),
        volume(s.bounds_volume),
        opaque(share * bare),
        glass(Glass ? (1 - s.metallic) * s.transmission * bare : T(0)),
        boundary{fresnel.eta, select(facets.rough, sqrt(facets.alpha), T(0)),
                 max_value(fresnel.f0) * fresnel.specular, fresnel.specular},
        eta_place(Grid::eta(boundary.eta)),
        roughness_place(Grid::roughness(boundary.roughness)) {
    Vec2<T> mean = lookup(reflection_table.data() + Grid::cosines, eta_place, roughness_place);
    mean_loss = mean.x;
    Vec3<T> mean_fresnel = mix(fresnel.f0, splat(T(1)), mean.y / (1 - mean.x)) * fresnel.specular;
    rebound = multiple_scattering_fresnel(mean_fresnel, mean_loss);
    // 1/21 is the cosine-weighted mean of Schlick's weight.
    Vec3<T> metal =
        multiple_scattering_fresnel(mix(base_color, splat(T(1)), num<T>(1.0 / 21)), mean_loss);
    mirror_rebound =
        metal * s.metallic + rebound * (Glass ? opaque + select(volume, T(0), glass) : opaque);
    mean_beneath = beneath(mean);
  }

  [[nodiscard]] GLTFMAT_INLINE Vec2<T> entry(const T& cosine) const {
    return lookup(reflection_table.data(), eta_place, roughness_place,
                  Grid::cosine(outer_coordinate(cosine)));
  }

  /// What the dielectric does not reflect, in one bounce or in many.
  [[nodiscard]] GLTFMAT_INLINE T beneath(const Vec2<T>& e) const {
    const T once = boundary.f0 * (1 - e.x) + (boundary.f90 - boundary.f0) * e.y;
    return maximum(1 - once - max_value(rebound) * e.x, 0);
  }

  [[nodiscard]] GLTFMAT_INLINE T passing() const { return maximum(1 - max_value(rebound), 0); }

  /// The colours in which glass gives back its loss.
  [[nodiscard]] GLTFMAT_INLINE Sides<Vec3<T>> glass_colors() const {
    return {rebound + base_color * passing(), base_color};
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> evaluate(const View<T>& view, const Vec3<T>& l,
                                                const T& /*beneath*/) const {
    const Mask<T> crossed = l.z < 0;
    Vec2<T> at_v = entry(view.v.z);
    Vec2<T> at_l = entry(abs(l.z));
    const T floor = num<T>(1e-6);
    const T mirror = restored * at_v.x * at_l.x / maximum(mean_loss, floor);
    const T scattered = opaque * beneath(at_v) * beneath(at_l) / maximum(mean_beneath, floor);

    Sides<Vec3<T>> colors = pigment.colors();
    Vec3<T> f = mirror_rebound * mirror + colors.reflected * scattered;
    if (!Glass) return f * select(crossed, T(0), num<T>(1 / pi));
    if (any(crossed)) {
      const T thin = select(volume, T(0), glass) * passing() * mirror;
      f = select(crossed, base_color * thin + colors.transmitted * scattered, f);
    }
    if (any(volume && glass > 0)) f += boundary_lobe(view, l, at_v.x, at_l.x);
    return f * num<T>(1 / pi);
  }

  [[nodiscard]] GLTFMAT_INLINE BroadAlbedo<T> albedo(const View<T>& view) const {
    Vec2<T> at_v = entry(view.v.z);
    Sides<Vec3<T>> colors = pigment.colors();
    const T scattered = opaque * beneath(at_v);
    const T mirror = restored * at_v.x;
    const T thin = select(volume, T(0), glass) * passing() * mirror;
    Sides<T> sum{max_value(mirror_rebound) * mirror, max_value(base_color) * thin};
    if (Glass && any(volume && glass > 0)) {
      Sides<T> more = boundary_albedo(view, at_v.x);
      sum = {sum.reflected + more.reflected, sum.transmitted + more.transmitted};
    }
    return {sum.reflected + max_value(colors.reflected) * scattered,
            sum.transmitted + max_value(colors.transmitted) * scattered,
            (sum.reflected + sum.transmitted) * (1 - square(boundary.roughness))};
  }

 private:
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> boundary_lobe(const View<T>& view, const Vec3<T>& l,
                                                     const T& mirror_v, const T& mirror_l) const {
    const Mask<T> crossed = l.z < 0;
    const Mask<T> dense = view.eta < 1;
    const Mask<T> dense_l = (crossed && view.eta > 1) || (invert(crossed) && dense);
    Sides<T> density = boundary.exchange(dense, mean_loss, passing()).density;
    const T loss = select(volume, glass, T(0)) * restored * boundary.at(view.v.z, dense, mirror_v) *
                   boundary.at(abs(l.z), dense_l, mirror_l);
    Sides<Vec3<T>> colors = glass_colors();
    return loss * select(crossed, colors.transmitted * density.transmitted,
                         colors.reflected * density.reflected);
  }

  [[nodiscard]] GLTFMAT_INLINE Sides<T> boundary_albedo(const View<T>& view,
                                                        const T& mirror_v) const {
    const Mask<T> dense = view.eta < 1;
    Sides<T> share = boundary.exchange(dense, mean_loss, passing()).share;
    const T loss = select(volume, glass, T(0)) * restored * boundary.at(view.v.z, dense, mirror_v);
    Sides<Vec3<T>> colors = glass_colors();
    return {loss * share.reflected * max_value(colors.reflected),
            loss * share.transmitted * max_value(colors.transmitted)};
  }
};

}  // namespace gltfmat::detail
