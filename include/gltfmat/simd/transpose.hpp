// Moves rows of four floats between one struct for each lane and four packs.
// With shuffles, that costs a quarter of moving each float alone.
#pragma once

#include <cstring>

#include "number.hpp"

namespace gltfmat::detail {

/// The bytes of an object for each lane.
template <class Pack, class Byte>
using LaneBytes = std::array<Byte*, Pack::size>;

template <class Pack, class = void>
struct Transpose {
  static void load(const LaneBytes<Pack, const char>& lanes, std::size_t offset, Pack* row) {
    for (std::size_t c = 0; c < 4; ++c) {
      Lanes<Pack> values{};
      for (std::size_t i = 0; i < Pack::size; ++i)
        std::memcpy(&values[i], lanes[i] + offset + c * sizeof(float), sizeof(float));
      row[c] = Pack::load_unaligned(values.data());
    }
  }

  static void store(const Pack* row, const LaneBytes<Pack, char>& lanes, std::size_t offset) {
    for (std::size_t c = 0; c < 4; ++c) {
      const Lanes<Pack> values = lanes_of(row[c]);
      for (std::size_t i = 0; i < Pack::size; ++i)
        std::memcpy(lanes[i] + offset + c * sizeof(float), &values[i], sizeof(float));
    }
  }
};

#ifdef __SSE2__
// NOLINTBEGIN(portability-simd-intrinsics): the template above is the portable form

/// A register as groups of four floats. Group g holds lanes 4g to 4g + 3.
template <std::size_t Size>
struct Quads;

GLTFMAT_INLINE __m128 load_quad(const char* bytes) {
  return _mm_loadu_ps(reinterpret_cast<const float*>(bytes));
}
GLTFMAT_INLINE void store_quad(char* bytes, __m128 quad) {
  _mm_storeu_ps(reinterpret_cast<float*>(bytes), quad);
}

template <>
struct Quads<4> {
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
  GLTFMAT_INLINE static __m256 load(const char* const* lanes, std::size_t offset) {
    return _mm256_insertf128_ps(_mm256_castps128_ps256(load_quad(lanes[0] + offset)),
                                load_quad(lanes[4] + offset), 1);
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
  GLTFMAT_INLINE static __m512 load(const char* const* lanes, std::size_t offset) {
    __m512 x = _mm512_maskz_broadcast_f32x4(0xFFFF, load_quad(lanes[0] + offset));
    x = _mm512_insertf32x4(x, load_quad(lanes[4] + offset), 1);
    x = _mm512_insertf32x4(x, load_quad(lanes[8] + offset), 2);
    return _mm512_insertf32x4(x, load_quad(lanes[12] + offset), 3);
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

template <class Pack>
struct Transpose<Pack, std::void_t<decltype(sizeof(Quads<Pack::size>))>> {
  using Q = Quads<Pack::size>;

  /// Transposes each group's 4 x 4 floats.
  GLTFMAT_INLINE static void turn(const Pack& a, const Pack& b, const Pack& c, const Pack& d,
                                  Pack* out) {
    const auto low_ab = Q::template shuffle<0x44>(a, b);
    const auto low_cd = Q::template shuffle<0x44>(c, d);
    const auto high_ab = Q::template shuffle<0xEE>(a, b);
    const auto high_cd = Q::template shuffle<0xEE>(c, d);
    out[0] = Q::template shuffle<0x88>(low_ab, low_cd);
    out[1] = Q::template shuffle<0xDD>(low_ab, low_cd);
    out[2] = Q::template shuffle<0x88>(high_ab, high_cd);
    out[3] = Q::template shuffle<0xDD>(high_ab, high_cd);
  }

  GLTFMAT_INLINE static void load(const LaneBytes<Pack, const char>& lanes, std::size_t offset,
                                  Pack* row) {
    turn(Q::load(&lanes[0], offset), Q::load(&lanes[1], offset), Q::load(&lanes[2], offset),
         Q::load(&lanes[3], offset), row);
  }

  GLTFMAT_INLINE static void store(const Pack* row, const LaneBytes<Pack, char>& lanes,
                                   std::size_t offset) {
    std::array<Pack, 4> quads;
    turn(row[0], row[1], row[2], row[3], quads.data());
    Q::store(quads[0], &lanes[0], offset);
    Q::store(quads[1], &lanes[1], offset);
    Q::store(quads[2], &lanes[2], offset);
    Q::store(quads[3], &lanes[3], offset);
  }
};

// NOLINTEND(portability-simd-intrinsics)
#endif

/// A struct of floats for each lane, as one pack for each float. It has at least four.
template <class Pack, class Struct>
struct Columns {
  static constexpr std::size_t count = sizeof(Struct) / sizeof(float);
  static_assert(count >= 4 && std::is_trivially_copyable_v<Struct>);
  std::array<Pack, count> packs;

  /// The floats from `first` up to `end`, in rows. The last row may overlap the one before it.
  GLTFMAT_INLINE void load(const LaneBytes<Pack, const char>& lanes, std::size_t first = 0,
                           std::size_t end = count) {
    for (; first < end; first += 4) {
      const std::size_t start = first + 4 <= end ? first : end - 4;
      Transpose<Pack>::load(lanes, start * sizeof(float), &packs[start]);
    }
  }

  GLTFMAT_INLINE void store(const LaneBytes<Pack, char>& lanes) const {
    for (std::size_t first = 0; first < count; first += 4) {
      const std::size_t start = first + 4 <= count ? first : count - 4;
      Transpose<Pack>::store(&packs[start], lanes, start * sizeof(float));
    }
  }

  // By a member's offset in bytes.
  GLTFMAT_INLINE Pack& at(std::size_t offset) { return packs[offset / sizeof(float)]; }
  GLTFMAT_INLINE Vec3<Pack> vector_at(std::size_t offset) {
    return {at(offset), at(offset + sizeof(float)), at(offset + 2 * sizeof(float))};
  }
  GLTFMAT_INLINE void set_vector(std::size_t offset, const Vec3<Pack>& v) {
    at(offset) = v.x;
    at(offset + sizeof(float)) = v.y;
    at(offset + 2 * sizeof(float)) = v.z;
  }
};

}  // namespace gltfmat::detail
