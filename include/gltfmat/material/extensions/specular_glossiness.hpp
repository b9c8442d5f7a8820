// KHR_materials_pbrSpecularGlossiness: the archived workflow. It replaces metallic-roughness
// through the `ior: 0` conversion of KHR_materials_specular.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct PbrSpecularGlossiness {
  glm::dvec4 diffuse_factor{1, 1, 1, 1};
  std::optional<TextureInfo> diffuse_texture{};
  glm::dvec3 specular_factor{1, 1, 1};
  double glossiness_factor = 1;
  std::optional<TextureInfo> specular_glossiness_texture{};
};

namespace detail {

template <>
struct Schema<PbrSpecularGlossiness> {
  static constexpr const char* name = "KHR_materials_pbrSpecularGlossiness";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("diffuseFactor", &PbrSpecularGlossiness::diffuse_factor, zero_to_one);
    visit("diffuseTexture", &PbrSpecularGlossiness::diffuse_texture);
    visit("specularFactor", &PbrSpecularGlossiness::specular_factor, zero_to_one);
    visit("glossinessFactor", &PbrSpecularGlossiness::glossiness_factor, zero_to_one);
    visit("specularGlossinessTexture", &PbrSpecularGlossiness::specular_glossiness_texture);
  }
};

template <class Sampler>
void apply(const PbrSpecularGlossiness& m, const Texels<Sampler>& texels, Surface<double>& s) {
  if (s.unlit) return;  // which shows the core base colour
  const glm::dvec4 diffuse = m.diffuse_factor * texels.srgb(m.diffuse_texture);
  const glm::dvec4 packed = texels.srgb(m.specular_glossiness_texture);
  s.base_color = rgb(diffuse);
  s.alpha = diffuse.w;
  s.metallic = 0;
  s.roughness = 1 - m.glossiness_factor * packed.w;
  s.ior = 0;
  s.specular = 1;
  s.specular_color = m.specular_factor * rgb(packed);
}

}  // namespace detail
}  // namespace gltfmat
