// The physical model's broad lobes under the layers that no table describes. Both corrections
// err towards losing light.
//
// Iridescence: the filmed share of the dielectric gets no compensation, and its diffuse lobe gets
// only the light that the film is sure to let through.
// Anisotropy: compensation is that of the smoother direction, less up to 30 %, because near
// grazing a rougher surface can lose less to masking than a smoother one.
#pragma once

#include "../layers/iridescence.hpp"
#include "compensation.hpp"

namespace gltfmat::detail {

template <class T, class Colors>
struct LayeredCompensation {
  static constexpr bool transmits = true;
  static constexpr bool in_base_color = false;
  static constexpr bool grazes = true;

  Compensation<T, Colors, true> bare;
  Film<T> film;
  Vec3<T> f0;
  T share;        ///< Of the material: opaque, dielectric and filmed.
  T spread;       ///< How far microfacets blur the angle, from 0 to 1.
  T peak = T(0);  ///< The film's highest reflectance away from grazing.

  template <class Facets>
  LayeredCompensation(const Surface<T>& s, const Facets& facets,
                      const Iridescent<T, Fresnel<T, ExactCurve<T>>>& fresnel, const T& opaque)
      : bare(s, facets, fresnel.bare, opaque, 1 - s.iridescence),
        film(fresnel.film),
        f0(fresnel.bare.f0 * fresnel.bare.specular),
        share(opaque * s.iridescence),
        spread(select(facets.rough, minimum(facets.alpha_t * 10, 1), T(0))) {
    bare.restored = 1 - minimum(facets.alpha_t / facets.alpha - 1, num<T>(0.3));
    if (!any(share * spread > 0)) return;
    for (const double cosine : {1.0, 0.85, 0.7, 0.5}) {
      peak = maximum(peak, reflectance(num<T>(cosine)));
    }
  }

  [[nodiscard]] T reflectance(const T& cosine) const {
    return max_value(iridescent_fresnel(film, f0, cosine));
  }

  [[nodiscard]] T through(const T& cosine) const {
    const T sharp = reflectance(cosine);
    return share * (1 - mix(sharp, maximum(sharp, peak), spread));
  }

  [[nodiscard]] Vec3<T> evaluate(const View<T>& view, const Vec3<T>& l, const T& beneath) const {
    Vec3<T> f = bare.evaluate(view, l, beneath);
    if (!any(share > 0)) return f;
    Sides<Vec3<T>> colors = bare.pigment.colors();
    return f + select(l.z < 0, colors.transmitted, colors.reflected) *
                   (through(view.v.z) * num<T>(1 / pi));
  }

  [[nodiscard]] BroadAlbedo<T> albedo(const View<T>& view) const {
    BroadAlbedo<T> sum = bare.albedo(view);
    if (!any(share > 0)) return sum;
    Sides<Vec3<T>> colors = bare.pigment.colors();
    const T light = through(view.v.z);
    return {sum.reflected + light * max_value(colors.reflected),
            sum.transmitted + light * max_value(colors.transmitted), sum.grazing};
  }
};

}  // namespace gltfmat::detail
