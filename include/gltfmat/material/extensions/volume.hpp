// KHR_materials_volume: the medium that a closed mesh bounds.
#pragma once

#include "../../optics/attenuation.hpp"
#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {
namespace detail {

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

inline void store(const Volume& m, Stored& to) {
  to.factors.thickness = held(m, &Volume::thickness_factor);
  to.factors.bounds_volume = to.factors.thickness > 0 ? 1 : 0;
  to.factors.attenuation_color = held(m, &Volume::attenuation_color);
  to.factors.attenuation_distance = finite_distance(held(m, &Volume::attenuation_distance));
  to.use(feature::volume, to.factors.thickness > 0);
  to.use(TextureSlot::thickness, m.thickness_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Volume> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.bounds_volume = in.factors.bounds_volume > 0;
  s.thickness = in.factors.thickness * in.texels[TextureSlot::thickness].g;
  s.attenuation_color = in.factors.attenuation_color.vec();
  s.attenuation_distance = in.factors.attenuation_distance;
}

}  // namespace detail
}  // namespace gltfmat
