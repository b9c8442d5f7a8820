// Uses every public name and switch that release 1.2 added to the shader library, and compares the
// results with what they were then.
//   release_1_2_shader [RESULTS.txt]
// Without RESULTS.txt it prints the results. shader.txt is that output at commit e295b75.
#include "../1.1/results.hpp"
#include "materials.hpp"
#include "shader/runner.hpp"

namespace {

constexpr const char* formulas = R"(
let vec3 up = vec3(given(0), 0.0, 1.0); let vec3 v = vec3(0.6, 0.0, 0.8);
let vec3 dp1 = vec3(0.2, 0.1, 0.0); let vec3 dp2 = vec3(-0.1, 0.3, 0.0);
let gltfmat_Texels texels = gltfmat_no_texels();
texels.rgba[gltfmat_slot_base_color] = vec4(0.9, 0.5, 0.1, 1.0);
texels.rgba[gltfmat_slot_normal] = vec4(0.6, 0.4, 0.9, 1.0);
texels.rgba[gltfmat_slot_clearcoat_normal] = vec4(0.4, 0.45, 0.9, 1.0);
let gltfmat_Surface s = gltfmat_resolve(material, texels, vec4(1.0), true);
let gltfmat_Frame mesh = gltfmat_uv_frame(up, dp1, dp2, vec2(0.1, 0.02), vec2(0.03, -0.2));
let gltfmat_Surface widened = gltfmat_antialiased(s, dp1, dp2, dp1 * 0.5, dp2 * 9.0);
let gltfmat_WavelengthSample hue = gltfmat_sample_spectrum(0.3);
let gltfmat_Frame leaning = gltfmat_shading_frame(v, vec4(0.0, 1.0, 0.0, 1.0));
let gltfmat_ShadingPoint hit = gltfmat_shading_point(s, leaning, up, up, gltfmat_default_context());
)";

/// Each is a vec3.
const std::vector<std::string> values{
    "vec3(float(gltfmat_feature_transmission), float(gltfmat_feature_volume), "
    "float(gltfmat_feature_dispersion))",
    "vec3(float(gltfmat_feature_anisotropy), float(gltfmat_feature_clearcoat), "
    "float(gltfmat_feature_diffuse_transmission))",
    "vec3(float(gltfmat_feature_iridescence), float(gltfmat_feature_sheen), "
    "float(gltfmat_feature_unlit))",
    "mesh.tangent", "mesh.bitangent", "gltfmat_mapped_normal(s, mesh)",
    "gltfmat_mapped_clearcoat_normal(s, mesh)",
    "vec3(widened.roughness, widened.clearcoat_roughness, hue.wavelength_nm / 1000.0)",
    "hue.weight", "s.base_color", "gltfmat_volume_transmittance(s, hit, -v, 3.0)",
    "gltfmat_evaluate(hit, v).specular",
    // This light's mirror image in the geometry is above the shading normal's horizon.
    "gltfmat_evaluate(hit, vec3(0.96, 0.0, 0.28)).diffuse"};

void hold(Results& results, const Runner& runner, const std::string& name,
          const std::map<std::string, std::uint32_t>& switches) {
  Job job;
  job.options.sampling = false;
  job.switches = switches;
  job.materials = {gltfmat::compile(release::coated_glass())};
  job.cases = 1;
  job.given = {0};
  job.body = formulas;
  for (const std::string& code : values)
    for (const char* const part : {").x);\n", ").y);\n", ").z);\n"})
      job.body += "put(" + std::to_string(job.results_per_case++) + ", (" + code + part;
  const std::vector<float> numbers = runner.run(job);
  for (std::size_t i = 0; i < values.size(); ++i)
    results.hold(name + values[i], {1e-3, 1e-5}, numbers.at(3 * i), numbers.at(3 * i + 1),
                 numbers.at(3 * i + 2));
}

}  // namespace

int main(int argc, char** argv) {
  int status = 0;
  for (const Runner& runner : runners()) {
    if (runner.name == "essl") continue;  // the same text as glsl
    Results results(argc > 1 ? argv[1] : nullptr);
    hold(results, runner, "", {});
    // Transmission without its volume or clearcoat, and the normal map without the other textures.
    hold(results, runner,
         "switched: ", {{"GLTFMAT_FEATURES", 1}, {"GLTFMAT_TEXTURES", 4}, {"GLTFMAT_RASTER", 1}});
    status = std::max(status, results.finish());
  }
  return status;
}
