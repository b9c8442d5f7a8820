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

#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define GLTFMAT_INLINE [[gnu::always_inline]] inline
#define GLTFMAT_INLINE_LAMBDA __attribute__((always_inline))
#define GLTFMAT_OUT_OF_LINE [[gnu::noinline, gnu::flatten]]
#define GLTFMAT_NO_INLINE [[gnu::noinline]]
#define GLTFMAT_PURE [[gnu::pure]]
#define GLTFMAT_LIKELY(condition) __builtin_expect(static_cast<long>(condition), 1)
#else
#define GLTFMAT_INLINE inline
#define GLTFMAT_INLINE_LAMBDA
#define GLTFMAT_OUT_OF_LINE
#define GLTFMAT_NO_INLINE
#define GLTFMAT_PURE
#define GLTFMAT_LIKELY(condition) (condition)
#endif

namespace gltfmat::detail {

/// For x >= 0. std::sqrt keeps a call to set errno, around which live values are spilled.
template <class T>
GLTFMAT_INLINE T sqrt_without_errno(T x) {
#ifdef __SSE__
  if constexpr (std::is_same_v<T, float>) return _mm_cvtss_f32(_mm_sqrt_ps(_mm_set1_ps(x)));
#endif
  return std::sqrt(x);
}

/// A copy that compilers see through, where they would move a whole struct of packs as bytes.
template <class T>
GLTFMAT_INLINE constexpr glm::vec<3, T> copied(const glm::vec<3, T>& v) {
  return {v.x, v.y, v.z};
}

/// `v` itself. It keeps GCC from pairing up the x and y of the float code that leads to it, where
/// the shuffles cost a sixth more than the pairs save.
template <class T>
GLTFMAT_INLINE glm::vec<3, T> unpaired(const glm::vec<3, T>& v) {
  T x = v.x;
#if defined(__GNUC__) && !defined(__clang__) && defined(__SSE__)
  if constexpr (std::is_same_v<T, float>) __asm__("" : "+x"(x));
#endif
  return {x, v.y, v.z};
}

/// The position of the lowest bit that is set. One must be.
GLTFMAT_INLINE unsigned lowest_bit(std::uint32_t bits) {
#ifdef __GNUC__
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
