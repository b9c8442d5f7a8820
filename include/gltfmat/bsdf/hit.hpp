// All that a ShadingPoint holds: the lobes of a hit, and their place in world space.
#pragma once

#include "horizon.hpp"
#include "layers/unlit.hpp"
#include "opaque_surface.hpp"
#include "placement.hpp"
#include "routes.hpp"

namespace gltfmat::detail {

template <class T, class Model>
struct Hit {
  Placement<T> at;
  Vec3<T> to_viewer;
  Horizon<T> horizon{};
  Vec3<T> emission;
  T alpha;
  T eta = T(1);  ///< Viewer::eta.
  Mask<T> disperses = Mask<T>(false);
  Uniform<T, Transport> transport;
  GLTFMAT_MEMBERS(Hit, at, to_viewer, horizon, emission, alpha, eta, disperses, transport);

  Route route = Route::opaque;
  union {
    typename Model::template Opaque<T> opaque;
    LayeredRoute<T, Model> layered;
  };

  GLTFMAT_INLINE Hit(const Surface<T>& s, const Frame<T>& mesh, const Vec3<T>& geometric_normal,
                     const Vec3<T>& viewer, const Context<T>& context)
      : at(place_hit(s.normal, mesh, geometric_normal, viewer)),
        to_viewer(viewer),
        emission(s.emissive),
        alpha(s.alpha),
        transport(context.transport) {
    if (context.cut_off_at_horizon) horizon.mirrors = false;
    if (is_opaque(s)) {
      horizon.up = to_local(at.frame, at.up);
      new (&opaque) auto(make<decltype(opaque), T>(OpaqueSurface<T>(s), context, local_viewer()));
      return;
    }
    route = all(s.unlit) ? Route::unlit : Route::layered;
    if (route == Route::unlit) {
      emission = s.base_color;
      return;
    }
    if (any(s.anisotropy > 0)) at.frame = anisotropic_frame(s, mesh, at);
    horizon = {to_local(at.frame, at.up), horizon.mirrors, s.clearcoat > 0, unit_z<T>(),
               s.transmission + s.diffuse_transmission > 0};
    if (any(s.clearcoat > 0))
      horizon.clearcoat_normal = to_local(at.frame, place_clearcoat(s, mesh, at, to_viewer));
    emission = emitted_radiance(s, dot(local_viewer(), horizon.clearcoat_normal));
    eta = relative_ior(s, context, at.inside, Model::max_eta);
    disperses = s.bounds_volume && invert(s.unlit) &&
                ((s.dispersion > 0 && bending_ior(s) > 1) || context.outside_dispersion > 0);
    new (&layered)
        LayeredRoute<T, Model>(s, context, {local_viewer(), eta, horizon.clearcoat_normal});
  }

  GLTFMAT_INLINE Vec3<T> local_viewer() const { return upper(to_local(at.frame, to_viewer)); }

  GLTFMAT_INLINE T transport_scale(const Light<T>& light) const {
    return detail::transport_scale<T>(transport, light.side < 0, eta);
  }

  /// f |cos| and the pdf, for a light and its mirror image together. This and sample() are not for
  /// an unlit hit.
  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light) const {
    Evaluation<T> sum;
    const Hit& hit = *this;
    GLTFMAT_SHADER_LOOP(2, add_image, sum, hit, light);
    return sum;
  }

  /// Image 0 is the light itself. A shader needs no test: GLTFMAT_RASTER ends its loop early.
  GLTFMAT_INLINE static void add_image(const Uniform<T, int>& i, Evaluation<T>& sum, const Hit& hit,
                                       const Light<T>& light) {
    Light<T> image = hit.horizon.image_of(light);
    image.l = select(Mask<T>(i == 0), light.l, image.l);  // GCC would copy a whole Light in memory
    GLTFMAT_SHADER_NAMES(image);
    if (cpu_any(i == 0) || (cpu_rarely(hit.horizon.reaches(image)) && cpu_any(hit.horizon.mirrors)))
      sum = sum + hit.evaluate_image(image);
  }

  GLTFMAT_INLINE Evaluation<T> evaluate_image(const Light<T>& light) const {
    if (route == Route::opaque) return horizon.evaluate(opaque, light);
    return horizon.evaluate(layered, light).scaled(transport_scale(light), T(1));
  }

  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    return route == Route::opaque ? opaque.sample(u) : layered.sample(u);
  }

  GLTFMAT_INLINE Albedos<T> albedo() const {
    if (route == Route::opaque) return opaque.albedo();
    if (route == Route::layered) return layered.albedo();
    return {};
  }

  GLTFMAT_INLINE Mask<T> is_delta() const {
    if (route == Route::opaque) return opaque.is_delta();
    if (route == Route::layered) return layered.is_delta();
    return Mask<T>(true);
  }
};

}  // namespace gltfmat::detail
