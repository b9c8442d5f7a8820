// Exact dielectric Fresnel, as a rise from F0 (0) to F90 (1). In this form `specular` and
// `specularColor` act on it as they do on Schlick's.
#pragma once

#include "../../optics/fresnel.hpp"
#include "../boundary.hpp"
#include "../tables/grid.hpp"

namespace gltfmat::detail {

/// The IOR whose curve is about Schlick's, and so about a film's.
inline constexpr double usual_eta = 1.5;

template <class T>
struct ExactCurve {
  T eta;  ///< The higher IOR over the lower. At 1 the curve is 0 throughout.
  T head_on;
  T scale;

  GLTFMAT_INLINE explicit ExactCurve(const T& relative)
      : eta(relative), head_on(normal_reflectance(relative, T(1))), scale(1 / (1 - head_on)) {}
  GLTFMAT_INLINE ExactCurve(const Surface<T>& s, const Context<T>& context,
                            const Boundary<T>& boundary)
      : ExactCurve(contrast(select(boundary.volume, boundary.eta, finite_ior(s.ior)),
                            select(boundary.volume, T(1), context.outside_ior))) {}

  GLTFMAT_INLINE static T contrast(const T& a, const T& b) {
    // Exactly 1 for equal IORs, even where division is approximate.
    return minimum(1 + abs(a - b) / minimum(a, b), num<T>(max_physical_eta));
  }

  [[nodiscard]] GLTFMAT_INLINE T rise(const T& cosine) const {
    return clamped((fresnel_dielectric(cosine, eta) - head_on) * scale, 0, 1);
  }
  [[nodiscard]] GLTFMAT_INLINE T grazing_rise() const { return select(eta == 1, T(0), T(1)); }

  /// A film of 0 nm is no film, and nor is one with the IOR of the medium outside. The spec's
  /// approximation misses both, so the film fades in over 10 nm and over 7 % of IOR.
  GLTFMAT_INLINE static T film_strength(const Surface<T>& s, const Context<T>& context) {
    T strength = s.iridescence;
    if (any(strength > 0)) {
      const T step = abs(minimum(s.iridescence_ior, 1000) / finite_ior(context.outside_ior) - 1);
      strength *= minimum(s.iridescence_thickness_nm * num<T>(0.1), 1) *
                  square(minimum(step * num<T>(1 / 0.07), 1));
    }
    return strength;
  }
};

}  // namespace gltfmat::detail
