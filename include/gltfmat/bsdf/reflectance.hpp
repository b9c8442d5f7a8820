// The Fresnel terms of a surface, and how a microfacet divides light by them.
#pragma once

#include "layers/anisotropy.hpp"
#include "layers/iridescence.hpp"

namespace gltfmat::detail {

/// What a microfacet does with the light that meets it.
template <class T>
struct Split {
  Sides<Vec3<T>> specular;  ///< The factors of specular_brdf and specular_btdf in the material.
  T passed;                 ///< What the dielectric's Fresnel term leaves: its base_weight().
  GLTFMAT_MEMBERS(Split, specular, passed);
};

/// A surface's Fresnel terms at one angle, on the side of the lower IOR.
template <class T>
struct FresnelTerms {
  Vec3<T> metal;
  Vec3<T> dielectric;
  Vec3<T> passed;  ///< What the dielectric lets through.
  GLTFMAT_MEMBERS(FresnelTerms, metal, dielectric, passed);
};

/// What both models know of a surface's reflectance.
template <class T>
struct Reflectance {
  Vec3<T> base_color;
  T metallic;
  T transmission;
  Vec3<T> dielectric_f0;
  T dielectric_f90;
  T iridescence;
  Maybe<Film<T>> metal_film;
  Maybe<Film<T>> dielectric_film;
  GLTFMAT_MEMBERS(Reflectance, base_color, metallic, transmission, dielectric_f0, dielectric_f90,
                  iridescence, metal_film, dielectric_film);

  GLTFMAT_INLINE Reflectance(const Surface<T>& s, const Context<T>& context, const T& film_strength)
      : base_color(s.base_color),
        metallic(s.metallic),
        transmission(s.transmission),
        dielectric_f0(
            gltfmat::dielectric_f0(s.ior, s.specular_color, s.specular, context.outside_ior)),
        dielectric_f90(s.specular),
        iridescence(film_strength) {
    if (any(iridescence * metallic > 0)) metal_film.emplace(s, context, base_color);
    if (any(iridescence * (1 - metallic) > 0)) dielectric_film.emplace(s, context, dielectric_f0);
  }

  GLTFMAT_INLINE Vec3<T> metal_fresnel(const T& v_dot_h) const {
    Vec3<T> f = fresnel_schlick(base_color, T(1), v_dot_h);
    if (metal_film) f = mix(f, metal_film->iridescent_fresnel(v_dot_h, T(1)), iridescence);
    return f;
  }

  /// `bare` is the dielectric's term without a film.
  GLTFMAT_INLINE Vec3<T> with_film(const Vec3<T>& bare, const T& cosine) const {
    Vec3<T> f = bare;
    if (dielectric_film) f = mix(f, dielectric_film->iridescent_fresnel(cosine, T(1)), iridescence);
    return f;
  }

  /// material        = mix(dielectric_brdf, metal_brdf, metallic)
  /// metal_brdf      = metal_fresnel * specular_brdf
  /// dielectric_brdf = dielectric_fresnel * specular_brdf
  ///                 + passed * mix(diffuse_brdf, specular_btdf * baseColor, transmission)
  GLTFMAT_INLINE Sides<Vec3<T>> specular_factors(const FresnelTerms<T>& f) const {
    return {mix(f.dielectric, f.metal, metallic),
            base_color * f.passed * ((1 - metallic) * transmission)};
  }
};

/// KHR_materials_volume's three cases. Going into the lower IOR, the dielectric's Fresnel term
/// takes the refracted cosine, and is 1 under total internal reflection.
template <class T>
GLTFMAT_INLINE T fresnel_cosine(const T& v_dot_h, const T& eta) {
  GLTFMAT_SHADER_FUNCTION(fresnel_cosine, v_dot_h, eta);
  T cosine = v_dot_h;
  if (any(eta < 1)) cosine = select(eta < 1, refracted_cosine(v_dot_h, eta), cosine);
  GLTFMAT_SHADER_NAMES(cosine);
  return cosine;
}

/// The Fresnel terms as the specs print them.
template <class T>
struct SchlickFresnel : Reflectance<T> {
  GLTFMAT_INLINE SchlickFresnel(const Surface<T>& s, const Context<T>& context, const T& /*eta*/)
      : Reflectance<T>(s, context, s.iridescence) {}

  /// The share of the dielectric that has the volume behind it.
  GLTFMAT_INLINE T share_with_inside() const { return T(1); }
  GLTFMAT_INLINE Mask<T> reflects() const { return this->dielectric_f90 > 0; }

  GLTFMAT_INLINE Vec3<T> dielectric_fresnel(const T& cosine) const {
    return this->with_film(fresnel_schlick(this->dielectric_f0, this->dielectric_f90, cosine),
                           cosine);
  }

  GLTFMAT_INLINE FresnelTerms<T> terms(const T& cosine) const {
    Vec3<T> dielectric = dielectric_fresnel(cosine);
    return {this->metal_fresnel(cosine), dielectric, splat(maximum(base_weight(dielectric), 0))};
  }

  GLTFMAT_INLINE Split<T> split(const AnisotropicGgx<T>& /*ggx*/, const Vec3<T>& /*v*/,
                                const HalfVector<T>& half, const T& eta) const {
    const Mask<T> trapped = total_internal_reflection(half.v_dot_h, eta);
    Vec3<T> dielectric =
        select(trapped, splat(T(1)), dielectric_fresnel(fresnel_cosine(half.v_dot_h, eta)));
    const T passed = maximum(base_weight(dielectric), 0);
    Vec3<T> metal = this->metal_fresnel(half.v_dot_h);
    GLTFMAT_SHADER_NAMES(trapped, dielectric, metal);
    return {this->specular_factors({metal, dielectric, splat(passed)}), passed};
  }
};

}  // namespace gltfmat::detail
