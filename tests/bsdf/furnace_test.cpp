// The physical model under its layers.
#include "cases/white.hpp"
#include "support/backend.hpp"
#include "support/check.hpp"
#include "support/hits.hpp"

using glm::dvec3;
using namespace white;

namespace {

Furnace measured(const Family& family, const Case& c, int count = 4096) {
  const auto samples = hit_samples({family.surface(c), family.viewer(c)}, Model::physical, count);
  std::size_t i = 0;
  return furnace(count, [&](const dvec3& /*u*/) { return samples[i++].weight; });
}

constexpr std::array<Base, 5> bases{Base::metal, Base::plastic, Base::thin_glass, Base::entering,
                                    Base::leaving};

/// Calls `check(family, tolerance, cases)` for each layer on each base, and for mixtures.
template <class Check>
void for_each_family(const Check& check) {
  for (const Layers layer : {anisotropy, iridescence, clearcoat, sheen, diffuse_transmission}) {
    for (const Base base : bases) {
      CAPTURE(layer, base);
      check(Family{base, layer},
            layer == anisotropy    ? 0.05
            : layer == iridescence ? 0.02
                                   : 0.01,
            40);
    }
  }
  check(Family{Base::mixture, any_layers}, 0.03, 300);
}

Surface filmed(Surface s, double thickness_nm, double ior = 1.8) {
  s.iridescence = 1;
  s.iridescence_ior = ior;
  s.iridescence_thickness_nm = thickness_nm;
  return s;
}

}  // namespace

TEST_CASE("White materials return their light under every layer", "[furnace]") {
  Random random(1);
  for_each_family([&](const Family& family, double tolerance, int count) {
    for (int i = 0; i < count; ++i) {
      const Case c = random_case(random);
      const Furnace f = measured(family, c);
      CAPTURE(i);
      CHECK(f.error(family.surface(c)) < tolerance);
      CHECK(f.heaviest <= 12);
    }
  });
}

TEST_CASE("No layer gains light at grazing angles", "[furnace]") {
  Random random(2);
  for_each_family([&](Family family, double /*tolerance*/, int count) {
    family.cosines = {0.01, 0.1};
    for (int i = 0; i < count / 2; ++i) {
      const Furnace f = measured(family, random_case(random));
      CAPTURE(i);
      CHECK(f.highest <= 1.03);
      CHECK(f.heaviest <= 12);
    }
  });
}

TEST_CASE("The cases that are hardest for tables return their light", "[furnace]") {
  const auto stretched = [](Surface s, double anisotropy) {
    return with(s, &Surface::anisotropy, anisotropy);
  };
  const std::vector<std::pair<Surface, dvec3>> cases{
      {stretched(plastic(0.01, 1.26), 1), direction(0.1, 1.38)},
      {stretched(plastic(0.19, 1.9), 0.95), direction(0.1, 1.43)},
      {filmed(plastic(0.28, 1.19), 1200, 1.073), direction(0.33)},
      {filmed(plastic(0.31, 2.165), 1122, 1.16), direction(0.39)},
      {filmed(stretched(plastic(0.31, 2.165), 0.23), 1122, 1.16), direction(0.39, 1.1)},
      {filmed(stretched(plastic(0.1, 2), 1), 400, 1.1), direction(0.15, 1.5)},
      {filmed(stretched(solid_glass(0.1, 1.002), 1), 400, 1.3), direction(0.1, 0.2)},
      {filmed(solid_glass(0.37, 1.002), 355, 1.15), direction(0.14)},
      {filmed(with(solid_glass(0.96, 1.2), &Surface::specular, 0.15), 256, 2.29), -direction(1)},
      {stretched(solid_glass(0.22, 1.55), 0.99), -direction(0.1, 0.03)}};
  for (const auto& [surface, v] : cases) {
    const auto samples = hit_samples({surface, v}, Model::physical, 4181);
    std::size_t i = 0;
    CAPTURE(surface.roughness, surface.ior);
    CHECK(furnace(4181, [&](const dvec3& /*u*/) { return samples[i++].weight; }).error(surface) <
          (surface.anisotropy > 0 ? 0.05 : 0.02));
  }
}

TEST_CASE("A film with a critical angle returns its light", "[furnace]") {
  for (const double outside_ior : {1.33, 1.5}) {
    for (const double film_ior : {1.0, 1.1, 1.2, 1.3}) {
      for (const double cosine : {0.1, 0.5, 0.7, 0.76, 0.9, 1.0}) {
        Point p{filmed(plastic(0), 100, film_ior), direction(cosine)};
        p.context.outside_ior = outside_ior;
        CAPTURE(outside_ior, film_ior, cosine);
        CHECK(gap(albedo(p, Model::physical, 4181).total(), 1) < 0.04);
      }
    }
  }
}

TEST_CASE("No weight exceeds 12 in the corners that a lattice of samples misses", "[furnace]") {
  const auto dull = [](double roughness) {
    return with(plastic(roughness), &Surface::specular, 0);
  };
  const auto fuzzy = [](const Surface& s, double color, double roughness) {
    return with(with(s, &Surface::sheen_color, dvec3(color)), &Surface::sheen_roughness, roughness);
  };
  const std::vector<std::pair<Surface, dvec3>> cases{
      {with(solid_glass(0.5, 1.0112), &Surface::transmission, 1e-4), direction(0.762, 0)},
      {filmed(dull(0.646), 10, 1.07), direction(0.01, 0)},
      {filmed(with(dull(0.03), &Surface::anisotropy, 1), 10, 1.04), direction(0.01, 0)},
      {filmed(with(dull(0.016), &Surface::anisotropy, 0.93), 969, 1.05), direction(0.485, 0)},
      {filmed(with(dull(1), &Surface::diffuse_transmission, 1), 946, 1.03), direction(0.667, 0)},
      {with(with(solid_glass(0, 1.0006), &Surface::specular, 0.18), &Surface::anisotropy, 0.42),
       -direction(0.01, 0)},
      {fuzzy(solid_glass(1, 1.00002), 1e-5, 0.98), direction(0.01, 0)},
      {fuzzy(metal(0), 1, 0.53), direction(0.669, 0)}};
  int index = 0;
  for (const auto& [surface, v] : cases) {
    // The plane of incidence, most closely at the horizon and at the normal.
    constexpr int count = 1000;
    double heaviest = 0;
    for (int i = 0; i < count; ++i) {
      const double turn = 2 * pi * (i + 0.5) / count;
      const double angle = turn - 0.24 * std::sin(4 * turn);
      const auto lit =
          shade_hit({surface, v, {std::cos(angle), 0, std::sin(angle)}}, Model::physical).lit;
      if (lit.pdf > 0)
        heaviest = std::max(heaviest, gltfmat::detail::max_value(total(lit)) / lit.pdf);
    }
    CAPTURE(index++);
    CHECK(heaviest > 1);
    CHECK(heaviest <= 12);
  }
}

// Too few draws go there for a χ² test to see, but the sum of 1 / pdf is a solid angle.
TEST_CASE("The draws near the critical angle have the density that they report", "[furnace]") {
  constexpr int count = 200000;
  const double critical = std::sqrt(1 - 1 / (1.5 * 1.5));
  const auto samples = hit_samples({solid_glass(0.15), -direction(0.03)}, Model::physical, count);
  for (const double reach : {0.01, 0.2}) {
    double solid_angle = 0;
    for (const auto& s : samples) {
      if (std::abs(s.direction.z + critical) < reach) solid_angle += 1 / (s.pdf * count);
    }
    CAPTURE(reach);
    CHECK(gap(solid_angle / (4 * pi * reach), 1) < 0.05);
  }
}

TEST_CASE("Nine in ten anisotropic materials are within 1 %", "[furnace]") {
  Random random(7);
  for (const Base base : {Base::plastic, Base::entering, Base::leaving}) {
    for (const unsigned layers : {unsigned{anisotropy}, unsigned{anisotropy} | iridescence}) {
      const Family family{base, static_cast<Layers>(layers)};
      int outside = 0;
      for (int i = 0; i < 100; ++i) {
        const Case c = random_case(random);
        outside += measured(family, c, 2048).error(family.surface(c)) > 0.01 ? 1 : 0;
      }
      CAPTURE(base, layers);
      CHECK(outside <= 10);
    }
  }
}

TEST_CASE("An F0 has the same rim, whichever IOR states it", "[furnace]") {
  const auto rim = [](double ior, double f0) {
    Surface s = with(plastic(0.3, ior), &Surface::base_color, dvec3(0));
    s.specular_color = dvec3(f0 / gltfmat::f0_from_ior(ior));
    return shade({s, tilted(75), tilted(75, pi)}, Model::physical).f.y;
  };
  for (const double own_ior : {1.1, 1.33, 1.5, 2.0, 3.0}) {
    const double f0 = std::pow((own_ior - 1) / (own_ior + 1), 2);
    CAPTURE(own_ior);
    for (const double ior : {0.0, 100.0, 1000.0})
      CHECK(gap(rim(ior, f0) / rim(own_ior, f0), 1) < 0.02);
    for (int step = 0; step < 1500; ++step) {
      const double ior = 3 * std::pow(1.002, step);
      CHECK(gap(rim(ior * 1.002, f0), rim(ior, f0)) < 0.01 * rim(own_ior, f0));
    }
    for (const double ior : {0.0, 5.0}) {
      Surface white = plastic(0.3, ior);
      white.specular_color = dvec3(f0 / gltfmat::f0_from_ior(ior));
      CHECK(gap(albedo({white, direction(0.15)}, Model::physical).total(), 1) < 0.005);
    }
  }
}

TEST_CASE("Smooth white sheen has no glowing rim", "[furnace]") {
  const Point p{with(plastic(0.5), &Surface::sheen_color, dvec3(1)), direction(0.02)};
  CHECK(albedo(p, Model::spec).total().x > 2.5);
  CHECK(gap(albedo(p, Model::physical).total(), 1) < 0.015);
}

// The limits are those of adobe/openpbr-bsdf on such materials, or for a clearcoat 1.3 times what
// release 1.1 had.
TEST_CASE("Sample weights vary little", "[furnace]") {
  const std::vector<std::pair<Family, double>> limits{
      {{Base::metal, anisotropy}, 0.198},    {{Base::plastic, anisotropy}, 0.022},
      {{Base::plastic, iridescence}, 0.019}, {{Base::entering, iridescence}, 0.039},
      {{Base::plastic, clearcoat}, 0.0147},  {{Base::plastic, sheen}, 0.012}};
  for (const auto& [family, limit] : limits) {
    Random random(3);
    double mean = 0;
    for (int i = 0; i < 1000; ++i)
      mean += measured(family, plain_case(random), 233).variance / 1000;
    CAPTURE(family.base, family.layers);
    CHECK(mean <= limit);
  }
}

TEST_CASE("A film passes in each channel what it does not reflect there", "[furnace]") {
  for (const Surface& s : {thin_glass(0), solid_glass(0)}) {
    const Point p{filmed(s, 300), direction(0.8)};
    const Albedo physical = albedo(p, Model::physical);
    CHECK(gap(physical.reflected, albedo(p).reflected) < 1e-3);
    CHECK(gap(physical.reflected, physical.reflected.y) > 0.02);
    CHECK(gap(physical.transmitted, 1.0 - physical.reflected) < 1e-3);
  }
}

TEST_CASE("A film of 0 nm, or with the IOR of the outside, is no film", "[furnace]") {
  Random random(4);
  for (int i = 0; i < 200; ++i) {
    Point p{random_base(random, 0), random.direction(), random.direction(), random.unit3()};
    p.context.outside_ior = random.pick({1.0, 1.33});
    const Shaded bare = shade(p, Model::physical);
    for (const Surface& s : {filmed(p.surface, 0), filmed(p.surface, 1e-6),
                             filmed(p.surface, 400, p.context.outside_ior)}) {
      Point with_film = p;
      with_film.surface = s;
      CAPTURE(i);
      REQUIRE(relative_gap(shade(with_film, Model::physical).f, bare.f, 1e-2) < 1e-4);
    }
  }
}

TEST_CASE("A layer's own lobe is the one that glTF gives it", "[furnace]") {
  Random random(5);
  const Surface black =
      with(with(plastic(1), &Surface::specular, 0), &Surface::base_color, dvec3(0));
  for (int i = 0; i < 200; ++i) {
    Point p{black, random.direction(0.4), random.direction(0.4)};
    p.surface.clearcoat = random.unit();
    p.surface.clearcoat_roughness = random.between(0.1, 1);
    CHECK(relative_gap(shade(p, Model::physical).f, shade(p).f, 1e-9) < 1e-9);
    p.surface = with(black, &Surface::sheen_color, random.unit3());
    p.surface.sheen_roughness = random.unit();
    CHECK(relative_gap(shade(p, Model::physical).f, shade(p).f, 1e-9) < 2e-3);
  }
}

TEST_CASE("Anisotropy, iridescence, and sheen on all but glossy lobes are reciprocal",
          "[furnace]") {
  Random random(6);
  for (int i = 0; i < 6000; ++i) {
    Point p{with_layers(random_base(random, 0), random, 0.7), random.direction(),
            random.direction()};
    Surface& s = p.surface;
    s.clearcoat = 0;
    if (s.bounds_volume) s.diffuse_transmission = 0;
    if (i % 3 == 0) {
      s.roughness = s.anisotropy = 0;
    } else {
      s.sheen_color = dvec3(0);
    }
    Point back = p;
    std::swap(back.v, back.l);
    const auto ior = [&](const dvec3& w) { return s.bounds_volume && w.z < 0 ? s.ior : 1; };
    CAPTURE(i);
    REQUIRE(relative_gap(shade(p, Model::physical).f / std::pow(ior(p.l), 2),
                         shade(back, Model::physical).f / std::pow(ior(p.v), 2), 1e-9) < 1e-6);
  }
}
