// KHR_materials_emissive_strength: emission brighter than 1.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct EmissiveStrength {
  double emissive_strength = 1;
};

namespace detail {

template <>
struct Schema<EmissiveStrength> {
  static constexpr const char* name = "KHR_materials_emissive_strength";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("emissiveStrength", &EmissiveStrength::emissive_strength, from_zero);
  }
};

template <class Sampler>
void apply(const EmissiveStrength& m, const Texels<Sampler>& /*texels*/, Surface<double>& s) {
  s.emissive *= m.emissive_strength;
}

}  // namespace detail
}  // namespace gltfmat
