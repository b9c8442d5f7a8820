// A prepared BSDF: the lobes without a viewer. Each call turns the frame so that its own viewer
// is above the surface, and works out only as much of the View as it needs.
#pragma once

#include "calls.hpp"
#include "routes.hpp"

namespace gltfmat::detail {

template <class T, class Lobes>
struct PreparedLobes {
  static constexpr bool is_opaque = Lobes::scope == Scope::opaque;
  static constexpr bool is_stack = Lobes::scope == Scope::layers;
  struct NoCoat {};

  Lobes lobes;
  std::conditional_t<is_stack, Maybe<Frame<T>>, NoCoat> coat_front;

  GLTFMAT_INLINE PreparedLobes(const Surface<T>& s, const Context<T>& context)
      : lobes(s, context, s.anisotropy_direction) {
    if constexpr (is_stack) {
      if (lobes.coat) coat_front.emplace(shading_frame(s.clearcoat_normal));
    }
  }

  [[nodiscard]] GLTFMAT_INLINE typename Lobes::View view(const Vec3<T>& v) const {
    const T side = Number<T>::flip(T(1), v.z);
    return {lobes, folded(v), side < 0, [&]() GLTFMAT_INLINE_LAMBDA {
              // A back face has its normals reversed, where the view has only mirrored z.
              Vec3<T> turn(side, side, T(1));
              if constexpr (is_stack) {
                return Frame<T>{coat_front->tangent * turn, coat_front->bitangent * turn,
                                coat_front->normal * turn};
              }
            }};
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> evaluate(const Vec3<T>& v, const Vec3<T>& to_light) const {
    auto seen = view(v);
    Vec3<T> l = turned(to_light, v);
    Parts<T> parts = respond(lobes, seen, {}, ShadingHorizon<T>(), {copied(l), l.z}).f;
    Vec3<T> f = unpaired(parts.specular + parts.diffuse);
    return is_opaque ? copied(f) : lobes.boundary.carried(f, select(l.z < 0, seen.base.eta, T(1)));
  }

  [[nodiscard]] GLTFMAT_INLINE T pdf(const Vec3<T>& v, const Vec3<T>& to_light) const {
    auto seen = view(v);
    Vec3<T> l = turned(to_light, v);
    return respond(lobes, seen, lobe_odds(lobes, seen), ShadingHorizon<T>(), {copied(l), l.z}).pdf;
  }

  [[nodiscard]] GLTFMAT_INLINE Sample<T> sample(const Vec3<T>& v, const Vec3<T>& u) const {
    auto seen = view(v);
    auto odds = lobe_odds(lobes, seen);
    ShadingHorizon<T> horizon;
    DrawnFacet<T> facet;
    Draw<T> drawn = draw(lobes, seen, odds, u, facet);
    Weighed<T> s =
        weigh(drawn, facet.get(), horizon, [&](const Light<T>& light) GLTFMAT_INLINE_LAMBDA {
          return respond(lobes, seen, odds, horizon, light);
        });
    const T eta = select(s.crossed, seen.base.eta, T(1));
    Vec3<T> weight = unpaired(s.weight.specular + s.weight.diffuse);
    return {unpaired(turned(s.direction, v)),
            is_opaque ? copied(weight) : lobes.boundary.carried(weight, eta),
            s.pdf,
            eta,
            s.delta,
            s.broad,
            s.crossed};
  }
};

template <class T, class Model>
class Prepared {
 public:
  using Opaque = typename Routes<PreparedLobes, T, Model>::Opaque;

  // Each branch writes only its own lobes, and route_ last. Where a call follows, the compiler then
  // joins the branches up and keeps the opaque lobes in registers.
  GLTFMAT_INLINE Prepared(const Surface<T>& s, const Context<T>& context) {
    if (GLTFMAT_LIKELY(is_opaque(s))) {
      new (&routes_.opaque) Opaque(s, context);
      route_ = Route::opaque;
    } else if (route_past_opaque<Model>(s) == Route::glass) {
      construct(routes_.glass, s, context);
      route_ = Route::glass;
    } else {
      construct(routes_.layers, s, context);
      route_ = Route::layers;
    }
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> evaluate(const Vec3<T>& v, const Vec3<T>& l) const {
    if (GLTFMAT_LIKELY(route_ == Route::opaque)) return routes_.opaque.evaluate(v, l);
    return call([](const auto& lobes, const auto&... a)
                    GLTFMAT_INLINE_LAMBDA { return lobes.evaluate(a...); },
                v, l);
  }

  [[nodiscard]] GLTFMAT_INLINE T pdf(const Vec3<T>& v, const Vec3<T>& l) const {
    if (GLTFMAT_LIKELY(route_ == Route::opaque)) return routes_.opaque.pdf(v, l);
    return call([](const auto& lobes, const auto&... a)
                    GLTFMAT_INLINE_LAMBDA { return lobes.pdf(a...); },
                v, l);
  }

  [[nodiscard]] GLTFMAT_INLINE Sample<T> sample(const Vec3<T>& v, const Vec3<T>& u) const {
    if (GLTFMAT_LIKELY(route_ == Route::opaque)) return routes_.opaque.sample(v, u);
    return call([](const auto& lobes, const auto&... a)
                    GLTFMAT_INLINE_LAMBDA { return lobes.sample(a...); },
                v, u);
  }

 private:
  /// A call would force a surface that the caller has just filled into memory, on the opaque route
  /// too. Such a surface is copied for it.
  template <class Lobes>
  GLTFMAT_INLINE static void construct(Lobes& lobes, const Surface<T>& s,
                                       const Context<T>& context) {
    if (is_known(s.interior_ior)) {
      construct_out_of_line(lobes, copied(s), Context<T>(context));
    } else {
      construct_out_of_line(lobes, s, Context<T>(context));
    }
  }

  template <class Function>
  [[nodiscard]] GLTFMAT_INLINE auto call(Function function, const Vec3<T>& a,
                                         const Vec3<T>& b) const {
    return routes_.visit(route_, [&](const auto& lobes) GLTFMAT_INLINE_LAMBDA {
      return out_of_line(function, lobes, a, b);
    });
  }

  Route route_;
  Routes<PreparedLobes, T, Model> routes_;
};

}  // namespace gltfmat::detail
