// gltfmat view: joins the files in page/, the shader library and the materials into a page.
#include <gltfmat/gltfmat.hpp>
#include <gltfmat/shader/tables.hpp>

#include "commands.hpp"
#include "common/generator.hpp"

namespace {

constexpr std::string_view page =
#include "page.html.inc"
    ;
// Each file uses only those before it.
// clang-format off
constexpr std::string_view script =
#include "properties.js.inc"
#include "no_effect.js.inc"
#include "control.js.inc"
#include "draw.js.inc"
#include "page.js.inc"
    ;
// clang-format on
constexpr std::string_view studio =
#include "studio.glsl.inc"
    ;
constexpr std::string_view ball =
#include "ball.glsl.inc"
    ;

/// The page edits the JSON as it is written, so it draws what that reads back as.
nlohmann::json entry_for(gltfmat::Material material, std::size_t index) {
  // The page knows one of this colour's two keys.
  auto& kept = material.verbatim;
  kept.erase(
      std::remove_if(kept.begin(), kept.end(),
                     [](const auto& p) { return p.key == "multiscatterColor" && p.json.empty(); }),
      kept.end());
  const gltfmat::Written written = gltfmat::write_material(material);
  tracer::print(written.diagnostics, "Material " + std::to_string(index) + ": ");
  return {{"json", written.json},
          {"compiled", buffer_words(gltfmat::parse_material(written.json).materials.at(0))}};
}

/// How much a ball shows of a material's factors: colour counts most, then layers, then a
/// highlight. Clear glass shows only what is behind it.
double showiness(const gltfmat::Material& material) {
  const auto s = gltfmat::resolve<double>(material);
  if (s.unlit) return 0;
  const auto chroma = [](const glm::dvec3& c) {
    return std::max({c.x, c.y, c.z}) - std::min({c.x, c.y, c.z});
  };
  const glm::dvec3 kept = transmittance(gltfmat::interior_medium(s), s.thickness);
  const double colour = chroma(s.base_color * glm::mix(glm::dvec3(1), kept, s.transmission));
  const double layers = s.clearcoat + s.iridescence + s.anisotropy + chroma(s.sheen_color);
  const double gloss = (1 - s.roughness) * (1 - s.transmission);
  return s.alpha * (1 + 4 * colour + 2 * std::min(layers, 1.0) + gloss);
}

/// JSON that is safe inside a script element, which any "</script>" or "<!--" would upset.
std::string embedded(const nlohmann::json& data) {
  std::string text;
  for (const char c : data.dump(-1, ' ', true)) text += c == '<' ? "\\u003c" : std::string{c};
  return text;
}

}  // namespace

int view(const std::vector<gltfmat::Material>& materials, const tracer::Options& options) {
  gltfmat::ShaderOptions shader;
  shader.model = bsdf_model(options);
  const auto opening =
      std::max_element(materials.begin(), materials.end(),
                       [](const auto& a, const auto& b) { return showiness(a) < showiness(b); });
  nlohmann::json data{{"library", generated_shader(shader)},
                      {"tables", gltfmat::shader_tables()},
                      {"tableWidth", gltfmat::shader_table_width},
                      {"studio", studio},
                      {"ball", ball},
                      {"opening", opening - materials.begin()}};
  for (std::size_t i = 0; i < materials.size(); ++i)
    data["materials"].push_back(entry_for(materials[i], i));

  std::string html(page);
  html.insert(html.rfind("</body>"), R"(<script id="data" type="application/json">)" +
                                         embedded(data) + "</script>\n<script>\n" +
                                         std::string(script) + "</script>\n");
  return deliver(options.output, html);
}
