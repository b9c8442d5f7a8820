// What becomes of a lobe at the plane of the surface. Directions are in the frame of the base.
//
// A horizon turns a lobe's `respond(l)` into the value that a caller is given, and a lobe's Draw
// into the direction. The base has the normal +Z, and a clearcoat passes its own.
#pragma once

#include "lobe.hpp"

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
  const T factor = select(counts, scale, T(0));
  return {{r.f.diffuse * factor, r.f.specular * factor}, select(counts, r.pdf, T(0))};
}

/// For a prepared BSDF, which knows no plane but z = 0. Values are f, without a cosine.
template <class T>
struct ShadingHorizon {
  template <class Respond>
  [[nodiscard]] GLTFMAT_INLINE Response<T> gather(BaseNormal /*normal*/, const Vec3<T>& l,
                                                  const Respond& respond) const {
    return respond(l);
  }

  /// The caller multiplies by the base's cosine; the ratio turns that into the coat's.
  template <class Respond>
  [[nodiscard]] GLTFMAT_INLINE Response<T> gather(const Vec3<T>& normal, const Vec3<T>& l,
                                                  const Respond& respond) const {
    return counted<T>(l.z > 0, respond(l), abs(dot(normal, l)) / maximum(l.z, num<T>(min_cosine)));
  }

  /// A direction on the wrong side is lost.
  [[nodiscard]] GLTFMAT_INLINE Mask<T> keeps(const Draw<T>& draw) const {
    return either(draw.crosses, draw.direction.z<0, draw.direction.z> 0);
  }
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> placed(const Draw<T>& draw) const {
    return copied(draw.direction);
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
  [[nodiscard]] GLTFMAT_INLINE Response<T> gather(const Normal& normal, const Vec3<T>& l,
                                                  const Respond& respond) const {
    const T height = dot(up, l);
    Response<T> sum = no_response<T>();
    Vec3<T> w = copied(l);
    for (int image = 0; image < 2; ++image) {
      const T cosine = cosine_to(normal, w);
      const Mask<T> counts = Number<T>::flip(cosine, height) > 0;
      if (any(counts)) {
        Response<T> r = counted(counts, respond(w), abs(cosine));
        sum = {{sum.f.diffuse + r.f.diffuse, sum.f.specular + r.f.specular}, sum.pdf + r.pdf};
      }
      w -= up * (2 * height);
    }
    return sum;
  }

  [[nodiscard]] GLTFMAT_INLINE Mask<T> keeps(const Draw<T>& /*draw*/) const {
    return Mask<T>(true);
  }

  /// It ends far enough from the plane that rounding leaves it on its side in world space.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> placed(const Draw<T>& draw) const {
    constexpr double margin = sizeof(typename Number<T>::Scalar) == 4 ? 2e-6 : 1e-14;
    const T height = dot(up, draw.direction);
    const T clear = maximum(abs(height), num<T>(margin));
    return draw.direction + up * (select(draw.crosses, -clear, clear) - height);
  }

  [[nodiscard]] GLTFMAT_INLINE T missing_cosine(const Vec3<T>& /*l*/) const { return T(1); }
};

}  // namespace gltfmat::detail
