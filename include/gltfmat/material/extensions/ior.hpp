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

inline void store(const Ior& m, Stored& to) { to.factors.ior = held(m, &Ior::ior); }

template <class T>
GLTFMAT_INLINE void apply(Identity<Ior> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.ior = in.factors.ior;
}

}  // namespace detail
}  // namespace gltfmat
