// Shading normals that the viewer can see.
#pragma once

#include "frame.hpp"

namespace gltfmat::detail {

/// The cosine from which the physical model's tables are accurate.
inline constexpr double facing_cosine = 0.1;

/// A unit `normal`, tilted towards the viewer if it faces away or nearly so. The result moves
/// smoothly with both. It is never made to face the viewer more than the geometry does, at the
/// cosine `geometric_cosine`, so a normal that is the geometry's own stays as it is.
template <class T>
GLTFMAT_INLINE Vec3<T> facing_normal(const Vec3<T>& normal, const Vec3<T>& to_viewer,
                                     const T& geometric_cosine) {
  GLTFMAT_SHADER_FUNCTION(facing_normal, normal, to_viewer, geometric_cosine);
  const T cosine = dot(normal, to_viewer);
  // The second bound keeps a normal that points straight away from cancelling to nothing.
  const T wanted = minimum(maximum(geometric_cosine, -cosine), num<T>(facing_cosine));
  Vec3<T> facing = normal;
  if (rarely(cosine < wanted)) facing = normalize(normal + to_viewer * maximum(wanted - cosine, 0));
  return facing;
}

}  // namespace gltfmat::detail
