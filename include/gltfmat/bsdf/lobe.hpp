// What the base BSDF and the layers have in common.
//
// A lobe holds what depends on the surface alone. Its View holds what depends on the viewer too,
// and is worked out once. With both, a lobe gives a Response to a light, and makes a Draw.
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

/// What a base is built for. The code for anything more is left out of it.
enum class Scope {
  opaque,
  glass,   ///< Transmission and volume too.
  layers,  ///< Also the extensions that replace one of its parts.
};
template <Scope S>
inline constexpr bool has_glass = S != Scope::opaque;
template <Scope S>
inline constexpr bool has_layers = S == Scope::layers;

/// The viewer, in a frame in which v.z > 0.
template <class T>
struct Viewer {
  Vec3<T> v;
  T eta;  ///< The IOR of the far side over that of the viewer's side; 1 at a thin wall.
};

template <class T>
GLTFMAT_INLINE Viewer<T> viewer_at(const Vec3<T>& v, const T& eta) {
  return {{v.x, v.y, maximum(v.z, num<T>(min_cosine))}, eta};
}

/// Lambert's f, for a surface that scatters this much.
template <class T>
GLTFMAT_INLINE constexpr T lambert(const T& amount) {
  return amount * num<T>(1 / pi);
}

/// Light that pigment or sheen scattered, and all other light.
template <class T>
struct Parts {
  Vec3<T> diffuse;
  Vec3<T> specular;
};

/// What a lobe does with one light, without its delta lobes.
template <class T>
struct Response {
  Parts<T> f;
  T pdf;
};

template <class T>
GLTFMAT_INLINE Response<T> no_response() {
  return {{splat(T(0)), splat(T(0))}, T(0)};
}

/// A direction that a lobe chose. Unless it is a delta, its weight and pdf are the Response's.
template <class T>
struct Draw {
  Vec3<T> direction = splat(T(0));
  Vec3<T> light = splat(T(0));  ///< What a delta lobe carries, not yet divided by `chance`.
  T chance = T(0);              ///< Of choosing a delta lobe; 0 for any draw that failed.
  Mask<T> delta = Mask<T>(false);
  Mask<T> broad = Mask<T>(false);
  Mask<T> crosses = Mask<T>(false);  ///< The lobe means it to go through the surface.
};

/// Makes `draw` the `other` where the mask is set.
template <class T>
GLTFMAT_INLINE void replace(const Mask<T>& mask, Draw<T>& draw, const Draw<T>& other) {
  draw.direction = select(mask, other.direction, draw.direction);
  draw.light = select(mask, other.light, draw.light);
  draw.chance = select(mask, other.chance, draw.chance);
  draw.delta = either(mask, other.delta, draw.delta);
  draw.broad = either(mask, other.broad, draw.broad);
  draw.crosses = either(mask, other.crosses, draw.crosses);
}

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
    return Number<T>::quick_divide(above * num<T>(constant),
                                   below + num<T>(is_single<T> ? FLT_MIN : DBL_MIN));
  }
};

/// An amount for each side of the surface.
template <class Value>
struct Sides {
  Value reflected;
  Value transmitted;
};

/// The share of even light that the base returns, by the kind of lobe and the side of the light.
template <class T>
struct BaseAlbedo {
  Sides<Vec3<T>> diffuse;
  Sides<Vec3<T>> specular;
};

/// The albedo of the broad lobes on each side, in their largest channel.
template <class T>
struct BroadAlbedo {
  T reflected;
  T transmitted;
  // Only the physical model has these.
  Sides<T> diffuse{T(0), T(0)};  ///< The diffuse lobe's part of those two.
  T lost = T(0);                 ///< The share of the microfacets' light that masking takes.
  T once = T(0);                 ///< What the microfacets of the opaque dielectric reflect.
};

/// `l`, or its mirror image, on the viewer's side.
template <class T>
GLTFMAT_INLINE Vec3<T> folded(const Vec3<T>& l) {
  return {l.x, l.y, abs(l.z)};
}

/// Mirrors a direction into the frame in which `v` is above the surface, or back.
template <class T>
GLTFMAT_INLINE Vec3<T> turned(const Vec3<T>& w, const Vec3<T>& v) {
  return {w.x, w.y, Number<T>::flip(w.z, v.z)};
}

/// `v` mirrored about `h`, which may have any length.
template <class T>
GLTFMAT_INLINE Vec3<T> reflected(const Vec3<T>& v, const Vec3<T>& h) {
  return h * (2 * dot(v, h) / dot(h, h)) - v;
}

}  // namespace detail
}  // namespace gltfmat
