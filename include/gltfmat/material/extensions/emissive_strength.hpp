// KHR_materials_emissive_strength: emission brighter than 1.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_emissive_strength: emission that is brighter than 1.
struct EmissiveStrength {
  double emissive_strength = 1;  ///< Multiplies Material::emissive_factor; 0 or more.
};

namespace detail {

template <>
struct Schema<EmissiveStrength> {
  static constexpr const char* name = "KHR_materials_emissive_strength";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("emissiveStrength", &EmissiveStrength::emissive_strength, strength_range);
  }
};

inline void store(const EmissiveStrength& m, Stored& to) {
  to.factors.emissive_strength = held(m, &EmissiveStrength::emissive_strength);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<EmissiveStrength> /*extension*/, const Inputs<T>& /*in*/,
                          Surface<T>& /*s*/) {}

}  // namespace detail
}  // namespace gltfmat
