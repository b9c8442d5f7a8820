#include "hit_job.hpp"

#include <gltfmat/material/resolve.hpp>

namespace {

constexpr const char* declarations = R"(
let gltfmat_Surface s; let gltfmat_Frame mesh; let gltfmat_Context context;
let vec3 face; let vec3 v; let vec3 l; let vec3 u; let vec2 uv; let vec4 vertex_color;
let bool resolves; let bool decodes;
)";

constexpr const char* shading = R"(
if (resolves) {
  let gltfmat_Texels texels = gltfmat_no_texels();
  for (let int slot = 0; slot < gltfmat_slot_count; slot++) {
    let gltfmat_Texture use_of = material.textures[slot];
    if (use_of.index >= 0) {
      let vec2 at = gltfmat_texture_uv(use_of, uv * float(1 + use_of.tex_coord));
      let vec4 wave = vec4(at, at.y, at.x) * 0.125 + vec4(0.125, 0.3125, 0.4375, 0.6875) * float(use_of.index + 5 * slot);
      texels.rgba[slot] = abs(wave - floor(wave) - 0.5) * vec4(1.5, 1.5, 0.75, 2.0) + vec4(0.125, 0.125, 0.625, 0.0);
    }
  }
  s = gltfmat_resolve(material, texels, vertex_color, decodes);
}
let gltfmat_ShadingPoint p = gltfmat_shading_point(s, mesh, face, v, context);
let gltfmat_PointEvaluation lit = gltfmat_evaluate(p, l);
let gltfmat_PointAlbedo albedo = gltfmat_albedo(p);
let gltfmat_EnvironmentLobes lobes = gltfmat_environment_lobes(p);
let vec3 emission = gltfmat_emission(p);
let vec3 see_through = gltfmat_see_through(p);
let vec3 normal = gltfmat_shading_normal(p);
let bool is_delta = gltfmat_is_delta(p);
let bool needs_wavelength = gltfmat_needs_wavelength(p, l);
let vec3 direction = vec3(0.0, 0.0, 0.0); let vec3 weight = direction; let vec3 diffuse_weight = direction;
let float pdf = 0.0; let float sample_pdf = 0.0; let float eta = 1.0; let bool delta = false; let bool crossed = false;
)";

constexpr const char* sampling = R"(
let gltfmat_PointSample next = gltfmat_sample(p, u);
direction = next.direction; weight = next.weight; diffuse_weight = next.diffuse_weight;
pdf = lit.pdf; sample_pdf = next.pdf; eta = next.eta; delta = next.delta; crossed = next.crossed;
)";

/// The textures of the code above: triangle waves, which need no sine.
struct Zigzags {
  glm::vec2 at;

  [[nodiscard]] glm::vec2 uv(int tex_coord) const { return at * static_cast<float>(1 + tex_coord); }
  [[nodiscard]] static glm::vec4 texel(const gltfmat::TextureLookup& lookup) {
    const auto phase = static_cast<float>(lookup.texture.index + 5 * static_cast<int>(lookup.slot));
    const glm::vec4 wave = glm::vec4(lookup.uv, lookup.uv.y, lookup.uv.x) * 0.125F +
                           glm::vec4(0.125F, 0.3125F, 0.4375F, 0.6875F) * phase;
    return glm::abs(glm::fract(wave) - 0.5F) * glm::vec4(1.5F, 1.5F, 0.75F, 2) +
           glm::vec4(0.125F, 0.125F, 0.625F, 0);
  }
};

void list_surface(gltfmat::Surface<double>& s, Columns& column) {
  column("s.base_color", s.base_color)("s.metallic", s.metallic)("s.roughness", s.roughness);
  column("s.ior", s.ior)("s.specular", s.specular)("s.specular_color", s.specular_color);
  column("s.transmission", s.transmission)("s.bounds_volume", s.bounds_volume)("s.unlit", s.unlit);
  column("s.anisotropy", s.anisotropy)("s.anisotropy_direction", s.anisotropy_direction);
  column("s.clearcoat", s.clearcoat)("s.clearcoat_roughness", s.clearcoat_roughness);
  column("s.clearcoat_normal", s.clearcoat_normal)("s.diffuse_transmission",
                                                   s.diffuse_transmission);
  column("s.diffuse_transmission_color", s.diffuse_transmission_color);
  column("s.iridescence", s.iridescence)("s.iridescence_ior", s.iridescence_ior);
  column("s.iridescence_thickness_nm", s.iridescence_thickness_nm);
  column("s.sheen_color", s.sheen_color)("s.sheen_roughness", s.sheen_roughness);
  column("s.dispersion", s.dispersion)("s.thickness", s.thickness)("s.interior_ior",
                                                                   s.interior_ior);
  column("s.attenuation_color", s.attenuation_color)("s.attenuation_distance",
                                                     s.attenuation_distance);
  column("s.scattering_albedo", s.scattering_albedo)("s.normal", s.normal);
  column("s.emissive", s.emissive)("s.alpha", s.alpha)("s.occlusion", s.occlusion);
  column("s.scatter_anisotropy", s.scatter_anisotropy);
}

}  // namespace

void list(HitCase& c, Columns& column) {
  Point& p = c.point;
  list_surface(p.surface, column);
  column("mesh.tangent", p.mesh.tangent)("mesh.bitangent", p.mesh.bitangent)("mesh.normal",
                                                                             p.mesh.normal);
  column("face", p.geometric_normal)("v", p.v)("l", p.l)("u", p.u);
  column("context.outside_ior", p.context.outside_ior)("context.wavelength_nm",
                                                       p.context.wavelength_nm);
  column("context.min_roughness", p.context.min_roughness)("context.transport",
                                                           p.context.transport);
  column("context.outside_dispersion", p.context.outside_dispersion);
  column("resolves", c.resolves)("uv", c.uv)("vertex_color", c.vertex_color)(
      "decodes", c.sampler_decodes_srgb);
}

void list(HitResult& r, Columns& column) {
  ShadedHit& h = r.hit;
  list_surface(r.surface, column);
  column("lit.diffuse", h.lit.diffuse)("lit.specular", h.lit.specular)("pdf", h.lit.pdf);
  column("direction", h.next.direction)("weight", h.next.weight)("diffuse_weight",
                                                                 h.next.diffuse_weight);
  column("sample_pdf", h.next.pdf)("eta", h.next.eta)("delta", h.next.delta)("crossed",
                                                                             h.next.crossed);
  column("albedo.diffuse", h.albedo.diffuse)("albedo.specular", h.albedo.specular);
  column("emission", h.emission)("see_through", h.see_through)("normal", h.normal);
  column("is_delta", h.is_delta)("needs_wavelength", h.needs_wavelength);
  const auto lobe = [&](const std::string& name, gltfmat::EnvironmentLobe<double>& one) {
    column(name + ".direction", one.direction)(name + ".roughness", one.roughness)(name + ".weight",
                                                                                   one.weight);
  };
  lobe("lobes.diffuse", h.lobes.diffuse);
  lobe("lobes.diffuse_transmission", h.lobes.diffuse_transmission);
  lobe("lobes.specular", h.lobes.specular);
  lobe("lobes.transmission", h.lobes.transmission);
  lobe("lobes.sheen", h.lobes.sheen);
  lobe("lobes.clearcoat", h.lobes.clearcoat);
}

std::vector<HitResult> run_hits(const Runner& runner, Job job, const std::vector<HitCase>& cases) {
  job.body = std::string(shading) + (job.options.sampling ? sampling : "");
  return run<HitResult>(runner, job, declarations, cases);
}

gltfmat::Surface<double> surface_of(const HitCase& c, const gltfmat::CompiledMaterial& material) {
  if (!c.resolves) return c.point.surface;
  return gltfmat::resolve<double>(material, Zigzags{c.uv},
                                  {c.vertex_color, c.sampler_decodes_srgb});
}
