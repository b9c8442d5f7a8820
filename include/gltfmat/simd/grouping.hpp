// Orders a run of hits so that neighbours need the same code.
#pragma once

#include <algorithm>

#include "../material/compiled.hpp"
#include "batch_types.hpp"

namespace gltfmat::detail {

/// A counting sort by features. The costliest is the highest bit, so all hits that need it lie
/// together, and only the packs at either end of them are mixed.
class Grouping {
 public:
  static constexpr std::size_t run = BatchScratch::run;

  /// `count` is at most `run`.
  Grouping(const CompiledMaterial* materials, std::size_t material_count, const BatchHit* hits,
           std::size_t count, BatchScratch& scratch)
      : order_(scratch.order_.data()) {
    constexpr std::size_t unknown = BatchScratch::groups;
    auto& starts = scratch.starts_;
    starts.fill(0);
    for (std::size_t i = 0; i < count; ++i) {
      const std::uint32_t index = hits[i].material;
      const std::size_t group = index < material_count ? group_of(materials[index]) : unknown;
      scratch.group_[i] = static_cast<std::uint16_t>(group);
    }
    for (std::size_t i = 0; i < count; ++i) ++starts[scratch.group_[i]];
    known_ = count - starts[unknown];
    std::uint16_t sum = 0;
    for (std::uint16_t& start : starts) {
      const std::uint16_t size = start;
      start = sum;
      sum = static_cast<std::uint16_t>(sum + size);
    }
    for (std::size_t i = 0; i < count; ++i)
      scratch.order_[starts[scratch.group_[i]]++] = static_cast<std::uint16_t>(i);
  }

  /// The hits whose material exists come first, and there are this many.
  [[nodiscard]] std::size_t known() const { return known_; }
  /// The hit that has this place in the order.
  std::size_t operator[](std::size_t place) const { return order_[place]; }

 private:
  static std::size_t group_of(const CompiledMaterial& material) {
    constexpr SlotSet normal = slot_set(TextureSlot::normal);
    static_assert((feature::coat_normal | feature::scattering) == 3 &&
                  std::size_t{2} * feature::iridescence == BatchScratch::groups);
    return (material.features >> 2U << 2U) | ((material.used_slots & normal) != 0 ? 2U : 0U) |
           ((material.used_slots & ~normal) != 0 ? 1U : 0U);
  }

  const std::uint16_t* order_;
  std::size_t known_ = 0;
};

}  // namespace gltfmat::detail
