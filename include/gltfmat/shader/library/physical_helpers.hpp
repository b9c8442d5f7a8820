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

// The losses that are integrated.
inline VisibleNormal<Real> visible_normal(const Sight<Real>& sight, const Integer& i,
                                          const Real& spacing) {
  return call("visible_normal", {"sight", "i", "spacing"}, detail::visible_normal<Real>, sight, i,
              spacing);
}
template <class Term, class... Arguments>
auto call_term(const std::string& name, const Names& names, const Arguments&... arguments) {
  return call_loop(
      name, Term::count, names, [](const auto&... a) { return Term::at(a...); }, arguments...);
}
inline Vec2<Real> summed(Identity<Reflected<Real>> /*term*/, const Sight<Real>& sight,
                         const ExactCurve<Real>& curve) {
  return call_term<Reflected<Real>>("reflected_bare", {"i", "sight", "curve"}, sight, curve);
}
inline glm::vec<4, Real> summed(Identity<Reflected<Real>> /*term*/, const Sight<Real>& sight,
                                const Film<Real>& film) {
  return call_term<Reflected<Real>>("reflected_by_film", {"i", "sight", "film"}, sight, film);
}
inline Real summed(Identity<LostByGlass<Real>> /*term*/, const Sight<Real>& sight, const Real& eta,
                   const ExactCurve<Real>& curve, const Vec2<Real>& ends) {
  return call_term<LostByGlass<Real>>("lost_by_bare_glass", {"i", "sight", "eta", "curve", "ends"},
                                      sight, eta, curve, ends);
}
inline Vector summed(Identity<LostByGlass<Real>> /*term*/, const Sight<Real>& sight,
                     const Real& eta, const Film<Real>& film) {
  return call_term<LostByGlass<Real>>("lost_by_filmed_glass", {"i", "sight", "eta", "film"}, sight,
                                      eta, film);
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
  return call_constructor<FilmGlassLoss<Real>>(
      "film_glass_loss", {"angles", "typical", "glass", "reflection", "squeeze"}, a...);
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
