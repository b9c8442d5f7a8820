// The tables for the physical model's sheen, which lie one after another in capped_sheen_table.
#pragma once

#include "box_grid.hpp"

namespace gltfmat::detail {

struct CappedSheenGrid {
  /// By roughness and cosine. y is the cap: a factor that brings the Charlie lobe's albedo under 1.
  /// x is the albedo with the lower of the viewer's and the light's caps applied.
  using Albedo = BoxGrid<22, 36>;
  /// By roughness and cosine, in two planes: the SheenShape that gives the least variance.
  using Shape = BoxGrid<9, 11>;
  /// By roughness, in two planes: the cosine and the weight of a two-point Gauss rule, for
  /// cosine-weighted means of the albedo times something.
  using Probes = BoxGrid<22>;

  static constexpr int albedo = 0;
  static constexpr int shape = albedo + Albedo::size;
  static constexpr int probes = shape + 2 * Shape::size;
  static constexpr int size = probes + 2 * Probes::size;

  /// From 0 at the lowest alpha to 1.
  template <class T>
  GLTFMAT_INLINE static T roughness_coordinate(const T& alpha) {
    constexpr double lowest = 0.42169650342858223;  // the eighth root of 0.001
    return (sqrt(sqrt(sqrt(alpha))) - num<T>(lowest)) * num<T>(1 / (1 - lowest));
  }
  /// Nodes crowd near grazing, where a smooth sheen has all of its light.
  template <class T>
  GLTFMAT_INLINE static T cosine_coordinate(const T& cosine) {
    const T root = sqrt(cosine);
    return root * 2 / (1 + root);
  }
};

}  // namespace gltfmat::detail
