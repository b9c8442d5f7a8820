// resolve() for one material at a different point in each lane. Its sampler has these members:
//
//   Vec2<Pack> uv(int tex_coord) const;
//   glm::vec<4, Pack> texel(const PackLookup<Pack>& lookup) const;   // or, once for each lane:
//   glm::vec4 texel(const TextureLookup& lookup) const;
#pragma once

#include "../material/resolve.hpp"
#include "lanes.hpp"

namespace gltfmat {

/// A TextureLookup with a UV in each lane.
template <class Pack>
struct PackLookup {
  const TextureInfo& texture;
  Vec2<Pack> uv;
  bool srgb;
  TextureSlot slot;
};

/// ResolveOptions with a vertex colour in each lane.
template <class Pack>
struct PackResolveOptions {
  glm::vec<4, Pack> vertex_color{Pack(1), Pack(1), Pack(1), Pack(1)};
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

/// `options` is a PackResolveOptions<Pack>, or ResolveOptions for one colour in all lanes.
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

/// The same, compiling the material for this one call.
template <class Pack, class Sampler, class Options = PackResolveOptions<Pack>,
          std::enable_if_t<detail::samples_packs<Sampler>, int> = 0>
Surface<Pack> resolve(const Material& material, const Sampler& sampler,
                      const Options& options = {}) {
  return resolve<Pack>(compile(material), sampler, options);
}

}  // namespace gltfmat
