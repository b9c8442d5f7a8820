// Tables with any number of evenly spaced axes.
#pragma once

#include <utility>

#include "grid.hpp"

namespace gltfmat::detail {

/// The last axis varies fastest. Several planes of one grid may lie one after another.
template <int... Nodes>
struct BoxGrid {
  static constexpr std::size_t axes = sizeof...(Nodes);
  static constexpr int size = (Nodes * ...);

  static constexpr int nodes(std::size_t axis) { return std::array<int, axes>{Nodes...}[axis]; }
  static constexpr int stride(std::size_t axis) {
    int product = 1;
    while (++axis < axes) product *= nodes(axis);
    return product;
  }

  /// Each coordinate runs from 0 to 1.
  template <class T>
  GLTFMAT_INLINE static Vec2<T> at(const std::int32_t* table, const std::array<T, axes>& x,
                                   const Uniform<T, int>& plane = 0) {
    return at(table, x, plane, std::make_index_sequence<axes - 1>());
  }

  /// The same, for entries that run from -`range` to `range`.
  template <class T>
  GLTFMAT_INLINE static Vec2<T> signed_at(const std::int32_t* table, double range,
                                          const std::array<T, axes>& x,
                                          const Uniform<T, int>& plane = 0) {
    Vec2<T> entry = at(table, x, plane);
    const T zero = num<T>(table_zero);
    return {(entry.x - zero) * num<T>(2 * range), (entry.y - zero) * num<T>(2 * range)};
  }

  /// The entry that stands for a signed 0.
  static constexpr double table_zero = (table_one + 1) / 2.0 / table_one;

 private:
  template <std::size_t Axis>
  static constexpr int stride_of = stride(Axis);
  template <std::size_t Axis>
  static constexpr int nodes_of = nodes(Axis);

  template <class T, std::size_t... Axis>
  GLTFMAT_INLINE static Vec2<T> at(const std::int32_t* table, const std::array<T, axes>& x,
                                   const Uniform<T, int>& plane,
                                   std::index_sequence<Axis...> /*all_but_last*/) {
    Place<T, 1> last = place<nodes_of<axes - 1>, 1>(x[axes - 1]);
    last.offset = last.offset + plane * size;
    return lookup(table, place<nodes_of<Axis>, stride_of<Axis>>(x[Axis])..., last);
  }
};

}  // namespace gltfmat::detail
