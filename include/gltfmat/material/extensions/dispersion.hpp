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

inline void store(const Dispersion& m, Stored& to) {
  to.factors.dispersion = held(m, &Dispersion::dispersion);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Dispersion> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.dispersion = in.factors.dispersion;
}

}  // namespace detail
}  // namespace gltfmat
