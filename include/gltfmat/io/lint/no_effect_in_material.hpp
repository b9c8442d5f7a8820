// Tells of values that a material states, and that another of its values keeps from having effect.
#pragma once

#include "../../material/property.hpp"
#include "material_rules.hpp"
#include "no_effect_in_extension.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

class IdleValues {
 public:
  /// `channels` are the material's own. What they animate is taken to switch nothing off.
  GLTFMAT_COLD static void check(const Material& material,
                                 const std::vector<const MaterialChannel*>& channels,
                                 const std::string& pointer, Report& report) {
    bool has_extension = false;
    for_each_extension([&](auto member) { has_extension = has_extension || material.*member; });
    if (material.unlit || !has_extension) return;
    Material moving = without_text(material);
    for (const MaterialChannel* const channel : channels) {
      const bool is_ior = channel->pointer.find(Schema<Ior>::name) != std::string::npos;
      set_property(moving, channel->property, glm::dvec4(is_ior ? 1.01 : 0.5));
    }
    IdleValues(moving, states_metallic_roughness(material), pointer, report).check_extensions();
  }

 private:
  IdleValues(const Material& material, bool states_core, const std::string& pointer, Report& report)
      : m_(material), stored_(store(material)), pointer_(pointer), report_(report) {
    // The specs' examples show an extension alone, and say nothing of the material that it is for.
    const bool is_whole = states_core || f_.transmission > 0 || f_.diffuse_transmission > 0;
    metal_ = is_whole && f_.metallic == 1 && !has_texture(TextureSlot::metallic_roughness);
  }

  template <class... Slots>
  [[nodiscard]] bool has_texture(Slots... any) const {
    return (stored_.used_slots & slot_set(any...)) != 0;
  }

  template <class Extension>
  [[nodiscard]] IdleKeys keys(const std::optional<Extension>& extension) const {
    if (!extension) return {{}, "", report_};
    return {stated_keys(*extension), extension_pointer<Extension>(pointer_), report_};
  }

  [[nodiscard]] GLTFMAT_COLD IdleKeys in_dielectric(IdleKeys idle) const {
    return idle.when(metal_, "metallicFactor is below 1; its default is 1");
  }

  /// For what needs light to pass through the surface.
  [[nodiscard]] GLTFMAT_COLD IdleKeys in_glass(IdleKeys idle) const {
    const bool gloss = m_.pbr_specular_glossiness.has_value();
    const bool black = max_value(f_.base_color.vec()) == 0 && f_.diffuse_transmission == 0;
    const bool mirror =
        max_value(dielectric_f0(f_.ior, f_.specular_color.vec(), f_.specular)) == 1 &&
        f_.iridescence == 0 &&
        !has_texture(TextureSlot::specular, TextureSlot::specular_color,
                     TextureSlot::specular_glossiness, TextureSlot::f0);
    return in_dielectric(std::move(idle))
        .when(black && f_.transmission > 0,
              join({gloss ? "diffuseFactor" : "baseColorFactor",
                    " is not black, since it tints the light that passes"}))
        .when(mirror && f_.transmission > 0, join({gloss ? "specularFactor" : "specularColorFactor",
                                                   " is lower; with an F0 of 1, no light passes"}));
  }

  /// A missing extension, and an IOR of 0, have their own warnings.
  GLTFMAT_COLD void check_volume(const Volume& volume) const {
    const bool opaque = (m_.transmission || m_.diffuse_transmission) && f_.transmission == 0 &&
                        f_.diffuse_transmission == 0;
    const auto in_volume = [&](IdleKeys idle) {
      return in_glass(idle.when(f_.bounds_volume == 0, needs_thickness)
                          .when(opaque, m_.transmission ? "transmissionFactor is above 0"
                                                        : "diffuseTransmissionFactor is above 0"));
    };
    in_volume(keys(m_.volume)).by_own_values(volume, m_.draft_volume);
    in_volume(keys(m_.dispersion))
        .when(interior_ior(m_) == 1, m_.draft_volume ? "interiorIor is above 1" : "ior is above 1");
    in_volume(keys(m_.volume_scatter))
        .when(is_clear(f_.attenuation_distance), needs_distance)
        .when(volume.attenuation_color == glm::dvec3(1), needs_color)
        .by_own_values();
  }

  GLTFMAT_COLD void check_extensions() const {
    const bool all_transmitted = f_.transmission == 1 && !has_texture(TextureSlot::transmission);
    in_dielectric(keys(m_.ior)).by_own_values();
    in_dielectric(keys(m_.specular)).by_own_values();
    in_glass(keys(m_.transmission)).by_own_values();
    if (m_.volume) check_volume(*m_.volume);
    in_dielectric(keys(m_.diffuse_transmission))
        .when(all_transmitted, "transmissionFactor is below 1")
        .by_own_values();
    keys(m_.anisotropy).by_own_values();
    keys(m_.clearcoat).by_own_values();
    keys(m_.iridescence).by_own_values();
    keys(m_.sheen).by_own_values();
  }

  const Material& m_;
  Stored stored_;
  const Factors<double>& f_ = stored_.factors;
  const std::string& pointer_;
  Report& report_;
  bool metal_ = false;
};

GLTFMAT_COLD inline void check_idle_values(const std::vector<Material>& materials,
                                           const std::vector<MaterialChannel>& channels,
                                           Report& report) {
  std::vector<std::vector<const MaterialChannel*>> own(materials.size());
  for (const MaterialChannel& channel : channels)
    own[channel.property.material].push_back(&channel);
  for (std::size_t i = 0; i < materials.size(); ++i)
    IdleValues::check(materials[i], own[i], child("/materials", std::to_string(i)), report);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
