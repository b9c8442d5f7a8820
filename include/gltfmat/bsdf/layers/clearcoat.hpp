// KHR_materials_clearcoat: lies on everything else, emission included, and has its own normal.
#pragma once

#include "../../geometry/frame.hpp"
#include "../../optics/fresnel.hpp"
#include "../microfacet_albedo.hpp"

namespace gltfmat::detail {

/// clearcoat * clearcoat_fresnel. The coat's IOR is always 1.5, and its angle is VdotNc.
template <class T>
GLTFMAT_INLINE T clearcoat_weight(const T& clearcoat, const T& v_dot_nc) {
  GLTFMAT_SHADER_FUNCTION(clearcoat_weight, clearcoat, v_dot_nc);
  return clearcoat * fresnel_schlick(num<T>(0.04), T(1), v_dot_nc);
}

template <class T>
GLTFMAT_INLINE T clearcoat_cosine(const T& v_dot_nc) {
  return maximum(abs(v_dot_nc), num<T>(min_cosine));
}

template <class T>
struct ClearcoatLobe {
  Ggx<T> ggx;
  Vec3<T> normal;
  Vec3<T> v;  ///< Mirrored if the normal faces away from it, as the spec's abs(VdotNc) has it.
  Smith<T> smith_v;
  T fresnel;  ///< clearcoat * clearcoat_fresnel.
  T taken;    ///< The share of the light that the material below does not get.
  GLTFMAT_MEMBERS(ClearcoatLobe, ggx, normal, v, smith_v, fresnel, taken);

  GLTFMAT_INLINE static Mask<T> is_used(const Surface<T>& s) { return s.clearcoat > 0; }

  template <class Beneath>
  GLTFMAT_INLINE ClearcoatLobe(const Surface<T>& s, const Context<T>& context,
                               const Viewer<T>& viewer, const Beneath& /*below*/)
      : ggx(alpha_from_roughness(s.clearcoat_roughness, context)),
        normal(viewer.clearcoat_normal),
        v(viewer.v - normal * (2 * minimum(dot(viewer.v, normal), 0))),
        smith_v(ggx.smith(clearcoat_cosine(dot(viewer.v, normal)))),
        fresnel(clearcoat_weight(s.clearcoat, smith_v.cosine)),
        taken(fresnel) {}

  GLTFMAT_INLINE T weight() const { return taken; }
  GLTFMAT_INLINE T transmittance(const T& /*cosine*/) const { return 1 - taken; }
  GLTFMAT_INLINE Mask<T> is_delta() const { return invert(ggx.rough && fresnel > 0); }

  /// mix(material, clearcoat_brdf, clearcoat * clearcoat_fresnel).
  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light,
                                        const Evaluation<T>& material) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light, material);
    Evaluation<T> coated = material.scaled(1 - taken, T(0));
    if (cpu_any(ggx.rough)) {
      const T l_dot_nc = dot(light.l, normal);
      Vec3<T> h = v + light.l;
      Vec3<T> sine = cross(normal, h);
      const T d = only_where(minimum(light.side, l_dot_nc) > 0,
                             ggx.distribution(square(dot(normal, h)), dot(sine, sine)));
      const T clearcoat_brdf = visibility(smith_v, ggx.smith(l_dot_nc)) * d;
      // The caller multiplies f by the cosine to the base's normal. Swap that for the coat's own.
      const T cosines = abs(l_dot_nc) / upper(light.l).z;
      GLTFMAT_SHADER_NAMES(l_dot_nc, h, sine, d, clearcoat_brdf, cosines);
      coated.specular = coated.specular + fresnel * clearcoat_brdf * cosines;
      coated.pdf = reflection_pdf(smith_v, d);
    }
    return coated;
  }

  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    GLTFMAT_SHADER_METHOD(sample, *this, u);
    Frame<T> frame = frame_around(normal);
    LobeSample<T> drawn = ggx.sample_reflection(upper(to_local(frame, v)), u);
    drawn.l = to_world(frame, drawn.l);
    drawn.delta_value = splat(fresnel);
    return drawn;
  }

  GLTFMAT_INLINE Albedos<T> albedo(const Albedos<T>& material) const {
    GLTFMAT_SHADER_METHOD(albedo, *this, material);
    Albedos<T> coated = material * (1 - taken);
    coated.clearcoat = fresnel * mirror_share(ggx.roughness(), smith_v.cosine).amount;
    return coated;
  }
};

}  // namespace gltfmat::detail
