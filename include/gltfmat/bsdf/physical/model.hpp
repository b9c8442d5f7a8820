// The choices that make Base preserve energy. Compare spec_model.hpp.
#pragma once

#include "../base.hpp"
#include "balance.hpp"
#include "capped_sheen.hpp"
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
  /// What a film does not reflect in one channel, it passes in that channel.
  static constexpr bool film_passes_color = true;

  template <class T>
  using Sheen = CappedSheen<T>;

  /// What a clearcoat loses to masking goes on to the base.
  template <class T>
  GLTFMAT_INLINE static T coat_keeps(const Ggx<T>& facets, const T& cosine) {
    T masked = T(0);
    if (any(facets.rough))
      masked = only_where(facets.rough, mirror_loss(sqrt(facets.alpha), cosine));
    return 1 - masked;
  }

  /// The mean gives a film's complementary colours the least variance.
  template <class T>
  GLTFMAT_INLINE static T brightness(const Vec3<T>& color) {
    return (color.x + color.y + color.z) * num<T>(1.0 / 3);
  }
};

}  // namespace gltfmat::detail
