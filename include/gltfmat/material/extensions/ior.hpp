// KHR_materials_ior: the index of refraction.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct Ior {
  double ior = 1.5;  ///< 1 or more, or 0 for infinity.
};

namespace detail {

template <>
struct Schema<Ior> {
  static constexpr const char* name = "KHR_materials_ior";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("ior", &Ior::ior, ior_range);
  }
};

template <class Sampler>
void apply(const Ior& m, const Texels<Sampler>& /*texels*/, Surface<double>& s) {
  s.ior = m.ior;
}

}  // namespace detail
}  // namespace gltfmat
