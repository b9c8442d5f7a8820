// How resolve() reaches the renderer's textures. The comment on resolve() says what a sampler is.
#pragma once

#include <glm/vec4.hpp>

#include "factors.hpp"
#include "texels.hpp"
#include "texture.hpp"

namespace gltfmat {

/// What resolve() asks a sampler for: one filtered texel.
struct TextureLookup {
  /// `texture.index` says which texture. Its transform also applies to your UV derivatives. The
  /// reference is valid only during the call.
  const TextureInfo& texture;
  /// Where to look. It is transformed already, and is never infinite or NaN.
  glm::vec2 uv;
  /// Whether this slot's RGB is encoded in sRGB. Alpha never is.
  bool srgb;
  /// What the material uses the texture for.
  TextureSlot slot = TextureSlot::base_color;
  /// Where a pack is resolved one lookup at a time, the lane that this one is for; otherwise 0.
  std::size_t lane = 0;
};

/// What resolve() needs to know besides the material and its textures.
struct ResolveOptions {
  /// The mesh's COLOR_0 at this point, linear and from 0 to 1. It multiplies the base colour and
  /// alpha.
  glm::vec4 vertex_color{1, 1, 1, 1};
  /// Set it if the sampler returns linear RGB where TextureLookup::srgb is true; otherwise
  /// resolve() decodes. Decoding before filtering, as a GPU does, is the more exact way. The
  /// emissive and specular colour texels of such a sampler may exceed 1.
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

template <class Result>
inline constexpr bool is_rgb = false;
template <class From, glm::qualifier Q>
inline constexpr bool is_rgb<glm::vec<3, From, Q>> = true;

/// What a sampler's texel() gave, with an alpha of 1 if it had none.
template <class T, class Result>
GLTFMAT_INLINE glm::vec<4, T> with_alpha(const Result& texel) {
  if constexpr (is_rgb<Result>) {
    return {static_cast<T>(texel.x), static_cast<T>(texel.y), static_cast<T>(texel.z), T(1)};
  } else if constexpr (std::is_same_v<Result, glm::vec<4, T>>) {
    return {texel.x, texel.y, texel.z, texel.w};
  } else {
    return glm::vec<4, T>(texel);
  }
}

template <class Sampler, class = void>
inline constexpr bool is_sampler = std::is_same_v<Sampler, NoTextures>;
template <class Sampler>
inline constexpr bool is_sampler<
    Sampler,
    std::void_t<decltype(std::declval<const Sampler&>().uv(0)),
                decltype(std::declval<const Sampler&>().texel(std::declval<TextureLookup>()))>> =
    true;

/// Whether there is anything to look up. It is the one place where a wrong sampler fails.
template <class Sampler>
struct CheckedSampler {
  static_assert(is_sampler<Sampler>,
                "A sampler needs `glm::vec2 uv(int) const` and `glm::vec4 texel(const "
                "gltfmat::TextureLookup&) const`.");
  static constexpr bool has_textures = is_sampler<Sampler> && !std::is_same_v<Sampler, NoTextures>;
};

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
GLTFMAT_INLINE TextureSlot first_slot(SlotSet set) {
  return static_cast<TextureSlot>(lowest_bit(set));
}

}  // namespace detail
}  // namespace gltfmat
