// The public shader functions that are closed formulas.
#pragma once

#include "shapes.hpp"

namespace gltfmat::detail::recording {

inline void define_fresnel() {
  define(
      "f0_from_ior", "Reflectance at normal incidence. An `ior` of 0 stands for infinity.",
      {"ior", "outside_ior"}, [](const auto&... a) { return f0_from_ior<Real>(a...); }, Real(),
      Real());
  define("ior_from_f0", "The IOR that has this F0. An F0 of 1 gives 0, which stands for infinity.",
         {"f0", "outside_ior"}, gltfmat::ior_from_f0<Real>, Real(), Real());
  define(
      "dielectric_f0", "F0 under KHR_materials_specular: tinted, clamped to 1, and then scaled.",
      {"ior", "specular_color", "specular", "outside_ior"},
      [](const auto&... a) { return dielectric_f0<Real>(a...); }, Real(), Vector(), Real(), Real());
  define(
      "dielectric_f90", "Reflectance at grazing incidence. The specular colour does not tint it.",
      {"specular"}, [](const Real& specular) { return dielectric_f90(specular); }, Real());
  define("specular_color_from_reflectance",
         "The specular colour that, at IOR 1.5, gives another model's F0 = 0.08 * reflectance.",
         {"reflectance"}, specular_color_from_reflectance<Real>, Real());
  define(
      "fresnel_schlick", "Schlick's approximation.", {"f0", "f90", "cosine"},
      [](const auto&... a) { return fresnel_schlick<Real>(a...); }, Vector(), Real(), Real());
  define(
      "fresnel_dielectric",
      "Exact reflectance of unpolarised light. `eta` is the IOR of the far side over that of the "
      "near side. It is 1 under total internal reflection.",
      {"cosine", "eta"}, gltfmat::fresnel_dielectric<Real>, Real(), Real());
  define("conductor_fresnel", "Appendix B's: `bsdf`, tinted by `f0` head-on and white at grazing.",
         {"f0", "bsdf", "v_dot_h"}, conductor_fresnel<Real>, Vector(), Vector(), Real());
  define(
      "fresnel_mix", "KHR_materials_specular's: `layer` over `base`, weighted by Fresnel.",
      {"f0_color", "ior", "weight", "base", "layer", "v_dot_h"},
      [](const auto&... a) { return fresnel_mix<Real>(a...); }, Vector(), Real(), Real(), Vector(),
      Vector(), Real());
}

inline void define_refraction() {
  define("total_internal_reflection",
         "Whether light that meets a boundary at this cosine cannot cross it.", {"cosine", "eta"},
         total_internal_reflection<Real>, Real(), Real());
  define("refracted_cosine", "The cosine on the far side; 0 under total internal reflection.",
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
  define("cauchy_coefficients", "How the IOR varies with wavelength.", {"ior", "dispersion"},
         cauchy_coefficients<Real>, Real(), Real());
  define(
      "ior_at", "The IOR at a wavelength, no lower than 1. An `ior` of 0 stays 0.",
      {"ior", "dispersion", "wavelength_nm"},
      [](const auto&... a) { return gltfmat::ior_at<Real>(a...); }, Real(), Real(), Real());
  define(
      "rgb_iors", "KHR_materials_dispersion's real-time IORs for red, green and blue.",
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
      "Beer's law: -log(colour) / distance. A channel of 0 gives the largest float.",
      {"attenuation_color", "attenuation_distance"},
      [](const auto&... a) { return attenuation_coefficient<Real>(a...); }, Vector(), Real());
  define(
      "transmittance",
      "Beer's law: the share of light that is left after a path of this length. An attenuation "
      "distance that is the largest float, or not positive, is a clear medium.",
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
  define_fresnel();
  define_refraction();
  define_dispersion();
  define_attenuation();
}

}  // namespace gltfmat::detail::recording
