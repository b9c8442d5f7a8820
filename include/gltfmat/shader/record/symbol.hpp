// A number type that records what is done to it.
#pragma once

#include <optional>

#include "../../detail/elementary.hpp"
#include "tape.hpp"

namespace gltfmat::detail::recording {

template <class Value>
class Symbol;
using Real = Symbol<float>;
using Integer = Symbol<std::int32_t>;
using Flag = Symbol<bool>;

template <class Result, class... Operands>
GLTFMAT_NO_INLINE Result operation(Op op, const Operands&... operands) {
  return Result(Step{op, Result::kind, 0, {operands.step()...}});
}

template <class Value>
class Symbol : public Variable {
 public:
  static constexpr Kind kind = std::is_same_v<Value, float>           ? Kind::real
                               : std::is_same_v<Value, bool>          ? Kind::flag
                               : std::is_same_v<Value, std::uint32_t> ? Kind::bits
                                                                      : Kind::integer;

  Symbol() : Symbol(Value()) {}
  explicit Symbol(Step step) { record(std::move(step)); }

  template <class From,
            std::enable_if_t<std::is_arithmetic_v<From> || std::is_same_v<From, Value>, int> = 0>
  GLTFMAT_NO_INLINE Symbol(From constant) {
    record({Op::constant, kind, static_cast<double>(static_cast<Value>(constant))});
  }

  GLTFMAT_NO_INLINE Symbol(const Symbol& other) : Variable(other) {
    record({Op::copy, kind, 0, {other.step()}});
  }
  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): it is recorded like any other
  Symbol& operator=(const Symbol& other) {
    operation<Symbol>(Op::assign, *this, other);
    return *this;
  }

  /// A branch that the shader must take too.
  explicit operator bool() const { return enter(Branch::exactly_if, *this); }
  /// It would record the opposite branch. Write invert().
  bool operator!() const = delete;

  // clang-format off
  using In = const Symbol&;
  friend Symbol operator+(In a, In b) { return operation<Symbol>(Op::add, a, b); }
  friend Symbol operator-(In a, In b) { return operation<Symbol>(Op::subtract, a, b); }
  friend Symbol operator*(In a, In b) { return operation<Symbol>(Op::multiply, a, b); }
  friend Symbol operator/(In a, In b) { return operation<Symbol>(Op::divide, a, b); }
  friend Symbol operator-(In a) { return operation<Symbol>(Op::negate, a); }
  friend Symbol operator>>(In a, In b) { return operation<Symbol>(Op::shift_right, a, b); }
  friend Symbol operator&(In a, In b) { return operation<Symbol>(Op::bit_and, a, b); }
  friend Symbol operator&&(In a, In b) { return operation<Symbol>(Op::both, a, b); }
  friend Symbol operator||(In a, In b) { return operation<Symbol>(Op::either, a, b); }
  friend Symbol operator~(In a) { return operation<Symbol>(Op::invert, a); }
  friend Flag operator<(In a, In b) { return operation<Flag>(Op::less, a, b); }
  friend Flag operator<=(In a, In b) { return operation<Flag>(Op::less_equal, a, b); }
  friend Flag operator>(In a, In b) { return operation<Flag>(Op::greater, a, b); }
  friend Flag operator>=(In a, In b) { return operation<Flag>(Op::greater_equal, a, b); }
  friend Flag operator==(In a, In b) { return operation<Flag>(Op::equal, a, b); }
  friend Flag operator!=(In a, In b) { return operation<Flag>(Op::not_equal, a, b); }
  Symbol& operator+=(In b) { return *this = *this + b; }
  Symbol& operator*=(In b) { return *this = *this * b; }
  Symbol& operator/=(In b) { return *this = *this / b; }
  // clang-format on
};

// Argument-dependent lookup finds these, as it finds xsimd's for a pack.
inline bool any(const Flag& mask) { return enter(Branch::if_any, mask); }
inline bool all(const Flag& mask) { return !enter(Branch::unless_all, mask); }
inline bool cpu_any(const Flag& /*mask*/) { return true; }
inline bool cpu_rarely(const Flag& /*mask*/) { return true; }
inline Real select(const Flag& mask, const Real& a, const Real& b) {
  return operation<Real>(Op::select, mask, a, b);
}
inline Real clamped(const Real& x, double low, double high) {
  return operation<Real>(Op::clamp, x, Real(low), Real(high));
}
inline Real abs(const Real& x) { return operation<Real>(Op::abs, x); }
inline Real sqrt(const Real& x) { return operation<Real>(Op::sqrt, x); }
inline Real inverse_sqrt(const Real& x) { return operation<Real>(Op::inverse_sqrt, x); }

// GPUs have these two. Their cos is too coarse past +/-pi, so the series for that stays.
inline Real single_exp2(const Real& x) { return operation<Real>(Op::exp2, x); }
inline Real single_log2(const Real& x) { return operation<Real>(Op::log2, x); }

}  // namespace gltfmat::detail::recording

namespace gltfmat::detail {

template <>
struct Number<recording::Real> {
  using Real = recording::Real;
  using Op = recording::Op;
  using Scalar = float;
  using Mask = recording::Flag;

  /// A shader has one route for all materials: the first that its features allow.
  static unsigned bits(const recording::Variable& x) {
    return recording::literal(x) == 0.0 ? 0 : 1;
  }
  static bool any_set(unsigned pattern) { return pattern != 0; }

  static Real only_where(const Mask& mask, const Real& x) { return select(mask, x, 0); }
  /// Shaders do not keep the sign of 0.
  static Real flip(const Real& x, const Real& sign) { return select(sign < 0, -x, x); }
  static Real minimum(const Real& a, const Real& b) {
    return recording::operation<Real>(Op::minimum, a, b);
  }
  static Real maximum(const Real& a, const Real& b) {
    return recording::operation<Real>(Op::maximum, a, b);
  }
  static Real positive_part(const Real& x) { return maximum(x, 0); }
  static Real quick_divide(const Real& a, const Real& b) { return a / b; }
  static Real exp(const Real& x) { return single_exp2(x * 1.442695F); }
  static Real log(const Real& x) { return recording::operation<Real>(Op::log, x); }
  static Mask is_unbounded(const Real& x) { return x >= FLT_MAX; }

  /// For x > 0. A shader's pow is undefined for the 0 that a denormal becomes, and need not give
  /// exactly 1 for 1.
  static Real pow(const Real& x, const Real& y) {
    return select(x == 1, x, recording::operation<Real>(Op::pow, maximum(x, FLT_MIN), y));
  }
};

template <>
struct Integers<recording::Real> {
  using Type = recording::Integer;
  static Type truncate(const recording::Real& x) {
    return recording::operation<Type>(recording::Op::truncate, x);
  }
  static recording::Real widen(const Type& i) {
    return recording::operation<recording::Real>(recording::Op::widen, i);
  }
};

template <class Value>
struct SharedByLanes<recording::Real, Value> : Identity<recording::Symbol<Value>> {};

/// Whether it is empty is known only when the shader runs, so each test of it is a branch.
template <template <class> class Of>
class Maybe<Of<recording::Real>> {
 public:
  using Value = Of<recording::Real>;

  template <class... Arguments>
  void emplace(const Arguments&... arguments) {
    value_.emplace(make<Value, recording::Real>(arguments...));
    present_ = true;
    const recording::Current<recording::Tape> paused(nullptr);
    if (!stand_in()) stand_in().emplace(*value_);
  }

  [[nodiscard]] const recording::Flag& present() const { return present_; }
  explicit operator bool() const { return static_cast<bool>(present_); }
  const Value& operator*() const { return value_ ? *value_ : *stand_in(); }
  const Value* operator->() const { return &**this; }

 private:
  /// For a run that skipped emplace(), and still takes the later branches.
  static std::optional<Value>& stand_in() {
    static thread_local std::optional<Value> value;
    return value;
  }

  std::optional<Value> value_;
  recording::Flag present_ = false;
};

}  // namespace gltfmat::detail
