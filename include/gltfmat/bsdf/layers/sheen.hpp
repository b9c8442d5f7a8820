// KHR_materials_sheen: lies on the base, which it dims by albedo scaling.
#pragma once

#include "../../optics/refraction.hpp"
#include "../tables/sheen.hpp"
#include "charlie.hpp"

namespace gltfmat::detail {

template <class T>
struct SheenView;

template <class T>
struct SheenLayer {
  using View = SheenView<T>;

  Vec3<T> color;
  Charlie<T> charlie;
  SheenGrid::Roughness<T> row;

  template <class Broad>
  GLTFMAT_INLINE SheenLayer(const Surface<T>& s, const Context<T>& context, const Broad& /*base*/)
      : SheenLayer(s.sheen_color, sheen_alpha(s, context)) {}
  GLTFMAT_INLINE SheenLayer(const Vec3<T>& sheen_color, const T& alpha)
      : color(copied(sheen_color)), charlie(alpha), row(SheenGrid::roughness(alpha)) {}

  /// x is E(cosine), and y the mean over all lights of the larger of that and the light's own.
  /// The table stops at 1, so the base's weight is never negative.
  [[nodiscard]] GLTFMAT_INLINE Vec2<T> entry(const T& cosine) const {
    Vec2<T> e = lookup(sheen_table(), row, SheenGrid::cosine(cosine));
    return {minimum(e.x, 1), minimum(e.y, 1)};
  }
};

template <class T>
struct SheenView {
  Vec3<T> v;
  Vec2<T> entry;
  T lambda;

  GLTFMAT_INLINE SheenView(const SheenLayer<T>& sheen, const Vec3<T>& viewer)
      : v(copied(viewer)), entry(sheen.entry(v.z)), lambda(sheen.charlie.lambda_sheen(v.z)) {}
};

/// The weight of the base, for a light at this cosine.
template <class T>
GLTFMAT_INLINE T sheen_albedo_scaling(const SheenLayer<T>& sheen, const SheenView<T>& view,
                                      const T& cosine) {
  return 1 - max_value(sheen.color) * maximum(view.entry.x, sheen.entry(cosine).x);
}

/// The share of the light that the sheen takes, in its largest channel.
template <class T, template <class> class Layer>
GLTFMAT_INLINE T sheen_reflectance(const Layer<T>& sheen, const typename Layer<T>::View& view) {
  return max_value(sheen.color) * view.entry.x;
}

/// The mean weight of the base's two parts. A smooth lobe is lit from the viewer's own angle, and
/// one with a `blur` of 1 from all.
template <class T>
GLTFMAT_INLINE Vec2<T> mean_sheen_scaling(const SheenLayer<T>& sheen, const SheenView<T>& view,
                                          const T& blur) {
  const T strength = max_value(sheen.color);
  return {1 - strength * view.entry.y, 1 - strength * mix(view.entry.x, view.entry.y, blur)};
}

/// The chance of drawing from the sheen, over a base that returns this much light. The floor
/// reaches a lobe whose albedo the table rounds to 0.
template <class T, template <class> class Layer>
GLTFMAT_INLINE T sheen_chance(const Layer<T>& sheen, const typename Layer<T>::View& view,
                              const T& base_weight) {
  const T reflectance = sheen_reflectance(sheen, view);
  const T own = maximum(reflectance, max_value(sheen.color) * num<T>(1e-3));
  return ratio(own, own + (1 - reflectance) * base_weight);
}

/// sheen_color * sheen_brdf + base * sheen_albedo_scaling.
template <class T>
GLTFMAT_INLINE Response<T> sheen_over(const Response<T>& base, const SheenLayer<T>& sheen,
                                      const SheenView<T>& view, const T& chance, const Vec3<T>& l) {
  const T scaling = sheen_albedo_scaling(sheen, view, abs(l.z));
  const T sheen_brdf =
      only_where(l.z > 0, sheen.charlie.sheen_brdf(view.v, view.lambda, folded(l)));
  return {{sheen.color * sheen_brdf + base.f.diffuse * scaling, base.f.specular * scaling},
          mix(base.pdf, only_where(l.z > 0, num<T>(0.5 / pi)), chance)};
}

/// The sheen's own directions are uniform over the hemisphere.
template <class T>
GLTFMAT_INLINE Draw<T> draw_sheen(const SheenView<T>& /*view*/, const Vec2<T>& circle, const T& u,
                                  const T& /*choice*/) {
  Draw<T> draw;
  draw.direction = on_sphere(circle, 1 - u);
  draw.chance = T(1);
  draw.broad = Mask<T>(true);
  return draw;
}

}  // namespace gltfmat::detail
