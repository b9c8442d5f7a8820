// A surface takes the cheapest route that serves all of its lanes. The opaque one is inlined into
// the caller, and the layered one is compiled once and called.
#pragma once

#include "boundary.hpp"
#include "stack.hpp"

namespace gltfmat::detail {

enum class Route { opaque, layered, unlit };

/// Lets the public calls into a ShadingPoint or a Bsdf.
struct PointAccess {
  template <class Point>
  GLTFMAT_INLINE static const auto& hit(const Point& point) {
    return point.hit_;
  }
};

/// The entry to a model's lobes. It also takes the unlit lanes of a pack out.
template <class T, class Model>
struct LayeredRoute {
  Stack<T, Model> lobes;
  T lit;  ///< 1 or 0.
  GLTFMAT_MEMBERS(LayeredRoute, lobes, lit);

  GLTFMAT_OUT_OF_LINE LayeredRoute(const Surface<T>& s, const Context<T>& context,
                                   const Viewer<T>& viewer)
      : lobes(s, context, viewer), lit(select(s.unlit, T(0), T(1))) {}

  GLTFMAT_OUT_OF_LINE Evaluation<T> evaluate(const Light<T>& light) const {
    return lobes.evaluate(light).scaled(lit, lit);
  }
  GLTFMAT_OUT_OF_LINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    LobeSample<T> drawn = lobes.sample(u);
    drawn.probability *= lit;
    return drawn;
  }
  GLTFMAT_OUT_OF_LINE Albedos<T> albedo() const { return lobes.albedo() * lit; }
  GLTFMAT_INLINE Mask<T> is_delta() const { return lobes.is_delta() || lit == 0; }
};

}  // namespace gltfmat::detail
