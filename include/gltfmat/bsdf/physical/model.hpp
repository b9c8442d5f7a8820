// The choices that make Base preserve energy. Compare spec_model.hpp.
#pragma once

#include "../base.hpp"
#include "compensation.hpp"
#include "layered_compensation.hpp"

namespace gltfmat::detail {

struct PhysicalModel {
  static constexpr double max_eta = max_physical_eta;

  template <class T>
  using Reflectance = Fresnel<T, ExactCurve<T>>;

  template <class T, class AnyReflectance, class Colors, bool Glass>
  using Diffuse =
      std::conditional_t<std::is_same_v<AnyReflectance, Reflectance<T>>,
                         Compensation<T, Colors, Glass>, LayeredCompensation<T, Colors>>;

  /// Only the share that transmits has another medium behind it. The opaque share looks the
  /// same from both sides, with no total internal reflection.
  template <class T, class Lobe>
  GLTFMAT_INLINE static Tinted<T> reflectance(const Lobe& base, const View<T>& view,
                                              const T& v_dot_h, const Tinted<T>& fresnel) {
    if (!any(view.eta < 1 && base.transmission < 1)) return fresnel;
    return as_tinted(mix(fresnel, base.fresnel.dielectric(v_dot_h), 1 - base.transmission));
  }

  /// A thin wall masks its transmission like its reflection, so both lose what a mirror loses.
  template <class T, class Lobe>
  GLTFMAT_INLINE static Quotient<T> transmission_visibility(const Lobe& base, const Vec3<T>& v,
                                                            const Vec3<T>& l) {
    Quotient<T> thick = separable_visibility(base.facets, v, l);
    Quotient<T> thin = visibility(base.facets, v, l);
    return {select(base.volume, num<T>(thick.constant), num<T>(thin.constant)),
            select(base.volume, thick.below, thin.below), 1};
  }
};

}  // namespace gltfmat::detail
