// exp, cos and pow for the layers. In single precision they are short polynomials with no call or
// branch, within 3e-7 of the true value plus what rounding the argument does. They round through
// integers, so that no floating-point flag can optimise their range reduction away.
#pragma once

#include "number.hpp"
#include "registers.hpp"

namespace gltfmat::detail {

/// The integers that go with a number type. simd/number.hpp has them for packs.
template <class T>
struct Integers {
  using Type = std::int32_t;
  GLTFMAT_INLINE static Type truncate(T x) { return static_cast<Type>(x); }
  GLTFMAT_INLINE static T widen(Type i) { return static_cast<T>(i); }
  // For float only.
  GLTFMAT_INLINE static Type bits_of(T x) { return from_bytes<Type>(x); }
  GLTFMAT_INLINE static T with_bits(Type i) { return from_bytes<T>(i); }
};

template <class T>
using Counter = typename Integers<T>::Type;

/// 1/N! - x^2/(N+2)! + ...: the series of cos x for N = 0, and of sin x / x for N = 1.
template <int N, int Last, class T>
GLTFMAT_INLINE T sine_series(const T& x2) {
  constexpr double coefficient = [] {
    double c = N % 4 < 2 ? 1 : -1;
    for (int i = 2; i <= N; ++i) c /= i;
    return c;
  }();
  if constexpr (N + 2 > Last) {
    return num<T>(coefficient);
  } else {
    return num<T>(coefficient) + x2 * sine_series<N + 2, Last>(x2);
  }
}

/// For x from -100 to 127.
template <class T>
GLTFMAT_INLINE T single_exp2(const T& x) {
  const auto biased = Integers<T>::truncate(x + 127.5F);
  const T f = (x - Integers<T>::widen(biased - 127)) * num<T>(0.6931471805599453);
  const T f2 = f * f;
  const T series =
      (1 + f) + f2 * ((0.5F + f * num<T>(1.0 / 6)) +
                      f2 * (num<T>(1.0 / 24) + f * num<T>(1.0 / 120) + f2 * num<T>(1.0 / 720)));
  return series * Integers<T>::with_bits(biased << 23);
}

/// For a positive, normal x.
template <class T>
GLTFMAT_INLINE T single_log2(const T& x) {
  constexpr std::int32_t root_of_half = 0x3F3504F3;
  const auto bits = Integers<T>::bits_of(x) - root_of_half;
  const T m = Integers<T>::with_bits((bits & 0x7FFFFF) + root_of_half);
  const T s = (m - 1) / (m + 1);
  const T s2 = s * s;
  const T artanh = s * ((1 + s2 * num<T>(1.0 / 3)) + s2 * s2 * (0.2F + s2 * num<T>(1.0 / 7)));
  return Integers<T>::widen(bits >> 23) + artanh * num<T>(2 / 0.6931471805599453);
}

/// For x from -69 to 88. Without a clamp, compilers can vectorise a loop of these.
template <class T>
GLTFMAT_INLINE T exp_in_range(const T& x) {
  if constexpr (is_single<T>) {
    return single_exp2(x * num<T>(1.4426950408889634));
  } else {
    return Number<T>::exp(x);
  }
}

/// For x up to 88. In single precision it stops at 1e-30.
template <class T>
GLTFMAT_INLINE T quick_exp(const T& x) {
  return exp_in_range(is_single<T> ? maximum(x, -69) : x);
}

/// For x from `tiny` up.
template <class T>
GLTFMAT_INLINE T quick_pow(const T& x, const T& y) {
  if constexpr (is_single<T>) {
    return single_exp2(maximum(y * single_log2(x), -100));
  } else {
    return Number<T>::pow(x, y);
  }
}

/// For x from 0 to a few hundred.
template <class T>
GLTFMAT_INLINE T quick_cos(const T& x) {
  GLTFMAT_SHADER_FUNCTION(quick_cos, x);
  if constexpr (is_single<T>) {
    const T turns = x * num<T>(0.5 / pi);
    const T fraction = turns - Integers<T>::widen(Integers<T>::truncate(turns));
    // cos x is sin(2 pi y), and this is the minimax polynomial of that, for |y| up to 1/4.
    const T y = abs(fraction - 0.5F) - 0.25F;
    const T y2 = y * y;
    return y * (6.2831852F +
                y2 * (-41.341655F + y2 * (81.601004F + y2 * (-76.549782F + y2 * 39.536701F))));
  } else {
    return Number<T>::cos(x);
  }
}

}  // namespace gltfmat::detail
