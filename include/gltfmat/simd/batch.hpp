// For wavefront renderers: resolves and shades many hits, in any order, with SIMD.
#pragma once

#include <optional>

#include "../bsdf/physical/model.hpp"
#include "batch_pack.hpp"
#include "grouping.hpp"

namespace gltfmat {
namespace detail {

/// The slots that can change these results.
inline SlotSet batch_slots(const BatchResults& results) {
  const SlotSet unread = slot_set(TextureSlot::occlusion, TextureSlot::thickness);
  return ~(results.emissions != nullptr ? unread : unread | slot_set(TextureSlot::emissive));
}

inline void clear_results(const BatchResults& results, std::size_t i) {
  if (results.evaluations != nullptr) results.evaluations[i] = {};
  if (results.samples != nullptr) results.samples[i] = {};
  if (results.emissions != nullptr) results.emissions[i] = {0, 0, 0};
  if (results.wavelength_needs != nullptr) results.wavelength_needs[i] = {};
}

/// A run is shaded out of order, which no hardware prefetcher follows. So each pack loads its share
/// of the next run.
GLTFMAT_INLINE void prefetch_hits(const BatchHit* hits, const BatchResults& results,
                                  std::size_t first, std::size_t count) {
  prefetch(hits + first, count);
  if (results.evaluations != nullptr) prefetch(results.evaluations + first, count);
  if (results.samples != nullptr) prefetch(results.samples + first, count);
  if (results.emissions != nullptr) prefetch(results.emissions + first, count);
}

template <class Model, class Pack, class SamplerAt>
std::optional<std::size_t> shade_batch(const CompiledMaterial* materials,
                                       std::size_t material_count, const BatchHit* hits,
                                       std::size_t count,
                                       [[maybe_unused]] const SamplerAt& sampler_at,
                                       const BatchResults& results, BatchScratch& scratch,
                                       const BatchOptions& options) {
  const SlotSet wanted = !std::is_same_v<SamplerAt, NoTextures> ? batch_slots(results) : 0;
  std::optional<std::size_t> first_unknown;
  for (std::size_t start = 0; start < count; start += Grouping::run) {
    const std::size_t size = (std::min)(count - start, Grouping::run);
    const Grouping order(materials, material_count, hits + start, size, scratch);
    for (std::size_t place = 0; place < order.known(); place += Pack::size) {
      PackOfHits<Pack> pack;
      pack.count = (std::min)(order.known() - place, Pack::size);
      GLTFMAT_UNROLL
      for (std::size_t i = 0; i < Pack::size; ++i) {
        pack.index[i] = start + order[place + (std::min)(i, pack.count - 1)];
        pack.material[i] = materials + hits[pack.index[i]].material;
        pack.features |= pack.material[i]->features;
        pack.used_slots |= pack.material[i]->used_slots & wanted;
      }
      const std::size_t ahead = start + Grouping::run + place;
      // Not a sum, which GCC 16 fears may wrap, and warns of for a batch of one.
      if (ahead < count && Pack::size <= count - ahead)
        prefetch_hits(hits, results, ahead, Pack::size);
      TexelArray<Pack> texels;
      if constexpr (!std::is_same_v<SamplerAt, NoTextures>)
        look_up_pack(pack, sampler_at, options.sampler_decodes_srgb, texels);
      shade_pack<Model>(pack, texels, hits, results, options);
    }
    for (std::size_t place = order.known(); place < size; ++place) {
      clear_results(results, start + order[place]);
      if (!first_unknown) first_unknown = start + order[place];
    }
  }
  return first_unknown;
}

}  // namespace detail

/// Stands in for the `sampler_at` of shade_batch(), in a renderer without textures.
inline constexpr detail::NoTextures no_textures{};

/// Resolves and shades many hits with SIMD, under the specs' formulas. For each hit it does the
/// work of resolve() and shading_point(), and then of evaluate(), sample(), emission() and
/// needs_wavelength(). Alpha and media are left to the caller.
///
/// Threads may share the materials and the hits; each needs its own results and scratch.
/// @tparam Arch The instruction set, as xsimd names it.
/// @param materials,material_count The array that BatchHit::material indexes, and its length.
/// @param hits,count The hits, in any order, and how many there are.
/// @param sampler_at `sampler_at(i)` gives the sampler of hit i, as resolve() takes one. It is
///   called for every texel, so keep it cheap. Pass #no_textures if there are none.
/// @param results Arrays of `count` elements. Element i is that of hit i.
/// @param scratch Working memory, which may be used again for the next call.
/// @param options The settings that all hits share.
/// @return The index of the first hit that names no material, if any does. Such a hit scatters and
///   emits nothing, and the others are shaded as usual.
template <class Arch = xsimd::default_arch, class SamplerAt>
[[nodiscard]] std::optional<std::size_t> shade_batch(
    const CompiledMaterial* materials, std::size_t material_count, const BatchHit* hits,
    std::size_t count, const SamplerAt& sampler_at, const BatchResults& results,
    BatchScratch& scratch, const BatchOptions& options = {}) {
  return detail::shade_batch<detail::SpecModel, xsimd::batch<float, Arch>>(
      materials, material_count, hits, count, sampler_at, results, scratch, options);
}

/// Resolves and shades many hits as shade_batch() does, under the model of
/// physical_shading_point().
template <class Arch = xsimd::default_arch, class SamplerAt>
[[nodiscard]] std::optional<std::size_t> shade_physical_batch(
    const CompiledMaterial* materials, std::size_t material_count, const BatchHit* hits,
    std::size_t count, const SamplerAt& sampler_at, const BatchResults& results,
    BatchScratch& scratch, const BatchOptions& options = {}) {
  return detail::shade_batch<detail::PhysicalModel, xsimd::batch<float, Arch>>(
      materials, material_count, hits, count, sampler_at, results, scratch, options);
}

}  // namespace gltfmat
