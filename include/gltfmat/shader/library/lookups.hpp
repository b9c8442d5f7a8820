// How a shader reads the albedo tables. There is a function for each number of axes, which serves
// every table: it takes an offset, and then the stride and the fraction of each axis.
#pragma once

#include "../record/define.hpp"
#include "../tables.hpp"

namespace gltfmat::detail::recording {

/// The place of a table's entry within shader_tables().
inline int place_of(const std::int32_t* entry) {
  int start = 0;
  for (const JoinedTable& table : joined_tables()) {
    const std::less<> before;
    if (!before(entry, table.entries) && before(entry, table.entries + table.size))
      return start + static_cast<int>(entry - table.entries);
    start += table.size;
  }
  require(false, "a table is missing from joined_tables()");
  return 0;
}

/// `first`, and then the parameters for the axes.
inline Names with_axes(Names first) {
  for (const std::string axis : {"x", "y", "z", "u", "v"})
    first.insert(first.end(), {axis + "_stride", axis});
  return first;
}

inline Vec2<Real> blend(const Integer& offset) {
  const auto body = [](const Integer& i) {
    const auto entry = operation<Integer>(Op::table_entry, i);
    ShaderCalls<Real>::label("entry", entry);
    return decoded<Real>(entry);
  };
  return call("table_values", "", {"i"}, body, offset);
}

// NOLINTBEGIN(misc-no-recursion): each call has one axis fewer
template <class... Axes>
Vec2<Real> blend(const Integer& offset, const Integer& stride, const Real& x, const Axes&... rest);

/// Between two neighbours on the first axis. `OnlyY` is as in Place.
template <bool OnlyY, class... Axes>
Vec2<Real> blend_first(const Integer& offset, const Integer& stride, const Real& x,
                       const Axes&... rest) {
  Vec2<Real> low = blend(offset, rest...);
  Vec2<Real> high = blend(offset + stride, rest...);
  ShaderCalls<Real>::label("low, high", low, high);
  return {OnlyY ? low.x : mix(low.x, high.x, x), mix(low.y, high.y, x)};
}

template <class... Axes>
Vec2<Real> blend(const Integer& offset, const Integer& stride, const Real& x, const Axes&... rest) {
  return call(sizeof...(rest) == 0 ? "blend_1d" : "blend_2d", "", with_axes({"offset"}),
              blend_first<false, Axes...>, offset, stride, x, rest...);
}

/// One row's part in a lookup. The bits of `i` choose the row, on each axis but the last.
template <class... Axes>
Vec2<Real> weighted_row(const Integer& i, const Real& weight, const Integer& offset,
                        const Integer& stride, const Real& x, const Axes&... rest) {
  if constexpr (sizeof...(rest) == 0) {
    Vec2<Real> row = blend(offset, stride, x);
    ShaderCalls<Real>::label("row, weight", row, weight);
    return row * weight;
  } else {
    const Real further_weight = weight * select((i & 1) == 1, x, 1 - x);
    return weighted_row(i >> 1, further_weight, offset + (i & 1) * stride, rest...);
  }
}
// NOLINTEND(misc-no-recursion)

template <bool OnlyY, class... Axes>
Vec2<Real> lookup_at(const Integer& offset, const Axes&... axes) {
  constexpr int count = sizeof...(axes) / 2;
  const std::string name = "lookup_" + std::to_string(count) + (OnlyY ? "d_in_y" : "d");
  // Written out, the 16 or 32 reads of each larger lookup overflow the stack of some drivers.
  if constexpr (count > 3) {
    const auto row = [](const Integer& i, const Vec2<Real>& before, const auto&... all) {
      return before + weighted_row(i, 1.0 / table_one, all...);
    };
    Vec2<Real> sum = call(name, "", with_axes({"i", "before", "offset"}), row, Integer(0),
                          Vec2<Real>(0, 0), offset, axes...);
    make_loop(name, 1 << (count - 1)).hides_count = count > 4;
    return sum;
  } else {
    const auto whole = [](const auto&... all) {
      return blend_first<OnlyY>(all...) * Real(1.0 / table_one);
    };
    return call(name, "", with_axes({"offset"}), whole, offset, axes...);
  }
}

/// It takes the place of the one in grid.hpp.
template <int Stride, bool OnlyY, class... Places>
Vec2<Real> lookup(const std::int32_t* table, const Place<Real, Stride, OnlyY>& first,
                  const Places&... rest) {
  const Integer offset = (first.offset + ... + rest.offset) + place_of(table);
  const auto axis = [](const auto& place) {
    return std::tuple<Integer, Real>(place.stride, place.fraction);
  };
  return std::apply([&](const auto&... axes) { return lookup_at<OnlyY>(offset, axes...); },
                    std::tuple_cat(axis(first), axis(rest)...));
}

}  // namespace gltfmat::detail::recording
