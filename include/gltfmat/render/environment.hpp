// For rasterisers: where a point looks up a prefiltered environment, and what each lookup counts.
#pragma once

#include "../bsdf/point.hpp"

namespace gltfmat {

/// One lookup in a prefiltered environment. Add `weight` times the environment's mean radiance
/// around `direction`.
template <class T>
struct EnvironmentLobe {
  /// Where to look: a unit vector in world space.
  Vec3<T> direction = detail::unit_z<T>();
  /// How blurred a level to read, as glTF's roughness: from 0 for a sharp image to 1.
  T roughness = T(1);
  /// What to multiply the lookup by. Where it is 0, skip the lookup.
  Vec3<T> weight = detail::splat(T(0));

  GLTFMAT_MEMBERS(EnvironmentLobe, direction, roughness, weight);
};

/// All the lookups that light one point. The weights add up to albedo(). Each is dimmed already by
/// the layers above it, and has any film's colour.
template <class T>
struct EnvironmentLobes {
  /// Look up the irradiance over pi.
  EnvironmentLobe<T> diffuse;
  /// Look up the irradiance over pi; its direction is behind the surface.
  EnvironmentLobe<T> diffuse_transmission;
  /// Look up a map that is filtered with GGX.
  EnvironmentLobe<T> specular;
  /// Look up the GGX map, or the scene behind. It crosses one boundary, and nothing is absorbed
  /// yet.
  EnvironmentLobe<T> transmission;
  /// Look up the irradiance over pi, or else a map that is filtered with the Charlie lobe.
  EnvironmentLobe<T> sheen;
  /// Look up the GGX map.
  EnvironmentLobe<T> clearcoat;

  GLTFMAT_MEMBERS(EnvironmentLobes, diffuse, diffuse_transmission, specular, transmission, sheen,
                  clearcoat);
};

namespace detail {

/// An EnvironmentLobe without its weight, in the shading frame.
template <class T>
struct Aim {
  Vec3<T> direction = unit_z<T>();
  T roughness = T(1);
  GLTFMAT_MEMBERS(Aim, direction, roughness);
};

template <class T>
struct Aims {
  Aim<T> specular{};
  Aim<T> transmission{};
  Aim<T> clearcoat{};
  T sheen_lift = T(0);
};

/// The rougher a lobe, the more it leans from the sharp direction towards its normal, as
/// KHR_materials_anisotropy has it.
template <class T>
GLTFMAT_INLINE Aim<T> reflection_aim(const T& alpha, const Vec3<T>& v, const Vec3<T>& normal) {
  GLTFMAT_SHADER_FUNCTION(reflection_aim, alpha, v, normal);
  return {normalize(mix(reflect(v, normal), normal, alpha)), sqrt(alpha)};
}

/// KHR_materials_anisotropy's bentNormal: the middle of the streak that the viewer sees.
template <class T>
GLTFMAT_INLINE Vec3<T> bent_normal(const AnisotropicGgx<T>& ggx, const Vec3<T>& v) {
  GLTFMAT_SHADER_FUNCTION(bent_normal, ggx, v);
  Vec3<T> normal = unit_z<T>();
  if (any(ggx.is_anisotropic())) {
    const T anisotropy = sqrt(ratio(ggx.alpha_t - ggx.alpha_b, 1 - ggx.alpha_b));
    const T a = square(square(1 - anisotropy * (1 - sqrt(ggx.alpha_b))));
    normal = normalize(mix(normalize(Vec3<T>(v.x, T(0), v.z)), normal, a));
  }
  return normal;
}

/// A microfacet that tilts by x turns a reflection by 2 x, and a refraction by
/// x |cos(theta_t) - cos(theta_i) / eta|. The visible ones lean towards the viewer and so bend
/// less; how much less is a fit. Past the critical angle, what a rough surface still lets through
/// leaves near the horizon.
template <class T>
GLTFMAT_INLINE Aim<T> refraction_aim(const T& alpha, const Vec3<T>& v, const T& eta) {
  GLTFMAT_SHADER_FUNCTION(refraction_aim, alpha, v, eta);
  const T cosine = maximum(refracted_cosine(v.z, eta), num<T>(min_cosine));
  Vec3<T> scaled = v * (1 / eta);
  Vec3<T> sharp = normalize(Vec3<T>(-scaled.x, -scaled.y, -cosine));
  const T straightened = 3 * square(alpha) / (1 + 4 * square(alpha));
  GLTFMAT_SHADER_NAMES(cosine, scaled, sharp, straightened);
  return {normalize(mix(sharp, -v, straightened)), sqrt(alpha * abs(cosine - scaled.z) * 0.5F)};
}

/// Sheen's light comes from a wide arc near the horizon on the viewer's side, and the smoother the
/// sheen, the lower that arc. So it looks towards the viewer, plus this much of the normal, which
/// is a fit. A direction between those two cannot cross the geometry.
template <class T>
GLTFMAT_INLINE T sheen_lift(const T& alpha, const Vec3<T>& v) {
  GLTFMAT_SHADER_FUNCTION(sheen_lift, alpha, v);
  return maximum(alpha * 2.5F + 0.5F - v.z, 0);
}

/// A thin wall transmits the mirror image of its reflection.
template <class T>
GLTFMAT_INLINE Aims<T> thin_wall_aims(const T& alpha, const Vec3<T>& v, const Vec3<T>& normal) {
  Aim<T> aim = reflection_aim(alpha, v, normal);
  return {aim, {{aim.direction.x, aim.direction.y, -aim.direction.z}, aim.roughness}};
}

template <class T, class Fresnel>
GLTFMAT_INLINE Aims<T> aims_of(const SpecularLobe<T, Fresnel>& lobe) {
  const T alpha = only_where(lobe.ggx.rough, lobe.ggx.alpha_b);
  Aims<T> aims = thin_wall_aims(alpha, lobe.v, bent_normal(lobe.ggx, lobe.v));
  if (any(lobe.volume)) {
    Aim<T> bent = refraction_aim(alpha, lobe.v, lobe.eta);
    aims.transmission = {select(lobe.volume, bent.direction, aims.transmission.direction),
                         select(lobe.volume, bent.roughness, aims.transmission.roughness)};
  }
  return aims;
}

template <template <class> class AnyBase, class T>
GLTFMAT_INLINE Aims<T> aims_of(const AnyBase<T>& base) {
  return aims_of(base.specular);
}

template <class T, class Layer, class Beneath>
GLTFMAT_INLINE Aims<T> aims_of(const Layered<T, Layer, Beneath>& lobes) {
  Aims<T> aims = aims_of(lobes.below);
  if (const auto& layer = lobes.layer) {
    if constexpr (std::is_base_of_v<ClearcoatLobe<T>, Layer>) {
      aims.clearcoat =
          reflection_aim(only_where(layer->ggx.rough, layer->ggx.alpha), layer->v, layer->normal);
    } else {
      aims.sheen_lift = sheen_lift(1 / layer->charlie.inv_r, layer->charlie.v);
    }
  }
  return aims;
}

template <class T, class Model>
GLTFMAT_INLINE Aims<T> hit_aims(const Hit<T, Model>& hit) {
  if (hit.route != Route::opaque) return aims_of(hit.layered.lobes);
  const Ggx<T>& ggx = hit.opaque.ggx;
  return thin_wall_aims(only_where(ggx.rough, ggx.alpha), hit.opaque.v, unit_z<T>());
}

/// A lookup on the viewer's side of the geometry if `side` is 1, and behind it if that is -1.
template <class T, class Model>
GLTFMAT_INLINE EnvironmentLobe<T> placed_lobe(const Hit<T, Model>& hit, const Aim<T>& aim,
                                              const T& side, const Vec3<T>& weight) {
  Vec3<T> direction = aim.direction;
  if (hit.horizon.mirrors) direction = hit.horizon.on_its_side({direction, side});
  return {to_world(hit.at.frame, direction), minimum(aim.roughness, 1), weight};
}

}  // namespace detail

/// The lookups that light a point from a prefiltered environment. They need no split-sum table of
/// the renderer's own. Surface::occlusion is not applied.
template <class T, class Model>
GLTFMAT_DEVICE EnvironmentLobes<T> environment_lobes(const ShadingPoint<T, Model>& point) {
  using namespace detail;
  const Hit<T, Model>& hit = PointAccess::hit(point);
  if (hit.route == Route::unlit) return {};
  Albedos<T> each = hit.albedo();
  Aims<T> aims = hit_aims(hit);
  EnvironmentLobe<T> diffuse = placed_lobe(hit, {}, T(1), each.diffuse.reflected);
  return {diffuse,
          {-diffuse.direction, T(1), each.diffuse.transmitted},
          placed_lobe(hit, aims.specular, T(1), each.specular.reflected),
          placed_lobe(hit, aims.transmission, T(-1), each.specular.transmitted),
          {normalize(hit.to_viewer + diffuse.direction * aims.sheen_lift), T(1), each.sheen},
          placed_lobe(hit, aims.clearcoat, T(1), splat(each.clearcoat))};
}

}  // namespace gltfmat
