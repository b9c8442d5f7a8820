// The choices that make Base the specs' own BSDF. physical/model.hpp makes the other ones.
#pragma once

#include "base.hpp"
#include "diffuse.hpp"

namespace gltfmat::detail {

struct SpecModel {
  static constexpr double max_eta = infinite_ior;

  template <class T>
  using Reflectance = Fresnel<T, SchlickCurve<T>>;

  template <class T, class AnyReflectance, class Colors, bool Glass>
  using Diffuse = Lambert<T, Colors>;

  /// What the dielectric reflects, given its Fresnel term at the boundary.
  template <class T, class Lobe>
  GLTFMAT_INLINE static Tinted<T> reflectance(const Lobe& /*base*/, const View<T>& /*view*/,
                                              const T& /*v_dot_h*/, const Tinted<T>& fresnel) {
    return fresnel;
  }

  template <class T, class Lobe>
  GLTFMAT_INLINE static Quotient<T> transmission_visibility(const Lobe& base, const Vec3<T>& v,
                                                            const Vec3<T>& l) {
    return separable_visibility(base.facets, v, l);
  }
};

}  // namespace gltfmat::detail
