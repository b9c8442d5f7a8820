// The Trowbridge-Reitz (GGX) microsurface and its Smith terms, from Appendix B.
#pragma once

#include "../material/surface.hpp"
#include "context.hpp"
#include "sampling.hpp"

namespace gltfmat::detail {

/// Below this α, a roughness of 0.0316, a lobe is a delta.
inline constexpr double min_alpha = 1e-3;

template <class T>
GLTFMAT_INLINE T alpha_from_roughness(const T& roughness, const Context<T>& context) {
  return square(maximum(roughness, context.min_roughness));
}

/// The microfacet that turns v into l.
template <class T>
struct HalfVector {
  Vec3<T> h;  ///< Not of unit length: D needs only length2.
  T length2;
  T v_dot_h;
  /// 4 |V·H| dω_h/dω_l: how the lobe's density differs from a reflection's. It is 0 where the
  /// step functions χ⁺ rule the pair out.
  T density;
};

/// H for a reflection. For a thin wall's H_T, pass `l` mirrored through the surface.
template <class T>
GLTFMAT_INLINE HalfVector<T> reflection_half_vector(const Vec3<T>& v, const Vec3<T>& l) {
  Vec3<T> h = v + l;
  const T length2 = dot(h, h);
  return {copied(h), length2, sqrt(length2) * 0.5F, T(1)};
}

/// HalfVector::density of a refraction: the terms by which the BTDF of KHR_materials_volume differs
/// from a thin wall's. `inverse_length` is that of v + eta l.
template <class T>
GLTFMAT_INLINE T refraction_density(const T& v_dot_h, const T& l_dot_h, const T& eta,
                                    const T& inverse_length) {
  return only_where(minimum(v_dot_h, -l_dot_h) > 0 && inverse_length < num<T>(1e6),
                    -4 * v_dot_h * l_dot_h * square(eta * inverse_length));
}

/// H_TR of KHR_materials_volume where the light `refracts`, and H or H_T elsewhere.
template <class T>
GLTFMAT_INLINE HalfVector<T> boundary_half_vector(const Viewer<T>& viewer, const Vec3<T>& l,
                                                  const Mask<T>& refracts) {
  const T eta = select(refracts, viewer.eta, T(1));
  Vec3<T> sum = viewer.v + Vec3<T>(l.x, l.y, select(refracts, l.z, abs(l.z))) * eta;
  const T length2 = dot(sum, sum);
  const T length = sqrt(length2 + num<T>(tiny));
  const T inverse_length = 1 / length;
  Vec3<T> h = sum * Number<T>::flip(inverse_length, sum.z);
  const T v_dot_h = dot(viewer.v, h);
  const T density = refraction_density(v_dot_h, dot(l, h), eta, inverse_length);
  return {copied(h), T(1), select(refracts, abs(v_dot_h), length * 0.5F),
          select(refracts, density, T(1))};
}

/// What the Smith terms need to know of one direction W.
template <class T>
struct Smith {
  T cosine;  ///< |N·W|
  T root;    ///< sqrt(α² + (1 - α²)(N·W)²)
};

template <class T>
struct Ggx {
  T alpha;        ///< At least min_alpha.
  Mask<T> rough;  ///< Otherwise a delta.

  GLTFMAT_INLINE Ggx(const T& at_least_min_alpha, const Mask<T>& is_rough)
      : alpha(at_least_min_alpha), rough(is_rough) {}

  // Arranged so that the work on a constant context folds away.
  GLTFMAT_INLINE explicit Ggx(const T& roughness, const Context<T>& context = {})
      : alpha(
            maximum(square(roughness), maximum(square(context.min_roughness), num<T>(min_alpha)))),
        rough(square(roughness) >= select(square(context.min_roughness) >= num<T>(min_alpha), T(0),
                                          num<T>(min_alpha))) {}
  GLTFMAT_INLINE Ggx(const Surface<T>& s, const Context<T>& context, const Vec2<T>& /*direction*/)
      : Ggx(s.roughness, context) {}

  /// D. The printed (N·H)²(α² - 1) + 1 cancels at the peak of a highlight; it equals
  /// α²(N·H)² + sin²θ, which does not.
  [[nodiscard]] GLTFMAT_INLINE Quotient<T> distribution(const HalfVector<T>& half) const {
    const Vec3<T>& h = half.h;
    const T sum = square(alpha) * square(h.z) + (h.x * h.x + h.y * h.y);
    return {square(alpha * half.length2), square(sum), 1 / pi};
  }

  [[nodiscard]] GLTFMAT_INLINE Smith<T> smith(const Vec3<T>& w) const {
    return {abs(w.z), sqrt(square(alpha) + (1 - square(alpha)) * square(w.z))};
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> sample_visible(const Vec3<T>& v, const Vec2<T>& circle,
                                                      const T& u) const {
    return sample_visible_ggx(v, alpha, alpha, circle, u);
  }

  /// The α of the isotropic lobe that reflects about as much towards `v`.
  [[nodiscard]] GLTFMAT_INLINE T albedo_alpha(const Vec3<T>& /*v*/) const { return alpha; }
};

/// Appendix B's ν: the height-correlated G over 4 |N·L| |N·V|.
template <class T>
GLTFMAT_INLINE Quotient<T> visibility(const Smith<T>& v, const Smith<T>& l) {
  return {T(1), v.cosine * l.root + l.cosine * v.root, 0.5};
}

/// G1 over 2 |N·W|: one factor of KHR_materials_transmission's ν_T.
template <class T>
GLTFMAT_INLINE Quotient<T> masking(const Smith<T>& w) {
  return {T(1), w.cosine + w.root, 1};
}

/// KHR_materials_transmission's ν_T: the separable G over 4 |N·L| |N·V|.
template <class T>
GLTFMAT_INLINE Quotient<T> separable_visibility(const Smith<T>& v, const Smith<T>& l) {
  return masking(v) * masking(l);
}

/// The density of v's reflection in a visible microfacet: G1 D over 4 |N·V|.
template <class T>
GLTFMAT_INLINE T reflection_pdf(const Smith<T>& v, const Quotient<T>& d) {
  return (masking(v) * d).value() * 0.5F;
}

}  // namespace gltfmat::detail
