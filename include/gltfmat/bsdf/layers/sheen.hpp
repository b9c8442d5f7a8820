// KHR_materials_sheen: lies on the base, which it dims by albedo scaling.
#pragma once

#include "../tables/sheen.hpp"
#include "charlie.hpp"

namespace gltfmat::detail {

/// Roughly the albedo of a sheen, in its largest channel. The floor reaches a lobe whose albedo the
/// table rounds to 0.
template <class T>
GLTFMAT_INLINE T sheen_weight(const Vec3<T>& color, const T& albedo) {
  GLTFMAT_SHADER_FUNCTION(sheen_weight, color, albedo);
  return max_value(color) * maximum(albedo, num<T>(1e-3));
}

template <class T>
struct SheenLobe {
  Vec3<T> color;
  Charlie<T> charlie;
  SheenGrid::Roughness<T> row;
  Vec2<T> albedo_v;  ///< The table's entry for the viewer.
  GLTFMAT_MEMBERS(SheenLobe, color, charlie, row, albedo_v);

  GLTFMAT_INLINE static Mask<T> is_used(const Surface<T>& s) {
    return max_value(s.sheen_color) > 0;
  }

  template <class Beneath>
  GLTFMAT_INLINE SheenLobe(const Surface<T>& s, const Context<T>& context, const Viewer<T>& viewer,
                           const Beneath& /*below*/)
      : color(s.sheen_color),
        charlie(sheen_alpha(s, context), viewer.v),
        row(SheenGrid::roughness(sheen_alpha(s, context))),
        albedo_v(entry(viewer.v.z)) {}

  /// x is the spec's E(cosine), and y the mean over all lights of the larger of that and the
  /// light's own. The table stops at 1, so the base's weight is never negative.
  GLTFMAT_INLINE Vec2<T> entry(const T& cosine) const {
    Vec2<T> e = lookup(sheen_table(), row, SheenGrid::cosine(cosine));
    return {minimum(e.x, 1), minimum(e.y, 1)};
  }

  /// The spec's sheen_albedo_scaling, for a light at this cosine.
  GLTFMAT_INLINE T transmittance(const T& cosine) const {
    GLTFMAT_SHADER_METHOD(transmittance, *this, cosine);
    return 1 - max_value(color) * maximum(albedo_v.x, entry(cosine).x);
  }

  GLTFMAT_INLINE T weight() const { return sheen_weight(color, albedo_v.x); }
  GLTFMAT_INLINE Mask<T> is_delta() const { return max_value(color) == 0; }

  /// sheenColor * sheen_brdf + material * sheen_albedo_scaling.
  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light,
                                        const Evaluation<T>& material) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light, material);
    const Mask<T> reflected = minimum(light.side, light.l.z) > 0;
    const T sheen_brdf = only_where(reflected, charlie.sheen_brdf(upper(light.l)));
    const T sheen_albedo_scaling = transmittance(abs(light.l.z));
    GLTFMAT_SHADER_NAMES(reflected, sheen_brdf, sheen_albedo_scaling);
    return {color * sheen_brdf + material.diffuse * sheen_albedo_scaling,
            material.specular * sheen_albedo_scaling, only_where(reflected, num<T>(0.5 / pi))};
  }

  /// Uniform over the hemisphere.
  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    return diffuse_sample(u.at_height(1 - u.polar), Mask<T>(false));
  }

  /// A smooth lobe below is lit from the viewer's own angle, and a fully rough one from all.
  GLTFMAT_INLINE Albedos<T> albedo(const Albedos<T>& material) const {
    GLTFMAT_SHADER_METHOD(albedo, *this, material);
    const T strength = max_value(color);
    return {material.diffuse * (1 - strength * albedo_v.y),
            material.specular * (1 - strength * mix(albedo_v.x, albedo_v.y, material.roughness)),
            material.roughness, color * albedo_v.x};
  }
};

}  // namespace gltfmat::detail
