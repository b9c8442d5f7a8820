// The structs that a shader's user fills or reads, member by member.
#pragma once

#include "../../material/compiled.hpp"
#include "../../optics/wavelength.hpp"
#include "../../render/environment.hpp"
#include "../../render/scattering.hpp"
#include "../../render/volume_ray.hpp"
#include "../record/walker.hpp"

namespace gltfmat::detail::recording {

inline void fields(Walker& field, const Rgb<Real>& c) { field.vector(c.r, c.g, c.b); }
inline void fields(Walker& field, const Texel<Real>& t) { field.vector(t.r, t.g, t.b, t.a); }

inline void fields(Walker& field, const TextureRows<Real>& t) {
  field.named("Texture",
              "The texture in one slot of a material. gltfmat_texture_uv() reads its rows.");
  field("u_row", t.u_row);
  field("index", t.index, "Into the file's \"textures\"; -1 if the slot is empty.");
  field("v_row", t.v_row);
  field("tex_coord", t.tex_coord, "Which TEXCOORD_n it reads.");
}

inline void fields(Walker& field, const TransformRow<Real>& t) {
  field.named("StatedTransform", "What only the C++ reads of a texture's transform.");
  field("scale", t.scale)("rotation", t.rotation)("overridden_tex_coord", t.overridden_tex_coord);
}

/// The factors are not a struct of their own, which a uniform buffer would pad.
inline void fields(Walker& field, const MaterialRows<Real>& m) {
  field.named(
      "CompiledMaterial",
      "The bytes of a C++ gltfmat::CompiledMaterial of this version, in any kind of buffer. "
      "Read `textures`, and leave the rest to gltfmat_resolve().");
  const Factors<Real>& f = m.factors;
  field("base_color", f.base_color)("alpha", f.alpha);
  field("metallic", f.metallic)("roughness", f.roughness)("ior", f.ior)("specular", f.specular);
  field("specular_color", f.specular_color)("normal_scale", f.normal_scale);
  field("emissive", f.emissive)("occlusion_strength", f.occlusion_strength);
  field("alpha_cutoff", f.alpha_cutoff)("unlit", f.unlit);
  field("transmission", f.transmission)("bounds_volume", f.bounds_volume);
  field("attenuation_color", f.attenuation_color)("attenuation_distance", f.attenuation_distance);
  field("multiscatter_color", f.multiscatter_color)("interior_ior", f.interior_ior);
  field("dispersion", f.dispersion)("thickness", f.thickness);
  field("min_thickness", f.min_thickness)("max_f0", f.max_f0);
  field("diffuse_transmission_color", f.diffuse_transmission_color);
  field("diffuse_transmission", f.diffuse_transmission);
  field("sheen_color", f.sheen_color)("sheen_roughness", f.sheen_roughness);
  field("iridescence", f.iridescence)("iridescence_ior", f.iridescence_ior);
  field("iridescence_thickness_minimum", f.iridescence_thickness_minimum);
  field("iridescence_thickness_maximum", f.iridescence_thickness_maximum);
  field("clearcoat", f.clearcoat)("clearcoat_roughness", f.clearcoat_roughness);
  field("clearcoat_normal_scale", f.clearcoat_normal_scale)("anisotropy", f.anisotropy);
  field("anisotropy_cos", f.anisotropy_cos)("anisotropy_sin", f.anisotropy_sin);
  field("scatter_anisotropy", f.scatter_anisotropy)("emissive_strength", f.emissive_strength);
  field("emissive_factor", f.emissive_factor)("padding_0", f.padding_0);
  field("padding_1", f.padding_1)("padding_2", f.padding_2);
  field("features", m.features)("slots", m.slots);
  field("textures", m.textures, "By gltfmat_slot_*.")("transforms", m.transforms);
}

inline void fields(Walker& field, const TexelArray<Real>& t) {
  field.named("Texels", "What your texture lookups gave. Those of empty slots are not read.");
  field("rgba", t.values, "By gltfmat_slot_*.");
}

inline void fields(Walker& field, const Surface<Real>& s) {
  field.named("Surface",
              "A material at one point, with its textures applied. Colours are linear, and each "
              "value has the range of its glTF property.");
  field("base_color", s.base_color)("metallic", s.metallic)("roughness", s.roughness);
  field("ior", s.ior, "0 stands for infinity.");
  field("specular", s.specular)("specular_color", s.specular_color)("transmission", s.transmission);
  field("bounds_volume", s.bounds_volume, "Otherwise it is a thin wall.");
  field("unlit", s.unlit)("anisotropy", s.anisotropy)("clearcoat", s.clearcoat);
  field("diffuse_transmission", s.diffuse_transmission)("iridescence", s.iridescence);
  field("sheen_color", s.sheen_color);
  field("anisotropy_direction", s.anisotropy_direction, "Unit, in the frame that `normal` gives.");
  field("clearcoat_roughness", s.clearcoat_roughness);
  field("clearcoat_normal", s.clearcoat_normal, "Unit, in the frame that `normal` gives.");
  field("diffuse_transmission_color", s.diffuse_transmission_color);
  field("iridescence_ior", s.iridescence_ior);
  field("iridescence_thickness_nm", s.iridescence_thickness_nm);
  field("sheen_roughness", s.sheen_roughness)("dispersion", s.dispersion);
  field("thickness", s.thickness, "In mesh space.")("attenuation_color", s.attenuation_color);
  field("attenuation_distance", s.attenuation_distance,
        "In world space. The largest float is clear.");
  field("interior_ior", s.interior_ior, "Unless 0, it bends rays in place of `ior`.");
  field("scattering_albedo", s.scattering_albedo, "What survives one collision in the volume.");
  field("normal", s.normal, "Unit, in tangent space.");
  field("emissive", s.emissive, "Beneath any clearcoat; see gltfmat_emission().");
  field("alpha", s.alpha, "Coverage, after alphaMode and alphaCutoff.");
  field("occlusion", s.occlusion, "The factor for indirect light.");
  field("scatter_anisotropy", s.scatter_anisotropy, "From -1, back, to 1, forward.");
}

inline void fields(Walker& field, const Frame<Real>& f) {
  field.named("Frame", "Three orthonormal axes. A mirrored UV layout makes them left-handed.");
  field("tangent", f.tangent)("bitangent", f.bitangent)("normal", f.normal);
}

inline void fields(Walker& field, const Context<Real>& c) {
  field.named("Context", "What shading needs to know besides the surface.");
  field("outside_ior", c.outside_ior, "Of the medium that the geometric normal points into.");
  field("wavelength_nm", c.wavelength_nm, "Where dispersion is evaluated.");
  field("min_roughness", c.min_roughness, "From 0.04 up, smooth surfaces show point lights.");
  field("transport", c.transport, "A gltfmat_transport_*.");
  field("outside_dispersion", c.outside_dispersion, "Only gltfmat_needs_wavelength() reads it.");
}

inline void fields(Walker& field, const PointEvaluation<Real>& e) {
  field.named("PointEvaluation", "What a point does with the light from one direction.");
  field("diffuse", e.diffuse, "f |cos| of what pigment or sheen scatters.");
  field("specular", e.specular, "f |cos| of all other light.");
  field("pdf", e.pdf, "The density, per solid angle, with which gltfmat_sample() finds it.");
}

/// A PointEvaluation in a shader without sampling.
struct PointValue : Parts<Real> {};

inline void fields(Walker& field, const PointValue& e) {
  field.named("PointEvaluation", "What a point does with the light from one direction.");
  field("diffuse", e.diffuse, "f |cos| of what pigment or sheen scatters.");
  field("specular", e.specular, "f |cos| of all other light.");
}

inline void fields(Walker& field, const PointSample<Real>& s) {
  field.named("PointSample", "If no direction was found, all but `eta` is zero or false.");
  field("direction", s.direction, "Towards the light.");
  field("weight", s.weight, "f |cos| / pdf, of all lobes together.");
  field("diffuse_weight", s.diffuse_weight, "The part of `weight` that is diffuse.");
  field("pdf", s.pdf, "Per solid angle; for a delta lobe, the chance of choosing it.");
  field("eta", s.eta, "The IOR on the side of `direction` over that on the viewer's side.");
  field("delta", s.delta, "A mirror or a sharp refraction, which gltfmat_evaluate() omits.");
  field("crossed", s.crossed, "`direction` is across the geometry from the viewer.");
}

inline void fields(Walker& field, const PointAlbedo<Real>& a) {
  field.named("PointAlbedo", "The share of even light that a point sends to its viewer.");
  field("diffuse", a.diffuse)("specular", a.specular);
}

inline void fields(Walker& field, const EnvironmentLobe<Real>& lobe) {
  field.named("EnvironmentLobe",
              "One lookup: add `weight` times the environment's mean radiance around `direction`.");
  field("direction", lobe.direction, "A unit vector in world space.");
  field("roughness", lobe.roughness, "As glTF states it, from 0 for a sharp image to 1.");
  field("weight", lobe.weight, "Where it is 0, skip the lookup.");
}

inline void fields(Walker& field, const EnvironmentLobes<Real>& e) {
  field.named("EnvironmentLobes", "All lookups of a point. Their weights add up to its albedo.");
  field("diffuse", e.diffuse, "Look up the irradiance over pi.");
  field("diffuse_transmission", e.diffuse_transmission, "The same, behind the surface.");
  field("specular", e.specular, "Look up a map that is filtered with GGX.");
  field("transmission", e.transmission, "That map, or the scene. Nothing is absorbed yet.");
  field("sheen", e.sheen, "A map that is filtered with Charlie, or the irradiance.");
  field("clearcoat", e.clearcoat, "GGX again.");
}

inline void fields(Walker& field, const VolumeRays<Real>& r) {
  field.named("VolumeRays", "The paths of red, green and blue through a volume.");
  field("offsets", r.offsets, "From the point shaded to where each leaves, in world space.");
  field("transmittance", r.transmittance,
        "What is left of each; 0 under total internal reflection.");
}

inline void fields(Walker& field, const Medium<Real>& m) {
  field.named("Medium", "The inside of a volume.");
  field("ior", m.ior, "The one that bends rays; 0 stands for infinity.")("dispersion",
                                                                         m.dispersion);
  field("attenuation_color", m.attenuation_color)("attenuation_distance", m.attenuation_distance);
  field("scattering_albedo", m.scattering_albedo)("scatter_anisotropy", m.scatter_anisotropy);
}

inline void fields(Walker& field, const DistanceSample<Real>& s) {
  field.named("DistanceSample", "The next event on a ray in a medium.");
  field("distance", s.distance, "To the collision, or else to the surface.");
  field("weight", s.weight, "Multiply the path's weight by it, in place of the transmittance.");
  field("scattered", s.scattered, "The path ends at a collision, before the surface.");
}

inline void fields(Walker& field, const PhaseSample<Real>& s) {
  field.named("PhaseSample", "A direction from a collision. Its weight is 1.");
  field("direction", s.direction, "Towards the light.")("pdf", s.pdf, "Per solid angle.");
}

inline void fields(Walker& field, const WavelengthSample<Real>& s) {
  field.named("WavelengthSample", "A wavelength for a path.");
  field("wavelength_nm", s.wavelength_nm)("weight", s.weight, "White on average.");
}

inline void fields(Walker& field, const Cauchy<Real>& c) {
  field.named("Cauchy", "The IOR at a wavelength in nm is a + b / wavelength^2.");
  field("a", c.a)("b", c.b);
}

}  // namespace gltfmat::detail::recording
