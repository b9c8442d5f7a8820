// Appendix B in the physical model: its specular_brdf under the exact Fresnel curve, Kulla and
// Conty's lobe for what that loses, and the coupled diffuse lobe for what the dielectric passes.
#pragma once

#include "../opaque_surface.hpp"
#include "exact_curve.hpp"
#include "lobe_choice.hpp"

namespace gltfmat::detail {

template <class T>
struct PhysicalOpaque {
  Vec3<T> base_color;
  T metallic;
  Vec3<T> dielectric_f0;
  T dielectric_f90;
  ExactCurve<T> curve;
  Ggx<T> ggx;
  Vec3<T> v;
  Smith<T> smith_v;
  ReflectionLoss<T> loss;
  CoupledDiffuse<T> diffuse{};
  KullaConty<T> multiple{};
  T specular_probability = T(0);
  GLTFMAT_MEMBERS(PhysicalOpaque, base_color, metallic, dielectric_f0, dielectric_f90, curve, ggx,
                  v, smith_v, loss, diffuse, multiple, specular_probability);

  GLTFMAT_INLINE PhysicalOpaque(const OpaqueSurface<T>& s, const Context<T>& context,
                                const Vec3<T>& viewer)
      : base_color(s.base_color),
        metallic(s.metallic),
        dielectric_f0(
            gltfmat::dielectric_f0(s.ior, s.specular_color, s.specular, context.outside_ior)),
        dielectric_f90(s.specular),
        curve(curve_eta(s.ior, s.specular_color, context)),
        ggx(alpha_from_roughness(s.roughness, context)),
        v(viewer),
        smith_v(ggx.smith(v.z)),
        loss(ggx.roughness(), curve.eta, dielectric_f0, dielectric_f90, {T(1), T(1)}) {
    Bounce<T> bounce = loss.at(v.z);
    diffuse = CoupledDiffuse<T>({base_color * (1 - metallic), splat(T(0))},
                                splat(loss.passed(bounce)), splat(loss.passed(loss.mean)), loss.f0);
    Vec3<T> color = mix(loss.dielectric_multiple, loss.metal_multiple(base_color), metallic);
    multiple = mirror_compensation({color, splat(T(0))}, bounce, loss, ggx.roughness());

    const T once =
        mix(loss.reflected_once(bounce), metal_albedo(base_color, bounce, ggx.alpha, v), metallic);
    const T weight = specular_weight(once, maximum(dielectric_f90, metallic), v);
    const T total = set_probabilities(diffuse, multiple, weight);
    specular_probability = weight / total;
  }

  /// The factor of specular_brdf in the material.
  GLTFMAT_INLINE Vec3<T> fresnel(const T& v_dot_h) const {
    return mix(curve.fresnel(dielectric_f0, dielectric_f90, v_dot_h),
               fresnel_schlick(base_color, T(1), v_dot_h), metallic);
  }

  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light);
    const Vec3<T>& l = light.l;
    auto [h, v_dot_h] = half_vector(v, l);
    const T d = only_where(l.z >= 0, ggx.distribution(h));
    Evaluation<T> specular{splat(T(0)),
                           fresnel(v_dot_h) * (visibility(smith_v, ggx.smith(l.z)) * d),
                           specular_probability * reflection_pdf(smith_v, d)};
    Bounce<T> bounce = loss.at(abs(l.z));
    Light<T> in_front{l, T(1)};  // nothing comes from behind
    return specular + multiple.evaluate(in_front, bounce.masked) +
           diffuse.evaluate(in_front, splat(loss.passed(bounce)));
  }

  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    GLTFMAT_SHADER_METHOD(sample, *this, u);
    const T start = diffuse.probability.total();
    const Mask<T> is_diffuse = u.choice < start;
    const Mask<T> is_specular = u.choice >= start + multiple.probability.total();
    const Mask<T> is_multiple = invert(is_diffuse || is_specular);
    LobeSample<T> drawn;
    if (any(is_specular)) {
      drawn = ggx.sample_reflection(v, u);
      drawn.probability *= specular_probability;
      if (any(drawn.delta)) drawn.delta_value = fresnel(v.z);
    }
    if (any(is_diffuse)) drawn.take(is_diffuse, diffuse.sample(u), T(1));
    if (any(is_multiple)) drawn.take(is_multiple, multiple.sample(u, start), T(1));
    return drawn;
  }

  GLTFMAT_INLINE Albedos<T> albedo() const {
    GLTFMAT_SHADER_METHOD(albedo, *this);
    Share<T> mirror = mirror_share(ggx.roughness(), v.z);
    Sides<Vec3<T>> once{fresnel(mirror.cosine) * mirror.amount, splat(T(0))};
    return {diffuse.albedo,
            within_unit_albedo(once, diffuse.albedo + multiple.albedo) + multiple.albedo};
  }

  GLTFMAT_INLINE Mask<T> is_delta() const {
    return diffuse.weights().total() == 0 &&
           invert(ggx.rough && (metallic > 0 || curve.reflects(dielectric_f0, dielectric_f90)));
  }
};

}  // namespace gltfmat::detail
