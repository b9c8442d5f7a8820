// The scalar operations that every shader language has.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

namespace gltfmat::detail::recording {

enum class Kind { real, integer, bits, flag };

enum class Op {
  // Values that cost nothing. What each keeps in its `value` is given here.
  constant,  ///< Itself.
  unset,     ///< A variable that only a skipped branch would have made. It reads as 0.
  unlisted,  ///< A member that its struct's GLTFMAT_MEMBERS leaves out. Reading one is a fault.
  input,     ///< Its place among the scalars of all parameters.
  call,      ///< The function.
  result,    ///< Its place among the scalars that its call returns.

  // Only on a tape.
  copy,
  assign,
  branch,  ///< A Branch.
  output,
  label,  ///< Where a GLTFMAT_SHADER_NAMES stands.

  /// Only in a graph: like `select`, but its second operand is worked out in a branch. The branch.
  merge,

  select,
  add,
  subtract,
  multiply,
  divide,
  negate,
  minimum,
  maximum,
  clamp,
  abs,
  sqrt,
  inverse_sqrt,
  exp2,
  log2,
  log,
  pow,
  dot,  ///< Of two vectors of three.

  less,
  less_equal,
  greater,
  greater_equal,
  equal,
  not_equal,
  both,
  either,
  invert,

  truncate,
  widen,
  shift_right,
  bit_and,
  table_entry,
  setting,  ///< Of its place in switch_names(). Only the shader's compiler knows its value.
};

/// For faults in the generator itself; no options lead here.
inline void require(bool condition, const std::string& fault) {
  if (condition) return;
  std::fprintf(stderr, "gltfmat cannot generate a shader: %s\n", fault.c_str());
  std::abort();
}

/// The value of an operation from `select` on, up to `bit_and`, before it is rounded.
inline double exact_value(Op op, const std::vector<double>& x) {
  const auto flag = [](bool set) { return set ? 1.0 : 0.0; };
  const auto whole = [&](std::size_t i) { return static_cast<std::uint32_t>(x[i]); };
  // clang-format off
  switch (op) {
    case Op::select: return x[0] != 0 ? x[1] : x[2];
    case Op::add: return x[0] + x[1];
    case Op::subtract: return x[0] - x[1];
    case Op::multiply: return x[0] * x[1];
    case Op::divide: return x[0] / x[1];
    case Op::negate: return -x[0];
    case Op::minimum: return std::fmin(x[0], x[1]);
    case Op::maximum: return std::fmax(x[0], x[1]);
    case Op::clamp: return std::fmin(std::fmax(x[0], x[1]), x[2]);
    case Op::abs: return std::fabs(x[0]);
    case Op::sqrt: return std::sqrt(x[0]);
    case Op::inverse_sqrt: return 1 / std::sqrt(x[0]);
    case Op::exp2: return std::exp2(x[0]);
    case Op::log2: return std::log2(x[0]);
    case Op::log: return std::log(x[0]);
    case Op::pow: return std::pow(x[0], x[1]);
    case Op::dot: return x[0] * x[3] + x[1] * x[4] + x[2] * x[5];
    case Op::less: return flag(x[0] < x[1]);
    case Op::less_equal: return flag(x[0] <= x[1]);
    case Op::greater: return flag(x[0] > x[1]);
    case Op::greater_equal: return flag(x[0] >= x[1]);
    case Op::equal: return flag(x[0] == x[1]);
    case Op::not_equal: return flag(x[0] != x[1]);
    case Op::both: return flag(x[0] != 0 && x[1] != 0);
    case Op::either: return flag(x[0] != 0 || x[1] != 0);
    case Op::invert: return flag(x[0] == 0);
    case Op::truncate: return std::trunc(x[0]);
    case Op::shift_right: return whole(0) >> whole(1);
    case Op::bit_and: return whole(0) & whole(1);
    default: return x[0];
  }
  // clang-format on
}

/// An operation on operands that come before it in the same list.
struct Step {
  Op op = Op::constant;
  Kind kind = Kind::real;
  double value = 0;
  std::vector<int> operands{};

  [[nodiscard]] int index() const { return static_cast<int>(value); }
};

/// A std::vector with the signed indices that operands have. -1 stands for no element.
template <class Element>
struct List : std::vector<Element> {
  using std::vector<Element>::vector;

  decltype(auto) operator[](int i) { return this->begin()[i]; }
  decltype(auto) operator[](int i) const { return this->begin()[i]; }
  [[nodiscard]] int count() const { return static_cast<int>(this->size()); }

  int add(Element element) {
    this->push_back(std::move(element));
    return count() - 1;
  }
};

}  // namespace gltfmat::detail::recording
