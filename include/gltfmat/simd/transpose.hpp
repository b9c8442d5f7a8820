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

template <class Pack>
struct Transpose<Pack, std::enable_if_t<has_quads<Pack>>> {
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
    turn(Q::load(lanes.data(), offset), Q::load(&lanes[1], offset), Q::load(&lanes[2], offset),
         Q::load(&lanes[3], offset), row);
  }

  GLTFMAT_INLINE static void store(const Pack* row, const LaneBytes<Pack, char>& lanes,
                                   std::size_t offset) {
    std::array<Pack, 4> quads;
    turn(row[0], row[1], row[2], row[3], quads.data());
    Q::store(quads[0], lanes.data(), offset);
    Q::store(quads[1], &lanes[1], offset);
    Q::store(quads[2], &lanes[2], offset);
    Q::store(quads[3], &lanes[3], offset);
  }
};

/// Fills the packs of `to`, from number `first` up to `end`, with each lane's floats of those
/// numbers. The last row may overlap the one before it.
template <class Pack, class Packs>
GLTFMAT_INLINE void load_rows(const LaneBytes<Pack, const char>& lanes, std::size_t first,
                              std::size_t end, Packs& to) {
  GLTFMAT_UNROLL
  for (std::size_t row = first; row < end; row += 4) {
    const std::size_t start = row + 4 <= end ? row : end - 4;
    std::array<Pack, 4> packs;
    Transpose<Pack>::load(lanes, start * sizeof(float), packs.data());
    float* const floats = reinterpret_cast<float*>(&to) + start * Pack::size;
    packs[0].store_aligned(floats);
    packs[1].store_aligned(floats + Pack::size);
    packs[2].store_aligned(floats + 2 * Pack::size);
    packs[3].store_aligned(floats + 3 * Pack::size);
  }
}

/// A struct of at least four floats for each lane, as one pack for each float.
template <class Pack, class Struct>
struct Columns {
  static constexpr std::size_t count = sizeof(Struct) / sizeof(float);
  static_assert(count >= 4 && std::is_trivially_copyable_v<Struct>);
  std::array<Pack, count> packs;

  GLTFMAT_INLINE Columns() {
    if constexpr (sizeof(glm::vec3) != 3 * sizeof(float)) packs.fill(Pack(0));  // for the padding
  }

  GLTFMAT_INLINE void load(const LaneBytes<Pack, const char>& lanes) {
    load_rows<Pack>(lanes, 0, count, packs);
  }

  GLTFMAT_INLINE void store(const LaneBytes<Pack, char>& lanes) const {
    GLTFMAT_UNROLL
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
