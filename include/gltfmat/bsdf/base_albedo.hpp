// How much light the base returns to a viewer under even light, from tables.
// A smooth surface's specular light needs no table, and is exact.
#pragma once

#include "base.hpp"
#include "tables/albedo.hpp"

namespace gltfmat::detail {

/// An entry of albedo_table.
template <class T>
struct Share {
  T amount;
  T cosine;
};

/// `entry` where the surface is rough, and otherwise what a delta lobe has.
template <class T>
GLTFMAT_INLINE Share<T> share_of(const Mask<T>& rough, const Vec2<T>& entry, const T& amount,
                                 const T& cosine) {
  return {select(rough, entry.x, amount), select(rough, entry.y, cosine)};
}

template <class T>
GLTFMAT_INLINE Share<T> select(const Mask<T>& mask, const Share<T>& a, const Share<T>& b) {
  return {select(mask, a.amount, b.amount), select(mask, a.cosine, b.cosine)};
}

template <class T>
GLTFMAT_INLINE Share<T> mirror_share(const Mask<T>& rough, const T& roughness, const T& cosine) {
  return share_of(rough, FlatGrid::at(albedo_table() + AlbedoGrid::mirror, roughness, cosine), T(1),
                  cosine);
}

/// An entry for the base's microfacets. `look_up` takes a roughness and a cosine.
template <class T, class Model, Scope S, class LookUp>
GLTFMAT_INLINE Share<T> base_share(const Base<T, Model, S>& base, const Vec3<T>& v,
                                   const T& roughness, const LookUp& look_up) {
  Vec2<T> entry = look_up(roughness, v.z);
  if constexpr (has_layers<S>) {
    if (base.facets.stretch) {
      Vec2<T> like = base.facets.masks_like(v);
      entry.x = look_up(sqrt(like.x), like.y).x;
    }
  }
  return share_of(base.facets.rough, entry, T(1), v.z);
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE Share<T> flat_share(const Base<T, Model, S>& base, const Vec3<T>& v,
                                   const T& roughness, int table) {
  return base_share(base, v, roughness, [&](const T& r, const T& cosine) GLTFMAT_INLINE_LAMBDA {
    return FlatGrid::at(albedo_table() + table, r, cosine);
  });
}

/// From the side of the higher IOR: what is transmitted, and what is totally reflected.
template <class T>
GLTFMAT_INLINE Sides<Share<T>> leaving_shares(const Mask<T>& rough, const T& roughness,
                                              const Viewer<T>& viewer) {
  const T eta = clamped(1 / viewer.eta, 1, max_physical_eta);
  Rows<T, AlbedoGrid::Leaving> rows(eta, roughness);
  const T x = inner_coordinate(viewer.v.z, CriticalAngle<T>(eta));
  const T trapped = only_where(total_internal_reflection(viewer.v.z, viewer.eta), T(1));
  const T cosine = refracted_cosine(viewer.v.z, viewer.eta);
  return {share_of(rough, rows.at(albedo_table() + AlbedoGrid::trapped, x), trapped, cosine),
          share_of(rough, rows.at(albedo_table() + AlbedoGrid::leaving, x), 1 - trapped, cosine)};
}

/// What the microfacets transmit into a higher or an equal IOR.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Share<T> entering_share(const Base<T, Model, S>& base, const Viewer<T>& viewer,
                                       const T& roughness) {
  constexpr int thin = Model::thin_wall_is_separable ? AlbedoGrid::thin_wall : AlbedoGrid::mirror;
  Share<T> share = flat_share(base, viewer.v, roughness, thin);
  const Mask<T> thick = base.volume && base.facets.rough;
  if (any(thick)) {
    Share<T> bent = base_share(
        base, viewer.v, roughness, [&](const T& r, const T& cosine) GLTFMAT_INLINE_LAMBDA {
          return Rows<T, AlbedoGrid::Entering>(viewer.eta, r)
              .at(albedo_table() + AlbedoGrid::entering, outer_coordinate(cosine));
        });
    // Between matched indices nothing is lost to masking.
    bent.amount = select(viewer.eta == 1, T(1), bent.amount);
    share = select(thick, bent, share);
  }
  return share;
}

/// The mean of `term` over light whose Share has this cosine. A film's colour turns with the angle,
/// so it is taken at an angle on either side, with the weights that leave Schlick's mean as it is.
template <class T, class Model, Scope S, class Term>
GLTFMAT_INLINE Vec3<T> mean_of([[maybe_unused]] const Base<T, Model, S>& base,
                               [[maybe_unused]] const T& blur, const T& cosine, const Term& term) {
  if constexpr (has_layers<S>) {
    T steep = cosine;
    T shallow = cosine;
    T share = T(0);
    const Mask<T> filmed = base.fresnel.strength > 0 && blur > 0;
    if (any(filmed)) {
      steep = select(filmed, minimum(cosine + blur * num<T>(0.3), 1), cosine);
      shallow = maximum(cosine - blur * num<T>(0.175), 0);
      const T w = fresnel_w(steep);
      share = clamped(ratio(fresnel_w(cosine) - w, fresnel_w(shallow) - w), 0, 1);
    }
    Vec3<T> mean = term(steep);
    if (any(share > 0)) mean = mix(mean, term(shallow), share);
    return mean;
  } else {
    return term(cosine);
  }
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE Vec3<T> mean_reflectance(const Base<T, Model, S>& base, const T& blur,
                                        const T& cosine) {
  return mean_of(base, blur, cosine, [&](const T& c) GLTFMAT_INLINE_LAMBDA {
    return base.fresnel.dielectric(c).rgb();
  });
}

/// The mean of what passes the dielectric's Fresnel term.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Vec3<T> mean_passed(const Base<T, Model, S>& base, const T& blur, const T& cosine) {
  const Fresnel<T, typename Base<T, Model, S>::Curve>& bare = base.fresnel;
  return mean_of(base, blur, cosine, [&](const T& c) GLTFMAT_INLINE_LAMBDA {
    return passed_by(base, base.fresnel.dielectric(c),
                     [&]() GLTFMAT_INLINE_LAMBDA { return bare.dielectric(c); });
  });
}

/// The roughness at which the tables are read; 0 for a delta lobe.
template <class T, class Model, Scope S>
GLTFMAT_INLINE T albedo_roughness(const Base<T, Model, S>& base, const Viewer<T>& viewer) {
  return only_where(base.facets.rough, sqrt(base.facets.albedo_alpha(viewer.v)));
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE Vec3<T> transmitted_albedo(const Base<T, Model, S>& base, const T& roughness,
                                          const Share<T>& share) {
  return base.fresnel.base_color * mean_passed(base, roughness, share.cosine) *
         ((1 - base.metallic) * base.transmission * share.amount);
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE BaseAlbedo<T> base_albedo(const Base<T, Model, S>& base,
                                         const BaseView<T, Model, S>& view) {
  const T roughness = albedo_roughness(base, view);
  Share<T> mirror = flat_share(base, view.v, roughness, AlbedoGrid::mirror);
  Vec3<T> metal =
      mean_of(base, roughness, mirror.cosine,
              [&](const T& c) GLTFMAT_INLINE_LAMBDA { return base.fresnel.metal(c).rgb(); }) *
      mirror.amount;
  Vec3<T> dielectric = mean_reflectance(base, roughness, mirror.cosine) * mirror.amount;

  T beneath = T(1);
  if constexpr (!Model::compensates) {
    Vec2<T> open =
        FlatGrid::at(albedo_table() + AlbedoGrid::diffuse, eta_contrast(1 / view.eta), view.v.z);
    beneath = open.x * mean_passed(base, T(0.5F), open.y).x;
  }
  BaseAlbedo<T> sum = base.broad.albedo(view.broad, beneath);

  if constexpr (has_glass<S>) {
    Share<T> through{T(0), T(0)};
    if (any(base.transmission > 0)) through = entering_share(base, view, roughness);
    const Mask<T> leaving = view.eta < 1;
    if (any(leaving)) {
      Sides<Share<T>> shares = leaving_shares(base.facets.rough, roughness, view);
      const T trapped = minimum(shares.reflected.amount, mirror.amount);
      Vec3<T> inside =
          mean_reflectance(base, roughness, shares.reflected.cosine) * (mirror.amount - trapped) +
          trapped;
      if (!Model::opaque_share_has_inside) inside = mix(dielectric, inside, base.transmission);
      dielectric = select(leaving, inside, dielectric);
      through = select(leaving, shares.transmitted, through);
    }
    if (any(base.transmission > 0))
      sum.specular.transmitted += transmitted_albedo(base, roughness, through);
  }
  // Rounding in the Fresnel terms can take a black channel below 0.
  sum.specular.reflected +=
      per_channel(mix(dielectric, metal, base.metallic),
                  [](const T& c) GLTFMAT_INLINE_LAMBDA { return maximum(c, 0); });
  return sum;
}

/// The light that goes straight on through a delta lobe.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Vec3<T> base_see_through(const Base<T, Model, S>& base, const Viewer<T>& viewer) {
  const Mask<T> straight =
      base.transmission > 0 && viewer.eta == 1 && transmits_sharply(base, viewer);
  Vec3<T> light = splat(T(0));
  if (any(straight)) {
    const T roughness = albedo_roughness(base, viewer);
    Share<T> share = entering_share(base, viewer, roughness);
    light = select(straight, transmitted_albedo(base, roughness, share), light);
  }
  return light;
}

}  // namespace gltfmat::detail
