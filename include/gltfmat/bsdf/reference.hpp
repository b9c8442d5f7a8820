// Appendix B's building blocks under their own names, to compose as the specs do or to check a
// shader against. optics/fresnel.hpp has the mixing operators, fresnel_mix and conductor_fresnel.
#pragma once

#include "diffuse.hpp"
#include "specular.hpp"

namespace gltfmat {
namespace detail {

/// Off a volume's boundary if `refracts`, and otherwise off a thin wall.
template <class T>
GLTFMAT_INLINE Vec3<T> microfacet_btdf(const T& alpha, const Vec3<T>& v, const Vec3<T>& l,
                                       const T& eta, const Mask<T>& refracts) {
  Ggx<T> ggx(alpha);
  Vec3<T> above = upper(v);
  Vec3<T> below = mirrored_like(l, v);
  Vec3<T> h = half_vector(above, below, eta, refracts).h;
  const T d = ggx.distribution(h);
  const T factor = select(refracts, refraction_factor(above, below, h, eta), T(1));
  Smith<T> smith_v = ggx.smith(above.z);
  Smith<T> smith_l = ggx.smith(l.z);
  const T vis_t = separable_visibility(smith_v, smith_l);
  GLTFMAT_SHADER_NAMES(ggx, above, below, h, d, factor, smith_v, smith_l, vis_t);
  return splat(only_where(below.z < 0, vis_t * (d * factor)));
}

}  // namespace detail

/// Lambert's BRDF, per steradian and without the cosine: `color` / pi.
/// Source: glTF 2.0, Appendix B, "Diffuse BRDF".
/// @param color The base colour, from 0 to 1.
template <class T = float>
GLTFMAT_INLINE constexpr Vec3<T> diffuse_brdf(const Vec3<T>& color) {
  return {detail::lambert(color.x), detail::lambert(color.y), detail::lambert(color.z)};
}

/// D, the GGX distribution: the density of the microfacets' normals, per steradian. It is 0 unless
/// `n_dot_h` is above 0.
/// Source: glTF 2.0, Appendix B, "Specular BRDF".
///
///     alpha^2 / (pi * (n_dot_h^2 * (alpha^2 - 1) + 1)^2)
///
/// @param alpha The roughness squared, from 0 to 1. Below 0.001 the lobe is a delta, and gives 0.
/// @param n_dot_h The cosine between the normal and the half vector. In `float` it cannot resolve
///   the peak of a very narrow lobe; specular_brdf() can, since it takes vectors.
template <class T>
GLTFMAT_INLINE T d_ggx(const T& alpha, const detail::Same<T>& n_dot_h) {
  using namespace detail;
  const T cosine = minimum(n_dot_h, 1);
  Ggx<T> ggx(alpha);
  const T d = ggx.distribution(square(cosine), (1 - cosine) * (1 + cosine));
  GLTFMAT_SHADER_NAMES(cosine, ggx, d);
  return only_where(cosine > 0, d);
}

/// Vis, the visibility function: Smith's height-correlated G for GGX, over 4 |NdotL| |NdotV|. The
/// spec's step functions of VdotH and LdotH are left out, since a reflection always passes them.
/// Source: glTF 2.0, Appendix B, "Specular BRDF".
///
///     0.5 / (|n_dot_v| * sqrt(alpha^2 + (1 - alpha^2) * n_dot_l^2) +
///            |n_dot_l| * sqrt(alpha^2 + (1 - alpha^2) * n_dot_v^2))
///
/// @param alpha The roughness squared, from 0 to 1. One below 0.001 is raised to that.
/// @param n_dot_v,n_dot_l The cosines between the normal and the directions to the viewer and to
///   the light. Their signs do not count. The result is finite even if both are 0.
template <class T>
GLTFMAT_INLINE T v_ggx(const T& alpha, const detail::Same<T>& n_dot_v,
                       const detail::Same<T>& n_dot_l) {
  using namespace detail;
  Ggx<T> ggx(alpha);
  Smith<T> smith_v = ggx.smith(maximum(abs(n_dot_v), num<T>(min_cosine)));
  Smith<T> smith_l = ggx.smith(n_dot_l);
  GLTFMAT_SHADER_NAMES(ggx, smith_v, smith_l);
  return visibility(smith_v, smith_l);
}

/// The microfacet reflection Vis * D, per steradian, without Fresnel or the cosine. It is the same
/// in each channel, and 0 unless `v` and `l` are on the same side. D is d_ggx(), and Vis is
/// v_ggx(). Source: glTF 2.0, Appendix B, "Specular BRDF".
/// @param alpha The roughness squared, from 0 to 1. Below 0.001 the lobe is a delta, and gives 0.
/// @param v,l Unit vectors to the viewer and to the light, in a frame where +Z is the normal.
template <class T>
GLTFMAT_INLINE Vec3<T> specular_brdf(const detail::Same<T>& alpha, const Vec3<T>& v,
                                     const detail::Same<Vec3<T>>& l) {
  using namespace detail;
  Vec3<T> light = mirrored_like(l, v);
  Vec3<T> h = half_vector(upper(v), light).h;
  const T d = Ggx<T>(alpha).distribution(h);
  const T vis = v_ggx(alpha, v.z, l.z);
  GLTFMAT_SHADER_NAMES(light, h, d, vis);
  return splat(only_where(light.z >= 0, vis * d));
}

/// The microfacet transmission of a thin wall, Vis_T * D_T, per steradian, without Fresnel or the
/// cosine. It is 0 unless `l` is on the other side from `v`.
/// Source: KHR_materials_transmission, "Transmission BTDF".
/// @param alpha The roughness squared, from 0 to 1. Below 0.001 the lobe is a delta, and gives 0.
/// @param v,l Unit vectors to the viewer and to the light, in a frame where +Z is the normal.
template <class T>
GLTFMAT_INLINE Vec3<T> specular_btdf(const detail::Same<T>& alpha, const Vec3<T>& v,
                                     const detail::Same<Vec3<T>>& l) {
  return detail::microfacet_btdf(alpha, v, l, T(1), Mask<T>(false));
}

/// The microfacet transmission of a volume's boundary, which refracts; per steradian, without
/// Fresnel or the cosine. It is 0 unless `l` is on the other side from `v`.
/// Source: KHR_materials_volume, "Implementation", after Walter et al. (2007).
/// @param alpha The roughness squared, from 0 to 1. Below 0.001 the lobe is a delta, and gives 0.
/// @param v,l Unit vectors to the viewer and to the light, in a frame where +Z is the normal.
/// @param eta The IOR on the side of `l` over that on the side of `v`. At exactly 1 the lobe is a
///   delta.
template <class T>
GLTFMAT_INLINE Vec3<T> specular_btdf(const detail::Same<T>& alpha, const Vec3<T>& v,
                                     const detail::Same<Vec3<T>>& l, const detail::Same<T>& eta) {
  return detail::microfacet_btdf(alpha, v, l, eta, Mask<T>(true));
}

}  // namespace gltfmat
