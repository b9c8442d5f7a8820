// The energy compensation lobe of Kulla and Conty (2017). It gives back the light that the
// microfacets lose to masking, as loss(v) loss(l) / (pi mean(loss)). That is reciprocal, and has
// the albedo loss(v).
#pragma once

#include "../diffuse.hpp"
#include "reflection_loss.hpp"

namespace gltfmat::detail {

// The smoother a surface, the more of its loss lies in a thin band at the horizon. Both of these
// are for a smooth one, and are fitted to keep the heaviest sample weight below 12.

/// The share of the lobe's draws that crowd towards the horizon.
inline constexpr double grazing_share = 0.7;
/// How much more often than its albedo asks for the lobe is drawn.
inline constexpr double grazing_boost = 3;

template <class T>
struct KullaConty {
  Sides<Vec3<T>> albedo{splat(T(0)),
                        splat(T(0))};  ///< loss(v), in the colour that it comes back in.
  Sides<T> inverse_mean_loss{T(0), T(0)};
  Sides<T> probability{T(0), T(0)};  ///< Of drawing from each side, among all lobes of the base.
  T smoothness = T(0);               ///< (1 - roughness)^2.
  GLTFMAT_MEMBERS(KullaConty, albedo, inverse_mean_loss, probability, smoothness);

  /// For choosing between lobes.
  GLTFMAT_INLINE Sides<T> weights() const {
    return max_value(albedo) * (1 + square(smoothness) * num<T>(grazing_boost));
  }

  /// `loss` is that of the light's direction.
  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light, const T& loss) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light, loss);
    const T z = upper(light.l).z;
    const T grazing = smoothness * num<T>(grazing_share);
    return {splat(T(0)), albedo.towards(light, inverse_mean_loss.towards(light, lambert(loss))),
            probability.towards(light, lambert(mix(z, inverse_sqrt(z) * 0.25F, grazing)))};
  }

  /// The density is Lambert's, or for the grazing share 1 / (4 pi sqrt(cos(theta))). `start` is
  /// where u.choice begins to pick this lobe.
  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u, const T& start) const {
    const T grazing = smoothness * num<T>(grazing_share);
    const T low = square(ratio(1 - u.polar, grazing));
    const T lambertian = safe_sqrt(1 - ratio(u.polar, 1 - grazing));
    GLTFMAT_SHADER_NAMES(grazing, low, lambertian);
    return diffuse_sample(u.at_height(select(u.polar > 1 - grazing, minimum(low, 1), lambertian)),
                          probability.transmitted > 0 && u.choice >= start + probability.reflected);
  }
};

/// For the light that a mirror loses, which comes back in these colours.
template <class T>
GLTFMAT_INLINE KullaConty<T> mirror_compensation(const Sides<Vec3<T>>& color,
                                                 const Bounce<T>& from_viewer,
                                                 const ReflectionLoss<T>& loss,
                                                 const T& roughness) {
  const T inverse = 1 / (loss.mean.masked + num<T>(min_mean_loss));
  return {color * from_viewer.masked, {inverse, inverse}, {T(0), T(0)}, square(1 - roughness)};
}

/// The albedo of the `microfacets` is an estimate, from their Fresnel term at a few angles. That of
/// the `broad` lobes is exact, so the estimate is held to the light that they leave.
template <class T>
GLTFMAT_INLINE Sides<Vec3<T>> within_unit_albedo(const Sides<Vec3<T>>& microfacets,
                                                 const Sides<Vec3<T>>& broad) {
  GLTFMAT_SHADER_FUNCTION(within_unit_albedo, microfacets, broad);
  constexpr double most = 1.005;  // the tables' own error must not dim a mirror, which is exact
  return microfacets *
         clamped((num<T>(most) - broad.total()) / (microfacets.total() + num<T>(1e-9)), 0, 1);
}

}  // namespace gltfmat::detail
