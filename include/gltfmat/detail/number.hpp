// The operations that let one formula serve float, double and SIMD packs.
// These are the scalar forms. For a pack, argument-dependent lookup finds xsimd's functions of
// the same names, and simd.hpp specialises Number for the rest.
#pragma once

#include <cfloat>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <type_traits>

// Left to itself a compiler passes structs of packs through memory, at several times the cost.
// The common path is therefore forced inline, and rare work is kept out of it.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define GLTFMAT_INLINE [[gnu::always_inline]] inline
#define GLTFMAT_OUT_OF_LINE [[gnu::noinline]]
#else
#define GLTFMAT_INLINE inline
#define GLTFMAT_OUT_OF_LINE
#endif

namespace gltfmat::detail {

template <class T>
struct Number {
  static_assert(std::is_floating_point_v<T>,
                "gltfmat computes in float or double (write 1.0f, not 1); "
                "for xsimd packs, include <gltfmat/simd.hpp>");
  using Scalar = T;
  using Mask = bool;

  static constexpr T minimum(T a, T b) { return a < b ? a : b; }
  static constexpr T maximum(T a, T b) { return a > b ? a : b; }
  static T inverse_sqrt(T x) { return 1 / std::sqrt(std::fabs(x)); }

  /// True from FLT_MAX up to infinity. It compares bits, because -ffast-math folds comparisons
  /// with infinity away.
  static bool is_unbounded(const T& x) {
    using Bits = std::conditional_t<sizeof(T) == 4, std::int32_t, std::int64_t>;
    static_assert(sizeof(Bits) == sizeof(T));
    const T limit = FLT_MAX;
    Bits bits = 0;
    Bits limit_bits = 0;
    std::memcpy(&bits, &x, sizeof bits);
    std::memcpy(&limit_bits, &limit, sizeof bits);
    return bits >= limit_bits;
  }
};

template <class T>
struct Identity {
  using Type = T;
};
/// T, in a parameter that converts its argument and takes no part in deduction.
template <class T>
using Same = typename Identity<T>::Type;

template <class T>
using IfScalar = std::enable_if_t<std::is_floating_point_v<T>, T>;

/// A constant in the number type, rounded once.
template <class T>
constexpr T num(double x) {
  return T(static_cast<typename Number<T>::Scalar>(x));
}

inline constexpr double pi = 3.14159265358979323846;
/// Stands in for a zero divisor.
inline constexpr double tiny = 1e-30;

constexpr bool any(bool mask) { return mask; }
constexpr bool all(bool mask) { return mask; }

template <class T>
constexpr IfScalar<T> select(bool mask, T if_true, T if_false) {
  return mask ? if_true : if_false;
}

template <class T>
IfScalar<T> abs(T x) {
  return std::fabs(x);
}
/// For x >= 0. The fabs shows the compiler that errno cannot be set, so it emits no call.
template <class T>
IfScalar<T> sqrt(T x) {
  return std::sqrt(std::fabs(x));
}
template <class T>
IfScalar<T> exp(T x) {
  return std::exp(x);
}
template <class T>
IfScalar<T> log(T x) {
  return std::log(x);
}
template <class T>
IfScalar<T> pow(T x, T y) {
  return std::pow(x, y);
}
template <class T>
IfScalar<T> cos(T x) {
  return std::cos(x);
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

/// What comparing two T gives: bool, or one bool for each lane of a pack.
template <class T>
using Mask = typename detail::Number<T>::Mask;

}  // namespace gltfmat
