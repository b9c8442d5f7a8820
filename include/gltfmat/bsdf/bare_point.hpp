// All that a Bsdf holds: a surface without a viewer. Each call makes the lobes for its own viewer,
// in the frame in which that viewer is above the surface. No light crosses that frame's horizon.
#pragma once

#include "layers/anisotropy.hpp"
#include "opaque_surface.hpp"
#include "routes.hpp"

namespace gltfmat::detail {

/// A whole sample, in the frame of the lobes.
template <class T, class Lobes>
GLTFMAT_INLINE Sample<T> sample_lobes(const Lobes& lobes, const Vec3<T>& u) {
  LobeSample<T> drawn = lobes.sample(random_numbers(u));
  drawn.probability =
      only_where(select(drawn.transmitted, -drawn.l.z, drawn.l.z) > 0, drawn.probability);
  Evaluation<T> all_lobes;
  if (any(drawn.probability > 0 && invert(drawn.delta)))
    all_lobes = lobes.evaluate({drawn.l, drawn.l.z}).scaled(abs(drawn.l.z), T(1));
  Evaluation<T> weight = sample_weight(drawn, all_lobes);
  const Mask<T> found = weight.pdf > 0;
  return {select(found, drawn.l, splat(T(0))),
          weight.f(),
          weight.pdf,
          T(1),
          found && drawn.delta,
          found && drawn.diffuse,
          found && drawn.transmitted};
}

/// A bare point on the layered route, seen by one viewer.
template <class T, class Model, class Lobes = LayeredRoute<T, Model>>
class LayeredBarePoint {
 public:
  GLTFMAT_INLINE LayeredBarePoint(const Surface<T>& s, const Context<T>& context, const Vec3<T>& v)
      : v_(v),
        tangent_(select(s.anisotropy > 0, s.anisotropy_direction, Vec2<T>(T(1), T(0)))),
        eta_(relative_ior(s, context, Number<T>::flip(T(1), v.z) < 0, Model::max_eta)),
        transport_(context.transport),
        lobes_(s, context, {upper(local(v)), eta_, clearcoat_normal(s)}) {}

  GLTFMAT_INLINE Evaluation<T> evaluate(const Vec3<T>& to_light) const {
    Vec3<T> l = local(to_light);
    const T scale = transport_scale<T>(transport_, l.z < 0, eta_);
    return lobes_.evaluate({l, l.z}).scaled(scale, T(1));
  }

  GLTFMAT_INLINE Sample<T> sample(const Vec3<T>& u) const {
    Sample<T> next = sample_lobes(lobes_, u);
    next.direction = mirrored_like(along({tangent_.x, -tangent_.y}, next.direction), v_);
    next.eta = select(next.crossed, eta_, T(1));
    next.weight *= transport_scale<T>(transport_, next.crossed, eta_);
    return next;
  }

 private:
  GLTFMAT_INLINE Vec3<T> local(const Vec3<T>& w) const {
    return along(tangent_, mirrored_like(w, v_));
  }

  /// A back face has its normals reversed.
  GLTFMAT_INLINE Vec3<T> clearcoat_normal(const Surface<T>& s) const {
    Vec3<T> normal = unit_z<T>();
    if (any(s.clearcoat > 0))
      normal = local(normalize(s.clearcoat_normal) * Number<T>::flip(T(1), v_.z));
    return normal;
  }

  Vec3<T> v_;
  Vec2<T> tangent_;
  T eta_;
  Transport transport_;
  Lobes lobes_;
};

template <class T, class Model>
class BarePoint {
 public:
  // Each branch writes only its own surface, and the layered route is called with a copy. An opaque
  // surface then stays in registers, which nearly doubles the speed of a pack.
  GLTFMAT_INLINE BarePoint(const Surface<T>& s, const Context<T>& context)
      : context_(context), is_opaque_(is_opaque(s)) {
    if (GLTFMAT_LIKELY(is_opaque_)) {
      new (&opaque_) OpaqueSurface<T>(s);
    } else {
      new (&surface_) Surface<T>(copied(s));
    }
  }

  GLTFMAT_INLINE Vec3<T> f(const Vec3<T>& v, const Vec3<T>& l) const {
    if (!GLTFMAT_LIKELY(is_opaque_)) return layered_f(copied(surface_), context_, v, l);
    return evaluate_opaque(opaque_, context_, v, l).f();
  }

  GLTFMAT_INLINE T pdf(const Vec3<T>& v, const Vec3<T>& l) const {
    if (!GLTFMAT_LIKELY(is_opaque_)) return layered_pdf(copied(surface_), context_, v, l);
    return evaluate_opaque(opaque_, context_, v, l).pdf;
  }

  GLTFMAT_INLINE Sample<T> sample(const Vec3<T>& v, const Vec3<T>& u) const {
    if (!GLTFMAT_LIKELY(is_opaque_)) return layered_sample(copied(surface_), context_, v, u);
    Sample<T> next = sample_lobes(Opaque(opaque_, context_, upper(v)), u);
    next.direction = mirrored_like(next.direction, v);
    return next;
  }

  GLTFMAT_INLINE static Evaluation<T> evaluate_opaque(const OpaqueSurface<T>& s,
                                                      const Context<T>& context, const Vec3<T>& v,
                                                      const Vec3<T>& l) {
    Vec3<T> local = mirrored_like(l, v);
    return Opaque(s, context, upper(v)).evaluate({local, local.z});
  }

 private:
  using Opaque = typename Model::template Opaque<T>;

  /// It has its own copy of the lobes' code, from which all that serves sampling then drops out.
  GLTFMAT_OUT_OF_LINE static Vec3<T> layered_f(const Surface<T>& s, Context<T> context,
                                               const Vec3<T>& v, const Vec3<T>& l) {
    LayeredBarePoint<T, Model, Stack<T, Model>> point(s, context, v);
    return point.evaluate(l).f() * select(s.unlit, T(0), T(1));
  }
  GLTFMAT_OUT_OF_LINE static T layered_pdf(const Surface<T>& s, Context<T> context,
                                           const Vec3<T>& v, const Vec3<T>& l) {
    return LayeredBarePoint<T, Model>(s, context, v).evaluate(l).pdf;
  }
  GLTFMAT_OUT_OF_LINE static Sample<T> layered_sample(const Surface<T>& s, Context<T> context,
                                                      const Vec3<T>& v, const Vec3<T>& u) {
    return LayeredBarePoint<T, Model>(s, context, v).sample(u);
  }

  Context<T> context_;
  bool is_opaque_;
  union {
    OpaqueSurface<T> opaque_;  // NOLINT(readability-identifier-naming)
    Surface<T> surface_;       // NOLINT(readability-identifier-naming)
  };
};

}  // namespace gltfmat::detail
