// The operations that let one formula serve float, double and SIMD packs.
// These are the scalar forms. For a pack, argument-dependent lookup finds xsimd's functions of
// the same names, and simd.hpp specialises Number for the rest. That lookup also prefers xsimd to
// any helper of ours that shares a name with one of its functions, such as `reciprocal`.
#ifndef GLTFMAT_DETAIL_NUMBER_HPP
#define GLTFMAT_DETAIL_NUMBER_HPP

#include <array>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "reflection.hpp"

namespace gltfmat::detail {

template <class T>
struct Number {
  static_assert(std::is_floating_point_v<T>,
                "gltfmat computes in float or double (write 1.0f, not 1); "
                "for xsimd packs, include <gltfmat/simd.hpp>");
  using Scalar = T;
  using Mask = bool;
  using Bits = std::conditional_t<sizeof(T) == 4, std::int32_t, std::int64_t>;
  static_assert(sizeof(Bits) == sizeof(T));

  /// The bits of several values, ORed together, are the cheapest test that all of them are 0.
  GLTFMAT_DEVICE static Bits bits(const T& x) {
    Bits pattern = 0;
    std::memcpy(&pattern, &x, sizeof pattern);
    return pattern;
  }
  GLTFMAT_DEVICE static Bits bits(bool mask) { return mask ? 1 : 0; }
  GLTFMAT_DEVICE static bool any_set(Bits pattern) { return pattern != 0; }

  GLTFMAT_INLINE static constexpr T only_where(bool mask, T x) { return mask ? x : T(0); }

  /// x, negated if `sign` is negative.
  GLTFMAT_DEVICE static T flip(T x, T sign) { return x * std::copysign(T(1), sign); }

  GLTFMAT_INLINE static constexpr T minimum(T a, T b) { return branchless_minimum(a, b); }
  GLTFMAT_INLINE static constexpr T maximum(T a, T b) { return branchless_maximum(a, b); }

  /// 0 for NaN.
  GLTFMAT_INLINE static T positive_part(T x) { return maximum(x, T(0)); }

  GLTFMAT_DEVICE static T quick_divide(T a, T b) { return a / b; }
  GLTFMAT_DEVICE static T exp(T x) { return std::exp(x); }
  GLTFMAT_DEVICE static T cos(T x) { return std::cos(x); }
  GLTFMAT_DEVICE static T log(T x) { return std::log(x); }
  GLTFMAT_DEVICE static T pow(T x, T y) { return std::pow(x, y); }

  /// True from FLT_MAX up to infinity. It compares bits, because -ffast-math folds comparisons
  /// with infinity away.
  GLTFMAT_DEVICE static bool is_unbounded(const T& x) { return bits(x) >= bits(T(FLT_MAX)); }
};

template <class T>
struct Identity {
  using Type = T;
};
/// T, in a parameter that converts its argument and takes no part in deduction.
template <class T>
using Same = typename Identity<T>::Type;

/// A value that all lanes of T share. In a shader it is known only when the shader runs.
template <class T, class Value>
struct SharedByLanes : Identity<Value> {};
template <class T, class Value>
using Uniform = typename SharedByLanes<T, Value>::Type;

/// It lets an integer through, so that the assertion in Number is the only error for one.
template <class T>
using IfScalar = std::enable_if_t<std::is_arithmetic_v<T>, T>;

template <class T>
inline constexpr bool is_single = sizeof(typename Number<T>::Scalar) == sizeof(float);

/// A constant in the number type, rounded once.
template <class T>
constexpr T num(double x) {
  return T(static_cast<typename Number<T>::Scalar>(x));
}

/// Several, for a loop to take one by one.
template <class T, class... Doubles>
constexpr auto constants(Doubles... x) {
  return std::array{static_cast<typename Number<T>::Scalar>(x)...};
}

inline constexpr double pi = 3.14159265358979323846;
/// Stands in for a zero divisor.
inline constexpr double tiny = 1e-30;

constexpr bool any(bool mask) { return mask; }
constexpr bool all(bool mask) { return mask; }

/// any(), for what few hits need. It stays a branch, so that no other hit waits for its result.
template <class M>
GLTFMAT_INLINE bool rarely(const M& mask) {
  return !GLTFMAT_LIKELY(!any(mask));
}

/// any(), for a branch that saves less than it costs on a GPU. A shader always runs its body.
template <class M>
GLTFMAT_INLINE bool cpu_any(const M& mask) {
  return any(mask);
}
template <class M>
GLTFMAT_INLINE bool cpu_rarely(const M& mask) {
  return rarely(mask);
}

/// In place of `!`, which xsimd 8 turns into five instructions.
template <class M>
GLTFMAT_INLINE constexpr M invert(const M& mask) {
  if constexpr (std::is_same_v<M, bool>) {
    return !mask;
  } else {
    return ~mask;
  }
}

template <class T>
constexpr IfScalar<T> select(bool mask, T if_true, T if_false) {
  return mask ? if_true : if_false;
}

template <class T>
GLTFMAT_DEVICE IfScalar<T> abs(T x) {
  return std::fabs(x);
}
/// For x >= 0.
template <class T>
GLTFMAT_INLINE IfScalar<T> sqrt(T x) {
  return sqrt_without_errno(x);
}

// Not named min and max, which <windows.h> defines as macros.
template <class T>
GLTFMAT_INLINE constexpr T minimum(const T& a, const Same<T>& b) {
  return Number<T>::minimum(a, b);
}
template <class T>
GLTFMAT_INLINE constexpr T maximum(const T& a, const Same<T>& b) {
  return Number<T>::maximum(a, b);
}
template <class T>
GLTFMAT_INLINE constexpr T clamped(const T& x, double low, double high) {
  return minimum(maximum(x, num<T>(low)), num<T>(high));
}
template <class T>
GLTFMAT_INLINE constexpr T square(const T& x) {
  return x * x;
}
template <class T>
GLTFMAT_INLINE constexpr T mix(const T& a, const T& b, const T& t) {
  return a + (b - a) * t;
}

/// Whether any of these numbers is not 0, or any of these masks is set, in any lane.
template <class T, class... Values>
GLTFMAT_INLINE bool any_set(const Values&... values) {
  return Number<T>::any_set((... | Number<T>::bits(values)));
}

/// x where the mask is set, and 0 elsewhere.
template <class T>
GLTFMAT_INLINE constexpr T only_where(const typename Number<T>::Mask& mask, const T& x) {
  return Number<T>::only_where(mask, x);
}

/// select() for masks.
template <class M>
GLTFMAT_INLINE constexpr M either(const M& mask, const M& if_true, const M& if_false) {
  return (mask && if_true) || (invert(mask) && if_false);
}

template <class T>
GLTFMAT_INLINE T inverse_sqrt(const T& x) {
  // One number does not fill the divider, and there the two steps can overlap.
  if constexpr (std::is_same_v<T, float>) return sqrt(x) * (1 / x);
  return 1 / sqrt(x);
}
/// x over a constant. In single precision it multiplies, which may cost the last bit.
template <class T>
GLTFMAT_INLINE constexpr T over(const T& x, double constant) {
  return is_single<T> ? x * num<T>(1 / constant) : x / num<T>(constant);
}
/// a / b for b >= 0; 0 when both are 0.
template <class T>
GLTFMAT_INLINE constexpr T ratio(const T& a, const T& b) {
  return a / maximum(b, num<T>(tiny));
}
/// The square root, of 0 where rounding has made x negative.
template <class T>
GLTFMAT_INLINE T safe_sqrt(const T& x) {
  return sqrt(maximum(x, 0));
}

}  // namespace gltfmat::detail

namespace gltfmat {

/// What comparing two numbers of type `T` gives: a `bool` for `float` and `double`, and one flag
/// for each lane of a pack.
template <class T>
using Mask = typename detail::Number<T>::Mask;

}  // namespace gltfmat
#endif
