// resolve() for one material at a different point in each lane.
#pragma once

#include "../material/resolve.hpp"
#include "lanes.hpp"

namespace gltfmat {

/// What resolve() asks a sampler of packs for: one texture, at a different UV in each lane.
template <class Pack>
struct PackLookup {
  const TextureInfo& texture;  ///< Which texture. The reference is valid only during the call.
  Vec2<Pack> uv;               ///< Where to look. It is transformed already.
  bool srgb;                   ///< Whether this slot's RGB is encoded in sRGB. Alpha never is.
  TextureSlot slot;            ///< What the material uses the texture for.
};

/// ResolveOptions with a different vertex colour in each lane.
template <class Pack>
struct PackResolveOptions {
  /// The mesh's COLOR_0, linear and from 0 to 1.
  glm::vec<4, Pack> vertex_color{Pack(1), Pack(1), Pack(1), Pack(1)};
  /// As ResolveOptions::sampler_decodes_srgb.
  bool sampler_decodes_srgb = false;
};

namespace detail {

template <class Sampler, class Pack, class = void>
inline constexpr bool looks_up_packs = false;
template <class Sampler, class Pack>
inline constexpr bool looks_up_packs<Sampler, Pack,
                                     std::void_t<decltype(std::declval<const Sampler&>().texel(
                                         std::declval<const PackLookup<Pack>&>()))>> = true;

template <class Pack, class Sampler>
GLTFMAT_INLINE Texel<Pack> look_up_lanes(const CompiledMaterial& material, TextureSlot slot,
                                         const Sampler& sampler) {
  const CompiledTexture& texture = material.textures[static_cast<std::size_t>(slot)];
  const TextureInfo info = texture_info(material, slot);
  Vec2<Pack> uv = texture.transformed(sampler.uv(texture.tex_coord));
  if constexpr (looks_up_packs<Sampler, Pack>) {
    return as_texel<Pack>(
        with_alpha<Pack>(sampler.texel(PackLookup<Pack>{info, uv, is_srgb(slot), slot})));
  } else {
    const Lanes<Pack> u = lanes_of(uv.x);
    const Lanes<Pack> v = lanes_of(uv.y);
    std::array<glm::vec<4, typename Pack::value_type>, Pack::size> texels;
    for (std::size_t i = 0; i < Pack::size; ++i)
      texels[i] = with_alpha<typename Pack::value_type>(
          sampler.texel(TextureLookup{info, glm::vec2(u[i], v[i]), is_srgb(slot), slot, i}));
    return as_texel<Pack>(pack<Pack>(texels.data()));
  }
}

template <class Pack>
GLTFMAT_INLINE Factors<Pack> broadcast(const Factors<float>& factors) {
  const FactorArray<float> floats = as_array(factors);
  std::array<Pack, factor_count> packs;
  for (std::size_t i = 0; i < factor_count; ++i) packs[i] = num<Pack>(floats[i]);
  return from_bytes<Factors<Pack>>(packs);
}

}  // namespace detail

/// The Surface of one material at a different point in each lane of a pack. The sampler's `uv`
/// gives packs, and it has one of these two forms of `texel`:
///
///     Vec2<Pack> uv(int tex_coord) const;
///     glm::vec<4, Pack> texel(const PackLookup<Pack>& lookup) const;  // all lanes at once
///     glm::vec4 texel(const TextureLookup& lookup) const;             // once for each lane
///
/// @param options A PackResolveOptions, or a ResolveOptions for one vertex colour in all lanes.
template <class Pack, class Sampler, class Options = PackResolveOptions<Pack>,
          std::enable_if_t<detail::samples_packs<Sampler>, int> = 0>
Surface<Pack> resolve(const CompiledMaterial& material, const Sampler& sampler,
                      const Options& options = {}) {
  using namespace detail;
  TexelArray<Pack> texels;
  for (SlotSet left = material.used_slots; left != 0; left &= left - 1) {
    const TextureSlot slot = first_slot(left);
    texels.set(slot, linear_texel(look_up_lanes<Pack>(material, slot, sampler), slot_set(slot),
                                  options.sampler_decodes_srgb));
  }
  Surface<Pack> s{};
  apply<Pack>({broadcast<Pack>(material.factors),
               material.features,
               {texels, material.used_slots, material.used_slots}},
              as_texel<Pack>(options.vertex_color), s);
  return s;
}

/// The Surface in each lane of a pack, for a material that it compiles for this one call.
template <class Pack, class Sampler, class Options = PackResolveOptions<Pack>,
          std::enable_if_t<detail::samples_packs<Sampler>, int> = 0>
Surface<Pack> resolve(const Material& material, const Sampler& sampler,
                      const Options& options = {}) {
  return resolve<Pack>(compile(material), sampler, options);
}

}  // namespace gltfmat
