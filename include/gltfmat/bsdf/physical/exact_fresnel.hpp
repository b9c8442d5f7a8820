// How a microfacet divides light in the physical model. Compare SchlickFresnel: the curve is exact,
// only glass has an inside, and what a film does not reflect in a channel, it passes in that one.
#pragma once

#include "../reflectance.hpp"
#include "exact_curve.hpp"

namespace gltfmat::detail {

/// A film of 0 nm is no film, and nor is one with the IOR of the medium outside. The spec's
/// approximation misses both, so the film fades in over 10 nm and over 7 % of IOR.
template <class T>
GLTFMAT_INLINE T film_strength(const Surface<T>& s, const Context<T>& context) {
  T strength = s.iridescence;
  if (any(strength > 0)) {
    const T step = abs(minimum(s.iridescence_ior, 1000) / finite_ior(context.outside_ior) - 1);
    strength *= minimum(s.iridescence_thickness_nm * num<T>(0.1), 1) *
                square(minimum(step * num<T>(1 / 0.07), 1));
  }
  return strength;
}

/// On a rough volume, reflected and refracted rays are masked differently, so a film would change
/// how much light is lost, by more parameters than a table can have. So it acts only on the light
/// that gets away whichever way it goes. A microfacet joins four directions, two on each side, and
/// that share is the product of their G1. This gives it as a part of each lobe's own G. The loss is
/// then exactly that of bare glass, and f stays reciprocal.
template <class T>
GLTFMAT_INLINE Sides<T> film_coverage(const AnisotropicGgx<T>& ggx, const Vec3<T>& v,
                                      const Vec3<T>& h, const T& eta) {
  GLTFMAT_SHADER_FUNCTION(film_coverage, ggx, v, h, eta);
  Vec3<T> r = reflect(v, h);
  Vec3<T> t = refracted_direction(v, h, eta);
  Vec3<T> t_reflected = reflect(t, h);
  Smith<T> smith_v = ggx.smith(upper(v));
  Smith<T> smith_r = ggx.smith(upper(r));
  const T g1_r = only_where(r.z > 0, smith_r.g1());
  const T g1_t = only_where(t.z < 0, ggx.smith(upper(t)).g1());
  const T g1_t_reflected = only_where(t_reflected.z < 0, ggx.smith(upper(t_reflected)).g1());
  GLTFMAT_SHADER_NAMES(r, t, t_reflected, smith_v, smith_r, g1_r, g1_t, g1_t_reflected);
  // Between matched indices the transmitted lobe is a delta, with no G1 of its own.
  return {
      separable_visibility(smith_v, smith_r) / visibility(smith_v, smith_r) * g1_t * g1_t_reflected,
      g1_r * g1_t_reflected * select(eta == 1, g1_t, T(1))};
}

template <class T>
struct ExactFresnel : Reflectance<T> {
  ExactCurve<T> curve;
  Mask<T> volume;
  GLTFMAT_MEMBERS(ExactFresnel, reflectance(), curve, volume);

  /// A volume has the curve of the `eta` that bends its rays.
  GLTFMAT_INLINE ExactFresnel(const Surface<T>& s, const Context<T>& context, const T& eta)
      : Reflectance<T>(s, context, film_strength(s, context)),
        curve(select(s.bounds_volume, minimum(ior_contrast(eta, T(1)), num<T>(max_physical_eta)),
                     curve_eta(s.ior, s.specular_color, context))),
        volume(s.bounds_volume) {}

  GLTFMAT_INLINE const Reflectance<T>& reflectance() const { return *this; }
  GLTFMAT_INLINE T share_with_inside() const { return this->transmission; }
  GLTFMAT_INLINE Mask<T> reflects() const {
    return curve.reflects(this->dielectric_f0, this->dielectric_f90);
  }

  GLTFMAT_INLINE Vec3<T> bare(const T& cosine) const {
    return curve.fresnel(this->dielectric_f0, this->dielectric_f90, cosine);
  }

  GLTFMAT_INLINE FresnelTerms<T> terms(const T& cosine) const {
    Vec3<T> f = bare(cosine);
    Vec3<T> filmed = this->with_film(f, cosine);
    Vec3<T> absorbed = (max_value(f) - f) * (1 - this->iridescence);
    GLTFMAT_SHADER_NAMES(f, filmed, absorbed);
    return {this->metal_fresnel(cosine), filmed, clamped(T(1) - filmed - absorbed, 0, 1)};
  }

  GLTFMAT_INLINE Split<T> split(const AnisotropicGgx<T>& ggx, const Vec3<T>& v,
                                const HalfVector<T>& half, const T& eta) const {
    const T cosine = fresnel_cosine(half.v_dot_h, eta);
    const Mask<T> trapped = total_internal_reflection(half.v_dot_h, eta);
    Vec3<T> glass = select(trapped, splat(T(1)), bare(cosine));
    Vec3<T> opaque = glass;
    const T bare_passed = maximum(base_weight(glass), 0);
    Vec3<T> passed = splat(bare_passed);
    if (this->dielectric_film) {
      Vec3<T> film =
          select(trapped, glass, this->dielectric_film->iridescent_fresnel(cosine, T(1)));
      Sides<T> coverage{T(1), T(1)};
      if (const Mask<T> masks = volume && ggx.rough; any(masks)) {
        Sides<T> own = film_coverage(ggx, v, normalize(half.h), eta);
        coverage = {select(masks, own.reflected, T(1)), select(masks, own.transmitted, T(1))};
      }
      opaque = mix(opaque, film, this->iridescence);
      glass = mix(glass, film, this->iridescence * coverage.reflected);
      passed = mix(passed, T(1) - film, this->iridescence * coverage.transmitted);
    }
    if (any(eta < 1 && this->transmission < 1))
      opaque = this->with_film(bare(half.v_dot_h), half.v_dot_h);
    GLTFMAT_SHADER_NAMES(cosine, trapped, glass, opaque, passed);
    return {this->specular_factors({this->metal_fresnel(half.v_dot_h),
                                    mix(opaque, glass, this->transmission), passed}),
            bare_passed};
  }
};

}  // namespace gltfmat::detail
