// gltfmat-furnace: the white furnace test as one picture, which needs no Python.
#include <CLI/CLI.hpp>

#include "common/image.hpp"
#include "figures/furnace.hpp"

namespace {

using furnace::roughnesses;
using furnace::row_count;
using furnace::rows;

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
    return furnace::shade(rows.at(static_cast<std::size_t>(p.y)),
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
