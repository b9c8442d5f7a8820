// The order of the layers: clearcoat, on sheen, on the base. A layer that no lane uses is neither
// built nor run.
#pragma once

#include "bare.hpp"
#include "layers/clearcoat.hpp"
#include "layers/sheen.hpp"
#include "layers/unlit.hpp"

namespace gltfmat::detail {

template <class T, class Model>
struct StackView;
template <class T>
struct StackOdds;

template <class T, class Model>
struct Stack {
  static constexpr Scope scope = Scope::layers;
  using View = StackView<T, Model>;
  using Odds = StackOdds<T>;

  Boundary<T> boundary;
  Base<T, Model, Scope::layers> base;
  Maybe<typename Model::template Sheen<T>> sheen;
  Maybe<ClearcoatLayer<T>> coat;
  T lit;

  GLTFMAT_INLINE Stack(const Surface<T>& s, const Context<T>& context,
                       const Vec2<T>& anisotropy_direction)
      : boundary(make(Identity<Boundary<T>>(), s, context, double{Model::max_eta})),
        base(make(Identity<decltype(base)>(), s, context, boundary, anisotropy_direction)),
        lit(lit_weight(s)) {
    if (any(max_value(s.sheen_color) > 0)) sheen.emplace(s, context, base.broad);
    if (any(s.clearcoat > 0)) coat.emplace(s, context);
  }
};

template <class T, class Model>
struct StackView {
  BaseView<T, Model, Scope::layers> base;
  Maybe<typename Model::template Sheen<T>::View> sheen;
  Maybe<ClearcoatView<T>> coat;

  /// `coat_frame()` gives the clearcoat's frame, in that of the base.
  template <class CoatFrame>
  GLTFMAT_INLINE StackView(const Stack<T, Model>& stack, const Vec3<T>& v, const Mask<T>& inside,
                           const CoatFrame& coat_frame)
      : base(make(Identity<decltype(base)>(), stack.base, stack.boundary.viewer(v, inside))) {
    if (stack.sheen) sheen.emplace(*stack.sheen, base.v);
    if (stack.coat) coat.emplace(*stack.coat, coat_frame(), base.v, Identity<Model>());
  }
};

/// Each layer's chance is that of drawing from it where no layer above it was chosen.
template <class T>
struct StackOdds {
  BaseOdds<T> base{};
  T sheen = T(0);
  T coat = T(0);
};

template <class T, class Model>
GLTFMAT_INLINE StackOdds<T> lobe_odds(const Stack<T, Model>& stack,
                                      const StackView<T, Model>& view) {
  StackOdds<T> odds{base_odds(stack.base, view.base)};
  T beneath = odds.base.total;
  // The physical base's weights add up to more than its albedo, which would starve a faint layer.
  if constexpr (Model::compensates) beneath = minimum(beneath, 1);
  if (stack.sheen) {
    odds.sheen = sheen_chance(*stack.sheen, *view.sheen, beneath);
    if constexpr (Model::compensates) {
      Sides<BroadShape<T>>& shapes = odds.base.shapes;
      shapes.reflected.dip += stack.sheen->dip * square(shapes.reflected.diffuse);
      shapes.transmitted.dip += stack.sheen->dip * square(shapes.transmitted.diffuse);
    }
    beneath = mix(beneath, T(1), sheen_reflectance(*stack.sheen, *view.sheen));
  }
  if (stack.coat) {
    T weight = view.coat->kept;
    // The base's broad lobes find the light of a rough coat as well as it does.
    if (Model::compensates)
      weight *= 1 - stack.coat->facets.alpha * odds.base.broad.reflected * (1 - odds.sheen) *
                        num<T>(0.95);
    odds.coat = minimum(ratio(weight, mix(beneath, T(1), weight)), 1);
  }
  return odds;
}

/// All that lies beneath the clearcoat, and so shares the base's normal.
template <class T, class Model>
GLTFMAT_INLINE Response<T> uncoated_response(const Stack<T, Model>& stack,
                                             const StackView<T, Model>& view,
                                             const StackOdds<T>& odds, const Vec3<T>& l,
                                             const Microfacet<T>* facet) {
  Response<T> r = no_response<T>();
  if (any(may_spread(stack.base))) r = base_response(stack.base, view.base, odds.base, l, facet);
  if (stack.sheen) r = sheen_over(r, *stack.sheen, *view.sheen, odds.sheen, l);
  return r;
}

/// mix(material, clearcoat_brdf, clearcoat * clearcoat_fresnel).
template <class T, class Model, class Horizon>
GLTFMAT_INLINE Response<T> respond(const Stack<T, Model>& stack, const StackView<T, Model>& view,
                                   const StackOdds<T>& odds, const Horizon& horizon,
                                   const Light<T>& light) {
  T share = T(0);
  if (stack.coat) share = view.coat->kept;
  Response<T> r = horizon.gather(
      BaseNormal(), light, stack.lit * (1 - share),
      [&](const Vec3<T>& l, const Microfacet<T>* facet)
          GLTFMAT_INLINE_LAMBDA { return uncoated_response(stack, view, odds, l, facet); });
  r.pdf *= 1 - odds.coat;
  if (stack.coat && any(stack.coat->facets.rough)) {
    Response<T> coat = horizon.gather(
        view.coat->frame.normal, light, stack.lit * view.coat->weight,
        [&](const Vec3<T>& l, const Microfacet<T>* /*facet*/)
            GLTFMAT_INLINE_LAMBDA { return clearcoat_response(*stack.coat, *view.coat, l); });
    r = {{r.f.diffuse, r.f.specular + coat.f.specular.x}, r.pdf + coat.pdf * odds.coat};
  }
  r.pdf *= stack.lit;
  return r;
}

template <class T, class Model>
GLTFMAT_INLINE Draw<T> draw(const Stack<T, Model>& stack, const StackView<T, Model>& view,
                            const StackOdds<T>& odds, const Vec3<T>& u, DrawnFacet<T>& facet) {
  Vec2<T> circle = sample_circle(u.x);
  T choice = u.z;
  const Mask<T> coated = choice < odds.coat;
  if (stack.coat) choice = left_over(choice, odds.coat);
  const Mask<T> fuzzy = invert(coated) && choice < odds.sheen;
  const T sheen_choice = minimum(choice, odds.sheen);
  if (stack.sheen) choice = left_over(choice, odds.sheen);

  Draw<T> drawn;
  if (!all(coated || fuzzy))
    draw_base(stack.base, view.base, odds.base, circle, u.y, choice, drawn, facet);
  if (any(coated || fuzzy)) facet.reset();
  if (stack.sheen) {
    if (any(drawn.delta))
      drawn.light *= sheen_albedo_scaling(*stack.sheen, *view.sheen, abs(drawn.direction.z));
    drawn.chance *= 1 - odds.sheen;
    if (any(fuzzy))
      replace(fuzzy, drawn, draw_sheen(*view.sheen, circle, u.y, ratio(sheen_choice, odds.sheen)));
  }
  if (stack.coat) {
    drawn.light *= 1 - view.coat->kept;
    drawn.chance *= 1 - odds.coat;
    if (any(coated)) {
      Draw<T> own = draw_clearcoat(*stack.coat, *view.coat, circle, u.y);
      own.chance *= odds.coat;
      replace(coated, drawn, own);
    }
  }
  drawn.chance *= stack.lit;
  return drawn;
}

}  // namespace gltfmat::detail
