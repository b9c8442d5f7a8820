// KHR_materials_unlit: the surface scatters nothing, and emission() gives its base colour.
#pragma once

#include "../boundary.hpp"

namespace gltfmat::detail {

template <class T, class Beneath>
struct UnlitLayer {
  static constexpr bool settles_transmission = false;

  Beneath beneath;
  T lit;  ///< 1 or 0.

  GLTFMAT_INLINE static Bits<T> used(const Surface<T>& s) {
    return Number<T>::bits(s.unlit) | Beneath::used(s);
  }

  UnlitLayer(const Surface<T>& s, const Context<T>& context, const Boundary<T>& boundary)
      : beneath(s, context, boundary), lit(select(s.unlit, T(0), T(1))) {}

  [[nodiscard]] GLTFMAT_INLINE T albedo(const View<T>& view) const {
    return beneath.albedo(view) * lit;
  }

  [[nodiscard]] GLTFMAT_INLINE Response<T> respond(const View<T>& view, const Vec3<T>& l) const {
    Response<T> base = beneath.respond(view, l);
    return {base.f * lit, base.pdf * lit};
  }

  [[nodiscard]] GLTFMAT_INLINE Sample<T> draw(const View<T>& view, const Vec3<T>& u) const {
    Sample<T> s = beneath.draw(view, u);
    s.pdf *= lit;
    return s;
  }
};

}  // namespace gltfmat::detail
