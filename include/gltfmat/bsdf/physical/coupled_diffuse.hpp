// The coupled diffuse lobe of Kelemen and Szirmay-Kalos (2001). It scatters just the light that the
// dielectric passes, as passed(v) passed(l) / (pi mean(passed)). That is reciprocal, and has the
// albedo passed(v).
#pragma once

#include "../diffuse.hpp"
#include "reflection_loss.hpp"

namespace gltfmat::detail {

// CoupledDiffuse::falloff, fitted for the least variance on white plastic.

/// For each unit by which the dielectric's mean reflectance exceeds its F0.
inline constexpr double falloff_by_fresnel = 1.5;
/// Under a white sheen of full roughness, which also takes most from a low light.
inline constexpr double falloff_by_sheen = 0.3;

template <class T>
struct CoupledDiffuse {
  Sides<Vec3<T>> albedo{splat(T(0)), splat(T(0))};  ///< passed(v), in the pigment's colours.
  Vec3<T> inverse_mean_passed = splat(T(0));
  Sides<T> probability{T(0), T(0)};  ///< Of drawing from each side, among all lobes of the base.
  /// Less light passes near the horizon. So cos(theta) is drawn as Lambert's lobe draws
  /// warp(cos(theta)), which thins the draws below about this cosine, to a quarter at the most.
  T falloff = T(0);
  GLTFMAT_MEMBERS(CoupledDiffuse, albedo, inverse_mean_passed, probability, falloff);

  CoupledDiffuse() = default;

  /// `f0` is what the dielectric reflects head-on.
  GLTFMAT_INLINE CoupledDiffuse(const Sides<Vec3<T>>& color, const Vec3<T>& passed,
                                const Vec3<T>& mean_passed, const T& f0)
      : albedo(color * passed),
        inverse_mean_passed(T(1) / clamped(mean_passed, min_mean_loss, 1)),
        falloff(maximum(1 - f0 - mean_value(mean_passed), 0) * num<T>(falloff_by_fresnel)) {}

  /// For choosing between lobes.
  GLTFMAT_INLINE Sides<T> weights() const { return max_value(albedo); }

  GLTFMAT_INLINE T warp(const T& z) const {
    GLTFMAT_SHADER_METHOD(warp, *this, z);
    return z * (z + falloff) / (z + 2 * falloff);
  }

  /// `passed` is that of the light's direction.
  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light, const Vec3<T>& passed) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light, passed);
    const T z = upper(light.l).z;
    const T slope = 1 - 2 * square(falloff / (z + 2 * falloff));  // of warp()
    const T density = warp(z) * slope / square(warp(T(1)));
    return {albedo.towards(light, num<T>(1 / pi)) * passed * inverse_mean_passed, splat(T(0)),
            probability.towards(light, lambert(density))};
  }

  /// u.choice is below the sum of its probabilities.
  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    const T y = safe_sqrt(1 - u.polar) * warp(T(1));
    const T z = (y - falloff + sqrt(square(y - falloff) + 8 * falloff * y)) * 0.5F;
    GLTFMAT_SHADER_NAMES(y, z);
    return diffuse_sample(u.at_height(clamped(z, 0, 1)),
                          probability.transmitted > 0 && u.choice >= probability.reflected);
  }
};

}  // namespace gltfmat::detail
