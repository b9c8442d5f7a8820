// The two halves of resolving a material. store() does all that does not depend on the point, and
// apply() the rest. Each extension has its own pair.
#pragma once

#include "material.hpp"

namespace gltfmat::detail {

inline double stated_ior(const Material& material) {
  return held(material.ior.value_or(Ior()), &Ior::ior);
}

/// The IOR that bends rays in a material's volume, whatever sets its F0. 0 stands for infinity.
inline double interior_ior(const Material& material) {
  const std::optional<DraftVolume>& draft = material.draft_volume;
  if (!draft || magnitude_bits(draft->interior_ior) == 0) return stated_ior(material);
  return nearest_valid(draft->interior_ior, DraftVolume().interior_ior, from_one);
}

inline Stored store(const Material& material) {
  Stored stored;
  Factors<double>& f = stored.factors;
  store(material.pbr_metallic_roughness, stored);
  stored.use(TextureSlot::normal, material.normal_texture);
  stored.use(TextureSlot::occlusion, material.occlusion_texture);
  stored.use(TextureSlot::emissive, material.emissive_texture);
  f.normal_scale = normal_scale(material.normal_texture);
  if (material.occlusion_texture)
    f.occlusion_strength = held(*material.occlusion_texture, &OcclusionTextureInfo::strength);
  // Above 1 it is as good as an emissive strength, so nothing need be cut off.
  f.emissive_factor = nearest_valid(material.emissive_factor, glm::dvec3(0), from_zero);
  if (material.alpha_mode == AlphaMode::blend) f.alpha_cutoff = -1;
  if (material.alpha_mode == AlphaMode::mask)
    f.alpha_cutoff = nearest_valid(material.alpha_cutoff, 0.5, from_zero);

  for_each_extension([&](auto member) {
    if (const auto& extension = material.*member) store(*extension, stored);
  });
  multiply_emission(f);
  if (material.volume) {
    if (material.draft_volume) store(*material.draft_volume, stored);
    // Specular-glossiness takes `ior` for its F0, and so cannot bend rays by it.
    if (material.draft_volume || material.pbr_specular_glossiness)
      f.interior_ior = interior_ior(material);
  } else if (material.draft_ior && !material.pbr_specular_glossiness) {
    store(*material.draft_ior, stored);
  }
  return stored;
}

/// Of the stored slots, those that shading reads. An unlit material shows its base colour alone.
inline SlotSet shaded_slots(const Stored& stored) {
  const bool unlit = (stored.features & feature::unlit) != 0;
  return unlit ? stored.used_slots & slot_set(TextureSlot::base_color) : stored.used_slots;
}

template <class Extension>
Identity<Extension> extension_of(std::optional<Extension> Material::* /*member*/);

template <class T>
GLTFMAT_INLINE void apply(const Inputs<T>& in, const Texel<T>& vertex_color, Surface<T>& s) {
  const Factors<T>& f = in.factors;
  apply(Identity<PbrMetallicRoughness>(), in, s);
  s.normal = in.texels.normal(TextureSlot::normal, f.normal_scale);
  s.occlusion = mix(T(1), in.texels[TextureSlot::occlusion].r, f.occlusion_strength);
  s.emissive = bounded(f.emissive.vec() * in.texels[TextureSlot::emissive].rgb());

  for_each_extension([&](auto member)
                         GLTFMAT_INLINE_LAMBDA { apply(decltype(extension_of(member))(), in, s); });
  apply(Identity<DraftVolume>(), in, s);
  apply(Identity<DraftIor>(), in, s);

  Texel<T> tint = linear_texel(vertex_color, 0, true);
  s.base_color *= tint.rgb();
  const T alpha = s.alpha * tint.a;
  s.alpha = select(f.alpha_cutoff < 0, alpha, select(alpha >= f.alpha_cutoff, T(1), T(0)));
}

}  // namespace gltfmat::detail
