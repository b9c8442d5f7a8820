// A case as a flat list of values, so that a check can say "the same, but with this changed".
#pragma once

#include <array>
#include <cmath>

#include "case.hpp"

namespace gltfmat::detail::comparing {

using glm::dvec3;

// clang-format off
enum Key : std::size_t {
  asks, metallic, roughness, base_color, ior, specular, specular_color, transmission,
  thickness, attenuation_color, attenuation_distance, dispersion, clearcoat, clearcoat_roughness,
  sheen_color, sheen_roughness, anisotropy, rotation, iridescence, film_ior, film_thickness,
  diffuse_transmission, diffuse_transmission_color,
  // V and L lie in one plane with the normal, on opposite sides of it. All angles are in degrees.
  view,     ///< From the normal to V.
  light,    ///< From the normal to L. It is negative on the side of V.
  angle,    ///< Turns both away from the normal, and from each other. It changes V.H.
  tilt,     ///< Turns both the same way, and H with them. It changes N.H.
  azimuth,  ///< From the tangent to that plane.
  behind,   ///< 1 mirrors L in the surface.
  inside,   ///< 1 mirrors both.
  distance, wavelength, key_count
};

/// For the axis of a plot.
inline constexpr std::array<const char*, key_count> key_names{
  "", "metallicFactor", "roughnessFactor", "baseColorFactor", "ior", "specularFactor",
  "specularColorFactor", "transmissionFactor", "thicknessFactor", "attenuationColor",
  "attenuationDistance", "dispersion", "clearcoatFactor", "clearcoatRoughnessFactor",
  "sheenColorFactor", "sheenRoughnessFactor", "anisotropyStrength", "anisotropyRotation",
  "iridescenceFactor", "iridescenceIor", "iridescenceThicknessMaximum",
  "diffuseTransmissionFactor", "diffuseTransmissionColorFactor", "view angle", "light angle",
  "angle", "tilt", "azimuth", "", "", "distance", "wavelength"};
// clang-format on

/// A number stands in all three channels.
struct Value : std::array<double, 3> {
  Value(double x = 0) : array{x, x, x} {}
  Value(double r, double g, double b) : array{r, g, b} {}
  Value(const dvec3& color) : array{color.x, color.y, color.z} {}
  Value(Ask ask) : Value(static_cast<int>(ask)) {}
};

class Probe {
 public:
  /// A black dielectric, seen and lit head-on. Its roughness is low, where multiple scattering adds
  /// little, but above the floors that engines set.
  Probe() {
    for (const Key key : {specular, specular_color, attenuation_color, diffuse_transmission_color})
      values_[key] = 1;
    values_[roughness] = 0.15;
    values_[ior] = Ior().ior;
    values_[film_ior] = Iridescence().iridescence_ior;
  }

  double operator[](Key key) const { return values_[key][0]; }
  dvec3 color(Key key) const { return {values_[key][0], values_[key][1], values_[key][2]}; }
  bool has(Key key) const { return values_[key] != Probe().values_[key]; }
  bool operator<(const Probe& other) const { return values_ < other.values_; }

  Probe with(Key key, const Value& value) const {
    Probe changed = *this;
    changed.values_[key] = value;
    return changed;
  }

  Probe without(std::initializer_list<Key> keys) const {
    Probe changed = *this;
    for (const Key key : keys) changed.values_[key] = Probe().values_[key];
    return changed;
  }

  /// The same directions and roughness, with every other value as it starts.
  Probe bare() const {
    Probe changed;
    for (const Key key : {roughness, view, light, angle, tilt, azimuth})
      changed.values_[key] = values_[key];
    return changed;
  }

  dvec3 v() const { return direction(view, 1, has(inside)); }
  dvec3 l() const { return direction(light, -1, has(inside) != has(behind)); }

 private:
  /// Rounded, so that every system's sine gives the same case.
  dvec3 direction(Key key, double side, bool below) const {
    const double polar = ((*this)[key] + (*this)[angle] + side * (*this)[tilt]) * pi / 180;
    const double turn = (*this)[azimuth] * pi / 180;
    const dvec3 w(side * std::sin(polar) * std::cos(turn), side * std::sin(polar) * std::sin(turn),
                  below ? -std::cos(polar) : std::cos(polar));
    return per_channel(w, [](double x) { return std::round(x * 1e9) / 1e9; });
  }

  std::array<Value, key_count> values_;
};

/// It has only the extensions that change something.
inline Material material_of(const Probe& p) {
  Material m;
  m.pbr_metallic_roughness = {{p.color(base_color), 1}, {}, p[metallic], p[roughness]};
  if (p.has(ior)) m.ior = Ior{p[ior]};
  if (p.has(specular) || p.has(specular_color))
    m.specular = Specular{p[specular], {}, p.color(specular_color)};
  if (p.has(transmission)) m.transmission = Transmission{p[transmission]};
  if (p.has(thickness)) {
    m.volume = Volume{p[thickness], {}, infinity, p.color(attenuation_color)};
    if (p.has(attenuation_distance)) m.volume->attenuation_distance = p[attenuation_distance];
  }
  if (p.has(dispersion)) m.dispersion = Dispersion{p[dispersion]};
  if (p.has(clearcoat)) m.clearcoat = Clearcoat{p[clearcoat], {}, p[clearcoat_roughness]};
  if (p.has(sheen_color)) m.sheen = Sheen{p.color(sheen_color), {}, p[sheen_roughness]};
  if (p.has(anisotropy)) m.anisotropy = Anisotropy{p[anisotropy], p[rotation] * pi / 180};
  if (p.has(iridescence))
    m.iridescence = Iridescence{p[iridescence], {}, p[film_ior], 100, p[film_thickness]};
  if (p.has(diffuse_transmission)) {
    m.diffuse_transmission =
        DiffuseTransmission{p[diffuse_transmission], {}, p.color(diffuse_transmission_color)};
  }
  return m;
}

inline ComparisonCase case_of(const Probe& p) {
  const auto ask = static_cast<Ask>(static_cast<int>(p[asks]));
  return {0, ask, material_of(p), p.v(), p.l(), p[distance], p[wavelength]};
}

}  // namespace gltfmat::detail::comparing
