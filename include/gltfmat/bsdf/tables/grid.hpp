// Albedo tables: their axes, their encoding and their interpolation.
//
// An entry packs two values from 0 to 1 into 15 bits each, so that one gather fetches both.
// The cosine varies fastest. tools/make_tables.cpp fills the tables. Each is a static in a
// function, which is the one form that both host and CUDA device code can read.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../../detail/elementary.hpp"
#include "../../detail/vector.hpp"

namespace gltfmat::detail {

inline constexpr int table_bits = 15;
inline constexpr std::int32_t table_one = (1 << table_bits) - 1;

/// Two entries that lie side by side.
template <class T>
struct EntryPair {
  typename Integers<T>::Type first;
  typename Integers<T>::Type second;
};

/// simd/number.hpp specialises it for packs.
template <class T>
struct TableReader {
  GLTFMAT_INLINE static EntryPair<T> pair(const std::int32_t* table, std::int32_t i) {
    return {table[i], table[i + 1]};
  }
};

/// A place on one axis: a node, as an offset into the table, and the way on to the next node.
/// With OnlyY, the first value of an entry does not vary along this axis.
template <class T, int Stride, bool OnlyY = false>
struct Place {
  static constexpr int stride = Stride;

  typename Integers<T>::Type offset;
  T fraction;
  GLTFMAT_MEMBERS(Place, offset, fraction);
};

/// A Place before its stride is known.
template <class T>
struct Cell {
  Counter<T> node;
  T fraction;
  GLTFMAT_MEMBERS(Cell, node, fraction);
};

/// `x` times the number of `steps` between nodes, from 0 to `last`, which is a little less.
template <class T>
GLTFMAT_INLINE Cell<T> cell_at(const T& x, const T& steps, const T& last) {
  GLTFMAT_SHADER_FUNCTION(cell_at, x, steps, last);
  const T position = minimum(Number<T>::positive_part(x * steps), last);
  const auto node = Integers<T>::truncate(position);
  return {node, position - Integers<T>::widen(node)};
}

/// `x` runs from 0 at the first node to 1 at the last. Anything else, NaN too, is clamped.
template <int Nodes, int Stride, bool OnlyY = false, class T>
GLTFMAT_INLINE Place<T, Stride, OnlyY> place(const T& x) {
  Cell<T> cell = cell_at(x, num<T>(Nodes - 1), num<T>(Nodes - 1.0001));
  return {cell.node * Stride, cell.fraction};
}

template <class T>
GLTFMAT_INLINE Vec2<T> decoded(const typename Integers<T>::Type& entry) {
  return {Integers<T>::widen(entry >> table_bits), Integers<T>::widen(entry & table_one)};
}

/// Where the last axis is the cosine's, whose nodes are neighbours.
template <class T>
GLTFMAT_INLINE Vec2<T> interpolate(const std::int32_t* table,
                                   const typename Integers<T>::Type& offset,
                                   const Place<T, 1>& cosine) {
  EntryPair<T> pair = TableReader<T>::pair(table, offset);
  Vec2<T> a = decoded<T>(pair.first);
  Vec2<T> b = decoded<T>(pair.second);
  return {mix(a.x, b.x, cosine.fraction), mix(a.y, b.y, cosine.fraction)};
}

/// Where there is no such axis. The entry is not the table's first.
template <class T>
GLTFMAT_INLINE Vec2<T> interpolate(const std::int32_t* table,
                                   const typename Integers<T>::Type& offset) {
  return decoded<T>(TableReader<T>::pair(table - 1, offset).second);
}

#ifdef GLTFMAT_FLOAT_QUADS
/// `x` and `y` each hold two neighbours of one row, and then those of the next.
GLTFMAT_INLINE Vec2<float> blend_rows(FloatQuad x, FloatQuad y, float row, float cosine) {
  const FloatQuad low = shuffled<0, 1, 4, 5>(x, y);
  const FloatQuad rows = low + (shuffled<2, 3, 6, 7>(x, y) - low) * row;
  const FloatQuad both = rows + (shuffled<1, 1, 3, 3>(rows, rows) - rows) * cosine;
  return {both[0], both[2]};
}

/// For one float, the eight corners fill the lanes of two registers.
template <int EtaStride, bool OnlyY, int Stride>
GLTFMAT_INLINE Vec2<float> interpolate_cube(const std::int32_t* table,
                                            const Place<float, EtaStride, OnlyY>& eta,
                                            const Place<float, Stride>& row,
                                            const Place<float, 1>& cosine) {
  const IntQuad lower = int_quad(table, table + Stride);
  const IntQuad upper = int_quad(table + EtaStride, table + EtaStride + Stride);
  FloatQuad x = float_quad(lower >> table_bits);
  FloatQuad y = float_quad(lower & table_one);
  if (!OnlyY) x += (float_quad(upper >> table_bits) - x) * eta.fraction;
  y += (float_quad(upper & table_one) - y) * eta.fraction;
  return blend_rows(x, y, row.fraction, cosine.fraction);
}

/// The same for the four corners of a square.
template <int Stride>
GLTFMAT_INLINE Vec2<float> interpolate_square(const std::int32_t* table,
                                              const Place<float, Stride>& row,
                                              const Place<float, 1>& cosine) {
  const IntQuad corners = int_quad(table, table + Stride);
  return blend_rows(float_quad(corners >> table_bits), float_quad(corners & table_one),
                    row.fraction, cosine.fraction);
}
#endif

template <class T, int Stride, bool OnlyY, class... Places, std::enable_if_t<(Stride > 1), int> = 0>
GLTFMAT_INLINE Vec2<T> interpolate(const std::int32_t* table,
                                   const typename Integers<T>::Type& offset,
                                   const Place<T, Stride, OnlyY>& first, const Places&... rest) {
#ifdef GLTFMAT_FLOAT_QUADS
  if constexpr (std::is_same_v<T, float> && sizeof...(rest) == 2)
    return interpolate_cube(table + offset, first, rest...);
  if constexpr (sizeof...(rest) == 1 && (std::is_same_v<Places, Place<float, 1>> && ...))
    return interpolate_square(table + offset, first, rest...);
#endif
  Vec2<T> a = interpolate<T>(table, offset, rest...);
  Vec2<T> b = interpolate<T>(table + Stride, offset, rest...);
  return {OnlyY ? a.x : mix(a.x, b.x, first.fraction), mix(a.y, b.y, first.fraction)};
}

/// Both values, multilinear over the axes given.
template <class T, int Stride, bool OnlyY, class... Places>
GLTFMAT_INLINE Vec2<T> lookup(const std::int32_t* table, const Place<T, Stride, OnlyY>& first,
                              const Places&... rest) {
  const auto offset = (first.offset + ... + rest.offset);
  const T scale = num<T>(1.0 / table_one);
  Vec2<T> raw = interpolate<T>(table, offset, first, rest...);
  return {raw.x * scale, raw.y * scale};
}

/// Sheen: x is its albedo E, up to 1. y is the cosine-weighted mean, over all directions, of the
/// larger of x and that direction's E.
struct SheenGrid {
  static constexpr int cosines = 32;
  static constexpr int roughnesses = 24;
  static constexpr int size = cosines * roughnesses;

  template <class T>
  using Roughness = Place<T, cosines>;

  template <class T>
  GLTFMAT_INLINE static Place<T, 1> cosine(const T& c) {
    return place<cosines, 1>(sqrt(c));
  }
  template <class T>
  GLTFMAT_INLINE static Roughness<T> roughness(const T& alpha) {
    return place<roughnesses, cosines>(sqrt(sqrt(alpha)));
  }
};

/// The largest relative IOR in the physical model. Up to 2 + sqrt(3), exact Fresnel never dips
/// below F0, so it can be written as a rise from F0 to F90.
inline constexpr double max_physical_eta = 3.7;

/// From 0 at an eta of 1 to 1 at max_physical_eta.
template <class T>
GLTFMAT_INLINE T eta_contrast(const T& eta) {
  GLTFMAT_SHADER_FUNCTION(eta_contrast, eta);
  constexpr double scale = (max_physical_eta + 1) / (max_physical_eta - 1);
  return safe_sqrt((eta - 1) / (eta + 1) * num<T>(scale));
}

/// Draws nodes towards 0, for x from 0 to 1.
template <class T>
GLTFMAT_INLINE T crowded(const T& x, double amount = 0.5) {
  return mix(x, x * 1.125F / (x + 0.125F), num<T>(amount));
}

/// A GGX dielectric, by relative IOR, roughness and cosine. After each row of cosines comes the
/// row's cosine-weighted mean. Crowding, in percent, draws the nodes of the IOR towards 1, where
/// the critical angle sweeps through the grazing directions.
template <int Cosines, int Roughnesses, int Etas, int Crowding, bool EtaOnlyY = false>
struct DielectricGrid {
  static constexpr int cosines = Cosines;
  static constexpr int roughnesses = Roughnesses;
  static constexpr int etas = Etas;
  static constexpr bool eta_only_y = EtaOnlyY;
  static constexpr int row = Cosines + 1;
  static constexpr int size = row * Roughnesses * Etas;

  template <class T>
  GLTFMAT_INLINE static T eta_coordinate(const T& eta) {
    return crowded(eta_contrast(eta), Crowding / 100.0);
  }
  template <class T>
  GLTFMAT_INLINE static T roughness_coordinate(const T& roughness) {
    return roughness * (1.5F - roughness * 0.5F);
  }
};

/// The four rows of a DielectricGrid around one IOR and roughness.
template <class T, class Grid>
struct Rows {
  Place<T, Grid::row * Grid::roughnesses, Grid::eta_only_y> eta;
  Place<T, Grid::row> roughness;
  GLTFMAT_MEMBERS(Rows, eta, roughness);

  GLTFMAT_INLINE Rows(const T& relative_ior, const T& roughness_value)
      : eta(place<Grid::etas, Grid::row * Grid::roughnesses, Grid::eta_only_y>(
            Grid::eta_coordinate(relative_ior))),
        roughness(
            place<Grid::roughnesses, Grid::row>(Grid::roughness_coordinate(roughness_value))) {}

  /// `x` comes from outer_coordinate() or inner_coordinate().
  [[nodiscard]] GLTFMAT_INLINE Vec2<T> at(const std::int32_t* table, const T& x) const {
    return lookup(table, eta, roughness, place<Grid::cosines, 1>(x));
  }
  [[nodiscard]] GLTFMAT_INLINE Vec2<T> mean(const std::int32_t* table) const {
    return lookup(table + Grid::cosines, eta, roughness);
  }
};

/// For a cosine on the side of the lower IOR. Nodes crowd near grazing.
template <class T>
GLTFMAT_INLINE T outer_coordinate(const T& cosine) {
  return sqrt(cosine);
}

/// The angle beyond which light cannot leave the side of the higher IOR.
template <class T>
struct CriticalAngle {
  T cosine;
  T inverse_gap;  ///< 1 / sqrt(1 - cosine).
  GLTFMAT_MEMBERS(CriticalAngle, cosine, inverse_gap);

  GLTFMAT_INLINE explicit CriticalAngle(const T& eta)
      : cosine(safe_sqrt((eta - 1) * (eta + 1)) / eta), inverse_gap(inverse_sqrt(1 - cosine)) {}
};

/// For a cosine on the side of the higher IOR. The critical angle is always at 1/2, and nodes
/// crowd on both sides of it and near grazing.
template <class T>
GLTFMAT_INLINE T inner_coordinate(const T& cosine, const CriticalAngle<T>& critical) {
  GLTFMAT_SHADER_FUNCTION(inner_coordinate, cosine, critical);
  const T gap = sqrt(abs(cosine - critical.cosine));
  const T trapped = ratio(sqrt(cosine), sqrt(cosine) + gap * 0.625F);
  const T free = 1 + gap * critical.inverse_gap;
  GLTFMAT_SHADER_NAMES(gap, trapped);
  return select(cosine < critical.cosine, trapped, free) * 0.5F;
}

/// x: what a perfect mirror loses to masking. y: the albedo of ExactCurve as a Fresnel term.
using ReflectionGrid = DielectricGrid<19, 17, 19, 30, true>;
/// What glass loses to masking. x: with a Fresnel term of 0. y: with ExactCurve.
using EnteringGrid = DielectricGrid<17, 16, 15, 80>;
using LeavingGrid = DielectricGrid<31, 19, 22, 65>;

}  // namespace gltfmat::detail
