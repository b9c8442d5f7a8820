// How KHR_materials_ior reaches a Surface. core/ior.hpp has its struct and its formulas.
#pragma once

#include "../core/ior.hpp"
#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat::detail {

inline void store(const Ior& m, Stored& to) { to.factors.ior = held(m, &Ior::ior); }

template <class T>
GLTFMAT_INLINE void apply(Identity<Ior> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.ior = in.factors.ior;
}

}  // namespace gltfmat::detail
