// Surfaces for the shading tests.
#pragma once

#include <gltfmat/material/surface.hpp>

#include "random.hpp"

using Surface = gltfmat::Surface<double>;

// These four are white.
inline Surface metal(double roughness) {
  Surface s;
  s.roughness = roughness;
  return s;
}
inline Surface plastic(double roughness, double ior = 1.5) {
  Surface s = metal(roughness);
  s.metallic = 0;
  s.ior = ior;
  return s;
}
inline Surface thin_glass(double roughness, double ior = 1.5) {
  Surface s = plastic(roughness, ior);
  s.transmission = 1;
  return s;
}
inline Surface solid_glass(double roughness, double ior = 1.5) {
  Surface s = thin_glass(roughness, ior);
  s.bounds_volume = true;
  return s;
}

/// Part metal, part glass and part plastic, in colour.
inline Surface mixed() {
  Surface s = solid_glass(0.6);
  s.base_color = {0.9, 0.5, 0.2};
  s.metallic = 0.3;
  s.transmission = 0.6;
  s.specular = 0.7;
  return s;
}

template <class Value>
Surface with(Surface s, Value Surface::*field, const gltfmat::detail::Same<Value>& value) {
  s.*field = value;
  return s;
}

/// From 0 to 1, and often exactly one of them.
inline double share(Random& random) { return random.pick({0.0, 1.0, random.unit()}); }

inline Surface random_base(Random& random, double min_roughness) {
  Surface s = plastic(random.between(min_roughness, 1));
  s.ior = random.between(1.05, 2.5);
  s.base_color = random.unit3();
  s.metallic = random.chance(0.5) ? 0 : share(random);
  s.specular = share(random);
  s.specular_color = random.unit3() * 2.0;
  s.transmission = share(random);
  s.bounds_volume = random.chance(0.5);
  return s;
}

/// Gives every layer random settings, and switches each on with this chance.
inline Surface with_layers(Surface s, Random& random, double chance) {
  const auto strength = [&] {
    return random.chance(chance) ? random.pick({1.0, random.unit()}) : 0.0;
  };
  s.anisotropy = strength();
  s.anisotropy_direction = direction(0, random.between(0, 2 * pi));
  s.clearcoat = strength();
  s.clearcoat_roughness = random.between(0.25, 1);
  s.clearcoat_normal = random.direction(0.9);
  s.diffuse_transmission = strength();
  s.diffuse_transmission_color = random.unit3();
  s.iridescence = strength();
  s.iridescence_ior = random.between(1, 2.5);
  s.iridescence_thickness_nm = random.between(0, 1200);
  s.sheen_color = random.unit3();
  s.sheen_color *= strength();
  s.sheen_roughness = random.between(0.1, 1);
  return s;
}
