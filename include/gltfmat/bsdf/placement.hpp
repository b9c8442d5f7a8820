// The shading frame of a hit: on its mapped normal, and facing its viewer.
#pragma once

#include "../geometry/facing.hpp"
#include "../material/surface.hpp"
#include "lobe.hpp"

namespace gltfmat::detail {

template <class T>
struct Placement {
  Frame<T> frame;  ///< In world space.
  Vec3<T> up;      ///< The geometric normal on the viewer's side, in world space.
  Mask<T> inside;  ///< The viewer is behind the geometric normal.
  T turn;          ///< -1 where the mesh's normals are reversed for this viewer, and otherwise 1.
  GLTFMAT_MEMBERS(Placement, frame, up, inside, turn);
};

/// The frame's tangent is arbitrary.
template <class T>
GLTFMAT_INLINE Placement<T> place_hit(const Vec3<T>& mapped_normal, const Frame<T>& mesh,
                                      const Vec3<T>& geometric_normal, const Vec3<T>& to_viewer) {
  GLTFMAT_SHADER_FUNCTION(place_hit, mapped_normal, mesh, geometric_normal, to_viewer);
  const T cosine = dot(geometric_normal, to_viewer);
  const T side = Number<T>::flip(T(1), cosine);
  T turn = side;
  Vec3<T> normal = mesh.normal;
  if (cpu_any(mapped_normal.z != 1 || mapped_normal.x != 0 || mapped_normal.y != 0))
    normal = to_world(mesh, mapped_normal);
  const T agreement = dot(mesh.normal, geometric_normal);
  const T length2 = dot(normal, normal);
  constexpr double rounding = is_single<T> ? 1e-6 : 1e-14;
  T scale = T(1);
  if (cpu_rarely(agreement <= 0 || abs(length2 - 1) > num<T>(rounding))) {
    // The mesh's normal is reversed or missing, or its frame is not orthonormal.
    const Mask<T> missing = minimum(dot(mesh.normal, mesh.normal), length2) < num<T>(1e-12);
    normal = select(missing, geometric_normal, normal);
    scale = inverse_sqrt(select(missing, T(1), length2));
    turn = select(agreement < 0 && invert(missing), -turn, turn);
  }
  GLTFMAT_SHADER_NAMES(cosine, side, normal, length2);
  return {frame_around(facing_normal(normal * (scale * turn), to_viewer, abs(cosine))),
          geometric_normal * side, side < 0, turn};
}

/// To world space, from the frame that Surface::normal gives. A layer's directions are stated in
/// it.
template <class T>
GLTFMAT_INLINE Vec3<T> from_surface_frame(const Vec3<T>& w, const Surface<T>& s,
                                          const Frame<T>& mesh) {
  return to_world(mesh, to_world(tilted_axes(s.normal), w));
}

/// The frame, turned about its normal until its tangent is the direction of anisotropy.
template <class T>
GLTFMAT_INLINE Frame<T> anisotropic_frame(const Surface<T>& surface, const Frame<T>& mesh,
                                          const Placement<T>& at) {
  GLTFMAT_SHADER_FUNCTION(anisotropic_frame, surface, mesh, at);
  const Vec2<T>& direction = surface.anisotropy_direction;
  const Vec3<T>& normal = at.frame.normal;
  Vec3<T> across =
      cross(normal, from_surface_frame({direction.x, direction.y, T(0)}, surface, mesh));
  const Mask<T> usable = surface.anisotropy > 0 && dot(across, across) > num<T>(1e-8);
  Vec3<T> bitangent = select(usable, normalize(across), at.frame.bitangent);
  GLTFMAT_SHADER_NAMES(across, usable);
  return {cross(bitangent, normal), bitangent, normal};
}

/// In world space. A coat faces the viewer, and keeps to its side of the geometry, as the base
/// does.
template <class T>
GLTFMAT_INLINE Vec3<T> place_clearcoat(const Surface<T>& surface, const Frame<T>& mesh,
                                       const Placement<T>& at, const Vec3<T>& to_viewer) {
  GLTFMAT_SHADER_FUNCTION(place_clearcoat, surface, mesh, at, to_viewer);
  Vec3<T> normal = from_surface_frame(surface.clearcoat_normal, surface, mesh);
  const T length2 = maximum(dot(normal, normal), num<T>(1e-12));
  normal = select(length2 > num<T>(1e-12), normal * (inverse_sqrt(length2) * at.turn), at.up);
  return facing_normal(normal, to_viewer, maximum(dot(at.up, to_viewer), num<T>(min_cosine)));
}

}  // namespace gltfmat::detail
