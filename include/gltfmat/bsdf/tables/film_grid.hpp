// The tables that integrate a film over microfacets, which lie one after another in film_table.
//
// A film has too many parameters to tabulate. Its reflectance is worked out at a few fixed angles
// instead, and these are the weights of those angles that best integrate a wide family of films.
// Each plane holds the weights of two angles.
#pragma once

#include "box_grid.hpp"

namespace gltfmat::detail {

struct FilmGrid {
  static constexpr int angles = 8;
  static constexpr int planes = angles / 2;
  static constexpr double range = 2;  ///< Of the signed entries.

  /// Each angle stands for the cosines between two edges. They crowd near grazing, where a film
  /// reflects most.
  static constexpr double edge(int i) { return i * (i + 0.5 * angles) / (1.5 * angles * angles); }
  static constexpr double cosine(int angle) { return (edge(angle) + edge(angle + 1)) / 2; }
  static constexpr double spread(int angle) { return (edge(angle + 1) - edge(angle)) * 0.2; }

  /// By roughness and cosine: for the light that is reflected and gets away. What the weights leave
  /// of 1 goes to one more angle. A last plane gives it, as a shift of the cosine and a spread.
  using Reflected = BoxGrid<13, 14>;
  /// By sqrt(α_b / α_t) and roughness.
  using ReflectedMean = BoxGrid<4, 7>;
  /// By IOR, roughness and cosine: for the light that glass loses by reflecting it, less what it
  /// would lose by transmitting it. These integrate the film less the glass's own Fresnel curve.
  using Entering = BoxGrid<6, 7, 8>;
  using Leaving = BoxGrid<5, 5, 9>;
  /// By IOR, sqrt(α_b / α_t) and roughness, with the planes for entering and then those for
  /// leaving.
  using GlassMean = BoxGrid<6, 4, 9>;

  /// Matched indices have the first node to themselves, since they lose no transmitted light.
  template <class Grid, class T>
  GLTFMAT_INLINE static T eta_coordinate(const T& eta) {
    constexpr double first = 1.0 / (Grid::nodes(0) - 1);
    return only_where(eta > 1, mix(num<T>(first), T(1), crowded(eta_contrast(eta))));
  }

  /// Glass that hardly bends light loses most at grazing angles, where the weights are too coarse.
  /// This share of the film is taken there as its mean over the reflected light. It is linear
  /// between the nodes, and 0 from an IOR of 1.47.
  template <class T>
  GLTFMAT_INLINE static T nearly_matched(const T& eta) {
    return clamped(3 - 4 * crowded(eta_contrast(eta)), 0, 1);
  }

  static constexpr int reflected = 0;
  static constexpr int reflected_mean = reflected + (planes + 1) * Reflected::size;
  static constexpr int entering = reflected_mean + planes * ReflectedMean::size;
  static constexpr int leaving = entering + planes * Entering::size;
  static constexpr int glass_mean = leaving + planes * Leaving::size;
  static constexpr int size = glass_mean + 2 * planes * GlassMean::size;
};

}  // namespace gltfmat::detail
