// Which C++ functions stay functions in a shader. All others are written out where they are used.
//
// For the recording number, argument-dependent lookup prefers each of these to the template of the
// same name. It records a call, and that template as the function's body. Each must come before
// any that calls it.
#pragma once

#include "lobe_structs.hpp"
#include "lookups.hpp"

namespace gltfmat::detail::recording {

using Vector = Vec3<Real>;

// These are public too, and are defined before their first call.
inline Vector to_local(const Frame<Real>& frame, const Vector& w) {
  return call("to_local", {}, gltfmat::to_local<Real>, frame, w);
}
inline Vector to_world(const Frame<Real>& frame, const Vector& w) {
  return call("to_world", {}, gltfmat::to_world<Real>, frame, w);
}
inline Real ior_from_f0(const Real& f0) {
  return call("ior_from_f0", {}, gltfmat::ior_from_f0<Real>, f0, Real(1));
}
inline Real fresnel_dielectric(const Real& cosine, const Real& eta) {
  return call("fresnel_dielectric", {}, gltfmat::fresnel_dielectric<Real>, cosine, eta);
}
inline Real ior_at(const Real& ior, const Real& dispersion, const Real& wavelength_nm) {
  const auto body = [](const auto&... a) { return gltfmat::ior_at<Real>(a...); };
  return call("ior_at", {}, body, ior, dispersion, wavelength_nm);
}
inline Real refracted_cosine(const Real& cosine, const Real& eta) {
  return call("refracted_cosine", {}, gltfmat::refracted_cosine<Real>, cosine, eta);
}
inline Vector refracted_direction(const Vector& v, const Vector& normal, const Real& eta) {
  return call("refracted_direction", {}, gltfmat::refracted_direction<Real>, v, normal, eta);
}
inline Vector transmittance(const Vector& color, const Real& per_distance, const Real& distance) {
  const auto body = [](const auto&... a) { return gltfmat::transmittance<Real>(a...); };
  return call("transmittance", {}, body, color, per_distance, distance);
}

inline Real decoded_srgb(const Real& encoded) {
  return call("decoded_srgb", {"encoded"}, detail::decoded_srgb<Real>, encoded);
}
inline Real fresnel_w(const Real& cosine) {
  return call("fresnel_w", {"cosine"}, detail::fresnel_w<Real>, cosine);
}
inline Real max_value(const Vector& color) {
  return call("max_value", {"color"}, detail::max_value<Real>, color);
}
inline Vector cross(const Vector& a, const Vector& b) {
  return call("cross", {"a", "b"}, detail::cross<Real>, a, b);
}
inline Vector normalize(const Vector& v) {
  return call("normalize", {"v"}, detail::normalize<Real>, v);
}
inline Frame<Real> frame_around(const Vector& n) {
  return call("frame_around", {"n"}, detail::frame_around<Real>, n);
}
inline Frame<Real> tilted_axes(const Vector& n) {
  return call("tilted_axes", {"n"}, detail::tilted_axes<Real>, n);
}
inline Placement<Real> place_hit(const Vector& mapped_normal, const Frame<Real>& mesh,
                                 const Vector& geometric_normal, const Vector& to_viewer) {
  return call("place_hit", {"mapped_normal", "mesh", "geometric_normal", "to_viewer"},
              detail::place_hit<Real>, mapped_normal, mesh, geometric_normal, to_viewer);
}

inline Vec2<Real> placed_anisotropy(const Surface<Real>& s, const Frame<Real>& mesh,
                                    const Placement<Real>& at) {
  return call("placed_anisotropy", {"surface", "mesh", "at"}, detail::placed_anisotropy<Real>, s,
              mesh, at);
}
inline Frame<Real> placed_coat(const Surface<Real>& s, const Frame<Real>& mesh,
                               const Placement<Real>& at) {
  return call("placed_coat", {"surface", "mesh", "at"}, detail::placed_coat<Real>, s, mesh, at);
}

inline Real quick_cos(const Real& x) {
  return call("quick_cos", {"x"}, detail::quick_cos<Real>, x);
}
inline Vec2<Real> sample_circle(const Real& u) {
  return call("sample_circle", {"u"}, detail::sample_circle<Real>, u);
}
inline Vector sample_visible_ggx(const Vector& v, const Real& alpha_x, const Real& alpha_y,
                                 const Vec2<Real>& circle, const Real& u) {
  return call("sample_visible_ggx", {"v", "alpha_x", "alpha_y", "circle", "u"},
              detail::sample_visible_ggx<Real>, v, alpha_x, alpha_y, circle, u);
}

// The layers.
inline Vector iridescent_fresnel(const Film<Real>& film, const Real& cos_theta1,
                                 const Real& fringes) {
  return call("iridescent_fresnel", {"film", "cos_theta1", "fringes"},
              detail::iridescent_fresnel<Real>, film, cos_theta1, fringes);
}
inline Response<Real> sheen_over(const Response<Real>& base, const SheenLayer<Real>& sheen,
                                 const SheenView<Real>& view, const Real& chance, const Vector& l) {
  const auto body = [](const auto&... a) { return detail::sheen_over<Real>(a...); };
  return call("sheen_over", {"base", "sheen", "view", "chance", "l"}, body, base, sheen, view,
              chance, l);
}
inline Response<Real> clearcoat_response(const ClearcoatLayer<Real>& coat,
                                         const ClearcoatView<Real>& view, const Vector& l) {
  return call("clearcoat_response", {"coat", "view", "l"}, detail::clearcoat_response<Real>, coat,
              view, l);
}
inline Draw<Real> draw_clearcoat(const ClearcoatLayer<Real>& coat, const ClearcoatView<Real>& view,
                                 const Vec2<Real>& circle, const Real& u) {
  return call("draw_clearcoat", {"coat", "view", "circle", "u"}, detail::draw_clearcoat<Real>, coat,
              view, circle, u);
}

// The base. A shader never knows a drawn direction's microfacet: see Maybe::get().
template <class M, Scope S>
Split<Real> split_at(const Base<Real, M, S>& base, const Viewer<Real>& viewer,
                     const Real& v_dot_h) {
  return call("split_at", {"base", "viewer", "v_dot_h"}, detail::split_at<Real, M, S>, base, viewer,
              v_dot_h);
}
template <class M, Scope S>
Microfacet<Real> microfacet_between(const Base<Real, M, S>& base, const Viewer<Real>& viewer,
                                    const Vector& l) {
  return call("microfacet_between", {"base", "viewer", "l"}, detail::microfacet_between<Real, M, S>,
              base, viewer, l);
}
template <class M, Scope S>
Parts<Real> material_bsdf(const Base<Real, M, S>& base, const BaseView<Real, M, S>& view,
                          const Vector& l, const Microfacet<Real>& facet) {
  return call("material_bsdf", {"base", "view", "l", "facet"}, detail::material_bsdf<Real, M, S>,
              base, view, l, facet);
}
template <class M, Scope S>
BaseOdds<Real> base_odds(const Base<Real, M, S>& base, const BaseView<Real, M, S>& view) {
  return call("base_odds", {"base", "view"}, detail::base_odds<Real, M, S>, base, view);
}
template <class M, Scope S>
Real base_pdf(const Base<Real, M, S>& base, const BaseView<Real, M, S>& view,
              const BaseOdds<Real>& odds, const Vector& l, const Microfacet<Real>& facet) {
  return call("base_pdf", {"base", "view", "odds", "l", "facet"}, detail::base_pdf<Real, M, S>,
              base, view, odds, l, facet);
}
template <class M, Scope S>
void draw_base(const Base<Real, M, S>& base, const Viewer<Real>& viewer, const BaseOdds<Real>& odds,
               const Vec2<Real>& circle, const Real& u, const Real& choice, Draw<Real>& draw,
               DrawnFacet<Real>& /*facet*/) {
  const auto body = [](const auto&... a) {
    Draw<Real> drawn;
    DrawnFacet<Real> unused;
    detail::draw_base<Real, M, S>(a..., drawn, unused);
    return drawn;
  };
  draw = call("draw_base", {"base", "viewer", "odds", "circle", "u", "choice"}, body, base, viewer,
              odds, circle, u, choice);
}

template <class M, Scope S>
Vector mean_reflectance(const Base<Real, M, S>& base, const Real& blur, const Real& cosine) {
  return call("mean_reflectance", {"base", "blur", "cosine"}, detail::mean_reflectance<Real, M, S>,
              base, blur, cosine);
}
template <class M, Scope S>
Vector mean_passed(const Base<Real, M, S>& base, const Real& blur, const Real& cosine) {
  return call("mean_passed", {"base", "blur", "cosine"}, detail::mean_passed<Real, M, S>, base,
              blur, cosine);
}
template <class M, Scope S>
Share<Real> entering_share(const Base<Real, M, S>& base, const Viewer<Real>& viewer,
                           const Real& roughness) {
  return call("entering_share", {"base", "viewer", "roughness"}, detail::entering_share<Real, M, S>,
              base, viewer, roughness);
}
inline Sides<Share<Real>> leaving_shares(const Flag& rough, const Real& roughness,
                                         const Viewer<Real>& viewer) {
  return call("leaving_shares", {"rough", "roughness", "viewer"}, detail::leaving_shares<Real>,
              rough, roughness, viewer);
}
template <class M, Scope S>
BaseAlbedo<Real> base_albedo(const Base<Real, M, S>& base, const BaseView<Real, M, S>& view) {
  return call("base_albedo", {"base", "view"}, detail::base_albedo<Real, M, S>, base, view);
}

// The stack.
template <class M>
StackOdds<Real> lobe_odds(const Stack<Real, M>& stack, const StackView<Real, M>& view) {
  const auto body = [](const auto&... a) { return detail::lobe_odds<Real, M>(a...); };
  return call("lobe_odds", {"stack", "view"}, body, stack, view);
}
template <class M>
Response<Real> uncoated_response(const Stack<Real, M>& stack, const StackView<Real, M>& view,
                                 const StackOdds<Real>& odds, const Vector& l,
                                 const Microfacet<Real>* /*facet*/) {
  const auto body = [](const auto&... a) {
    return detail::uncoated_response<Real, M>(a..., nullptr);
  };
  return call("uncoated_response", {"stack", "view", "odds", "l"}, body, stack, view, odds, l);
}
template <class M>
LobeAlbedos<Real> lobes_albedo(const Stack<Real, M>& stack, const StackView<Real, M>& view) {
  const auto body = [](const auto&... a) { return detail::lobes_albedo<Real, M>(a...); };
  return call("lobes_albedo", {"stack", "view"}, body, stack, view);
}

template <class Lobes>
Response<Real> call_respond(const Lobes& all_lobes, const typename Lobes::View& seen,
                            const typename Lobes::Odds& chances,
                            const GeometricHorizon<Real>& horizon, const Light<Real>& light) {
  const auto body = [](const auto& lobes, const auto& view, const auto& odds, const Vector& up,
                       const Vector& l, const Real& side) {
    return detail::respond(lobes, view, odds, GeometricHorizon<Real>{up}, Light<Real>{l, side});
  };
  return call("respond", {"lobes", "view", "odds", "up", "l", "side"}, body, all_lobes, seen,
              chances, horizon.up, light.l, light.side);
}
template <class M>
Response<Real> respond(const Stack<Real, M>& stack, const StackView<Real, M>& view,
                       const StackOdds<Real>& odds, const GeometricHorizon<Real>& horizon,
                       const Light<Real>& light) {
  return call_respond(stack, view, odds, horizon, light);
}
template <class M, Scope S>
Response<Real> respond(const Bare<Real, M, S>& bare, const BareView<Real, M, S>& view,
                       const BaseOdds<Real>& odds, const GeometricHorizon<Real>& horizon,
                       const Light<Real>& light) {
  return call_respond(bare, view, odds, horizon, light);
}

}  // namespace gltfmat::detail::recording
