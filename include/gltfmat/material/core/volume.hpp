// KHR_materials_volume: the medium that a closed mesh bounds.
#ifndef GLTFMAT_MATERIAL_CORE_VOLUME_HPP
#define GLTFMAT_MATERIAL_CORE_VOLUME_HPP

#include "../../optics/attenuation.hpp"
#include "../texture.hpp"

namespace gltfmat {

/// KHR_materials_volume: the mesh is closed, and filled with a medium that bends and absorbs light.
/// Light gets in only if the material also has transmission or diffuse transmission.
struct Volume {
  /// How thick the object is beneath its surface, in mesh space; 0 or more. At 0 the surface is a
  /// thin wall, and bounds no volume. A ray tracer measures distances itself, and needs only to
  /// know whether this is 0.
  double thickness_factor = 0;
  /// Its G channel, linear, multiplies `thickness_factor`.
  std::optional<TextureInfo> thickness_texture{};
  /// How far white light goes before it has `attenuation_color`, in world space; above 0. The
  /// default of infinity is a clear medium.
  double attenuation_distance = detail::infinity;
  /// What is left of white light after `attenuation_distance`, in linear RGB from 0 to 1.
  glm::dvec3 attenuation_color{1, 1, 1};
};

/// What the early draft of KHR_materials_volume adds. It counts only beside a Volume, which holds
/// the draft's absorption and its greatest thickness.
struct DraftVolume {
  /// The IOR that bends rays, 1 or more. It leaves F0 alone. At 0 the material's Ior bends them.
  double interior_ior = 1.33;
  /// The thickness at a texel of 0, in mesh space. Volume::thickness_factor is that at a texel
  /// of 1.
  double min_thickness = 0;
  /// If set, the surface bounds a volume even at a thickness of 0.
  bool use_thickness_from_volume = false;
  /// Taken as VolumeScatter::multiscatter_color_factor, unless the material has that extension too.
  std::optional<glm::dvec3> subsurface_color{};
};

namespace detail {

template <>
struct Schema<Volume> {
  static constexpr const char* name = "KHR_materials_volume";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("thicknessFactor", &Volume::thickness_factor, from_zero);
    visit("thicknessTexture", &Volume::thickness_texture);
    visit("attenuationDistance", &Volume::attenuation_distance, distance_range);
    visit("attenuationColor", &Volume::attenuation_color, zero_to_one);
  }
};

/// An attenuation distance that means the same in float.
inline double finite_distance(const double& distance) {
  return is_clear(distance) ? FLT_MAX : maximum(distance, FLT_MIN);
}

}  // namespace detail

/// How quickly the volume takes light out of a ray, per unit of length in world space. A clear
/// volume gives 0, and a channel whose colour is 0 gives FLT_MAX in place of infinity.
/// Source: KHR_materials_volume, "Attenuation".
///
///     sigma = -log(attenuation_color) / attenuation_distance
template <class T = float>
Vec3<T> attenuation_coefficient(const Volume& volume) {
  using namespace detail;
  return attenuation_coefficient(num<T>(volume.attenuation_color),
                                 num<T>(finite_distance(volume.attenuation_distance)));
}

/// The share of light that is left after it has gone `distance` through the volume, from 0 to 1.
/// This is Beer's law. It does not read the thickness, so test for a thin wall yourself.
/// Source: KHR_materials_volume, "Attenuation".
///
///     attenuation_color ^ (distance / attenuation_distance)
///
/// @param distance In world space. It may be infinite, and 0 or less gives 1.
template <class T = float>
Vec3<T> transmittance(const Volume& volume, const detail::Same<T>& distance) {
  using namespace detail;
  return transmittance(num<T>(volume.attenuation_color),
                       num<T>(finite_distance(volume.attenuation_distance)), distance);
}

}  // namespace gltfmat
#endif
