// The Fresnel terms of a surface, for its metal and for its dielectric.
#pragma once

#include "../optics/fresnel.hpp"
#include "boundary.hpp"

namespace gltfmat::detail {

/// The colour `color * scale + white`. A Fresnel term has this form, f0 (1 - w) + f90 w, and in
/// it the work on each channel is done once for the metal and the dielectric together.
template <class T>
struct Tinted {
  Vec3<T> color;
  T scale;
  T white;

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> rgb() const { return color * scale + white; }

  GLTFMAT_INLINE Tinted operator*(const T& factor) const {
    return {copied(color), scale * factor, white * factor};
  }
  GLTFMAT_INLINE Vec3<T> operator+(const Tinted& other) const {
    return color * scale + (other.color * other.scale + (white + other.white));
  }
};

template <class T>
GLTFMAT_INLINE Tinted<T> copied(const Tinted<T>& c) {
  return {copied(c.color), c.scale, c.white};
}

template <class T>
GLTFMAT_INLINE Tinted<T> as_tinted(const Vec3<T>& rgb) {
  return {copied(rgb), T(1), T(0)};
}

template <class T>
GLTFMAT_INLINE T one_minus_max_value(const Tinted<T>& c) {
  return (1 - c.white) - max_value(c.color) * c.scale;
}

template <class T>
GLTFMAT_INLINE Vec3<T> mix(const Tinted<T>& a, const Tinted<T>& b, const T& t) {
  return a * (1 - t) + b * t;
}

/// KHR_materials_volume's three cases. Going into the lower IOR, the dielectric's Fresnel term
/// takes the refracted cosine, and is 1 under total internal reflection.
template <class T, class Reflectance>
GLTFMAT_INLINE Tinted<T> at_boundary(const Reflectance& fresnel, const T& v_dot_h, const T& eta) {
  T cosine = v_dot_h;
  T open = T(1);
  if (any(eta < 1)) {
    const T refracted = refracted_cosine(v_dot_h, eta);
    cosine = select(eta < 1, refracted, v_dot_h);
    open = select(total_internal_reflection(v_dot_h, eta), T(0), T(1));
  }
  Tinted<T> f = fresnel.dielectric(cosine);
  return {copied(f.color), f.scale * open, f.white * open + (1 - open)};
}

/// The abs keeps a colour from going negative where rounding took the cosine past 1.
template <class T>
GLTFMAT_INLINE T schlick_rise(const T& cosine) {
  return abs(fresnel_w(cosine));
}

/// How reflectance rises from F0 (0) to F90 (1) in Appendix B.
template <class T>
struct SchlickCurve {
  GLTFMAT_INLINE SchlickCurve(const Surface<T>& /*s*/, const Context<T>& /*context*/,
                              const Boundary<T>& /*boundary*/) {}
  [[nodiscard]] GLTFMAT_INLINE T rise(const T& cosine) const { return schlick_rise(cosine); }
  [[nodiscard]] GLTFMAT_INLINE T grazing_rise() const { return T(1); }
  GLTFMAT_INLINE static T film_strength(const Surface<T>& s, const Context<T>& /*context*/) {
    return s.iridescence;
  }
};

template <class T, class Curve>
struct Fresnel : Curve {
  Vec3<T> base_color;
  Vec3<T> f0;  ///< Before `specular` scales it.
  T specular;

  GLTFMAT_INLINE Fresnel(const Surface<T>& s, const Context<T>& context,
                         const Boundary<T>& boundary)
      : Curve(s, context, boundary),
        base_color(copied(s.base_color)),
        f0(tinted_f0(normal_reflectance(s.ior, context.outside_ior), s.specular_color)),
        specular(s.specular) {}

  /// metal_fresnel.
  [[nodiscard]] GLTFMAT_INLINE Tinted<T> metal(const T& v_dot_h) const {
    T w = schlick_rise(v_dot_h);
    return {copied(base_color), 1 - w, w};
  }

  /// dielectric_fresnel, for a cosine on the side of the lower IOR.
  [[nodiscard]] GLTFMAT_INLINE Tinted<T> dielectric(const T& cosine) const {
    const T w = this->rise(cosine);
    return {copied(f0), specular * (1 - w), specular * w};
  }

  /// The most light that the dielectric lets through at any angle.
  [[nodiscard]] GLTFMAT_INLINE T most_beneath() const { return 1 - max_value(f0) * specular; }
};

}  // namespace gltfmat::detail
