// The rules that span several properties of a material.
#pragma once

#include "../../material/stages.hpp"
#include "../reader/material_reader.hpp"
#include "no_effect_in_extension.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

template <class Extension>
std::string extension_pointer(const std::string& material_pointer) {
  return join({material_pointer, "/extensions/", Schema<Extension>::name});
}

GLTFMAT_COLD inline void check_alpha_cutoff(const Json& json, const MaterialReading& reading) {
  const AlphaMode mode = reading.material.alpha_mode;
  if (!json.contains("alphaCutoff") || mode == AlphaMode::mask) return;
  const std::string pointer = reading.pointer + "/alphaCutoff";
  if (!json.contains("alphaMode")) {
    reading.report.error("UNSATISFIED_DEPENDENCY", pointer,
                         R"("alphaCutoff" needs an "alphaMode"; OPAQUE is used.)");
  }
  reading.report.warning("MATERIAL_ALPHA_CUTOFF_INVALID_MODE", pointer,
                         join({std::string("A cutoff acts only in MASK mode, and the mode is "),
                               name_of(mode), "; it has no effect."}));
}

GLTFMAT_COLD inline void check_exclusions(const Json& extensions, const MaterialReading& reading) {
  const Material& m = reading.material;
  if (extensions.size() < 2) return;
  if (m.unlit) {
    reading.report.warning(
        "MULTIPLE_EXTENSIONS", extension_pointer<Unlit>(reading.pointer),
        "An unlit material has other extensions too; it is shown unlit, and they have no effect.");
  }
  if (m.pbr_specular_glossiness) {
    // Of the ratified extensions, only emissive strength does not exclude it.
    const bool allowed = m.emissive_strength && extensions.size() == 2;
    reading.report.warning(
        "MULTIPLE_EXTENSIONS", extension_pointer<PbrSpecularGlossiness>(reading.pointer),
        allowed
            ? "Specular-glossiness stands beside emissive strength. The specs allow that, and "
              "both apply; the Khronos validator warns of it."
            : join(
                  {"Specular-glossiness stands beside other extensions, most of which exclude it. ",
                   m.volume ? "It overrides specular and the IOR's F0, and the IOR only bends rays"
                            : "It overrides IOR and specular",
                   "; the others still apply."}));
  }
}

GLTFMAT_COLD inline void check_volume(const Json& extensions, const MaterialReading& reading) {
  const Material& m = reading.material;
  Report& report = reading.report;
  if (m.dispersion && !m.volume) {
    report.warning("KHR_MATERIALS_DISPERSION_NO_VOLUME",
                   extension_pointer<Dispersion>(reading.pointer),
                   "Dispersion needs KHR_materials_volume; it has no effect.");
  }
  if (m.volume_scatter && !m.volume) {
    report.warning("VOLUME_SCATTER_NO_VOLUME", extension_pointer<VolumeScatter>(reading.pointer),
                   "Scattering needs KHR_materials_volume; it has no effect.");
  }
  if (!m.volume) return;
  const std::string pointer = extension_pointer<Volume>(reading.pointer);
  bool lets_light_in = m.transmission || m.diffuse_transmission;
  for (auto entry = extensions.begin(); entry != extensions.end(); ++entry) {
    lets_light_in = lets_light_in || !contains(known_extensions(), entry.key());  // for all we know
  }
  if (!lets_light_in) {
    report.warning("KHR_MATERIALS_VOLUME_NO_TRANSMISSION", pointer,
                   "A volume needs KHR_materials_transmission or diffuse_transmission to let light "
                   "in; the surface stays opaque.");
  }
  if (m.double_sided && m.volume->thickness_factor > 0) {
    report.warning("KHR_MATERIALS_VOLUME_DOUBLE_SIDED", pointer,
                   "A volume should not be doubleSided; that has no effect on its boundary.");
  }
  if (interior_ior(m) == 0) {
    report.warning("IOR_ZERO_WITH_VOLUME", extension_pointer<Ior>(reading.pointer) + "/ior",
                   "Found 0, which stands for infinity and is not meant for volumes; rays bend to "
                   "the normal, and dispersion has no effect.");
  }
  if (m.volume_scatter && m.draft_volume && m.draft_volume->subsurface_color) {
    report.warning("DRAFT_OVERRIDDEN", pointer + "/subsurfaceColor",
                   "subsurfaceColor is ignored on a material with KHR_materials_volume_scatter.");
  }
  if (m.draft_ior) {
    report.warning("DRAFT_OVERRIDDEN", extension_pointer<Ior>(reading.pointer),
                   "f0Texture and maxF0 are ignored on a material with KHR_materials_volume; "
                   "\"ior\" is used.");
  }
}

/// A texture in the tangent space of the normal texture should share its UV set.
template <class Info>
void check_tangent_space(const std::optional<Info>& texture, const char* code,
                         const std::string& pointer, const MaterialReading& reading) {
  const auto& normal = reading.material.normal_texture;
  if (!normal || !texture || texture->tex_coord == normal->tex_coord) return;
  reading.report.warning(code, pointer,
                         join({"Found texCoord ", std::to_string(texture->tex_coord),
                               ", and the normal texture, whose tangent space it shares, has ",
                               std::to_string(normal->tex_coord), "; each is used as given."}));
}

inline void check_layers(const Json& extensions, const MaterialReading& reading) {
  const Material& m = reading.material;
  if (m.iridescence) {
    check_film_thickness(*member(extensions, Schema<Iridescence>::name), *m.iridescence,
                         extension_pointer<Iridescence>(reading.pointer), reading.report);
  }
  if (m.anisotropy) {
    check_tangent_space(
        m.anisotropy->anisotropy_texture, "KHR_MATERIALS_ANISOTROPY_ANISOTROPY_TEXTURE_TEXCOORD",
        extension_pointer<Anisotropy>(reading.pointer) + "/anisotropyTexture", reading);
  }
  if (m.clearcoat) {
    check_tangent_space(m.clearcoat->clearcoat_normal_texture,
                        "KHR_MATERIALS_CLEARCOAT_CLEARCOAT_NORMAL_TEXTURE_TEXCOORD",
                        extension_pointer<Clearcoat>(reading.pointer) + "/clearcoatNormalTexture",
                        reading);
  }
}

GLTFMAT_COLD inline void check_emission(const Json& json, const MaterialReading& reading) {
  const Material& m = reading.material;
  if (!m.emissive_strength || max_value(m.emissive_factor) > 0) return;
  const Json* const extension = member(json, Schema<EmissiveStrength>::name);
  const Json* const strength = member(*extension, "emissiveStrength");
  // As in the validator, a strength that was already reported as invalid is not reported again.
  if (strength == nullptr || !strength->is_number()) return;
  if (const auto value = strength->get<double>(); value < 0 || value == 1) return;
  reading.report.warning("KHR_MATERIALS_EMISSIVE_STRENGTH_ZERO_FACTOR",
                         extension_pointer<EmissiveStrength>(reading.pointer),
                         join({"Found a strength of ", shown(*strength),
                               ", and emissiveFactor is black; nothing is emitted."}));
}

inline void check_material(const Json& json, const MaterialReading& reading) {
  check_alpha_cutoff(json, reading);
  const Json* const extensions = member(json, "extensions");
  if (extensions == nullptr || !extensions->is_object()) return;
  check_exclusions(*extensions, reading);
  check_volume(*extensions, reading);
  check_layers(*extensions, reading);
  check_emission(*extensions, reading);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
