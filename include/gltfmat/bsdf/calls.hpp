// The public calls on any lobe. They turn the frame so that the viewer is above the surface, and
// make a whole Sample of what the lobe draws.
#pragma once

#include <new>

#include "boundary.hpp"

namespace gltfmat::detail {

/// Mirrors a direction into the frame in which `v` is above the surface, or back.
template <class T>
GLTFMAT_INLINE Vec3<T> turned(const Vec3<T>& w, const Vec3<T>& v) {
  return {w.x, w.y, Number<T>::flip(w.z, v.z)};
}

template <class T>
GLTFMAT_INLINE View<T> view_from(const Vec3<T>& v, const T& eta) {
  return {{v.x, v.y, maximum(abs(v.z), num<T>(min_cosine))}, eta, Number<T>::flip(T(1), v.z)};
}

template <class T, class Lobe>
GLTFMAT_INLINE Response<T> respond(const Lobe& lobe, const Vec3<T>& v, const Vec3<T>& l,
                                   const T& eta) {
  Response<T> r = lobe.respond(view_from(v, eta), turned(l, v));
  return {unpaired(r.f), r.pdf};
}

template <class T, class Lobe>
GLTFMAT_INLINE Sample<T> sample_lobe(const Lobe& lobe, const Vec3<T>& v, const Vec3<T>& u,
                                     const T& eta) {
  View<T> view = view_from(v, eta);
  constexpr bool settles = Lobe::settles_transmission;
  Sample<T> drawn = lobe.draw(view, u);
  const Vec3<T>& l = drawn.direction;
  Mask<T> found = drawn.pdf > 0 && l.z != 0;
  Vec3<T> light = drawn.weight;
  T pdf = drawn.pdf;
  Mask<T> settled = settles ? drawn.delta || l.z < 0 : drawn.delta;
  if (any(found && invert(settled))) {
    // Settled lanes are folded, so that they do not call for the transmission lobe again.
    Response<T> r = lobe.respond(view, settles ? folded(l) : l);
    light = select(settled, light, r.f * abs(l.z));
    pdf = select(settled, pdf, r.pdf);
  }
  found = found && pdf > num<T>(tiny);

  Vec3<T> none = splat(T(0));
  const Mask<T> crossed = found && l.z < 0;
  return {unpaired(select(found, turned(l, v), none)),
          unpaired(select(found, light * ratio(T(1), pdf), none)),
          select(found, pdf, T(0)),
          select(crossed, eta, T(1)),
          found && drawn.delta,
          found && drawn.diffuse,
          crossed};
}

/// A lobe with the boundary that it lies on, behind calls that stay out of line.
template <class T, class Model, class Lobe>
struct OutOfLine {
  Boundary<T> boundary;
  Lobe lobe;

  OutOfLine(const Surface<T>& s, const Context<T>& context)
      : boundary(s, context, Model::max_eta), lobe(s, context, boundary) {}

  GLTFMAT_OUT_OF_LINE static void prepare(OutOfLine& storage, const Surface<T>& s,
                                          const Context<T>& context) {
    new (&storage) OutOfLine(s, context);
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE Vec3<T> evaluate(const Vec3<T>& v,
                                                                  const Vec3<T>& l) const {
    const T eta = boundary.eta_from(v);
    Vec3<T> f = respond(lobe, v, l, eta).f;
    return boundary.carried(f, select(Number<T>::flip(l.z, v.z) < 0, eta, T(1)));
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE T pdf(const Vec3<T>& v, const Vec3<T>& l) const {
    return respond(lobe, v, l, boundary.eta_from(v)).pdf;
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE Sample<T> sample(const Vec3<T>& v,
                                                                  const Vec3<T>& u) const {
    Sample<T> s = sample_lobe(lobe, v, u, boundary.eta_from(v));
    s.weight = boundary.carried(s.weight, s.eta);
    return s;
  }
};

}  // namespace gltfmat::detail
