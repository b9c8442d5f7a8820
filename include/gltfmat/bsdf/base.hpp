// The base of a material in the specs' model: the specular lobe and, beneath its Fresnel term, the
// diffuse one. It is appendix_b.hpp with the extensions that change one of those two.
#pragma once

#include "diffuse.hpp"
#include "specular_albedo.hpp"

namespace gltfmat::detail {

template <class T>
struct Base {
  SpecularLobe<T, SchlickFresnel<T>> specular;
  Diffuse<T> diffuse;
  GLTFMAT_MEMBERS(Base, specular, diffuse);

  GLTFMAT_INLINE Base(const Surface<T>& s, const Context<T>& context, const Viewer<T>& viewer)
      : specular(make<decltype(specular), T>(s, context, viewer, /*separable*/ Mask<T>(true))),
        diffuse(s) {
    // Each lobe is drawn about as often as it returns light.
    Sides<T> scattered = diffuse_weights();
    if (any(scattered.total() > 0)) {
      const T total = weight();
      GLTFMAT_SHADER_NAMES(scattered, total);
      diffuse.probability = {ratio(scattered.reflected, total),
                             ratio(scattered.transmitted, total)};
    }
  }

  /// The most that the diffuse lobe returns on each side.
  GLTFMAT_INLINE Sides<T> diffuse_weights() const {
    const SchlickFresnel<T>& fresnel = specular.fresnel;
    return max_value(diffuse.color) *
           mix(base_weight(fresnel.dielectric_f0), T(1), fresnel.iridescence);
  }

  /// Roughly the albedo of both lobes.
  GLTFMAT_INLINE T weight() const {
    const T v_dot_h = typical_v_dot_h(specular.ggx.alpha_b, specular.v);
    return diffuse_weights().total() +
           max_value(specular.split({unit_z<T>(), v_dot_h}).specular).total();
  }

  GLTFMAT_INLINE T specular_probability() const {
    return maximum(1 - diffuse.probability.total(), 0);
  }

  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light);
    const Vec3<T>& l = light.l;
    // A smooth metal or glass has nothing but delta lobes.
    const Mask<T> spreads = specular.ggx.rough || max_value(diffuse.color.total()) > 0;
    Evaluation<T> sum;
    if (cpu_any(light.side * l.z >= 0 && spreads)) {
      auto [own, passed] = specular.evaluate(light);
      // The diffuse BTDF takes a thin wall's half vector, even at the boundary of a volume.
      if (rarely(specular.volume && l.z < 0 && max_value(diffuse.color.transmitted) > 0))
        passed = specular.split(half_vector(specular.v, upper(l))).passed;
      sum = own.scaled(T(1), specular_probability()) + diffuse.evaluate(light, passed);
    }
    return sum;
  }

  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    GLTFMAT_SHADER_METHOD(sample, *this, u);
    const T start = diffuse.probability.total();
    const Mask<T> scatters = u.choice < start;
    LobeSample<T> drawn;
    if (!all(scatters)) {
      drawn = specular.sample(u.within(start, specular_probability()));
      drawn.probability *= specular_probability();
    }
    if (any(scatters)) drawn.take(scatters, diffuse.sample(u), T(1));
    return drawn;
  }

  GLTFMAT_INLINE Albedos<T> albedo() const {
    GLTFMAT_SHADER_METHOD(albedo, *this);
    Share<T> share = diffuse_share(specular.eta, specular.v);
    // Lambert's half vectors spread about as those of a lobe of this roughness do.
    AlbedoParts<T> parts{{{{share.cosine, T(0), T(0), share.amount}}}, T(0.5F)};
    const T passed = weighted_terms(specular, parts).passed.x;
    return {diffuse.albedo(passed), specular_albedo(specular), specular.ggx.roughness()};
  }

  GLTFMAT_INLINE Vec3<T> see_through(const T& /*cosine*/) const { return straight_on(specular); }
  GLTFMAT_INLINE Mask<T> is_delta() const {
    return diffuse_weights().total() == 0 && specular.is_delta();
  }
};

}  // namespace gltfmat::detail
