// Sheen in the physical model: the Charlie lobe, capped where its fit would return more light than
// arrives. The base gets exactly the rest.
//
// The diffuse lobe is dimmed alike for the viewer and the light, and renormalised, so it stays
// reciprocal. The microfacets are dimmed for the viewer alone: the renormalisation of their light
// would depend on every parameter of the base.
#pragma once

#include "../layers/sheen.hpp"
#include "../tables/capped_sheen.hpp"
#include "layered_compensation.hpp"
#include "sheen_shape.hpp"

namespace gltfmat::detail {

template <class T>
struct CappedSheenView;

template <class T>
struct CappedSheen {
  using View = CappedSheenView<T>;
  using Grid = CappedSheenGrid;

  Vec3<T> color;
  Charlie<T> charlie;
  T row;
  T dip = T(0);  ///< What it adds to BroadShape::dip, since it takes more from a low light.
  Vec3<T> diffuse_scale = splat(T(1));  ///< Makes up for what the sheen takes from the light.

  GLTFMAT_INLINE CappedSheen(const Surface<T>& s, const Context<T>& context,
                             const LayeredCompensation<T>& base)
      : color(copied(s.sheen_color)),
        charlie(sheen_alpha(s, context)),
        row(Grid::roughness_coordinate(sheen_alpha(s, context))) {
    if (any(base.opaque > 0)) {
      Vec3<T> taken = splat(T(0));
      GLTFMAT_UNROLL
      for (int plane = 0; plane < 2; ++plane) {
        Vec2<T> probe = Grid::Probes::at<T>(capped_sheen_table() + Grid::probes, {row}, plane);
        taken += diffuse_profile(base, probe.x) * probe.y;
        dip += probe.y;
      }
      const T strength = only_where(base.opaque > 0, max_value(color));
      dip *= strength * num<T>(0.62);
      diffuse_scale = T(1) / within(T(1) - taken * strength, 0.25);
    }
  }

  [[nodiscard]] GLTFMAT_INLINE Vec2<T> entry(const T& cosine) const {
    Vec2<T> e = Grid::Albedo::at<T>(capped_sheen_table(), {row, Grid::cosine_coordinate(cosine)});
    return {minimum(e.x, 1), e.y};
  }

  [[nodiscard]] GLTFMAT_INLINE SheenShape<T> shape(const Vec3<T>& v) const {
    const std::int32_t* table = capped_sheen_table() + Grid::shape;
    std::array<T, 2> place{row, Grid::cosine_coordinate(v.z)};
    return {Grid::Shape::at(table, place, 0), Grid::Shape::at(table, place, 1), v};
  }
};

template <class T>
struct CappedSheenView {
  Vec3<T> v;
  Vec2<T> entry;
  T lambda;
  SheenShape<T> shape;

  GLTFMAT_INLINE CappedSheenView(const CappedSheen<T>& sheen, const Vec3<T>& viewer)
      : v(copied(viewer)),
        entry(sheen.entry(v.z)),
        lambda(sheen.charlie.lambda_sheen(v.z)),
        shape(sheen.shape(v)) {}
};

// The calls of layers/sheen.hpp.

template <class T>
GLTFMAT_INLINE T sheen_albedo_scaling(const CappedSheen<T>& sheen, const CappedSheenView<T>& view,
                                      const T& /*cosine*/) {
  return 1 - sheen_reflectance(sheen, view);
}

template <class T>
GLTFMAT_INLINE Vec2<T> mean_sheen_scaling(const CappedSheen<T>& sheen,
                                          const CappedSheenView<T>& view, const T& /*blur*/) {
  const T scaling = 1 - sheen_reflectance(sheen, view);
  return {scaling, scaling};
}

template <class T>
GLTFMAT_INLINE Response<T> sheen_over(const Response<T>& base, const CappedSheen<T>& sheen,
                                      const CappedSheenView<T>& view, const T& chance,
                                      const Vec3<T>& l) {
  Vec2<T> at_l = sheen.entry(abs(l.z));
  const T for_viewer = 1 - sheen_reflectance(sheen, view);
  const T for_both = for_viewer * (1 - max_value(sheen.color) * at_l.x);
  const T sheen_brdf =
      only_where(l.z > 0, sheen.charlie.sheen_brdf(view.v, view.lambda, folded(l)) *
                              minimum(view.entry.y, at_l.y));
  return {{sheen.color * sheen_brdf + base.f.diffuse * sheen.diffuse_scale * for_both,
           base.f.specular * for_viewer},
          mix(base.pdf, only_where(l.z > 0, view.shape.pdf(l)), chance)};
}

template <class T>
GLTFMAT_INLINE Draw<T> draw_sheen(const CappedSheenView<T>& view, const Vec2<T>& circle, const T& u,
                                  const T& choice) {
  Draw<T> draw;
  draw.direction = view.shape.sample(circle, u, choice);
  draw.chance = T(1);
  draw.broad = Mask<T>(true);
  return draw;
}

}  // namespace gltfmat::detail
