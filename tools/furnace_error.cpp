// Measures how far the albedo of white materials strays from 1 under prepare_physical(), and prints
// the table in docs/path-tracer.md. The worst random case of each row is then searched around.
#include <algorithm>
#include <cstdio>
#include <functional>
#include <gltfmat/physical.hpp>

#include "../tests/support/surfaces.hpp"

namespace {

/// Roughness, cosine, IOR and specular, each from 0 to 1 across its range, then four more numbers.
using Case = std::array<double, 8>;
using Maker = std::function<Surface(const Case&, double ior)>;

struct Row {
  const char* name;
  Maker make;
  double side;
  glm::dvec2 cosines{0.1, 1};
  glm::dvec2 iors{1, 2.5};
  bool only_gains = false;
};

double error(const Row& row, const Case& c, int samples) {
  Surface s = row.make(c, glm::mix(row.iors.x, row.iors.y, c[2] * c[2]));
  s.specular = c[3];
  const auto bsdf = gltfmat::prepare_physical(s);
  const glm::dvec3 v =
      direction(glm::mix(row.cosines.x, row.cosines.y, c[1] * c[1]), c[7] * pi) * row.side;
  double albedo = 0;
  for (int i = 0; i < samples; ++i)
    albedo += sample(bsdf, v, lattice(i, samples)).weight.x / samples;
  return row.only_gains ? std::max(albedo - 1, 0.0) : std::abs(albedo - 1);
}

void print(const Row& row) {
  constexpr std::size_t count = 1000;
  Random random(1);
  std::vector<std::pair<double, Case>> cases(count);
  for (auto& [found, c] : cases) {
    for (double& x : c) x = std::clamp(random.between(-0.1, 1.1), 0.0, 1.0);
    found = error(row, c, 1 << 15);
  }
  std::sort(cases.rbegin(), cases.rend());
  double worst = 0;
  for (std::size_t start = 0; start < 4; ++start) {
    Case best = cases[start].second;
    double most = error(row, best, 1 << 17);
    for (int step = 0; step < 50; ++step) {
      Case near = best;
      for (double& x : near) x = std::clamp(x + random.between(-0.03, 0.03), 0.0, 1.0);
      if (const double found = error(row, near, 1 << 17); found > most)
        std::tie(most, best) = std::pair(found, near);
    }
    worst = std::max(worst, error(row, best, 1 << 21));
  }
  std::printf("| %s | %.2f %% | %.2f %% |\n", row.name, 100 * cases[count / 20].first, 100 * worst);
}

}  // namespace

int main() {
  const Maker solid = [](const Case& c, double ior) { return solid_glass(c[0], ior); };
  const Maker mixed = [](const Case& c, double ior) {
    Surface s =
        with(with(plastic(c[0], ior), &Surface::metallic, c[4]), &Surface::transmission, c[5]);
    return with(s, &Surface::bounds_volume, c[6] > 0.5);
  };
  const Maker layered = [&](const Case& c, double ior) {
    Random random(static_cast<std::uint32_t>(c[6] * 64));
    return with(with_layers(mixed(c, ior), random, 0.3), &Surface::diffuse_transmission_color,
                glm::dvec3(1));
  };
  std::printf("| White material | 95 %% of cases within | Worst found |\n|---|---|---|\n");
  print({"Metal", [](const Case& c, double /*ior*/) { return metal(c[0]); }, 1});
  print({"Opaque dielectric", [](const Case& c, double ior) { return plastic(c[0], ior); }, 1});
  print({"Thin glass", [](const Case& c, double ior) { return thin_glass(c[0], ior); }, 1});
  print({"Volume, from outside", solid, 1});
  print({"Volume, from inside", solid, -1});
  print({"Mixtures, from inside", mixed, -1});
  print({"With layers, gain only", layered, -1, {0.1, 1}, {1, 2.5}, true});
  print({"Mixtures, IOR 2.5 to 10", mixed, -1, {0.1, 1}, {2.5, 10}});
  print({"Mixtures, cosine 0.01 to 0.1", mixed, -1, {0.01, 0.1}});
  const Maker velvet = [](const Case& c, double ior) {
    return with(with(plastic(c[0], ior), &Surface::sheen_color, glm::dvec3(1)),
                &Surface::sheen_roughness, c[4]);
  };
  print({"Sheen, cosine 0.01 to 0.1, gain only", velvet, 1, {0.01, 0.1}, {1, 2.5}, true});
}
