// The energy-preserving BSDF, for path tracers. Needs only glm.
#pragma once

#include "bsdf/bsdf.hpp"
#include "bsdf/physical/model.hpp"

namespace gltfmat {

template <class T>
using PhysicalBsdf = Bsdf<T, detail::PhysicalModel>;

/// Like prepare(), with exact dielectric Fresnel, multiple scattering between microfacets, and
/// a diffuse lobe that gets just the light that reflection leaves. A white material returns all
/// of the light that meets it.
template <class T>
GLTFMAT_INLINE PhysicalBsdf<T> prepare_physical(const Surface<T>& surface,
                                                const Context<T>& context = {}) {
  return PhysicalBsdf<T>(surface, context);
}

}  // namespace gltfmat
