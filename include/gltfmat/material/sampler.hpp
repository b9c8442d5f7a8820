// How resolve() reaches the renderer's textures. A sampler is any object with these two members:
//
//   glm::vec2 uv(int tex_coord) const;                    // TEXCOORD_n at the point shaded
//   glm::vec4 texel(const TextureLookup& lookup) const;   // filtered RGBA, from 0 to 1
#pragma once

#include <glm/vec4.hpp>
#include <optional>
#include <type_traits>

#include "../detail/vector.hpp"
#include "texture.hpp"

namespace gltfmat {

struct TextureLookup {
  /// The slot: texture.index says which texture. Its transform also applies to UV derivatives.
  const TextureInfo& texture;
  glm::vec2 uv;  ///< Already transformed.
  bool srgb;     ///< Whether this slot's RGB is sRGB. Alpha never is.
};

struct ResolveOptions {
  glm::vec4 vertex_color{1, 1, 1, 1};  ///< COLOR_0, linear.
  /// Set if the sampler returns linear RGB where TextureLookup::srgb is true. Decoding before
  /// filtering, as a GPU does, is the more exact way.
  bool sampler_decodes_srgb = false;
};

/// The sRGB transfer function's inverse, for one channel.
inline double srgb_to_linear(double encoded) {
  return encoded <= 0.04045 ? encoded / 12.92 : std::pow((encoded + 0.055) / 1.055, 2.4);
}

namespace detail {

/// The sampler of a renderer without textures: every slot counts as empty.
struct NoTextures {};

inline glm::dvec3 rgb(const glm::dvec4& texel) { return {texel.x, texel.y, texel.z}; }

/// Looks slots up through a sampler. An empty slot is white.
template <class Sampler>
class Texels {
 public:
  Texels(const Sampler& sampler, bool decoded) : sampler_(sampler), decoded_(decoded) {}

  template <class Info>
  [[nodiscard]] bool has(const std::optional<Info>& slot) const {
    return textured && slot.has_value();
  }

  template <class Info>
  [[nodiscard]] glm::dvec4 linear(const std::optional<Info>& slot) const {
    return slot ? fetch(*slot, false) : white();
  }

  [[nodiscard]] glm::dvec4 srgb(const std::optional<TextureInfo>& slot) const {
    const glm::dvec4 texel = slot ? fetch(*slot, true) : white();
    if (decoded_ || !has(slot)) return texel;
    return {per_channel(rgb(texel), srgb_to_linear), texel.w};
  }

  /// A unit normal in tangent space.
  [[nodiscard]] glm::dvec3 normal(const std::optional<NormalTextureInfo>& slot) const {
    if (!textured || !slot) return unit_z<double>();
    const glm::dvec3 n = (rgb(linear(slot)) * 2.0 - 1.0) * glm::dvec3(slot->scale, slot->scale, 1);
    return dot(n, n) > tiny ? normalize(n) : unit_z<double>();
  }

 private:
  static constexpr bool textured = !std::is_same_v<Sampler, NoTextures>;
  static glm::dvec4 white() { return {1, 1, 1, 1}; }

  [[nodiscard]] glm::dvec4 fetch([[maybe_unused]] const TextureInfo& info,
                                 [[maybe_unused]] bool is_srgb) const {
    if constexpr (textured) {
      const auto& transform = info.transform;
      const int set = transform ? transform->tex_coord.value_or(info.tex_coord) : info.tex_coord;
      glm::dvec2 uv(sampler_.uv(set));
      if (transform) uv = transform_uv(*transform, uv);
      const glm::vec2 finite(clamped(uv.x, -FLT_MAX, FLT_MAX), clamped(uv.y, -FLT_MAX, FLT_MAX));
      return glm::dvec4(sampler_.texel(TextureLookup{info, finite, is_srgb}));
    } else {
      return white();
    }
  }

  const Sampler& sampler_;
  bool decoded_;
};

}  // namespace detail
}  // namespace gltfmat
