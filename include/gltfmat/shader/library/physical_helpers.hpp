// The same as helpers.hpp, for the functions that only the physical model has.
#pragma once

#include "constructors.hpp"
#include "physical_structs.hpp"

namespace gltfmat::detail::recording {

// Anisotropy.
template <class... Arguments>
Squeezed<Real> make(Identity<Squeezed<Real>> /*type*/, const Arguments&... a) {
  return call_constructor<Squeezed<Real>>("squeezed", {"w", "alpha_t", "squeeze"}, a...);
}
inline Bounce<Real> stretched_bounce(const StretchedLoss<Real>& loss, const Vector& w) {
  return call("stretched_bounce", {"loss", "w"}, detail::stretched_bounce<Real>, loss, w);
}
inline Vec2<Real> stretched_glass(const StretchedLoss<Real>& loss, const Vector& w,
                                  const Flag& dense, const Bounce<Real>& bounce) {
  return call("stretched_glass", {"loss", "w", "dense", "bounce"}, detail::stretched_glass<Real>,
              loss, w, dense, bounce);
}

// Glass, and a film.
template <class... Arguments>
GlassLoss<Real> make(Identity<GlassLoss<Real>> /*type*/, const Arguments&... a) {
  return call_constructor<GlassLoss<Real>>(
      "glass_loss", {"relative_ior", "reflection", "outer_scale", "inner_scale"}, a...);
}
inline Vector blurred_film(const Film<Real>& film, const Real& cosine, const Real& spread) {
  return call("blurred_film", {"film", "cosine", "spread"}, detail::blurred_film<Real>, film,
              cosine, spread);
}
template <class... Arguments>
FilmGlassLoss<Real> make(Identity<FilmGlassLoss<Real>> /*type*/, const Arguments&... a) {
  return call_constructor<FilmGlassLoss<Real>>("film_glass_loss", {"angles", "glass", "reflection"},
                                               a...);
}
inline Vector mean_film(const FilmLoss<Real>& loss, const Bounce<Real>& bounce,
                        const Real& cosine) {
  return call("mean_film", {"loss", "bounce", "cosine"}, detail::mean_film<Real>, loss, bounce,
              cosine);
}
inline Vector film_glass_loss(const FilmGlassLoss<Real>& loss, const GlassLoss<Real>& glass,
                              const FilmSide<Real>& w, const Vector& reflectance) {
  return call("film_glass_loss", {"loss", "glass", "w", "reflectance"},
              detail::film_glass_loss<Real>, loss, glass, w, reflectance);
}

// Sheen.
template <class... Arguments>
CappedSheenView<Real> make(Identity<CappedSheenView<Real>> /*type*/, const Arguments&... a) {
  return call_constructor<CappedSheenView<Real>>("sheen_view", {"sheen", "viewer"}, a...);
}
inline Response<Real> sheen_over(const Response<Real>& base, const CappedSheen<Real>& sheen,
                                 const CappedSheenView<Real>& view, const Real& chance,
                                 const Vector& l) {
  const auto body = [](const auto&... a) { return detail::sheen_over<Real>(a...); };
  return call("sheen_over", {"base", "sheen", "view", "chance", "l"}, body, base, sheen, view,
              chance, l);
}

}  // namespace gltfmat::detail::recording
