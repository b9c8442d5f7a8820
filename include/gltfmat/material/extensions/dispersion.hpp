// KHR_materials_dispersion: how far a volume spreads colours.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct Dispersion {
  double dispersion = 0;  ///< 20 over the Abbe number.
};

namespace detail {

template <>
struct Schema<Dispersion> {
  static constexpr const char* name = "KHR_materials_dispersion";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("dispersion", &Dispersion::dispersion, from_zero);
  }
};

template <class Sampler>
void apply(const Dispersion& m, const Texels<Sampler>& /*texels*/, Surface<double>& s) {
  s.dispersion = m.dispersion;
}

}  // namespace detail
}  // namespace gltfmat
