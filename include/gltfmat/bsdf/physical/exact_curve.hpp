// Exact dielectric Fresnel, as a rise from F0 (0) to F90 (1). In this form `specular` and
// `specularColor` act on it as they do on Schlick's.
#pragma once

#include "../../optics/fresnel.hpp"
#include "../boundary.hpp"
#include "../tables/grid.hpp"

namespace gltfmat::detail {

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
};

}  // namespace gltfmat::detail
