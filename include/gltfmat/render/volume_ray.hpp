// For rasterisers: the path through a volume, estimated from its baked thickness.
#pragma once

#include <array>
#include <glm/mat4x4.hpp>

#include "../bsdf/point.hpp"
#include "frame.hpp"
#include "medium.hpp"

namespace gltfmat {

/// Where a rasteriser's rays leave a volume, and what is left of their light.
template <class T>
struct VolumeRays {
  /// For red, green and blue: from the hit to where the refracted ray leaves the volume, in world
  /// space. They are zero at a thin wall and under total internal reflection.
  std::array<Vec3<T>, 3> offsets;
  /// The share of each channel that is left along its own ray; 0 under total internal reflection.
  Vec3<T> transmittance;

  GLTFMAT_MEMBERS(VolumeRays, offsets, transmittance);
};

/// Estimates each channel's way through a volume from its baked thickness, for a rasteriser. From
/// behind, the viewer is inside: the ray bends as it leaves, and the thickness stands for the way
/// that it has come.
/// Source: KHR_materials_volume, "Thickness Texture", with the IORs of rgb_iors().
/// @param normal A unit vector in world space that points out of the volume.
/// @param v A unit vector in world space, to the viewer.
/// @param model The node's matrix from mesh space to world space. The thickness is measured along
///   the ray in mesh space, so it follows any rotation and uneven scale.
/// @param outside_ior The IOR of the medium around the volume, 1 or more.
template <class T>
GLTFMAT_DEVICE VolumeRays<T> volume_rays(const Surface<T>& surface,
                                         const detail::Same<Vec3<T>>& normal,
                                         const detail::Same<Vec3<T>>& v,
                                         const detail::Same<glm::mat<4, 4, T>>& model,
                                         const detail::Same<T>& outside_ior = T(1)) {
  using namespace detail;
  const auto axis = [&](glm::length_t i) { return Vec3<T>(model[i].x, model[i].y, model[i].z); };
  // The cofactors are the inverse's rows times the determinant, and exist even for a flat matrix.
  const Frame<T> cofactors{cross(axis(1), axis(2)), cross(axis(2), axis(0)),
                           cross(axis(0), axis(1))};
  const T determinant = abs(dot(axis(0), cofactors.tangent));
  const Mask<T> inside = dot(normal, v) < 0;
  const Vec3<T> facing = select(inside, -normal, normal);
  const Medium<T> medium = interior_medium(surface);
  const Vec3<T> iors = rgb_iors(medium.ior, medium.dispersion);
  const T thickness = select(surface.bounds_volume, surface.thickness, T(0));

  GLTFMAT_SHADER_NAMES(cofactors, determinant, inside, facing, iors, thickness);
  VolumeRays<T> rays{};
  for (glm::length_t channel = 0; channel < 3; ++channel) {
    const T inwards = finite_ior(iors[channel]) / finite_ior(outside_ior);
    const T eta = select(inside, 1 / inwards, inwards);
    const Vec3<T> direction = refracted_direction(v, facing, eta);
    const Vec3<T> in_mesh = to_local(cofactors, select(inside, v, direction));
    const T size = sqrt(dot(in_mesh, in_mesh));
    const T scale = select(size > 0, ratio(determinant, size), T(0));
    const T length = minimum(thickness * scale, num<T>(FLT_MAX / 2));
    const Mask<T> trapped = surface.bounds_volume && total_internal_reflection(dot(v, facing), eta);
    GLTFMAT_SHADER_NAMES(inwards, eta, direction, in_mesh, size, length, trapped);
    rays.offsets[static_cast<std::size_t>(channel)] = direction * length;
    rays.transmittance[channel] = select(trapped, T(0), transmittance(medium, length)[channel]);
  }
  return rays;
}

/// The share of a light that gets through a volume to the point, for a rasteriser. It is Beer's law
/// across the baked thickness for a light behind the point, and 1 for any other light or at a thin
/// wall.
/// @param surface The one that `point` was made from.
/// @param to_light A unit vector in world space.
/// @param scale The node's scale, which takes the thickness from mesh space to world space.
template <class T, class Model>
GLTFMAT_DEVICE Vec3<T> volume_transmittance(const Surface<T>& surface,
                                            const ShadingPoint<T, Model>& point,
                                            const detail::Same<Vec3<T>>& to_light,
                                            const detail::Same<T>& scale = T(1)) {
  using namespace detail;
  const Mask<T> crosses = surface.bounds_volume && dot(PointAccess::hit(point).at.up, to_light) < 0;
  Vec3<T> left = splat(T(1));
  if (any(crosses))
    left = transmittance(interior_medium(surface),
                         only_where(crosses, surface.thickness * abs(scale)));
  return left;
}

}  // namespace gltfmat
