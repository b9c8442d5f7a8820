// Exact dielectric Fresnel, as a rise from F0 (0) to F90 (1). In this form `specular` and
// `specularColor` act on it as they do on Schlick's.
#pragma once

#include "../../optics/fresnel.hpp"
#include "../context.hpp"
#include "../tables/grid.hpp"

namespace gltfmat::detail {

/// The higher IOR over the lower. Exactly 1 for equal ones, even where division is approximate.
template <class T>
GLTFMAT_INLINE T ior_contrast(const T& a, const T& b) {
  GLTFMAT_SHADER_FUNCTION(ior_contrast, a, b);
  return 1 + abs(a - b) / minimum(a, b);
}

/// The relative IOR whose curve a surface without a volume has. Past max_physical_eta, an IOR is
/// mostly a way to state F0 by the specular colour, as `ior` 0 does. So from there on, the curve
/// turns into that of the IOR which has this F0.
template <class T>
GLTFMAT_INLINE T curve_eta(const T& ior, const Vec3<T>& specular_color, const Context<T>& context) {
  GLTFMAT_SHADER_FUNCTION(curve_eta, ior, specular_color, context);
  const T highest = num<T>(max_physical_eta);
  const T stated = ior_contrast(finite_ior(ior), context.outside_ior);
  T eta = stated;
  if (rarely(stated > highest)) {
    Vec3<T> tinted = dielectric_f0(ior, specular_color, T(1), context.outside_ior);
    const T f0 = minimum(max_value(tinted), normal_reflectance(highest, T(1)));
    const T q = highest / stated;
    const T kept = q * q * q * (4 - 3 * q);  // from 1 to 0, and level at both ends
    eta = select(stated > highest, mix(ior_from_f0(f0), highest, kept), eta);
  }
  return minimum(eta, highest);
}

template <class T>
struct ExactCurve {
  T eta;  ///< From 1, where the curve is 0 throughout, to max_physical_eta.
  T head_on;
  T scale;
  GLTFMAT_MEMBERS(ExactCurve, eta, head_on, scale);

  GLTFMAT_INLINE explicit ExactCurve(const T& relative_ior)
      : eta(relative_ior), head_on(normal_reflectance(eta, T(1))), scale(1 / (1 - head_on)) {}

  GLTFMAT_INLINE T rise(const T& cosine) const {
    GLTFMAT_SHADER_METHOD(rise, *this, cosine);
    return clamped((fresnel_dielectric(cosine, eta) - head_on) * scale, 0, 1);
  }

  /// The dielectric's Fresnel term.
  GLTFMAT_INLINE Vec3<T> fresnel(const Vec3<T>& f0, const T& f90, const T& cosine) const {
    return mix(f0, splat(f90), rise(cosine));
  }

  /// Whether that term is ever above 0.
  GLTFMAT_INLINE Mask<T> reflects(const Vec3<T>& f0, const T& f90) const {
    return max_value(f0) > 0 || (f90 > 0 && eta > 1);
  }
};

}  // namespace gltfmat::detail
