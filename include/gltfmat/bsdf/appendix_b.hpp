// How glTF's Appendix B mixes the diffuse and specular lobes of a surface with no transmission and
// no layer, with KHR_materials_ior and specular. The terms are elsewhere: D and Vis in
// microfacet.hpp, and F0 and the Fresnel terms in optics/fresnel.hpp.
#pragma once

#include "diffuse.hpp"
#include "microfacet_albedo.hpp"
#include "opaque_surface.hpp"

namespace gltfmat::detail {

template <class T>
struct AppendixB {
  Vec3<T> base_color;
  T metallic;
  Vec3<T> dielectric_f0;
  T dielectric_f90;
  Ggx<T> ggx;
  Vec3<T> v;
  Smith<T> smith_v;
  T diffuse_probability = T(0);
  GLTFMAT_MEMBERS(AppendixB, base_color, metallic, dielectric_f0, dielectric_f90, ggx, v, smith_v,
                  diffuse_probability);

  GLTFMAT_INLINE AppendixB(const OpaqueSurface<T>& s, const Context<T>& context,
                           const Vec3<T>& viewer)
      : base_color(s.base_color),
        metallic(s.metallic),
        dielectric_f0(
            gltfmat::dielectric_f0(s.ior, s.specular_color, s.specular, context.outside_ior)),
        dielectric_f90(s.specular),
        ggx(alpha_from_roughness(s.roughness, context)),
        v(viewer),
        smith_v(ggx.smith(v.z)) {
    // Each lobe is drawn about as often as it returns light.
    const T specular = max_value(fresnel(typical_v_dot_h(ggx.alpha, v)));
    diffuse_probability = ratio(diffuse_weight(), diffuse_weight() + specular);
  }

  /// The most that the diffuse lobe returns.
  GLTFMAT_INLINE T diffuse_weight() const {
    return max_value(base_color) * (1 - metallic) * base_weight(dielectric_f0);
  }

  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light);
    const Vec3<T>& l = light.l;
    auto [h, v_dot_h] = half_vector(v, l);
    const Mask<T> above = l.z >= 0;
    const T d = only_where(above, ggx.distribution(h));

    const T diffuse_brdf = only_where(above, num<T>(1 / pi));  // times base_color, below
    const T specular_brdf = d * visibility(smith_v, ggx.smith(l.z));

    Vec3<T> dielectric_fresnel = fresnel_schlick(dielectric_f0, dielectric_f90, v_dot_h);
    Vec3<T> metal_fresnel = fresnel_schlick(base_color, T(1), v_dot_h);

    GLTFMAT_SHADER_NAMES(above, d, diffuse_brdf, specular_brdf, dielectric_fresnel, metal_fresnel);
    // dielectric_brdf = fresnel_mix(diffuse_brdf, specular_brdf)
    //                 = base_weight * diffuse_brdf + dielectric_fresnel * specular_brdf
    // metal_brdf = conductor_fresnel(specular_brdf) = metal_fresnel * specular_brdf
    // material = mix(dielectric_brdf, metal_brdf, metallic), with its two parts kept apart:
    return {base_color * (diffuse_brdf * base_weight(dielectric_fresnel) * (1 - metallic)),
            mix(dielectric_fresnel, metal_fresnel, metallic) * specular_brdf,
            mix(reflection_pdf(smith_v, d), diffuse_brdf * l.z, diffuse_probability)};
  }

  /// The factor of specular_brdf in the material.
  GLTFMAT_INLINE Vec3<T> fresnel(const T& v_dot_h) const {
    return fresnel_schlick(mix(dielectric_f0, base_color, metallic),
                           mix(dielectric_f90, T(1), metallic), v_dot_h);
  }

  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    GLTFMAT_SHADER_METHOD(sample, *this, u);
    const Mask<T> diffuse = u.choice < diffuse_probability;
    LobeSample<T> drawn;
    if (!all(diffuse)) {
      drawn = ggx.sample_reflection(v, u);
      drawn.probability *= 1 - diffuse_probability;
      if (any(drawn.delta)) drawn.delta_value = fresnel(v.z);
    }
    if (any(diffuse)) drawn.take(diffuse, sample_lambert(u, Mask<T>(false)), T(1));
    return drawn;
  }

  GLTFMAT_INLINE Albedos<T> albedo() const {
    GLTFMAT_SHADER_METHOD(albedo, *this);
    const Share<T> lambertian = diffuse_share(T(1), v);
    const Share<T> mirror = mirror_share(ggx.roughness(), v.z);
    const T passed =
        1 - fresnel_schlick(max_value(dielectric_f0), dielectric_f90, lambertian.cosine);
    return {{base_color * ((1 - metallic) * lambertian.amount * maximum(passed, 0)), splat(T(0))},
            {fresnel(mirror.cosine) * mirror.amount, splat(T(0))}};
  }

  GLTFMAT_INLINE Mask<T> is_delta() const {
    return diffuse_weight() == 0 && invert(ggx.rough && metallic + dielectric_f90 > 0);
  }
};

}  // namespace gltfmat::detail
