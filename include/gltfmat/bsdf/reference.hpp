// Appendix B's building blocks under their own names, to compose as the specs do or to check a
// shader against. optics/fresnel.hpp has the mixing operators, fresnel_mix and conductor_fresnel.
//
// `v` and `l` are unit vectors in the shading frame, and `alpha` is the roughness squared. Each
// gives f without the cosine. As in evaluate(), an `alpha` below 0.001 is a delta, and gives 0.
#pragma once

#include "microfacet.hpp"

namespace gltfmat {
namespace detail {

template <class T>
GLTFMAT_INLINE Ggx<T> ggx_of_alpha(const T& alpha) {
  return {maximum(alpha, num<T>(min_alpha)), alpha >= num<T>(min_alpha)};
}

/// Off a volume's boundary if `refracts`, and otherwise off a thin wall.
template <class T>
GLTFMAT_INLINE Vec3<T> microfacet_btdf(const T& alpha, const Vec3<T>& v, const Vec3<T>& l,
                                       const T& eta, const Mask<T>& refracts) {
  Ggx<T> facets = ggx_of_alpha(alpha);
  Viewer<T> viewer = viewer_at(folded(v), eta);
  Vec3<T> below = turned(l, v);
  HalfVector<T> half = boundary_half_vector(viewer, below, refracts);
  Quotient<T> vis = separable_visibility(facets.smith(viewer.v), facets.smith(below));
  const Mask<T> spreads = facets.rough && below.z < 0 && invert(refracts && eta == 1);
  return splat(only_where(spreads, (vis * facets.distribution(half)).value() * half.density));
}

}  // namespace detail

/// Lambert: the colour over π.
template <class T = float>
GLTFMAT_INLINE constexpr Vec3<T> diffuse_brdf(const Vec3<T>& color) {
  return {detail::lambert(color.x), detail::lambert(color.y), detail::lambert(color.z)};
}

/// Vis * D, the same in each channel; 0 unless `v` and `l` are on the same side.
template <class T>
GLTFMAT_INLINE Vec3<T> specular_brdf(const detail::Same<T>& alpha, const Vec3<T>& v,
                                     const detail::Same<Vec3<T>>& l) {
  using namespace detail;
  Ggx<T> facets = ggx_of_alpha(alpha);
  Vec3<T> viewer = viewer_at(folded(v), T(1)).v;
  Vec3<T> above = turned(l, v);
  Quotient<T> d = facets.distribution(reflection_half_vector(viewer, folded(above)));
  Quotient<T> vis = visibility(facets.smith(viewer), facets.smith(above));
  return splat(only_where(facets.rough && above.z >= 0, (vis * d).value()));
}

/// KHR_materials_transmission's Vis_T * D_T, for a thin wall; 0 unless `l` is on the far side.
template <class T>
GLTFMAT_INLINE Vec3<T> specular_btdf(const detail::Same<T>& alpha, const Vec3<T>& v,
                                     const detail::Same<Vec3<T>>& l) {
  return detail::microfacet_btdf(alpha, v, l, T(1), Mask<T>(false));
}

/// KHR_materials_volume's form, which refracts. `eta` is the IOR on the side of `l` over that on
/// the side of `v`. At exactly 1 the lobe is a delta.
template <class T>
GLTFMAT_INLINE Vec3<T> specular_btdf(const detail::Same<T>& alpha, const Vec3<T>& v,
                                     const detail::Same<Vec3<T>>& l, const detail::Same<T>& eta) {
  return detail::microfacet_btdf(alpha, v, l, eta, Mask<T>(true));
}

}  // namespace gltfmat
