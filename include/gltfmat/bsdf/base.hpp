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

/// Model is SpecModel or PhysicalModel. A General base can be glass, and has the three extensions
/// that replace one of its parts. Without it the base is opaque, and their code is left out.
template <class T, class Model, bool General>
struct Base {
  using Curve = typename Model::template Curve<T>;
  using Broad = typename Model::template Broad<T, General>;

  std::conditional_t<General, AnisotropicGgx<T>, Ggx<T>> facets;
  std::conditional_t<General, Iridescent<T, Curve>, Fresnel<T, Curve>> fresnel;
  Broad broad;  ///< diffuse_brdf, or the lobes that the physical model has in its place.
  T metallic;
  T transmission;
  Mask<T> volume;

  GLTFMAT_INLINE Base(const Surface<T>& s, const Context<T>& context, const Boundary<T>& boundary,
                      const Vec2<T>& anisotropy_direction)
      : facets(s, context, anisotropy_direction),
        fresnel(s, context, boundary),
        broad(s, facets, fresnel,
              General ? (1 - s.metallic) * (1 - s.transmission) : 1 - s.metallic),
        metallic(s.metallic),
        transmission(s.transmission),
        volume(s.bounds_volume) {}
};

template <class T, class Model, bool General>
struct BaseView : Viewer<T> {
  Smith<T> smith;
  typename Base<T, Model, General>::Broad::View broad;

  GLTFMAT_INLINE BaseView(const Base<T, Model, General>& base, const Viewer<T>& viewer)
      : Viewer<T>{copied(viewer.v), viewer.eta},
        smith{viewer.v.z, base.facets.smith(viewer.v).root},
        broad(base.broad.view(viewer, base.fresnel)) {}
};

/// How one microfacet divides the light that meets it.
template <class T>
struct Split {
  Tinted<T> dielectric_fresnel;
  Tinted<T> metal_fresnel;
  T beneath;  ///< 1 - max_value(dielectric_fresnel).
};

template <class T, class Model, bool General>
GLTFMAT_INLINE Split<T> split_at(const Base<T, Model, General>& base, const Viewer<T>& viewer,
                                 const T& v_dot_h) {
  if constexpr (General) {
    Tinted<T> dielectric = at_boundary(base.fresnel, v_dot_h, viewer.eta);
    // Rounding cannot take a plain Fresnel term past 1, but it can a filmed one.
    const T beneath = maximum(one_minus_max_value(dielectric), 0);
    if (!Model::opaque_share_has_inside && any(viewer.eta < 1 && base.transmission < 1)) {
      dielectric =
          as_tinted(mix(dielectric, base.fresnel.dielectric(v_dot_h), 1 - base.transmission));
    }
    return {dielectric, base.fresnel.metal(v_dot_h), beneath};
  } else {
    Tinted<T> dielectric = base.fresnel.dielectric(v_dot_h);
    return {dielectric, base.fresnel.metal(v_dot_h), one_minus_max_value(dielectric)};
  }
}

/// However rough it is, a boundary between matched indices bends no ray.
template <class T, class Model, bool General>
GLTFMAT_INLINE Mask<T> transmits_sharply(const Base<T, Model, General>& base,
                                         const Viewer<T>& viewer) {
  return invert(base.facets.rough) || (base.volume && viewer.eta == 1);
}

/// The microfacet that turns v into l, by reflection or by transmission.
template <class T>
struct Microfacet {
  Quotient<T> d;  ///< D, times HalfVector::density. It is 0 for a delta lobe.
  Split<T> split;
  /// Split::beneath, at the half vector that the diffuse lobe takes: never a refraction's.
  T diffuse_beneath;
};

template <class T, class Model, bool General>
GLTFMAT_INLINE Microfacet<T> microfacet_between(const Base<T, Model, General>& base,
                                                const Viewer<T>& viewer, const Vec3<T>& l) {
  const Mask<T> crossed = l.z < 0;
  HalfVector<T> mirror = reflection_half_vector(viewer.v, folded(l));
  if constexpr (General) {
    const Mask<T> refracts = crossed && base.volume;
    HalfVector<T> half = boundary_half_vector(viewer, l, refracts);
    Quotient<T> d = base.facets.distribution(half);
    const Mask<T> sharp =
        either(crossed, transmits_sharply(base, viewer), invert(base.facets.rough));
    d.above *= select(sharp, T(0), half.density);
    Split<T> split = split_at(base, viewer, half.v_dot_h);
    T beneath = split.beneath;
    if (!Model::compensates && any(max_value(base.broad.pigment.transmitted) > 0 && refracts))
      beneath = split_at(base, viewer, mirror.v_dot_h).beneath;
    return {d, split, beneath};
  } else {
    Quotient<T> d = base.facets.distribution(mirror);
    d.above = select(l.z >= 0 && base.facets.rough, d.above, T(0));
    Split<T> split = split_at(base, viewer, mirror.v_dot_h);
    return {d, split, split.beneath};
  }
}

/// ν for a reflection, and ν_T for a transmission.
template <class T, class Model, bool General>
GLTFMAT_INLINE Quotient<T> base_visibility(const Base<T, Model, General>& base, const Smith<T>& v,
                                           const Vec3<T>& l) {
  Smith<T> at_l = base.facets.smith(l);
  Quotient<T> correlated = visibility(v, at_l);
  if constexpr (General) {
    Quotient<T> separable = separable_visibility(v, at_l);
    const Mask<T> separates = Model::thin_wall_is_separable ? l.z < 0 : l.z < 0 && base.volume;
    correlated.below =
        select(separates, separable.below * num<T>(correlated.constant), correlated.below);
  }
  return correlated;
}

/// The pseudo-code above. `metallic` is folded into each term's weight, so that the work on each
/// colour channel is done once.
template <class T, class Model, bool General>
GLTFMAT_INLINE Parts<T> material_bsdf(const Base<T, Model, General>& base,
                                      const BaseView<T, Model, General>& view, const Vec3<T>& l,
                                      const Microfacet<T>& facet) {
  const auto& [dielectric_fresnel, metal_fresnel, beneath] = facet.split;
  const T microfacet_bsdf = (base_visibility(base, view.smith, l) * facet.d).value();
  const T specular_brdf = General ? select(l.z < 0, T(0), microfacet_bsdf) : microfacet_bsdf;

  Tinted<T> metal_brdf = metal_fresnel * (specular_brdf * base.metallic);
  Tinted<T> dielectric_brdf = dielectric_fresnel * (specular_brdf * (1 - base.metallic));
  Vec3<T> specular = dielectric_brdf + metal_brdf;
  if constexpr (General) {
    const T specular_btdf = select(l.z < 0, microfacet_bsdf, T(0));
    specular += base.fresnel.base_color *
                ((1 - base.metallic) * base.transmission * beneath * specular_btdf);
  }
  return base.broad.add_to(specular, view.broad, l, facet.diffuse_beneath);
}

}  // namespace gltfmat::detail
