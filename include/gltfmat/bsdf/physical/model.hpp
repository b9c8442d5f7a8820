// The choices that make Base preserve energy. Compare spec_model.hpp.
#pragma once

#include "../base.hpp"
#include "compensation.hpp"
#include "layered_compensation.hpp"

namespace gltfmat::detail {

struct PhysicalModel {
  static constexpr double max_eta = max_physical_eta;

  template <class T>
  using Curve = ExactCurve<T>;

  template <class T, Scope S>
  using Broad = std::conditional_t<has_layers<S>, LayeredCompensation<T>, Compensation<T>>;
  /// The broad lobes take no Fresnel term at the half vector. On a nearly smooth surface much of
  /// their light leaves near the horizon, where they are therefore sampled more.
  static constexpr bool compensates = true;
  static constexpr bool routes_glass = false;

  /// Only the share that transmits has another medium behind it. The opaque share looks the
  /// same from both sides, with no total internal reflection.
  static constexpr bool opaque_share_has_inside = false;
  /// A thin wall masks its transmission like its reflection, so both lose what a mirror loses.
  static constexpr bool thin_wall_is_separable = false;
};

}  // namespace gltfmat::detail
