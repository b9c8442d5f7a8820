// What exists only to make compilers produce good code. No formula depends on it for its result.
//
// Left to itself a compiler passes structs of packs through memory, at several times the cost.
// The common path is therefore forced inline, and rare work is kept out of it. For the same
// reason local structs in shading code are not const: GCC 12 will not put those in registers.
#ifndef GLTFMAT_DETAIL_COMPILER_HPP
#define GLTFMAT_DETAIL_COMPILER_HPP

#include <cmath>

#ifdef __SSE__
#include <xmmintrin.h>
#endif

// MSVC gives 199711L for __cplusplus unless it has /Zc:__cplusplus.
#ifdef _MSVC_LANG
#define GLTFMAT_CPLUSPLUS _MSVC_LANG
#else
#define GLTFMAT_CPLUSPLUS __cplusplus
#endif

// Marks what CUDA kernels may call. They also call constexpr functions, which nvcc allows only
// with --expt-relaxed-constexpr; without that flag all stays host code.
#if defined(__CUDACC_RELAXED_CONSTEXPR__)
#define GLTFMAT_DEVICE __host__ __device__
#else
#define GLTFMAT_DEVICE
#endif

#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define GLTFMAT_INLINE [[gnu::always_inline]] GLTFMAT_DEVICE inline
#define GLTFMAT_INLINE_LAMBDA __attribute__((always_inline))
#if __GNUC__ >= 12 && !defined(__clang__) && !defined(__CUDACC__)
// Pairing up scalar code costs more in shuffles than it saves.
#define GLTFMAT_OUT_OF_LINE [[gnu::noinline, gnu::flatten, gnu::optimize("no-tree-slp-vectorize")]]
#else
#define GLTFMAT_OUT_OF_LINE [[gnu::noinline, gnu::flatten]] GLTFMAT_DEVICE
#endif
#define GLTFMAT_NO_INLINE [[gnu::noinline]]
#define GLTFMAT_COLD [[gnu::noinline, gnu::cold]]  // for size, and so compiled sooner
#ifdef __CUDACC__
#define GLTFMAT_UNROLL
#else
#define GLTFMAT_UNROLL _Pragma("GCC unroll 20")
#endif
#define GLTFMAT_LIKELY(condition) __builtin_expect(static_cast<long>(condition), 1)
#else
#define GLTFMAT_INLINE GLTFMAT_DEVICE inline
#define GLTFMAT_INLINE_LAMBDA
#define GLTFMAT_OUT_OF_LINE GLTFMAT_DEVICE
#define GLTFMAT_NO_INLINE
#define GLTFMAT_COLD
#define GLTFMAT_UNROLL
#define GLTFMAT_LIKELY(condition) (condition)
#endif

namespace gltfmat::detail {

#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 9 && defined(__OPTIMIZE__) && \
    defined(__SSE2_MATH__) && !defined(__CUDACC__)
// GCC turns a float's minimum or maximum into a branch wherever one side is a constant, and on
// real hits many of those are mispredicted. These name the instruction.
#ifdef __AVX__
GLTFMAT_INLINE float lesser(float a, float b) {
  __asm__("vminss {%2, %1, %0|%0, %1, %2}" : "=x"(a) : "x"(a), "xm"(b));
  return a;
}
GLTFMAT_INLINE float greater(float a, float b) {
  __asm__("vmaxss {%2, %1, %0|%0, %1, %2}" : "=x"(a) : "x"(a), "xm"(b));
  return a;
}
GLTFMAT_INLINE float root(float x) {
  __asm__("vsqrtss %0, %0, %0" : "+x"(x));
  return x;
}
#else
GLTFMAT_INLINE float lesser(float a, float b) {
  __asm__("minss {%1, %0|%0, %1}" : "+x"(a) : "xm"(b));
  return a;
}
GLTFMAT_INLINE float greater(float a, float b) {
  __asm__("maxss {%1, %0|%0, %1}" : "+x"(a) : "xm"(b));
  return a;
}
GLTFMAT_INLINE float root(float x) {
  __asm__("sqrtss %0, %0" : "+x"(x));
  return x;
}
#endif

GLTFMAT_INLINE constexpr bool are_known(float a, float b) {
  return __builtin_is_constant_evaluated() || (__builtin_constant_p(a) && __builtin_constant_p(b));
}
GLTFMAT_INLINE constexpr float branchless_minimum(float a, float b) {
  return are_known(a, b) ? (a < b ? a : b) : lesser(a, b);
}
GLTFMAT_INLINE constexpr float branchless_maximum(float a, float b) {
  return are_known(a, b) ? (a > b ? a : b) : greater(a, b);
}
GLTFMAT_INLINE float sqrt_without_errno(float x) {
  return are_known(x, x) ? std::sqrt(x) : root(x);
}
#elif defined(__SSE__) && !defined(__CUDACC__)
GLTFMAT_INLINE float sqrt_without_errno(float x) {
  return _mm_cvtss_f32(_mm_sqrt_ps(_mm_set1_ps(x)));
}
#endif

/// Each gives `b` if either is NaN.
template <class T>
GLTFMAT_INLINE constexpr T branchless_minimum(T a, T b) {
  return a < b ? a : b;
}
template <class T>
GLTFMAT_INLINE constexpr T branchless_maximum(T a, T b) {
  return a > b ? a : b;
}

/// For x >= 0. std::sqrt keeps a call to set errno, around which live values are spilled.
template <class T>
GLTFMAT_INLINE T sqrt_without_errno(T x) {
  return std::sqrt(x);
}

}  // namespace gltfmat::detail
#endif
