// The energy-preserving BSDF, for path tracers. Needs only glm.
#pragma once

#include "bsdf/bsdf.hpp"
#include "bsdf/physical/model.hpp"
#include "bsdf/point.hpp"

namespace gltfmat {

template <class T>
using PhysicalShadingPoint = ShadingPoint<T, detail::PhysicalModel>;

/// Like shading_point(), with exact dielectric Fresnel, multiple scattering between microfacets,
/// and a diffuse lobe that gets just the light that reflection leaves. A white material
/// returns all of the light that meets it.
template <class T>
GLTFMAT_INLINE PhysicalShadingPoint<T> physical_shading_point(
    const Surface<T>& surface, const Frame<T>& mesh, const detail::Same<Vec3<T>>& geometric_normal,
    const detail::Same<Vec3<T>>& to_viewer, const Context<T>& context = {}) {
  return {surface, mesh, geometric_normal, to_viewer, context};
}

template <class T>
using PhysicalBsdf = Bsdf<T, detail::PhysicalModel>;

/// Like prepare(), for the same model.
template <class T>
GLTFMAT_INLINE PhysicalBsdf<T> prepare_physical(const Surface<T>& surface,
                                                const Context<T>& context = {}) {
  return PhysicalBsdf<T>(surface, context);
}

}  // namespace gltfmat
