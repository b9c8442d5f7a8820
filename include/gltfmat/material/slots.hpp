// The places where a material can have a texture, and how each is read.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <glm/vec4.hpp>

namespace gltfmat {

/// A place where a material can have a texture. Each is named after its glTF property, so
/// `base_color` is `baseColorTexture`. A texture is linear unless it says sRGB here, and alpha is
/// always linear. New slots are added at the end.
enum class TextureSlot {
  base_color,                  ///< The colour in RGB (sRGB), and alpha in A.
  metallic_roughness,          ///< Roughness in G, and metalness in B.
  normal,                      ///< A tangent-space normal in RGB.
  occlusion,                   ///< In R.
  emissive,                    ///< In RGB (sRGB).
  specular,                    ///< The strength in A.
  specular_color,              ///< In RGB (sRGB).
  transmission,                ///< In R.
  thickness,                   ///< In G.
  anisotropy,                  ///< The direction in R and G, and the strength in B.
  clearcoat,                   ///< The strength in R.
  clearcoat_roughness,         ///< In G.
  clearcoat_normal,            ///< A tangent-space normal in RGB.
  diffuse_transmission,        ///< The strength in A.
  diffuse_transmission_color,  ///< In RGB (sRGB).
  iridescence,                 ///< The strength in R.
  iridescence_thickness,       ///< In G.
  sheen_color,                 ///< In RGB (sRGB).
  sheen_roughness,             ///< In A.
  diffuse,              ///< Of specular-glossiness: the colour in RGB (sRGB), and alpha in A.
  specular_glossiness,  ///< Of the same: F0 in RGB (sRGB), and glossiness in A.
  f0,                   ///< Of the draft of KHR_materials_ior: F0 in R.
  multiscatter_color,   ///< In RGB (sRGB).
};

/// Which of a texel's channels shading reads. The others need not be stored.
struct Channels {
  bool r = false;  ///< The first channel, red.
  bool g = false;  ///< The second, green.
  bool b = false;  ///< The third, blue.
  bool a = false;  ///< The fourth, alpha.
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
/// Let your sampler give it for an image that is missing. The draft's `f0` slot has no such texel;
/// its white gives `maxF0`.
inline glm::vec4 neutral_texel(TextureSlot slot) {
  const std::array<float, 4> c = detail::neutral_channels(slot);
  return {c[0], c[1], c[2], c[3]};
}

/// The name of the slot's glTF property, such as "baseColorTexture".
constexpr const char* slot_name(TextureSlot slot) {
  return detail::slot_formats[static_cast<std::size_t>(slot)].key;
}

}  // namespace gltfmat
