// Draws white materials under even white light, in both models. A surface that neither gains nor
// loses energy vanishes into the background.
#include <CLI/CLI.hpp>
#include <array>

#include "common/image.hpp"

namespace {

using Surface = gltfmat::Surface<float>;

struct Row {
  const char* name;
  float metallic;
  float transmission;
  float side = 0;  ///< Of a volume: 1 from outside, -1 from inside.
  void (*add_layer)(Surface&) = [](Surface& /*s*/) {};
};

void add_anisotropy(Surface& s) { s.anisotropy = 0.8F; }
void add_film(Surface& s) {
  s.iridescence = 1;
  s.iridescence_ior = 2;
}
void add_clearcoat(Surface& s) {
  s.clearcoat = 1;
  s.clearcoat_roughness = s.roughness;
}
void add_sheen(Surface& s) {
  s.sheen_color = glm::vec3(1);
  s.sheen_roughness = s.roughness;
}

constexpr std::array<Row, 10> rows{{{"Metal", 1, 0},
                                    {"Plastic", 0, 0},
                                    {"Thin glass", 0, 1},
                                    {"Entering", 0, 1, 1},
                                    {"Leaving", 0, 1, -1},
                                    {"Anisotropic metal", 1, 0, 0, add_anisotropy},
                                    {"Filmed plastic", 0, 0, 0, add_film},
                                    {"Filmed glass", 0, 1, 1, add_film},
                                    {"Clearcoat", 0, 0, 0, add_clearcoat},
                                    {"Sheen", 0, 0, 0, add_sheen}}};
constexpr int row_count = static_cast<int>(rows.size());
constexpr std::array<float, 4> roughnesses{0.1F, 0.3F, 0.6F, 1};
constexpr float background = 0.4F;

/// One bounce off a ball; `film` is -1 to 1 across it.
glm::vec3 shade(const Row& row, float roughness, bool physical, const glm::vec2& film,
                tracer::Random& random) {
  const float sine = glm::length(film);
  if (sine >= 1) return glm::vec3(background);
  Surface s;
  s.metallic = row.metallic;
  s.transmission = row.transmission;
  s.bounds_volume = row.side != 0;
  s.roughness = roughness;
  row.add_layer(s);
  const glm::vec3 v(film, (row.side < 0 ? -1.0F : 1.0F) * std::sqrt(1 - sine * sine));
  const glm::vec3 u = random.next3();
  return background *
         (physical ? sample(gltfmat::prepare_physical(s), v, u) : sample(gltfmat::prepare(s), v, u))
             .weight;
}

int run(int argc, char** argv) {
  CLI::App app("Draws the white furnace test of both models.", "gltfmat-furnace");
  tracer::Options options;
  options.samples = 512;
  app.add_option("-o,--output", options.output, "The PNG file to write")->required();
  if (const auto status = tracer::parse(app, argc, argv)) return *status;
  program::check_outputs({options.output}, {});

  constexpr int cell = 80;
  constexpr int left = 210;
  constexpr int top = 60;
  constexpr int panel = 4 * cell + 10;
  tracer::Image image(left + 2 * panel, top + row_count * cell);
  image.render(options, [&](const glm::vec2& position, tracer::Random& random) {
    const bool physical = position.x >= left + panel;
    const glm::vec2 p = (position - glm::vec2(left + (physical ? panel : 0), top)) / float{cell};
    if (p.x < 0 || p.y < 0 || p.x >= 4) return glm::vec3(0.012F);
    return shade(rows.at(static_cast<std::size_t>(p.y)),
                 roughnesses.at(static_cast<std::size_t>(p.x)), physical,
                 (glm::fract(p) - 0.5F) * 2.2F, random);
  });
  image.label("Spec model", left, 6, panel);
  image.label("Physical model", left + panel, 6, panel);
  image.label("Roughness", 6, 34, left);
  for (int i = 0; i < 8; ++i) {
    const std::string roughness = std::to_string(roughnesses.at(static_cast<std::size_t>(i % 4)));
    image.label(roughness.substr(0, 3), left + i / 4 * panel + i % 4 * cell + 24, 34, cell - 24);
  }
  for (int i = 0; i < row_count; ++i)
    image.label(rows.at(static_cast<std::size_t>(i)).name, 6, top + i * cell + 31, left);
  image.save(options.output);
  return program::done;
}

}  // namespace

int main(int argc, char** argv) { return program::guarded(run, argc, argv); }
