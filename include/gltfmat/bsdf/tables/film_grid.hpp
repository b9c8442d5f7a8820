// The tables that integrate a film over microfacets, which lie one after another in film_table.
// Each plane holds the weights of two of the angles that physical/film_albedo.hpp describes.
#pragma once

#include "box_grid.hpp"

namespace gltfmat::detail {

struct FilmGrid {
  static constexpr int angles = 10;
  static constexpr int planes = angles / 2;
  static constexpr double range = 2;  ///< Of the signed entries.

  /// Each angle stands for the cosines between two edges. They crowd near grazing, where a film
  /// reflects most.
  template <class T>
  static constexpr T edge(const T& i) {
    return i * (i + num<T>(0.5 * angles)) * num<T>(1 / (1.5 * angles * angles));
  }
  template <class T>
  static constexpr T cosine(const T& angle) {
    return (edge(angle) + edge(angle + 1)) * 0.5F;
  }
  static constexpr double reach = 2.5;  ///< From an angle to its edges, in spreads.
  template <class T>
  static constexpr T spread(const T& angle) {
    return (edge(angle + 1) - edge(angle)) * num<T>(0.5 / reach);
  }

  /// By roughness and cosine: for the light that is reflected and gets away. What the weights leave
  /// of 1 goes to one more angle. A last plane gives it, as a shift of the cosine and a spread.
  using Reflected = BoxGrid<19, 18>;
  /// By sqrt(alpha_b / alpha_t) and roughness: the same over all directions.
  using Mean = BoxGrid<4, 9>;

  static constexpr int reflected = 0;
  static constexpr int mean = reflected + (planes + 1) * Reflected::size;
  static constexpr int size = mean + planes * Mean::size;
};

}  // namespace gltfmat::detail
