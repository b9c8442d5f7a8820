// What exists only to make compilers produce good code. No formula depends on it for its result.
//
// Left to itself a compiler passes structs of packs through memory, at several times the cost.
// The common path is therefore forced inline, and rare work is kept out of it. For the same
// reason local structs in shading code are not const: GCC 12 will not put those in registers.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>
#include <glm/vec3.hpp>
#include <new>
#include <type_traits>

#ifdef __SSE__
#include <xmmintrin.h>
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
#define GLTFMAT_COLD [[gnu::noinline, gnu::cold]]  // compiled for size, and so sooner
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

/// A copy that compilers see through, where they would move a whole struct of packs as bytes.
template <class T>
GLTFMAT_INLINE constexpr glm::vec<3, T> copied(const glm::vec<3, T>& v) {
  return {v.x, v.y, v.z};
}
template <class T>
GLTFMAT_INLINE constexpr T copied(const T& x) {
  return x;
}

#if (defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 12)) && !defined(__CUDACC__)
// Four numbers in a register, for scalar code that has four of something.
#define GLTFMAT_FLOAT_QUADS
using FloatQuad = float __attribute__((vector_size(16)));
using IntQuad = std::int32_t __attribute__((vector_size(16)));

/// Two numbers from each place.
GLTFMAT_INLINE IntQuad int_quad(const std::int32_t* low, const std::int32_t* high) {
  using Halves = std::int64_t __attribute__((vector_size(16)));
  std::int64_t a = 0;
  std::int64_t b = 0;
  std::memcpy(&a, low, sizeof a);
  std::memcpy(&b, high, sizeof b);
  return reinterpret_cast<IntQuad>(Halves{a, b});
}
GLTFMAT_INLINE FloatQuad float_quad(IntQuad i) { return __builtin_convertvector(i, FloatQuad); }

/// Positions 4 to 7 are those of `b`.
template <int... Positions>
GLTFMAT_INLINE FloatQuad shuffled(FloatQuad a, FloatQuad b) {
  return __builtin_shufflevector(a, b, Positions...);
}
#endif

/// Starts to bring `count` objects into the cache.
template <class Object>
GLTFMAT_INLINE void prefetch([[maybe_unused]] const Object* objects,
                             [[maybe_unused]] std::size_t count) {
#if defined(__GNUC__) && !defined(__CUDACC__)
  constexpr std::size_t cache_line = 64;
  for (std::size_t byte = 0; byte < count * sizeof(Object); byte += cache_line)
    __builtin_prefetch(reinterpret_cast<const char*>(objects) + byte, 0, 2);
#endif
}

/// The position of the lowest bit that is set. One must be.
GLTFMAT_INLINE unsigned lowest_bit(std::uint32_t bits) {
#if defined(__CUDA_ARCH__)
  return static_cast<unsigned>(__ffs(static_cast<int>(bits)) - 1);
#elif defined(__GNUC__)
  return static_cast<unsigned>(__builtin_ctz(bits));
#else
  unsigned position = 0;
  while ((bits >> position & 1U) == 0) ++position;
  return position;
#endif
}

/// C++20's std::bit_cast.
template <class To, class From>
GLTFMAT_INLINE To from_bytes(const From& from) {
  static_assert(sizeof(To) == sizeof(From) && std::is_trivially_copyable_v<To>);
  To to;
  std::memcpy(reinterpret_cast<unsigned char*>(&to), &from, sizeof to);
  return to;
}

/// A std::optional that costs one flag while it is empty. GCC fills that one with zeros.
template <class Value>
class Maybe {
 public:
  GLTFMAT_INLINE Maybe() : none_() {}

  template <class... Arguments>
  GLTFMAT_INLINE void emplace(const Arguments&... arguments) {
    new (&value_) Value(arguments...);
    present_ = true;
  }

  GLTFMAT_INLINE explicit operator bool() const { return present_; }
  GLTFMAT_INLINE const Value& operator*() const { return value_; }
  GLTFMAT_INLINE const Value* operator->() const { return &value_; }

 private:
  union {
    bool none_;    // NOLINT(readability-identifier-naming)
    Value value_;  // NOLINT(readability-identifier-naming)
  };
  bool present_ = false;
};

}  // namespace gltfmat::detail
