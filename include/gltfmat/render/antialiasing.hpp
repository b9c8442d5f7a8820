// For rasterisers: specular anti-aliasing, after Tokuyoshi and Kaplanyan (2019), "Improved
// geometric specular antialiasing". The normals within a pixel are taken for more microfacets.
#pragma once

#include "../geometry/frame.hpp"
#include "../material/surface.hpp"

namespace gltfmat {
namespace detail {

template <class T>
GLTFMAT_INLINE T widened_roughness(const T& roughness, const Vec3<T>& dx, const Vec3<T>& dy) {
  GLTFMAT_SHADER_FUNCTION(widened_roughness, roughness, dx, dy);
  constexpr double pixel_variance = 1 / (2 * pi);  // of the pixel's filter, in pixels squared
  constexpr double most = 0.18;  // where a derivative is too large to trust, as across an edge
  const T added = minimum((dot(dx, dx) + dot(dy, dy)) * num<T>(2 * pixel_variance), num<T>(most));
  return sqrt(sqrt(minimum(square(square(roughness)) + added, 1)));  // it adds to alpha^2
}

}  // namespace detail

/// The base's unit normal in world space, with its normal map applied. Unlike shading_normal(), it
/// does not depend on the viewer, so its screen derivatives suit antialiased().
template <class T>
GLTFMAT_INLINE Vec3<T> mapped_normal(const Surface<T>& surface, const Frame<T>& mesh) {
  return to_world(mesh, surface.normal);
}

/// The clearcoat's unit normal in world space, with its own normal map applied, for antialiased().
template <class T>
GLTFMAT_INLINE Vec3<T> mapped_clearcoat_normal(const Surface<T>& surface, const Frame<T>& mesh) {
  return to_world(mesh, to_world(detail::tilted_axes(surface.normal), surface.clearcoat_normal));
}

/// The surface with its roughness and its clearcoat's widened, so that highlights do not flicker
/// where the normal turns within a pixel.
/// Source: Tokuyoshi and Kaplanyan (2019), "Improved geometric specular antialiasing".
/// @param normal_dx,normal_dy How mapped_normal() changes from one pixel to the next, in x and in
///   y.
/// @param clearcoat_normal_dx,clearcoat_normal_dy The same for mapped_clearcoat_normal().
template <class T>
GLTFMAT_INLINE Surface<T> antialiased(const Surface<T>& surface,
                                      const detail::Same<Vec3<T>>& normal_dx,
                                      const detail::Same<Vec3<T>>& normal_dy,
                                      const detail::Same<Vec3<T>>& clearcoat_normal_dx,
                                      const detail::Same<Vec3<T>>& clearcoat_normal_dy) {
  Surface<T> widened = surface;
  widened.roughness = detail::widened_roughness(surface.roughness, normal_dx, normal_dy);
  widened.clearcoat_roughness = detail::widened_roughness(surface.clearcoat_roughness,
                                                          clearcoat_normal_dx, clearcoat_normal_dy);
  return widened;
}

}  // namespace gltfmat
