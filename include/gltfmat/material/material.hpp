// A glTF material as its file states it.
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

/// JSON that no member holds, kept so that writing loses nothing. It is `extras`, an unknown
/// extension or key, or a default that the file spelled out.
struct VerbatimProperty {
  /// A JSON pointer from the material to the object that holds it.
  std::string parent;
  /// Its key in that object.
  std::string key;
  /// Its value as text. Empty for a spelled-out default, which its member holds.
  std::string json;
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

/// A glTF material as its file states it. `Material{}` is glTF's default material.
///
/// The members are the JSON keys in snake case, so `specularColorFactor` is
/// `material.specular->specular_color_factor`. An extension is empty when the material does not use
/// it. Numbers are doubles, so that reading and writing changes no digit.
struct Material {
  /// It may be empty, and need not be unique. Pass it through printable() before you show it.
  std::string name;
  /// The base colour, metalness and roughness.
  PbrMetallicRoughness pbr_metallic_roughness;
  /// Tilts the normal of everything but a clearcoat.
  std::optional<NormalTextureInfo> normal_texture;
  /// Darkens indirect light.
  std::optional<OcclusionTextureInfo> occlusion_texture;
  /// Its RGB, in sRGB, multiplies `emissive_factor`.
  std::optional<TextureInfo> emissive_texture;
  /// The light that the surface gives off, in linear RGB from 0 to 1. Shading takes a larger value
  /// as it is, and writing moves the excess into `emissive_strength`.
  glm::dvec3 emissive_factor{0, 0, 0};
  /// What the base colour's alpha means.
  AlphaMode alpha_mode = AlphaMode::opaque;
  /// The least alpha at which the surface is there, under AlphaMode::mask only; 0 or more.
  double alpha_cutoff = 0.5;
  /// If false, a renderer culls back faces, except at a volume's boundary. Shading does not read
  /// it.
  bool double_sided = false;

  /// KHR_materials_ior. Without it the IOR is 1.5.
  std::optional<Ior> ior;
  std::optional<Specular> specular;          ///< KHR_materials_specular.
  std::optional<Transmission> transmission;  ///< KHR_materials_transmission.
  std::optional<Volume> volume;              ///< KHR_materials_volume.
  std::optional<Dispersion> dispersion;      ///< KHR_materials_dispersion.
  std::optional<Anisotropy> anisotropy;      ///< KHR_materials_anisotropy.
  std::optional<Clearcoat> clearcoat;        ///< KHR_materials_clearcoat.
  /// KHR_materials_diffuse_transmission.
  std::optional<DiffuseTransmission> diffuse_transmission;
  std::optional<EmissiveStrength> emissive_strength;  ///< KHR_materials_emissive_strength.
  std::optional<Iridescence> iridescence;             ///< KHR_materials_iridescence.
  std::optional<Sheen> sheen;                         ///< KHR_materials_sheen.
  std::optional<Unlit> unlit;                         ///< KHR_materials_unlit.
  /// KHR_materials_pbrSpecularGlossiness, which is archived.
  std::optional<PbrSpecularGlossiness> pbr_specular_glossiness;

  /// The keys of the early draft of KHR_materials_ior.
  std::optional<DraftIor> draft_ior;
  /// The keys of the early draft of KHR_materials_volume.
  std::optional<DraftVolume> draft_volume;

  /// Extras, unknown keys and spelled-out defaults, kept for writing.
  std::vector<VerbatimProperty> verbatim;

  std::optional<VolumeScatter> volume_scatter{};  ///< KHR_materials_volume_scatter, a draft.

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
