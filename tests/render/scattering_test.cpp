#include <gltfmat/render/scattering.hpp>

#include "cases/surfaces.hpp"
#include "support/backend.hpp"
#include "support/check.hpp"
#include "support/chi_squared.hpp"

using glm::dvec3;
using gltfmat::Medium;

namespace {

template <class T = double>
Medium<T> medium(const dvec3& densities, const dvec3& albedo, double anisotropy = 0) {
  constexpr double reach = 0.01;
  using Vec = gltfmat::Vec3<T>;
  return {1, 0, Vec(glm::exp(-densities * reach)), T(reach), Vec(albedo), T(anisotropy)};
}

/// A path in a medium. `to_surface(position, direction)` gives a distance, and `leaves(path)` says
/// whether it gets out there, and may turn it back.
template <class T>
struct Walk {
  gltfmat::Vec3<T> position;
  gltfmat::Vec3<T> direction;
  gltfmat::Vec3<T> weight{1};
  double heaviest = 0;

  template <class ToSurface, class Leaves>
  dvec3 run(const Medium<T>& inside, Random& random, const ToSurface& to_surface,
            const Leaves& leaves) {
    const auto u = [&] { return gltfmat::Vec2<T>(random.unit3() * 0.9999999); };
    while (true) {
      const auto event = sample_distance(inside, to_surface(position, direction), weight, u());
      weight *= event.weight;
      heaviest = std::max<double>(heaviest, weight.x + weight.y + weight.z);
      const double survival = 20 * gltfmat::detail::max_value(weight);
      if (survival < 1 && random.unit() >= survival) return dvec3(0);
      if (survival < 1) weight /= T(survival);
      position += direction * event.distance;
      if (event.scattered) {
        direction =
            gltfmat::sample_henyey_greenstein(inside.scatter_anisotropy, -direction, u()).direction;
      } else if (leaves(*this)) {
        return weight;
      }
    }
  }
};

/// What the half-space z < 0 returns of light that arrives at the cosines which `cosine()` draws.
template <class T, class Cosine>
dvec3 returned(const Medium<T>& inside, Random& random, const Cosine& cosine) {
  constexpr int count = 100000;
  dvec3 sum(0);
  double heaviest = 0;
  for (int i = 0; i < count; ++i) {
    Walk<T> walk{gltfmat::Vec3<T>(0), -direction(cosine())};
    sum += walk.run(
        inside, random,
        [](const auto& p, const auto& d) { return d.z > 0 ? -p.z / d.z : T(FLT_MAX); },
        [](const Walk<T>& /*walk*/) { return true; });
    heaviest = std::max(heaviest, walk.heaviest);
  }
  CHECK(heaviest < 3.001);
  return sum / double{count};
}

}  // namespace

// Chandrasekhar, Radiative Transfer, table XI: H(1) is 1.8501, and 1 - H sqrt(1 - 0.9) is 0.415.
TEST_CASE("A half-space of albedo 0.9 returns 0.415 of light that arrives head-on",
          "[scattering]") {
  Random random(1);
  const auto head_on = [] { return 1.0; };
  CHECK(gap(returned(medium(dvec3(1), dvec3(0.9)), random, head_on), 0.415) < 0.004);
  CHECK(gap(returned(medium<float>({1, 7, 50}, dvec3(0.9)), random, head_on), 0.415) < 0.01);
}

TEST_CASE("A deep volume returns its multi-scatter colour", "[scattering]") {
  Random random(2);
  const dvec3 color(0.2, 0.5, 0.8);
  const dvec3 albedo = gltfmat::single_scattering_albedo(color);
  CHECK(gap(gltfmat::multiscatter_color(albedo), color) < 1e-5);
  const auto even = [&] { return std::sqrt(random.unit()); };
  for (const dvec3& densities : {dvec3(1), dvec3(1, 10, 100), dvec3(100, 1, 10)}) {
    CAPTURE(densities.x, densities.y);
    CHECK(gap(returned(medium<float>(densities, albedo), random, even), color) < 0.01);
  }
}

TEST_CASE("Without scattering, sampling a distance is Beer's law", "[scattering]") {
  Random random(3);
  CHECK(gltfmat::single_scattering_albedo(dvec3(0)) == dvec3(0));
  for (int i = 0; i < 100; ++i) {
    const dvec3 densities = random.unit3() * 3.0;
    const auto event =
        sample_distance(medium(densities, dvec3(0)), 0.7, random.unit3(), random.unit3());
    CHECK((!event.scattered && event.distance == 0.7));
    CHECK(gap(event.weight, glm::exp(-0.7 * densities)) < 1e-12);
  }
}

TEST_CASE("The light that meets no collision is the transmittance", "[scattering]") {
  const dvec3 densities(0.5, 2, 6);
  const dvec3 albedo(1, 0, 0.6);
  constexpr int count = 46368;
  dvec3 straight(0);
  dvec3 scattered(0);
  for (int i = 0; i < count; ++i) {
    const auto event =
        sample_distance(medium(densities, albedo), 0.5, {0.2, 1, 3}, lattice(i, count));
    (event.scattered ? scattered : straight) += event.weight / double{count};
  }
  CHECK(gap(straight, glm::exp(-0.5 * densities)) < 2e-3);
  CHECK(gap(scattered, albedo * (1.0 - glm::exp(-0.5 * densities))) < 2e-3);
}

TEST_CASE("A ball of albedo 1 vanishes in the furnace", "[scattering]") {
  Random random(4);
  const Surface wax =
      with(with(solid_glass(0.4), &Surface::transmission, 0), &Surface::diffuse_transmission, 1);
  for (const Surface& boundary : {solid_glass(0, 1), solid_glass(0.4), wax}) {
    const auto inside = medium({1, 3, 9}, dvec3(1), random.between(-0.8, 0.8));
    const auto to_sphere = [](const dvec3& p, const dvec3& d) {
      return std::sqrt(std::max(std::pow(glm::dot(p, d), 2) + 1 - glm::dot(p, p), 0.0)) -
             glm::dot(p, d);
    };
    const auto leaves = [&](Walk<double>& walk) {
      const dvec3 n = glm::normalize(walk.position);
      const auto next =
          shade_hit(
              {boundary, -walk.direction, n, random.unit3(), {}, gltfmat::shading_frame(n), n},
              Model::physical)
              .next;
      walk.weight *= next.weight;
      walk.direction = next.direction;
      return next.pdf == 0 || glm::dot(n, next.direction) > 0;
    };
    constexpr int count = 160000;  // for a standard error of 0.004
    dvec3 sum(0);
    for (int i = 0; i < count; ++i) {
      Walk<double> walk{{0, 0, 1}, -direction(std::sqrt(random.unit()))};
      sum += leaves(walk) ? walk.weight : walk.run(inside, random, to_sphere, leaves);
    }
    CHECK(gap(sum / double{count}, 1) < 0.02);
  }
}

TEST_CASE("The phase function is Henyey and Greenstein's, and its samples follow it",
          "[scattering]") {
  using namespace chi_squared;
  Random random(5);
  const dvec3 v = direction(0.3, 1);
  for (const double g : {-0.7, 0.0, 1e-9, 0.3, 0.8}) {
    CAPTURE(g);
    const auto printed = [&](const dvec3& l) {
      return (1 - g * g) / (4 * pi * std::pow(1 + g * g + 2 * g * glm::dot(v, l), 1.5));
    };
    Bins observed{};
    double worst = 0;
    double forward = 0;
    for (int i = 0; i < samples; ++i) {
      const auto [l, pdf] = gltfmat::sample_henyey_greenstein(g, v, random.unit3());
      ++observed[bin_of(l)];
      forward -= glm::dot(v, l) / samples;
      worst = std::max(
          {worst, gap(pdf / printed(l), 1), gap(gltfmat::henyey_greenstein(g, v, l) / pdf, 1)});
    }
    CHECK(worst < 1e-10);
    CHECK(gap(forward, g) < 0.01);
    CHECK(chi_squared_deviate(observed, expected_bins(printed)) < rejection);
  }
}

TEST_CASE("Extreme media give finite samples in every number type", "[scattering]") {
  Random random(6);
  std::vector<MediumCase> cases(50000);
  for (MediumCase& c : cases) {
    const auto channels = [&](std::initializer_list<double> values) {
      return dvec3(random.pick(values), random.pick(values), random.pick(values));
    };
    c.medium = {1,
                0,
                channels({0, 1, 1e-30, 0.5, 1 - 1e-7}),
                random.pick<double>({1e-30, 1, 1e30, FLT_MAX}),
                channels({0, 1, 1e-20, 0.5}),
                random.pick({-1.0, 1.0, 0.9999, -0.999, 0.0})};
    c.distance = random.pick<double>({0, 1e-30, 1, 1e30, FLT_MAX, HUGE_VAL});
    c.path_weight = channels({0, 1, 1e-35, 1e10});
    c.v = random.direction();
    c.u = channels({0, 1 - 0x1p-24, random.unit()});
  }
  for (const Backend& backend : backends()) {
    const std::vector<Scattered> results = backend.scatter(cases);
    for (std::size_t i = 0; i < cases.size(); ++i) {
      const auto& [event, turned, phase] = results[i];
      const auto sum = [](const dvec3& c) { return c.x + c.y + c.z; };
      CAPTURE(backend.name, i);
      REQUIRE((std::isfinite(sum(event.weight)) && event.weight == glm::abs(event.weight)));
      REQUIRE(sum(event.weight * cases[i].path_weight) <=
              sum(cases[i].path_weight) * 1.0001 + 1e-25);
      REQUIRE((event.distance >= 0 && event.distance <= cases[i].distance * 1.0001));
      REQUIRE((!event.scattered || std::isfinite(event.distance)));
      REQUIRE(gap(glm::length(turned.direction), 1) < 1e-5);
      REQUIRE((turned.pdf > 0 && gap(phase / turned.pdf, 1) < 0.01));
    }
  }
}

TEST_CASE("Packs scatter as scalars do", "[scattering]") {
  Random random(7);
  std::vector<MediumCase> cases(1000);
  for (MediumCase& c : cases) {
    c = {medium(random.unit3() * 50.0 + 1.0, random.unit3() * random.pick({0.0, 1.0}),
                random.between(-0.9, 0.9)),
         random.unit() * 0.1, random.unit3(), random.direction(), random.unit3()};
  }
  const std::vector<Scattered> expected = backends()[0].scatter(cases);
  for (const Backend& backend : backends()) {
    const std::vector<Scattered> results = backend.scatter(cases);
    for (std::size_t i = 0; i < cases.size(); ++i) {
      CAPTURE(backend.name, i);
      REQUIRE(results[i].event.scattered == expected[i].event.scattered);
      REQUIRE(gap(results[i].event.distance, expected[i].event.distance) < 1e-5);
      REQUIRE(relative_gap(results[i].event.weight, expected[i].event.weight, 1e-3) < 1e-3);
      REQUIRE(gap(results[i].turned.direction, expected[i].turned.direction) < 1e-4);
    }
  }
}

TEST_CASE("A negative channel of the path's weight counts by its size", "[scattering]") {
  gltfmat::Medium<double> medium;
  medium.attenuation_color = {0.9, 0.5, 0.01};
  medium.attenuation_distance = 1;
  medium.scattering_albedo = glm::dvec3(1);
  const glm::dvec3 weight(-2, 0.5, -0.1);
  constexpr int count = 20'000;
  glm::dvec3 through(0);
  double heaviest = 0;
  for (int i = 0; i < count; ++i) {
    const auto event = gltfmat::sample_distance(medium, 1.0, weight, glm::dvec2(lattice(i, count)));
    if (!event.scattered) through += event.weight / double{count};
    heaviest = glm::max(heaviest, glm::dot(glm::abs(weight), glm::abs(event.weight)));
  }
  CHECK(gap(through, medium.attenuation_color) < 0.005);
  CHECK(heaviest < 2.6 + 1e-6);
}
