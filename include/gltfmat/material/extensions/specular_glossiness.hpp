// KHR_materials_pbrSpecularGlossiness: the archived workflow. It replaces metallic-roughness
// through the `ior: 0` conversion of KHR_materials_specular. That does not suit a volume, so
// stages.hpp lets the stated IOR bend its rays.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_pbrSpecularGlossiness: the archived alternative to metallic-roughness. It
/// overrides PbrMetallicRoughness, Ior and Specular, except that the material's Ior still bends
/// rays in a volume. It is shaded by the conversion in KHR_materials_specular, "Specular-glossiness
/// materials".
struct PbrSpecularGlossiness {
  /// The diffuse colour in linear RGB, and alpha, each from 0 to 1.
  glm::dvec4 diffuse_factor{1, 1, 1, 1};
  /// Its RGB, in sRGB, and its linear A multiply `diffuse_factor`.
  std::optional<TextureInfo> diffuse_texture{};
  /// F0, in linear RGB from 0 to 1.
  glm::dvec3 specular_factor{1, 1, 1};
  /// 1 minus the roughness, from 0 to 1.
  double glossiness_factor = 1;
  /// Its RGB, in sRGB, multiplies `specular_factor`, and its linear A multiplies
  /// `glossiness_factor`.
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

inline void store(const PbrSpecularGlossiness& m, Stored& to) {
  if (to.factors.unlit > 0) return;  // which shows the core base colour
  const glm::dvec4 diffuse = held(m, &PbrSpecularGlossiness::diffuse_factor);
  to.factors.base_color = rgb(diffuse);
  to.factors.alpha = diffuse.w;
  to.factors.metallic = 0;
  to.factors.roughness = 1 - held(m, &PbrSpecularGlossiness::glossiness_factor);
  to.factors.ior = 0;
  to.factors.specular = 1;
  to.factors.specular_color = held(m, &PbrSpecularGlossiness::specular_factor);
  to.used_slots &= ~slot_set(TextureSlot::base_color, TextureSlot::metallic_roughness,
                             TextureSlot::specular, TextureSlot::specular_color);
  to.use(TextureSlot::diffuse, m.diffuse_texture);
  to.use(TextureSlot::specular_glossiness, m.specular_glossiness_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<PbrSpecularGlossiness> /*extension*/, const Inputs<T>& in,
                          Surface<T>& s) {
  if (in.texels.has(TextureSlot::diffuse, TextureSlot::specular_glossiness)) {
    Texel<T> diffuse = in.texels[TextureSlot::diffuse];
    Texel<T> packed = in.texels[TextureSlot::specular_glossiness];
    s.base_color *= diffuse.rgb();
    s.alpha *= diffuse.a;
    s.roughness += (1 - s.roughness) * (1 - packed.a);  // 1 - glossiness * texel
    s.specular_color *= packed.rgb();
  }
}

}  // namespace detail
}  // namespace gltfmat
