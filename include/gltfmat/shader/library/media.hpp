// The public shader functions for light that scatters in a volume.
#pragma once

#include "../options.hpp"
#include "shapes.hpp"

namespace gltfmat::detail::recording {

inline void define_media(const ShaderOptions& options) {
  define("single_scattering_albedo",
         "What survives one collision, in a deep volume that has this colour after many.",
         {"multiscatter_color"}, single_scattering_albedo<Real>, Vector());
  define("multiscatter_color", "The colour of a deep volume with this albedo.",
         {"scattering_albedo"}, multiscatter_color<Real>, Vector());
  define("henyey_greenstein",
         "The phase function, per solid angle. Both directions point away from the collision.",
         {"anisotropy", "to_viewer", "to_light"}, henyey_greenstein<Real>, Real(), Vector(),
         Vector());
  if (!options.sampling) return;
  define("interior_medium", "What lies beneath a surface whose `bounds_volume` is set.",
         {"surface"}, interior_medium<Real>, Surface<Real>());
  define(
      "sample_distance",
      "Draws the next event on a ray whose surface is this far away, from two numbers in [0, 1). "
      "`path_weight` is the path's weight so far, the sum of whose magnitudes then never grows.",
      {"medium", "surface_distance", "path_weight", "u"}, sample_distance<Real>, Medium<Real>(),
      Real(), Vector(), Vec2<Real>());
  define("sample_henyey_greenstein",
         "Draws a direction from gltfmat_henyey_greenstein(), with two numbers in [0, 1).",
         {"anisotropy", "to_viewer", "u"}, sample_henyey_greenstein<Real>, Real(), Vector(),
         Vec2<Real>());
}

}  // namespace gltfmat::detail::recording
