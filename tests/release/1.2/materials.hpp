// The material that the programs of release 1.2 shade.
#pragma once

#include <gltfmat/material/material.hpp>

namespace release {

/// Rough green glass under a clearcoat, with a normal map for each and a colour texture.
inline gltfmat::Material coated_glass() {
  gltfmat::Material m;
  m.pbr_metallic_roughness.metallic_factor = 0;
  m.pbr_metallic_roughness.roughness_factor = 0.4;
  m.pbr_metallic_roughness.base_color_texture.emplace();
  m.normal_texture.emplace();
  m.transmission.emplace().transmission_factor = 0.6;
  m.volume = gltfmat::Volume{0.5, {}, 2, {0.3, 0.9, 0.5}};
  m.clearcoat.emplace().clearcoat_factor = 0.8;
  m.clearcoat->clearcoat_roughness_factor = 0.3;
  m.clearcoat->clearcoat_normal_texture.emplace();
  return m;
}

}  // namespace release
