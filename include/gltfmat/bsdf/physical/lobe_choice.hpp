// How often the physical model draws from each lobe of the base: about as often as it returns
// light. No value of the BSDF depends on this. `furnace_error` prints what the constants were
// fitted to.
#pragma once

#include "../microfacet_albedo.hpp"
#include "compensation.hpp"
#include "coupled_diffuse.hpp"

namespace gltfmat::detail {

// Single microfacets may return far more than their mean. These floors under the specular lobe's
// weight are fitted to keep the heaviest sample weight below 12.

/// Times Schlick's weight, since a grazing ray is reflected whatever the IOR.
inline constexpr double least_weight_at_grazing = 0.15;
/// Under a film, which reflects at any angle.
inline constexpr double least_weight_of_film = 0.05;
/// Of rough glass, whose refractions no other lobe finds.
inline constexpr double least_weight_of_glass = 0.2;

/// Roughly what a metal of this colour reflects in one bounce.
template <class T>
GLTFMAT_INLINE T metal_albedo(const Vec3<T>& color, const Bounce<T>& bounce, const T& alpha,
                              const Vec3<T>& v) {
  GLTFMAT_SHADER_FUNCTION(metal_albedo, color, bounce, alpha, v);
  return fresnel_schlick(max_value(color), T(1), typical_v_dot_h(alpha, v)) * (1 - bounce.masked);
}

/// For a specular lobe with this albedo, which reflects up to `f90` at grazing.
template <class T>
GLTFMAT_INLINE T specular_weight(const T& albedo, const T& f90, const Vec3<T>& v) {
  GLTFMAT_SHADER_FUNCTION(specular_weight, albedo, f90, v);
  return maximum(maximum(albedo, num<T>(tiny)),
                 f90 * fresnel_w(v.z) * num<T>(least_weight_at_grazing));
}

/// `others` is the weight of all other lobes. Gives the total.
template <class T>
GLTFMAT_INLINE T set_probabilities(CoupledDiffuse<T>& diffuse, KullaConty<T>& multiple,
                                   const T& others) {
  const T total = diffuse.weights().total() + multiple.weights().total() + others;
  diffuse.probability = diffuse.weights() * (1 / total);
  multiple.probability = multiple.weights() * (1 / total);
  return total;
}

}  // namespace gltfmat::detail
