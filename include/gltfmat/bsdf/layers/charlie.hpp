// The "Charlie" sheen lobe of Conty and Kulla (2017), as KHR_materials_sheen prints it.
#pragma once

#include "../microfacet.hpp"

namespace gltfmat::detail {

template <class T>
GLTFMAT_INLINE T sheen_alpha(const Surface<T>& s, const Context<T>& context) {
  return maximum(alpha_from_roughness(s.sheen_roughness, context), num<T>(min_alpha));
}

template <class T>
struct Charlie {
  T inv_r;  ///< 1 / α.
  T t;      ///< (1 - α)², which blends the coefficients of the fit.
  T twice_middle;

  /// `alpha` is at least min_alpha.
  GLTFMAT_INLINE explicit Charlie(const T& alpha)
      : inv_r(1 / alpha), t(square(1 - alpha)), twice_middle(2 * fit(T(0.5F))) {}

  [[nodiscard]] GLTFMAT_INLINE T sheen_distribution(const HalfVector<T>& half) const {
    const T sin2h = clamped((square(half.h.x) + square(half.h.y)) / half.length2, tiny, 1);
    return (2 + inv_r) * quick_pow(sin2h, inv_r * 0.5F) * num<T>(0.5 / pi);
  }

  [[nodiscard]] GLTFMAT_INLINE T between(double from, double to) const {
    return mix(num<T>(from), num<T>(to), t);
  }

  /// The spec's l(x, alpha_g).
  [[nodiscard]] GLTFMAT_INLINE T fit(const T& x) const {
    const T power = quick_pow(maximum(x, num<T>(tiny)), between(0.19823, 0.16801));
    return between(21.5473, 25.3245) / (1 + between(3.82987, 3.32435) * power) +
           between(-1.97760, -1.27393) * x + between(-4.32054, -4.85967);
  }

  [[nodiscard]] GLTFMAT_INLINE T lambda_sheen(const T& cosine) const {
    const T near_edge = fit(minimum(cosine, 1 - cosine));
    return quick_exp(select(cosine < 0.5F, near_edge, twice_middle - near_edge));
  }

  /// sheen_brdf, for v and l above the surface. `lambda_v` is lambda_sheen(v.z).
  [[nodiscard]] GLTFMAT_INLINE T sheen_brdf(const Vec3<T>& v, const T& lambda_v,
                                            const Vec3<T>& l) const {
    const T n_dot_l = maximum(l.z, num<T>(min_cosine));
    const T sheen_visibility = 1 / ((1 + lambda_v + lambda_sheen(n_dot_l)) * (4 * v.z * n_dot_l));
    return sheen_visibility * sheen_distribution(reflection_half_vector(v, l));
  }
};

}  // namespace gltfmat::detail
