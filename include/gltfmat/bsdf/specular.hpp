// The microfacet lobe: Appendix B's specular_brdf, and the specular_btdf of
// KHR_materials_transmission (a thin wall) and of KHR_materials_volume (Walter et al. 2007).
// Read SpecularLobe::evaluate() beside those. Its albedo is in specular_albedo.hpp.
#pragma once

#include "reflectance.hpp"

namespace gltfmat::detail {

/// The microfacet that turns v into l. A thin wall transmits the mirror image of its reflection.
/// Where light `refracts`, it is the volume's H_TR: along V + eta L, and on the normal's side.
template <class T>
GLTFMAT_INLINE HalfVector<T> half_vector(const Vec3<T>& v, const Vec3<T>& l, const T& eta,
                                         const Mask<T>& refracts) {
  GLTFMAT_SHADER_FUNCTION(half_vector, v, l, eta, refracts);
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
  GLTFMAT_SHADER_FUNCTION(refraction_factor, v, l, h, eta);
  const T length2 = dot(v + l * eta, v + l * eta);  // that divisor, without its cancellation
  GLTFMAT_SHADER_NAMES(length2);
  return only_where(minimum(dot(v, h), -dot(l, h)) > 0 && eta != 1,
                    -4 * dot(v, h) * dot(l, h) * square(eta) / maximum(length2, num<T>(1e-24)));
}

template <class T>
struct SpecularEvaluation {
  Evaluation<T> own;
  T passed;  ///< What the Fresnel term leaves for the diffuse lobe.
  GLTFMAT_MEMBERS(SpecularEvaluation, own, passed);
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

  GLTFMAT_INLINE SpecularEvaluation<T> evaluate(const Light<T>& light) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light);
    const Vec3<T>& l = light.l;
    const Mask<T> transmitted = l.z < 0;
    const Mask<T> refracts = transmitted && volume;

    // H, and the Fresnel terms at it.
    HalfVector<T> half = half_vector(v, l, eta, refracts);
    Split<T> factors = split(half);

    // Reflection: specular_brdf = Vis * D.
    Smith<T> smith_l = ggx.smith(l);
    T d = ggx.distribution(half.h);
    T vis = visibility(smith_v, smith_l);

    if (any(transmitted && fresnel.transmission > 0)) {
      // A thin wall: specular_btdf = Vis_T * D.
      vis = select(transmitted && separable, separable_visibility(smith_v, smith_l), vis);
      // A volume: the same, times the factor by which refraction crowds the directions.
      d *= select(refracts, refraction_factor(v, l, half.h, eta), T(1));
    }

    Vec3<T> f = factors.specular.towards(light, vis * d);
    const T pdf = side_probabilities(factors.specular).towards(light, reflection_pdf(smith_v, d));
    GLTFMAT_SHADER_NAMES(transmitted, refracts, half, factors, smith_l, d, vis);
    return {{splat(T(0)), f, pdf}, factors.passed};
  }

  GLTFMAT_INLINE Split<T> split(const HalfVector<T>& facet) const {
    GLTFMAT_SHADER_METHOD(split, *this, facet);
    return fresnel.split(ggx, v, facet, eta);
  }

  /// A microfacet reflects or transmits as often as it sends light that way. One that sends none
  /// reflects.
  GLTFMAT_INLINE Sides<T> side_probabilities(const Sides<Vec3<T>>& factors) const {
    GLTFMAT_SHADER_METHOD(side_probabilities, *this, factors);
    Sides<T> probability{T(1), T(0)};
    if (any(fresnel.transmission > 0)) {
      Sides<T> weight{maximum(max_value(factors.reflected), num<T>(tiny)),
                      max_value(factors.transmitted)};
      probability = weight * (1 / weight.total());
    }
    return probability;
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

  GLTFMAT_INLINE Mask<T> is_delta() const {
    const Mask<T> reflects = fresnel.metallic + fresnel.iridescence > 0 || fresnel.reflects() ||
                             (eta < 1 && fresnel.share_with_inside() > 0);
    const Mask<T> transmits =
        fresnel.transmission * max_value(fresnel.base_color) > 0 && invert(transmits_sharply());
    GLTFMAT_SHADER_NAMES(reflects, transmits);
    return invert(ggx.rough && (reflects || transmits));
  }
};

}  // namespace gltfmat::detail
