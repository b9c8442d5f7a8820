// The Trowbridge-Reitz (GGX) microsurface and its Smith terms, from Appendix B.
#pragma once

#include "../optics/fresnel.hpp"
#include "context.hpp"
#include "sampling.hpp"

namespace gltfmat::detail {

/// Below this alpha, a roughness of 0.0316, a lobe is a delta.
inline constexpr double min_alpha = 1e-3;

template <class T>
GLTFMAT_INLINE T alpha_from_roughness(const T& roughness, const Context<T>& context) {
  GLTFMAT_SHADER_FUNCTION(alpha_from_roughness, roughness, context);
  return square(maximum(roughness, context.min_roughness));
}

/// The microfacet that turns v into l.
template <class T>
struct HalfVector {
  Vec3<T> h;  ///< Of any length, which D does not mind.
  T v_dot_h;
  GLTFMAT_MEMBERS(HalfVector, h, v_dot_h);
};

/// H is along L + V. VdotH is half the length of that sum, which stays exact at grazing angles.
template <class T>
GLTFMAT_INLINE HalfVector<T> half_vector(const Vec3<T>& v, const Vec3<T>& l) {
  return {v + l, sqrt(dot(v + l, v + l)) * 0.5F};
}

/// `v` mirrored about the unit vector `h`.
template <class T>
GLTFMAT_INLINE Vec3<T> reflect(const Vec3<T>& v, const Vec3<T>& h) {
  GLTFMAT_SHADER_FUNCTION(reflect, v, h);
  return h * (2 * dot(v, h)) - v;
}

/// What the Smith terms need to know of one direction W.
template <class T>
struct Smith {
  T cosine;  ///< |NdotW|
  T root;    ///< sqrt(alpha^2 + (1 - alpha^2) NdotW^2)
  GLTFMAT_MEMBERS(Smith, cosine, root);

  /// The share of the microfacets that are not masked from this direction.
  GLTFMAT_INLINE T g1() const {
    GLTFMAT_SHADER_METHOD(g1, *this);
    return 2 * cosine / (cosine + root);
  }
};

/// Appendix B's Vis: the height-correlated G over 4 |NdotL| |NdotV|.
template <class T>
GLTFMAT_INLINE T visibility(const Smith<T>& v, const Smith<T>& l) {
  GLTFMAT_SHADER_FUNCTION(visibility, v, l);
  return 0.5F / (v.cosine * l.root + l.cosine * v.root);
}

/// KHR_materials_transmission's Vis_T: G1(V) G1(L) over 4 |NdotL| |NdotV|.
template <class T>
GLTFMAT_INLINE T separable_visibility(const Smith<T>& v, const Smith<T>& l) {
  GLTFMAT_SHADER_FUNCTION(separable_visibility, v, l);
  return 1 / ((v.cosine + v.root) * (l.cosine + l.root));
}

/// The density of v's reflection in a visible microfacet: D G1(V) over 4 |NdotV|.
template <class T>
GLTFMAT_INLINE T reflection_pdf(const Smith<T>& v, const T& d) {
  GLTFMAT_SHADER_FUNCTION(reflection_pdf, v, d);
  return d * (0.5F / (v.cosine + v.root));
}

/// A normal that is visible from `v`, by the spherical caps of Dupuy and Benyoub (2023). The sphere
/// here has the radius of the stretched `v`, and the result is not of unit length.
template <class T>
GLTFMAT_INLINE Vec3<T> sample_visible_normal(const Vec3<T>& v, const T& alpha_t, const T& alpha_b,
                                             const RandomNumbers<T>& u) {
  GLTFMAT_SHADER_FUNCTION(sample_visible_normal, v, alpha_t, alpha_b, u);
  Vec3<T> w(v.x * alpha_t, v.y * alpha_b, v.z);
  const T radius = sqrt(dot(w, w));
  const T cap = radius + w.z;
  const T height = (1 - u.polar) * cap;  // above the cap's rim
  const T across = safe_sqrt(u.polar * cap * (radius - w.z + height));
  GLTFMAT_SHADER_NAMES(w, radius, cap, height, across);
  return {(u.azimuth.x * across + w.x) * alpha_t, (u.azimuth.y * across + w.y) * alpha_b,
          maximum(height, num<T>(1e-12))};
}

template <class T>
struct Ggx {
  T alpha;        ///< At least min_alpha.
  Mask<T> rough;  ///< Otherwise a delta.
  GLTFMAT_MEMBERS(Ggx, alpha, rough);

  GLTFMAT_INLINE explicit Ggx(const T& any_alpha)
      : alpha(maximum(any_alpha, num<T>(min_alpha))), rough(any_alpha >= num<T>(min_alpha)) {}

  /// As glTF states it; 0 for a delta.
  GLTFMAT_INLINE T roughness() const { return only_where(rough, sqrt(alpha)); }

  /// D, from the squares of a half vector's parts along the normal and across it; 0 for a delta.
  /// The printed NdotH^2 (alpha^2 - 1) + 1 cancels at the peak of a highlight. It equals alpha^2
  /// cos^2(theta) + sin^2(theta), which does not.
  GLTFMAT_INLINE T distribution(const T& cos2, const T& sin2) const {
    GLTFMAT_SHADER_METHOD(distribution, *this, cos2, sin2);
    const T falloff = (cos2 + sin2) / maximum(square(alpha) * cos2 + sin2, num<T>(tiny));
    GLTFMAT_SHADER_NAMES(cos2, sin2, falloff);
    return only_where(rough, square(alpha) * num<T>(1 / pi)) * square(falloff);
  }
  GLTFMAT_INLINE T distribution(const Vec3<T>& h) const {
    return distribution(square(h.z), square(h.x) + square(h.y));
  }

  GLTFMAT_INLINE Smith<T> smith(const T& cosine) const {
    GLTFMAT_SHADER_METHOD(smith, *this, cosine);
    return {abs(cosine), sqrt(square(alpha) + (1 - square(alpha)) * square(cosine))};
  }

  /// The reflection of `v` in a visible microfacet. The caller gives a delta its value.
  GLTFMAT_INLINE LobeSample<T> sample_reflection(const Vec3<T>& v,
                                                 const RandomNumbers<T>& u) const {
    Vec3<T> h = unit_z<T>();
    if (any(rough)) h = select(rough, sample_visible_normal(v, alpha, alpha, u), h);
    Vec3<T> l = h * (2 * dot(v, h) / dot(h, h)) - v;
    GLTFMAT_SHADER_NAMES(h, l);
    return {l, splat(T(0)), only_where(l.z > 0, T(1)), invert(rough)};
  }
};

}  // namespace gltfmat::detail
