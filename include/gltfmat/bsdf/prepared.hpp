// A prepared BSDF takes the cheapest of three paths that serves all of its lanes: the opaque base,
// inline; the base with transmission and volume; or the whole stack of layers.
#pragma once

#include <new>

#include "calls.hpp"
#include "diffuse.hpp"
#include "stack.hpp"

namespace gltfmat::detail {

template <class T, class Model>
class Prepared {
  template <bool Transmits>
  using Plain =
      Base<T, Model, Ggx<T>, typename Model::template Reflectance<T>, Pigment<T>, Transmits>;

 public:
  using Opaque = Plain<false>;

  GLTFMAT_INLINE static bool is_opaque(const Surface<T>& s) {
    using N = Number<T>;
    return !N::any_set(Stack<T, Model>::used(s) | N::bits(s.transmission) |
                       N::bits(s.bounds_volume));
  }

  // Each branch writes only its own lobe, and path_ last. Where a call follows, the compiler then
  // joins the branches up and keeps the opaque lobe in registers.
  GLTFMAT_INLINE Prepared(const Surface<T>& s, const Context<T>& context) {
    if (GLTFMAT_LIKELY(is_opaque(s))) {
      new (&lobe_.opaque) Opaque(s, context, Boundary<T>());
      path_ = Path::opaque;
    } else if (Number<T>::any_set(Stack<T, Model>::used(s))) {
      Layered::prepare(lobe_.layered, s, Context<T>(context));
      path_ = Path::layered;
    } else {
      Glass::prepare(lobe_.glass, s, Context<T>(context));
      path_ = Path::glass;
    }
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> evaluate(const Vec3<T>& v, const Vec3<T>& l) const {
    if (GLTFMAT_LIKELY(path_ == Path::opaque)) return respond(lobe_.opaque, v, l, T(1)).f;
    return path_ == Path::glass ? lobe_.glass.evaluate(v, l) : lobe_.layered.evaluate(v, l);
  }

  [[nodiscard]] GLTFMAT_INLINE T pdf(const Vec3<T>& v, const Vec3<T>& l) const {
    if (GLTFMAT_LIKELY(path_ == Path::opaque)) return respond(lobe_.opaque, v, l, T(1)).pdf;
    return path_ == Path::glass ? lobe_.glass.pdf(v, l) : lobe_.layered.pdf(v, l);
  }

  [[nodiscard]] GLTFMAT_INLINE Sample<T> sample(const Vec3<T>& v, const Vec3<T>& u) const {
    if (GLTFMAT_LIKELY(path_ == Path::opaque)) return sample_lobe(lobe_.opaque, v, u, T(1));
    return path_ == Path::glass ? lobe_.glass.sample(v, u) : lobe_.layered.sample(v, u);
  }

 private:
  using Glass = OutOfLine<T, Model, Plain<true>>;
  using Layered = OutOfLine<T, Model, Stack<T, Model>>;
  enum class Path { opaque, glass, layered };

  union Lobe {
    Lobe() : none() {}
    bool none;
    Opaque opaque;
    Glass glass;
    Layered layered;
  };

  Path path_;
  Lobe lobe_;
};

}  // namespace gltfmat::detail
