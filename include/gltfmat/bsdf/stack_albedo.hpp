// What the layers together return to a viewer, found without sampling.
#pragma once

#include "base_albedo.hpp"
#include "stack.hpp"

namespace gltfmat::detail {

/// What each lobe returns, after the layers above it have taken their share.
template <class T>
struct LobeAlbedos {
  BaseAlbedo<T> base;
  Vec3<T> sheen;
  T coat;
};

template <class T, class Model>
GLTFMAT_INLINE LobeAlbedos<T> lobes_albedo(const Stack<T, Model>& stack,
                                           const StackView<T, Model>& view) {
  T uncoated = stack.lit;
  T coat = T(0);
  if (stack.coat) {
    const Ggx<T>& facets = stack.coat->facets;
    coat = stack.lit * view.coat->kept;
    if (!Model::compensates)
      coat *= mirror_share(facets.rough, sqrt(facets.alpha), view.coat->v.z).amount;
    uncoated *= 1 - view.coat->kept;
  }
  T diffuse = uncoated;
  T specular = uncoated;
  Vec3<T> sheen = splat(T(0));
  if (stack.sheen) {
    const T blur = only_where(stack.base.facets.rough, sqrt(stack.base.facets.alpha_t()));
    Vec2<T> scaling = mean_sheen_scaling(*stack.sheen, *view.sheen, blur);
    diffuse *= scaling.x;
    specular *= scaling.y;
    sheen = stack.sheen->color * (view.sheen->entry.x * uncoated);
  }
  BaseAlbedo<T> base = base_albedo(stack.base, view.base);
  return {{{base.diffuse.reflected * diffuse, base.diffuse.transmitted * diffuse},
           {base.specular.reflected * specular, base.specular.transmitted * specular}},
          copied(sheen),
          coat};
}

template <class T, class Model>
GLTFMAT_INLINE Vec3<T> lobes_see_through(const Stack<T, Model>& stack,
                                         const StackView<T, Model>& view) {
  T weight = stack.lit;
  if (stack.sheen) weight *= 1 - sheen_reflectance(*stack.sheen, *view.sheen);
  if (stack.coat) weight *= 1 - view.coat->kept;
  return base_see_through(stack.base, view.base) * weight;
}

/// Whether any light is spread over a solid angle by the base.
template <class T, class Model, Scope S>
GLTFMAT_INLINE Mask<T> base_spreads(const Base<T, Model, S>& base,
                                    const BaseView<T, Model, S>& view) {
  BroadAlbedo<T> broad = base.broad.weights(view.broad);
  const T rim = base.fresnel.specular * base.fresnel.grazing_rise();
  Mask<T> glossy =
      base.metallic > 0 || rim > 0 || max_value(base.fresnel.f0) * base.fresnel.specular > 0;
  if constexpr (has_glass<S>) {
    const Mask<T> traps =
        Model::opaque_share_has_inside ? view.eta < 1 : view.eta < 1 && base.transmission > 0;
    glossy = glossy || traps ||
             (base.transmission * max_value(base.fresnel.base_color) > 0 &&
              invert(transmits_sharply(base, view)));
  }
  if constexpr (has_layers<S>) glossy = glossy || base.fresnel.strength > 0;
  return broad.reflected + broad.transmitted > 0 || (base.facets.rough && glossy);
}

template <class T, class Model>
GLTFMAT_INLINE Mask<T> lobes_spread(const Stack<T, Model>& stack, const StackView<T, Model>& view) {
  Mask<T> spreads = base_spreads(stack.base, view.base);
  if (stack.sheen) spreads = spreads || max_value(stack.sheen->color) > 0;
  if (stack.coat) spreads = spreads || (stack.coat->strength > 0 && stack.coat->facets.rough);
  return spreads && stack.lit > 0;
}

// The same for a base alone.
template <class T, class Model, Scope S>
GLTFMAT_INLINE LobeAlbedos<T> lobes_albedo(const Bare<T, Model, S>& bare,
                                           const BareView<T, Model, S>& view) {
  return {base_albedo(bare.base, view.base), splat(T(0)), T(0)};
}
template <class T, class Model, Scope S>
GLTFMAT_INLINE Vec3<T> lobes_see_through(const Bare<T, Model, S>& bare,
                                         const BareView<T, Model, S>& view) {
  if constexpr (has_glass<S>) return base_see_through(bare.base, view.base);
  return splat(T(0));
}
template <class T, class Model, Scope S>
GLTFMAT_INLINE Mask<T> lobes_spread(const Bare<T, Model, S>& bare,
                                    const BareView<T, Model, S>& view) {
  return base_spreads(bare.base, view.base);
}

}  // namespace gltfmat::detail
