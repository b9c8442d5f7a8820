// Opt-in: materials from an asset that fastgltf has loaded. Needs glm and fastgltf.
#pragma once

#if __has_include(<fastgltf/parser.hpp>) && !__has_include(<fastgltf/core.hpp>)
#error "gltfmat/fastgltf.hpp needs fastgltf 0.9 or later: older ones skip material properties"
#endif

#include <algorithm>
#include <climits>
#include <fastgltf/core.hpp>

#include "shading.hpp"  // and no other of ours, so that the single-file one serves too

namespace gltfmat {
namespace detail::fastgltf_adapter {

// FASTGLTF_VERSION is no number that can be compared. This member came with 0.9.
template <class Source, class = void>
inline constexpr bool is_recent = false;
template <class Source>
inline constexpr bool is_recent<Source, std::void_t<decltype(Source::diffuseTransmission)>> = true;
static_assert(
    is_recent<fastgltf::Material>,
    "gltfmat/fastgltf.hpp needs fastgltf 0.9 or later: older ones skip material properties");

// 0.9.0 has specular-glossiness only under FASTGLTF_ENABLE_DEPRECATED_EXT. Later it is always
// there.
template <class Source, class = void>
inline constexpr bool has_glossiness = false;
template <class Source>
inline constexpr bool has_glossiness<Source, std::void_t<decltype(Source::specularGlossiness)>> =
    true;

template <class Flags = fastgltf::Extensions>
constexpr Flags extensions() {
  const Flags always = Flags::KHR_texture_transform | Flags::KHR_materials_ior |
                       Flags::KHR_materials_specular | Flags::KHR_materials_transmission |
                       Flags::KHR_materials_volume | Flags::KHR_materials_dispersion |
                       Flags::KHR_materials_anisotropy | Flags::KHR_materials_clearcoat |
                       Flags::KHR_materials_diffuse_transmission |
                       Flags::KHR_materials_emissive_strength | Flags::KHR_materials_iridescence |
                       Flags::KHR_materials_sheen | Flags::KHR_materials_unlit;
  if constexpr (has_glossiness<fastgltf::Material>) {
    return always | Flags::KHR_materials_pbrSpecularGlossiness;
  } else {
    return always;
  }
}

/// An index that is too large must not wrap round to a valid one.
inline int saturated(std::size_t index) {
  return static_cast<int>(std::min<std::size_t>(index, INT_MAX));
}

/// glm::make_vec3 would read a fourth number, if glm's vectors are aligned.
template <glm::length_t Size>
glm::vec<Size, double> vec(const fastgltf::num* from) {
  glm::vec<Size, double> to(0);
  for (glm::length_t i = 0; i < Size; ++i) to[i] = from[i];
  return to;
}

template <class Info = TextureInfo, class Optional>
std::optional<Info> texture(const Optional& from) {
  if (!from) return std::nullopt;
  Info info;
  info.index = saturated(from->textureIndex);
  info.tex_coord = saturated(from->texCoordIndex);
  if (const auto& t = from->transform) {
    info.transform = {vec<2>(t->uvOffset.data()), t->rotation, vec<2>(t->uvScale.data())};
    if (t->texCoordIndex) info.transform->tex_coord = saturated(*t->texCoordIndex);
  }
  if constexpr (std::is_same_v<Info, NormalTextureInfo>) info.scale = from->scale;
  if constexpr (std::is_same_v<Info, OcclusionTextureInfo>) info.strength = from->strength;
  return info;
}

template <class Source>  // so that the member which may be missing is looked up only if it is there
void copy_extensions(const Source& from, Material& to) {
  // fastgltf holds these three as bare numbers, and does not say whether the file had them.
  if (!same(from.ior, Ior().ior)) to.ior = Ior{from.ior};
  if (!same(from.dispersion, Dispersion().dispersion)) to.dispersion = Dispersion{from.dispersion};
  if (!same(from.emissiveStrength, EmissiveStrength().emissive_strength))
    to.emissive_strength = EmissiveStrength{from.emissiveStrength};

  if (const auto& e = from.specular) {
    to.specular = {e->specularFactor, texture(e->specularTexture),
                   vec<3>(e->specularColorFactor.data()), texture(e->specularColorTexture)};
  }
  if (const auto& e = from.transmission)
    to.transmission = {e->transmissionFactor, texture(e->transmissionTexture)};
  if (const auto& e = from.volume) {  // whose default distance is infinity, as ours is
    to.volume = {e->thicknessFactor, texture(e->thicknessTexture), e->attenuationDistance,
                 vec<3>(e->attenuationColor.data())};
  }
  if (const auto& e = from.anisotropy)
    to.anisotropy = {e->anisotropyStrength, e->anisotropyRotation, texture(e->anisotropyTexture)};
  if (const auto& e = from.clearcoat) {
    to.clearcoat = {e->clearcoatFactor, texture(e->clearcoatTexture), e->clearcoatRoughnessFactor,
                    texture(e->clearcoatRoughnessTexture),
                    texture<NormalTextureInfo>(e->clearcoatNormalTexture)};
  }
  if (const auto& e = from.diffuseTransmission) {
    to.diffuse_transmission = {e->diffuseTransmissionFactor, texture(e->diffuseTransmissionTexture),
                               vec<3>(e->diffuseTransmissionColorFactor.data()),
                               texture(e->diffuseTransmissionColorTexture)};
  }
  if (const auto& e = from.iridescence) {
    // This is the one default that a float cannot hold, and fastgltf spells it as a float.
    const double ior = e->iridescenceIor == 1.3F ? 1.3 : e->iridescenceIor;
    to.iridescence = {e->iridescenceFactor,
                      texture(e->iridescenceTexture),
                      ior,
                      e->iridescenceThicknessMinimum,
                      e->iridescenceThicknessMaximum,
                      texture(e->iridescenceThicknessTexture)};
  }
  if (const auto& e = from.sheen) {
    to.sheen = {vec<3>(e->sheenColorFactor.data()), texture(e->sheenColorTexture),
                e->sheenRoughnessFactor, texture(e->sheenRoughnessTexture)};
  }
  if (from.unlit) to.unlit = Unlit{};
  if constexpr (has_glossiness<Source>) {
    if (const auto& e = from.specularGlossiness) {
      to.pbr_specular_glossiness = {vec<4>(e->diffuseFactor.data()), texture(e->diffuseTexture),
                                    vec<3>(e->specularFactor.data()), e->glossinessFactor,
                                    texture(e->specularGlossinessTexture)};
    }
  }
}

inline Material material(const fastgltf::Material& from) {
  Material to;
  to.name = std::string_view(from.name);
  const fastgltf::PBRData& pbr = from.pbrData;
  to.pbr_metallic_roughness = {vec<4>(pbr.baseColorFactor.data()), texture(pbr.baseColorTexture),
                               pbr.metallicFactor, pbr.roughnessFactor,
                               texture(pbr.metallicRoughnessTexture)};
  to.normal_texture = texture<NormalTextureInfo>(from.normalTexture);
  to.occlusion_texture = texture<OcclusionTextureInfo>(from.occlusionTexture);
  to.emissive_texture = texture(from.emissiveTexture);
  to.emissive_factor = vec<3>(from.emissiveFactor.data());
  if (from.alphaMode == fastgltf::AlphaMode::Mask) to.alpha_mode = AlphaMode::mask;
  if (from.alphaMode == fastgltf::AlphaMode::Blend) to.alpha_mode = AlphaMode::blend;
  to.alpha_cutoff = from.alphaCutoff;
  to.double_sided = from.doubleSided;
  copy_extensions(from, to);
  return to;
}

}  // namespace detail::fastgltf_adapter

/// Every extension that from_fastgltf() takes. Give these to your `fastgltf::Parser`, along with
/// your own: it skips any extension that it was not given, and says nothing.
///
/// fastgltf 0.9.0 has KHR_materials_pbrSpecularGlossiness only if it was built with
/// `FASTGLTF_ENABLE_DEPRECATED_EXT`.
inline constexpr fastgltf::Extensions fastgltf_extensions = detail::fastgltf_adapter::extensions();

/// The materials of an asset that fastgltf 0.9 or later has loaded, at the file's indices. It is in
/// `<gltfmat/fastgltf.hpp>`, which no other header includes. The result does not refer to `asset`.
///
/// Each number is fastgltf's float, so a file's 0.1 becomes 0.10000000149. Nothing is checked: as
/// with any Material, compile() holds each value to its range, and a texture's index is passed on
/// as it is. Extras, the keys of the early drafts, and extensions that are not in
/// #fastgltf_extensions are lost. An IOR, a dispersion or an emissive strength that is the default
/// gives no extension.
/// @param asset From a parser that was given #fastgltf_extensions.
inline std::vector<Material> from_fastgltf(const fastgltf::Asset& asset) {
  std::vector<Material> materials;
  materials.reserve(asset.materials.size());
  for (const fastgltf::Material& material : asset.materials)
    materials.push_back(detail::fastgltf_adapter::material(material));
  return materials;
}

}  // namespace gltfmat
