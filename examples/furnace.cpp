// Draws white materials under even white light, in both models. A surface that neither gains nor
// loses energy vanishes into the background.
#include <CLI/CLI.hpp>
#include <array>

#include "common/image.hpp"

namespace {

struct Row {
  const char* name;
  float metallic;
  float transmission;
  bool volume;
  float side;
};

constexpr std::array<Row, 5> rows{{{"Metal", 1, 0, false, 1},
                                   {"Plastic", 0, 0, false, 1},
                                   {"Thin glass", 0, 1, false, 1},
                                   {"Entering", 0, 1, true, 1},
                                   {"Leaving", 0, 1, true, -1}}};
constexpr std::array<float, 4> roughnesses{0.1F, 0.3F, 0.6F, 1};
constexpr float background = 0.4F;

/// One bounce off a ball; `film` is -1 to 1 across it.
glm::vec3 shade(const Row& row, float roughness, bool physical, const glm::vec2& film,
                tracer::Random& random) {
  const float sine = glm::length(film);
  if (sine >= 1) return glm::vec3(background);
  gltfmat::Surface<float> s;
  s.metallic = row.metallic;
  s.transmission = row.transmission;
  s.bounds_volume = row.volume;
  s.roughness = roughness;
  const glm::vec3 v(sine, 0, row.side * std::sqrt(1 - sine * sine));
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

  constexpr int cell = 90;
  constexpr int left = 130;
  constexpr int top = 60;
  constexpr int panel = 4 * cell + 10;
  tracer::Image image(left + 2 * panel, top + 5 * cell);
  image.render(options, [&](const glm::vec2& position, tracer::Random& random) {
    const bool physical = position.x >= left + panel;
    const glm::vec2 p = (position - glm::vec2(left + (physical ? panel : 0), top)) / float{cell};
    if (p.x < 0 || p.y < 0 || p.x >= 4) return glm::vec3(0.012F);
    return shade(rows.at(static_cast<std::size_t>(p.y)),
                 roughnesses.at(static_cast<std::size_t>(p.x)), physical,
                 (glm::fract(p) - 0.5F) * 2.2F, random);
  });
  image.label("prepare", left, 6, panel);
  image.label("prepare_physical", left + panel, 6, panel);
  image.label("Roughness", 6, 34, left);
  for (int i = 0; i < 8; ++i) {
    const std::string roughness = std::to_string(roughnesses.at(static_cast<std::size_t>(i % 4)));
    image.label(roughness.substr(0, 3), left + i / 4 * panel + i % 4 * cell + 30, 34, cell - 30);
  }
  for (int i = 0; i < 5; ++i)
    image.label(rows.at(static_cast<std::size_t>(i)).name, 6, top + i * cell + 36, left);
  return image.save(options.output);
}

}  // namespace

int main(int argc, char** argv) { return tracer::guarded(run, argc, argv); }
