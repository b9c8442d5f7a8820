// The order of the layers: clearcoat, on sheen, on the base. A layer that no lane uses is neither
// built nor run.
//
// A surface that has no layer and is no glass takes OpaqueLobes, which is small enough to inline.
#pragma once

#include "base_sampling.hpp"
#include "horizon.hpp"
#include "layers/clearcoat.hpp"
#include "layers/sheen.hpp"
#include "layers/unlit.hpp"

namespace gltfmat::detail {

/// Whether OpaqueLobes serves every lane.
template <class T>
GLTFMAT_INLINE bool is_opaque(const Surface<T>& s) {
  return !any_set<T>(s.transmission, s.bounds_volume, s.unlit, s.anisotropy, s.clearcoat,
                     s.diffuse_transmission, s.iridescence, s.sheen_color.x, s.sheen_color.y,
                     s.sheen_color.z);
}

template <class T, class Model>
struct OpaqueLobes {
  Base<T, Model, false> base;

  GLTFMAT_INLINE OpaqueLobes(const Surface<T>& s, const Context<T>& context)
      : base(s, context, Boundary<T>(), Vec2<T>(T(1), T(0))) {}
};

template <class T, class Model>
struct OpaqueView {
  BaseView<T, Model, false> base;

  GLTFMAT_INLINE OpaqueView(const OpaqueLobes<T, Model>& lobes, const Vec3<T>& v)
      : base(lobes.base, viewer_at(v, T(1))) {}
};

template <class T, class Model>
GLTFMAT_INLINE BaseOdds<T> lobe_odds(const OpaqueLobes<T, Model>& lobes,
                                     const OpaqueView<T, Model>& view) {
  return base_odds(lobes.base, view.base);
}

template <class T, class Model, class Horizon>
GLTFMAT_INLINE Response<T> respond(const OpaqueLobes<T, Model>& lobes,
                                   const OpaqueView<T, Model>& view, const BaseOdds<T>& odds,
                                   const Horizon& horizon, const Vec3<T>& l) {
  return horizon.gather(BaseNormal(), l, [&](const Vec3<T>& w) GLTFMAT_INLINE_LAMBDA {
    return base_response(lobes.base, view.base, odds, w);
  });
}

template <class T, class Model>
GLTFMAT_INLINE Draw<T> draw(const OpaqueLobes<T, Model>& lobes, const OpaqueView<T, Model>& view,
                            const BaseOdds<T>& odds, const Vec3<T>& u) {
  return draw_base(lobes.base, view.base, odds, sample_circle(u.x), u.y, u.z);
}

template <class T, class Model>
struct Stack {
  Boundary<T> boundary;
  Base<T, Model, true> base;
  Maybe<SheenLayer<T>> sheen;
  Maybe<ClearcoatLayer<T>> coat;
  T lit;

  GLTFMAT_INLINE Stack(const Surface<T>& s, const Context<T>& context,
                       const Vec2<T>& anisotropy_direction)
      : boundary(s, context, Model::max_eta),
        base(s, context, boundary, anisotropy_direction),
        lit(lit_weight(s)) {
    if (any(max_value(s.sheen_color) > 0)) sheen.emplace(s, context);
    if (any(s.clearcoat > 0)) coat.emplace(s, context);
  }
};

template <class T, class Model>
struct StackView {
  BaseView<T, Model, true> base;
  Maybe<SheenView<T>> sheen;
  Maybe<ClearcoatView<T>> coat;

  /// `coat_frame()` gives the clearcoat's frame, in that of the base.
  template <class CoatFrame>
  GLTFMAT_INLINE StackView(const Stack<T, Model>& stack, const Vec3<T>& v, const Mask<T>& inside,
                           const CoatFrame& coat_frame)
      : base(stack.base, stack.boundary.viewer(v, inside)) {
    if (stack.sheen) sheen.emplace(*stack.sheen, base.v);
    if (stack.coat) coat.emplace(*stack.coat, coat_frame(), base.v);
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
  if (stack.sheen) {
    odds.sheen = sheen_chance(*stack.sheen, *view.sheen, beneath);
    beneath = mix(beneath, T(1), sheen_reflectance(*stack.sheen, *view.sheen));
  }
  if (stack.coat) {
    const T& weight = view.coat->weight;
    odds.coat = minimum(ratio(weight, mix(beneath, T(1), weight)), 1);
  }
  return odds;
}

/// All that lies beneath the clearcoat, and so shares the base's normal.
template <class T, class Model>
GLTFMAT_INLINE Response<T> uncoated_response(const Stack<T, Model>& stack,
                                             const StackView<T, Model>& view,
                                             const StackOdds<T>& odds, const Vec3<T>& l) {
  Response<T> r = no_response<T>();
  if (any(stack.base.facets.rough || (stack.base.metallic < 1 && stack.base.transmission < 1)))
    r = base_response(stack.base, view.base, odds.base, l);
  if (stack.sheen) r = sheen_over(r, *stack.sheen, *view.sheen, odds.sheen, l);
  return r;
}

/// mix(material, clearcoat_brdf, clearcoat * clearcoat_fresnel).
template <class T, class Model, class Horizon>
GLTFMAT_INLINE Response<T> respond(const Stack<T, Model>& stack, const StackView<T, Model>& view,
                                   const StackOdds<T>& odds, const Horizon& horizon,
                                   const Vec3<T>& l) {
  Response<T> r = horizon.gather(
      BaseNormal(), l, [&](const Vec3<T>& w) { return uncoated_response(stack, view, odds, w); });
  T weight = stack.lit;
  if (stack.coat) {
    Response<T> coat = horizon.gather(view.coat->frame.normal, l, [&](const Vec3<T>& w) {
      return clearcoat_response(*stack.coat, *view.coat, w);
    });
    const T& share = view.coat->weight;
    r = {{r.f.diffuse * (1 - share), r.f.specular * (1 - share) + coat.f.specular.x * share},
         r.pdf * (1 - odds.coat) + coat.pdf * odds.coat};
  }
  return {{r.f.diffuse * weight, r.f.specular * weight}, r.pdf * weight};
}

template <class T, class Model>
GLTFMAT_INLINE Draw<T> draw(const Stack<T, Model>& stack, const StackView<T, Model>& view,
                            const StackOdds<T>& odds, const Vec3<T>& u) {
  Vec2<T> circle = sample_circle(u.x);
  T choice = u.z;
  const Mask<T> coated = choice < odds.coat;
  if (stack.coat) choice = left_over(choice, odds.coat);
  const Mask<T> fuzzy = invert(coated) && choice < odds.sheen;
  if (stack.sheen) choice = left_over(choice, odds.sheen);

  Draw<T> drawn;
  if (!all(coated || fuzzy))
    drawn = draw_base(stack.base, view.base, odds.base, circle, u.y, choice);
  if (stack.sheen) {
    if (any(drawn.delta))
      drawn.light *= sheen_albedo_scaling(*stack.sheen, *view.sheen, abs(drawn.direction.z));
    drawn.chance *= 1 - odds.sheen;
    if (any(fuzzy)) drawn = select(fuzzy, draw_sheen(circle, u.y), drawn);
  }
  if (stack.coat) {
    drawn.light *= 1 - view.coat->weight;
    drawn.chance *= 1 - odds.coat;
    if (any(coated)) {
      Draw<T> own = draw_clearcoat(*stack.coat, *view.coat, circle, u.y);
      own.chance *= odds.coat;
      drawn = select(coated, own, drawn);
    }
  }
  drawn.chance *= stack.lit;
  return drawn;
}

}  // namespace gltfmat::detail
