// KHR_materials_sheen: wraps what lies beneath it, which it dims by albedo scaling.
#pragma once

#include "../boundary.hpp"
#include "../tables/sheen.hpp"
#include "charlie.hpp"

namespace gltfmat::detail {

template <class T, class Beneath>
struct SheenLayer {
  Beneath beneath;
  Vec3<T> color;
  Charlie<T> charlie;

  GLTFMAT_INLINE static Bits<T> used(const Surface<T>& s) {
    return Number<T>::bits(s.sheen_color.x) | Number<T>::bits(s.sheen_color.y) |
           Number<T>::bits(s.sheen_color.z) | Beneath::used(s);
  }

  SheenLayer(const Surface<T>& s, const Context<T>& context, const Boundary<T>& boundary)
      : beneath(s, context, boundary),
        color(s.sheen_color),
        charlie{maximum(alpha_from_roughness(s.sheen_roughness, context), num<T>(min_alpha))} {}

  /// max3(sheenColor) * E(cosine). The table stops at 1, so the base's weight is never negative.
  [[nodiscard]] GLTFMAT_INLINE T reflectance(const T& cosine) const {
    const auto roughness = SheenGrid::roughness(charlie.alpha);
    const T e = lookup(sheen_table.data(), roughness, SheenGrid::cosine(cosine)).x;
    return max_value(color) * minimum(e, 1);
  }

  [[nodiscard]] GLTFMAT_INLINE T albedo(const View<T>& view) const {
    if (!any(max_value(color) > 0)) return beneath.albedo(view);
    return mix(beneath.albedo(view), T(1), reflectance(view.v.z));
  }

  /// The floor reaches a lobe whose albedo the table rounds to 0.
  [[nodiscard]] GLTFMAT_INLINE T odds(const View<T>& view, const T& at_v) const {
    const T own = maximum(at_v, max_value(color) * num<T>(1e-3));
    return ratio(own, own + (1 - at_v) * beneath.albedo(view));
  }

  [[nodiscard]] GLTFMAT_INLINE Response<T> respond(const View<T>& view, const Vec3<T>& l) const {
    Response<T> base = beneath.respond(view, l);
    if (!any(max_value(color) > 0)) return base;
    const T at_v = reflectance(view.v.z);
    const T sheen_albedo_scaling = 1 - maximum(at_v, reflectance(abs(l.z)));
    const T sheen_brdf = select(l.z > 0, charlie.evaluate(view.v, folded(l)), T(0));
    return {color * sheen_brdf + base.f * sheen_albedo_scaling,
            mix(base.pdf, select(l.z > 0, num<T>(0.5 / pi), T(0)), odds(view, at_v))};
  }

  /// The sheen's own directions are uniform over the hemisphere.
  [[nodiscard]] GLTFMAT_INLINE Sample<T> draw(const View<T>& view, const Vec3<T>& u) const {
    if (!any(max_value(color) > 0)) return beneath.draw(view, u);
    const T at_v = reflectance(view.v.z);
    Sample<T> s = draw_either(odds(view, at_v), view, u, beneath, T(1), [&] {
      Sample<T> own;
      own.direction = on_sphere(sample_circle(u.x), 1 - u.y);
      own.pdf = T(1);
      own.diffuse = Mask<T>(true);
      return own;
    });
    if (any(s.delta)) s.weight *= 1 - maximum(at_v, reflectance(abs(s.direction.z)));
    return s;
  }
};

}  // namespace gltfmat::detail
