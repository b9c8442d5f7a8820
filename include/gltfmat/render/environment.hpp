// For rasterisers: where a point looks up a prefiltered environment, and what each lookup counts.
#pragma once

#include "../bsdf/point.hpp"

namespace gltfmat {

/// One lookup: add `weight` times the environment's mean radiance around `direction`.
template <class T>
struct EnvironmentLobe {
  Vec3<T> direction = detail::unit_z<T>();  ///< A unit vector in world space.
  T roughness = T(1);                       ///< As glTF states it, from 0 for a sharp image to 1.
  Vec3<T> weight = detail::splat(T(0));     ///< Where it is 0, skip the lookup.
};

/// The weights add up to albedo(). Each has the layers above it applied, and a film's colour.
template <class T>
struct EnvironmentLobes {
  EnvironmentLobe<T> diffuse;               ///< Look up the irradiance over π.
  EnvironmentLobe<T> diffuse_transmission;  ///< The same, behind the surface.
  EnvironmentLobe<T> specular;              ///< Look up a map that is filtered with GGX.
  /// The same map, or the scene behind. It crosses one boundary, and nothing is absorbed yet.
  EnvironmentLobe<T> transmission;
  /// Look up a map that is filtered with the Charlie lobe, or else the irradiance over π.
  EnvironmentLobe<T> sheen;
  EnvironmentLobe<T> clearcoat;  ///< GGX again.
};

namespace detail {

/// An EnvironmentLobe without its weight, in the frame of the base.
template <class T>
struct Aim {
  Vec3<T> direction;
  T roughness;
};

template <class T>
struct Aims {
  Aim<T> specular;
  Aim<T> transmission;
  Aim<T> coat;
  T sheen_roughness;
};

/// The rougher a lobe, the more it leans from the sharp direction towards its normal, as
/// KHR_materials_anisotropy has it.
template <class T>
GLTFMAT_INLINE Aim<T> leaning(const Vec3<T>& sharp, const Vec3<T>& normal, const T& alpha) {
  return {normalize(mix(sharp, normal, alpha)), sqrt(alpha)};
}

template <class T>
GLTFMAT_INLINE Aim<T> reflection_aim(const Ggx<T>& facets, const Vec3<T>& v,
                                     const Vec3<T>& normal) {
  return leaning(reflected(v, normal), normal, only_where(facets.rough, facets.alpha));
}

/// KHR_materials_anisotropy's bentNormal: the middle of the streak that the viewer sees.
template <class T>
GLTFMAT_INLINE Vec3<T> bent_normal(const AnisotropicGgx<T>& facets, const Vec3<T>& v) {
  Vec3<T> normal = unit_z<T>();
  if (facets.stretch) {
    const Vec2<T>& t = facets.stretch->direction;
    const T along = t.x * v.x + t.y * v.y;
    const T anisotropy = sqrt(ratio(facets.stretch->alpha_t - facets.alpha, 1 - facets.alpha));
    const T a = square(square(1 - anisotropy * (1 - sqrt(facets.alpha))));
    normal = normalize(mix(normalize(Vec3<T>(t.x * along, t.y * along, v.z)), normal, a));
  }
  return normal;
}

/// A microfacet that tilts by δ turns a reflection by 2δ, and a refraction by δ |cos θt - cos
/// θi/η|. The visible ones lean towards the viewer and so bend less; how much less is a fit. Past
/// the critical angle, what a rough surface still lets through leaves near the horizon.
template <class T>
GLTFMAT_INLINE Aim<T> refraction_aim(const Ggx<T>& facets, const Viewer<T>& viewer) {
  const T cosine = maximum(refracted_cosine(viewer.v.z, viewer.eta), num<T>(min_cosine));
  Vec3<T> scaled = viewer.v * (1 / viewer.eta);
  Vec3<T> sharp = normalize(Vec3<T>(-scaled.x, -scaled.y, -cosine));
  const T alpha = only_where(facets.rough, facets.alpha);
  const T straightened = 3 * square(alpha) / (1 + 4 * square(alpha));
  return {normalize(mix(sharp, -viewer.v, straightened)),
          sqrt(alpha * abs(cosine - scaled.z) * 0.5F)};
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE Aims<T> base_aims(const Base<T, Model, S>& base, const Viewer<T>& viewer) {
  Vec3<T> normal = unit_z<T>();
  if constexpr (has_layers<S>) normal = bent_normal(base.facets, viewer.v);
  Aim<T> specular = reflection_aim<T>(base.facets, viewer.v, normal);
  // A thin wall transmits the mirror image of its reflection.
  Aim<T> through{{specular.direction.x, specular.direction.y, -specular.direction.z},
                 specular.roughness};
  if (has_glass<S> && any(base.volume)) {
    Aim<T> bent = refraction_aim<T>(base.facets, viewer);
    through = {select(base.volume, bent.direction, through.direction),
               select(base.volume, bent.roughness, through.roughness)};
  }
  return {specular, through, {unit_z<T>(), T(1)}, T(1)};
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE Aims<T> lobes_aims(const Bare<T, Model, S>& bare,
                                  const BareView<T, Model, S>& view) {
  return base_aims(bare.base, view.base);
}

template <class T, class Model>
GLTFMAT_INLINE Aims<T> lobes_aims(const Stack<T, Model>& stack, const StackView<T, Model>& view) {
  Aims<T> aims = base_aims(stack.base, view.base);
  if (stack.sheen) aims.sheen_roughness = inverse_sqrt(stack.sheen->charlie.inv_r);
  if (stack.coat)
    aims.coat = reflection_aim(stack.coat->facets, view.base.v, view.coat->frame.normal);
  return aims;
}

/// A lookup on the viewer's side of the geometry if `side` is 1, and behind it if that is -1.
template <class T>
GLTFMAT_INLINE EnvironmentLobe<T> placed_lobe(const Placement<T>& at, const Aim<T>& aim,
                                              const T& side, const Vec3<T>& weight) {
  return {to_world(at.frame, at.horizon.placed({copied(aim.direction), side})),
          minimum(aim.roughness, 1), copied(weight)};
}

}  // namespace detail

/// The lookups that light a point from a prefiltered environment. They need no table of the
/// renderer's own. Surface::occlusion is not applied.
template <class T, class Model>
GLTFMAT_DEVICE EnvironmentLobes<T> environment_lobes(const ShadingPoint<T, Model>& point) {
  using namespace detail;
  const Hit<T, Model>& hit = PointAccess::hit(point);
  if (hit.route == Route::unlit) return {};
  LobeAlbedos<T> each = hit.albedos();
  Aims<T> aims = hit.call([](const auto& seen)
                              GLTFMAT_INLINE_LAMBDA { return lobes_aims(seen.lobes, seen.view); });
  EnvironmentLobe<T> diffuse =
      placed_lobe(hit.at, {unit_z<T>(), T(1)}, T(1), each.base.diffuse.reflected);
  return {diffuse,
          {-diffuse.direction, T(1), each.base.diffuse.transmitted},
          placed_lobe(hit.at, aims.specular, T(1), each.base.specular.reflected),
          placed_lobe(hit.at, aims.transmission, T(-1), each.base.specular.transmitted),
          {diffuse.direction, minimum(aims.sheen_roughness, 1), each.sheen},
          placed_lobe(hit.at, aims.coat, T(1), splat(each.coat))};
}

}  // namespace gltfmat
