// The checks of a comparison. docs/compare.md explains the method.
#pragma once

#include "series.hpp"

namespace gltfmat::detail::comparing {

// clang-format off
inline std::vector<Check> make_checks() {
  const Value orange(0.9, 0.5, 0.1);
  const Probe black;
  const Probe white = black.with(base_color, 1);
  const Probe mirror = white.with(metallic, 1);
  const Probe gold = mirror.with(base_color, orange);
  const Probe wall = white.with(transmission, 1).with(behind, 1);
  const Probe glass = wall.with(thickness, 2.5).with(roughness, 0.3);
  const Probe inner = black.with(transmission, 1).with(thickness, 2.5).with(inside, 1);
  const Probe coated = black.with(roughness, 1).with(clearcoat, 1).with(clearcoat_roughness, 0.2);
  const Probe cloth = black.with(sheen_color, 1).with(sheen_roughness, 0.6);
  const Probe brushed = mirror.with(roughness, 0.3).with(anisotropy, 0.4);
  const Probe film = black.with(iridescence, 1).with(film_thickness, 300);
  const Probe leaf = white.with(diffuse_transmission, 0.7).with(diffuse_transmission_color, orange);
  const Probe amber = glass.with(asks, Ask::transmittance).with(attenuation_color, orange);
  const Probe prism = glass.with(asks, Ask::ior).with(dispersion, 0.6);
  const Probe tinted = black.with(specular_color, {1, 0.5, 0.25});
  const Probe saturated = black.with(specular_color, {40, 12, 1});

  // A tilt goes beside the highlight, where V.H is neither N.V nor N.L, and f is small enough to subtract from.
  const auto matt = [](const Probe& p) { return p.with(tilt, 30); };

  const std::vector<double> angles{0, 20, 40, 50, 60, 70, 75, 80, 85};
  const std::vector<double> across{-10, 0, 10, 20, 25, 30, 35, 40, 50, 60};
  const std::vector<double> roughnesses{0.2, 0.3, 0.4, 0.5, 0.7, 0.85, 1};
  const std::vector<double> weights{0.25, 0.5, 0.75};
  const std::vector<double> wavelengths{400, 450, 486.13, 550, 587.56, 656.27, 700};

  const Tolerance close{0.01, 0.03};
  const Tolerance of_f0{0.001, 0.05};
  // Multiple scattering grows with F0. With Karis's (2014) fit of the albedo, it adds 9 % at an F0 of 1.
  const Tolerance of_high_f0{0.003, 0.1};
  const Tolerance of_curve{0.008, 0.07};
  const Tolerance of_metal{0.04, 0.35, 0.04};  // A conductor's exact curve dips before it rises.
  const Tolerance of_lobe{1e-4, 0.07, 0.05, roughness};
  const Tolerance of_coat{1e-3, 0.15, 0.1, clearcoat_roughness};
  const Tolerance of_film{0.015, 0.08};
  const Tolerance of_formula{2e-4};

  return {
    {"microfacets", "bsdf.md#reflection", on_nothing, on_lobe, {
      {"D * Vis head-on", mirror, roughness, roughnesses, answer, of_lobe},
      {"D * Vis across a highlight", mirror.with(roughness, 0.3).with(view, 30), light, across, answer, of_lobe},
      {"D * Vis across a broad highlight", mirror.with(roughness, 0.6).with(view, 50), light, across, answer, of_lobe},
      {"D * Vis at the peak", mirror.with(roughness, 0.3), angle, angles, answer, of_lobe},
      {"D * Vis at the peak, fully rough", mirror.with(roughness, 1), angle, angles, answer, of_lobe},
      {"D * Vis near a floor on roughness", mirror, roughness, {0.04, 0.07, 0.1}, answer, {0, 0.995, 0.3}}},
     {roughness_not_squared, cosine_in_f, pi_in_f, cosine_and_pi_in_f}},

    {"metal", "bsdf.md#mixing-them", on_nothing, on_metal, {
      {"A metal's Fresnel term", gold, angle, angles, fresnel, of_metal},
      {"A metal's Fresnel term beside the highlight", gold.with(tilt, 10), angle, {0, 40, 65}, fresnel, of_metal},
      {"A metal's F0", gold, base_color, {0.25, 0.5, 0.75}, fresnel, of_high_f0},
      {"The highlight relative to a metal's", gold, metallic, weights, over(answer, metallic, 1), close, on_nothing, mixed_by(metallic)},
      {"The diffuse light relative to a dielectric's", white.with(base_color, 0.7).with(tilt, 50), metallic, {0.25, 0.5, 0.75, 1},
       over(diffuse, metallic, 0), {0.09}}}},

    {"ior", "ior.md#common-mistakes", on_parts, on_ior, {
      {"F0", black, ior, {1, 1.2, 1.33, 1.76, 2, 2.42, 3}, f0_by_default, of_f0},
      {"F0 without the extension", black, roughness, {0.15, 0.2}, fresnel, {0.001, 0.1}},
      {"The Fresnel term without the extension", black, angle, angles, fresnel, of_curve},
      {"The Fresnel term beside the highlight", black.with(tilt, 10), angle, {0, 40, 65}, fresnel, of_curve, on_lobe},
      {"The Fresnel term of an ior of 2.42", black.with(ior, 2.42), angle, angles, fresnel, of_curve},
      {"A metal relative to one without an ior", gold, ior, {1.2, 2.42}, over_core(answer), close, on_metal}},
     {ior_ignored}},

    {"ior_zero", "ior.md#an-ior-of-0", on_reflection, on_nothing, {
      {"F0 of an ior of 0", black.with(ior, 0), roughness, {0.15, 0.2}, f0_by_default, {0.002, 0.15}},
      {"The Fresnel term of an ior of 0", black.with(ior, 0), angle, {0, 30, 60, 75}, fresnel, of_curve, on_fresnel},
      {"That F0 under a specular colour", tinted.with(ior, 0), specular_color, {0.3, 0.9}, f0_by_default, {0.03, 0.05}, on_nothing,
       [](Subject& s, const Probe& p) { return over_core(answer)(s, p.without({ior})) * f0_by_default(s, p.without({specular_color})); }}},
     {ior_zero_raised, ior_ignored}},

    {"specular_factor", "specular.md#common-mistakes", on_reflection, on_nothing, {
      {"F0 relative to that at a factor of 1", black, specular, {0, 0.25, 0.5, 0.75}, over(answer, specular, 1), close},
      {"F90 relative to that at a factor of 1", black.with(angle, 88), specular, {0, 0.25, 0.5, 0.75}, over(answer, specular, 1), {0.05, 0.05}},
      {"The Fresnel term relative to that at a factor of 1", black.with(specular, 0.5), angle, angles, over(answer, specular, 1), of_curve},
      {"A clamped F0 relative to that at a factor of 1", saturated, specular, weights, over(answer, specular, 1), of_high_f0},
      {"A metal relative to one at a factor of 1", gold.with(specular, 0.3), angle, {0, 60, 85}, over_core(answer), close, on_metal}},
     {f90_not_scaled, clamped_after_factor, factor_in_color}, {spec_model, physical_model, curve_from_f0}},

    {"specular_color", "specular.md#common-mistakes", on_reflection, on_nothing, {
      {"F0 relative to that without a colour", tinted, specular_color, {0, 0.5, 1, 2, 4}, over_core(answer), {0.03, 0.05}},
      {"F0 up to the clamp", tinted, specular_color, {4, 10, 20, 30, 60}, fresnel, of_high_f0, on_fresnel, tinted_own_f0},
      {"F0 on an ior of 2", tinted.with(ior, 2), specular_color, {0.5, 2, 6, 12}, fresnel, of_high_f0, on_fresnel, tinted_own_f0},
      {"A clamped F0 under the factor", saturated, specular, weights, fresnel, of_high_f0, on_fresnel, tinted_own_f0},
      {"F90 relative to that without a colour", tinted.with(angle, 89), specular_color, {1, 2}, over_core(answer), {0.12}, on_ior},
      {"The Fresnel term of an F0 of 1", black.with(specular_color, 100), angle, {0, 50, 72}, fresnel, of_curve, on_fresnel},
      {"A metal relative to one without a colour", gold.with(specular_color, {2, 0.5, 0}), angle, {0, 60, 85}, over_core(answer), close, on_metal}},
     {clamped_after_factor}},

    {"diffuse_weight", "specular.md#what-is-left-for-the-base", on_parts, on_diffuse, {
      {"The diffuse weight", white.with(tilt, 5), angle, {0, 20, 40, 60, 70, 75}, diffuse, {0.025, 0.03}, on_lobe | on_fresnel | on_metal, passed},
      {"The diffuse weight, lit from the viewer", white, tilt, {5, 30, 60, 75}, diffuse, {0.06}, on_lobe | on_ior},
      {"The diffuse colour relative to white's", matt(white.with(base_color, orange)), base_color, {0.25, 0.5, 1}, over(diffuse, base_color, 1), close},
      {"The diffuse weight relative to that of an ior of 1.5", white.with(tilt, 5), ior, {0, 1, 2.42, 4}, over_core(diffuse), {0.04}, on_fresnel, over_core(passed)},
      {"The diffuse weight under a tint relative to that without", white.with(tilt, 5).with(specular_color, {1, 0.5, 0}), specular_color, {2, 6, 12, 20},
       over_core(diffuse), {0.04}, on_fresnel, over_core(passed)},
      {"The diffuse weight at 75 degrees relative to that at a factor of 1", white.with(tilt, 5).with(angle, 75), specular, {0, 0.5},
       over_core(diffuse), {0.02, 0.04}, on_fresnel | on_metal, over_core(passed)}},
     {weight_by_channel, no_diffuse_weight, pi_in_f, cosine_in_f}, {spec_model, physical_model, weight_of_viewer}},

    {"transmission", "bsdf.md#through-a-thin-wall", on_parts, on_transmission, {
      {"The light behind relative to that at a factor of 1", wall, transmission, weights, over(answer, transmission, 1), close},
      {"The BTDF head-on", wall, roughness, {0.2, 0.3, 0.5, 0.7}, answer, of_lobe, on_lobe | on_ior | on_diffuse},
      {"The BTDF across its peak", wall.with(roughness, 0.3).with(view, 30), light, across, answer, of_lobe, on_lobe | on_ior | on_diffuse},
      {"Its colour relative to white's", wall.with(base_color, orange), base_color, {0.25, 1}, over(answer, base_color, 1), close, on_diffuse},
      {"Its weight under a tint relative to that without", wall.with(specular_color, {1, 0.5, 0}), specular_color, {2, 6, 12},
       over_core(answer), {0.04}, on_fresnel, over_core(passed)},
      {"Its weight relative to that with no reflection", wall, angle, {0, 60, 75, 80}, over(answer, specular, 0), {0.04}, on_fresnel, over(passed, specular, 0)},
      {"The light behind relative to a dielectric's", wall, metallic, {0.5, 1}, over(answer, metallic, 0), close, on_metal},
      {"The diffuse light relative to that without transmission", matt(white), transmission, {0.25, 0.5, 1}, over(diffuse, transmission, 0), {0.03}},
      {"The reflection relative to that without transmission", black, transmission, {0.5, 1}, over(answer, transmission, 0), close}}},

    {"refraction", "bsdf.md#into-and-out-of-a-volume", on_parts, on_nothing, {
      {"The BTDF on the way in", glass.with(view, 40), light, {15, 20, 23, 25, 28, 31, 36}, answer, of_lobe, on_lobe | on_ior | on_transmission},
      {"The BTDF on the way out", glass.with(inside, 1).with(view, 20), light, {20, 25, 28, 31, 34, 38}, answer, of_lobe, on_lobe | on_ior | on_transmission},
      {"The BTDF at one pair of directions", glass.with(view, 40).with(light, 22), ior, {1.33, 1.6, 1.7, 1.8, 2}, answer, of_lobe, on_lobe | on_ior | on_transmission},
      {"The Fresnel term from inside", inner, angle, {0, 20, 35, 39, 41, 43, 50, 70}, fresnel, {0.008, 0.1}, on_fresnel | on_ior},
      {"Total internal reflection relative to that at a specularFactor of 1", inner.with(angle, 60), specular, {0, 0.5}, over_core(answer), close, on_ior},
      {"The reflection outside relative to a thin wall's", inner.without({inside}), angle, {0, 60, 75}, over(answer, thickness, 0), of_curve}}},

    {"attenuation", "volume.md#common-mistakes", on_nothing, on_nothing, {
      {"Transmittance, for an attenuationDistance of 0.25", amber.with(attenuation_distance, 0.25), distance, {0, 0.05, 0.1, 0.25, 0.5, 1}, answer, {0.003}},
      {"Transmittance over a distance of 2", amber.with(distance, 2), attenuation_distance, {0.5, 2, 4, 8}, answer, {0.003}},
      {"Transmittance without an attenuationDistance", amber, distance, {0.5, 2}, answer, {0.003}}},
     {no_attenuation_distance, attenuation_as_tint}},

    {"dispersion", "dispersion.md#common-mistakes", on_nothing, on_nothing, {
      {"The IOR", prism, wavelength, wavelengths, answer, of_formula},
      {"The three IORs", prism.with(asks, Ask::iors), dispersion, {0, 0.3, 0.6, 1, 2}, answer, of_formula},
      {"The IOR at 450 nm", prism.with(wavelength, 450), dispersion, {0, 0.3, 1, 2}, answer, of_formula},
      {"The IOR, for an ior of 2.42", prism.with(ior, 2.42), wavelength, wavelengths, answer, of_formula, on_ior},
      {"The three IORs, for an ior of 2.42", prism.with(asks, Ask::iors).with(ior, 2.42), dispersion, {0.3, 1}, answer, of_formula, on_ior}},
     {dispersion_as_abbe}, {spec_model, iors_at_lines}},

    {"clearcoat", "bsdf.md#the-layers-on-top", on_parts, on_nothing, {
      {"What the coat adds relative to that at a factor of 1", coated, clearcoat, weights, over(added_by(clearcoat), clearcoat, 1), close},
      {"What it leaves of the diffuse light head-on", coated.with(base_color, 1), clearcoat, {0.5, 1}, over(diffuse, clearcoat, 0), {0.008}, on_ior},
      {"What it leaves of the diffuse light", coated.with(base_color, 1).with(light, 20), view, angles, over(diffuse, clearcoat, 0), {0.04}, on_ior},
      {"What it leaves of a metal's highlight", mirror.with(clearcoat, 1).with(clearcoat_roughness, 1), angle, {0, 60, 75}, over(answer, clearcoat, 0), {0.04}, on_ior},
      {"The coat's D * Vis head-on", coated, clearcoat_roughness, {0.2, 0.3, 0.5}, coat_lobe, of_coat, on_lobe},
      {"The coat's D * Vis across its highlight", coated.with(clearcoat_roughness, 0.4).with(view, 70), light, {40, 50, 60, 70, 80}, coat_lobe, of_coat, on_lobe},
      {"What it adds relative to that without an ior", coated, ior, {1.2, 2.42}, over_core(added_by(clearcoat)), close},
      {"What it adds relative to that without a specularFactor", coated, specular, {0, 0.5}, over_core(added_by(clearcoat)), close}}},

    {"sheen", "bsdf.md#the-layers-on-top", on_parts, on_nothing, {
      {"What the sheen adds relative to a white one", cloth.with(tilt, 60).with(sheen_color, orange), sheen_color, {0.5, 1}, over(added_by(sheen_color), sheen_color, 1), close},
      {"What it adds", cloth.with(view, 60), light, {-70, -60, -45, -30, -15, 0}, added_by(sheen_color), {0.003, 0.08}, on_lobe},
      {"What it adds, lit from the viewer", cloth.with(tilt, 60), sheen_roughness, {0.3, 0.45, 0.6, 0.8, 1}, added_by(sheen_color), {0.003, 0.08}, on_lobe},
      {"What it leaves of the diffuse light", cloth.with(tilt, 70).with(base_color, 1), sheen_roughness, {0.5, 0.7, 1}, over(diffuse, sheen_color, 0), {0.15, 0, 0, {}, 0.01}},
      {"What a coloured one leaves", cloth.with(tilt, 70).with(base_color, 1).with(sheen_color, orange), sheen_color, {0.5, 1},
       over(diffuse, sheen_color, 0), {0.02}, on_nothing, left_by_own_sheen},
      {"What a clearcoat leaves of it", cloth.with(clearcoat, 1).with(clearcoat_roughness, 0.2), tilt, {70, 80},
       over(added_by(sheen_color), clearcoat, 0), {0.04}, on_nothing, left_by_own_coat}},
     {}, {spec_model, physical_model, simple_sheen}},

    {"anisotropy", "bsdf.md#extensions-that-change-a-term", on_parts, on_nothing, {
      {"A turned highlight relative to one seen from a turned viewpoint", brushed.with(tilt, 12).with(azimuth, 25), rotation, {30, 90, 135},
       [](Subject& s, const Probe& p) { return s.over(s(p), s(p.without({rotation}).with(azimuth, p[azimuth] - p[rotation]))); }, close},
      {"D * Vis head-on", brushed, anisotropy, {0.2, 0.3, 0.4, 0.6, 0.8}, answer, of_lobe, on_lobe},
      {"D * Vis along the tangent", brushed.with(view, 30), light, across, answer, of_lobe, on_lobe},
      {"D * Vis along the bitangent", brushed.with(view, 30).with(azimuth, 90), light, across, answer, of_lobe, on_lobe}}},

    {"iridescence", "bsdf.md#extensions-that-change-a-term", on_parts, on_nothing, {
      {"The reflection relative to that at a factor of 1", film.with(film_ior, 2.2), iridescence, weights, over(answer, iridescence, 1), of_curve, on_nothing, mixed_by(iridescence)},
      {"F0 under a film of 1.3", film, film_thickness, {150, 200, 300, 400, 500, 700}, fresnel, {0.004, 0.08}, on_fresnel | on_ior},
      {"F0 under a film of 2.2", film.with(film_ior, 2.2), film_thickness, {150, 200, 250, 300, 400}, fresnel, of_film, on_fresnel | on_ior},
      {"The Fresnel term under that film", film.with(film_ior, 2.2), angle, {20, 30, 40, 50}, fresnel, of_film, on_fresnel | on_ior},
      {"A metal's F0 under a film of 1.8", film.with(film_ior, 1.8).with(metallic, 1).with(base_color, orange), film_thickness, {150, 200, 300, 400},
       fresnel, of_film, on_fresnel | on_ior | on_metal},
      {"The diffuse weight relative to that without the film", film.with(tilt, 5).with(film_ior, 2.2).with(base_color, 1), film_thickness, {150, 200, 300},
       over_core(diffuse), {0.04}, on_fresnel | on_diffuse, over_core(passed)}}},

    {"diffuse_transmission", "bsdf.md#extensions-that-change-a-term", on_parts, on_nothing, {
      {"The light behind relative to that at a factor of 1", matt(leaf).with(behind, 1), diffuse_transmission, weights, over(answer, diffuse_transmission, 1), close},
      {"The light behind relative to white's in front", matt(leaf).with(behind, 1), angle, {0, 20, 45}, share_behind, close, on_diffuse},
      {"The same on a dark base", matt(leaf).with(behind, 1), base_color, {0, 0.5}, share_behind, close, on_diffuse},
      {"The same under a strong reflection", matt(leaf).with(behind, 1), ior, {2.42, 4}, share_behind, close, on_diffuse},
      {"The same on a metal", matt(leaf).with(behind, 1), metallic, {0.5, 1}, share_behind, close, on_diffuse | on_metal},
      {"The diffuse light in front relative to that without", matt(leaf), diffuse_transmission, {0.25, 0.5, 1}, over(diffuse, diffuse_transmission, 0), {0.03}}}},
  };
}
// clang-format on

inline const std::vector<Check>& checks() {
  static const std::vector<Check> all = make_checks();
  return all;
}

}  // namespace gltfmat::detail::comparing
