// An estimate of the light that specular.hpp's lobe returns: the shares of microfacet_albedo.hpp,
// each times the Fresnel terms at its own angle.
#pragma once

#include "microfacet_albedo.hpp"
#include "specular.hpp"

namespace gltfmat::detail {

/// Light that meets the microfacets about one cosine, and how much of it each Fresnel term weighs.
template <class T>
struct AlbedoPart {
  T cosine = T(0);
  T metal = T(0);
  T dielectric = T(0);
  T passed = T(0);
  GLTFMAT_MEMBERS(AlbedoPart, cosine, metal, dielectric, passed);
};

template <class T>
struct AlbedoParts {
  std::array<AlbedoPart<T>, 3> each;
  T roughness;  ///< How far the light spreads about those cosines.
  GLTFMAT_MEMBERS(AlbedoParts, each, roughness);
};

/// Adds part i / 2 at one of two angles. A film's colour turns with the angle, so it is taken on
/// either side of the part's own, with weights that leave Schlick's mean as it is. How far those
/// lie apart is fitted to the albedo that sampling finds.
template <class T, class Lobe>
GLTFMAT_INLINE void add_part(const Uniform<T, int>& i, FresnelTerms<T>& sum, const Lobe& lobe,
                             const AlbedoParts<T>& parts) {
  AlbedoPart<T> part = parts.each[0];
  if (i >= 2) part = parts.each[1];
  if (i >= 4) part = parts.each[2];
  T steep = part.cosine;
  T shallow = part.cosine;
  T shallow_weight = T(0);
  if (any(lobe.fresnel.iridescence > 0)) {
    const T spread = only_where(lobe.fresnel.iridescence > 0, parts.roughness);
    steep = minimum(part.cosine + spread * num<T>(0.3), 1);
    shallow = maximum(part.cosine - spread * num<T>(0.175), 0);
    const T w = fresnel_w(steep);
    shallow_weight = clamped(ratio(fresnel_w(part.cosine) - w, fresnel_w(shallow) - w), 0, 1);
  }
  const Mask<T> is_shallow((i & 1) == 1);
  const T weight = select(is_shallow, shallow_weight, 1 - shallow_weight);
  GLTFMAT_SHADER_NAMES(part, steep, shallow, shallow_weight, is_shallow, weight);
  if (any(Mask<T>(i == 0) || weight * (part.metal + part.dielectric + part.passed) > 0)) {
    FresnelTerms<T> f = lobe.fresnel.terms(select(is_shallow, shallow, steep));
    sum = {sum.metal + f.metal * (weight * part.metal),
           sum.dielectric + f.dielectric * (weight * part.dielectric),
           sum.passed + f.passed * (weight * part.passed)};
  }
}

template <class T, class Lobe>
GLTFMAT_INLINE FresnelTerms<T> weighted_terms(const Lobe& lobe, const AlbedoParts<T>& parts) {
  FresnelTerms<T> sum{splat(T(0)), splat(T(0)), splat(T(0))};
  GLTFMAT_SHADER_LOOP(6, add_part, sum, lobe, parts);
  return sum;
}

template <class T, class Fresnel>
GLTFMAT_OUT_OF_LINE Sides<Vec3<T>> specular_albedo(const SpecularLobe<T, Fresnel>& lobe) {
  GLTFMAT_SHADER_FUNCTION(specular_albedo, lobe);
  const T& cosine = lobe.v.z;
  const Mask<T> transmits = lobe.fresnel.transmission > 0;
  auto like = make<IsotropicMatch<T>, T>(lobe.ggx, lobe.v);
  Share<T> mirror = mirror_share(like.roughness, cosine);
  Share<T> through{T(0), cosine};
  if (any(transmits))
    through = entering_share(like.roughness, cosine, lobe.eta, lobe.volume, lobe.separable);
  if (any(lobe.ggx.is_anisotropic())) {
    mirror.amount = mirror_share(like.masking_roughness, like.masking_cosine).amount;
    if (any(transmits))
      through.amount = entering_share(like.masking_roughness, like.masking_cosine, lobe.eta,
                                      lobe.volume, lobe.separable)
                           .amount;
  }

  // From inside, a dielectric reflects all of the trapped light, and by its Fresnel term the rest.
  const Mask<T> leaving = lobe.eta < 1;
  const T inside = only_where(leaving, lobe.fresnel.share_with_inside());
  Share<T> trapped{T(0), cosine};
  if (any(leaving)) {
    auto [totally, refracted] = leaving_shares(like.roughness, cosine, lobe.eta);
    trapped = {minimum(totally.amount, mirror.amount), totally.cosine};
    through = {select(leaving, refracted.amount, through.amount),
               select(leaving, refracted.cosine, through.cosine)};
  }
  AlbedoParts<T> parts{{{{mirror.cosine, mirror.amount, mirror.amount * (1 - inside), T(0)},
                         {trapped.cosine, T(0), (mirror.amount - trapped.amount) * inside, T(0)},
                         {through.cosine, T(0), T(0), only_where(transmits, through.amount)}}},
                       like.roughness};
  FresnelTerms<T> sum = weighted_terms(lobe, parts);
  sum.dielectric += splat(trapped.amount * inside);
  GLTFMAT_SHADER_NAMES(transmits, like, mirror, through, leaving, inside, trapped);
  return lobe.fresnel.specular_factors(sum);
}

/// The light that goes straight on through a delta lobe.
template <class T, class Fresnel>
GLTFMAT_INLINE Vec3<T> straight_on(const SpecularLobe<T, Fresnel>& lobe) {
  const Mask<T> straight =
      lobe.fresnel.transmission > 0 && lobe.eta == 1 && lobe.transmits_sharply();
  Vec3<T> light = splat(T(0));
  if (any(straight)) light = select(straight, specular_albedo(lobe).transmitted, light);
  return light;
}

}  // namespace gltfmat::detail
