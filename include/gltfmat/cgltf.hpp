// Opt-in: materials from a file that cgltf has parsed. Needs glm and cgltf.
#pragma once

// Its guard does not cover what CGLTF_IMPLEMENTATION compiles.
#ifndef CGLTF_H_INCLUDED__
#include <cgltf.h>
#endif

#include <cfloat>

#include "shading.hpp"  // and no other of ours, so that the single-file one serves too

namespace gltfmat {
namespace detail::cgltf_adapter {

// cgltf has no macro for its version. This member came with 1.15.
template <class Source, class = void>
inline constexpr bool is_recent = false;
template <class Source>
inline constexpr bool is_recent<Source, std::void_t<decltype(Source::diffuse_transmission)>> = true;
static_assert(is_recent<cgltf_material>,
              "gltfmat/cgltf.hpp needs cgltf 1.15 or later: older ones skip material extensions");

/// cgltf leaves a string's JSON escapes in place.
inline std::string unescaped(const char* escaped) {
  if (escaped == nullptr) return {};
  std::string text = escaped;
  text.append(6, '\0');  // the decoder takes every escape to be whole
  text.resize(cgltf_decode_string(text.data()));

  // It encodes the two halves of a surrogate pair apart, as ED Ax xx ED Bx xx, which is not UTF-8.
  std::string joined;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = [&](std::size_t k) -> unsigned { return text[i + k] & 0xFF; };
    if (i + 6 > text.size() || byte(0) != 0xED || byte(1) >> 4 != 0xA || byte(3) != 0xED ||
        byte(4) >> 4 != 0xB) {
      joined += text[i];
      continue;
    }
    const auto half = [&](std::size_t k) {
      return (byte(k + 1) & 0xF) << 6 | (byte(k + 2) & 0x3F);
    };
    const unsigned code = 0x10000 + (half(0) << 10 | half(3));
    joined += static_cast<char>(0xF0 | code >> 18);
    for (const int shift : {12, 6, 0}) joined += static_cast<char>(0x80 | (code >> shift & 0x3F));
    i += 5;
  }
  return joined;
}

/// glm::make_vec3 would read a fourth number, if glm's vectors are aligned.
template <glm::length_t Size>
glm::vec<Size, double> vec(const cgltf_float* from) {
  glm::vec<Size, double> to(0);
  for (glm::length_t i = 0; i < Size; ++i) to[i] = from[i];
  return to;
}

template <class Info = TextureInfo>
std::optional<Info> texture(const cgltf_data& data, const cgltf_texture_view& view) {
  if (view.texture == nullptr) return std::nullopt;
  Info info;
  info.index = static_cast<int>(view.texture - data.textures);
  info.tex_coord = view.texcoord;
  if (view.has_transform != 0) {
    const cgltf_texture_transform& t = view.transform;
    info.transform = {vec<2>(t.offset), t.rotation, vec<2>(t.scale)};
    if (t.has_texcoord != 0) info.transform->tex_coord = t.texcoord;
  }
  if constexpr (std::is_same_v<Info, NormalTextureInfo>) info.scale = view.scale;
  if constexpr (std::is_same_v<Info, OcclusionTextureInfo>) info.strength = view.scale;
  return info;
}

inline void copy_extensions(const cgltf_data& data, const cgltf_material& from, Material& to) {
  if (from.has_ior != 0) to.ior = Ior{from.ior.ior};
  if (const auto& e = from.specular; from.has_specular != 0) {
    to.specular = {e.specular_factor, texture(data, e.specular_texture),
                   vec<3>(e.specular_color_factor), texture(data, e.specular_color_texture)};
  }
  if (const auto& e = from.transmission; from.has_transmission != 0)
    to.transmission = {e.transmission_factor, texture(data, e.transmission_texture)};
  if (const auto& e = from.volume; from.has_volume != 0) {
    to.volume = {e.thickness_factor, texture(data, e.thickness_texture), e.attenuation_distance,
                 vec<3>(e.attenuation_color)};
    // cgltf's default stands for infinity.
    if (e.attenuation_distance == FLT_MAX) to.volume->attenuation_distance = infinity;
  }
  if (from.has_dispersion != 0) to.dispersion = Dispersion{from.dispersion.dispersion};
  if (const auto& e = from.anisotropy; from.has_anisotropy != 0) {
    to.anisotropy = {e.anisotropy_strength, e.anisotropy_rotation,
                     texture(data, e.anisotropy_texture)};
  }
  if (const auto& e = from.clearcoat; from.has_clearcoat != 0) {
    to.clearcoat = {e.clearcoat_factor, texture(data, e.clearcoat_texture),
                    e.clearcoat_roughness_factor, texture(data, e.clearcoat_roughness_texture),
                    texture<NormalTextureInfo>(data, e.clearcoat_normal_texture)};
  }
  if (const auto& e = from.diffuse_transmission; from.has_diffuse_transmission != 0) {
    to.diffuse_transmission = {e.diffuse_transmission_factor,
                               texture(data, e.diffuse_transmission_texture),
                               vec<3>(e.diffuse_transmission_color_factor),
                               texture(data, e.diffuse_transmission_color_texture)};
  }
  if (from.has_emissive_strength != 0)
    to.emissive_strength = EmissiveStrength{from.emissive_strength.emissive_strength};
  if (const auto& e = from.iridescence; from.has_iridescence != 0) {
    // This is the one default that a float cannot hold.
    const double ior = e.iridescence_ior == 1.3F ? 1.3 : e.iridescence_ior;
    to.iridescence = {e.iridescence_factor,
                      texture(data, e.iridescence_texture),
                      ior,
                      e.iridescence_thickness_min,
                      e.iridescence_thickness_max,
                      texture(data, e.iridescence_thickness_texture)};
  }
  if (const auto& e = from.sheen; from.has_sheen != 0) {
    to.sheen = {vec<3>(e.sheen_color_factor), texture(data, e.sheen_color_texture),
                e.sheen_roughness_factor, texture(data, e.sheen_roughness_texture)};
  }
  if (from.unlit != 0) to.unlit = Unlit{};
  if (const auto& e = from.pbr_specular_glossiness; from.has_pbr_specular_glossiness != 0) {
    to.pbr_specular_glossiness = {vec<4>(e.diffuse_factor), texture(data, e.diffuse_texture),
                                  vec<3>(e.specular_factor), e.glossiness_factor,
                                  texture(data, e.specular_glossiness_texture)};
  }
  for (std::size_t i = 0; i < from.extensions_count; ++i) {
    const cgltf_extension& unknown = from.extensions[i];
    to.verbatim.push_back({"/extensions", unescaped(unknown.name), unknown.data});
  }
}

inline Material material(const cgltf_data& data, const cgltf_material& from) {
  Material to;
  to.name = unescaped(from.name);
  if (const auto& pbr = from.pbr_metallic_roughness; from.has_pbr_metallic_roughness != 0) {
    to.pbr_metallic_roughness = {
        vec<4>(pbr.base_color_factor), texture(data, pbr.base_color_texture), pbr.metallic_factor,
        pbr.roughness_factor, texture(data, pbr.metallic_roughness_texture)};
  }
  to.normal_texture = texture<NormalTextureInfo>(data, from.normal_texture);
  to.occlusion_texture = texture<OcclusionTextureInfo>(data, from.occlusion_texture);
  to.emissive_texture = texture(data, from.emissive_texture);
  to.emissive_factor = vec<3>(from.emissive_factor);
  if (from.alpha_mode == cgltf_alpha_mode_mask) to.alpha_mode = AlphaMode::mask;
  if (from.alpha_mode == cgltf_alpha_mode_blend) to.alpha_mode = AlphaMode::blend;
  to.alpha_cutoff = from.alpha_cutoff;
  to.double_sided = from.double_sided != 0;
  copy_extensions(data, from, to);
  return to;
}

}  // namespace detail::cgltf_adapter

/// The materials of a file that cgltf 1.15 or later has parsed, at the file's indices. It is in
/// `<gltfmat/cgltf.hpp>`, which no other header includes. The result does not refer to `data`.
///
/// Each number is cgltf's float, so a file's 0.1 becomes 0.10000000149. Nothing is checked: as with
/// any Material, compile() holds each value to its range. Extras and the keys of the early drafts
/// are lost. A material's extension that cgltf does not know, such as KHR_materials_volume_scatter,
/// is kept as text in Material::verbatim, and is not shaded.
/// @param data Its names must still have their escapes, as cgltf leaves them. They are decoded
/// here.
inline std::vector<Material> from_cgltf(const cgltf_data& data) {
  std::vector<Material> materials;
  materials.reserve(data.materials_count);
  for (std::size_t i = 0; i < data.materials_count; ++i)
    materials.push_back(detail::cgltf_adapter::material(data, data.materials[i]));
  return materials;
}

}  // namespace gltfmat
