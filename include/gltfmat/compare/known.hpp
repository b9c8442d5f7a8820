// The departures that a comparison can name. Each is made from a correct model, by changing what it
// is asked or what it answers.
#pragma once

#include "../bsdf/physical/model.hpp"
#include "terms.hpp"

namespace gltfmat::detail::comparing {

inline dvec3 spec_model(const Probe& p) { return spec_answer(case_of(p)); }

// Approximations that no plain tolerance covers.

/// The exact Fresnel curve, multiple scattering, and a diffuse lobe that takes what they leave.
inline dvec3 physical_model(const Probe& p) {
  const ComparisonCase c = case_of(p);
  if (c.ask != Ask::f) return spec_model(p);
  return evaluate(Bsdf<double, PhysicalModel>(resolve<double>(c.material), {}), c.v, c.l);
}

/// A black dielectric with the exact curve of the IOR that has its tinted F0.
inline dvec3 curve_from_f0(const Probe& p) {
  if (p.has(base_color)) return spec_model(p);
  const double v_dot_h = half_vector(p.v(), p.l()).v_dot_h;
  const dvec3 curve =
      per_channel(dielectric_f0(p[ior], p.color(specular_color), 1.0),
                  [&](double f0) { return fresnel_dielectric(v_dot_h, Ior{ior_from_f0(f0)}); });
  return spec_model(p.with(metallic, 1).with(base_color, 1)) * curve * p[specular];
}

/// Albedo scaling: the base gets what the reflection leaves of the viewer's ray, wherever the light
/// is. On a smooth surface, that is the spec's weight for a light in the mirror direction.
inline dvec3 weight_of_viewer(const Probe& p) {
  if (p.has(metallic)) return spec_model(p);
  const Probe mirrored = p.without({tilt}).with(angle, p[angle] + p[tilt]);
  return spec_model(p.without({base_color})) + spec_model(mirrored) -
         spec_model(mirrored.without({base_color}));
}

/// KHR_materials_sheen's simpler visibility, that of Ashikhmin and Premoze.
inline dvec3 simple_sheen(const Probe& p) {
  const double v = p.v().z;
  const double l = p.l().z;
  const Charlie<double> charlie(maximum(square(p[sheen_roughness]), min_alpha), p.v());
  const double lambda_l = lambda_sheen(l, charlie.t, charlie.twice_middle);
  const double change = (1 + charlie.lambda_v + lambda_l) * v * l / (v + l - v * l);
  return spec_model(p) + p.color(sheen_color) * charlie.sheen_brdf(p.l()) * (change - 1);
}

/// Cauchy's equation at the C, d and F lines, in place of the even spread.
inline dvec3 iors_at_lines(const Probe& p) {
  if (case_of(p).ask != Ask::iors) return spec_model(p);
  return per_channel(dvec3(wavelength_c_nm, wavelength_d_nm, wavelength_f_nm),
                     [&](double nm) { return ior_at(p[ior], p[dispersion], nm); });
}

struct Mistake {
  const char* message;
  Term answer;             ///< Its Subject is the correct model.
  double alpha_power = 2;  ///< For Tolerance: a rougher lobe has more multiple scattering.
};

inline const Mistake roughness_not_squared{
    "The roughness is not squared. D and Vis take alpha = roughnessFactor^2.",
    [](Subject& s, const Probe& p) { return s(p.with(roughness, std::sqrt(p[roughness]))); }, 1};

inline const Mistake cosine_in_f{
    "The cosine is left in f. Answer with the BSDF alone, before it is multiplied by N.L.",
    [](Subject& s, const Probe& p) { return s(p) * std::abs(p.l().z); }};

inline const Mistake pi_in_f{
    "A factor of pi is left in f. Both D and the diffuse colour are divided by pi.",
    [](Subject& s, const Probe& p) { return s(p) * pi; }};

inline const Mistake cosine_and_pi_in_f{
    "The cosine and a factor of pi are left in f. Answer with the BSDF alone, before it is "
    "multiplied by N.L, and with D and the diffuse colour divided by pi.",
    [](Subject& s, const Probe& p) { return cosine_in_f.answer(s, p) * pi; }};

inline const Mistake ior_ignored{
    "The ior is ignored, and F0 stays 0.04. F0 is ((ior - 1) / (ior + 1))^2.",
    [](Subject& s, const Probe& p) { return s(p.without({ior})); }};

inline const Mistake ior_zero_raised{
    "An ior of 0 is raised to 1. It stands for infinity, and gives an F0 of 1.",
    [](Subject& s, const Probe& p) { return s(p.with(ior, maximum(p[ior], 1))); }};

inline const Mistake f90_not_scaled{
    "F90 is not scaled by specularFactor. It is F90 = specularFactor, and not 1.",
    [](Subject& s, const Probe& p) {
      const dvec3 f0 = dielectric_f0(p[ior], p.color(specular_color), p[specular]);
      return s(p.without({specular}).with(specular_color, f0 / f0_from_ior(p[ior])));
    }};

inline const Mistake factor_in_color{
    "F90 is not scaled by specularFactor, and F0 is clamped after the factor. It is "
    "F0 = min(f0 * specularColor, 1) * specularFactor, and F90 = specularFactor.",
    [](Subject& s, const Probe& p) {
      return s(p.without({specular}).with(specular_color, p.color(specular_color) * p[specular]));
    }};

/// Head-on, where F90 plays no part, that is the same as the last.
inline const Mistake clamped_after_factor{
    "F0 is clamped after the factor. It is F0 = min(f0 * specularColor, 1) * specularFactor.",
    [](Subject& s, const Probe& p) { return p.has(angle) ? s(p) : factor_in_color.answer(s, p); }};

inline const Mistake weight_by_channel{
    "The diffuse weight is taken by channel. It is one number, 1 - max(F.r, F.g, F.b).",
    [](Subject& s, const Probe& p) {
      const dvec3 c = p.color(specular_color);
      return dvec3(s(p.with(specular_color, c.x)).x, s(p.with(specular_color, c.y)).y,
                   s(p.with(specular_color, c.z)).z);
    }};

inline const Mistake no_diffuse_weight{
    "The diffuse colour is not weighted by the Fresnel term. It gets 1 - max(F.r, F.g, F.b).",
    [](Subject& s, const Probe& p) {
      return s(p.without({base_color})) +
             (p.has(metallic) ? s(p) - s(p.without({base_color})) : p.color(base_color) / pi);
    }};

inline const Mistake dispersion_as_abbe{
    "The dispersion is taken for the Abbe number. It is 20 over the Abbe number.",
    [](Subject& s, const Probe& p) {
      return s(p.with(dispersion, dispersion_from_abbe(p[dispersion])));
    }};

inline const Mistake no_attenuation_distance{
    "The attenuation is without its distance: attenuationDistance is ignored. The transmittance is "
    "attenuationColor^(distance / attenuationDistance).",
    [](Subject& s, const Probe& p) { return s(p.with(attenuation_distance, 1)); }};

inline const Mistake attenuation_as_tint{
    "The attenuation is without its distance: the colour is applied once. The transmittance is "
    "attenuationColor^(distance / attenuationDistance).",
    [](Subject& /*s*/, const Probe& p) { return p.color(attenuation_color); }};

}  // namespace gltfmat::detail::comparing
