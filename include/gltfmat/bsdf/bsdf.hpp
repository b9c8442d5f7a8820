// Shading a bare point: prepare() keeps a surface, and each call makes the lobes for its viewer.
//
// Directions are unit vectors in the shading frame. `v` points to the viewer and `l` to the
// light. Below a surface that bounds a volume is its inside; any other is alike on both sides.
#pragma once

#include "bare_point.hpp"
#include "layers/unlit.hpp"
#include "spec_model.hpp"

namespace gltfmat {

/// What prepare() returns: a self-contained value.
template <class T, class Model = detail::SpecModel>
class Bsdf {
 public:
  /// That of the default material.
  GLTFMAT_DEVICE Bsdf() : Bsdf(Surface<T>()) {}
  GLTFMAT_INLINE explicit Bsdf(const Surface<T>& surface, const Context<T>& context = {})
      : hit_(surface, context) {}

 private:
  friend struct detail::PointAccess;
  detail::BarePoint<T, Model> hit_;
};

/// The BSDF as the specs print it.
template <class T>
GLTFMAT_INLINE Bsdf<T> prepare(const Surface<T>& surface, const Context<T>& context = {}) {
  return Bsdf<T>(surface, context);
}

/// f, without the cosine and without delta lobes.
template <class T, class Model>
GLTFMAT_INLINE Vec3<T> evaluate(const Bsdf<T, Model>& bsdf, const detail::Same<Vec3<T>>& v,
                                const detail::Same<Vec3<T>>& l) {
  return detail::PointAccess::hit(bsdf).f(v, l);
}

/// The density, per solid angle, with which sample() finds `l` other than through a delta lobe.
template <class T, class Model>
GLTFMAT_INLINE T pdf(const Bsdf<T, Model>& bsdf, const detail::Same<Vec3<T>>& v,
                     const detail::Same<Vec3<T>>& l) {
  return detail::PointAccess::hit(bsdf).pdf(v, l);
}

/// Draws a direction from three numbers in [0, 1): x and y place it, and z chooses the lobe.
template <class T, class Model>
GLTFMAT_INLINE Sample<T> sample(const Bsdf<T, Model>& bsdf, const detail::Same<Vec3<T>>& v,
                                const detail::Same<Vec3<T>>& u) {
  return detail::PointAccess::hit(bsdf).sample(v, u);
}

/// The radiance towards `v`: emission dimmed by the clearcoat, or an unlit surface's base colour.
template <class T>
GLTFMAT_DEVICE Vec3<T> emission(const Surface<T>& surface, const detail::Same<Vec3<T>>& v) {
  return detail::emitted_radiance(surface, detail::dot(v, surface.clearcoat_normal));
}

}  // namespace gltfmat
