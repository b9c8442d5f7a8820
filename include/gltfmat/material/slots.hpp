// The places where a material can have a texture, and how each is read.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <glm/vec4.hpp>

namespace gltfmat {

/// Named after the glTF properties: `base_color` is baseColorTexture. New slots come last.
enum class TextureSlot {
  base_color,
  metallic_roughness,
  normal,
  occlusion,
  emissive,
  specular,
  specular_color,
  transmission,
  thickness,
  anisotropy,
  clearcoat,
  clearcoat_roughness,
  clearcoat_normal,
  diffuse_transmission,
  diffuse_transmission_color,
  iridescence,
  iridescence_thickness,
  sheen_color,
  sheen_roughness,
  diffuse,              ///< Of KHR_materials_pbrSpecularGlossiness.
  specular_glossiness,  ///< Of the same.
  f0,                   ///< Of the draft of KHR_materials_ior.
  multiscatter_color,
};

/// Which of a texel's channels are read.
struct Channels {
  bool r = false;
  bool g = false;
  bool b = false;
  bool a = false;
};

namespace detail {

inline constexpr std::size_t slot_count =
    static_cast<std::size_t>(TextureSlot::multiscatter_color) + 1;

/// A bit for each slot.
using SlotSet = std::uint32_t;

template <class... Slots>
constexpr SlotSet slot_set(Slots... members) {
  return (... | (SlotSet{1} << static_cast<unsigned>(members)));
}

/// The slots of the core specification come first. Most materials have no other.
inline constexpr std::size_t core_slot_count = static_cast<std::size_t>(TextureSlot::emissive) + 1;
inline constexpr SlotSet core_slots = (SlotSet{1} << core_slot_count) - 1;
inline constexpr SlotSet all_slots = (SlotSet{1} << slot_count) - 1;

/// Whose RGB is sRGB.
inline constexpr SlotSet srgb_slots = slot_set(
    TextureSlot::base_color, TextureSlot::emissive, TextureSlot::specular_color,
    TextureSlot::diffuse_transmission_color, TextureSlot::sheen_color, TextureSlot::diffuse,
    TextureSlot::specular_glossiness, TextureSlot::multiscatter_color);

/// Whose product has no upper limit, so that a linear texel may exceed 1.
inline constexpr SlotSet unbounded_slots =
    slot_set(TextureSlot::emissive, TextureSlot::specular_color);

struct SlotFormat {
  const char* key;
  Channels channels;
};

inline constexpr Channels red_channel{true};
inline constexpr Channels green_channel{false, true};
inline constexpr Channels alpha_channel{false, false, false, true};
inline constexpr Channels rgb_channels{true, true, true};
inline constexpr Channels all_channels{true, true, true, true};

inline constexpr std::array<SlotFormat, slot_count> slot_formats{{
    {"baseColorTexture", all_channels},
    {"metallicRoughnessTexture", {false, true, true}},
    {"normalTexture", rgb_channels},
    {"occlusionTexture", red_channel},
    {"emissiveTexture", rgb_channels},
    {"specularTexture", alpha_channel},
    {"specularColorTexture", rgb_channels},
    {"transmissionTexture", red_channel},
    {"thicknessTexture", green_channel},
    {"anisotropyTexture", rgb_channels},
    {"clearcoatTexture", red_channel},
    {"clearcoatRoughnessTexture", green_channel},
    {"clearcoatNormalTexture", rgb_channels},
    {"diffuseTransmissionTexture", alpha_channel},
    {"diffuseTransmissionColorTexture", rgb_channels},
    {"iridescenceTexture", red_channel},
    {"iridescenceThicknessTexture", green_channel},
    {"sheenColorTexture", rgb_channels},
    {"sheenRoughnessTexture", alpha_channel},
    {"diffuseTexture", all_channels},
    {"specularGlossinessTexture", all_channels},
    {"f0Texture", red_channel},
    {"multiscatterColorTexture", rgb_channels},
}};

constexpr std::array<float, 4> neutral_channels(TextureSlot slot) {
  if (slot == TextureSlot::normal || slot == TextureSlot::clearcoat_normal)
    return {0.5F, 0.5F, 1, 1};
  return {1, slot == TextureSlot::anisotropy ? 0.5F : 1, 1, 1};
}

}  // namespace detail

/// The texel that changes no factor or normal: white, a flat normal, or the tangent's direction.
/// Give it for an image that is missing. The draft's `f0` slot has none, and gives its maxF0.
inline glm::vec4 neutral_texel(TextureSlot slot) {
  const std::array<float, 4> c = detail::neutral_channels(slot);
  return {c[0], c[1], c[2], c[3]};
}

/// The slot's glTF property, such as "baseColorTexture".
constexpr const char* slot_name(TextureSlot slot) {
  return detail::slot_formats[static_cast<std::size_t>(slot)].key;
}

}  // namespace gltfmat
