// What becomes of a lobe at the plane of the surface. Directions are in the frame of the base.
//
// A horizon turns a lobe's `respond(l, facet)` into the value that a caller is given, and a lobe's
// Draw into the direction. The base has the normal +Z, and a clearcoat passes its own.
#pragma once

#include "base.hpp"

namespace gltfmat::detail {

/// Stands for the normal +Z.
struct BaseNormal {};

template <class T>
GLTFMAT_INLINE T cosine_to(BaseNormal /*normal*/, const Vec3<T>& l) {
  return l.z;
}
template <class T>
GLTFMAT_INLINE T cosine_to(const Vec3<T>& normal, const Vec3<T>& l) {
  return dot(normal, l);
}

/// `r` with its f scaled, where it counts, and nothing elsewhere.
template <class T>
GLTFMAT_INLINE Response<T> counted(const Mask<T>& counts, const Response<T>& r, const T& scale) {
  const T factor = only_where(counts, scale);
  return {{r.f.diffuse * factor, r.f.specular * factor}, only_where(counts, r.pdf)};
}

/// A light, as the lobes are asked about it.
template <class T>
struct Light {
  Vec3<T> l;
  /// Negative if it arrives through the surface. A direction that a lobe has just drawn may still
  /// be on the other side of the geometry.
  T side;
  const Microfacet<T>* facet = nullptr;  ///< The base's, if it is known already.
};

/// For a prepared BSDF, which knows no plane but z = 0. Values are f, without a cosine.
template <class T>
struct ShadingHorizon {
  /// The response to a light, with its f times `weight`.
  template <class Respond>
  [[nodiscard]] GLTFMAT_INLINE Response<T> gather(BaseNormal /*normal*/, const Light<T>& light,
                                                  const T& weight, const Respond& respond) const {
    Response<T> r = respond(light.l, light.facet);
    return {{r.f.diffuse * weight, r.f.specular * weight}, r.pdf};
  }

  /// The caller multiplies by the base's cosine; the ratio turns that into the coat's.
  template <class Respond>
  [[nodiscard]] GLTFMAT_INLINE Response<T> gather(const Vec3<T>& normal, const Light<T>& light,
                                                  const T& weight, const Respond& respond) const {
    const Vec3<T>& l = light.l;
    return counted<T>(l.z > 0, respond(l, light.facet),
                      weight * abs(dot(normal, l)) / maximum(l.z, num<T>(min_cosine)));
  }

  /// A direction on the wrong side is lost.
  [[nodiscard]] GLTFMAT_INLINE Mask<T> keeps(const Draw<T>& draw) const {
    return either(draw.crosses, draw.direction.z<0, draw.direction.z> 0);
  }
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> placed(const Light<T>& light) const {
    return copied(light.l);
  }

  /// What makes f·|cos| of a gathered value.
  [[nodiscard]] GLTFMAT_INLINE T missing_cosine(const Vec3<T>& l) const { return abs(l.z); }
};

/// For a hit, whose shading normals are not its geometry's. Values are f·|cos|.
///
/// A direction that a lobe sends to the wrong side of the geometry is mirrored in that plane. So
/// no light is lost or leaks, and a light is reached both directly and as a mirror image.
template <class T>
struct GeometricHorizon {
  Vec3<T> up;  ///< The geometric normal, on the viewer's side.

  template <class Normal, class Respond>
  [[nodiscard]] GLTFMAT_INLINE Response<T> gather(const Normal& normal, const Light<T>& light,
                                                  const T& weight, const Respond& respond) const {
    Response<T> sum = no_response<T>();
    const T cosine = cosine_to(normal, light.l);
    const Mask<T> counts = Number<T>::flip(cosine, light.side) > 0;
    if (GLTFMAT_LIKELY(any(counts)))
      sum = counted(counts, respond(light.l, light.facet), weight * abs(cosine));

    const T twice_height = 2 * dot(up, light.l);
    const T image_cosine = cosine - twice_height * cosine_to(normal, up);
    const Mask<T> image_counts = Number<T>::flip(image_cosine, light.side) > 0;
    if (rarely(image_counts)) {
      Response<T> r =
          counted(image_counts, out_of_line(respond, light.l - up * twice_height, nullptr),
                  weight * abs(image_cosine));
      sum = {{sum.f.diffuse + r.f.diffuse, sum.f.specular + r.f.specular}, sum.pdf + r.pdf};
    }
    return sum;
  }

  [[nodiscard]] GLTFMAT_INLINE Mask<T> keeps(const Draw<T>& /*draw*/) const {
    return Mask<T>(true);
  }

  /// It ends far enough from the plane that rounding leaves it on its side in world space.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> placed(const Light<T>& light) const {
    const T margin = num<T>(is_single<T> ? 2e-6 : 1e-14);
    const T height = dot(up, light.l);
    Vec3<T> l = copied(light.l);
    if (rarely(Number<T>::flip(height, light.side) < margin))
      l += up * (Number<T>::flip(maximum(abs(height), margin), light.side) - height);
    return l;
  }

  [[nodiscard]] GLTFMAT_INLINE T missing_cosine(const Vec3<T>& /*l*/) const { return T(1); }
};

}  // namespace gltfmat::detail
