// The "Charlie" sheen lobe of Conty and Kulla (2017), as KHR_materials_sheen prints it.
#pragma once

#include "../../material/surface.hpp"
#include "../microfacet.hpp"

namespace gltfmat::detail {

template <class T>
GLTFMAT_INLINE T sheen_alpha(const Surface<T>& s, const Context<T>& context) {
  return maximum(alpha_from_roughness(s.sheen_roughness, context), num<T>(min_alpha));
}

template <class T>
struct Charlie {
  T inv_r;         ///< 1 / alpha.
  T t;             ///< (1 - alpha)^2, which blends the coefficients of the fit.
  T twice_middle;  ///< 2 l(0.5).
  Vec3<T> v;
  T lambda_v;
  GLTFMAT_MEMBERS(Charlie, inv_r, t, twice_middle, v, lambda_v);

  /// `alpha` is at least min_alpha.
  GLTFMAT_INLINE Charlie(const T& alpha, const Vec3<T>& viewer)
      : inv_r(1 / alpha),
        t(square(1 - alpha)),
        twice_middle(2 * fit(T(0.5F))),
        v(viewer),
        lambda_v(lambda_sheen(v.z)) {}

  GLTFMAT_INLINE T between(double from, double to) const {
    return num<T>(from) + num<T>(to - from) * t;
  }

  /// The spec's l(x, alpha_g).
  GLTFMAT_INLINE T fit(const T& x) const {
    const T power = quick_pow(maximum(x, num<T>(tiny)), between(0.19823, 0.16801));
    return between(21.5473, 25.3245) / (1 + between(3.82987, 3.32435) * power) +
           between(-1.97760, -1.27393) * x + between(-4.32054, -4.85967);
  }

  GLTFMAT_INLINE T lambda_sheen(const T& cosine) const {
    const T near_edge = fit(minimum(cosine, 1 - cosine));
    return quick_exp(select(cosine < 0.5F, near_edge, twice_middle - near_edge));
  }

  /// For `l` above the surface.
  GLTFMAT_INLINE T sheen_brdf(const Vec3<T>& l) const {
    GLTFMAT_SHADER_METHOD(sheen_brdf, *this, l);
    Vec3<T> h = v + l;
    const T sin2h = clamped((square(h.x) + square(h.y)) / dot(h, h), tiny, 1);
    const T sheen_distribution = (2 + inv_r) * quick_pow(sin2h, inv_r * 0.5F) * num<T>(0.5 / pi);
    const T sheen_visibility = 1 / ((1 + lambda_v + lambda_sheen(l.z)) * (4 * v.z * l.z));
    return sheen_visibility * sheen_distribution;
  }
};

}  // namespace gltfmat::detail
