// The "Charlie" sheen lobe of Conty and Kulla (2017), as KHR_materials_sheen prints it.
#pragma once

#include "../../material/surface.hpp"
#include "../microfacet.hpp"

namespace gltfmat::detail {

template <class T>
GLTFMAT_INLINE T sheen_alpha(const Surface<T>& s, const Context<T>& context) {
  return maximum(alpha_from_roughness(s.sheen_roughness, context), num<T>(min_alpha));
}

/// The spec's l(x, alpha_g), where `t` is (1 - alpha_g)^2.
template <class T>
GLTFMAT_INLINE T sheen_fit(const T& x, const T& t) {
  GLTFMAT_SHADER_FUNCTION(sheen_fit, x, t);
  const auto between = [&](double from, double to)
                           GLTFMAT_INLINE_LAMBDA { return num<T>(from) + num<T>(to - from) * t; };
  const T a = between(21.5473, 25.3245);
  const T b = between(3.82987, 3.32435);
  const T c = between(0.19823, 0.16801);
  const T d = between(-1.97760, -1.27393);
  const T e = between(-4.32054, -4.85967);
  const T power = quick_pow(maximum(x, num<T>(tiny)), c);
  GLTFMAT_SHADER_NAMES(a, b, c, d, e, power);
  return a / (1 + b * power) + d * x + e;
}

/// The spec's function. `twice_middle` is 2 l(0.5).
template <class T>
GLTFMAT_INLINE T lambda_sheen(const T& cosine, const T& t, const T& twice_middle) {
  GLTFMAT_SHADER_FUNCTION(lambda_sheen, cosine, t, twice_middle);
  const T near_edge = sheen_fit(minimum(cosine, 1 - cosine), t);
  return quick_exp(select(cosine < 0.5F, near_edge, twice_middle - near_edge));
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
        twice_middle(2 * sheen_fit(T(0.5F), t)),
        v(viewer),
        lambda_v(lambda_sheen(v.z, t, twice_middle)) {}

  /// For `l` above the surface.
  GLTFMAT_INLINE T sheen_brdf(const Vec3<T>& l) const {
    GLTFMAT_SHADER_METHOD(sheen_brdf, *this, l);
    Vec3<T> h = v + l;
    const T sin2h = clamped((square(h.x) + square(h.y)) / dot(h, h), tiny, 1);
    const T sheen_distribution = (2 + inv_r) * quick_pow(sin2h, inv_r * 0.5F) * num<T>(0.5 / pi);
    const T lambda_l = lambda_sheen(l.z, t, twice_middle);
    const T sheen_visibility = 1 / ((1 + lambda_v + lambda_l) * (4 * v.z * l.z));
    GLTFMAT_SHADER_NAMES(h, sin2h, sheen_distribution, lambda_l, sheen_visibility);
    return sheen_visibility * sheen_distribution;
  }
};

}  // namespace gltfmat::detail
