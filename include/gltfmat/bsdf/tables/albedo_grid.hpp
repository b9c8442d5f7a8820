// The coarse tables behind albedo(), which lie one after another in albedo_table.
//
// x is a share of the light, before any Fresnel term. y is the one cosine at which Schlick's weight
// equals its mean over that light; it is on the side of the lower IOR. So a Fresnel term at y,
// times x, is the albedo: exactly for Schlick's term, and nearly for any other.
#pragma once

#include "grid.hpp"

namespace gltfmat::detail {

/// By a cosine and one more coordinate.
struct FlatGrid {
  static constexpr int nodes = 12;
  static constexpr int size = nodes * nodes;

  template <class T>
  GLTFMAT_INLINE static Vec2<T> at(const std::int32_t* table, const T& other, const T& cosine) {
    return lookup(table, place<nodes, nodes>(other), place<nodes, 1>(outer_coordinate(cosine)));
  }
};

struct AlbedoGrid {
  using Entering = DielectricGrid<7, 7, 6, 80>;
  using Leaving = DielectricGrid<13, 8, 7, 65>;

  /// By roughness: what a mirror reflects.
  static constexpr int mirror = 0;
  /// By roughness: what a thin wall transmits under the separable Smith term.
  static constexpr int thin_wall = mirror + FlatGrid::size;
  /// By eta_contrast(): the share of Lambert's lobe whose half vector is within the critical angle.
  static constexpr int diffuse = thin_wall + FlatGrid::size;
  /// What is transmitted into the higher IOR, and into the lower.
  static constexpr int entering = diffuse + FlatGrid::size;
  static constexpr int leaving = entering + Entering::size;
  /// x is what total internal reflection returns. y goes with the rest of a mirror's light.
  static constexpr int trapped = leaving + Leaving::size;
  static constexpr int size = trapped + Leaving::size;
};

}  // namespace gltfmat::detail
