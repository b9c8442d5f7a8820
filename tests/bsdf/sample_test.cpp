#include "cases/surfaces.hpp"
#include "support/backend.hpp"
#include "support/check.hpp"
#include "support/chi_squared.hpp"

using glm::dvec3;
using namespace chi_squared;

namespace {

Bins expected_counts(Point p, Model model) {
  p.wanted = Point::Wanted::pdf;
  return expected_bins([&](const dvec3& l) {
    p.l = l;
    return shade(p, model).pdf;
  });
}

Bins observed_counts(const Backend& backend, Point p, Model model) {
  Random random(1);
  Bins bins{};
  p.wanted = Point::Wanted::sample;
  const auto next = [&](int /*i*/) {
    p.u = random.unit3();
    return p;
  };
  for_each_shaded(backend, model, samples, next,
                  [&](const Point& /*p*/, const Shaded& s) { count(bins, s.sample); });
  return bins;
}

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
      p.wanted = Point::Wanted::f;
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
