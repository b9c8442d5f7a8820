// How KHR_materials_dispersion reaches a Surface. core/dispersion.hpp has its struct and its
// formulas.
#pragma once

#include "../core/dispersion.hpp"
#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat::detail {

inline void store(const Dispersion& m, Stored& to) {
  to.factors.dispersion = held(m, &Dispersion::dispersion);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Dispersion> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.dispersion = in.factors.dispersion;
}

}  // namespace gltfmat::detail
