// A glTF material as its file states it. Members are the JSON keys in snake case. Numbers are
// doubles, so that reading and writing changes no digit.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drafts.hpp"
#include "extensions/anisotropy.hpp"
#include "extensions/clearcoat.hpp"
#include "extensions/diffuse_transmission.hpp"
#include "extensions/dispersion.hpp"
#include "extensions/emissive_strength.hpp"
#include "extensions/ior.hpp"
#include "extensions/iridescence.hpp"
#include "extensions/sheen.hpp"
#include "extensions/specular.hpp"
#include "extensions/specular_glossiness.hpp"
#include "extensions/transmission.hpp"
#include "extensions/unlit.hpp"
#include "extensions/volume.hpp"
#include "extensions/volume_scatter.hpp"
#include "metallic_roughness.hpp"

namespace gltfmat {

enum class AlphaMode { opaque, mask, blend };

/// JSON that no member holds, kept so that writing loses nothing: `extras`, an unknown extension
/// or key, or a default that the file spelled out.
struct VerbatimProperty {
  std::string parent;  ///< JSON pointer from the material to the object that holds it.
  std::string key;
  std::string json;  ///< Empty for a spelled-out default, whose value its member holds.
};

struct Material {
  std::string name;
  PbrMetallicRoughness pbr_metallic_roughness;
  std::optional<NormalTextureInfo> normal_texture;
  std::optional<OcclusionTextureInfo> occlusion_texture;
  std::optional<TextureInfo> emissive_texture;
  glm::dvec3 emissive_factor{0, 0, 0};
  AlphaMode alpha_mode = AlphaMode::opaque;
  double alpha_cutoff = 0.5;
  bool double_sided = false;

  // An extension is empty when the file does not use it.
  std::optional<Ior> ior;
  std::optional<Specular> specular;
  std::optional<Transmission> transmission;
  std::optional<Volume> volume;
  std::optional<Dispersion> dispersion;
  std::optional<Anisotropy> anisotropy;
  std::optional<Clearcoat> clearcoat;
  std::optional<DiffuseTransmission> diffuse_transmission;
  std::optional<EmissiveStrength> emissive_strength;
  std::optional<Iridescence> iridescence;
  std::optional<Sheen> sheen;
  std::optional<Unlit> unlit;
  std::optional<PbrSpecularGlossiness> pbr_specular_glossiness;

  std::optional<DraftIor> draft_ior;
  std::optional<DraftVolume> draft_volume;

  std::vector<VerbatimProperty> verbatim;

  std::optional<VolumeScatter> volume_scatter{};
};

namespace detail {

/// The extensions, in the order in which resolve() applies them.
template <class Visit>
GLTFMAT_INLINE void for_each_extension(const Visit& visit) {
  visit(&Material::ior);
  visit(&Material::specular);
  visit(&Material::transmission);
  visit(&Material::volume);
  visit(&Material::dispersion);
  visit(&Material::volume_scatter);
  visit(&Material::anisotropy);
  visit(&Material::clearcoat);
  visit(&Material::diffuse_transmission);
  visit(&Material::emissive_strength);
  visit(&Material::iridescence);
  visit(&Material::sheen);
  visit(&Material::unlit);
  visit(&Material::pbr_specular_glossiness);
}

template <>
struct Schema<Material> {
  template <class Visit>
  static void describe(Visit& visit) {
    visit("name", &Material::name);
    visit("pbrMetallicRoughness", &Material::pbr_metallic_roughness);
    visit("normalTexture", &Material::normal_texture);
    visit("occlusionTexture", &Material::occlusion_texture);
    visit("emissiveTexture", &Material::emissive_texture);
    visit("emissiveFactor", &Material::emissive_factor, emission_range);
    visit("alphaMode", &Material::alpha_mode);
    visit("alphaCutoff", &Material::alpha_cutoff, from_zero);
    visit("doubleSided", &Material::double_sided);
    for_each_extension([&](auto member) { visit.extension(member); });
  }
};

}  // namespace detail
}  // namespace gltfmat
