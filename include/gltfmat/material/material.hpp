// A glTF material as its file states it. Members are the JSON keys in snake case. Numbers are
// doubles, so that reading and writing changes no digit.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "alpha_mode.hpp"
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

/// JSON that no member holds, kept so that writing loses nothing: `extras`, an unknown extension
/// or key, or a default that the file spelled out.
struct VerbatimProperty {
  std::string parent;  ///< JSON pointer from the material to the object that holds it.
  std::string key;
  std::string json;  ///< Empty for a spelled-out default, whose value its member holds.
};

namespace detail {

/// How the reader changed what a file states, where an animation of that value must follow.
struct Recovery {
  /// The emissive factor was divided by this, and the strength multiplied.
  double emission_scale = 1;
  /// The two keys for the scattering colour differ, so the second one is not used.
  bool ignores_other_scatter_color = false;
};

}  // namespace detail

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

  detail::Recovery recovery{};  ///< Not part of the interface.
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

/// A copy without the name and the verbatim JSON, which may be of any size.
inline Material without_text(const Material& m) {
  Material copy;
  copy.pbr_metallic_roughness = m.pbr_metallic_roughness;
  copy.normal_texture = m.normal_texture;
  copy.occlusion_texture = m.occlusion_texture;
  copy.emissive_texture = m.emissive_texture;
  copy.emissive_factor = m.emissive_factor;
  copy.alpha_mode = m.alpha_mode;
  copy.alpha_cutoff = m.alpha_cutoff;
  copy.double_sided = m.double_sided;
  for_each_extension([&](auto member) { copy.*member = m.*member; });
  copy.draft_ior = m.draft_ior;
  copy.draft_volume = m.draft_volume;
  copy.recovery = m.recovery;
  return copy;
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
