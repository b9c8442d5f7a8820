// What the base BSDF and the layers have in common. Each is built from a Surface, a Context and a
// Boundary, has bits set in used(surface) if the surface needs it, and offers three calls:
//
//   Response<T> respond(view, l)   f and its pdf, without delta lobes
//   Sample<T>   draw(view, u)      a direction
//   T           albedo(view)       roughly how much light it returns, to choose between lobes
//
// draw() gives a pdf of 0 when it fails. For a delta lobe, `pdf` is the chance of the choice and
// `weight` is the light carried, not yet divided by it. Otherwise respond() supplies both.
#pragma once

#include "../detail/vector.hpp"

namespace gltfmat {

/// When no direction was found, every field but `eta` is zero or false.
template <class T>
struct Sample {
  Vec3<T> direction = detail::splat(T(0));  ///< Towards the light.
  Vec3<T> weight = detail::splat(T(0));     ///< f |cos| / pdf.
  T pdf = T(0);  ///< Per solid angle; for a delta lobe, the chance of choosing it.
  T eta = T(1);  ///< The IOR on the side of `direction` over that on the side of v.
  Mask<T> delta = Mask<T>(false);    ///< A mirror or a sharp refraction, which evaluate() omits.
  Mask<T> diffuse = Mask<T>(false);  ///< A broad lobe. With neither flag, the lobe is glossy.
  Mask<T> crossed = Mask<T>(false);  ///< `direction` is on the far side from v.
};

namespace detail {

/// Keeps divisions by a cosine finite.
inline constexpr double min_cosine = 1e-7;

/// The viewer, in a frame mirrored so that v.z > 0.
template <class T>
struct View {
  Vec3<T> v;
  T eta;   ///< The IOR of the far side over that of the viewer's side; 1 at a thin wall.
  T side;  ///< -1 if the frame was mirrored, and otherwise 1.
};

template <class T>
struct Response {
  Vec3<T> f;
  T pdf;
};

/// A quotient that is not yet divided. A product of several then costs one division.
template <class T>
struct Quotient {
  T above;
  T below;
  double constant;  ///< A factor that is known when compiling.

  GLTFMAT_INLINE Quotient operator*(const Quotient& other) const {
    return {above * other.above, below * other.below, constant * other.constant};
  }

  /// The guard against underflow can dim, in float, a lobe narrower than roughness 0.05 at a cosine
  /// under 2e-5.
  [[nodiscard]] GLTFMAT_INLINE T value() const {
    constexpr bool single = sizeof(typename Number<T>::Scalar) == 4;
    return Number<T>::quick_divide(above * num<T>(constant),
                                   below + num<T>(single ? FLT_MIN : DBL_MIN));
  }
};

/// An amount for each side of the surface.
template <class Value>
struct Sides {
  Value reflected;
  Value transmitted;
};

/// The albedo of the broad lobes on each side.
template <class T>
struct BroadAlbedo {
  T reflected;
  T transmitted;
  T grazing;  ///< How much of their sum leaves mostly near the horizon.
};

/// `l`, or its mirror image, on the viewer's side.
template <class T>
GLTFMAT_INLINE Vec3<T> folded(const Vec3<T>& l) {
  return {l.x, l.y, abs(l.z)};
}

/// `v` mirrored about `h`, which may have any length.
template <class T>
GLTFMAT_INLINE Vec3<T> reflected(const Vec3<T>& v, const Vec3<T>& h) {
  return h * (2 * dot(v, h) / dot(h, h)) - v;
}

}  // namespace detail
}  // namespace gltfmat
