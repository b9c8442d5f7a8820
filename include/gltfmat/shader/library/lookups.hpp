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

/// Each place that a table is read from gets a function, for each number of axes.
template <int Stride, bool OnlyY, class... Places>
Vec2<Real> lookup(const std::int32_t* table, const Place<Real, Stride, OnlyY>& first,
                  const Places&... rest) {
  const auto interpolated = [table](const Integer& offset, const Real& x,
                                    const auto&... fractions) {
    return detail::lookup<Real>(table, Place<Real, Stride, OnlyY>{offset, x},
                                Places{0, fractions}...);
  };
  const std::string axes = std::to_string(1 + sizeof...(rest));
  return call("lookup_" + axes + "d_" + place_of(table).name, {"offset", "x", "y", "z", "u", "v"},
              interpolated, (first.offset + ... + rest.offset), first.fraction, rest.fraction...);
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
