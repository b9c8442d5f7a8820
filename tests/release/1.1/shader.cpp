// Uses every public name of release 1.1's shader library, and compares the results with what they
// were then.
//   release_shader WRITTEN.gltf [RESULTS.txt]
// Without RESULTS.txt it prints the results. shader.txt is that output at commit 19f0052.
#include <gltfmat/io/read.hpp>

#include "results.hpp"
#include "shader/runner.hpp"

namespace {

constexpr const char* formulas = R"(
let vec3 v = vec3(0.6, 0.0, 0.8); let vec3 l = vec3(-0.48, 0.36, 0.8); let vec3 up = vec3(0.0, 0.0, 1.0);
let vec3 color = vec3(0.9, 0.5, 0.1) + vec3(given(0), 0.0, 0.0);
let gltfmat_Frame mesh = gltfmat_shading_frame(vec3(0.0, 0.1, 1.0), vec4(1.0, 1.0, 0.0, -1.0));
let gltfmat_Cauchy cauchy = gltfmat_cauchy_coefficients(1.7, 0.6);
let gltfmat_WavelengthSample hue = gltfmat_sample_wavelength(0.3);
let gltfmat_Texture used = material.textures[gltfmat_slot_base_color];
let gltfmat_Texels texels = gltfmat_no_texels();
texels.rgba[gltfmat_slot_base_color] = vec4(color, 0.8);
texels.rgba[gltfmat_slot_normal] = vec4(0.6, 0.4, 0.9, 1.0);
let gltfmat_CompiledMaterial own = material;
let gltfmat_Surface s = gltfmat_resolve(own, texels, vec4(1.0, 0.5, 0.75, 0.9), false);
let gltfmat_VolumeRays rays = gltfmat_volume_rays(s, up, v, columns(vec4(2.0, 0.0, 0.0, 0.0),
    vec4(0.0, 1.0, 0.0, 0.0), vec4(0.0, 0.0, 3.0, 0.0), vec4(0.0, 0.0, 0.0, 1.0)), 1.1);
let gltfmat_Medium medium = gltfmat_interior_medium(s);
let gltfmat_DistanceSample event = gltfmat_sample_distance(medium, 0.7, color, vec2(0.3, 0.6));
let gltfmat_PhaseSample turn = gltfmat_sample_henyey_greenstein(0.4, v, vec2(0.3, 0.6));
let gltfmat_Context context = gltfmat_default_context();
context.outside_ior = 1.1; context.wavelength_nm = 500.0; context.min_roughness = 0.05;
context.transport = gltfmat_transport_radiance; context.outside_dispersion = 0.1;
let gltfmat_ShadingPoint hit = gltfmat_shading_point(s, mesh, up, v, context);
let gltfmat_PointEvaluation lit = gltfmat_evaluate(hit, l);
let gltfmat_PointSample next = gltfmat_sample(hit, vec3(0.3, 0.6, 0.71));
let gltfmat_PointEvaluation again = gltfmat_evaluate(hit, next.direction);
let gltfmat_PointAlbedo whole = gltfmat_albedo(hit);
let gltfmat_EnvironmentLobes lobes = gltfmat_environment_lobes(hit);
let gltfmat_EnvironmentLobe mirror = lobes.specular;
)";

/// Each is a vec3, and is held for one material only.
const std::vector<std::string> constants{
    "vec3(gltfmat_slot_base_color, gltfmat_slot_metallic_roughness, gltfmat_slot_normal)",
    "vec3(gltfmat_slot_occlusion, gltfmat_slot_emissive, gltfmat_slot_specular)",
    "vec3(gltfmat_slot_specular_color, gltfmat_slot_transmission, gltfmat_slot_thickness)",
    "vec3(gltfmat_slot_anisotropy, gltfmat_slot_clearcoat, gltfmat_slot_clearcoat_roughness)",
    "vec3(gltfmat_slot_clearcoat_normal, gltfmat_slot_diffuse_transmission, gltfmat_slot_f0)",
    "vec3(gltfmat_slot_diffuse_transmission_color, gltfmat_slot_iridescence, gltfmat_slot_diffuse)",
    "vec3(gltfmat_slot_iridescence_thickness, gltfmat_slot_sheen_color, "
    "gltfmat_slot_sheen_roughness)",
    "vec3(gltfmat_slot_specular_glossiness, gltfmat_slot_multiscatter_color, gltfmat_slot_count >= "
    "23)",
    "vec3(gltfmat_transport_energy, gltfmat_transport_radiance, gltfmat_default_surface().ior)",
    "mesh.tangent",
    "mesh.bitangent",
    "mesh.normal",
    "gltfmat_to_local(mesh, l)",
    "gltfmat_to_world(mesh, l)",
    "vec3(gltfmat_f0_from_ior(1.7, 1.2), gltfmat_ior_from_f0(0.1, 1.2), "
    "gltfmat_dielectric_f90(0.8))",
    "gltfmat_dielectric_f0(1.7, color, 0.8, 1.2)",
    "gltfmat_specular_color_from_reflectance(0.3)",
    "gltfmat_fresnel_schlick(color, 0.9, 0.3)",
    "gltfmat_conductor_fresnel(color, l, 0.3)",
    "gltfmat_fresnel_mix(color, 1.7, 0.8, l, v, 0.3)",
    "gltfmat_refracted_direction(v, up, 1.7)",
    "vec3(gltfmat_fresnel_dielectric(0.3, 1.7), gltfmat_refracted_cosine(0.3, 1.7), 0.0)",
    "vec3(gltfmat_total_internal_reflection(0.1, 0.5), gltfmat_dispersion_from_abbe(32.0), 0.0)",
    "vec3(cauchy.a, cauchy.b / 10000.0, gltfmat_ior_at(1.7, 0.6, 450.0))",
    "gltfmat_rgb_iors(1.7, 0.6)",
    "vec3(gltfmat_abbe_from_dispersion(0.6), hue.wavelength_nm, "
    "gltfmat_sample_channel(0.5).wavelength_nm)",
    "hue.weight",
    "gltfmat_attenuation_coefficient(color, 0.5)",
    "gltfmat_transmittance(color, 0.5, 0.7)",
    "gltfmat_single_scattering_albedo(color)",
    "gltfmat_multiscatter_color(color)",
    "vec3(gltfmat_henyey_greenstein(0.4, v, l), turn.pdf / gltfmat_henyey_greenstein(0.4, v, "
    "turn.direction), 0.0)",
    "vec3(gltfmat_texture_uv(used, vec2(0.1, 0.2)), used.tex_coord)",
    "vec3(used.index, used.u_row.x, used.v_row.y)",
    "vec3(s.metallic, s.roughness, s.ior)",
    "vec3(s.specular, s.transmission, s.bounds_volume)",
    "vec3(s.unlit, s.anisotropy, s.clearcoat)",
    "vec3(s.diffuse_transmission, s.iridescence, s.clearcoat_roughness)",
    "vec3(s.anisotropy_direction, s.iridescence_ior)",
    "vec3(s.iridescence_thickness_nm / 1000.0, s.sheen_roughness, s.dispersion)",
    "vec3(s.thickness, s.attenuation_distance, s.interior_ior)",
    "vec3(s.alpha, s.occlusion, s.scatter_anisotropy)",
    "s.base_color",
    "s.specular_color",
    "s.sheen_color",
    "s.clearcoat_normal",
    "s.diffuse_transmission_color",
    "s.attenuation_color",
    "s.scattering_albedo",
    "s.normal",
    "s.emissive",
    "rays.offsets[0]",
    "rays.offsets[2]",
    "rays.transmittance",
    "medium.attenuation_color * medium.attenuation_distance",
    "medium.scattering_albedo",
    "vec3(medium.ior, medium.dispersion, medium.scatter_anisotropy)",
    "vec3(event.scattered == (event.distance < 0.7), dot(event.weight, color) <= 1.501, 0.0)"};

/// These are the same under both models. A sample's direction and pdf are no promise, but that it
/// agrees with gltfmat_evaluate() is.
const std::vector<std::string> facts{
    "gltfmat_emission(hit)",
    "gltfmat_shading_normal(hit)",
    "vec3(gltfmat_is_delta(hit), gltfmat_needs_wavelength(hit, -l), "
    "gltfmat_goes_straight_on(next))",
    "vec3(length(next.weight * again.pdf - again.diffuse - again.specular) <= 0.01 * next.pdf, "
    "length(next.diffuse_weight * next.pdf - again.diffuse) <= 0.01 * next.pdf, 0.0)",
    "vec3(next.delta, next.crossed == (next.direction.z < 0.0), next.crossed || next.eta == 1.0)",
    "lobes.diffuse.weight + lobes.diffuse_transmission.weight + lobes.sheen.weight + mirror.weight "
    "+ "
    "lobes.transmission.weight + lobes.clearcoat.weight - whole.diffuse - whole.specular"};
const std::vector<std::string> values{"lit.diffuse", "lit.specular", "gltfmat_see_through(hit)"};
const std::vector<std::string> estimates{"whole.diffuse", "whole.specular",
                                         "mirror.direction * mirror.roughness"};

class Program {
 public:
  Program(const std::vector<gltfmat::Material>& materials, gltfmat::BsdfModel model,
          const Runner& runner) {
    Job job;
    job.options.model = model;
    job.body = formulas;
    for (const auto* list : {&constants, &facts, &values, &estimates}) {
      for (const std::string& code : *list) {
        places_[code] = job.results_per_case;
        for (const char* const part : {").x);\n", ").y);\n", ").z);\n"})
          job.body +=
              "put(" + std::to_string(job.results_per_case++) + ", (" + as_floats(code) + part;
      }
    }
    job.materials.clear();
    for (const gltfmat::Material& material : materials)
      job.materials.push_back(gltfmat::compile(material));
    job.cases = materials.size();
    job.given.resize(job.cases);
    stride_ = job.results_per_case;
    numbers_ = runner.run(job);
  }

  [[nodiscard]] glm::vec3 result(std::size_t material, const std::string& code) const {
    const float* const first = &numbers_.at(material * stride_ + places_.at(code));
    return {first[0], first[1], first[2]};
  }

 private:
  /// WGSL makes no vector of floats from flags or integers, so each of three parts is converted.
  static std::string as_floats(const std::string& code) {
    if (code.rfind("vec3(", 0) != 0) return code;
    std::vector<std::string> parts(1);
    int depth = 0;
    for (const char c : code.substr(5, code.size() - 6)) {
      depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
      if (c == ',' && depth == 0)
        parts.emplace_back();
      else
        parts.back() += c;
    }
    const std::string last = "float(" + parts.back() + "))";
    return parts.size() == 2 ? "vec3(" + parts[0] + ", " + last
                             : "vec3(float(" + parts[0] + "), float(" + parts[1] + "), " + last;
  }

  std::map<std::string, std::size_t> places_;
  std::size_t stride_ = 0;
  std::vector<float> numbers_;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc < 2) return 2;
  const std::vector<gltfmat::Material> materials = gltfmat::load_materials(argv[1]).materials;
  constexpr Tolerance in_shader{1e-3, 1e-5};
  int status = 0;
  for (const Runner& runner : runners()) {
    if (runner.name == "essl") continue;  // the same text as glsl, and slow over so many results
    Results results(argc > 2 ? argv[2] : nullptr);
    const Program spec(materials, gltfmat::BsdfModel::spec, runner);
    const Program physical(materials, gltfmat::BsdfModel::physical, runner);
    for (const std::string& code : constants) results.hold(code, in_shader, spec.result(0, code));
    for (std::size_t i = 0; i < materials.size(); ++i) {
      const gltfmat::Material& m = materials[i];
      const auto hold = [&](const std::vector<std::string>& list, const Program& program,
                            const char* name, Tolerance tolerance) {
        for (std::size_t j = 0; j < list.size(); ++j)
          results.hold(m.name + name + std::to_string(j), tolerance, program.result(i, list[j]));
      };
      hold(facts, spec, " spec fact ", in_shader);
      hold(facts, physical, " physical fact ", in_shader);
      hold(values, spec, " spec value ", in_shader);
      hold(estimates, spec, " spec estimate ", estimate);
      if (m.anisotropy || m.iridescence || m.pbr_specular_glossiness || (m.ior && m.ior->ior > 3.7))
        continue;
      hold(values, physical, " physical value ", physical_model);
      hold(estimates, physical, " physical estimate ", estimate);
    }
    status = std::max(status, results.finish());
  }
  return status;
}
