// The public shader functions that shade a hit.
#pragma once

#include "materials.hpp"

namespace gltfmat::detail::recording {

// A parameter is called `hit`, since `point` is a keyword of HLSL.

/// The step of Hit::evaluate()'s loop. A Hit cannot be copied, so call() cannot define it.
template <class Model>
void define_images(const Hit<Real, Model>& prototype) {
  const auto term = [](const Integer& i, Evaluation<Real> sum, const auto&... rest) {
    Hit<Real, Model>::add_image(i, sum, rest...);
    return sum;
  };
  define("add_image", "", {"i", "before", "hit", "light"}, term, Integer(0), Evaluation<Real>(),
         prototype, Light<Real>{Vector(), Real()});
  Function& function = make_loop("add_image", 2);
  function.origin = origin_of("add_image", "hit.hpp");
  function.is_one_term_if_raster = true;
}

template <class Point>
void define_evaluation(const Point& point, bool sampling) {
  const char* const comment =
      "What the point does with light from a direction. A lobe with a roughness under 0.0316 is a "
      "delta, and gives nothing here.";
  if (!sampling) {
    const auto value = [](const Point& hit, const Vector& to_light) {
      const PointEvaluation<Real> lit = evaluate(hit, to_light);
      return PointValue{lit.diffuse, lit.specular};
    };
    return define("evaluate", comment, {"hit", "to_light"}, value, point, Vector());
  }
  define(
      "evaluate", comment, {"hit", "to_light"},
      [](const Point& hit, const Vector& to_light) { return evaluate(hit, to_light); }, point,
      Vector());
  define(
      "sample",
      "Draws a direction from three numbers in [0, 1): x and y place it, and z chooses the lobe.",
      {"hit", "u"}, [](const Point& hit, const Vector& u) { return sample(hit, u); }, point,
      Vector());
  define("goes_straight_on", "Whether a sample is the light that gltfmat_see_through() counts.",
         {"next"}, goes_straight_on<Real>, PointSample<Real>());
}

template <class Model>
void define_points(const ShaderOptions& options) {
  using Point = ShadingPoint<Real, Model>;
  define("default_context",
         "In air, at the wavelength of glTF's `ior`, with no floor under roughness.", {},
         [] { return Context<Real>(); });

  const auto make_point = [&](const Surface<Real>& surface, const Frame<Real>& mesh,
                              const Vector& geometric_normal, const Vector& to_viewer,
                              Context<Real> context) {
    context.cut_off_at_horizon = setting<std::int32_t>(switches::raster) != 0;
    return Point(switched(surface, options.features), mesh, geometric_normal, to_viewer, context);
  };
  define(
      "shading_point",
      "Works out all that depends on the surface and the viewer, once for all lights. It applies "
      "the surface's normals to `mesh`. `geometric_normal` is the triangle's own, points out of a "
      "volume, and alone decides which side the viewer and each light are on.",
      {"surface", "mesh", "geometric_normal", "to_viewer", "context"}, make_point, Surface<Real>(),
      Frame<Real>(), Vector(), Vector(), Context<Real>());

  // Its values do not count, but its route does.
  const Point point = make_point(assumed_surface(options.features), Frame<Real>(), Vector(),
                                 Vector(), Context<Real>());

  define_images(PointAccess::hit(point));
  define_evaluation(point, options.sampling);
  const auto query = [&](const char* name, const char* comment, auto function) {
    define(name, comment, {"hit"}, function, point);
  };
  query(
      "environment_lobes",
      "The lookups that light the point from a prefiltered environment. The surface's `occlusion` "
      "is not applied.",
      environment_lobes<Real, Model>);
  query("albedo", "From tables, with delta lobes included.", albedo<Real, Model>);
  query("emission",
        "The radiance towards the viewer: emission dimmed by the clearcoat, or an unlit colour.",
        [](const Point& hit) { return emission(hit); });
  query("is_delta", "True if gltfmat_evaluate() is 0 for every light.", is_delta<Real, Model>);
  query(
      "see_through",
      "The share of light that goes straight on, for shadows: through holes in `alpha`, through a "
      "smooth thin wall, and between matched indices.",
      see_through<Real, Model>);
  query("shading_normal",
        "The unit normal that the base is shaded with: mapped, and facing the viewer.",
        shading_normal<Real, Model>);
  define("needs_wavelength",
         "Whether dispersion splits the light that arrives from this direction.",
         {"hit", "to_light"}, needs_wavelength<Real, Model>, point, Vector());
  define(
      "volume_transmittance",
      "What a volume leaves of light from behind, across its baked thickness; 1 for any other "
      "light. `scale` is that of the node.",
      {"surface", "hit", "to_light", "scale"},
      [&](const Surface<Real>& surface, const auto&... a) {
        return volume_transmittance(switched(surface, options.features), a...);
      },
      Surface<Real>(), point, Vector(), Real());
}

}  // namespace gltfmat::detail::recording
