// The metallic-roughness BSDF of Appendix B, with transmission and volume:
//
//   material        = mix(dielectric_brdf, metal_brdf, metallic)
//   metal_brdf      = metal_fresnel * specular_brdf
//   dielectric_brdf = dielectric_fresnel * specular_brdf
//                   + (1 - max_value(dielectric_fresnel))
//                     * mix(diffuse_brdf, specular_btdf * baseColor, transmission)
//
// base_sampling.hpp draws directions from it, and base_albedo.hpp integrates it.
#pragma once

#include "diffuse.hpp"
#include "layers/anisotropy.hpp"
#include "layers/diffuse_transmission.hpp"
#include "layers/iridescence.hpp"
#include "microfacet.hpp"
#include "reflectance.hpp"

namespace gltfmat::detail {

/// Model is SpecModel or PhysicalModel.
template <class T, class Model, Scope S>
struct Base {
  using Curve = typename Model::template Curve<T>;
  using Broad = typename Model::template Broad<T, S>;

  std::conditional_t<has_layers<S>, AnisotropicGgx<T>, Ggx<T>> facets;
  std::conditional_t<has_layers<S>, Iridescent<T, Curve>, Fresnel<T, Curve>> fresnel;
  Broad broad;  ///< diffuse_brdf, or the lobes that the physical model has in its place.
  T metallic;
  T transmission;
  Mask<T> volume;

  GLTFMAT_INLINE Base(const Surface<T>& s, const Context<T>& context, const Boundary<T>& boundary,
                      const Vec2<T>& anisotropy_direction)
      : facets(s, context, anisotropy_direction),
        fresnel(s, context, boundary),
        broad(s, facets, fresnel,
              has_glass<S> ? (1 - s.metallic) * (1 - s.transmission) : 1 - s.metallic),
        metallic(s.metallic),
        transmission(s.transmission),
        volume(s.bounds_volume) {}
};

template <class T, class Model, Scope S>
struct BaseView : Viewer<T> {
  Smith<T> smith;
  typename Base<T, Model, S>::Broad::View broad;

  GLTFMAT_INLINE BaseView(const Base<T, Model, S>& base, const Viewer<T>& viewer)
      : Viewer<T>{copied(viewer.v), viewer.eta},
        smith{viewer.v.z, base.facets.smith(viewer.v).root},
        broad(base.broad.view(viewer)) {}
};

/// How one microfacet divides the light that meets it.
template <class T>
struct Split {
  Tinted<T> dielectric_fresnel;
  Tinted<T> metal_fresnel;
  T beneath;        ///< 1 - max_value(dielectric_fresnel), for the spec's diffuse lobe.
  Vec3<T> through;  ///< What glass lets through: the base colour times `beneath`.
};

template <class T>
GLTFMAT_INLINE Split<T> copied(const Split<T>& s) {
  return {copied(s.dielectric_fresnel), copied(s.metal_fresnel), s.beneath, copied(s.through)};
}

/// What passes the dielectric's Fresnel term. `bare()` gives that term without a film.
template <class T, class Model, Scope S, class BareTerm>
GLTFMAT_INLINE Vec3<T> passed_by([[maybe_unused]] const Base<T, Model, S>& base,
                                 const Tinted<T>& dielectric,
                                 [[maybe_unused]] const BareTerm& bare) {
  // Rounding cannot take a plain Fresnel term past 1, but it can a filmed one.
  Vec3<T> passed = splat(maximum(one_minus_max_value(dielectric), 0));
  if constexpr (has_layers<S> && Model::film_passes_color) {
    if (base.fresnel.on_dielectric && any(base.transmission > 0))
      passed = base.fresnel.passed_in_color(dielectric, bare());
  }
  return passed;
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE Split<T> split_at(const Base<T, Model, S>& base, const Viewer<T>& viewer,
                                 const T& v_dot_h) {
  if constexpr (has_glass<S>) {
    Tinted<T> dielectric = at_boundary(base.fresnel, v_dot_h, viewer.eta);
    Vec3<T> passed = passed_by(base, dielectric, [&]() GLTFMAT_INLINE_LAMBDA {
      return at_boundary<T, Fresnel<T, typename Base<T, Model, S>::Curve>>(base.fresnel, v_dot_h,
                                                                           viewer.eta);
    });
    if (!Model::opaque_share_has_inside && any(viewer.eta < 1 && base.transmission < 1)) {
      dielectric =
          as_tinted(mix(dielectric, base.fresnel.dielectric(v_dot_h), 1 - base.transmission));
    }
    return {copied(dielectric), base.fresnel.metal(v_dot_h), passed.x,
            base.fresnel.base_color * passed};
  } else {
    Tinted<T> dielectric = base.fresnel.dielectric(v_dot_h);
    return {copied(dielectric), base.fresnel.metal(v_dot_h), one_minus_max_value(dielectric),
            splat(T(0))};
  }
}

/// However rough it is, a boundary between matched indices bends no ray.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Mask<T> transmits_sharply(const Base<T, Model, S>& base, const Viewer<T>& viewer) {
  return invert(base.facets.rough) || (base.volume && viewer.eta == 1);
}

/// False for a smooth metal or glass, which has nothing but delta lobes.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Mask<T> may_spread(const Base<T, Model, S>& base) {
  return base.facets.rough || maximum(base.metallic, base.transmission) < 1;
}

/// The microfacet that turns v into l, by reflection or by transmission.
template <class T>
struct Microfacet {
  Quotient<T> d;  ///< D, times HalfVector::density. It is 0 for a delta lobe.
  Split<T> split;
  /// Split::beneath, at the half vector that the diffuse lobe takes: never a refraction's.
  T diffuse_beneath;
};

template <class T>
GLTFMAT_INLINE Microfacet<T> copied(const Microfacet<T>& m) {
  return {{m.d.above, m.d.below, 1 / pi}, copied(m.split), m.diffuse_beneath};
}

/// The one at this half vector, which divides light by `split`.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Microfacet<T> microfacet_at(const Base<T, Model, S>& base, const Viewer<T>& viewer,
                                           const Vec3<T>& l, const HalfVector<T>& half,
                                           const Split<T>& split) {
  Quotient<T> d = base.facets.distribution(half);
  T beneath = split.beneath;
  if constexpr (has_glass<S>) {
    const Mask<T> sharp = invert(base.facets.rough) || (l.z < 0 && transmits_sharply(base, viewer));
    d.above *= select(sharp, T(0), half.density);
  } else {
    d.above = only_where(l.z >= 0 && base.facets.rough, d.above);
  }
  if constexpr (has_layers<S> && !Model::compensates) {
    if (rarely(base.broad.pigment.is_translucent && base.volume && l.z < 0))
      beneath = split_at(base, viewer, reflection_half_vector(viewer.v, folded(l)).v_dot_h).beneath;
  }
  return {{d.above, d.below, d.constant}, copied(split), beneath};
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE Microfacet<T> microfacet_between(const Base<T, Model, S>& base,
                                                const Viewer<T>& viewer, const Vec3<T>& l) {
  const Mask<T> refracts = base.volume && l.z < 0;
  HalfVector<T> half = reflection_half_vector(viewer.v, folded(l));
  if (has_glass<S> && any(refracts)) half = boundary_half_vector(viewer, l, refracts);
  return microfacet_at(base, viewer, l, half, split_at(base, viewer, half.v_dot_h));
}

/// Vis * D for a reflection, and Vis_T * D_T for a transmission.
template <class T, class Model, Scope S>
GLTFMAT_INLINE T microfacet_bsdf(const Base<T, Model, S>& base, const Smith<T>& v, const Vec3<T>& l,
                                 const Quotient<T>& d) {
  Smith<T> at_l = base.facets.smith(l);
  Quotient<T> vis = visibility(v, at_l);
  const Mask<T> separates = Model::thin_wall_is_separable ? l.z < 0 : l.z < 0 && base.volume;
  if (has_glass<S> && any(separates)) {
    vis.below =
        select(separates, separable_visibility(v, at_l).below * num<T>(vis.constant), vis.below);
  }
  return (vis * d).value();
}

/// The pseudo-code above. `metallic` is folded into each term's weight, so that the work on each
/// colour channel is done once.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Parts<T> material_bsdf(const Base<T, Model, S>& base,
                                      const BaseView<T, Model, S>& view, const Vec3<T>& l,
                                      const Microfacet<T>& facet) {
  const auto& [dielectric_fresnel, metal_fresnel, beneath, through] = facet.split;
  const T value = microfacet_bsdf(base, view.smith, l, facet.d);
  const Mask<T> crossed = l.z < 0;
  Vec3<T> specular = splat(T(0));
  if (!has_glass<S> || !all(crossed)) {
    const T& specular_brdf = value;
    Tinted<T> metal_brdf = metal_fresnel * (specular_brdf * base.metallic);
    Tinted<T> dielectric_brdf = dielectric_fresnel * (specular_brdf * (1 - base.metallic));
    specular = dielectric_brdf + metal_brdf;
  }
  if (has_glass<S> && any(crossed)) {
    const T& specular_btdf = value;
    const T weight = (1 - base.metallic) * base.transmission;
    specular = select(crossed, through * (weight * specular_btdf), specular);
  }
  return base.broad.add_to(specular, view.broad, l, facet.diffuse_beneath);
}

}  // namespace gltfmat::detail
