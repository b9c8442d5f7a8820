// What keeps shading data in registers and in the cache. No result depends on it.
#pragma once

#include <cstdint>
#include <cstring>
#include <glm/vec3.hpp>
#include <new>
#include <type_traits>

#include "compiler.hpp"

namespace gltfmat::detail {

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
