// Where a hit's shading normals are not its geometry's, a lobe may send a direction to the wrong
// side of the geometry. It is then mirrored in that plane. So no light is lost or leaks, and a
// light is reached both directly and as a mirror image. Context::cut_off_at_horizon drops that
// image.
#pragma once

#include "lobe.hpp"

namespace gltfmat::detail {

/// Its directions are in the shading frame.
template <class T>
struct Horizon {
  Vec3<T> up = unit_z<T>();  ///< The geometric normal, on the viewer's side.
  Uniform<T, bool> mirrors = true;
  Mask<T> coated = Mask<T>(false);
  Vec3<T> clearcoat_normal = unit_z<T>();
  Mask<T> transmits = Mask<T>(false);  ///< Whether any light may come from behind.
  GLTFMAT_MEMBERS(Horizon, up, mirrors, coated, clearcoat_normal, transmits);

  /// Whether a shading normal agrees with the geometry about the light's side.
  GLTFMAT_INLINE Mask<T> reaches(const Light<T>& light) const {
    GLTFMAT_SHADER_METHOD(reaches, *this, light);
    Mask<T> agrees = light.side * light.l.z > 0 && (light.side > 0 || transmits);
    if (cpu_any(coated)) agrees = agrees || minimum(light.side, dot(light.l, clearcoat_normal)) > 0;
    return agrees;
  }

  /// f |cos| and the pdf, for one image of a light.
  template <class Lobes>
  GLTFMAT_INLINE Evaluation<T> evaluate(const Lobes& lobes, const Light<T>& light) const {
    const T counts = only_where(reaches(light), T(1));
    Evaluation<T> e;
    if (any(reaches(light))) e = lobes.evaluate(light).scaled(counts * upper(light.l).z, counts);
    GLTFMAT_SHADER_NAMES(counts, e);
    return e;
  }

  GLTFMAT_INLINE Light<T> image_of(const Light<T>& light) const {
    return {light.l - up * (2 * dot(up, light.l)), light.side};
  }

  /// Whether a direction that a lobe drew is on the wrong side of the geometry.
  GLTFMAT_INLINE Mask<T> is_across(const Light<T>& light) const {
    return dot(up, light.l) * light.side < 0;
  }

  /// The image that is on the light's side, far enough from the plane that rounding leaves it
  /// there.
  GLTFMAT_INLINE Vec3<T> on_its_side(const Light<T>& light) const {
    GLTFMAT_SHADER_METHOD(on_its_side, *this, light);
    const T margin = num<T>(is_single<T> ? 2e-6 : 1e-14);
    const T height = dot(up, light.l);
    Vec3<T> l = light.l;
    if (rarely(height * light.side < margin))
      l += up * (maximum(abs(height), margin) * light.side - height);
    return l;
  }
};

}  // namespace gltfmat::detail
