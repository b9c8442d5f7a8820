#include <array>
#include <numeric>

#include "support/backend.hpp"
#include "support/check.hpp"
#include "support/surfaces.hpp"

using glm::dvec3;

namespace {

// Bins of equal solid angle, and a last one for delta lobes and failures.
constexpr int bands = 16;
constexpr int sectors = 16;
constexpr int samples = 60000;
using Bins = std::array<double, bands * sectors + 1>;

std::size_t bin_of(const dvec3& l) {
  const int band = std::min(static_cast<int>((l.z + 1) / 2 * bands), bands - 1);
  const int sector =
      std::min(static_cast<int>((std::atan2(l.y, l.x) + pi) / (2 * pi) * sectors), sectors - 1);
  const int bin = band * sectors + sector;
  return static_cast<std::size_t>(bin);
}

Bins expected_counts(Point p, Model model) {
  constexpr int rows = bands * 24;
  constexpr int columns = sectors * 16;
  Bins bins{};
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      p.l = direction(2 * (row + 0.5) / rows - 1, 2 * pi * (column + 0.5) / columns);
      bins[bin_of(p.l)] += shade(p, model).pdf * 4 * pi / (rows * columns) * samples;
    }
  }
  bins.back() = samples - std::accumulate(bins.begin(), bins.end(), 0.0);
  return bins;
}

Bins observed_counts(const Backend& backend, Point p, Model model) {
  Random random(1);
  Bins bins{};
  const auto next = [&](int /*i*/) {
    p.u = random.unit3();
    return p;
  };
  for_each_shaded(backend, model, samples, next, [&](const Point& /*p*/, const Shaded& s) {
    ++bins[s.sample.pdf > 0 && !s.sample.delta ? bin_of(s.sample.direction) : bins.size() - 1];
  });
  return bins;
}

/// Pearson's χ² as a normal deviate (Wilson and Hilferty). Sparse bins are pooled.
double chi_squared_deviate(const Bins& observed, const Bins& expected) {
  double chi2 = 0;
  double freedom = 0;
  double pooled_excess = 0;
  double pooled_expected = 0;
  for (std::size_t i = 0; i < observed.size(); ++i) {
    if (expected[i] < 10) {
      pooled_excess += observed[i] - expected[i];
      pooled_expected += expected[i];
    } else {
      chi2 += std::pow(observed[i] - expected[i], 2) / expected[i];
      ++freedom;
    }
  }
  chi2 += pooled_excess * pooled_excess / std::max(pooled_expected, 10.0);
  const double variance = 2 / (9 * freedom);
  return (std::cbrt(chi2 / freedom) - 1 + variance) / std::sqrt(variance);
}

/// A right pdf exceeds this once in 300,000 tests.
constexpr double rejection = 4.5;

void check_chi_squared(const char* name, const Surface& surface, double cosine) {
  const Point p{surface, direction(cosine, 1)};
  for (const Model model : {Model::spec, Model::physical}) {
    const Bins expected = expected_counts(p, model);
    for (const Backend& backend : {backends().front(), backends().back()}) {
      INFO(name << ", " << backend.name << (model == Model::spec ? ", spec" : ", physical"));
      CHECK(chi_squared_deviate(observed_counts(backend, p, model), expected) < rejection);
    }
  }
}

Surface mixed() {
  Surface s = solid_glass(0.6);
  s.base_color = {0.9, 0.5, 0.2};
  s.metallic = 0.3;
  s.transmission = 0.6;
  s.specular = 0.7;
  return s;
}

Surface extreme_surface(Random& random) {
  const auto color = [&] { return dvec3{share(random), share(random), share(random)}; };
  const auto roughness = [&] { return random.pick({0.0, 1e-4, 0.0316, 0.0317, 0.05, 0.5, 1.0}); };
  Surface s = with_layers(random_base(random, 0), random, random.pick({0.0, 0.0, 0.3, 1.0}));
  s.base_color = color();
  s.roughness = roughness();
  s.ior = random.pick<double>({0, 1, 1.00002, 1.0001, 1.5, 1000, FLT_MAX});
  s.dispersion = random.pick<double>({0, 5, FLT_MAX});
  s.specular_color = color();
  s.specular_color *= random.pick<double>({1, 50, FLT_MAX});
  s.clearcoat_roughness = roughness();
  s.clearcoat_normal = random.pick({dvec3(0, 0, 1), dvec3(1, 0, 0), random.direction()});
  s.sheen_roughness = roughness();
  s.iridescence_ior = random.pick<double>({1, 1.3, 1000, FLT_MAX});
  s.iridescence_thickness_nm = random.pick<double>({0, 400, FLT_MAX});
  s.unlit = random.chance(0.01);
  return s;
}

Point extreme_point(Random& random) {
  const auto extreme_direction = [&] {
    const double cosine = random.pick({0.0, 1e-20, 1e-7, 1e-4, 1.0, random.unit()});
    const double side = random.pick({1.0, -1.0});
    return direction(cosine, random.pick({0.0, random.between(0, 2 * pi)})) * side;
  };
  const auto number = [&] { return random.pick({0.0, 1 - 0x1p-24, random.unit()}); };
  Point p{extreme_surface(random), extreme_direction()};
  p.l = random.pick(
      {-p.v, p.v, dvec3(-p.v.x, -p.v.y, p.v.z), extreme_direction(), extreme_direction()});
  p.u = {number(), number(), number()};
  p.context = {random.pick({1.0, 1.0, 1.5, 1000.0}), random.pick({380.0, 587.56, 780.0}), 0,
               random.pick({gltfmat::Transport::energy, gltfmat::Transport::radiance})};
  return p;
}

bool is_sound(const Shaded& s) {
  const gltfmat::Sample<double>& next = s.sample;
  for (const double x : {s.f.x, s.f.y, s.f.z, s.pdf, next.weight.x, next.weight.y, next.weight.z,
                         next.pdf, next.eta}) {
    if (!std::isfinite(x) || x < 0) return false;
  }
  return gap(glm::length(next.direction), next.pdf > 0 ? 1 : 0) < 1e-3;
}

}  // namespace

TEST_CASE("Samples of the base follow the pdf", "[sample]") {
  check_chi_squared("opaque", plastic(0.4), 0.6);
  check_chi_squared("smooth over diffuse", plastic(0), -0.2);
  check_chi_squared("metal", metal(0.5), 0.1);
  check_chi_squared("thin", thin_glass(0.5), -0.5);
  check_chi_squared("entering", solid_glass(0.6), 0.5);
  check_chi_squared("leaving", solid_glass(0.6), -0.75);
  check_chi_squared("index-matched", solid_glass(0.7, 1), 0.15);
  check_chi_squared("mixed, outside", mixed(), 0.3);
  check_chi_squared("mixed, inside", mixed(), -0.6);
}

TEST_CASE("Samples of the layers follow the pdf", "[sample]") {
  Random random(4);
  const Surface base = with_layers(with(mixed(), &Surface::bounds_volume, false), random, 0);
  check_chi_squared("anisotropy",
                    with(with(base, &Surface::roughness, 0.4), &Surface::anisotropy, 0.8), 0.6);
  check_chi_squared("clearcoat", with(base, &Surface::clearcoat, 1), 0.2);
  check_chi_squared("smooth clearcoat", with(plastic(0.5), &Surface::clearcoat, 1), 0.2);
  check_chi_squared("diffuse transmission", with(base, &Surface::diffuse_transmission, 0.6), 0.6);
  check_chi_squared("iridescence", with(base, &Surface::iridescence, 1), 0.4);
  check_chi_squared("sheen", with(base, &Surface::sheen_color, {1, 0.5, 0.2}), 0.3);
  check_chi_squared("all, outside", with_layers(mixed(), random, 1), 0.5);
  check_chi_squared("all, inside", with_layers(mixed(), random, 1), -0.7);
}

TEST_CASE("The chi-squared test rejects a wrong pdf", "[sample]") {
  const Point p{metal(0.5), direction(0.6, 1)};
  const Bins observed = observed_counts(backends().front(), p, Model::spec);
  CHECK(chi_squared_deviate(observed, expected_counts({metal(0.53), p.v}, Model::spec)) >
        rejection);
  Bins too_low = expected_counts(p, Model::spec);
  for (double& count : too_low) count *= 0.97;
  too_low.back() += 0.03 * samples;
  CHECK(chi_squared_deviate(observed, too_low) > rejection);
}

TEST_CASE("A weight is f times the cosine over the pdf", "[sample]") {
  for (const Model model : {Model::spec, Model::physical}) {
    Random random(5);
    for (int i = 0; i < 10000; ++i) {
      Point p{with_layers(random_base(random, 0.05), random, i % 2 * 0.5),
              random.direction(),
              {0, 0, 1},
              random.unit3()};
      const gltfmat::Sample<double> s = shade(p, model).sample;
      if (s.pdf == 0) continue;
      p.l = s.direction;
      const Shaded at = shade(p, model);
      CAPTURE(i);
      REQUIRE(relative_gap(s.weight, at.f * std::abs(p.l.z) / at.pdf, 1e-9) < 1e-9);
      REQUIRE(gap(s.pdf / at.pdf, 1) < 1e-9);
      REQUIRE(s.crossed == (p.l.z * p.v.z < 0));
      const double eta = p.v.z > 0 ? p.surface.ior : 1 / p.surface.ior;
      REQUIRE(gap(s.eta, s.crossed && p.surface.bounds_volume ? eta : 1) < 1e-15);
    }
  }
}

TEST_CASE("Sampling reaches all of the light that evaluate gives", "[sample]") {
  for (const Model model : {Model::spec, Model::physical}) {
    Random random(6);
    for (int i = 0; i < 24; ++i) {
      Point p{with_layers(random_base(random, 0.6), random, i % 2 * 0.5), random.direction()};
      p.surface.ior += 0.4;  // which keeps refraction broad enough to integrate
      constexpr int count = 100000;
      dvec3 integral(0);
      for (int k = 0; k < count; ++k) {
        p.l = direction(2 * (k + 0.5) / count - 1, k * 2.399963229728653);
        integral += shade(p, model).f * (std::abs(p.l.z) * 4 * pi / count);
      }
      CAPTURE(i);
      CHECK(gap(albedo(p, model).total(), integral) < 0.01);
    }
  }
}

TEST_CASE("Packs sample as scalars do, with a different material in each lane", "[sample]") {
  for (const Model model : {Model::spec, Model::physical}) {
    for (const Backend& backend : backends()) {
      Random random(7);
      int differing = 0;
      const auto make = [&](int i) {
        Point p{with_layers(random_base(random, 0.15), random, i % 512 < 256 ? 0 : 0.2),
                random.direction(), random.direction(), random.unit3()};
        if (i % 7 == 0) p.surface.roughness = p.surface.clearcoat_roughness = 0;
        return p;
      };
      for_each_shaded(backend, model, 10000, make, [&](const Point& p, const Shaded& got) {
        const Shaded want = shade(p, model);
        const auto flags = [](const Shaded& s) {
          return glm::bvec3(s.sample.delta, s.sample.diffuse, s.sample.crossed);
        };
        const bool same = relative_gap(got.f, want.f, 1e-3) < 1e-3 &&
                          gap(got.sample.direction, want.sample.direction) < 1e-3 &&
                          relative_gap(got.sample.weight, want.sample.weight, 0.1) < 1e-3 &&
                          flags(got) == flags(want);
        differing += same ? 0 : 1;
      });
      // In float a few points lie within rounding of a critical angle or of a choice of lobe.
      INFO(backend.name);
      CHECK(differing <= (backend.single_precision ? 10 : 0));
    }
  }
}

TEST_CASE("A smooth boundary reflects and refracts through delta lobes", "[sample]") {
  const dvec3 v = direction(0.5);
  const double fresnel = 0.04 + 0.96 / 32;
  const auto mirror = shade({solid_glass(0), v, v, dvec3(0)}).sample;
  CHECK(gap(mirror.direction, dvec3(-v.x, 0, v.z)) < 1e-15);
  CHECK(gap(mirror.pdf, fresnel) < 1e-15);
  CHECK((mirror.delta && !mirror.crossed && !mirror.diffuse));
  const auto bent = shade({solid_glass(0), v}).sample;
  CHECK(gap(bent.direction, -direction(std::sqrt(1 - 0.75 / 2.25))) < 1e-15);
  CHECK(gap(bent.weight * bent.pdf, 1 - fresnel) < 1e-15);
  CHECK((bent.delta && bent.crossed && bent.eta == 1.5));
  CHECK(shade({solid_glass(0), v, bent.direction}).f == dvec3(0));
  CHECK(shade({solid_glass(0), v, bent.direction}).pdf == 0);
  CHECK(shade({thin_glass(0), v}).sample.direction == -v);
  CHECK(shade({plastic(0), v}).sample.diffuse);
}

TEST_CASE("A rough boundary between matched indices bends no ray", "[sample]") {
  for (const double ior : {1.0, 1.33}) {
    for (const double cosine : {0.7, -0.7}) {
      const Point p{solid_glass(0.5, ior), direction(cosine), {0, 0, 1}, {0.3, 0.6, 0.9}, {ior}};
      const auto s = shade(p).sample;
      CHECK((s.delta && s.crossed && s.eta == 1));
      CHECK(s.direction == -p.v);
      CHECK(gap(s.weight, 1) < 0.01);
    }
  }
}

TEST_CASE("Total internal reflection is exactly 1 whatever the specular factor", "[sample]") {
  for (const Backend& backend : backends()) {
    for (const double choice : {0.0, 0.5, 0.999}) {
      const Point p{
          with(solid_glass(0), &Surface::specular, 0.2), direction(-0.5), {0, 0, 1}, dvec3(choice)};
      const auto s = backend.shade(Model::spec, {p})[0].sample;
      INFO(backend.name);
      CHECK((s.weight == dvec3(1) && s.pdf == 1 && !s.crossed));
    }
  }
}

TEST_CASE("A closed slab is tinted at both faces", "[sample]") {
  const Surface s =
      with(with(solid_glass(0), &Surface::base_color, dvec3(0.5)), &Surface::specular, 0);
  const dvec3 v = direction(0.8);
  const auto in = shade({s, v}).sample;
  const auto out = shade({s, in.direction}).sample;  // the far face's frame is the reverse
  CHECK(gap(in.weight * out.weight, 0.25) < 1e-15);
  CHECK(gap(out.direction, v) < 1e-15);
}

TEST_CASE("Dispersion and interiorIor change the bending and leave F0", "[sample]") {
  Point p{with(solid_glass(0), &Surface::dispersion, 5), direction(0.6)};
  p.context.wavelength_nm = 400;
  const double blue = 1.5 + 0.5 / 4 * (523655 / 160000.0 - 1.5168);
  CHECK(gap(shade(p).sample.direction.x, -0.8 / blue) < 1e-5);
  p.v = direction(-0.78);  // inside the critical angle of 1.5, and beyond that of blue
  CHECK(gap(albedo(p).reflected, 1) < 1e-12);
  p.v = {0, 0, 1};
  CHECK(gap(albedo(p).reflected, 0.04) < 1e-4);

  const Surface draft = with(solid_glass(0), &Surface::interior_ior, 2);
  CHECK(gap(shade({draft, direction(0.6)}).sample.direction.x, -0.4) < 1e-15);
  CHECK(gap(albedo({draft}).reflected, 0.04) < 1e-4);
}

TEST_CASE("An IOR of 0 is finite and does not disperse", "[sample]") {
  Point p{with(solid_glass(0, 0), &Surface::dispersion, 5), direction(0.6)};
  CHECK(gap(albedo(p).reflected, 1) < 1e-12);
  p.surface.specular_color = dvec3(0.1);
  const auto plain = shade(p).sample;
  p.context.wavelength_nm = 400;
  CHECK(plain.crossed);
  CHECK(gap(plain.direction, dvec3(0, 0, -1)) < 1e-3);
  CHECK(shade(p).sample.direction == plain.direction);
}

TEST_CASE("A million extreme cases give no NaN, infinity or negative value", "[extremes]") {
  Random random(8);
  std::vector<Point> points(1000);
  for (int round = 0; round < 1000; ++round) {
    for (Point& p : points) p = extreme_point(random);
    // Every other round has no layers, so that packs take the plain path too.
    for (Point& p : points) {
      if (round % 2 == 0)
        p.surface = with(with_layers(p.surface, random, 0), &Surface::unlit, false);
    }
    for (const Backend& backend : backends()) {
      for (const Model model : {Model::spec, Model::physical}) {
        const std::vector<Shaded> results = backend.shade(model, points);
        const auto first_bad =
            std::find_if_not(results.begin(), results.end(), is_sound) - results.begin();
        CAPTURE(backend.name, model, round);
        REQUIRE(first_bad == 1000);
      }
    }
  }
}
