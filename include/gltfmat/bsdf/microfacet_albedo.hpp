// How much light the lobes return before any Fresnel term, from the tables of albedo_grid.hpp.
#pragma once

#include "layers/anisotropy.hpp"
#include "tables/albedo.hpp"

namespace gltfmat::detail {

/// A Fresnel term at `cosine`, times `amount`, is an albedo.
template <class T>
struct Share {
  T amount;
  T cosine;
  GLTFMAT_MEMBERS(Share, amount, cosine);
};

/// A table's `entry` where `roughness` is above 0. A delta lobe needs no table, and is exact.
template <class T>
GLTFMAT_INLINE Share<T> rough_or(const T& roughness, const Vec2<T>& entry, const Share<T>& delta) {
  return {select(roughness > 0, entry.x, delta.amount),
          select(roughness > 0, entry.y, delta.cosine)};
}

/// What isotropic microfacets reflect.
template <class T>
GLTFMAT_INLINE Share<T> mirror_share(const T& roughness, const T& cosine) {
  GLTFMAT_SHADER_FUNCTION(mirror_share, roughness, cosine);
  return rough_or(roughness, FlatGrid::at(albedo_table() + AlbedoGrid::mirror, roughness, cosine),
                  {T(1), cosine});
}

/// What Lambert's lobe returns, less where its half vector is past the critical angle.
template <class T>
GLTFMAT_INLINE Share<T> diffuse_share(const T& eta, const Vec3<T>& v) {
  GLTFMAT_SHADER_FUNCTION(diffuse_share, eta, v);
  Vec2<T> entry = FlatGrid::at(albedo_table() + AlbedoGrid::diffuse, eta_contrast(1 / eta), v.z);
  return {entry.x, entry.y};
}

/// What they transmit at a thin wall, or into a higher IOR at the boundary of a `volume`.
template <class T>
GLTFMAT_INLINE Share<T> entering_share(const T& roughness, const T& cosine, const T& eta,
                                       const Mask<T>& volume, const Mask<T>& separable) {
  GLTFMAT_SHADER_FUNCTION(entering_share, roughness, cosine, eta, volume, separable);
  Vec2<T> entry(T(1), cosine);
  if (any(invert(volume) && separable))
    entry = FlatGrid::at(albedo_table() + AlbedoGrid::thin_wall, roughness, cosine);
  if (!all(separable)) {
    Share<T> mirror = mirror_share(roughness, cosine);
    entry = select(separable, entry, {mirror.amount, mirror.cosine});
  }
  if (any(volume && roughness > 0)) {
    Vec2<T> refracted = Rows<T, AlbedoGrid::Entering>(eta, roughness)
                            .at(albedo_table() + AlbedoGrid::entering, outer_coordinate(cosine));
    // Between matched indices nothing is lost to masking.
    entry = select(volume, {select(eta == 1, T(1), refracted.x), refracted.y}, entry);
  }
  return rough_or(roughness, entry, {T(1), cosine});
}

/// From the side of the higher IOR: what is totally reflected, and what is transmitted.
template <class T>
GLTFMAT_INLINE Sides<Share<T>> leaving_shares(const T& roughness, const T& cosine, const T& eta) {
  GLTFMAT_SHADER_FUNCTION(leaving_shares, roughness, cosine, eta);
  const T contrast = clamped(1 / eta, 1, max_physical_eta);
  Rows<T, AlbedoGrid::Leaving> rows(contrast, roughness);
  const T x = inner_coordinate(cosine, CriticalAngle<T>(contrast));
  const T trapped = only_where(total_internal_reflection(cosine, eta), T(1));
  const T outer = refracted_cosine(cosine, eta);
  GLTFMAT_SHADER_NAMES(contrast, rows, x, trapped, outer);
  return {
      rough_or(roughness, rows.at(albedo_table() + AlbedoGrid::trapped, x), {trapped, outer}),
      rough_or(roughness, rows.at(albedo_table() + AlbedoGrid::leaving, x), {1 - trapped, outer})};
}

/// Where those tables are read for anisotropic microfacets. The blends of the two alpha are fitted
/// to the albedo that sampling finds.
template <class T>
struct IsotropicMatch {
  T roughness;          ///< At which the angles between microfacets and viewer are about the same.
  T masking_roughness;  ///< At this one and the next, about as much light is lost to masking.
  T masking_cosine;
  GLTFMAT_MEMBERS(IsotropicMatch, roughness, masking_roughness, masking_cosine);

  GLTFMAT_INLINE IsotropicMatch(const AnisotropicGgx<T>& ggx, const Vec3<T>& v)
      : roughness(ggx.roughness()), masking_roughness(roughness), masking_cosine(v.z) {
    if (any(ggx.is_anisotropic())) {
      // Towards grazing, the alpha in the plane of the viewer counts for more.
      const T blend = num<T>(0.6) + square(v.x) * num<T>(0.3) - square(v.y) * num<T>(0.65);
      roughness = only_where(ggx.rough, sqrt(mix(ggx.alpha_b, ggx.alpha_t, maximum(blend, 0))));
      // A viewer to whom isotropic microfacets of this alpha look as steep as these do to `v`.
      const T alpha = mix(ggx.alpha_b, ggx.alpha_t, num<T>(0.65) - ggx.alpha_b * num<T>(0.2));
      const T slope2 = square(v.x * ggx.alpha_t) + square(v.y * ggx.alpha_b);
      GLTFMAT_SHADER_NAMES(blend, alpha, slope2);
      masking_roughness = only_where(ggx.rough, sqrt(alpha));
      masking_cosine = v.z * inverse_sqrt(square(v.z) + slope2 / square(alpha));
    }
  }
};

/// The VdotH of a typical visible microfacet, for choosing between lobes. The rougher a surface,
/// the less it follows NdotV.
template <class T>
GLTFMAT_INLINE T typical_v_dot_h(const T& alpha, const Vec3<T>& v) {
  GLTFMAT_SHADER_FUNCTION(typical_v_dot_h, alpha, v);
  constexpr double at_full_roughness = 2.0 / 3;  // the mean over a sphere's visible normals
  return mix(v.z, num<T>(at_full_roughness), alpha - num<T>(min_alpha));
}

}  // namespace gltfmat::detail
