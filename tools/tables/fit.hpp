// Least squares, for the tables whose entries are fitted.
#pragma once

#include <array>

#include "gltfmat/bsdf/tables/box_grid.hpp"
#include "quadrature.hpp"

namespace tables {

/// The entry for a value from -`range` to `range`.
inline glm::dvec2 signed_entry(const glm::dvec2& value, double range) {
  return value / (2 * range) + BoxGrid<2>::table_zero;
}

/// The coordinates of a grid's node.
template <class Grid>
std::array<double, Grid::axes> node_place(int index) {
  std::array<double, Grid::axes> place{};
  for (std::size_t axis = 0; axis < Grid::axes; ++axis)
    place[axis] = node(index / Grid::stride(axis) % Grid::nodes(axis), Grid::nodes(axis));
  return place;
}

/// The i-th point of a sequence that fills the unit cube evenly.
template <std::size_t Axes>
std::array<double, Axes> spread_point(int i) {
  constexpr std::array<double, 9> primes{2, 3, 5, 7, 11, 13, 17, 19, 23};
  std::array<double, Axes> x{};
  for (std::size_t k = 0; k < Axes; ++k) x[k] = std::fmod(0.5 + i * std::sqrt(primes[k]), 1.0);
  return x;
}

/// `scale` times the table at `place` should be `wanted`.
template <std::size_t Axes>
struct Demand {
  std::array<double, Axes> place;
  double scale;
  glm::dvec2 wanted;
  double tolerance;
  glm::dvec2
      gain;  ///< 1 where too large a value makes a surface gain light, and -1 where too small.
};

/// Calls `use(node, weight)` for each corner of the cell around a place.
template <class Grid, std::size_t Axis = 0, class Use>
void for_each_corner(const std::array<double, Grid::axes>& place, const Use& use, int node = 0,
                     double weight = 1) {
  if constexpr (Axis == Grid::axes) {
    use(static_cast<std::size_t>(node), weight);
  } else {
    constexpr int stride = Grid::stride(Axis);
    const auto at = gltfmat::detail::place<Grid::nodes(Axis), stride>(place[Axis]);
    for_each_corner<Grid, Axis + 1>(place, use, node + at.offset, weight * (1 - at.fraction));
    for_each_corner<Grid, Axis + 1>(place, use, node + at.offset + stride, weight * at.fraction);
  }
}

/// Spreads each demand's error back over its corners, again and again. Errors beyond its tolerance
/// count for more and more, since the worst case is what is promised, and a gain of light for more
/// than a loss.
template <class Grid>
Values fitted(const std::vector<Demand<Grid::axes>>& demands, double range) {
  constexpr int rounds = 100;
  constexpr double damping = 0.02;  // for nodes that few demands reach
  Values values(Grid::size, glm::dvec2(0));
  Values steps = values;
  std::vector<double> importance(demands.size(), 1);
  for (int round = 0; round < rounds; ++round) {
    Values pull(Grid::size, glm::dvec2(0));
    std::vector<double> mass(Grid::size, damping);
    for (std::size_t i = 0; i < demands.size(); ++i) {
      const auto& demand = demands[i];
      glm::dvec2 error = demand.wanted;
      for_each_corner<Grid>(
          demand.place, [&](std::size_t n, double w) { error -= values[n] * (w * demand.scale); });
      const auto size = [&](int k) { return error[k] * (error[k] * demand.gain[k] < 0 ? 1.4 : 1); };
      const double excess =
          square(maximum(square(size(0)), square(size(1))) / square(demand.tolerance));
      if (round >= 15) importance[i] = mix(importance[i], 1 + minimum(excess, 100), 0.05);
      for_each_corner<Grid>(demand.place, [&](std::size_t n, double w) {
        const double weight = w * demand.scale * importance[i];
        pull[n] += error * weight;
        mass[n] += demand.scale * weight;
      });
    }
    for (std::size_t n = 0; n < values.size(); ++n) {
      steps[n] = steps[n] * 0.8 + (pull[n] - values[n] * square(damping)) / mass[n];
      values[n] += steps[n];
      values[n] = {clamped(values[n].x, -range, range), clamped(values[n].y, -range, range)};
    }
  }
  for (glm::dvec2& value : values) value = signed_entry(value, range);
  return values;
}

/// The weights by which the first N numbers of each row best give its last. `ridge` keeps them
/// small.
template <std::size_t N>
std::array<double, N> regression(const std::vector<std::array<double, N + 1>>& rows, double ridge) {
  std::array<std::array<double, N + 1>, N> normal{};
  for (std::size_t i = 0; i < N; ++i) {
    normal[i][i] = ridge * static_cast<double>(rows.size());
    for (const auto& row : rows) {
      for (std::size_t j = 0; j <= N; ++j) normal[i][j] += row[i] * row[j];
    }
  }
  for (std::size_t i = 0; i < N; ++i) {
    for (std::size_t other = 0; other < N; ++other) {
      const double factor = other == i ? 0 : normal[other][i] / normal[i][i];
      for (std::size_t j = 0; j <= N; ++j) normal[other][j] -= factor * normal[i][j];
    }
  }
  std::array<double, N> weights{};
  for (std::size_t i = 0; i < N; ++i) weights[i] = normal[i][N] / normal[i][i];
  return weights;
}

}  // namespace tables
