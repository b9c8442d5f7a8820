// Measures how far albedo() strays from the mean of a hit's sample weights, and prints the table in
// docs/path-tracer.md, which is from --long. A case's error is the largest in any channel of either
// part or their sum.
#include <algorithm>
#include <cstdio>
#include <gltfmat/physical.hpp>
#include <vector>

#include "cases/surfaces.hpp"
#include "common/program.hpp"
#include "effort.hpp"

namespace {

template <class Point>
double error(const Point& point) {
  constexpr int count = 8192;
  auto [diffuse, specular] = albedo(point);
  for (int i = 0; i < count; ++i) {
    const auto next = sample(point, lattice(i, count));
    diffuse -= next.diffuse_weight / double{count};
    specular -= (next.weight - next.diffuse_weight) / double{count};
  }
  const glm::dvec3 most =
      glm::max(glm::abs(diffuse + specular), glm::max(glm::abs(diffuse), glm::abs(specular)));
  return std::max({most.x, most.y, most.z});
}

void print(const char* name, double layer_chance, std::size_t count) {
  Random random(1);
  std::vector<double> spec;
  std::vector<double> physical;
  const glm::dvec3 up(0, 0, 1);
  for (std::size_t i = 0; i < count; ++i) {
    Surface s = with_layers(random_base(random, 0), random, layer_chance);
    s.normal = random.direction(std::sqrt(0.5));
    const glm::dvec3 v = random.direction();
    spec.push_back(error(shading_point(s, gltfmat::shading_frame(up), up, v)));
    physical.push_back(error(physical_shading_point(s, gltfmat::shading_frame(up), up, v)));
  }
  std::sort(spec.rbegin(), spec.rend());
  std::sort(physical.rbegin(), physical.rend());
  std::printf("| %s | %.3f | %.3f | %.3f | %.3f |\n", name, spec[count / 20], spec[0],
              physical[count / 20], physical[0]);
}

int run(int argc, char** argv) {
  const std::size_t count = wants_long_run(argc, argv) ? 4000 : 100;
  std::printf(
      "| Layers | Spec, 95 %% within | Spec, worst | Physical, 95 %% within | Physical, worst |\n");
  std::printf("|---|---|---|---|---|\n");
  print("None", 0, count);
  print("Each with a chance of 0.3", 0.3, count);
  print("All five", 1, count);
  return program::done;
}

}  // namespace

int main(int argc, char** argv) { return program::guarded(run, argc, argv); }
