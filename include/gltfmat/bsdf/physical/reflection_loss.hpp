// What one reflection off the microfacets leaves over, from the table of Kulla and Conty (2017).
#pragma once

#include "../tables/reflection.hpp"

namespace gltfmat::detail {

/// One step of the tables. Added to a mean loss, it keeps rounding from making a lobe gain light.
inline constexpr double min_mean_loss = 1.0 / table_one;

/// One reflection of the light from one direction, or its cosine-weighted mean.
template <class T>
struct Bounce {
  T masked;  ///< What a mirror loses to masking: 1 - E.
  T rise;    ///< The albedo with ExactCurve::rise() as the Fresnel term.
  GLTFMAT_MEMBERS(Bounce, masked, rise);
};

/// What microfacets that are mirrors lose to masking.
template <class T>
GLTFMAT_INLINE T mirror_loss(const T& roughness, const T& cosine) {
  GLTFMAT_SHADER_FUNCTION(mirror_loss, roughness, cosine);
  using Grid = ReflectionGrid;
  return lookup(reflection_table(),  // any IOR serves
                place<Grid::roughnesses, Grid::row>(Grid::roughness_coordinate(roughness)),
                place<Grid::cosines, 1>(outer_coordinate(cosine)))
      .x;
}

/// The share of the masked light that survives further bounces: F^2 E / (1 - F (1 - E)) for a mean
/// reflectance F. `once` is F E, where E is 1 - `mean_loss`.
template <class T>
GLTFMAT_INLINE Vec3<T> multiple_scattering_fresnel(const Vec3<T>& once, const T& mean_loss) {
  GLTFMAT_SHADER_FUNCTION(multiple_scattering_fresnel, once, mean_loss);
  return once * once / ((1 - mean_loss) - once * mean_loss);
}

/// For one roughness and one dielectric.
template <class T>
struct ReflectionLoss {
  T f0;  ///< The dielectric's Fresnel term, in its largest channel, runs from f0 to f90.
  T f90;
  Rows<T, ReflectionGrid> rows;
  Bounce<T> mean{T(0), T(0)};
  Vec3<T> dielectric_multiple = splat(T(0));  ///< What the dielectric reflects of the masked light.
  GLTFMAT_MEMBERS(ReflectionLoss, f0, f90, rows, mean, dielectric_multiple);

  /// `eta` is that of the ExactCurve. `mean_scale` multiplies the table's means.
  GLTFMAT_INLINE ReflectionLoss(const T& roughness, const T& eta, const Vec3<T>& dielectric_f0,
                                const T& dielectric_f90, const Vec2<T>& mean_scale)
      : f0(max_value(dielectric_f0)), f90(dielectric_f90), rows(eta, roughness) {
    Vec2<T> entry = rows.mean(reflection_table());
    mean = {entry.x * mean_scale.x, entry.y * mean_scale.y};
    dielectric_multiple = multiple_scattering_fresnel(
        dielectric_f0 * (1 - mean.masked - mean.rise) + f90 * mean.rise, mean.masked);
  }

  /// For isotropic microfacets.
  GLTFMAT_INLINE Bounce<T> at(const T& cosine) const {
    GLTFMAT_SHADER_METHOD(at, *this, cosine);
    Vec2<T> entry = rows.at(reflection_table(), outer_coordinate(cosine));
    return {entry.x, entry.y};
  }

  /// What the dielectric reflects in one bounce.
  GLTFMAT_INLINE T reflected_once(const Bounce<T>& bounce) const {
    return f0 * (1 - bounce.masked) + (f90 - f0) * bounce.rise;
  }

  /// What it does not reflect, in one bounce or in many.
  GLTFMAT_INLINE T passed(const Bounce<T>& bounce) const {
    GLTFMAT_SHADER_METHOD(passed, *this, bounce);
    return maximum(1 - reflected_once(bounce) - max_value(dielectric_multiple) * bounce.masked, 0);
  }

  /// What a metal of this colour reflects of the masked light.
  GLTFMAT_INLINE Vec3<T> metal_multiple(const Vec3<T>& base_color) const {
    GLTFMAT_SHADER_METHOD(metal_multiple, *this, base_color);
    // 1/21 is the cosine-weighted mean of Schlick's weight.
    return multiple_scattering_fresnel(
        mix(base_color, splat(T(1)), num<T>(1.0 / 21)) * (1 - mean.masked), mean.masked);
  }
};

}  // namespace gltfmat::detail
