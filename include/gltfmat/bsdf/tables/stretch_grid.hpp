// The tables for anisotropic microfacets, which lie one after another in stretch_table.
//
// Five axes allow only a few nodes on each. So each entry corrects an estimate from the isotropic
// tables, and is a least-squares fit, not a sample. physical/anisotropic_loss.hpp has the estimates
// and the coordinates.
#pragma once

#include "box_grid.hpp"

namespace gltfmat::detail {

struct StretchGrid {
  // By IOR (but for the first two), roughness, alpha_b / alpha_t, azimuth and cosine.
  using Mirror = BoxGrid<9, 4, 3, 10>;
  using Angles = BoxGrid<7, 4, 6, 9>;
  using Rise = BoxGrid<4, 6, 3, 4, 7>;
  using Entering = BoxGrid<6, 6, 3, 4, 8>;
  using Leaving = BoxGrid<14, 5, 3, 4, 12>;
  /// By IOR, roughness and sqrt(alpha_b / alpha_t): each cosine-weighted mean over the isotropic
  /// one, less 1.
  using Mean = BoxGrid<6, 7, 7>;

  static constexpr double range = 4;  ///< Of the signed entries.

  static constexpr int mirror = 0;
  static constexpr int angles = mirror + Mirror::size;
  static constexpr int rise = angles + Angles::size;
  static constexpr int entering = rise + Rise::size;
  static constexpr int leaving = entering + Entering::size;
  static constexpr int reflection_mean = leaving + Leaving::size;
  static constexpr int entering_mean = reflection_mean + Mean::size;
  static constexpr int leaving_mean = entering_mean + Mean::size;
  static constexpr int size = leaving_mean + Mean::size;
};

}  // namespace gltfmat::detail
