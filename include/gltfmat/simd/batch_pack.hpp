// One pack of a batch: into the lanes, through resolve and a ShadingPoint, and out again.
#pragma once

#include <algorithm>
#include <cstddef>

#include "../material/resolve.hpp"
#include "batch_types.hpp"
#include "lanes.hpp"
#include "transpose.hpp"

namespace gltfmat::detail {

/// The hits of one pack. Spare lanes repeat the last, texels too, since they store its results
/// again.
template <class Pack>
struct PackOfHits {
  std::size_t count = 0;
  std::array<std::size_t, Pack::size> index;  ///< Of each hit, in the caller's arrays.
  std::array<const CompiledMaterial*, Pack::size> material;
  FeatureSet features = 0;  ///< Of any lane.
  SlotSet used_slots = 0;

  template <class Byte, class Element>
  [[nodiscard]] GLTFMAT_INLINE LaneBytes<Pack, Byte> bytes_in(Element* array) const {
    LaneBytes<Pack, Byte> lanes;
    GLTFMAT_UNROLL
    for (std::size_t i = 0; i < Pack::size; ++i)
      lanes[i] = reinterpret_cast<Byte*>(array + index[i]);
    return lanes;
  }
};

/// A bit for each lane whose set has this slot.
template <std::size_t Size>
GLTFMAT_INLINE std::uint32_t lanes_with(const std::array<SlotSet, Size>& sets, SlotSet slot) {
  static constexpr std::array<std::uint32_t, Size> bits = [] {
    std::array<std::uint32_t, Size> all{};
    for (std::size_t i = 0; i < Size; ++i) all[i] = std::uint32_t{1} << i;
    return all;
  }();
  std::uint32_t lanes = 0;
  for (std::size_t i = 0; i < Size; ++i) lanes |= bits[i] & ((sets[i] & slot) != 0 ? ~0U : 0U);
  return lanes;
}

/// The sampler is asked one lane at a time, and its answers are decoded together.
template <class Pack, class SamplerAt>
GLTFMAT_INLINE void look_up_pack(const PackOfHits<Pack>& hits, const SamplerAt& sampler_at,
                                 bool sampler_decodes, TexelArray<Pack>& texels) {
  std::array<Texel<float>, Pack::size> raw;
  LaneBytes<Pack, const char> raw_bytes;
  std::array<SlotSet, Pack::size> used_slots;
  GLTFMAT_UNROLL
  for (std::size_t i = 0; i < Pack::size; ++i) {
    raw_bytes[i] = reinterpret_cast<const char*>(&raw[(std::min)(i, hits.count - 1)]);
    used_slots[i] = hits.material[i]->used_slots;
  }
  const std::uint32_t used_lanes = (std::uint32_t{2} << (hits.count - 1)) - 1;
  for (SlotSet left = hits.used_slots; left != 0; left &= left - 1) {
    const TextureSlot slot = first_slot(left);
    GLTFMAT_UNROLL
    for (Texel<float>& texel : raw)
      std::memcpy(&texel, &neutral_texels<float>()[static_cast<std::size_t>(slot)], sizeof texel);
    std::uint32_t lanes = lanes_with(used_slots, slot_set(slot)) & used_lanes;
    for (; lanes != 0; lanes &= lanes - 1) {
      const unsigned i = lowest_bit(lanes);
      raw[i] = look_up(*hits.material[i], slot, sampler_at(hits.index[i]));
    }
    Columns<Pack, Texel<float>> columns;
    columns.load(raw_bytes);
    const auto& [r, g, b, a] = columns.packs;
    texels.set(slot, linear_texel<Pack>({r, g, b, a}, slot_set(slot), sampler_decodes));
  }
}

template <class Pack>
GLTFMAT_INLINE void store_lanes(const PointEvaluation<Pack>& lit,
                                const LaneBytes<Pack, char>& lanes) {
  using Struct = PointEvaluation<float>;
  Columns<Pack, Struct> columns;
  columns.set_vector(offsetof(Struct, diffuse), lit.diffuse);
  columns.set_vector(offsetof(Struct, specular), lit.specular);
  columns.at(offsetof(Struct, pdf)) = lit.pdf;
  columns.store(lanes);
}

/// The bits of the word in which a bool at this offset lies, where `mask` makes it true.
template <class Pack>
GLTFMAT_INLINE Pack flag_bits(const Mask<Pack>& mask, std::size_t offset) {
  std::array<bool, sizeof(float)> word{};
  word[offset % sizeof(float)] = true;
  return Number<Pack>::only_where(mask, Pack(from_bytes<float>(word)));
}

template <class Pack>
GLTFMAT_INLINE void store_lanes(const PointSample<Pack>& next, const LaneBytes<Pack, char>& lanes) {
  using Struct = PointSample<float>;
  constexpr std::size_t delta = offsetof(Struct, delta);
  constexpr std::size_t crossed = offsetof(Struct, crossed);
  static_assert(delta / sizeof(float) == crossed / sizeof(float));
  Columns<Pack, Struct> columns;
  columns.set_vector(offsetof(Struct, direction), next.direction);
  columns.set_vector(offsetof(Struct, weight), next.weight);
  columns.set_vector(offsetof(Struct, diffuse_weight), next.diffuse_weight);
  columns.at(offsetof(Struct, pdf)) = next.pdf;
  columns.at(offsetof(Struct, eta)) = next.eta;
  columns.at(delta) = flag_bits<Pack>(next.delta, delta) | flag_bits<Pack>(next.crossed, crossed);
  columns.store(lanes);
}

template <class Pack>
GLTFMAT_INLINE void load_factors(const PackOfHits<Pack>& hits, Factors<Pack>& factors) {
  LaneBytes<Pack, const char> lanes;
  GLTFMAT_UNROLL
  for (std::size_t i = 0; i < Pack::size; ++i)
    lanes[i] = reinterpret_cast<const char*>(&hits.material[i]->factors);
  load_rows<Pack>(lanes, 0, core_factor_count, factors);
  // Without a feature that reads them, the others can keep their defaults.
  if ((hits.features & ~feature::unlit) != 0 || (hits.used_slots & ~core_slots) != 0)
    load_rows<Pack>(lanes, core_factor_count, factor_count, factors);
}

template <class Model, class Pack>
GLTFMAT_NO_INLINE void shade_pack(const PackOfHits<Pack>& pack, const TexelArray<Pack>& texels,
                                  const BatchHit* hits, const BatchResults& results,
                                  const BatchOptions& options) {
  Columns<Pack, BatchHit> in;
  in.load(pack.template bytes_in<const char>(hits));
  const auto four = [&](std::size_t offset) GLTFMAT_INLINE_LAMBDA {
    return glm::vec<4, Pack>(in.vector_at(offset), in.at(offset + 3 * sizeof(float)));
  };

  Factors<Pack> factors{};
  load_factors(pack, factors);
  Surface<Pack> surface{};
  apply<Pack>({factors, pack.features, {texels, pack.used_slots, pack.used_slots}},
              as_texel<Pack>(four(offsetof(BatchHit, vertex_color))), surface);
  ShadingPoint<Pack, Model> point(
      surface,
      shading_frame(in.vector_at(offsetof(BatchHit, normal)), four(offsetof(BatchHit, tangent))),
      in.vector_at(offsetof(BatchHit, geometric_normal)),
      in.vector_at(offsetof(BatchHit, to_viewer)),
      {in.at(offsetof(BatchHit, outside_ior)), in.at(offsetof(BatchHit, wavelength_nm)),
       in.at(offsetof(BatchHit, min_roughness)), options.transport,
       in.at(offsetof(BatchHit, outside_dispersion)), options.cut_off_at_horizon});

  if (results.evaluations != nullptr) {
    store_lanes(evaluate(point, in.vector_at(offsetof(BatchHit, to_light))),
                pack.template bytes_in<char>(results.evaluations));
  }
  if (results.samples != nullptr || results.wavelength_needs != nullptr) {
    PointSample<Pack> next = sample(point, in.vector_at(offsetof(BatchHit, u)));
    if (results.samples != nullptr)
      store_lanes(next, pack.template bytes_in<char>(results.samples));
    if (results.wavelength_needs != nullptr) {
      const Mask<Pack> lit = needs_wavelength(point, in.vector_at(offsetof(BatchHit, to_light)));
      const Mask<Pack> drawn = needs_wavelength(point, next.direction);
      for (std::size_t i = 0; i < pack.count; ++i)
        results.wavelength_needs[pack.index[i]] = {lane(lit, i), lane(drawn, i)};
    }
  }
  if (results.emissions != nullptr) {
    Vec3<Pack> light = emission(point);
    const Lanes<Pack> r = lanes_of(light.x);
    const Lanes<Pack> g = lanes_of(light.y);
    const Lanes<Pack> b = lanes_of(light.z);
    GLTFMAT_UNROLL
    for (std::size_t i = 0; i < Pack::size; ++i)
      results.emissions[pack.index[i]] = {r[i], g[i], b[i]};
  }
}

}  // namespace gltfmat::detail
