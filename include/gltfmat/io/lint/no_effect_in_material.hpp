// Tells of values that a material states, and that another of its values keeps from having effect.
#pragma once

#include "../../material/stages.hpp"
#include "material_rules.hpp"
#include "no_effect_in_extension.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

template <class Extension>
IdleKeys idle_keys(const std::optional<Extension>& extension, const Reading& reading) {
  if (!extension) return {{}, "", reading.report};
  return {stated_keys(*extension), extension_pointer<Extension>(reading.pointer), reading.report};
}

inline constexpr const char* needs_dielectric = "metallicFactor is below 1; its default is 1";

/// A missing extension, and an IOR of 0, have their own warnings.
GLTFMAT_COLD inline void check_idle_volume(const MaterialReading& reading, const Factors<double>& f,
                                           bool metal) {
  const Material& m = reading.material;
  if (!m.volume) return;
  const bool thin = f.bounds_volume == 0;
  const bool opaque = (m.transmission || m.diffuse_transmission) && f.transmission == 0 &&
                      f.diffuse_transmission == 0;
  const bool endless = is_clear(f.attenuation_distance);
  const bool white = m.volume->attenuation_color == glm::dvec3(1);
  const auto in_volume = [&](IdleKeys keys) {
    return keys.when(thin, needs_thickness)
        .when(opaque, m.transmission ? "transmissionFactor is above 0"
                                     : "diffuseTransmissionFactor is above 0")
        .when(metal, needs_dielectric);
  };
  in_volume(idle_keys(m.volume, reading)).by_own_values(*m.volume, reading.drafts);
  in_volume(idle_keys(m.dispersion, reading))
      .when((f.interior_ior > 0 ? f.interior_ior : f.ior) == 1, "ior is above 1");
  in_volume(idle_keys(m.volume_scatter, reading))
      .when(endless, needs_distance)
      .when(white, needs_color)
      .by_own_values();
}

GLTFMAT_COLD inline void check_idle_values(const Json& json, const MaterialReading& reading) {
  const Material& m = reading.material;
  if (m.unlit || !json.contains("extensions")) return;
  const Factors<double> f = store(m).factors;
  // The specs' examples show an extension alone, and say nothing of the material that it is for.
  const bool is_whole =
      json.contains("pbrMetallicRoughness") || f.transmission > 0 || f.diffuse_transmission > 0;
  const bool metal =
      is_whole && f.metallic == 1 && !m.pbr_metallic_roughness.metallic_roughness_texture;
  const bool all_transmitted =
      f.transmission == 1 && m.transmission && !m.transmission->transmission_texture;

  idle_keys(m.ior, reading).when(metal, needs_dielectric);
  idle_keys(m.specular, reading).when(metal, needs_dielectric).by_own_values();
  idle_keys(m.transmission, reading).when(metal, needs_dielectric).by_own_values();
  check_idle_volume(reading, f, metal);
  idle_keys(m.diffuse_transmission, reading)
      .when(metal, needs_dielectric)
      .when(all_transmitted, "transmissionFactor is below 1")
      .by_own_values();
  idle_keys(m.anisotropy, reading).by_own_values();
  idle_keys(m.clearcoat, reading).by_own_values();
  idle_keys(m.iridescence, reading).by_own_values();
  idle_keys(m.sheen, reading).by_own_values();
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
