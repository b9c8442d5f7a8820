// KHR_materials_anisotropy: highlights stretched along a direction.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct Anisotropy {
  double anisotropy_strength = 0;
  double anisotropy_rotation = 0;  ///< Radians, from the tangent towards the bitangent.
  std::optional<TextureInfo> anisotropy_texture{};
};

namespace detail {

template <>
struct Schema<Anisotropy> {
  static constexpr const char* name = "KHR_materials_anisotropy";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("anisotropyStrength", &Anisotropy::anisotropy_strength, zero_to_one);
    visit("anisotropyRotation", &Anisotropy::anisotropy_rotation, any_number);
    visit("anisotropyTexture", &Anisotropy::anisotropy_texture);
  }
};

template <class Sampler>
void apply(const Anisotropy& m, const Texels<Sampler>& texels, Surface<double>& s) {
  const glm::dvec4 texel = texels.has(m.anisotropy_texture) ? texels.linear(m.anisotropy_texture)
                                                            : glm::dvec4(1, 0.5, 1, 1);
  const double angle = m.anisotropy_rotation + std::atan2(texel.y * 2 - 1, texel.x * 2 - 1);
  s.anisotropy = m.anisotropy_strength * texel.z;
  s.anisotropy_direction = {std::cos(angle), std::sin(angle)};
}

}  // namespace detail
}  // namespace gltfmat
