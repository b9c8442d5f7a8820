// KHR_materials_clearcoat: wraps everything else, emission included.
#pragma once

#include "../../optics/fresnel.hpp"
#include "../../render/frame.hpp"
#include "../boundary.hpp"
#include "../microfacet.hpp"

namespace gltfmat::detail {

/// clearcoat * clearcoat_fresnel. The coat's IOR is always 1.5, and its angle is V·Nc.
template <class T>
GLTFMAT_INLINE T coat_weight(const T& clearcoat, const Vec3<T>& normal, const Vec3<T>& v) {
  return clearcoat * fresnel_schlick(num<T>(0.04), T(1), dot(v, normal));
}

template <class T, class Beneath>
struct ClearcoatLayer {
  Beneath beneath;
  T strength;
  Ggx<T> facets;
  Frame<T> front;

  GLTFMAT_INLINE static Bits<T> used(const Surface<T>& s) {
    return Number<T>::bits(s.clearcoat) | Beneath::used(s);
  }

  ClearcoatLayer(const Surface<T>& s, const Context<T>& context, const Boundary<T>& boundary)
      : beneath(s, context, boundary),
        strength(s.clearcoat),
        facets(s.clearcoat_roughness, context),
        front(shading_frame(s.clearcoat_normal)) {}

  /// A back face has its normals reversed, where the view has only mirrored z.
  [[nodiscard]] GLTFMAT_INLINE Frame<T> frame(const View<T>& view) const {
    Vec3<T> turn(view.side, view.side, T(1));
    return {front.tangent * turn, front.bitangent * turn, front.normal * turn};
  }

  [[nodiscard]] GLTFMAT_INLINE T weight_from(const View<T>& view) const {
    return coat_weight(strength, frame(view).normal, view.v);
  }

  [[nodiscard]] GLTFMAT_INLINE T albedo(const View<T>& view) const {
    return mix(beneath.albedo(view), T(1), weight_from(view));
  }

  [[nodiscard]] GLTFMAT_INLINE T odds(const View<T>& view) const {
    return minimum(ratio(weight_from(view), albedo(view)), 1);
  }

  /// The viewer in the coat's frame. One that the coat's normal faces away from is mirrored, as
  /// the spec's abs(VdotNc) has it.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> viewer(const View<T>& view) const {
    Vec3<T> v = to_local(frame(view), view.v);
    return {v.x, v.y, maximum(abs(v.z), num<T>(min_cosine))};
  }

  [[nodiscard]] GLTFMAT_INLINE Response<T> respond(const View<T>& view, const Vec3<T>& l) const {
    Response<T> base = beneath.respond(view, l);
    if (!any(strength > 0)) return base;
    Vec3<T> vc = viewer(view);
    Vec3<T> lc = to_local(frame(view), l);
    Quotient<T> d = facets.distribution(reflection_half_vector(vc, folded(lc)));
    d.above = select(facets.rough && l.z > 0 && lc.z > 0, d.above, T(0));
    // The caller multiplies by the base's cosine; this ratio turns that into the coat's.
    const T cosines = abs(lc.z) / maximum(l.z, num<T>(min_cosine));
    const T clearcoat_brdf = (visibility(facets, vc, lc) * d).value() * cosines;
    const T weight = weight_from(view);
    const T chance = odds(view);
    return {base.f * (1 - weight) + clearcoat_brdf * weight,
            base.pdf * (1 - chance) + reflection_pdf(facets, vc, d) * chance};
  }

  [[nodiscard]] GLTFMAT_INLINE Sample<T> draw(const View<T>& view, const Vec3<T>& u) const {
    if (!any(strength > 0)) return beneath.draw(view, u);
    const T weight = weight_from(view);
    return draw_either(odds(view), view, u, beneath, 1 - weight, [&] {
      Vec3<T> vc = viewer(view);
      Vec3<T> h = facets.sample_visible(vc, sample_circle(u.x), u.y);
      Vec3<T> lc = reflected(vc, select(facets.rough, h, unit_z<T>()));
      Sample<T> own;
      own.direction = to_world(frame(view), lc);
      own.weight = splat(weight);
      own.pdf = select(lc.z > 0 && own.direction.z > 0, T(1), T(0));
      own.delta = invert(facets.rough);
      return own;
    });
  }
};

}  // namespace gltfmat::detail
