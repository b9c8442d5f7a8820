// The lobes of a hit: placed on its normals, and seen by its viewer.
#pragma once

#include "../geometry/facing.hpp"
#include "calls.hpp"
#include "routes.hpp"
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
  T turn = Number<T>::flip(T(1), cosine);
  const Mask<T> inside = turn < 0;
  Vec3<T> up = geometric_normal * turn;
  Vec3<T> normal = copied(mesh.normal);
  if (any(mapped_normal.z != 1 || mapped_normal.x != 0 || mapped_normal.y != 0))
    normal = to_world(mesh, mapped_normal);
  const T agreement = dot(mesh.normal, geometric_normal);
  const T length2 = dot(normal, normal);
  constexpr double rounding = is_single<T> ? 1e-6 : 1e-14;
  if (rarely(agreement <= 0 || abs(length2 - 1) > num<T>(rounding))) {
    // The mesh's normal is reversed or missing, or its frame is not orthonormal.
    const Mask<T> missing = minimum(dot(mesh.normal, mesh.normal), length2) < num<T>(1e-12);
    normal = select(missing, geometric_normal, normalize(normal));
    turn = select(agreement < 0 && invert(missing), -turn, turn);
  }
  normal *= turn;
  Frame<T> frame = frame_around(facing_normal(normal, to_viewer, abs(cosine)));
  return {{copied(frame.tangent), copied(frame.bitangent), copied(frame.normal)},
          to_local(frame, to_viewer),
          {to_local(frame, up)},
          inside,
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
    direction = {select(usable, w.x * scale, T(1)), only_where(usable, w.y * scale)};
  }
  return direction;
}

/// A coat faces the viewer, and keeps to its side of the geometry, as the base does.
template <class T>
GLTFMAT_INLINE Frame<T> placed_coat(const Surface<T>& s, const Frame<T>& mesh,
                                    const Placement<T>& at) {
  const Vec3<T>& up = at.horizon.up;
  Vec3<T> normal = from_surface_frame(s.clearcoat_normal, s, mesh, at);
  normal = select(dot(normal, normal) < num<T>(1e-12), up, normalize(normal));
  return frame_around(facing_normal(normal, at.v, maximum(dot(up, at.v), num<T>(min_cosine))));
}

/// Lobes with their view and their odds.
template <class T, class Lobes>
struct SeenLobes {
  static constexpr Scope scope = Lobes::scope;
  Lobes lobes;
  typename Lobes::View view;
  typename Lobes::Odds odds;

  GLTFMAT_INLINE SeenLobes(const Surface<T>& s, const Context<T>& context, const Frame<T>& mesh,
                           const Placement<T>& at)
      : lobes(make(Identity<Lobes>(), s, context,
                   has_layers<scope> ? placed_anisotropy(s, mesh, at) : Vec2<T>(T(1), T(0)))),
        view(lobes, at.v, at.inside,
             [&]() GLTFMAT_INLINE_LAMBDA { return placed_coat(s, mesh, at); }),
        odds(lobe_odds(lobes, view)) {}

  [[nodiscard]] GLTFMAT_INLINE Response<T> evaluate(const GeometricHorizon<T>& horizon,
                                                    const Light<T>& light) const {
    Response<T> r = respond(lobes, view, odds, horizon, light);
    if constexpr (has_glass<scope>) {
      if (lobes.boundary.scales_radiance) {
        const T scale = radiance_scale(select(light.side < 0, view.base.eta, T(1)));
        r.f = {r.f.diffuse * scale, r.f.specular * scale};
      }
    }
    return r;
  }

  /// One copy of the code, for evaluate() and sample() alike.
  [[nodiscard]] GLTFMAT_INLINE Response<T> evaluate_out_of_line(const GeometricHorizon<T>& horizon,
                                                                const Light<T>& light) const {
    return out_of_line([](const SeenLobes& seen, const GeometricHorizon<T>& h, const Light<T>& l)
                           GLTFMAT_INLINE_LAMBDA { return seen.evaluate(h, l); },
                       *this, horizon, light);
  }

  [[nodiscard]] GLTFMAT_INLINE Weighed<T> sample(const GeometricHorizon<T>& horizon,
                                                 const Vec3<T>& u) const {
    DrawnFacet<T> facet;
    Draw<T> drawn = draw(lobes, view, odds, u, facet);
    if (has_glass<scope>)
      drawn.light = lobes.boundary.carried(drawn.light, select(drawn.crosses, view.base.eta, T(1)));
    return weigh(drawn, facet.get(), horizon, [&](const Light<T>& light) GLTFMAT_INLINE_LAMBDA {
      if constexpr (has_layers<scope>) {
        return evaluate_out_of_line(horizon, light);
      } else {
        return evaluate(horizon, light);
      }
    });
  }
};

/// All that a ShadingPoint holds.
template <class T, class Model>
struct Hit {
  Placement<T> at;
  Vec3<T> to_viewer;
  Vec3<T> emission;
  T alpha;
  T eta = T(1);  ///< Viewer::eta.
  Mask<T> disperses = Mask<T>(false);
  Route route = Route::opaque;
  Routes<SeenLobes, T, Model> routes;

  GLTFMAT_INLINE Hit(const Surface<T>& s, const Frame<T>& mesh, const Vec3<T>& geometric_normal,
                     const Vec3<T>& viewer, const Context<T>& context)
      : at(place_hit(s.normal, mesh, geometric_normal, viewer)),
        to_viewer(copied(viewer)),
        emission(copied(s.emissive)),
        alpha(s.alpha) {
    if (is_opaque(s)) {
      new (&routes.opaque) decltype(routes.opaque)(s, context, mesh, at);
      return;
    }
    route = all(s.unlit) ? Route::unlit : route_past_opaque<Model>(s);
    T held_back = T(0);
    if (route == Route::glass) {
      construct_out_of_line(routes.glass, s, context, mesh, at);
      eta = routes.glass.view.base.eta;
    } else if (route == Route::layers) {
      construct_out_of_line(routes.layers, s, context, mesh, at);
      eta = routes.layers.view.base.eta;
      if (routes.layers.view.coat) held_back = routes.layers.view.coat->weight;
    }
    emission = given_off(s, held_back);
    disperses = s.bounds_volume && invert(s.unlit) &&
                ((s.dispersion > 0 && bending_ior(s) > 1) || context.outside_dispersion > 0);
  }

  /// `function(seen_lobes, arguments...)`, which is inline only for an opaque surface. An unlit
  /// one has no lobes to call.
  template <class Function, class... Arguments>
  [[nodiscard]] GLTFMAT_INLINE auto call(Function function, const Arguments&... arguments) const {
    if (route == Route::opaque) return function(routes.opaque, arguments...);
    return routes.visit(route, [&](const auto& seen) GLTFMAT_INLINE_LAMBDA {
      return out_of_line(function, seen, arguments...);
    });
  }

  [[nodiscard]] GLTFMAT_INLINE LobeAlbedos<T> albedos() const {
    return call([](const auto& seen)
                    GLTFMAT_INLINE_LAMBDA { return lobes_albedo(seen.lobes, seen.view); });
  }
};

}  // namespace gltfmat::detail
