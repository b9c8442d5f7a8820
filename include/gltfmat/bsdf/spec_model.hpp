// The choices that make Base the specs' own BSDF. physical/model.hpp makes the other ones.
#pragma once

#include "base.hpp"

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
};

}  // namespace gltfmat::detail
