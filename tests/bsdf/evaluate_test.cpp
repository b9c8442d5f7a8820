#include "cases/surfaces.hpp"
#include "support/backend.hpp"
#include "support/check.hpp"
#include "support/reference_values.hpp"
#include "support/spec_brdf.hpp"

using glm::dvec3;

namespace {

void check_reference_values(const char* file, std::size_t count) {
  std::vector<Point> points;
  std::vector<dvec3> expected;
  for (const ReferenceValue& value : reference_values(file)) {
    points.push_back(value.point);
    expected.push_back(value.f);
  }
  REQUIRE(points.size() == count);
  for (const Backend& backend : backends()) {
    const std::vector<Shaded> results = backend.shade(Model::spec, points);
    for (std::size_t i = 0; i < count; ++i) {
      INFO(backend.name << ", line " << i + 1);
      if (backend.single_precision) {
        CHECK(relative_gap(results[i].f, expected[i], 1e-3) <= 1e-3);  // or 1e-6 absolute
      } else {
        CHECK(relative_gap(results[i].f, expected[i]) <= 1e-7);
      }
    }
  }
}

}  // namespace

TEST_CASE("The core reference values", "[evaluate][reference]") {
  check_reference_values("bsdf-core.jsonl", 480);
}

TEST_CASE("The layer reference values", "[evaluate][reference]") {
  check_reference_values("bsdf-layers.jsonl", 200);
}

TEST_CASE("Opaque surfaces follow the pseudo-code of Appendix B", "[evaluate]") {
  Random random(1);
  for (int i = 0; i < 2000; ++i) {
    const Point p{with(random_base(random, 0.05), &Surface::transmission, 0), random.direction(0),
                  random.direction(0)};
    REQUIRE(relative_gap(shade(p).f, spec_brdf(p.surface, p.v, p.l), 1e-9) < 1e-8);
  }
}

TEST_CASE("Float holds at the peak of a narrow highlight", "[evaluate]") {
  for (const Backend& backend : backends()) {
    Random random(2);
    double worst = 0;
    const auto near_peak = [&](int i) {
      const dvec3 v = random.direction(0.05);
      const dvec3 stray = (random.unit3() - 0.5) * (i % 2 == 0 ? 0 : 0.005);
      return Point{plastic(0.05), v, glm::normalize(dvec3(-v.x, -v.y, v.z) + stray)};
    };
    for_each_shaded(backend, Model::spec, 2000, near_peak, [&](const Point& p, const Shaded& s) {
      worst = std::max(worst, relative_gap(s.f, spec_brdf(p.surface, p.v, p.l)));
    });
    INFO(backend.name);
    CHECK(worst < 1e-3);
  }
}

TEST_CASE("Both models are reciprocal, with eta squared across a boundary", "[evaluate]") {
  for (const Model model : {Model::spec, Model::physical}) {
    Random random(3);
    for (int i = 0; i < 20000; ++i) {
      Point p{random_base(random, 0), random.direction(), random.direction()};
      p.context.outside_ior = random.pick({1.0, 1.33, 2.0});
      Point back = p;
      std::swap(back.v, back.l);
      const auto ior = [&](const dvec3& w) {
        return p.surface.bounds_volume && w.z < 0 ? p.surface.ior : p.context.outside_ior;
      };
      CAPTURE(i);
      REQUIRE(relative_gap(shade(p, model).f / std::pow(ior(p.l), 2),
                           shade(back, model).f / std::pow(ior(p.v), 2), 1e-9) < 1e-6);
    }
  }
}

TEST_CASE("Only a volume has an inside", "[evaluate]") {
  const dvec3 v = direction(0.3);
  const dvec3 l = direction(0.4, 3);
  CHECK(shade({thin_glass(0.5), v, l}).f == shade({thin_glass(0.5), -v, -l}).f);
  CHECK(shade({solid_glass(0.5), -v, -l}).f.x > 2 * shade({solid_glass(0.5), v, l}).f.x);
  CHECK(shade({plastic(0.5), v, -l}).f == dvec3(0));
  CHECK(shade({with(thin_glass(0.5), &Surface::metallic, 1), v, -l}).f == dvec3(0));
}

TEST_CASE("Specular 0 has no rim, and a black specular colour keeps it", "[evaluate]") {
  const Surface black = with(plastic(0), &Surface::base_color, dvec3(0));
  CHECK(albedo({with(black, &Surface::specular, 0), direction(0.01)}).total() == dvec3(0));
  const Surface tinted = with(black, &Surface::specular_color, dvec3(0));
  CHECK(gap(albedo({tinted, direction(0.01)}).total(), std::pow(0.99, 5)) < 1e-12);
  CHECK(gap(shade({with(plastic(0.5), &Surface::specular, 0), direction(0.1)}).f, 1 / pi) < 1e-15);
  const Surface dull_metal = with(metal(0.5), &Surface::specular, 0);
  CHECK(gap(shade({dull_metal}).f, shade({metal(0.5)}).f) < 1e-14);
}

TEST_CASE("A minimum roughness gives a mirror a highlight", "[evaluate]") {
  Point p{metal(0)};
  CHECK(shade(p).f == dvec3(0));
  p.context.min_roughness = 0.04;
  CHECK(relative_gap(shade(p).f, dvec3(1 / (4 * pi * std::pow(0.04, 4)))) < 1e-12);
}

TEST_CASE("Radiance transport scales what crosses a boundary", "[evaluate]") {
  Point p{solid_glass(0.5), direction(0.9), -direction(0.95)};
  const Shaded energy = shade(p);
  p.context.transport = gltfmat::Transport::radiance;
  REQUIRE(energy.sample.crossed);
  CHECK(relative_gap(shade(p).f * 2.25, energy.f) < 1e-14);
  CHECK(relative_gap(shade(p).sample.weight * 2.25, energy.sample.weight) < 1e-14);
}
