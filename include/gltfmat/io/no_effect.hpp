// Tells of values that a material states, and that another of its values keeps from having effect.
#pragma once

#include <utility>

#include "../material/stages.hpp"
#include "checks.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// Visits a Schema for the keys whose values are not the default.
template <class Extension>
struct ChangedKeys {
  const Extension& stated;
  std::vector<const char*> keys{};

  template <class Member, class... Ranges>
  void operator()(const char* key, Member member, const Ranges&... /*range*/) {
    if (!same(stated.*member, Extension().*member)) keys.push_back(key);
  }
};

/// The changed keys of one extension. Each is reported once, for the first reason that holds.
class IdleKeys {
 public:
  template <class Extension>
  IdleKeys(const std::optional<Extension>& extension, const Reading& reading)
      : name_(Schema<Extension>::name), reading_(reading) {
    if (!extension) return;
    ChangedKeys<Extension> changed{*extension};
    Schema<Extension>::describe(changed);
    keys_ = std::move(changed.keys);
  }

  /// If `holds`, these keys have no effect; with none named, all of them. `remedy` names the key
  /// to set.
  GLTFMAT_COLD IdleKeys& when(bool holds, const char* remedy,
                              const std::vector<const char*>& only = {}) {
    std::string idle;
    for (const char*& key : keys_) {
      if (!holds || key == nullptr || !(only.empty() || contains(only, key))) continue;
      idle += join({idle.empty() ? "" : ", ", std::exchange(key, nullptr)});
    }
    if (!idle.empty()) {
      reading_.report.info("NO_EFFECT", join({reading_.pointer, "/extensions/", name_}),
                           join({idle, " can have no effect unless ", remedy, "."}));
    }
    return *this;
  }

 private:
  const char* name_;
  const Reading& reading_;
  std::vector<const char*> keys_;
};

inline constexpr const char* needs_dielectric = "metallicFactor is below 1; its default is 1";

/// A missing extension, and an IOR of 0, have their own warnings.
GLTFMAT_COLD inline void check_idle_volume(const Reading& reading, const Factors<double>& f,
                                           bool metal) {
  const Material& m = reading.material;
  if (!m.volume) return;
  const bool thin = f.bounds_volume == 0;
  const bool opaque = (m.transmission || m.diffuse_transmission) && f.transmission == 0 &&
                      f.diffuse_transmission == 0;
  const bool endless = is_clear(f.attenuation_distance);
  const bool white = m.volume->attenuation_color == glm::dvec3(1);
  const char* const needs_distance = "KHR_materials_volume has an attenuationDistance";
  const char* const needs_color = "KHR_materials_volume has an attenuationColor other than white";
  const auto in_volume = [&](IdleKeys keys) {
    return keys.when(thin, "KHR_materials_volume has a thicknessFactor above 0")
        .when(opaque, m.transmission ? "transmissionFactor is above 0"
                                     : "diffuseTransmissionFactor is above 0")
        .when(metal, needs_dielectric);
  };
  std::optional<Volume> volume = m.volume;
  if (endless) volume->attenuation_distance = infinity;  // exporters spell it as the largest float
  in_volume({volume, reading})
      .when(endless, needs_distance, {"attenuationColor"})
      .when(white && !m.draft_volume, needs_color, {"attenuationDistance"});
  in_volume({m.dispersion, reading})
      .when((f.interior_ior > 0 ? f.interior_ior : f.ior) == 1, "ior is above 1");
  in_volume({m.volume_scatter, reading})
      .when(endless, needs_distance)
      .when(white, needs_color)
      .when(max_value(f.multiscatter_color.vec()) == 0, "multiscatterColorFactor is above 0");
}

GLTFMAT_COLD inline void check_idle_values(const Json& json, const Reading& reading) {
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

  IdleKeys(m.ior, reading).when(metal, needs_dielectric);
  IdleKeys(m.specular, reading)
      .when(metal, needs_dielectric)
      .when(f.specular == 0, "specularFactor is above 0",
            {"specularTexture", "specularColorFactor", "specularColorTexture"})
      .when(max_value(f.specular_color.vec()) == 0, "specularColorFactor is above 0",
            {"specularColorTexture"});
  IdleKeys(m.transmission, reading)
      .when(metal, needs_dielectric)
      .when(f.transmission == 0, "transmissionFactor is above 0");
  check_idle_volume(reading, f, metal);
  IdleKeys(m.diffuse_transmission, reading)
      .when(metal, needs_dielectric)
      .when(all_transmitted, "transmissionFactor is below 1")
      .when(f.diffuse_transmission == 0, "diffuseTransmissionFactor is above 0");
  IdleKeys(m.anisotropy, reading).when(f.anisotropy == 0, "anisotropyStrength is above 0");
  IdleKeys(m.clearcoat, reading)
      .when(f.clearcoat == 0, "clearcoatFactor is above 0")
      .when(f.clearcoat_roughness == 0, "clearcoatRoughnessFactor is above 0",
            {"clearcoatRoughnessTexture"});
  IdleKeys(m.iridescence, reading)
      .when(f.iridescence == 0, "iridescenceFactor is above 0")
      .when(m.iridescence && !m.iridescence->iridescence_thickness_texture,
            "there is an iridescenceThicknessTexture", {"iridescenceThicknessMinimum"});
  IdleKeys(m.sheen, reading)
      .when(max_value(f.sheen_color.vec()) == 0, "sheenColorFactor is above 0")
      .when(f.sheen_roughness == 0, "sheenRoughnessFactor is above 0", {"sheenRoughnessTexture"});
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
