// The diffuse lobe: Appendix B's diffuse_brdf, and KHR_materials_diffuse_transmission's BTDF.
#pragma once

#include "layers/diffuse_transmission.hpp"
#include "sampling.hpp"

namespace gltfmat::detail {

/// Lambert's f, for a surface that scatters this much.
template <class T>
GLTFMAT_INLINE constexpr T lambert(const T& amount) {
  GLTFMAT_SHADER_FUNCTION(lambert, amount);
  return amount * num<T>(1 / pi);
}

/// With the density cos(theta) / pi.
template <class T>
GLTFMAT_INLINE LobeSample<T> sample_lambert(const RandomNumbers<T>& u, const Mask<T>& transmitted) {
  const T radius = sqrt(u.polar);
  return diffuse_sample<T>({u.azimuth.x * radius, u.azimuth.y * radius, safe_sqrt(1 - u.polar)},
                           transmitted);
}

template <class T>
struct Diffuse {
  Sides<Vec3<T>> color;  ///< Times the share of the material that is neither metal nor glass.
  Sides<T> probability{T(0), T(0)};  ///< Of drawing from each side, among all lobes of the base.
  GLTFMAT_MEMBERS(Diffuse, color, probability);

  GLTFMAT_INLINE explicit Diffuse(const Surface<T>& s) : color(diffuse_colors(s)) {}

  /// `passed` is what the dielectric's Fresnel term leaves for it.
  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light, const T& passed) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light, passed);
    const T diffuse_brdf = lambert(passed);  // times the colour, below
    const T density = lambert(abs(light.l.z));
    GLTFMAT_SHADER_NAMES(diffuse_brdf, density);
    return {color.towards(light, diffuse_brdf), splat(T(0)), probability.towards(light, density)};
  }

  /// u.choice is below the sum of its probabilities.
  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    return sample_lambert(u, probability.transmitted > 0 && u.choice >= probability.reflected);
  }

  /// `passed` is the mean of evaluate()'s over the hemisphere.
  GLTFMAT_INLINE Sides<Vec3<T>> albedo(const T& passed) const { return color * passed; }
};

}  // namespace gltfmat::detail
