// How a shader reads the albedo tables.
#pragma once

#include "../record/define.hpp"
#include "../tables.hpp"

namespace gltfmat::detail {
namespace recording {

struct TablePlace {
  std::string name;  ///< Of the table, and of the place within it unless that is its start.
  int offset;        ///< Within shader_tables().
};

inline TablePlace place_of(const std::int32_t* entry) {
  int start = 0;
  for (const JoinedTable& table : joined_tables()) {
    const std::less<> before;
    if (!before(entry, table.entries) && before(entry, table.entries + table.size)) {
      const auto within = static_cast<int>(entry - table.entries);
      return {table.name + (within > 0 ? "_" + std::to_string(within) : ""), start + within};
    }
    start += table.size;
  }
  require(false, "a table is missing from joined_tables()");
  return {};
}

/// One row's part in a lookup. The bits of `i` choose the row, on each axis but the last.
template <class... Places>
Vec2<Real> weighted_row(const std::int32_t* table, Integer i, Integer offset,
                        const Places&... places) {
  Real weight = 1.0 / table_one;
  Real last;
  const auto take = [&](int stride, const Real& fraction) {
    last = fraction;
    if (stride == 1) return;
    offset += (i & 1) * stride;
    weight *= select((i & 1) == 1, fraction, 1 - fraction);
    i = i >> 1;
  };
  (take(Places::stride, places.fraction), ...);
  return interpolate<Real>(table, offset, Place<Real, 1>{0, last}) * weight;
}

/// Each place that a table is read from gets a function, for each number of axes.
template <int Stride, bool OnlyY, class... Places>
Vec2<Real> lookup(const std::int32_t* table, const Place<Real, Stride, OnlyY>& first,
                  const Places&... rest) {
  constexpr int axes = 1 + sizeof...(rest);
  const std::string name = "lookup_" + std::to_string(axes) + "d_" + place_of(table).name;
  const Integer start = (first.offset + ... + rest.offset);
  // Written out, the 16 or 32 reads of each larger lookup overflow the stack of some drivers.
  if constexpr (axes > 3) {
    const auto row = [table](const Integer& i, const Vec2<Real>& before, const Integer& offset,
                             const Real& x, const auto&... fractions) {
      return before + weighted_row(table, i, offset, Place<Real, Stride, OnlyY>{0, x},
                                   Places{0, fractions}...);
    };
    Vec2<Real> sum = call(name, "Adds one row's part to a multilinear lookup in the tables.",
                          {"i", "before", "offset", "x", "y", "z", "u", "v"}, row, Integer(0),
                          Vec2<Real>(0, 0), start, first.fraction, rest.fraction...);
    make_loop(name, 1 << (axes - 1)).hides_count = axes > 4;
    return sum;
  } else {
    const auto whole = [table](const Integer& offset, const Real& x, const auto&... fractions) {
      return detail::lookup<Real>(table, Place<Real, Stride, OnlyY>{offset, x},
                                  Places{0, fractions}...);
    };
    return call(name, "A multilinear lookup in the tables.", {"offset", "x", "y", "z"}, whole,
                start, first.fraction, rest.fraction...);
  }
}

}  // namespace recording

template <>
struct TableReader<recording::Real> {
  static EntryPair<recording::Real> pair(const std::int32_t* table, const recording::Integer& i) {
    using namespace recording;
    const int start = place_of(table).offset;
    return {operation<Integer>(Op::table_entry, i + start),
            operation<Integer>(Op::table_entry, i + (start + 1))};
  }
};

}  // namespace gltfmat::detail
