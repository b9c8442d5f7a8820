// Compensation for a general base: the same two lobes on both sides of the surface, and a third
// for what a rough volume boundary loses.
//
// No table describes anisotropy or a film. Both corrections err towards losing light.
// Iridescence: the filmed share of the dielectric gets no compensation, and its diffuse lobe gets
// only the light that the film is sure to let through.
// Anisotropy: compensation is that of the smoother direction, less up to 30 %, because near
// grazing a rougher surface can lose less to masking than a smoother one.
#pragma once

#include "../layers/anisotropy.hpp"
#include "../layers/diffuse_transmission.hpp"
#include "../layers/iridescence.hpp"
#include "compensation.hpp"
#include "glass_loss.hpp"

namespace gltfmat::detail {

template <class T>
struct LayeredCompensation {
  using Reflectance = Iridescent<T, ExactCurve<T>>;

  TranslucentPigment<T> pigment;
  Vec3<T> base_color;
  // Shares of the material. The first three have no film.
  T opaque;
  T thin;
  T thick;
  T filmed;  ///< Opaque dielectric under a film.

  ReflectionLoss<T> loss;
  Maybe<GlassLoss<T>> boundary;
  Vec3<T> rebound;    ///< What the material, less volume glass, reflects of a mirror's loss.
  T passing;          ///< What the dielectric does not reflect of it.
  T restored = T(1);  ///< How much of the loss to masking is given back.
  T spread = T(0);    ///< How far microfacets blur the film's angle, from 0 to 1.
  T peak = T(0);      ///< The film's highest reflectance away from grazing.

  /// `share` is the part of the material that is neither metal nor transmits.
  GLTFMAT_INLINE LayeredCompensation(const Surface<T>& s, const AnisotropicGgx<T>& facets,
                                     const Reflectance& fresnel, const T& share)
      : pigment(s),
        base_color(copied(s.base_color)),
        opaque(share * (1 - s.iridescence)),
        thin(select(s.bounds_volume, T(0), glass_share(s))),
        thick(only_where(s.bounds_volume, glass_share(s))),
        filmed(share * s.iridescence),
        loss(facets, fresnel),
        rebound(loss.mixed_rebound(s, opaque + thin)),
        passing(maximum(1 - max_value(loss.rebound), 0)) {
    if (any(thick > 0 && facets.rough)) boundary.emplace(fresnel.eta, loss);
    if (facets.stretch) restored = 1 - minimum(facets.alpha_t() / facets.alpha - 1, num<T>(0.3));
    if (any(filmed > 0 && facets.rough)) {
      spread = only_where(facets.rough, minimum(facets.alpha_t() * 10, 1));
      for (const double cosine : {1.0, 0.85, 0.7, 0.5})
        peak = maximum(peak, max_value(film_reflectance(*fresnel.on_dielectric, num<T>(cosine))));
    }
  }

  GLTFMAT_INLINE static T glass_share(const Surface<T>& s) {
    return (1 - s.metallic) * s.transmission * (1 - s.iridescence);
  }

  struct View {
    Left<T> albedo;
    Left<T> density;
    T through_film = T(0);
    Sides<T> glass_albedo{T(0), T(0)};
    Sides<T> glass_density{T(0), T(0)};
    T eta = T(1);
  };

  [[nodiscard]] GLTFMAT_INLINE View view(const Viewer<T>& viewer,
                                         const Reflectance& fresnel) const {
    Left<T> left = loss.at(viewer.v.z);
    Left<T> given{left.masked * restored, left.beneath * opaque};
    View seen{{given.masked, given.beneath}, loss.density(given)};
    seen.eta = viewer.eta;
    if (any(filmed > 0)) {
      const T sharp = max_value(film_reflectance(*fresnel.on_dielectric, viewer.v.z));
      seen.through_film = filmed * (1 - mix(sharp, maximum(sharp, peak), spread));
    }
    if (boundary) {
      const Mask<T> dense = viewer.eta < 1;
      const T lost = thick * restored * boundary->at(viewer.v.z, dense, left.masked);
      const T crossing = boundary->crossing(dense, passing);
      seen.glass_albedo = {lost * (1 - crossing), lost * crossing};
      const T near_mean = select(dense, boundary->inner_mean, boundary->outer_mean);
      const T far_mean = select(dense, boundary->outer_mean, boundary->inner_mean);
      seen.glass_density = {lambert(seen.glass_albedo.reflected) / near_mean,
                            lambert(seen.glass_albedo.transmitted) / far_mean};
    }
    return seen;
  }

  /// The colour in which volume glass reflects its loss.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> glass_rebound() const {
    return loss.rebound + base_color * passing;
  }

  [[nodiscard]] GLTFMAT_INLINE Parts<T> add_to(const Vec3<T>& specular, const View& view,
                                               const Vec3<T>& l, const T& /*beneath*/) const {
    const Mask<T> crossed = l.z < 0;
    Left<T> left = loss.at(abs(l.z));
    Vec3<T> scattered = select(crossed, base_color * (thin * passing), rebound) *
                        (view.density.masked * left.masked);
    if (boundary) {
      const Mask<T> dense = either(crossed, view.eta > 1, view.eta < 1);
      scattered += select(crossed, base_color * view.glass_density.transmitted,
                          glass_rebound() * view.glass_density.reflected) *
                   boundary->at(abs(l.z), dense, left.masked);
    }
    const T diffuse = view.density.beneath * left.beneath + lambert(view.through_film);
    return {pigment.towards(l, diffuse), specular + scattered};
  }

  [[nodiscard]] GLTFMAT_INLINE BroadAlbedo<T> weights(const View& view) const {
    const T reflected = max_value(rebound) * view.albedo.masked +
                        max_value(glass_rebound()) * view.glass_albedo.reflected;
    const T transmitted = max_value(base_color) *
                          (thin * passing * view.albedo.masked + view.glass_albedo.transmitted);
    Sides<T> diffuse = pigment.largest(view.albedo.beneath + view.through_film);
    return {reflected + diffuse.reflected, transmitted + diffuse.transmitted,
            loss.grazing(reflected + transmitted)};
  }

  [[nodiscard]] GLTFMAT_INLINE BaseAlbedo<T> albedo(const View& view, const T& /*beneath*/) const {
    return {pigment.colors(view.albedo.beneath + view.through_film),
            {rebound * view.albedo.masked + glass_rebound() * view.glass_albedo.reflected,
             base_color * (thin * passing * view.albedo.masked + view.glass_albedo.transmitted)}};
  }
};

}  // namespace gltfmat::detail
