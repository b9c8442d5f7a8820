// How resolve() reaches the renderer's textures. A sampler is any object with these two members:
//
//   glm::vec2 uv(int tex_coord) const;                    // TEXCOORD_n at the point shaded
//   glm::vec4 texel(const TextureLookup& lookup) const;   // filtered RGBA, from 0 to 1
#pragma once

#include <glm/vec4.hpp>

#include "factors.hpp"
#include "texels.hpp"
#include "texture.hpp"

namespace gltfmat {

struct TextureLookup {
  /// texture.index says which texture. Its transform also applies to UV derivatives.
  /// The reference is valid only during the call.
  const TextureInfo& texture;
  glm::vec2 uv;  ///< Already transformed.
  bool srgb;     ///< Whether this slot's RGB is sRGB. Alpha never is.
  TextureSlot slot = TextureSlot::base_color;
  std::size_t lane = 0;  ///< Where a pack is resolved through this scalar call, which of its lanes.
};

struct ResolveOptions {
  glm::vec4 vertex_color{1, 1, 1, 1};  ///< COLOR_0, linear.
  /// Set if the sampler returns linear RGB where TextureLookup::srgb is true. Decoding before
  /// filtering, as a GPU does, is the more exact way.
  bool sampler_decodes_srgb = false;
};

namespace detail {

/// The sampler of a renderer without textures: every slot counts as empty.
struct NoTextures {};

inline glm::dvec3 rgb(const glm::dvec4& color) { return {color.x, color.y, color.z}; }

template <class T, class From>
GLTFMAT_INLINE Texel<T> as_texel(const glm::vec<4, From>& v) {
  return {static_cast<T>(v.x), static_cast<T>(v.y), static_cast<T>(v.z), static_cast<T>(v.w)};
}

/// A sampler is never given an infinity or a NaN.
template <class T>
GLTFMAT_INLINE Vec2<T> finite_uv(const Vec2<T>& uv) {
  return {clamped(uv.x, -FLT_MAX, FLT_MAX), clamped(uv.y, -FLT_MAX, FLT_MAX)};
}

/// The TEXCOORD_n that a slot reads.
inline int uv_set(const TextureInfo& info) {
  return info.transform ? info.transform->tex_coord.value_or(info.tex_coord) : info.tex_coord;
}

GLTFMAT_INLINE constexpr bool is_srgb(TextureSlot slot) {
  return (slot_set(slot) & srgb_slots) != 0;
}

/// The first of a set that is not empty.
GLTFMAT_INLINE TextureSlot first_slot(SlotSet slots) {
  return static_cast<TextureSlot>(lowest_bit(slots));
}

}  // namespace detail
}  // namespace gltfmat
