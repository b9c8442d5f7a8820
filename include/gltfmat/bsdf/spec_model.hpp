// The choices that make Base the specs' own BSDF. physical/model.hpp makes the other ones.
#pragma once

#include "base.hpp"
#include "layers/sheen.hpp"

namespace gltfmat::detail {

struct SpecModel {
  static constexpr double max_eta = infinite_ior;

  template <class T>
  using Curve = SchlickCurve<T>;

  template <class T, Scope S>
  using Broad = Lambert<T, std::conditional_t<has_layers<S>, TranslucentPigment<T>, Pigment<T>>>;
  static constexpr bool compensates = false;
  /// Whether glass without layers gains enough to be given code of its own.
  static constexpr bool routes_glass = true;

  static constexpr bool opaque_share_has_inside = true;
  static constexpr bool thin_wall_is_separable = true;
  static constexpr bool film_passes_color = false;

  template <class T>
  using Sheen = SheenLayer<T>;

  /// How much of a rough clearcoat's share of the light the base does not get.
  template <class T>
  GLTFMAT_INLINE static T coat_keeps(const Ggx<T>& /*facets*/, const T& /*cosine*/) {
    return T(1);
  }

  /// What a colour counts for in the choice between lobes.
  template <class T>
  GLTFMAT_INLINE static T brightness(const Vec3<T>& color) {
    return max_value(color);
  }
};

}  // namespace gltfmat::detail
