// KHR_materials_clearcoat: lies on everything else, emission included, and has its own normal.
#pragma once

#include "../../geometry/frame.hpp"
#include "../../optics/fresnel.hpp"
#include "../microfacet.hpp"

namespace gltfmat::detail {

/// clearcoat * clearcoat_fresnel. The coat's IOR is always 1.5, and its angle is V·Nc.
template <class T>
GLTFMAT_INLINE T coat_weight(const T& clearcoat, const T& v_dot_nc) {
  return clearcoat * fresnel_schlick(num<T>(0.04), T(1), v_dot_nc);
}

template <class T>
struct ClearcoatLayer {
  T strength;
  Ggx<T> facets;

  GLTFMAT_INLINE ClearcoatLayer(const Surface<T>& s, const Context<T>& context)
      : strength(s.clearcoat), facets(s.clearcoat_roughness, context) {}
};

template <class T>
struct ClearcoatView {
  Frame<T> frame;  ///< The coat's, in the frame of the base.
  /// In the coat's frame. A viewer that its normal faces away from is mirrored, as the spec's
  /// abs(VdotNc) has it.
  Vec3<T> v;
  Smith<T> smith;
  T weight;
  T kept;  ///< The share of the light that the base does not get.

  template <class Model>
  GLTFMAT_INLINE ClearcoatView(const ClearcoatLayer<T>& coat, const Frame<T>& own,
                               const Vec3<T>& viewer, Identity<Model> /*model*/)
      : frame{copied(own.tangent), copied(own.bitangent), copied(own.normal)},
        v(dot(viewer, own.tangent), dot(viewer, own.bitangent),
          maximum(abs(dot(viewer, own.normal)), num<T>(min_cosine))),
        smith(coat.facets.smith(v)),
        weight(coat_weight(coat.strength, dot(viewer, own.normal))),
        kept(weight * Model::coat_keeps(coat.facets, v.z)) {}
};

/// clearcoat_brdf, before its weight. `l` is in the frame of the base.
template <class T>
GLTFMAT_INLINE Response<T> clearcoat_response(const ClearcoatLayer<T>& coat,
                                              const ClearcoatView<T>& view, const Vec3<T>& l) {
  Vec3<T> lc = to_local(view.frame, l);
  Quotient<T> d = coat.facets.distribution(reflection_half_vector(view.v, folded(lc)));
  d.above = only_where(coat.facets.rough && lc.z > 0, d.above);
  const T clearcoat_brdf = (visibility(view.smith, coat.facets.smith(lc)) * d).value();
  return {{splat(T(0)), splat(clearcoat_brdf)}, reflection_pdf(view.smith, d)};
}

template <class T>
GLTFMAT_INLINE Draw<T> draw_clearcoat(const ClearcoatLayer<T>& coat, const ClearcoatView<T>& view,
                                      const Vec2<T>& circle, const T& u) {
  Vec3<T> h = unit_z<T>();
  if (any(coat.facets.rough))
    h = select(coat.facets.rough, coat.facets.sample_visible(view.v, circle, u), h);
  Vec3<T> lc = reflected(view.v, h);
  Draw<T> draw;
  draw.direction = to_world(view.frame, lc);
  draw.light = splat(view.weight);
  draw.chance = only_where(lc.z > 0, T(1));
  draw.delta = invert(coat.facets.rough);
  return draw;
}

}  // namespace gltfmat::detail
