#include "support/check.hpp"
#include "support/chi_squared.hpp"
#include "support/hits.hpp"

using glm::dvec3;

namespace {

Surface bumped(const Surface& s, double degrees, double azimuth = 0) {
  return with(s, &Surface::normal, tilted(degrees, azimuth));
}

/// Gives the coat this normal in tangent space, as resolve() does.
Surface coated(Surface s, double roughness, const dvec3& normal = {0, 0, 1}) {
  s.clearcoat = 1;
  s.clearcoat_roughness = roughness;
  s.clearcoat_normal = to_local(apply_normal(Point().mesh, s.normal), normal);
  return s;
}

Surface black() {
  return with(with(plastic(0.5), &Surface::base_color, dvec3(0)), &Surface::specular, 0);
}

void check_chi_squared(const char* name, Point p) {
  using namespace chi_squared;
  for (const Model model : {Model::spec, Model::physical}) {
    const Bins expected = expected_bins([&](const dvec3& l) {
      p.l = l;
      return shade_hit(p, model).lit.pdf;
    });
    for (const Backend& backend : {backends().front(), backends().back()}) {
      Random random(1);
      Bins observed{};
      std::vector<Point> points(samples / 100, p);
      for (int round = 0; round < 100; ++round) {
        for (Point& point : points) point.u = random.unit3();
        for (const ShadedHit& s : backend.shade_hits(model, points)) count(observed, s.next);
      }
      INFO(name << ", " << backend.name << (model == Model::spec ? ", spec" : ", physical"));
      CHECK(chi_squared_deviate(observed, expected) < rejection);
    }
  }
}

}  // namespace

TEST_CASE("A tilted mirror sends no light below the geometry", "[normal_map]") {
  for (const Model model : {Model::spec, Model::physical}) {
    // The normal's own reflection is at 91 degrees, and its mirror image at 89.
    CHECK(gap(shade_hit({bumped(metal(0), 8, pi), tilted(75)}, model).next.direction,
              tilted(89, pi)) < 1e-12);
    const auto next = shade_hit({bumped(metal(0), 10, pi), tilted(75)}, model).next;
    CHECK(next.direction.z > 0);
    CHECK(gap(next.weight, 1) < 1e-12);
    CHECK((next.delta && !next.crossed));
  }
}

TEST_CASE("Crossed is the geometric truth", "[normal_map]") {
  for (const Backend& backend : backends()) {
    Random random(1);
    std::vector<Point> points;
    for (int i = 0; i < 20000; ++i) {
      points.push_back(random_hit(random, 0, i % 3 * 0.25));
      if (i % 2 == 0) points.back().surface = bumped(solid_glass(0), 30, random.between(0, 2 * pi));
      // The interpolated normal is not the geometry's either.
      if (i % 5 == 0) points.back().geometric_normal = to_world(points.back().mesh, tilted(15));
    }
    for (const Model model : {Model::spec, Model::physical}) {
      const std::vector<ShadedHit> results = backend.shade_hits(model, points);
      int wrong = 0;
      int crossed = 0;
      for (std::size_t i = 0; i < points.size(); ++i) {
        const Point& p = points[i];
        const auto& next = results[i].next;
        const double inwards =
            glm::dot(p.v, p.geometric_normal) > 0 ? p.surface.ior : 1 / p.surface.ior;
        const double eta = next.crossed && p.surface.bounds_volume ? inwards : 1;
        wrong += next.crossed != crosses(p, next.direction) || gap(next.eta, eta) > 1e-6 ? 1 : 0;
        crossed += next.crossed ? 1 : 0;
      }
      INFO(backend.name);
      CHECK(wrong == 0);
      CHECK(crossed > 4000);
    }
  }
}

TEST_CASE("A flat clearcoat ignores the base's normal", "[normal_map]") {
  // Appendix B at the peak: Fresnel * D * Vis * cos.
  const double c = std::cos(75 * pi / 180);
  const double a2 = std::pow(0.2, 4);
  const double expected =
      (0.04 + 0.96 * std::pow(1 - c, 5)) / (pi * a2) / (4 * std::sqrt(a2 + (1 - a2) * c * c));
  REQUIRE(gap(expected, 48.41) < 0.005);
  for (const Model model : {Model::spec, Model::physical}) {
    for (const double side : {1.0, -1.0}) {
      for (const double azimuth : {0.0, pi, 1.0}) {
        for (const double degrees : {0.0, 20.0, 45.0}) {
          const Point p{coated(bumped(black(), degrees, azimuth), 0.2), tilted(75) * side,
                        tilted(75, pi) * side};
          CAPTURE(side, azimuth, degrees);
          CHECK(gap(shade_hit(p, model).lit.specular, expected) < 1e-9);
        }
      }
    }
  }
}

TEST_CASE("A tilted clearcoat keeps its light", "[normal_map]") {
  Random random(2);
  for (int i = 0; i < 200; ++i) {
    const Surface base = bumped(with(plastic(0), &Surface::specular, 0), random.between(0, 45));
    const Point p{coated(base, 0, random.direction(std::sqrt(0.5))),
                  random.direction(0.08) * random.pick({1.0, -1.0})};
    CAPTURE(i);
    REQUIRE(gap(total(sampled_albedo(p, Model::spec, 512)), 1) < 1e-9);
  }
}

TEST_CASE("White furnace under tilted normals", "[normal_map]") {
  Random random(3);
  double worst = 0;
  for (int i = 0; i < 1200; ++i) {
    const double roughness = random.pick({0.0, 0.05, 0.15, 1.0, random.unit(), random.unit()});
    const Surface s = std::array{metal(roughness), plastic(roughness), thin_glass(roughness),
                                 solid_glass(roughness)}
                          .at(static_cast<std::size_t>(i % 4));
    const double tilt = random.pick({45.0, random.between(0, 45)});
    const double azimuth = random.pick({0.0, pi, random.between(0, 2 * pi)});
    const double view = random.pick({85.0, random.between(0, 85)});
    const Point p{bumped(s, tilt, azimuth), tilted(view) * random.pick({1.0, -1.0})};
    worst = std::max(worst,
                     gap(total(sampled_albedo(turned_at_random(p, random), Model::physical)), 1));
  }
  CAPTURE(worst);
  CHECK(worst < 0.02);
}

TEST_CASE("Samples follow the pdf under tilted normals", "[normal_map]") {
  Random random(4);
  check_chi_squared("metal", {bumped(metal(0.5), 45, 2), tilted(60)});
  check_chi_squared("plastic, facing away", {bumped(plastic(0.5), 45, pi), tilted(85)});
  check_chi_squared("thin, from behind", {bumped(thin_glass(0.5), 30, 1), -tilted(70)});
  check_chi_squared("entering", {bumped(solid_glass(0.7), 45), tilted(85)});
  check_chi_squared("leaving", {bumped(solid_glass(0.6), 30, 2), -tilted(40)});
  check_chi_squared("coated", {coated(bumped(plastic(0.6), 30), 0.5, tilted(40, 3)), tilted(70)});
  check_chi_squared("all", {bumped(with_layers(mixed(), random, 1), 35, 4), -tilted(50)});
}

TEST_CASE("A hit's weight is f times the cosine over the pdf", "[normal_map]") {
  for (const Model model : {Model::spec, Model::physical}) {
    Random random(5);
    for (int i = 0; i < 10000; ++i) {
      Point p = random_hit(random, 0.05, i % 2 * 0.5);
      if (i % 3 == 0) p.context.transport = gltfmat::Transport::radiance;
      const auto next = shade_hit(p, model).next;
      if (next.pdf == 0) continue;
      p.l = next.direction;
      const auto lit = shade_hit(p, model).lit;
      CAPTURE(i);
      REQUIRE(relative_gap(next.weight, total(lit) / lit.pdf, 1e-6) < 1e-8);
      REQUIRE(relative_gap(next.diffuse_weight, lit.diffuse / lit.pdf, 1e-6) < 1e-8);
      REQUIRE(gap(next.pdf / lit.pdf, 1) < 1e-8);
    }
  }
}

TEST_CASE("Sampling a hit reaches all of the light that evaluate gives", "[normal_map]") {
  for (const Model model : {Model::spec, Model::physical}) {
    Random random(6);
    for (int i = 0; i < 12; ++i) {
      Point p = random_hit(random, 0.6, i % 2 * 0.5);
      p.surface.ior += 0.4;  // which keeps refraction broad enough to integrate
      constexpr int count = 50000;
      dvec3 integral(0);
      for (int k = 0; k < count; ++k) {
        p.l = direction(2 * (k + 0.5) / count - 1, k * 2.399963229728653);
        integral += total(shade_hit(p, model).lit) * (4 * pi / count);
      }
      CAPTURE(i);
      CHECK(gap(total(sampled_albedo(p, model)), integral) < 0.01);
    }
  }
}

TEST_CASE("Shading does not jump at a shading normal's horizon", "[normal_map]") {
  Random random(7);
  const Surface base = bumped(mixed(), 40, 3);
  for (const Model model : {Model::spec, Model::physical}) {
    for (const Surface& s :
         {base, coated(base, 0.5, tilted(25, 3.3)), with_layers(base, random, 1)}) {
      // The second light keeps clear of the edge at which χ⁺ cuts any refraction off.
      for (const dvec3& l : {tilted(50, 2.5), tilted(178, 3)}) {
        // The base's horizon is near 50 degrees. A jump would not shrink with the step.
        const auto change = [&](double from, double step) {
          return gap(total(shade_hit({s, tilted(from), l}, model).lit),
                     total(shade_hit({s, tilted(from + step), l}, model).lit));
        };
        double largest = 0;
        for (int i = 0; i < 250; ++i) {
          double from = 35 + i * 0.2;
          double step = 0.2;
          for (int halving = 0; halving < 24; ++halving) {
            step /= 2;
            if (change(from + step, step) > change(from, step)) from += step;
          }
          largest = std::max(largest, change(from, step));
        }
        CHECK(largest < 1e-6);
      }
    }
  }
}

TEST_CASE("The geometric normal alone says which side is inside", "[normal_map]") {
  Point p{bumped(solid_glass(0), 20), tilted(30)};
  const auto usual = shade_hit(p).next;
  p.mesh = {-p.mesh.tangent, -p.mesh.bitangent, -p.mesh.normal};
  const auto reversed = shade_hit(p).next;
  CHECK((usual.crossed && usual.eta == 1.5 && reversed.eta == 1.5));
  CHECK(gap(reversed.direction, usual.direction) < 1e-15);
  p.mesh = gltfmat::shading_frame(dvec3(0));
  CHECK(gap(shade_hit(p).normal, dvec3(0, 0, 1)) < 1e-15);
}

TEST_CASE("Light can be cut off at the horizon, and not mirrored", "[normal_map]") {
  // Lambert's lobe about a normal that is tilted by 40 degrees towards +X.
  Point p{bumped(with(black(), &Surface::base_color, dvec3(1)), 40)};
  p.l = tilted(80);
  const double direct = std::cos(40 * pi / 180) / pi;
  const double mirrored = std::cos(60 * pi / 180) / pi;
  CHECK(gap(total(shade_hit(p).lit), direct + mirrored) < 1e-12);
  p.context.cut_off_at_horizon = true;
  for (const Backend& backend : backends()) {
    for (const Model model : {Model::spec, Model::physical}) {
      const ShadedHit hit = backend.shade_hits(model, {p})[0];
      CAPTURE(backend.name, model);
      CHECK(gap(total(hit.lit), direct) < 1e-4);
    }
  }
  // The share of a tilted cosine lobe that is above the plane.
  CHECK(gap(total(sampled_albedo(p, Model::spec)), (1 + std::cos(40 * pi / 180)) / 2) < 2e-3);
  p.l = tilted(100);
  CHECK(total(shade_hit(p).lit) == dvec3(0));
}
