// The lobes of a hit: placed on its normals, and seen by its viewer.
#pragma once

#include "../geometry/facing.hpp"
#include "calls.hpp"
#include "stack_albedo.hpp"

namespace gltfmat::detail {

/// The frame that the base is shaded in, and the viewer and the geometry in that frame.
template <class T>
struct Placement {
  Frame<T> frame;  ///< In world space. Its normal faces the viewer.
  Vec3<T> v;
  GeometricHorizon<T> horizon;
  Mask<T> inside;  ///< The viewer is behind the geometric normal.
  T turn;          ///< -1 where the mesh's normals are reversed for this viewer, and otherwise 1.
};

template <class T>
GLTFMAT_INLINE Placement<T> place_hit(const Vec3<T>& mapped_normal, const Frame<T>& mesh,
                                      const Vec3<T>& geometric_normal, const Vec3<T>& to_viewer) {
  const T cosine = dot(geometric_normal, to_viewer);
  Vec3<T> up = geometric_normal * Number<T>::flip(T(1), cosine);
  const T turn = Number<T>::flip(T(1), dot(mesh.normal, up));
  Vec3<T> normal = to_world(mesh, mapped_normal) * turn;
  const Mask<T> missing =
      minimum(dot(mesh.normal, mesh.normal), dot(normal, normal)) < num<T>(1e-12);
  if (any(missing)) normal = select(missing, up, normal);
  Frame<T> frame = frame_around(facing_normal(normal, to_viewer, abs(cosine)));
  return {{copied(frame.tangent), copied(frame.bitangent), copied(frame.normal)},
          to_local(frame, to_viewer),
          {to_local(frame, up)},
          Number<T>::flip(T(1), cosine) < 0,
          turn};
}

/// From the frame that Surface::normal gives, in which the layers' directions are stated, to the
/// frame of the base.
template <class T>
GLTFMAT_INLINE Vec3<T> from_surface_frame(const Vec3<T>& w, const Surface<T>& s,
                                          const Frame<T>& mesh, const Placement<T>& at) {
  return to_local(at.frame, to_world(mesh, to_world(tilted_axes(s.normal), w))) * at.turn;
}

template <class T>
GLTFMAT_INLINE Vec2<T> placed_anisotropy(const Surface<T>& s, const Frame<T>& mesh,
                                         const Placement<T>& at) {
  Vec2<T> direction(T(1), T(0));
  if (any(s.anisotropy > 0)) {
    const Vec2<T>& stated = s.anisotropy_direction;
    Vec3<T> w = from_surface_frame({stated.x, stated.y, T(0)}, s, mesh, at);
    const T length2 = square(w.x) + square(w.y);
    const Mask<T> usable = length2 > num<T>(1e-12);
    const T scale = inverse_sqrt(length2 + num<T>(tiny));
    direction = {select(usable, w.x * scale, T(1)), select(usable, w.y * scale, T(0))};
  }
  return direction;
}

/// A coat faces the viewer, and keeps to its side of the geometry, as the base does.
template <class T>
GLTFMAT_INLINE Frame<T> placed_coat(const Surface<T>& s, const Frame<T>& mesh,
                                    const Placement<T>& at) {
  const Vec3<T>& up = at.horizon.up;
  Vec3<T> normal = from_surface_frame(s.clearcoat_normal, s, mesh, at);
  normal = select(dot(normal, normal) < num<T>(1e-12), up, normal);
  return frame_around(facing_normal(normal, at.v, maximum(dot(up, at.v), num<T>(min_cosine))));
}

template <class T, class Model>
struct OpaqueHit {
  OpaqueLobes<T, Model> lobes;
  OpaqueView<T, Model> view;
  BaseOdds<T> odds;

  GLTFMAT_INLINE OpaqueHit(const Surface<T>& s, const Context<T>& context, const Placement<T>& at)
      : lobes(s, context), view(lobes, at.v), odds(lobe_odds(lobes, view)) {}

  [[nodiscard]] GLTFMAT_INLINE Response<T> evaluate(const GeometricHorizon<T>& horizon,
                                                    const Vec3<T>& l) const {
    return respond(lobes, view, odds, horizon, l);
  }

  [[nodiscard]] GLTFMAT_INLINE Weighed<T> sample(const GeometricHorizon<T>& horizon,
                                                 const Vec3<T>& u) const {
    return weigh(draw(lobes, view, odds, u), horizon,
                 [&](const Vec3<T>& l) GLTFMAT_INLINE_LAMBDA { return evaluate(horizon, l); });
  }
};

/// Any surface, behind calls that stay out of line.
template <class T, class Model>
struct StackHit {
  Stack<T, Model> lobes;
  StackView<T, Model> view;
  StackOdds<T> odds;

  GLTFMAT_INLINE StackHit(const Surface<T>& s, const Context<T>& context, const Frame<T>& mesh,
                          const Placement<T>& at)
      : lobes(s, context, placed_anisotropy(s, mesh, at)),
        view(lobes, at.v, at.inside, [&] { return placed_coat(s, mesh, at); }),
        odds(lobe_odds(lobes, view)) {}

  GLTFMAT_OUT_OF_LINE static void prepare(StackHit& storage, const Surface<T>& s,
                                          const Context<T>& context, const Frame<T>& mesh,
                                          const Placement<T>& at) {
    new (&storage) StackHit(s, context, mesh, at);
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE Response<T> evaluate(
      const GeometricHorizon<T>& horizon, const Vec3<T>& l) const {
    Response<T> r = respond(lobes, view, odds, horizon, l);
    const T eta = select(dot(horizon.up, l) < 0, view.base.eta, T(1));
    return {{lobes.boundary.carried(r.f.diffuse, eta), lobes.boundary.carried(r.f.specular, eta)},
            r.pdf};
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE Weighed<T> sample(
      const GeometricHorizon<T>& horizon, const Vec3<T>& u) const {
    Draw<T> drawn = draw(lobes, view, odds, u);
    drawn.light = lobes.boundary.carried(drawn.light, select(drawn.crosses, view.base.eta, T(1)));
    return weigh(drawn, horizon, [&](const Vec3<T>& l) { return evaluate(horizon, l); });
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE Parts<T> albedo() const {
    return stack_albedo(lobes, view);
  }

  [[nodiscard]] GLTFMAT_PURE GLTFMAT_OUT_OF_LINE Vec3<T> see_through() const {
    return stack_see_through(lobes, view);
  }
};

/// All that a ShadingPoint holds.
template <class T, class Model>
struct Hit {
  union Lobes {
    GLTFMAT_INLINE Lobes() : none() {}
    bool none;
    OpaqueHit<T, Model> opaque;
    StackHit<T, Model> any;
  };

  Placement<T> at;
  Vec3<T> to_viewer;
  Vec3<T> emission;
  T alpha;
  Mask<T> disperses;
  bool opaque;
  Lobes lobes;

  GLTFMAT_INLINE Hit(const Surface<T>& s, const Frame<T>& mesh, const Vec3<T>& geometric_normal,
                     const Vec3<T>& viewer, const Context<T>& context)
      : at(place_hit(s.normal, mesh, geometric_normal, viewer)),
        to_viewer(copied(viewer)),
        emission(copied(s.emissive)),
        alpha(s.alpha),
        disperses(false),
        opaque(is_opaque(s)) {
    if (opaque) {
      new (&lobes.opaque) OpaqueHit<T, Model>(s, context, at);
    } else {
      StackHit<T, Model>::prepare(lobes.any, s, context, mesh, at);
      emission = given_off(s, lobes.any.view.coat ? lobes.any.view.coat->weight : T(0));
      disperses = s.bounds_volume && s.dispersion > 0 && bending_ior(s) > 1;
    }
  }
};

}  // namespace gltfmat::detail
