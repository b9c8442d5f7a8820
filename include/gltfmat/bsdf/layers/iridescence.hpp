// KHR_materials_iridescence: wraps the base's Fresnel terms. The model is that of Belcour and
// Barla (2017), in the spec's approximation.
#pragma once

#include <array>

#include "../reflectance.hpp"

namespace gltfmat::detail {

/// One Gaussian of the spec's evalSensitivity, for the first (x) and second (y) order of
/// interference. The second has twice the phase, so it needs no further cos or exp.
template <class T>
GLTFMAT_INLINE Vec2<T> sensitivity_term(const T& phase, double value, double position,
                                        double variance) {
  const T height = num<T>(value * std::sqrt(2 * pi * variance) / 1.0685e-7);
  const T wave = Number<T>::cos(phase * num<T>(position));
  const T fade = Number<T>::exp(square(phase) * num<T>(-variance));
  return {height * wave * fade,
          height * (2 * square(wave) - 1) * square(square(maximum(fade, num<T>(1e-6))))};
}

template <class T>
GLTFMAT_INLINE Vec3<T> xyz_to_rec709(const Vec3<T>& xyz) {
  return {dot(num<T>({3.2404542, -1.5371385, -0.4985314}), xyz),
          dot(num<T>({-0.9692660, 1.8760108, 0.0415560}), xyz),
          dot(num<T>({0.0556434, -0.2040259, 1.0572252}), xyz)};
}

/// The spec's evalSensitivity for both orders: the eye's response, in linear sRGB. Every phase
/// shift is 0 or π, so `shift` holds their cosines, and twice a shift is none.
template <class T>
GLTFMAT_INLINE std::array<Vec3<T>, 2> film_sensitivity(const T& path_difference_nm,
                                                       const Vec3<T>& shift) {
  // At the cap every term has faded to 1e-12, and xsimd's cos is still in its fast, sound range.
  const T phase = minimum(path_difference_nm * num<T>(2 * pi * 1e-9), num<T>(8e-5));
  Vec2<T> x = sensitivity_term(phase, 5.4856e-13, 1.6810e6, 4.3278e9) +
              sensitivity_term(phase, 9.7470e-14, 2.2399e6, 4.5282e9);
  Vec2<T> y = sensitivity_term(phase, 4.4201e-13, 1.7953e6, 9.3046e9);
  Vec2<T> z = sensitivity_term(phase, 5.2481e-13, 2.2084e6, 6.6121e9);
  return {xyz_to_rec709(shift * Vec3<T>(x.x, y.x, z.x)), xyz_to_rec709(Vec3<T>(x.y, y.y, z.y))};
}

template <class T>
struct Film {
  T outside_ior;
  T ior;
  T thickness_nm;
};

/// The spec's iridescent_fresnel. `base_f0` is measured against the outside medium.
template <class T>
GLTFMAT_PURE GLTFMAT_OUT_OF_LINE Vec3<T> iridescent_fresnel(const Film<T>& film,
                                                            const Vec3<T>& base_f0,
                                                            const T& cos_theta1) {
  const T eta = film.ior / film.outside_ior;
  const T cos_theta2 = refracted_cosine(cos_theta1, eta);

  const T r12 = fresnel_schlick(f0_from_ior(eta), T(1), cos_theta1);
  const T t121 = 1 - r12;
  Vec3<T> base_eta = per_channel(
      base_f0, [](const T& f0) { return ior_from_f0(minimum(f0 + num<T>(1e-4), num<T>(0.9999))); });
  Vec3<T> r1 = per_channel(base_eta, [&](const T& n) { return f0_from_ior(n, eta); });
  Vec3<T> r23 = fresnel_schlick(r1, T(1), cos_theta2);

  const T path_difference_nm = 2 * film.ior * film.thickness_nm * cos_theta2;
  const T cos_phi21 = select(eta < 1, T(1), T(-1));
  Vec3<T> cos_phi =
      per_channel(base_eta, [&](const T& n) { return select(n < eta, -cos_phi21, cos_phi21); });

  Vec3<T> r123 = per_channel(r23, [&](const T& r) { return clamped(r12 * r, 1e-5, 0.9999); });
  Vec3<T> root = per_channel(r123, safe_sqrt<T>);
  Vec3<T> rs = r23 * square(t121) / (T(1) - r123);
  Vec3<T> c1 = (rs - t121) * root;
  std::array<Vec3<T>, 2> sensitivity = film_sensitivity(path_difference_nm, cos_phi);
  Vec3<T> orders = c1 * (sensitivity[0] + root * sensitivity[1]);
  Vec3<T> f = per_channel(r12 + rs + orders * T(2), [](const T& x) { return clamped(x, 0, 1); });
  return select(total_internal_reflection(cos_theta1, eta), splat(T(1)), f);
}

template <class T, class Bare>
struct Iridescent {
  Bare bare;
  Film<T> film;
  T strength;
  T metallic;

  GLTFMAT_INLINE static Bits<T> used(const Surface<T>& s) { return Number<T>::bits(s.iridescence); }

  // Past these caps nothing interferes, and the phase would leave the range of float.
  Iridescent(const Surface<T>& s, const Context<T>& context, const Boundary<T>& boundary)
      : bare(s, context, boundary),
        film{finite_ior(context.outside_ior), minimum(s.iridescence_ior, 1000),
             minimum(s.iridescence_thickness_nm, 1000000)},
        strength(s.iridescence),
        metallic(s.metallic) {}

  [[nodiscard]] GLTFMAT_INLINE Tinted<T> metal(const T& v_dot_h) const {
    Tinted<T> f = bare.metal(v_dot_h);
    if (!any(strength * metallic > 0)) return f;
    return as_tinted(mix(f.rgb(), iridescent_fresnel(film, bare.base_color, v_dot_h), strength));
  }

  [[nodiscard]] GLTFMAT_INLINE Tinted<T> dielectric(const T& cosine) const {
    Tinted<T> f = bare.dielectric(cosine);
    if (!any(strength * (1 - metallic) > 0)) return f;
    return as_tinted(
        mix(f.rgb(), iridescent_fresnel(film, bare.f0 * bare.specular, cosine), strength));
  }

  [[nodiscard]] GLTFMAT_INLINE T most_beneath() const {
    return mix(bare.most_beneath(), T(1), strength);
  }
};

}  // namespace gltfmat::detail
