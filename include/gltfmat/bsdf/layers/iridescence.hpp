// KHR_materials_iridescence: wraps the base's Fresnel terms. The model is that of Belcour and
// Barla (2017), in the spec's approximation.
#pragma once

#include <array>

#include "../../detail/quad.hpp"
#include "../reflectance.hpp"

namespace gltfmat::detail {

/// One Gaussian of the spec's evalSensitivity.
struct Gaussian {
  double value;
  double position;
  double variance;

  [[nodiscard]] GLTFMAT_INLINE double height() const {
    return value * std::sqrt(2 * pi * variance) / 1.0685e-7;
  }
};

/// Its term for the first and the second order of interference. The second has twice the phase, so
/// it needs no further cos or exp.
template <class T>
GLTFMAT_INLINE std::array<T, 2> sensitivity_term(const T& phase, const T& height, const T& position,
                                                 const T& minus_variance) {
  const T wave = quick_cos(phase * position);
  const T fade = quick_exp(square(phase) * minus_variance);
  return {height * wave * fade,
          height * (2 * square(wave) - 1) * square(square(maximum(fade, num<T>(1e-6))))};
}

/// The two terms of x, and those of y and z.
template <class T>
GLTFMAT_INLINE std::array<Vec2<T>, 4> sensitivity_terms(const T& phase) {
  constexpr Gaussian x0{5.4856e-13, 1.6810e6, 4.3278e9};
  constexpr Gaussian x1{9.7470e-14, 2.2399e6, 4.5282e9};
  constexpr Gaussian y{4.4201e-13, 1.7953e6, 9.3046e9};
  constexpr Gaussian z{5.2481e-13, 2.2084e6, 6.6121e9};
#ifdef GLTFMAT_FLOAT_QUADS
  if constexpr (std::is_same_v<T, float>) {
    const auto four = [](auto... each) GLTFMAT_INLINE_LAMBDA { return FloatQuad{num<T>(each)...}; };
    const auto [first, second] =
        sensitivity_term<Quad>(phase, four(x0.height(), x1.height(), y.height(), z.height()),
                               four(x0.position, x1.position, y.position, z.position),
                               -four(x0.variance, x1.variance, y.variance, z.variance));
    const FloatQuad& a = first.lanes;
    const FloatQuad& b = second.lanes;
    return {{{a[0], b[0]}, {a[1], b[1]}, {a[2], b[2]}, {a[3], b[3]}}};
  }
#endif
  const auto term = [&](const Gaussian& g) GLTFMAT_INLINE_LAMBDA {
    std::array<T, 2> orders =
        sensitivity_term(phase, num<T>(g.height()), num<T>(g.position), num<T>(-g.variance));
    return Vec2<T>(orders[0], orders[1]);
  };
  return {term(x0), term(x1), term(y), term(z)};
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
  // At the cap every term has faded to 1e-12, and quick_cos is still in its range.
  const T phase = minimum(path_difference_nm * num<T>(2 * pi * 1e-9), num<T>(8e-5));
  auto [x0, x1, y, z] = sensitivity_terms(phase);
  return {xyz_to_rec709(shift * Vec3<T>(x0.x + x1.x, y.x, z.x)),
          xyz_to_rec709(Vec3<T>(x0.y + x1.y, y.y, z.y))};
}

/// A film on one base: all of iridescent_fresnel that does not depend on the angle.
template <class T>
struct Film {
  T eta;                 ///< Its IOR over the outside's.
  T outer_f0;            ///< Of its outer face.
  T path_difference_nm;  ///< Head-on.
  Vec3<T> inner_f0;      ///< Of its inner face.
  Vec3<T> cos_phi;       ///< Of the phase shift at both faces together.

  /// `base_f0` is measured against the outside medium. Past the caps nothing interferes, and the
  /// phase would leave the range of float.
  GLTFMAT_INLINE Film(const Surface<T>& s, const Context<T>& context, const Vec3<T>& base_f0)
      : eta(minimum(s.iridescence_ior, 1000) / finite_ior(context.outside_ior)),
        outer_f0(f0_from_ior(eta)),
        path_difference_nm(2 * minimum(s.iridescence_ior, 1000) *
                           minimum(s.iridescence_thickness_nm, 1000000)),
        inner_f0(splat(T(0))),
        cos_phi(splat(T(0))) {
    Vec3<T> base_eta = per_channel(base_f0, [](const T& f0) GLTFMAT_INLINE_LAMBDA {
      return ior_from_f0(minimum(f0 + num<T>(1e-4), num<T>(0.9999)));
    });
    const T cos_phi21 = select(eta < 1, T(1), T(-1));
    inner_f0 = per_channel(
        base_eta, [&](const T& n) GLTFMAT_INLINE_LAMBDA { return normal_reflectance(n, eta); });
    cos_phi = per_channel(base_eta, [&](const T& n) GLTFMAT_INLINE_LAMBDA {
      return select(n < eta, -cos_phi21, cos_phi21);
    });
  }
};

/// The spec's iridescent_fresnel, where `fringes` is 1. Less than that fades the interference.
template <class T>
GLTFMAT_INLINE Vec3<T> iridescent_fresnel(const Film<T>& film, const T& cos_theta1,
                                          const T& fringes) {
  const T cos_theta2 = refracted_cosine(cos_theta1, film.eta);
  const T r12 = fresnel_schlick(film.outer_f0, T(1), cos_theta1);
  const T t121 = 1 - r12;
  Vec3<T> r23 = fresnel_schlick(film.inner_f0, T(1), cos_theta2);

  Vec3<T> r123 = per_channel(
      r23, [&](const T& r) GLTFMAT_INLINE_LAMBDA { return clamped(r12 * r, 1e-5, 0.9999); });
  Vec3<T> root = per_channel(r123, [](const T& r) GLTFMAT_INLINE_LAMBDA { return sqrt(r); });
  Vec3<T> rs = r23 * square(t121) / (T(1) - r123);
  Vec3<T> c1 = (rs - t121) * root;
  std::array<Vec3<T>, 2> sensitivity =
      film_sensitivity(film.path_difference_nm * cos_theta2, film.cos_phi);
  Vec3<T> orders = c1 * (sensitivity[0] + root * sensitivity[1] * square(fringes));
  Vec3<T> f = per_channel(r12 + rs + orders * (2 * fringes),
                          [](const T& x) GLTFMAT_INLINE_LAMBDA { return clamped(x, 0, 1); });
  return select(total_internal_reflection(cos_theta1, film.eta), splat(T(1)), f);
}

/// One copy of that code, for all of its uses.
template <class T>
// NOLINTNEXTLINE(performance-unnecessary-value-param): the call takes the address of these copies
GLTFMAT_INLINE Vec3<T> film_reflectance(const Film<T>& film, T cosine, T fringes = T(1)) {
  return out_of_line([](const auto&... a)
                         GLTFMAT_INLINE_LAMBDA { return iridescent_fresnel(a...); },
                     film, cosine, fringes);
}

template <class T, class Curve>
struct Iridescent : Fresnel<T, Curve> {
  using Bare = Fresnel<T, Curve>;
  T strength;
  Maybe<Film<T>> on_metal;
  Maybe<Film<T>> on_dielectric;

  GLTFMAT_INLINE Iridescent(const Surface<T>& s, const Context<T>& context,
                            const Boundary<T>& boundary)
      : Bare(s, context, boundary), strength(Curve::film_strength(s, context)) {
    if (any(strength * s.metallic > 0)) on_metal.emplace(s, context, s.base_color);
    if (any(strength * (1 - s.metallic) > 0))
      on_dielectric.emplace(s, context, this->f0 * this->specular);
  }

  [[nodiscard]] GLTFMAT_INLINE Tinted<T> metal(const T& v_dot_h) const {
    Tinted<T> f = Bare::metal(v_dot_h);
    if (on_metal) f = as_tinted(mix(f.rgb(), film_reflectance(*on_metal, v_dot_h), strength));
    return f;
  }

  [[nodiscard]] GLTFMAT_INLINE Tinted<T> dielectric(const T& cosine) const {
    Tinted<T> f = Bare::dielectric(cosine);
    if (on_dielectric)
      f = as_tinted(mix(f.rgb(), film_reflectance(*on_dielectric, cosine), strength));
    return f;
  }

  /// What passes if the film passes in each channel what it does not reflect there. The share with
  /// no film still passes 1 - max_value of its term, which is `bare`.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> passed_in_color(const Tinted<T>& dielectric,
                                                       const Tinted<T>& bare) const {
    Vec3<T> absorbed = (max_value(bare.color) - bare.color) * (bare.scale * (1 - strength));
    return per_channel(T(1) - dielectric.rgb() - absorbed,
                       [](const T& c) GLTFMAT_INLINE_LAMBDA { return maximum(c, 0); });
  }

  [[nodiscard]] GLTFMAT_INLINE T most_beneath() const {
    return mix(Bare::most_beneath(), T(1), strength);
  }
};

}  // namespace gltfmat::detail
