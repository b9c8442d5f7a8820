// x86 registers as groups of four floats, which one load fills and one shuffle can mix.
// Group g holds lanes 4g to 4g + 3. Whatever uses these has a portable form too.
#pragma once

#include <cstddef>
#include <cstdint>

#ifdef __SSE2__
#include <immintrin.h>
#endif

#include "../detail/compiler.hpp"

namespace gltfmat::detail {

/// For a register of this many floats. Each call takes the lanes 0, 4, 8 and 12 of its array that
/// the register has groups for; load_pairs() takes the lane after each of those too.
template <std::size_t Size>
struct Quads {
  static constexpr bool exists = false;
};

template <class Pack>
inline constexpr bool has_quads =
    std::is_same_v<typename Pack::value_type, float>&& Quads<Pack::size>::exists;

#ifdef __SSE2__
// NOLINTBEGIN(portability-simd-intrinsics)

GLTFMAT_INLINE __m128 load_quad(const char* bytes) {
  return _mm_loadu_ps(reinterpret_cast<const float*>(bytes));
}
GLTFMAT_INLINE void store_quad(char* bytes, __m128 quad) {
  _mm_storeu_ps(reinterpret_cast<float*>(bytes), quad);
}
/// Two entries from each of two positions.
GLTFMAT_INLINE __m128 load_two_pairs(const std::int32_t* table, const std::int32_t* positions) {
  const auto at = [&](int i) { return table + static_cast<std::uint32_t>(positions[i]); };
  const __m128i low = _mm_loadl_epi64(reinterpret_cast<const __m128i*>(at(0)));
  return _mm_loadh_pi(_mm_castsi128_ps(low), reinterpret_cast<const __m64*>(at(1)));
}

template <>
struct Quads<4> {
  static constexpr bool exists = true;
  GLTFMAT_INLINE static __m128 load_pairs(const std::int32_t* table, const std::int32_t* i) {
    return load_two_pairs(table, i);
  }
  GLTFMAT_INLINE static __m128 load(const char* const* lanes, std::size_t offset) {
    return load_quad(lanes[0] + offset);
  }
  GLTFMAT_INLINE static void store(__m128 x, char* const* lanes, std::size_t offset) {
    store_quad(lanes[0] + offset, x);
  }
  template <int Order>
  GLTFMAT_INLINE static __m128 shuffle(__m128 a, __m128 b) {
    return _mm_shuffle_ps(a, b, Order);
  }
};

#ifdef __AVX__
template <>
struct Quads<8> {
  static constexpr bool exists = true;
  GLTFMAT_INLINE static __m256 join(__m128 a, __m128 b) {
    return _mm256_insertf128_ps(_mm256_castps128_ps256(a), b, 1);
  }
  GLTFMAT_INLINE static __m256 load_pairs(const std::int32_t* table, const std::int32_t* i) {
    return join(load_two_pairs(table, i), load_two_pairs(table, i + 4));
  }
  GLTFMAT_INLINE static __m256 load(const char* const* lanes, std::size_t offset) {
    return join(load_quad(lanes[0] + offset), load_quad(lanes[4] + offset));
  }
  GLTFMAT_INLINE static void store(__m256 x, char* const* lanes, std::size_t offset) {
    store_quad(lanes[0] + offset, _mm256_castps256_ps128(x));
    store_quad(lanes[4] + offset, _mm256_extractf128_ps(x, 1));
  }
  template <int Order>
  GLTFMAT_INLINE static __m256 shuffle(__m256 a, __m256 b) {
    return _mm256_shuffle_ps(a, b, Order);
  }
};
#endif

#ifdef __AVX512F__
template <>
struct Quads<16> {
  static constexpr bool exists = true;
  // The masked forms, here and below, keep GCC 12 from warning about its own intrinsics.
  GLTFMAT_INLINE static __m512 join(__m128 a, __m128 b, __m128 c, __m128 d) {
    const __m512 ab = _mm512_insertf32x4(_mm512_maskz_broadcast_f32x4(0xFFFF, a), b, 1);
    return _mm512_insertf32x4(_mm512_insertf32x4(ab, c, 2), d, 3);
  }
  GLTFMAT_INLINE static __m512 load_pairs(const std::int32_t* table, const std::int32_t* i) {
    return join(load_two_pairs(table, i), load_two_pairs(table, i + 4),
                load_two_pairs(table, i + 8), load_two_pairs(table, i + 12));
  }
  GLTFMAT_INLINE static __m512 load(const char* const* lanes, std::size_t offset) {
    return join(load_quad(lanes[0] + offset), load_quad(lanes[4] + offset),
                load_quad(lanes[8] + offset), load_quad(lanes[12] + offset));
  }
  GLTFMAT_INLINE static void store(__m512 x, char* const* lanes, std::size_t offset) {
    store_quad(lanes[0] + offset, _mm512_maskz_extractf32x4_ps(0xF, x, 0));
    store_quad(lanes[4] + offset, _mm512_maskz_extractf32x4_ps(0xF, x, 1));
    store_quad(lanes[8] + offset, _mm512_maskz_extractf32x4_ps(0xF, x, 2));
    store_quad(lanes[12] + offset, _mm512_maskz_extractf32x4_ps(0xF, x, 3));
  }
  template <int Order>
  GLTFMAT_INLINE static __m512 shuffle(__m512 a, __m512 b) {
    return _mm512_maskz_shuffle_ps(0xFFFF, a, b, Order);
  }
};
#endif

// NOLINTEND(portability-simd-intrinsics)
#endif

}  // namespace gltfmat::detail
