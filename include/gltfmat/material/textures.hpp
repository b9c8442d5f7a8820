// Which textures a material needs, for loading and uploading them.
#pragma once

#include <vector>

#include "stages.hpp"

namespace gltfmat {

/// One texture that a material needs, with what a renderer must know to load it.
struct TextureUse {
  /// What the material uses it for.
  TextureSlot slot = TextureSlot::base_color;
  /// The reference, as the material states it.
  TextureInfo texture{};
  /// The TEXCOORD_n that it reads, after any override by its transform.
  int tex_coord = 0;
  /// Whether its RGB is encoded in sRGB. Alpha never is.
  bool srgb = false;
  /// Those that are read. An opaque material does not read its colour's alpha.
  Channels channels{};
};

/// The textures that resolve() looks up for the compiled material, in the order of TextureSlot.
///
/// It leaves out those that another extension overrides, and all but the base colour of an unlit
/// material. A slot whose factor is 0 stays, since a program may raise that factor.
template <class = void>  // so that a caller's own textures(const Material&) is preferred
std::vector<TextureUse> textures(const Material& material) {
  using namespace detail;
  const Stored stored = store(material);
  std::vector<TextureUse> uses;
  for (SlotSet left = shaded_slots(stored); left != 0; left &= left - 1) {
    const TextureSlot slot = first_slot(left);
    const auto i = static_cast<std::size_t>(slot);
    Channels channels = slot_formats[i].channels;
    if (slot == TextureSlot::base_color || slot == TextureSlot::diffuse)
      channels.a = material.alpha_mode != AlphaMode::opaque;
    uses.push_back(
        {slot, *stored.textures[i], uv_set(*stored.textures[i]), is_srgb(slot), channels});
  }
  return uses;
}

/// The TEXCOORD_n to make tangents from, for a mesh that has none. It is that of the normal
/// texture, or else of the clearcoat's normal texture or the anisotropy texture, or else 0.
inline int tangent_tex_coord(const Material& material) {
  const detail::Stored stored = detail::store(material);
  for (const TextureSlot slot :
       {TextureSlot::normal, TextureSlot::clearcoat_normal, TextureSlot::anisotropy}) {
    if (const TextureInfo* const texture = stored.textures[static_cast<std::size_t>(slot)])
      return detail::uv_set(*texture);
  }
  return 0;
}

}  // namespace gltfmat
