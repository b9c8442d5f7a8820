// Sheen in the physical model: Conty and Kulla's Charlie lobe, capped where its fit would return
// more light than arrives. The base gets exactly the rest.
//
// The diffuse lobe is dimmed alike for the viewer and the light, and renormalised, so it stays
// reciprocal. The microfacets are dimmed for the viewer alone: the renormalisation of their light
// would depend on every parameter of the base.
#pragma once

#include "../layers/sheen.hpp"
#include "../tables/capped_sheen.hpp"
#include "base.hpp"
#include "sheen_shape.hpp"

namespace gltfmat::detail {

template <class T>
struct CappedSheen {
  using Grid = CappedSheenGrid;

  Vec3<T> color;
  Charlie<T> charlie;
  T row;
  Vec2<T> albedo_v;  ///< The table's entry for the viewer.
  SheenShape<T> shape;
  Vec3<T> diffuse_scale = splat(T(1));  ///< Makes up for what the sheen takes from the light.
  GLTFMAT_MEMBERS(CappedSheen, color, charlie, row, albedo_v, shape, diffuse_scale);

  GLTFMAT_INLINE static Mask<T> is_used(const Surface<T>& s) { return SheenLobe<T>::is_used(s); }

  GLTFMAT_INLINE CappedSheen(const Surface<T>& s, const Context<T>& context,
                             const Viewer<T>& viewer, const PhysicalBase<T>& base)
      : color(s.sheen_color),
        charlie(sheen_alpha(s, context), viewer.v),
        row(Grid::roughness_coordinate(sheen_alpha(s, context))),
        albedo_v(entry(viewer.v.z)),
        shape(shape_entry(viewer.v.z, 0), shape_entry(viewer.v.z, 1), viewer.v) {
    if (any(base.diffuse.weights().total() > 0)) {
      Vec3<T> taken = splat(T(0));
      GLTFMAT_SHADER_LOOP(2, add_probe, taken, base, row);
      diffuse_scale = T(1) / clamped(T(1) - taken * max_value(color), 0.25, 1);
    }
  }

  /// What the sheen takes from the diffuse lobe is integrated at two cosines.
  GLTFMAT_INLINE static void add_probe(const Uniform<T, int>& i, Vec3<T>& taken,
                                       const PhysicalBase<T>& base, const T& row) {
    Vec2<T> probe = Grid::Probes::at<T>(capped_sheen_table() + Grid::probes, {row}, i);
    taken += base.diffuse_profile(probe.x) * probe.y;
  }

  /// x is the capped lobe's albedo, and y the cap.
  GLTFMAT_INLINE Vec2<T> entry(const T& cosine) const {
    Vec2<T> e = Grid::Albedo::at<T>(capped_sheen_table(), {row, Grid::cosine_coordinate(cosine)});
    return {minimum(e.x, 1), e.y};
  }
  GLTFMAT_INLINE Vec2<T> shape_entry(const T& cosine, int plane) const {
    return Grid::Shape::at<T>(capped_sheen_table() + Grid::shape,
                              {row, Grid::cosine_coordinate(cosine)}, plane);
  }

  GLTFMAT_INLINE T transmittance(const T& /*cosine*/) const {
    return 1 - max_value(color) * albedo_v.x;
  }
  GLTFMAT_INLINE T weight() const { return sheen_weight(color, albedo_v.x); }
  GLTFMAT_INLINE Mask<T> is_delta() const { return max_value(color) == 0; }

  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light,
                                        const Evaluation<T>& material) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light, material);
    const Mask<T> reflected = minimum(light.side, light.l.z) > 0;
    Vec3<T> l = upper(light.l);
    Vec2<T> albedo_l = entry(l.z);
    const T sheen_brdf =
        only_where(reflected, charlie.sheen_brdf(l) * minimum(albedo_v.y, albedo_l.y));
    const T for_viewer = transmittance(l.z);
    const T for_both = for_viewer * (1 - max_value(color) * albedo_l.x);
    GLTFMAT_SHADER_NAMES(reflected, l, albedo_l, sheen_brdf, for_viewer, for_both);
    return {color * sheen_brdf + material.diffuse * diffuse_scale * for_both,
            material.specular * for_viewer, only_where(reflected, shape.pdf(l))};
  }

  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    return diffuse_sample(shape.sample(u), Mask<T>(false));
  }

  GLTFMAT_INLINE Albedos<T> albedo(const Albedos<T>& material) const {
    Albedos<T> all_lobes = material * transmittance(T(1));
    all_lobes.sheen = color * albedo_v.x;
    return all_lobes;
  }
};

}  // namespace gltfmat::detail
