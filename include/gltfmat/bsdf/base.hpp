// The metallic-roughness BSDF of Appendix B, with transmission and volume:
//
//   material        = mix(dielectric_brdf, metal_brdf, metallic)
//   metal_brdf      = metal_fresnel * specular_brdf
//   dielectric_brdf = dielectric_fresnel * specular_brdf
//                   + (1 - max_value(dielectric_fresnel))
//                     * mix(diffuse_brdf, specular_btdf * baseColor, transmission)
//
// Its parts are template arguments, so that a layer can swap one. The plain ones are Ggx, Fresnel
// and Pigment. Model is SpecModel or PhysicalModel. Without Glass, the code for transmission and
// volumes is left out.
#pragma once

#include "microfacet.hpp"
#include "reflectance.hpp"

namespace gltfmat::detail {

template <class T, class Model, class Facets, class Reflectance, class Colors, bool Glass = true>
struct Base {
  using Diffuse = typename Model::template Diffuse<T, Reflectance, Colors, Glass>;

  /// Where nothing else crosses the surface, draw() gives a transmission its weight and pdf.
  static constexpr bool settles_transmission = Glass && !Diffuse::transmits;

  Facets facets;
  Reflectance fresnel;
  Diffuse diffuse;
  Vec3<T> base_color;
  T metallic;
  T transmission;
  Mask<T> volume;

  GLTFMAT_INLINE static Bits<T> used(const Surface<T>& s) {
    return Facets::used(s) | Reflectance::used(s) | Colors::used(s);
  }

  GLTFMAT_INLINE Base(const Surface<T>& s, const Context<T>& context, const Boundary<T>& boundary)
      : facets(s, context),
        fresnel(s, context, boundary),
        diffuse(s, facets, fresnel,
                Glass ? (1 - s.metallic) * (1 - s.transmission) : 1 - s.metallic),
        base_color(copied(s.base_color)),
        metallic(s.metallic),
        transmission(s.transmission),
        volume(s.bounds_volume) {}

  /// How one microfacet divides the light that meets it.
  struct Split {
    Tinted<T> dielectric;
    Tinted<T> metal;
    Vec3<T> reflected;  ///< Their mix, which weighs specular_brdf.
    T beneath;          ///< 1 - max_value(dielectric_fresnel).
    T transmitted;      ///< Weighs specular_btdf * baseColor.
  };

  [[nodiscard]] GLTFMAT_INLINE Split split(const View<T>& view, const T& v_dot_h) const {
    Tinted<T> dielectric_fresnel =
        Glass ? at_boundary(fresnel, v_dot_h, view.eta) : fresnel.dielectric(v_dot_h);
    // Rounding cannot take a plain Fresnel term past 1, but it can a filmed one.
    const T beneath = Glass ? maximum(one_minus_max_value(dielectric_fresnel), 0)
                            : one_minus_max_value(dielectric_fresnel);
    Tinted<T> dielectric =
        Glass ? Model::reflectance(*this, view, v_dot_h, dielectric_fresnel) : dielectric_fresnel;
    Tinted<T> metal = fresnel.metal(v_dot_h);
    return {dielectric, metal, mix(dielectric, metal, metallic), beneath,
            (1 - metallic) * transmission * beneath};
  }

  [[nodiscard]] GLTFMAT_INLINE Response<T> respond(const View<T>& view, const Vec3<T>& l) const {
    Odds odds = lobe_odds(view);
    const Mask<T> above = l.z >= 0;
    Response<T> r{splat(T(0)), T(0)};

    if (!Glass || Diffuse::transmits || any(above)) {
      HalfVector<T> half = reflection_half_vector(view.v, folded(l));
      Split light = split(view, half.v_dot_h);
      Quotient<T> d = facets.distribution(half);
      const Mask<T> glossy = above && facets.rough;
      const T specular_brdf = select(glossy, (visibility(facets, view.v, l) * d).value(), T(0));
      Tinted<T> dielectric_brdf = light.dielectric * (specular_brdf * (1 - metallic));
      Tinted<T> metal_brdf = light.metal * (specular_brdf * metallic);
      if constexpr (Diffuse::in_base_color) {
        metal_brdf.scale += diffuse.weight(l, light.beneath);  // the two share their colour
        r.f = dielectric_brdf + metal_brdf;
      } else {
        r.f = dielectric_brdf + metal_brdf + diffuse.evaluate(view, l, light.beneath);
      }

      const T cosine = Diffuse::grazes ? mix(abs(l.z), T(0.5F), odds.uniform) : abs(l.z);
      r.pdf = select(above, odds.diffuse.reflected, odds.diffuse.transmitted) * cosine *
                  num<T>(1 / pi) +
              select(glossy,
                     odds.microfacet * reflection_odds(light) * reflection_pdf(facets, view.v, d),
                     T(0));
    }

    if (Glass && !all(above) && any(transmission > 0)) {
      HalfVector<T> half = transmission_half_vector(view, l);
      Response<T> through = transmit(view, l, half, split(view, half.v_dot_h), odds.microfacet);
      r = {r.f + through.f, r.pdf + through.pdf};
    }
    return r;
  }

  /// Chooses between the diffuse lobes and the microfacets by their albedos. On a microfacet,
  /// its own Fresnel term then chooses between reflection and transmission.
  [[nodiscard]] GLTFMAT_INLINE Sample<T> draw(const View<T>& view, const Vec3<T>& u) const {
    Odds odds = lobe_odds(view);
    Vec2<T> circle = sample_circle(u.x);
    const T diffuse_odds = odds.diffuse.reflected + odds.diffuse.transmitted;
    const Mask<T> scatters = u.z < diffuse_odds;
    Sample<T> s;
    if (!all(scatters)) s = draw_microfacet(view, circle, u.y, u.z - diffuse_odds, odds.microfacet);
    if (any(scatters)) {
      Vec3<T> l =
          Diffuse::grazes ? sample_blend(circle, u.y, odds.uniform) : sample_cosine(circle, u.y);
      if (Diffuse::transmits) l.z = select(u.z < odds.diffuse.reflected, l.z, -l.z);
      s.direction = select(scatters, l, s.direction);
      s.pdf = select(scatters, T(1), s.pdf);
      s.delta = s.delta && invert(scatters);
      s.diffuse = scatters;
    }
    return s;
  }

  [[nodiscard]] GLTFMAT_INLINE T albedo(const View<T>& view) const {
    BroadAlbedo<T> scattered = diffuse.albedo(view);
    return scattered.reflected + scattered.transmitted + microfacet_albedo(view);
  }

 private:
  /// `chance` is that of drawing from the microfacets.
  [[nodiscard]] GLTFMAT_INLINE Response<T> transmit(const View<T>& view, const Vec3<T>& l,
                                                    const HalfVector<T>& half, const Split& light,
                                                    const T& chance) const {
    Quotient<T> d = facets.distribution(half);
    d.above *= select(l.z >= 0 || transmits_sharply(view), T(0), half.density);
    const T specular_btdf = (Model::transmission_visibility(*this, view.v, l) * d).value();
    return {base_color * (light.transmitted * specular_btdf),
            chance * (1 - reflection_odds(light)) * reflection_pdf(facets, view.v, d)};
  }

  [[nodiscard]] GLTFMAT_INLINE HalfVector<T> transmission_half_vector(const View<T>& view,
                                                                      const Vec3<T>& l) const {
    if (all(volume)) return refraction_half_vector(view, l);
    HalfVector<T> thin = reflection_half_vector(view.v, folded(l));
    if (!any(volume)) return thin;
    HalfVector<T> thick = refraction_half_vector(view, l);
    return {select(volume, thick.h, thin.h), select(volume, thick.length2, thin.length2),
            select(volume, thick.v_dot_h, thin.v_dot_h),
            select(volume, thick.density, thin.density)};
  }

  /// However rough it is, a boundary between matched indices bends no ray.
  [[nodiscard]] GLTFMAT_INLINE Mask<T> transmits_sharply(const View<T>& view) const {
    return invert(facets.rough) || (volume && view.eta == 1);
  }

  /// The chances of drawing from each lobe.
  struct Odds {
    Sides<T> diffuse;
    T microfacet;
    T uniform;  ///< The share of diffuse directions that are uniform, not cosine-weighted.
  };

  [[nodiscard]] GLTFMAT_INLINE Odds lobe_odds(const View<T>& view) const {
    BroadAlbedo<T> broad = diffuse.albedo(view);
    const T scattered = Diffuse::transmits ? broad.reflected + broad.transmitted : broad.reflected;
    if (Glass && all(scattered == 0)) return {{T(0), T(0)}, T(1), T(0)};
    const T microfacet = microfacet_albedo(view);
    const T total = scattered + microfacet;
    return {{broad.reflected / total, Diffuse::transmits ? broad.transmitted / total : T(0)},
            microfacet / total,
            minimum(ratio(broad.grazing, scattered), 1)};
  }

  /// The rougher a surface, the less its microfacets' angle to the viewer follows the normal's.
  [[nodiscard]] GLTFMAT_INLINE T microfacet_albedo(const View<T>& view) const {
    Split light = split(view, mix(view.v.z, num<T>(0.7), facets.alpha - num<T>(min_alpha)));
    Sides<T> w = weights(light);
    return Glass ? w.reflected + w.transmitted : w.reflected;
  }

  /// The weights by which a microfacet chooses between reflection and transmission. `tiny` leaves
  /// to reflection a surface whose weights are all zero.
  [[nodiscard]] GLTFMAT_INLINE Sides<T> weights(const Split& light) const {
    return {max_value(light.reflected) + num<T>(tiny), light.transmitted * max_value(base_color)};
  }

  [[nodiscard]] GLTFMAT_INLINE T reflection_odds(const Split& light) const {
    Sides<T> w = weights(light);
    return Glass ? w.reflected / (w.reflected + w.transmitted) : T(1);
  }

  /// `choice` is uniform from 0 to `odds`.
  [[nodiscard]] GLTFMAT_INLINE Sample<T> draw_microfacet(const View<T>& view, const Vec2<T>& circle,
                                                         const T& u, const T& choice,
                                                         const T& odds) const {
    const Vec3<T>& v = view.v;
    Vec3<T> h = unit_z<T>();
    if (any(facets.rough)) h = select(facets.rough, facets.sample_visible(v, circle, u), h);
    Sample<T> s;
    s.direction = reflected(v, h);
    s.pdf = select(s.direction.z > 0, odds, T(0));
    s.delta = invert(facets.rough);
    if (!Glass && all(facets.rough)) return s;

    const T scale = inverse_sqrt(dot(h, h));
    const T v_dot_h = dot(v, h) * scale;
    h *= scale;
    Split light = split(view, v_dot_h);
    const T reflection = reflection_odds(light);
    s.weight = light.reflected;
    s.pdf *= reflection;
    // choice > odds * reflection, without waiting for the division.
    Sides<T> w = weights(light);
    const Mask<T> transmits = choice * w.transmitted > maximum(odds - choice, 0) * w.reflected;
    if (Glass && any(transmits)) {
      Vec3<T> l(s.direction.x, s.direction.y, -s.direction.z);
      if (any(volume)) l = select(volume, refracted_direction(v, h, view.eta), l);
      const Mask<T> sharp = transmits_sharply(view);
      if (any(sharp)) l = select(sharp && view.eta == 1, -v, l);
      Response<T> through{base_color * light.transmitted, odds * (1 - reflection)};
      if (settles_transmission && !all(sharp)) {
        const T l_dot_h = dot(l, h);
        const T inverse_length = 1 / maximum(abs(v_dot_h + view.eta * l_dot_h), num<T>(1e-6));
        const T density =
            select(volume, refraction_density(v_dot_h, l_dot_h, view.eta, inverse_length), T(1));
        Response<T> rough = transmit(view, l, {h, T(1), v_dot_h, density}, light, odds);
        through = {select(sharp, through.f, rough.f * abs(l.z)),
                   select(sharp, through.pdf, rough.pdf)};
      }
      s.direction = select(transmits, l, s.direction);
      s.weight = select(transmits, through.f, s.weight);
      s.pdf = select(transmits, select(l.z < 0, through.pdf, T(0)), s.pdf);
      s.delta = s.delta || (transmits && sharp);
    }
    return s;
  }
};

}  // namespace gltfmat::detail
