// KHR_materials_volume: the medium that a closed mesh bounds.
#pragma once

#include <limits>

#include "../../optics/attenuation.hpp"
#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {
namespace detail {

// Under -ffast-math this constant is only stored and tested as bits; see Number::is_unbounded.
#if defined(__clang__)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wnan-infinity-disabled"
#endif
inline constexpr double infinity = std::numeric_limits<double>::infinity();
#if defined(__clang__)
#pragma clang diagnostic pop
#endif

/// An attenuation distance that means the same in float.
inline double finite_distance(const double& distance) {
  return is_clear(distance) ? FLT_MAX : maximum(distance, FLT_MIN);
}

}  // namespace detail

struct Volume {
  double thickness_factor = 0;  ///< In mesh space. 0 is a thin wall.
  std::optional<TextureInfo> thickness_texture{};
  double attenuation_distance = detail::infinity;  ///< In world space.
  glm::dvec3 attenuation_color{1, 1, 1};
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

template <class Sampler>
void apply(const Volume& m, const Texels<Sampler>& texels, Surface<double>& s) {
  s.bounds_volume = m.thickness_factor > 0;
  s.thickness = m.thickness_factor * texels.linear(m.thickness_texture).y;
  s.attenuation_color = m.attenuation_color;
  s.attenuation_distance = finite_distance(m.attenuation_distance);
}

}  // namespace detail
}  // namespace gltfmat
