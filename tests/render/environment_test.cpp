#include "cases/skies.hpp"
#include "support/check.hpp"
#include "support/hits.hpp"

using glm::dvec2;
using glm::dvec3;

namespace {

double degrees_between(const dvec3& a, const dvec3& b) {
  return std::acos(std::min(glm::dot(glm::normalize(a), glm::normalize(b)), 1.0)) * 180 / pi;
}

/// What sampling finds on one side of the surface, in the green channel.
struct Found {
  dvec3 middle{0};
  double weight = 0;
  double median_degrees = 0;  ///< From `axis`.
};

Found found(const Point& p, bool crossed, const dvec3& axis, Model model = Model::spec) {
  constexpr int count = 8192;
  Found sum;
  std::vector<std::pair<double, double>> spread;
  for (const auto& s : hit_samples(p, model, count)) {
    if (s.pdf == 0 || s.crossed != crossed) continue;
    sum.middle += s.direction * s.weight.y;
    sum.weight += s.weight.y / count;
    spread.emplace_back(degrees_between(s.direction, axis), s.weight.y / count);
  }
  std::sort(spread.begin(), spread.end());
  double left = sum.weight / 2;
  for (const auto& [degrees, weight] : spread) {
    if (left > 0) sum.median_degrees = degrees;
    left -= weight;
  }
  return sum;
}

}  // namespace

TEST_CASE("A smooth surface looks up its mirror and Snell directions", "[render]") {
  const auto lobes = shade_hit({solid_glass(0), tilted(60)}).lobes;
  const double fresnel = 0.04 + 0.96 / 32;
  CHECK(gap(lobes.specular.direction, tilted(60, pi)) < 1e-12);
  CHECK(gap(lobes.specular.weight, fresnel) < 1e-12);
  CHECK(gap(lobes.transmission.direction, -direction(std::sqrt(1 - 0.75 / 2.25))) < 1e-12);
  CHECK(gap(lobes.transmission.weight, 1 - fresnel) < 1e-12);
  CHECK(lobes.specular.roughness == 0);
  CHECK(lobes.transmission.roughness == 0);
  CHECK(lobes.diffuse.weight == dvec3(0));
  CHECK(gap(shade_hit({thin_glass(0), tilted(60)}).lobes.transmission.direction, -tilted(60)) <
        1e-12);
}

TEST_CASE("Each layer has its own lookup", "[render]") {
  Point p{plastic(0.5), tilted(60)};
  p.surface.specular = 0;
  p.surface.base_color = {1, 0.5, 0};
  p.surface.diffuse_transmission = 0.25;
  p.surface.clearcoat = 1;
  p.surface.clearcoat_normal = tilted(10);
  auto lobes = shade_hit(p).lobes;
  const double coat = 0.04 + 0.96 * std::pow(1 - std::cos(50 * pi / 180), 5);
  CHECK(gap(lobes.clearcoat.direction, tilted(40, pi)) < 1e-12);
  CHECK(gap(lobes.clearcoat.weight, coat) < 1e-12);
  CHECK(gap(lobes.diffuse.direction, {0, 0, 1}) < 1e-12);
  CHECK(gap(lobes.diffuse.weight, dvec3(0.75, 0.375, 0) * (1 - coat)) < 1e-3);
  CHECK(gap(lobes.diffuse_transmission.direction, {0, 0, -1}) < 1e-12);
  CHECK(gap(lobes.diffuse_transmission.weight, 0.25 * (1 - coat)) < 1e-3);

  p.surface = with(plastic(1), &Surface::specular, 0);
  p.surface.base_color = dvec3(0);
  p.surface.sheen_color = {0, 0.8, 0};
  p.surface.sheen_roughness = 0.6;
  lobes = shade_hit(p).lobes;
  CHECK(lobes.sheen.roughness == 1);  // at which a GGX map holds the irradiance
  CHECK(gap(lobes.sheen.weight, {0, found(p, false, p.v).weight, 0}) < 2e-3);

  p.surface.unlit = true;
  for (const auto& lobe : listed(shade_hit(p).lobes)) CHECK(lobe.weight == dvec3(0));
}

TEST_CASE("An anisotropic lookup is the extension's bent normal", "[render]") {
  Point p{metal(0.3), tilted(50, 0.9)};
  p.surface.anisotropy = 0.7;
  p.surface.anisotropy_direction = {0.6, 0.8};
  const dvec3 b(-0.8, 0.6, 0);
  const double a = std::pow(1 - 0.7 * (1 - 0.3), 4);
  const dvec3 bent =
      glm::normalize(glm::mix(glm::normalize(glm::cross(glm::cross(b, p.v), b)), {0, 0, 1}, a));
  const auto lobe = shade_hit(p).lobes.specular;
  CHECK(gap(lobe.direction, glm::normalize(glm::mix(glm::reflect(-p.v, bent), bent, 0.09))) <
        1e-12);
  CHECK(gap(lobe.roughness, 0.3) < 1e-12);
}

TEST_CASE("A rough lookup is aimed and blurred as sampling finds it", "[render]") {
  for (const double roughness : {0.15, 0.3, 0.5, 0.8}) {
    for (const double degrees : {0.0, 30.0, 50.0}) {
      CAPTURE(roughness, degrees);
      const Point shiny{metal(roughness), tilted(degrees)};
      const dvec3 aim = shade_hit(shiny).lobes.specular.direction;
      const Found back = found(shiny, false, aim);
      CHECK(degrees_between(back.middle, aim) < back.median_degrees / 2);

      for (const Surface& s :
           {thin_glass(roughness), solid_glass(roughness, 1.33), solid_glass(roughness, 2.4)}) {
        const Point p{s, tilted(degrees)};
        const auto lobe = shade_hit(p).lobes.transmission;
        const Found through = found(p, true, lobe.direction);
        CAPTURE(s.bounds_volume, s.ior);
        // A map is filtered with the lobe of a mirror that is seen head-on.
        const Found filter = found({metal(lobe.roughness)}, false, {0, 0, 1});
        CHECK(degrees_between(through.middle, lobe.direction) < through.median_degrees / 2);
        CHECK(gap(through.weight, lobe.weight.y) < 0.015);
        CHECK(gap(through.median_degrees / filter.median_degrees, 1) < 0.3);
      }
    }
  }
}

TEST_CASE("A rough lookup from behind is aimed and weighed as sampling finds it", "[render]") {
  for (const double roughness : {0.15, 0.3, 0.5}) {
    for (const double degrees : {0.0, 25.0, 60.0}) {
      for (const Surface& s : {thin_glass(roughness), solid_glass(roughness)}) {
        const Point p{s, -tilted(degrees)};
        const auto lobes = shade_hit(p).lobes;
        for (const bool crossed : {false, true}) {
          CAPTURE(roughness, degrees, s.bounds_volume, crossed);
          const auto& lobe = crossed ? lobes.transmission : lobes.specular;
          const Found light = found(p, crossed, lobe.direction);
          CHECK(gap(light.weight, lobe.weight.y) < 0.02);
          if (light.weight > 0.2)
            CHECK(degrees_between(light.middle, lobe.direction) < light.median_degrees);
        }
      }
    }
  }
}

TEST_CASE("Sheen's lookup is nearer the truth than one around the normal", "[render]") {
  using skies::Prefilter;
  constexpr int pixels = 96;
  constexpr int samples = 512;
  Random random(5);
  for (const double roughness : {0.3, 0.5, 0.8}) {
    dvec2 irradiance(0);  // the error of the lobe's lookup, and of one around the normal
    dvec2 charlie(0);
    Point p{with(plastic(1), &Surface::specular, 0)};
    p.surface.base_color = dvec3(0);
    p.surface.sheen_color = dvec3(1);
    p.surface.sheen_roughness = roughness;
    for (int i = 0; i < pixels; ++i) {
      const skies::Pixel pixel = skies::pixel(i, pixels, random);
      p.mesh = pixel.mesh;
      p.geometric_normal = pixel.mesh.normal;
      p.v = pixel.to_viewer;
      skies::Radiances exact{};
      for (const auto& s : hit_samples(p, Model::spec, samples))
        skies::add(exact, s.direction, s.weight / double{samples});
      const auto lobe = shade_hit(p).lobes.sheen;
      const auto error = [&](const Prefilter& filter) {
        const skies::Radiances held = filter.filtered(samples).radiances;
        double sum = 0;
        for (std::size_t k = 0; k < held.size(); ++k) sum += gap(held[k] * lobe.weight, exact[k]);
        return sum;
      };
      irradiance += dvec2(error({Prefilter::ggx, 1, lobe.direction}),
                          error({Prefilter::ggx, 1, p.mesh.normal}));
      charlie += dvec2(error({Prefilter::charlie, lobe.roughness, lobe.direction}),
                       error({Prefilter::charlie, roughness, p.mesh.normal}));
    }
    CAPTURE(roughness);
    CHECK(irradiance.x / irradiance.y < (roughness <= 0.5 ? 2.0 / 3 : 0.8));
    CHECK(charlie.x / charlie.y < 1);
  }
}

TEST_CASE("The lookups add up to the albedo, each on its side of the geometry", "[render]") {
  Random random(3);
  std::vector<Point> points(2000);
  for (Point& p : points) p = random_hit(random, 0, 0.4);
  for (const Backend& backend : backends()) {
    for (const Model model : {Model::spec, Model::physical}) {
      const std::vector<ShadedHit> hits = backend.shade_hits(model, points);
      for (std::size_t i = 0; i < points.size(); ++i) {
        CAPTURE(backend.name, model, i);
        const auto lobes = listed(hits[i].lobes);
        dvec3 sum(0);
        bool placed = true;
        for (std::size_t k = 0; k < lobes.size(); ++k) {
          sum += lobes[k].weight;
          placed = placed && crosses(points[i], lobes[k].direction) == (k == 1 || k == 3) &&
                   gap(glm::length(lobes[k].direction), 1) < 1e-4;
        }
        REQUIRE(placed);
        REQUIRE(gap(sum, total(hits[i].albedo)) < 1e-5);
      }
    }
  }
}
