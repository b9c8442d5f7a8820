// Shading a bare point: prepare() keeps a surface, and each call makes the lobes for its viewer.
#pragma once

#include "bare_point.hpp"
#include "layers/unlit.hpp"
#include "spec_model.hpp"

namespace gltfmat {

/// A bare point: a surface with no mesh or viewer, which can be evaluated for any two directions.
/// It is a self-contained value, which prepare() makes.
///
/// Directions are unit vectors in the shading frame, where +Z is the outward normal and +X the
/// tangent. Below a surface that bounds a volume is its inside; any other surface is alike on both
/// sides.
///
/// A bare point knows no geometric normal. Under a normal map it therefore leaks light, and cuts a
/// clearcoat off at the base's horizon. Each call also makes the lobes anew. A ShadingPoint has
/// neither fault, and is faster for many lights.
/// @tparam Model The specs' formulas by default. PhysicalBsdf names the other model.
template <class T, class Model = detail::SpecModel>
class Bsdf {
 public:
  /// The BSDF of glTF's default material.
  GLTFMAT_DEVICE Bsdf() : Bsdf(Surface<T>()) {}
  /// The BSDF of a surface, as prepare() gives it. It keeps no reference to its arguments.
  GLTFMAT_INLINE explicit Bsdf(const Surface<T>& surface, const Context<T>& context = {})
      : hit_(surface, context) {}

 private:
  friend struct detail::PointAccess;
  detail::BarePoint<T, Model> hit_;
};

/// A surface as a bare point, under the specs' formulas.
/// Source: glTF 2.0, Appendix B, and the text of each extension.
template <class T>
GLTFMAT_INLINE Bsdf<T> prepare(const Surface<T>& surface, const Context<T>& context = {}) {
  return Bsdf<T>(surface, context);
}

/// The BSDF's value f, per steradian, without the cosine and without delta lobes.
/// @param v,l Unit vectors in the shading frame, to the viewer and to the light.
template <class T, class Model>
GLTFMAT_INLINE Vec3<T> evaluate(const Bsdf<T, Model>& bsdf, const detail::Same<Vec3<T>>& v,
                                const detail::Same<Vec3<T>>& l) {
  return detail::PointAccess::hit(bsdf).f(v, l);
}

/// The density, per steradian, with which sample() finds `l` other than through a delta lobe.
/// @param v,l Unit vectors in the shading frame, to the viewer and to the light.
template <class T, class Model>
GLTFMAT_INLINE T pdf(const Bsdf<T, Model>& bsdf, const detail::Same<Vec3<T>>& v,
                     const detail::Same<Vec3<T>>& l) {
  return detail::PointAccess::hit(bsdf).pdf(v, l);
}

/// Draws the direction in which a path goes on from a bare point.
/// @param v A unit vector in the shading frame, to the viewer.
/// @param u Three random numbers in [0, 1). x and y place the direction, and z chooses the lobe.
template <class T, class Model>
GLTFMAT_INLINE Sample<T> sample(const Bsdf<T, Model>& bsdf, const detail::Same<Vec3<T>>& v,
                                const detail::Same<Vec3<T>>& u) {
  return detail::PointAccess::hit(bsdf).sample(v, u);
}

/// The radiance that a surface emits towards the viewer, in the unit of the emissive factor. A
/// clearcoat dims it. An unlit surface gives its base colour.
/// @param v A unit vector in the shading frame, to the viewer.
template <class T>
GLTFMAT_DEVICE Vec3<T> emission(const Surface<T>& surface, const detail::Same<Vec3<T>>& v) {
  return detail::emitted_radiance(surface, detail::dot(v, surface.clearcoat_normal));
}

}  // namespace gltfmat
