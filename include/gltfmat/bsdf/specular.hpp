// The microfacet lobe: Appendix B's specular_brdf, and the specular_btdf of
// KHR_materials_transmission (a thin wall) and of KHR_materials_volume (Walter et al. 2007).
#pragma once

#include "microfacet_albedo.hpp"
#include "reflectance.hpp"

namespace gltfmat::detail {

/// The microfacet that turns v into l. A thin wall transmits the mirror image of its reflection,
/// and where light `refracts`, H is the unit vector along V + eta L.
template <class T>
GLTFMAT_INLINE HalfVector<T> half_vector(const Vec3<T>& v, const Vec3<T>& l, const T& eta,
                                         const Mask<T>& refracts) {
  HalfVector<T> half = half_vector(v, {l.x, l.y, abs(l.z)});
  if (any(refracts)) {
    Vec3<T> h = normalize(v + l * eta);
    h *= Number<T>::flip(T(1), h.z);
    half = {select(refracts, h, half.h), select(refracts, abs(dot(v, h)), half.v_dot_h)};
  }
  return half;
}

/// The volume's BTDF is Vis_T * D times this: 4 |VdotH| |LdotH| eta^2 / (VdotH + eta LdotH)^2. Its
/// pdf takes the same factor. It is 0 where the step functions chi+ rule the pair out, and between
/// matched indices.
template <class T>
GLTFMAT_INLINE T refraction_factor(const Vec3<T>& v, const Vec3<T>& l, const Vec3<T>& h,
                                   const T& eta) {
  const T length2 = dot(v + l * eta, v + l * eta);  // that divisor, without its cancellation
  return only_where(minimum(dot(v, h), -dot(l, h)) > 0 && eta != 1,
                    -4 * dot(v, h) * dot(l, h) * square(eta) / maximum(length2, num<T>(1e-24)));
}

/// Light that meets the microfacets about one cosine, and how much of it each Fresnel term weighs.
template <class T>
struct AlbedoPart {
  T cosine;
  T metal;
  T dielectric;
  T passed;
  GLTFMAT_MEMBERS(AlbedoPart, cosine, metal, dielectric, passed);
};

template <class T>
struct AlbedoParts {
  std::array<AlbedoPart<T>, 3> each;
  T roughness;
  GLTFMAT_MEMBERS(AlbedoParts, each, roughness);
};

/// `Fresnel` says how a microfacet divides light between reflection and transmission.
template <class T, class Fresnel>
struct SpecularLobe {
  AnisotropicGgx<T> ggx;
  Fresnel fresnel;
  Vec3<T> v;
  Smith<T> smith_v;
  T eta;
  Mask<T> volume;
  Mask<T> separable;  ///< Whether transmission takes Vis_T, and not reflection's Vis.
  GLTFMAT_MEMBERS(SpecularLobe, ggx, fresnel, v, smith_v, eta, volume, separable);

  GLTFMAT_INLINE SpecularLobe(const Surface<T>& s, const Context<T>& context,
                              const Viewer<T>& viewer, const Mask<T>& transmission_is_separable)
      : ggx(alpha_from_roughness(s.roughness, context), s.anisotropy),
        fresnel(s, context, viewer.eta),
        v(viewer.v),
        smith_v(ggx.smith(v)),
        eta(viewer.eta),
        volume(s.bounds_volume),
        separable(transmission_is_separable) {}

  GLTFMAT_INLINE HalfVector<T> microfacet(const Vec3<T>& l) const {
    return half_vector(v, l, eta, volume && l.z < 0);
  }

  GLTFMAT_INLINE Split<T> split(const HalfVector<T>& facet) const {
    GLTFMAT_SHADER_METHOD(split, *this, facet);
    return fresnel.split(ggx, v, facet, eta);
  }

  /// A microfacet reflects or transmits as often as it sends light that way. One that sends none
  /// reflects.
  GLTFMAT_INLINE Sides<T> side_probabilities(const Sides<Vec3<T>>& factors) const {
    Sides<T> probability{T(1), T(0)};
    if (any(fresnel.transmission > 0)) {
      Sides<T> weight{maximum(max_value(factors.reflected), num<T>(tiny)),
                      max_value(factors.transmitted)};
      probability = weight * (1 / weight.total());
    }
    return probability;
  }

  /// `half` is microfacet(l), and `factors` are from its split().
  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light, const HalfVector<T>& half,
                                        const Sides<Vec3<T>>& factors) const {
    const Vec3<T>& l = light.l;
    const Mask<T> transmitted = l.z < 0;
    Smith<T> smith_l = ggx.smith(l);
    T d = ggx.distribution(half.h);
    T vis = visibility(smith_v, smith_l);
    if (any(transmitted && fresnel.transmission > 0)) {
      vis = select(transmitted && separable, separable_visibility(smith_v, smith_l), vis);
      d *= select(transmitted && volume, refraction_factor(v, l, half.h, eta), T(1));
    }
    return {splat(T(0)), factors.towards(light, vis * d),
            side_probabilities(factors).towards(light, reflection_pdf(smith_v, d))};
  }

  /// However rough it is, a boundary between matched indices bends no ray.
  GLTFMAT_INLINE Mask<T> transmits_sharply() const {
    return invert(ggx.rough) || (volume && eta == 1);
  }

  /// Draws a visible microfacet, and then one of its two sides.
  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    GLTFMAT_SHADER_METHOD(sample, *this, u);
    Vec3<T> h = ggx.sample_normal(v, u);
    Vec3<T> l = reflect(v, h);
    LobeSample<T> drawn{l, splat(T(0)), only_where(l.z > 0, T(1)), invert(ggx.rough)};
    if (any(drawn.delta || fresnel.transmission > 0)) {
      Sides<Vec3<T>> factors = split({h, dot(v, h)}).specular;
      Sides<T> probability = side_probabilities(factors);
      drawn.delta_value = factors.reflected;
      drawn.probability *= probability.reflected;

      const Mask<T> transmits = probability.transmitted > 0 && u.choice >= probability.reflected;
      if (any(transmits)) {
        l.z = -l.z;
        if (any(volume)) l = select(volume, refracted_direction(v, h, eta), l);
        l = select(transmits_sharply() && eta == 1, -v, l);
        drawn.take(transmits,
                   {l, factors.transmitted, only_where(l.z < 0, T(1)), transmits_sharply(),
                    Mask<T>(false), transmits},
                   probability.transmitted);
      }
    }
    return drawn;
  }

  /// The Fresnel terms' mean over light whose Share has this cosine. A film's colour turns with the
  /// angle, so it is taken at an angle on either side, with weights that leave Schlick's mean as it
  /// is. How far those lie apart is fitted to the albedo that sampling finds.
  GLTFMAT_INLINE FresnelTerms<T> mean_terms(const T& cosine, const T& roughness) const {
    GLTFMAT_SHADER_METHOD(mean_terms, *this, cosine, roughness);
    Vec2<T> cosines(cosine, cosine);
    T shallow_weight = T(0);
    if (any(fresnel.iridescence > 0)) {
      const T spread = only_where(fresnel.iridescence > 0, roughness);
      cosines = {minimum(cosine + spread * num<T>(0.3), 1),
                 maximum(cosine - spread * num<T>(0.175), 0)};
      const T w = fresnel_w(cosines.x);
      shallow_weight = clamped(ratio(fresnel_w(cosine) - w, fresnel_w(cosines.y) - w), 0, 1);
    }
    FresnelTerms<T> mean{splat(T(0)), splat(T(0)), splat(T(0))};
    const SpecularLobe& lobe = *this;
    GLTFMAT_SHADER_LOOP(2, add_terms, mean, lobe, cosines, shallow_weight);
    return mean;
  }

  GLTFMAT_INLINE static void add_terms(const Uniform<T, int>& i, FresnelTerms<T>& sum,
                                       const SpecularLobe& lobe, const Vec2<T>& cosines,
                                       const T& shallow_weight) {
    const Mask<T> is_shallow(i == 1);
    const T weight = select(is_shallow, shallow_weight, 1 - shallow_weight);
    if (any(weight > 0)) {
      FresnelTerms<T> f = lobe.fresnel.terms(select(is_shallow, cosines.y, cosines.x));
      sum = {sum.metal + f.metal * weight, sum.dielectric + f.dielectric * weight,
             sum.passed + f.passed * weight};
    }
  }

  GLTFMAT_OUT_OF_LINE Sides<Vec3<T>> albedo() const {
    GLTFMAT_SHADER_METHOD(albedo, *this);
    IsotropicMatch<T> like(ggx, v);
    Share<T> mirror = mirror_share(like.roughness, v.z);
    Share<T> through{T(0), v.z};
    if (any(fresnel.transmission > 0))
      through = entering_share(like.roughness, v.z, eta, volume, separable);
    if (any(ggx.is_anisotropic())) {
      mirror.amount = mirror_share(like.masking_roughness, like.masking_cosine).amount;
      if (any(fresnel.transmission > 0))
        through.amount =
            entering_share(like.masking_roughness, like.masking_cosine, eta, volume, separable)
                .amount;
    }

    // From inside, a dielectric reflects all of the trapped light, and by its Fresnel term the
    // rest.
    const Mask<T> leaving = eta < 1;
    const T inside = only_where(leaving, fresnel.share_with_inside());
    Share<T> trapped{T(0), v.z};
    if (any(leaving)) {
      auto [totally, refracted] = leaving_shares(like.roughness, v.z, eta);
      trapped = {minimum(totally.amount, mirror.amount), totally.cosine};
      through = {select(leaving, refracted.amount, through.amount),
                 select(leaving, refracted.cosine, through.cosine)};
    }
    AlbedoParts<T> parts{
        {{{mirror.cosine, mirror.amount, mirror.amount * (1 - inside), T(0)},
          {trapped.cosine, T(0), (mirror.amount - trapped.amount) * inside, T(0)},
          {through.cosine, T(0), T(0), only_where(fresnel.transmission > 0, through.amount)}}},
        like.roughness};
    FresnelTerms<T> sum{splat(T(0)), splat(trapped.amount * inside), splat(T(0))};
    const SpecularLobe& lobe = *this;
    GLTFMAT_SHADER_LOOP(3, add_part, sum, lobe, parts);
    return fresnel.specular_factors(sum);
  }

  GLTFMAT_INLINE static void add_part(const Uniform<T, int>& i, FresnelTerms<T>& sum,
                                      const SpecularLobe& lobe, const AlbedoParts<T>& parts) {
    AlbedoPart<T> part = parts.each[0];
    if (i == 1) part = parts.each[1];
    if (i == 2) part = parts.each[2];
    if (any(Mask<T>(i == 0) || part.dielectric + part.passed > 0)) {
      FresnelTerms<T> f = lobe.mean_terms(part.cosine, parts.roughness);
      sum = {sum.metal + f.metal * part.metal, sum.dielectric + f.dielectric * part.dielectric,
             sum.passed + f.passed * part.passed};
    }
  }

  /// The light that goes straight on through a delta lobe.
  GLTFMAT_INLINE Vec3<T> see_through() const {
    const Mask<T> straight = fresnel.transmission > 0 && eta == 1 && transmits_sharply();
    Vec3<T> light = splat(T(0));
    if (any(straight)) light = select(straight, albedo().transmitted, light);
    return light;
  }

  GLTFMAT_INLINE Mask<T> is_delta() const {
    const Mask<T> reflects = fresnel.metallic + fresnel.iridescence > 0 || fresnel.reflects() ||
                             (eta < 1 && fresnel.share_with_inside() > 0);
    const Mask<T> transmits =
        fresnel.transmission * max_value(fresnel.base_color) > 0 && invert(transmits_sharply());
    return invert(ggx.rough && (reflects || transmits));
  }
};

}  // namespace gltfmat::detail
