// KHR_materials_unlit: the base colour, shown without lighting.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_unlit: the base colour is shown as it is, without lighting. It overrides every
/// other extension. emission() gives the colour, and the surface scatters no light.
struct Unlit {};

namespace detail {

template <>
struct Schema<Unlit> {
  static constexpr const char* name = "KHR_materials_unlit";
  template <class Visit>
  static void describe(Visit& /*visit*/) {}
};

inline void store(const Unlit& /*m*/, Stored& to) {
  to.factors.unlit = 1;
  to.use(feature::unlit, true);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Unlit> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.unlit = in.factors.unlit > 0;
}

}  // namespace detail
}  // namespace gltfmat
