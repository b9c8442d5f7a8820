// What all lobes have in common.
//
// A lobe is made for one surface and one viewer. Its evaluate() gives f and the pdf for a light,
// its sample() draws a direction, and its albedo() integrates f. Directions are unit vectors in the
// shading frame: +Z is the normal on the viewer's side, and +X the direction of any anisotropy.
#pragma once

#include "../detail/vector.hpp"

namespace gltfmat {

/// A direction that sample() drew at a bare point. When none was found, every member but `eta` is
/// zero or false.
template <class T>
struct Sample {
  /// A unit vector towards the light, in the shading frame.
  Vec3<T> direction = detail::splat(T(0));
  /// f * |cos| / pdf. Multiply the path by it.
  Vec3<T> weight = detail::splat(T(0));
  /// A density per steradian, or 0 if no direction was found. For a delta lobe it is the chance of
  /// choosing that lobe, from 0 to 1; do not use that for multiple importance sampling.
  T pdf = T(0);
  /// The IOR on the side of `direction` over that on the viewer's side; 1 unless the ray refracted.
  T eta = T(1);
  /// It came from a mirror or a sharp refraction, which evaluate() leaves out.
  Mask<T> delta = Mask<T>(false);
  /// It came from a broad lobe: diffuse light, sheen, or the physical model's multiple scattering.
  /// With neither this flag nor `delta`, the lobe is glossy.
  Mask<T> diffuse = Mask<T>(false);
  /// `direction` is on the other side of the surface from the viewer.
  Mask<T> crossed = Mask<T>(false);
};

namespace detail {

/// Keeps divisions by a cosine finite.
inline constexpr double min_cosine = 1e-7;

template <class T>
struct Viewer {
  Vec3<T> v;  ///< v.z is at least min_cosine.
  T eta;      ///< The IOR of the far side over that of the viewer's side; 1 at a thin wall.
  Vec3<T> clearcoat_normal;
  GLTFMAT_MEMBERS(Viewer, v, eta, clearcoat_normal);
};

/// `w` or its mirror image, above the surface by at least min_cosine.
template <class T>
GLTFMAT_INLINE Vec3<T> upper(const Vec3<T>& w) {
  GLTFMAT_SHADER_FUNCTION(upper, w);
  return {w.x, w.y, maximum(abs(w.z), num<T>(min_cosine))};
}

/// Mirrors a direction into the frame in which `v` is above the surface, or back.
template <class T>
GLTFMAT_INLINE Vec3<T> mirrored_like(const Vec3<T>& w, const Vec3<T>& v) {
  return {w.x, w.y, Number<T>::flip(w.z, v.z)};
}

template <class T>
struct Light {
  Vec3<T> l;
  /// Positive if it is on the viewer's side of the geometry, and negative if it is behind. Under a
  /// normal map, l.z may say otherwise; the base then gets none of it.
  T side;
  GLTFMAT_MEMBERS(Light, l, side);
};

/// A value for each side of the surface.
template <class Value>
struct Sides {
  Value reflected;
  Value transmitted;
  GLTFMAT_MEMBERS(Sides, reflected, transmitted);

  /// The value on a light's side, times `factor`; 0 where l.z disagrees with that side.
  template <class T>
  GLTFMAT_INLINE Value towards(const Light<T>& light, const T& factor) const {
    const Mask<T> in_front = light.side >= 0 && light.l.z >= 0;
    Value value = reflected * only_where(in_front, factor);
    if (cpu_any(light.l.z < 0)) {
      const Mask<T> behind = light.side < 0 && light.l.z < 0;
      GLTFMAT_SHADER_NAMES(in_front, behind);
      value += transmitted * only_where(behind, factor);
    }
    return value;
  }
  GLTFMAT_INLINE Value total() const { return reflected + transmitted; }

  template <class Factor>
  GLTFMAT_INLINE Sides operator*(const Factor& factor) const {
    return {reflected * factor, transmitted * factor};
  }
  GLTFMAT_INLINE Sides operator+(const Sides& other) const {
    return {reflected + other.reflected, transmitted + other.transmitted};
  }
};

template <class T>
GLTFMAT_INLINE Sides<T> max_value(const Sides<Vec3<T>>& colors) {
  return {max_value(colors.reflected), max_value(colors.transmitted)};
}

/// What lobes do with one light, without delta lobes. A lobe gives f. Its caller multiplies that by
/// |cos|, and sample_weight() then divides it by the pdf.
template <class T>
struct Evaluation {
  Vec3<T> diffuse = splat(T(0));   ///< f of what pigment or sheen scatters.
  Vec3<T> specular = splat(T(0));  ///< f of all other light.
  T pdf = T(0);
  GLTFMAT_MEMBERS(Evaluation, diffuse, specular, pdf);

  GLTFMAT_INLINE Vec3<T> f() const { return diffuse + specular; }
  GLTFMAT_INLINE Evaluation scaled(const T& f_factor, const T& pdf_factor) const {
    return {diffuse * f_factor, specular * f_factor, pdf * pdf_factor};
  }
  GLTFMAT_INLINE Evaluation operator+(const Evaluation& other) const {
    return {diffuse + other.diffuse, specular + other.specular, pdf + other.pdf};
  }
};

/// A direction that a lobe drew. Its weight comes from sample_weight().
template <class T>
struct LobeSample {
  Vec3<T> l = splat(T(0));
  Vec3<T> delta_value = splat(T(0));  ///< The share of the light that a delta lobe carries.
  T probability = T(0);  ///< 0 if the draw failed. Its size counts only for a delta lobe.
  Mask<T> delta = Mask<T>(false);
  Mask<T> diffuse = Mask<T>(false);
  Mask<T> transmitted = Mask<T>(false);
  GLTFMAT_MEMBERS(LobeSample, l, delta_value, probability, delta, diffuse, transmitted);

  /// Takes `other` in the lanes that chose it, which they do with this probability.
  GLTFMAT_INLINE void take(const Mask<T>& chosen, const LobeSample& other, const T& choice) {
    l = select(chosen, other.l, l);
    delta_value = select(chosen, other.delta_value, delta_value);
    probability = select(chosen, other.probability * choice, probability);
    delta = either(chosen, other.delta, delta);
    diffuse = either(chosen, other.diffuse, diffuse);
    transmitted = either(chosen, other.transmitted, transmitted);
  }
};

/// f |cos| over the pdf, and that pdf; all 0 if the draw failed. `all_lobes` has f |cos| and the
/// pdf of all lobes together, so the weight does not depend on which of them drew the direction.
/// A delta lobe stands alone.
template <class T>
GLTFMAT_INLINE Evaluation<T> sample_weight(const LobeSample<T>& drawn,
                                           const Evaluation<T>& all_lobes) {
  Evaluation<T> e = all_lobes;
  if (any(drawn.delta)) {
    e = {select(drawn.delta, splat(T(0)), e.diffuse),
         select(drawn.delta, drawn.delta_value, e.specular),
         select(drawn.delta, drawn.probability, e.pdf)};
  }
  const T found = only_where(drawn.probability > 0 && e.pdf > num<T>(tiny), T(1));
  return e.scaled(ratio(found, e.pdf), found);
}

/// The share of even light that each lobe returns to the viewer.
template <class T>
struct Albedos {
  Sides<Vec3<T>> diffuse{splat(T(0)), splat(T(0))};
  Sides<Vec3<T>> specular{splat(T(0)), splat(T(0))};
  T roughness = T(0);  ///< Of the specular lobe, along any anisotropy; 0 for a delta.
  Vec3<T> sheen = splat(T(0));
  T clearcoat = T(0);
  GLTFMAT_MEMBERS(Albedos, diffuse, specular, roughness, sheen, clearcoat);

  GLTFMAT_INLINE Albedos operator*(const T& factor) const {
    return {diffuse * factor, specular * factor, roughness, sheen * factor, clearcoat * factor};
  }
};

}  // namespace detail
}  // namespace gltfmat
