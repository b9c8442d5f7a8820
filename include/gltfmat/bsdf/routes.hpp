// Takes the cheapest code that serves all lanes of a surface: an opaque base, which is inline; a
// base with glass; or the whole stack of layers. Those two are calls.
#pragma once

#include "stack.hpp"

namespace gltfmat::detail {

enum class Route { opaque, glass, layers, unlit };

template <class Model, class T>
GLTFMAT_INLINE Route route_past_opaque(const Surface<T>& s) {
  return Model::routes_glass && !is_layered(s) ? Route::glass : Route::layers;
}

/// Holds a `Use<T, Lobes>` for the lobes of any one route.
template <template <class, class> class Use, class T, class Model>
union Routes {
  using Opaque = Use<T, Bare<T, Model, Scope::opaque>>;
  using Layers = Use<T, Stack<T, Model>>;
  using Glass =
      std::conditional_t<Model::routes_glass, Use<T, Bare<T, Model, Scope::glass>>, Layers>;

  GLTFMAT_INLINE Routes() : none() {}
  bool none;
  Opaque opaque;
  Glass glass;
  Layers layers;

  /// Passes `call` what it holds for Route::glass or Route::layers.
  template <class Call>
  GLTFMAT_INLINE auto visit(Route route, const Call& call) const {
    if (Model::routes_glass && route == Route::glass) return call(glass);
    return call(layers);
  }
};

}  // namespace gltfmat::detail
