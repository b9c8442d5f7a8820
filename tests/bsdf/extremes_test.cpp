#include "support/extremes.hpp"
#include "support/hits.hpp"

namespace {

template <class Shade>
void sweep(int rounds, bool hits, Shade Backend::*call) {
  Random random(8);
  std::vector<Point> points(1000);
  for (int round = 0; round < rounds; ++round) {
    for (Point& p : points) {
      p = extreme_point(random);
      if (hits) make_extreme_hit(p, random);
      // Some rounds have no layers, and some no glass either, so that packs take every path.
      if (round % 2 == 0)
        p.surface = with(with_layers(p.surface, random, 0), &Surface::unlit, false);
      if (round % 4 == 0)
        p.surface =
            with(with(p.surface, &Surface::transmission, 0), &Surface::bounds_volume, false);
    }
    for (const Backend& backend : backends()) {
      for (const Model model : {Model::spec, Model::physical}) {
        const auto results = (backend.*call)(model, points);
        const auto first_bad = std::find_if_not(results.begin(), results.end(),
                                                [](const auto& s) { return is_sound(s); }) -
                               results.begin();
        CAPTURE(backend.name, model, round);
        REQUIRE(first_bad == 1000);
      }
    }
  }
}

/// The largest channel that `measure` finds in any of these hits, in any number type.
template <class Measure>
double largest(Model model, const std::vector<Point>& points, const Measure& measure) {
  double most = 0;
  for (const Backend& backend : backends()) {
    for (const ShadedHit& hit : backend.shade_hits(model, points))
      most = std::max(most, gap(measure(hit), 0));
  }
  return most;
}

glm::dvec3 weight_of(const ShadedHit& hit) { return hit.next.weight; }
glm::dvec3 albedo_of(const ShadedHit& hit) { return total(hit.albedo); }

}  // namespace

TEST_CASE("A million extreme cases give no NaN, infinity or negative value", "[extremes]") {
  sweep(1000, false, &Backend::shade);
}

TEST_CASE("Nor do extreme hits, on broken meshes", "[extremes]") {
  sweep(400, true, &Backend::shade_hits);
}

TEST_CASE("Glass seen head-on from inside gains no light, at any IOR", "[extremes]") {
  Random random(9);
  for (const double ior : {0.0, 1.5, 10.0, 100.0, 1000.0, 5000.0, double{FLT_MAX}}) {
    std::vector<Point> points;
    for (int i = 0; i < 2000; ++i) {
      Surface s = solid_glass(random.pick({0.0, 0.04}), ior);
      s.specular_color = glm::dvec3(0.02);
      points.push_back(turned_at_random({s, {0, 0, -1}, {0, 0, 1}, random.unit3()}, random));
    }
    CAPTURE(ior);
    CHECK(largest(Model::spec, points, weight_of) < 1 + 1e-3);
    CHECK(largest(Model::spec, points, albedo_of) < 1 + 1e-3);
  }
}

TEST_CASE("The physical model's albedo is never above 1.01", "[extremes]") {
  Surface filmed = with(solid_glass(1, 1.01), &Surface::iridescence, 1);
  filmed.iridescence_ior = 2.5;
  filmed.iridescence_thickness_nm = 50;
  std::vector<Point> points{{filmed, direction(0.1)}};
  CHECK(gap(total(shade_hit(points[0], Model::physical).albedo), 1) < 0.01);

  Random random(10);
  for (int i = 0; i < 50000; ++i) {
    Point& p = points.emplace_back(extreme_point(random));
    if (i % 2 == 0) p.surface = with_layers(random_base(random, 0), random, 0.3);
    p.surface.base_color = p.surface.diffuse_transmission_color = glm::dvec3(1);
  }
  CHECK(largest(Model::physical, points, albedo_of) <= 1.01);
}

TEST_CASE("Rounding hands no draw to a lobe of almost no probability", "[extremes]") {
  Random random(11);
  Surface faint = with(plastic(0, 1.0000001), &Surface::base_color, glm::dvec3(0.5));
  faint.sheen_color = glm::dvec3(1);
  faint.iridescence = 1;
  faint.iridescence_ior = 1.0001;
  faint.iridescence_thickness_nm = 5;
  std::vector<Point> points;
  for (int i = 0; i < 20000; ++i) {
    faint.sheen_roughness = random.unit();
    points.push_back(
        {faint, random.direction(0.01), {}, {random.unit(), random.unit(), 1 - 0x1p-24}});
  }
  CHECK(largest(Model::physical, points, weight_of) <= 12);

  // Its mirror, without the film, reflects less than 1e-9 of the light.
  for (Point& p : points) {
    p.surface.iridescence = 0;
    p.surface.specular = 1e-9;
  }
  for (const Backend& backend : backends()) {
    for (const Model model : {Model::spec, Model::physical}) {
      const auto hits = backend.shade_hits(model, points);
      CAPTURE(backend.name, model);
      CHECK(std::none_of(hits.begin(), hits.end(), [](const auto& hit) { return hit.next.delta; }));
    }
  }

  // Dark materials, where the lobes' weights are least like those of a white one.
  for (Point& p : points) {
    Surface s = with_layers(random_base(random, 0), random, 0.5);
    s.base_color = glm::dvec3(random.pick({0.0, 1e-6, 0.5}));
    s.specular_color = glm::dvec3(1);
    s.specular = random.pick({1e-7, 1.0});
    s.ior = random.pick({1.0, 1.0000001, 1.001, 1.5});
    s.roughness = 0;
    s.iridescence_ior = random.pick({1.0001, 2.5});
    s.clearcoat_normal = {0, 0, 1};
    p.surface = s;
  }
  CHECK(largest(Model::physical, points, weight_of) <= 12);
}
