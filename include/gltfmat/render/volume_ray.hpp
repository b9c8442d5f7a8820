// For rasterisers: the path through a volume, estimated from its baked thickness.
#pragma once

#include <array>
#include <glm/mat4x4.hpp>

#include "../bsdf/point.hpp"
#include "frame.hpp"
#include "medium.hpp"

namespace gltfmat {

template <class T>
struct VolumeRays {
  /// For red, green and blue: the refracted ray in world space, as long as its way through the
  /// volume. Zero at a thin wall and under total internal reflection.
  std::array<Vec3<T>, 3> offsets;
  /// Each channel's attenuation along its own ray; 0 under total internal reflection.
  Vec3<T> transmittance;

  GLTFMAT_MEMBERS(VolumeRays, offsets, transmittance);
};

/// `normal` and `v` are unit vectors in world space, and `normal` points out of the volume. The
/// thickness is measured along the ray in mesh space, so it follows `model` through any rotation
/// and uneven scale. From behind, the viewer is inside: the ray bends as it leaves, and the
/// thickness stands for the way that it has come.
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
    rays.offsets[static_cast<std::size_t>(channel)] = direction * length;
    rays.transmittance[channel] = select(trapped, T(0), transmittance(medium, length)[channel]);
  }
  return rays;
}

/// What a volume leaves of the light from a direction: Beer's law across its baked thickness if the
/// light is behind the point, and 1 otherwise. `scale` takes lengths from mesh space to world
/// space.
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
