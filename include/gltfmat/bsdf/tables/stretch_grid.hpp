// The tables for anisotropic microfacets, which lie one after another in stretch_table.
//
// Five axes allow only a few nodes on each. So each entry corrects a guess from the isotropic
// tables, and is a least-squares fit, not a sample. physical/stretched_guess.hpp has the guesses
// and the coordinates.
#pragma once

#include "box_grid.hpp"

namespace gltfmat::detail {

struct StretchGrid {
  // By IOR (but for Mirror), roughness, α_b / α_t, azimuth and cosine.
  using Mirror = BoxGrid<9, 4, 3, 10>;
  using Rise = BoxGrid<4, 6, 3, 4, 7>;
  using Entering = BoxGrid<6, 6, 3, 3, 7>;
  using Leaving = BoxGrid<14, 5, 3, 4, 12>;
  /// By IOR, roughness and sqrt(α_b / α_t): each cosine-weighted mean over the isotropic one, less
  /// 1. Its planes are for reflection, entering and leaving.
  using Means = BoxGrid<6, 7, 7>;

  static constexpr double range = 4;  ///< Of the signed entries.

  static constexpr int mirror = 0;
  static constexpr int rise = mirror + Mirror::size;
  static constexpr int entering = rise + Rise::size;
  static constexpr int leaving = entering + Entering::size;
  static constexpr int means = leaving + Leaving::size;
  static constexpr int size = means + 3 * Means::size;
};

}  // namespace gltfmat::detail
