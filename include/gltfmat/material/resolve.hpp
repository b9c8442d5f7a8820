// From a material to the Surface at one point.
#pragma once

#include "compiled.hpp"
#include "material.hpp"
#include "sampler.hpp"
#include "surface.hpp"

namespace gltfmat {
namespace detail {

template <class Sampler>
inline constexpr bool has_textures = CheckedSampler<Sampler>::has_textures;

/// One slot of a compiled material, as the sampler gives it.
template <class Sampler>
GLTFMAT_INLINE Texel<float> look_up(const CompiledMaterial& material, TextureSlot slot,
                                    const Sampler& sampler) {
  const CompiledTexture& texture = material.textures[static_cast<std::size_t>(slot)];
  const glm::vec2 uv = texture.transformed(glm::vec2(sampler.uv(texture.tex_coord)));
  return as_texel<float>(with_alpha<float>(
      sampler.texel(TextureLookup{texture_info(material, slot), uv, is_srgb(slot), slot})));
}

GLTFMAT_OUT_OF_LINE inline void apply_all(const CompiledMaterial& material,
                                          const TexelArray<float>& texels,
                                          const Texel<float>& vertex_color, Surface<float>& s) {
  apply({material.factors, material.features, {texels, material.used_slots, all_slots}},
        vertex_color, s);
}

template <class Sampler>
GLTFMAT_INLINE Surface<float> resolve_point(const CompiledMaterial& material,
                                            [[maybe_unused]] const Sampler& sampler,
                                            const ResolveOptions& options) {
  TexelArray<float> texels;
  const bool extended = has_textures<Sampler> && (material.used_slots & ~core_slots) != 0;
  if constexpr (has_textures<Sampler>) {
    texels.clear(0, core_slot_count);
    if (extended) texels.clear(core_slot_count, slot_count);
    for (SlotSet left = material.used_slots; left != 0; left &= left - 1) {
      const TextureSlot slot = first_slot(left);
      texels.set(slot, linear_texel(look_up(material, slot, sampler), slot_set(slot),
                                    options.sampler_decodes_srgb));
    }
  }
  Surface<float> s{};
  if (extended) {
    apply_all(material, texels, as_texel<float>(options.vertex_color), s);
  } else {
    const SlotSet held = has_textures<Sampler> ? core_slots : 0;
    apply({material.factors, material.features, {texels, material.used_slots, held}},
          as_texel<float>(options.vertex_color), s);
  }
  return s;
}

/// In double throughout, and with the material's own TextureInfo for the sampler.
template <class Sampler>
Surface<double> resolve_point(const Material& material, [[maybe_unused]] const Sampler& sampler,
                              const ResolveOptions& options) {
  const Stored stored = store(material);
  TexelArray<double> texels;
  if constexpr (has_textures<Sampler>) {
    for (SlotSet left = stored.used_slots; left != 0; left &= left - 1) {
      const TextureSlot slot = first_slot(left);
      const TextureInfo& info = *stored.textures[static_cast<std::size_t>(slot)];
      glm::dvec2 uv(sampler.uv(uv_set(info)));
      if (info.transform) uv = transform_uv(held(*info.transform), uv);
      const glm::dvec4 raw = with_alpha<double>(
          sampler.texel(TextureLookup{info, glm::vec2(finite_uv(uv)), is_srgb(slot), slot}));
      texels.set(slot,
                 linear_texel(as_texel<double>(raw), slot_set(slot), options.sampler_decodes_srgb));
    }
  }
  Surface<double> s;
  const SlotSet used_slots = has_textures<Sampler> ? stored.used_slots : 0;
  apply({stored.factors, stored.features, {texels, used_slots, used_slots}},
        as_texel<double>(options.vertex_color), s);
  return s;
}

/// Whether a sampler has a UV in each lane. simd/resolve.hpp then takes the call.
template <class Sampler, class = void>
inline constexpr bool samples_packs = false;
template <class Sampler>
inline constexpr bool samples_packs<
    Sampler, std::void_t<typename decltype(std::declval<const Sampler&>().uv(0).x)::arch_type>> =
    true;

template <class Sampler>
using IfOnePoint =
    std::enable_if_t<!samples_packs<Sampler> && !std::is_same_v<Sampler, ResolveOptions>, int>;

/// Deduced, so that `{}` in its place goes on meaning a Material.
template <class Compiled>
using IfCompiled = std::enable_if_t<std::is_same_v<Compiled, CompiledMaterial>, int>;

}  // namespace detail

/// The Surface at one point: the material's factors times its texels there. It applies each
/// texture's UV transform, sRGB decoding, channel and factor, and then the vertex colour and the
/// alpha mode. Factors, texels and vertex colours are clamped to their ranges, except that the
/// emissive factor may exceed 1. A factor that is NaN takes its default.
///
/// A sampler is any object with these two members. `texel` may give a `vec3`, for an image without
/// alpha.
///
///     glm::vec2 uv(int tex_coord) const;                   // TEXCOORD_n at this point
///     glm::vec4 texel(const TextureLookup& lookup) const;  // filtered RGBA, from 0 to 1
///
/// @tparam T The number type of the result. The work is done in `float`.
template <class T = float, class Sampler, class Compiled, detail::IfCompiled<Compiled> = 0,
          detail::IfOnePoint<Sampler> = 0>
GLTFMAT_INLINE Surface<T> resolve(const Compiled& material, const Sampler& sampler,
                                  const ResolveOptions& options = {}) {
  if constexpr (std::is_same_v<T, float>) {
    return detail::resolve_point(material, sampler, options);
  } else {
    return detail::surface_cast<T>(detail::resolve_point(material, sampler, options));
  }
}

/// The Surface at one point of a material that is not compiled. It works in `double` throughout,
/// and is several times slower. It also looks up those textures of an unlit material that
/// textures() leaves out.
template <class T = float, class Sampler, detail::IfOnePoint<Sampler> = 0>
Surface<T> resolve(const Material& material, const Sampler& sampler,
                   const ResolveOptions& options = {}) {
  return detail::surface_cast<T>(detail::resolve_point(material, sampler, options));
}

/// The Surface that a material's factors give, as if it had no textures. It works in `double`
/// throughout.
template <class T = float>
Surface<T> resolve(const Material& material, const ResolveOptions& options = {}) {
  return resolve<T>(material, detail::NoTextures(), options);
}

/// The Surface that a compiled material's factors give, as if it had no textures.
template <class T = float, class Compiled, detail::IfCompiled<Compiled> = 0>
GLTFMAT_DEVICE Surface<T> resolve(const Compiled& material, const ResolveOptions& options = {}) {
  return resolve<T>(material, detail::NoTextures(), options);
}

}  // namespace gltfmat
