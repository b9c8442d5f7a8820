// A prepared BSDF: the lobes without a viewer. Each call turns the frame so that its own viewer
// is above the surface, and works out only as much of the View as it needs.
#pragma once

#include "calls.hpp"
#include "stack.hpp"

namespace gltfmat::detail {

template <class Lobes, class View, class T>
GLTFMAT_INLINE Vec3<T> local_value(const Lobes& lobes, const View& view, const Vec3<T>& v,
                                   const Vec3<T>& l) {
  Parts<T> f = respond(lobes, view, {}, ShadingHorizon<T>(), turned(l, v)).f;
  return unpaired(f.specular + f.diffuse);
}

template <class Lobes, class View, class T>
GLTFMAT_INLINE T local_pdf(const Lobes& lobes, const View& view, const Vec3<T>& v,
                           const Vec3<T>& l) {
  return respond(lobes, view, lobe_odds(lobes, view), ShadingHorizon<T>(), turned(l, v)).pdf;
}

template <class Lobes, class View, class T>
GLTFMAT_INLINE Sample<T> local_sample(const Lobes& lobes, const View& view, const Vec3<T>& v,
                                      const Vec3<T>& u) {
  auto odds = lobe_odds(lobes, view);
  ShadingHorizon<T> horizon;
  Weighed<T> s =
      weigh(draw(lobes, view, odds, u), horizon, [&](const Vec3<T>& l) GLTFMAT_INLINE_LAMBDA {
        return respond(lobes, view, odds, horizon, l);
      });
  return {unpaired(turned(s.direction, v)),
          unpaired(s.weight.specular + s.weight.diffuse),
          s.pdf,
          select(s.crossed, view.base.eta, T(1)),
          s.delta,
          s.broad,
          s.crossed};
}

/// Any surface, behind calls that stay out of line.
template <class T, class Model>
struct PreparedStack {
  Stack<T, Model> stack;
  Maybe<Frame<T>> coat_front;

  GLTFMAT_INLINE PreparedStack(const Surface<T>& s, const Context<T>& context)
      : stack(s, context, s.anisotropy_direction) {
    if (stack.coat) coat_front.emplace(shading_frame(s.clearcoat_normal));
  }

  GLTFMAT_OUT_OF_LINE static void prepare(PreparedStack& storage, const Surface<T>& s,
                                          const Context<T>& context) {
    new (&storage) PreparedStack(s, context);
  }

  [[nodiscard]] GLTFMAT_INLINE StackView<T, Model> view(const Vec3<T>& v) const {
    const T side = Number<T>::flip(T(1), v.z);
    return {stack, folded(v), side < 0, [&] {
              // A back face has its normals reversed, where the view has only mirrored z.
              Vec3<T> turn(side, side, T(1));
              return Frame<T>{coat_front->tangent * turn, coat_front->bitangent * turn,
                              coat_front->normal * turn};
            }};
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE Vec3<T> evaluate(const Vec3<T>& v,
                                                                  const Vec3<T>& l) const {
    StackView<T, Model> seen = view(v);
    const T crossed_eta = select(Number<T>::flip(l.z, v.z) < 0, seen.base.eta, T(1));
    return stack.boundary.carried(local_value(stack, seen, v, l), crossed_eta);
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE T pdf(const Vec3<T>& v, const Vec3<T>& l) const {
    return local_pdf(stack, view(v), v, l);
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE Sample<T> sample(const Vec3<T>& v,
                                                                  const Vec3<T>& u) const {
    Sample<T> s = local_sample(stack, view(v), v, u);
    s.weight = stack.boundary.carried(s.weight, s.eta);
    return s;
  }
};

template <class T, class Model>
class Prepared {
 public:
  // Each branch writes only its own lobes, and opaque_ last. Where a call follows, the compiler
  // then joins the branches up and keeps the opaque lobes in registers.
  GLTFMAT_INLINE Prepared(const Surface<T>& s, const Context<T>& context) {
    if (GLTFMAT_LIKELY(is_opaque(s))) {
      new (&lobes_.opaque) OpaqueLobes<T, Model>(s, context);
      opaque_ = true;
    } else {
      PreparedStack<T, Model>::prepare(lobes_.any, s, Context<T>(context));
      opaque_ = false;
    }
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> evaluate(const Vec3<T>& v, const Vec3<T>& l) const {
    if (!GLTFMAT_LIKELY(opaque_)) return lobes_.any.evaluate(v, l);
    OpaqueView<T, Model> view(lobes_.opaque, folded(v));
    return local_value(lobes_.opaque, view, v, l);
  }

  [[nodiscard]] GLTFMAT_INLINE T pdf(const Vec3<T>& v, const Vec3<T>& l) const {
    if (!GLTFMAT_LIKELY(opaque_)) return lobes_.any.pdf(v, l);
    OpaqueView<T, Model> view(lobes_.opaque, folded(v));
    return local_pdf(lobes_.opaque, view, v, l);
  }

  [[nodiscard]] GLTFMAT_INLINE Sample<T> sample(const Vec3<T>& v, const Vec3<T>& u) const {
    if (!GLTFMAT_LIKELY(opaque_)) return lobes_.any.sample(v, u);
    OpaqueView<T, Model> view(lobes_.opaque, folded(v));
    return local_sample(lobes_.opaque, view, v, u);
  }

 private:
  union Lobes {
    GLTFMAT_INLINE Lobes() : none() {}
    bool none;
    OpaqueLobes<T, Model> opaque;
    PreparedStack<T, Model> any;
  };

  bool opaque_;
  Lobes lobes_;
};

}  // namespace gltfmat::detail
