// The energy-preserving BSDF, for path tracers. Needs only glm.
#pragma once

#include "bsdf/bsdf.hpp"
#include "bsdf/physical/model.hpp"
#include "bsdf/point.hpp"

namespace gltfmat {

/// A ShadingPoint under the physical model, from physical_shading_point(). Every call on a point
/// takes it.
template <class T>
using PhysicalShadingPoint = ShadingPoint<T, detail::PhysicalModel>;

/// A hit, ready to be shaded under the model that conserves energy. It takes the arguments of
/// shading_point().
///
/// This model has exact dielectric Fresnel, multiple scattering between microfacets (after Kulla
/// and Conty), and a diffuse lobe that gets just the light that reflection leaves (after Kelemen
/// and Szirmay-Kalos). A white material returns all of the light that meets it.
template <class T>
GLTFMAT_INLINE PhysicalShadingPoint<T> physical_shading_point(
    const Surface<T>& surface, const Frame<T>& mesh, const detail::Same<Vec3<T>>& geometric_normal,
    const detail::Same<Vec3<T>>& to_viewer, const Context<T>& context = {}) {
  return {surface, mesh, geometric_normal, to_viewer, context};
}

/// A Bsdf under the physical model, from prepare_physical(). Every call on a bare point takes it.
template <class T>
using PhysicalBsdf = Bsdf<T, detail::PhysicalModel>;

/// A surface as a bare point, under the model of physical_shading_point().
template <class T>
GLTFMAT_INLINE PhysicalBsdf<T> prepare_physical(const Surface<T>& surface,
                                                const Context<T>& context = {}) {
  return PhysicalBsdf<T>(surface, context);
}

}  // namespace gltfmat
