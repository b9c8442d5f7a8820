// The public shader functions that are closed formulas.
#pragma once

#include "../../bsdf/reference.hpp"
#include "shapes.hpp"

namespace gltfmat::detail::recording {

inline void define_fresnel() {
  define(
      "f0_from_ior",
      "Reflectance at normal incidence. An `ior` of 0 stands for infinity. KHR_materials_ior:\n"
      "  f0 = ((ior - outside_ior) / (ior + outside_ior))^2",
      {"ior", "outside_ior"}, [](const auto&... a) { return f0_from_ior<Real>(a...); }, Real(),
      Real());
  define("ior_from_f0", "The IOR that has this F0. An F0 of 1 gives 0, which stands for infinity.",
         {"f0", "outside_ior"}, gltfmat::ior_from_f0<Real>, Real(), Real());
  define(
      "dielectric_f0",
      "F0, tinted by specularColorFactor and its texture, and then scaled by specularFactor and "
      "its texture. KHR_materials_specular:\n"
      "  dielectric_f0 = min(f0_from_ior * specular_color, 1) * specular",
      {"ior", "specular_color", "specular", "outside_ior"},
      [](const auto&... a) { return dielectric_f0<Real>(a...); }, Real(), Vector(), Real(), Real());
  define(
      "dielectric_f90", "Reflectance at grazing incidence. The specular colour does not tint it.",
      {"specular"}, [](const Real& specular) { return dielectric_f90(specular); }, Real());
  define("specular_color_from_reflectance",
         "The specular colour that, at IOR 1.5, gives another model's F0 = 0.08 * reflectance.",
         {"reflectance"}, specular_color_from_reflectance<Real>, Real());
  define(
      "fresnel_schlick",
      "Schlick's approximation. glTF 2.0, Appendix B, with the F90 of KHR_materials_specular:\n"
      "  F = f0 + (f90 - f0) * (1 - |cosine|)^5",
      {"f0", "f90", "cosine"}, [](const auto&... a) { return fresnel_schlick<Real>(a...); },
      Vector(), Real(), Real());
  define(
      "fresnel_dielectric",
      "Exact reflectance of unpolarised light. `eta` is the IOR of the far side over that of the "
      "near side. It is 1 under total internal reflection.",
      {"cosine", "eta"}, gltfmat::fresnel_dielectric<Real>, Real(), Real());
  define("conductor_fresnel",
         "A metal's reflection. glTF 2.0, Appendix B:\n"
         "  conductor_fresnel = bsdf * (f0 + (1 - f0) * (1 - |VdotH|)^5)",
         {"f0", "bsdf", "v_dot_h"}, conductor_fresnel<Real>, Vector(), Vector(), Real());
  define(
      "fresnel_mix",
      "A dielectric in air: the reflecting `layer` over a `base`. KHR_materials_specular:\n"
      "  fr = fresnel_schlick(dielectric_f0(ior, f0_color, weight), weight, VdotH)\n"
      "  fresnel_mix = (1 - max_value(fr)) * base + fr * layer",
      {"f0_color", "ior", "weight", "base", "layer", "v_dot_h"},
      [](const auto&... a) { return fresnel_mix<Real>(a...); }, Vector(), Real(), Real(), Vector(),
      Vector(), Real());
}

/// Each is written out in full, so that it can be copied alone into another shader.
inline void define_microfacets() {
  Program& program = *Current<Program>::get();
  program.inlines_all = true;
  const std::string alpha =
      "`alpha` is the roughness squared; below 0.001 the lobe is a delta, and gives 0.";
  const std::string vectors =
      alpha + " `v` and `l` are unit vectors to the viewer and the light, with +Z as the normal.";
  define("d_ggx",
         "D, the GGX distribution, or 0 unless NdotH is above 0. glTF 2.0, Appendix B:\n"
         "  D = alpha^2 / (pi * (NdotH^2 * (alpha^2 - 1) + 1)^2)\n"
         "The inner term is written as alpha^2 * cos^2 + sin^2, which does not cancel at the "
         "peak. " +
             alpha,
         {"alpha", "n_dot_h"}, d_ggx<Real>, Real(), Real());
  define("v_ggx",
         "Vis, Smith's height-correlated G over 4 |NdotL| |NdotV|. glTF 2.0, Appendix B:\n"
         "  Vis = 0.5 / (|NdotV| * sqrt(alpha^2 + (1 - alpha^2) * NdotL^2) +\n"
         "               |NdotL| * sqrt(alpha^2 + (1 - alpha^2) * NdotV^2))\n"
         "`alpha` is the roughness squared, and is raised to at least 0.001.",
         {"alpha", "n_dot_v", "n_dot_l"}, v_ggx<Real>, Real(), Real(), Real());
  define("specular_brdf",
         "Microfacet reflection, without Fresnel or the cosine. glTF 2.0, Appendix B:\n"
         "  specular_brdf = Vis * D, with H along V + L\n"
         "It is 0 unless `v` and `l` are on the same side. " +
             vectors,
         {"alpha", "v", "l"}, specular_brdf<Real>, Real(), Vector(), Vector());
  const auto btdf = [](const auto&... a) { return specular_btdf<Real>(a...); };
  define("specular_btdf",
         "Microfacet transmission through a thin wall, without Fresnel or the cosine. "
         "KHR_materials_transmission:\n"
         "  specular_btdf = Vis_T * D, with H along V + L mirrored in the surface\n"
         "  Vis_T = G1(V) * G1(L) / (4 |NdotL| |NdotV|)\n"
         "It is 0 unless `l` is on the other side from `v`. " +
             vectors,
         {"alpha", "v", "l"}, btdf, Real(), Vector(), Vector());
  define("specular_btdf_volume",
         "Microfacet transmission that refracts, without Fresnel or the cosine. "
         "KHR_materials_volume:\n"
         "  specular_btdf = Vis_T * D * 4 |VdotH| |LdotH| eta^2 / (VdotH + eta * LdotH)^2,\n"
         "  with H along V + eta * L\n"
         "`eta` is the IOR on the side of `l` over that on the side of `v`, and at exactly 1 the "
         "lobe is a delta, and gives 0. "
         "The rest is as in gltfmat_specular_btdf().",
         {"alpha", "v", "l", "eta"}, btdf, Real(), Vector(), Vector(), Real());
  define("diffuse_brdf",
         "Lambert's BRDF, without the cosine. glTF 2.0, Appendix B:\n  diffuse_brdf = color / pi",
         {"color"}, diffuse_brdf<Real>, Vector());
  program.inlines_all = false;
}

inline void define_refraction() {
  define("total_internal_reflection",
         "Whether light that meets a boundary at this cosine cannot cross it.", {"cosine", "eta"},
         total_internal_reflection<Real>, Real(), Real());
  define("refracted_cosine",
         "The cosine on the far side; 0 under total internal reflection. Snell's law:\n"
         "  cos_t = sqrt(eta^2 + cosine^2 - 1) / eta",
         {"cosine", "eta"}, gltfmat::refracted_cosine<Real>, Real(), Real());
  define("refracted_direction",
         "The direction in which `v` continues across a boundary. Both point away from it, and "
         "`normal` is on the side of `v`. Zero under total internal reflection.",
         {"v", "normal", "eta"}, gltfmat::refracted_direction<Real>, Vector(), Vector(), Real());
}

inline void define_dispersion() {
  define("dispersion_from_abbe", "20 over the Abbe number; 0 for 0.", {"abbe_number"},
         dispersion_from_abbe<Real>, Real());
  define("abbe_from_dispersion", "20 over the dispersion; 0 for 0.", {"dispersion"},
         abbe_from_dispersion<Real>, Real());
  define("cauchy_coefficients",
         "How the IOR varies with wavelength. KHR_materials_dispersion:\n"
         "  b = (ior - 1) * dispersion / 20 / (486.13^-2 - 656.27^-2),  a = ior - b / 587.56^2",
         {"ior", "dispersion"}, cauchy_coefficients<Real>, Real(), Real());
  define(
      "ior_at",
      "The IOR at a wavelength, no lower than 1. An `ior` of 0 stays 0. KHR_materials_dispersion:\n"
      "  ior_at = ior + b * (wavelength^-2 - 587.56^-2), with the b of Cauchy's equation",
      {"ior", "dispersion", "wavelength_nm"},
      [](const auto&... a) { return gltfmat::ior_at<Real>(a...); }, Real(), Real(), Real());
  define(
      "rgb_iors",
      "The real-time IORs for red, green and blue. KHR_materials_dispersion:\n"
      "  (ior - half_spread, ior, ior + half_spread),  half_spread = (ior - 1) * dispersion / 40",
      {"ior", "dispersion"}, [](const auto&... a) { return rgb_iors<Real>(a...); }, Real(), Real());
  define("sample_wavelength", "A wavelength from 400 to 680 nm, for u in [0, 1).", {"u"},
         sample_wavelength<Real>, Real());
  define("sample_spectrum",
         "A wavelength from 380 to 780 nm in its true colour, for u in [0, 1). A channel of its "
         "weight can be negative.",
         {"u"}, sample_spectrum<Real>, Real());
  define("sample_channel", "The wavelength of red, green or blue, for u in [0, 1).", {"u"},
         sample_channel<Real>, Real());
}

inline void define_attenuation() {
  define(
      "attenuation_coefficient",
      "What a volume takes out of a ray per unit of length. KHR_materials_volume:\n"
      "  sigma = -log(attenuation_color) / attenuation_distance\n"
      "A channel of 0 gives the largest float.",
      {"attenuation_color", "attenuation_distance"},
      [](const auto&... a) { return attenuation_coefficient<Real>(a...); }, Vector(), Real());
  define(
      "transmittance",
      "Beer's law: the share of light that is left after a path. KHR_materials_volume:\n"
      "  transmittance = attenuation_color ^ (path_length / attenuation_distance)\n"
      "An attenuation distance that is the largest float, or not positive, is a clear medium.",
      {"attenuation_color", "attenuation_distance", "path_length"},
      [](const auto&... a) { return gltfmat::transmittance<Real>(a...); }, Vector(), Real(),
      Real());
}

inline void define_frames() {
  define("to_local", "A direction in world space, in the axes of a frame.", {"frame", "w"},
         gltfmat::to_local<Real>, Frame<Real>(), Vector());
  define("to_world", "A direction in the axes of a frame, in world space.", {"frame", "w"},
         gltfmat::to_world<Real>, Frame<Real>(), Vector());
  define(
      "shading_frame",
      "The frame of glTF's NORMAL and TANGENT, in world space. A tangent that is zero or along "
      "the normal is replaced.",
      {"normal", "tangent"}, [](const auto&... a) { return shading_frame<Real>(a...); }, Vector(),
      glm::vec<4, Real>());
  define(
      "uv_frame",
      "The frame of a mesh without TANGENT, from its outward normal and two changes of position "
      "with those of the UV: dFdx() and dFdy(), or two edges. Their order and signs do not count.",
      {"normal", "dp1", "dp2", "duv1", "duv2"}, uv_frame<Real>, Vector(), Vector(), Vector(),
      Vec2<Real>(), Vec2<Real>());
}

inline void define_formulas() {
  define_frames();
  define_refraction();
  define_fresnel();
  define_microfacets();
  define_dispersion();
  define_attenuation();
}

}  // namespace gltfmat::detail::recording
