// A base with no layer on it, behind the same calls as a Stack. Most surfaces need no more.
#pragma once

#include "base_sampling.hpp"
#include "horizon.hpp"

namespace gltfmat::detail {

/// Whether any lane needs a Stack, or has one of these further values set.
template <class T, class... Values>
GLTFMAT_INLINE bool is_layered(const Surface<T>& s, const Values&... or_has) {
  return any_set<T>(s.unlit, s.anisotropy, s.clearcoat, s.diffuse_transmission, s.iridescence,
                    s.sheen_color.x, s.sheen_color.y, s.sheen_color.z, or_has...);
}

/// Whether Scope::opaque serves every lane.
template <class T>
GLTFMAT_INLINE bool is_opaque(const Surface<T>& s) {
  return !is_layered(s, s.transmission, s.bounds_volume);
}

template <class T, class Model, Scope S>
struct BareView;

template <class T, class Model, Scope S>
struct Bare {
  static constexpr Scope scope = S;
  using View = BareView<T, Model, S>;
  using Odds = BaseOdds<T>;

  Boundary<T> boundary;
  Base<T, Model, S> base;

  GLTFMAT_INLINE Bare(const Surface<T>& s, const Context<T>& context,
                      const Vec2<T>& anisotropy_direction)
      : boundary(has_glass<S> ? Boundary<T>(s, context, Model::max_eta) : Boundary<T>()),
        base(s, context, boundary, anisotropy_direction) {}
};

template <class T, class Model, Scope S>
struct BareView {
  BaseView<T, Model, S> base;

  template <class CoatFrame>
  GLTFMAT_INLINE BareView(const Bare<T, Model, S>& bare, const Vec3<T>& v, const Mask<T>& inside,
                          const CoatFrame& /*coat_frame*/)
      : base(bare.base, has_glass<S> ? bare.boundary.viewer(v, inside) : viewer_at(v, T(1))) {}
};

template <class T, class Model, Scope S>
GLTFMAT_INLINE BaseOdds<T> lobe_odds(const Bare<T, Model, S>& bare,
                                     const BareView<T, Model, S>& view) {
  return base_odds(bare.base, view.base);
}

template <class T, class Model, Scope S, class Horizon>
GLTFMAT_INLINE Response<T> respond(const Bare<T, Model, S>& bare, const BareView<T, Model, S>& view,
                                   const BaseOdds<T>& odds, const Horizon& horizon,
                                   const Light<T>& light) {
  if (has_glass<S> && !any(may_spread(bare.base))) return no_response<T>();
  return horizon.gather(BaseNormal(), light, T(1),
                        [&](const Vec3<T>& l, const Microfacet<T>* facet) GLTFMAT_INLINE_LAMBDA {
                          return base_response(bare.base, view.base, odds, l,
                                               has_glass<S> ? facet : nullptr);
                        });
}

template <class T, class Model, Scope S>
GLTFMAT_INLINE Draw<T> draw(const Bare<T, Model, S>& bare, const BareView<T, Model, S>& view,
                            const BaseOdds<T>& odds, const Vec3<T>& u, DrawnFacet<T>& facet) {
  Draw<T> drawn;
  draw_base(bare.base, view.base, odds, sample_circle(u.x), u.y, u.z, drawn, facet);
  return drawn;
}

}  // namespace gltfmat::detail
