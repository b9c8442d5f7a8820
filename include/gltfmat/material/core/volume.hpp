// KHR_materials_volume: the medium that a closed mesh bounds.
#ifndef GLTFMAT_MATERIAL_CORE_VOLUME_HPP
#define GLTFMAT_MATERIAL_CORE_VOLUME_HPP

#include "../../optics/attenuation.hpp"
#include "../texture.hpp"

namespace gltfmat {

struct Volume {
  double thickness_factor = 0;  ///< In mesh space. 0 is a thin wall.
  std::optional<TextureInfo> thickness_texture{};
  double attenuation_distance = detail::infinity;  ///< In world space.
  glm::dvec3 attenuation_color{1, 1, 1};
};

/// What the early draft adds.
struct DraftVolume {
  double interior_ior = 1.33;  ///< Bends rays, and leaves F0 alone.
  /// The thickness at a texel of 0. Volume::thickness_factor is that at a texel of 1.
  double min_thickness = 0;
  bool use_thickness_from_volume = false;  ///< Bounds a volume even at no thickness.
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

template <class T = float>
Vec3<T> attenuation_coefficient(const Volume& volume) {
  using namespace detail;
  return attenuation_coefficient(num<T>(volume.attenuation_color),
                                 num<T>(finite_distance(volume.attenuation_distance)));
}

template <class T = float>
Vec3<T> transmittance(const Volume& volume, const detail::Same<T>& distance) {
  using namespace detail;
  return transmittance(num<T>(volume.attenuation_color),
                       num<T>(finite_distance(volume.attenuation_distance)), distance);
}

}  // namespace gltfmat
#endif
