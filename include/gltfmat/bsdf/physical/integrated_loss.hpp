// Losses that are integrated at the hit, over the visible microfacets.
//
// A film on anisotropic microfacets has too many parameters for a table. On a dielectric that is
// very anisotropic, under a film with many fringes, or on filmed glass that hardly bends light, the
// loss turns too sharply for one.
// The viewer and the light are treated alike, so the lobes stay reciprocal.
#pragma once

#include <glm/vec4.hpp>

#include "../../detail/sum.hpp"
#include "../layers/anisotropy.hpp"
#include "../layers/iridescence.hpp"
#include "escapes.hpp"
#include "exact_curve.hpp"

namespace gltfmat::detail {

/// Microfacets, and a direction above them in the frame whose x is their rougher direction.
template <class T>
struct Sight {
  Vec3<T> w;
  T alpha_t;
  T alpha_b;

  [[nodiscard]] GLTFMAT_INLINE AnisotropicGgx<T> facets() const { return {alpha_t, alpha_b}; }
};

/// How much of each loss is integrated, from 0 to 1. The tables give the rest.
template <class T>
struct IntegratedShares {
  T bare_reflection = T(0);
  T filmed_reflection = T(0);
  T bare_glass = T(0);
  T filmed_glass = T(0);
};

/// 0 at `from`, and 1 from `to` on.
template <class T>
GLTFMAT_INLINE T ramp(const T& x, double from, double to) {
  return clamped((x - num<T>(from)) * num<T>(1 / (to - from)), 0, 1);
}

/// `eta` is the higher IOR over the lower. `opaque` is the share that has a diffuse lobe.
template <class T>
GLTFMAT_INLINE IntegratedShares<T> integrated_shares(const AnisotropicGgx<T>& facets, const T& eta,
                                                     const T& opaque) {
  const T stretch = facets.alpha_t() - facets.alpha;
  const T bare = ramp(stretch, 0.4, 0.6);
  const T filmed = ramp(stretch, 0.02, 0.1);
  const T hardly_bends =
      maximum(ramp(eta, 1.02, 1.005), ramp(eta, 1.45, 1.35) * ramp(facets.alpha, 0.55, 0.75));
  return {bare * ramp(opaque, 0.25, 0.5), filmed, bare,
          only_where(facets.rough, maximum(filmed, hardly_bends))};
}

/// The share of a film's reflection to integrate because of its fringes. A thick film that bends
/// light little has several across one lobe.
template <class T>
GLTFMAT_INLINE T fringed_share(const Film<T>& film) {
  return ramp(film.path_difference_nm, 1450, 1700) * ramp(film.eta, 1.3, 1.25);
}

template <class T>
struct VisibleNormal {
  Vec3<T> h;
  T cosine;  ///< To the direction that it is visible from.
  T share;
};

/// Point `i` of a Fibonacci lattice, which crowds into the long tail of GGX. `spacing` is one over
/// the number of points.
template <class T>
GLTFMAT_INLINE VisibleNormal<T> visible_normal(const Sight<T>& sight, const Counter<T>& i,
                                               const T& spacing) {
  const T t = (Integers<T>::widen(i) + 0.5F) * spacing;
  // The golden ratio in 16 bits, so that every number type has the same points.
  Vec2<T> circle = sample_circle(Integers<T>::widen((i * 40503) & 0xFFFF) * num<T>(1.0 / 65536));
  Vec3<T> h = normalize(sight.facets().sample_visible(sight.w, circle, 1 - t * t));
  return {copied(h), minimum(abs(dot(sight.w, h)), 1), 2 * t * spacing};
}

/// What a dielectric reflects that gets away. The last component is the same for a mirror.
template <class T>
struct Reflected {
  static constexpr int count = 34;

  /// Of the rise of the bare curve.
  GLTFMAT_INLINE static Vec2<T> at(const Counter<T>& i, const Sight<T>& sight,
                                   const ExactCurve<T>& curve) {
    VisibleNormal<T> n = visible_normal(sight, i, num<T>(1.0 / count));
    const T light = reflection_escapes(sight.facets(), sight.w, n.h) * n.share;
    return {curve.rise(n.cosine) * light, light};
  }

  GLTFMAT_INLINE static glm::vec<4, T> at(const Counter<T>& i, const Sight<T>& sight,
                                          const Film<T>& film) {
    VisibleNormal<T> n = visible_normal(sight, i, num<T>(1.0 / count));
    const T light = reflection_escapes(sight.facets(), sight.w, n.h) * n.share;
    Vec3<T> f = film_reflectance(film, n.cosine) * light;
    return {f.x, f.y, f.z, light};
  }
};

/// The mean of the curve's rise over the light that is reflected from one direction and gets away.
template <class T>
GLTFMAT_INLINE T integrated_rise(const Sight<T>& sight, const ExactCurve<T>& curve) {
  Vec2<T> sum = summed_out_of_line<Reflected<T>>(sight, curve);
  return ratio(sum.x, sum.y);
}

/// The same mean of a film.
template <class T>
GLTFMAT_INLINE Vec3<T> integrated_film(const Sight<T>& sight, const Film<T>& film) {
  glm::vec<4, T> sum = summed_out_of_line<Reflected<T>>(sight, film);
  return Vec3<T>(sum.x, sum.y, sum.z) * ratio(T(1), sum.w);
}

/// What glass loses to masking. `eta` is the IOR of the far side over that of the direction's.
template <class T>
struct LostByGlass {
  /// From the side of the higher IOR. Total internal reflection is a step, and needs so many.
  static constexpr int count = 377;
  static constexpr int outer_count = 55;

  /// Bare glass, whose Fresnel term runs from `ends.x` to `ends.y`.
  GLTFMAT_INLINE static T at(const Counter<T>& i, const Sight<T>& sight, const T& eta,
                             const ExactCurve<T>& curve, const Vec2<T>& ends) {
    return under(i, sight, eta, T(0), [&](const T& cosine) GLTFMAT_INLINE_LAMBDA {
      return mix(ends.x, ends.y, curve.rise(cosine));
    });
  }

  GLTFMAT_INLINE static Vec3<T> at(const Counter<T>& i, const Sight<T>& sight, const T& eta,
                                   const Film<T>& film) {
    return under(i, sight, eta, splat(T(0)), [&](const T& cosine) GLTFMAT_INLINE_LAMBDA {
      return film_reflectance(film, cosine);
    });
  }

 private:
  /// `fresnel` takes the cosine on the side of the lower IOR. `lost` comes as 0.
  template <class Value, class Reflectance>
  GLTFMAT_INLINE static Value under(const Counter<T>& i, const Sight<T>& sight, const T& eta,
                                    Value lost, const Reflectance& fresnel) {
    const Mask<T> is_outer = eta >= 1 && Integers<T>::widen(i) < outer_count;
    const Mask<T> counts = eta < 1 || is_outer;
    if (any(counts)) {
      VisibleNormal<T> n = visible_normal(
          sight, i, select(is_outer, num<T>(1.0 / outer_count), num<T>(1.0 / count)));
      const T reflected = reflection_escapes(sight.facets(), sight.w, n.h);
      const T transmitted = select(total_internal_reflection(n.cosine, eta), reflected,
                                   refraction_escapes(sight.facets(), sight.w, n.h, eta));
      const T outer_cosine = select(eta < 1, refracted_cosine(n.cosine, eta), n.cosine);
      lost = (fresnel(outer_cosine) * (transmitted - reflected) + (1 - transmitted)) *
             only_where(counts, n.share);
    }
    return lost;
  }
};

}  // namespace gltfmat::detail
