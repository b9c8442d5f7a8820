#include <gltfmat/optics/fresnel.hpp>

#include "cases/surfaces.hpp"
#include "support/backend.hpp"
#include "support/check.hpp"

using glm::dvec3;

TEST_CASE("The specs' model gains and loses energy by the known amounts", "[physical]") {
  CHECK(gap(albedo({metal(1)}).total(), 1 - std::log(2.0)) < 1e-3);
  // By quadrature of the printed formulas on a grid of 1500 x 600 directions.
  CHECK(gap(albedo({plastic(0.3), direction(0.1)}).total(), 1.2837) < 2e-3);
  CHECK(gap(albedo({solid_glass(1), {0, 0, -1}}).total(), 0.42) < 0.01);
}

TEST_CASE("White furnace at the corners of its range", "[physical]") {
  for (const double roughness : {0.0, 0.05, 0.15, 0.5, 1.0}) {
    for (const double cosine : {0.1, 0.7, 1.0, -0.1, -0.75, -1.0}) {
      for (const double ior : {1.0, 1.01, 1.5, 2.5}) {
        for (const Surface& s : {metal(roughness), plastic(roughness, ior),
                                 thin_glass(roughness, ior), solid_glass(roughness, ior),
                                 with(solid_glass(roughness, ior), &Surface::specular, 0)}) {
          CAPTURE(roughness, cosine, ior, s.metallic, s.transmission, s.bounds_volume, s.specular);
          CHECK(gap(albedo({s, direction(cosine)}, Model::physical).total(), 1) < 0.01);
        }
      }
    }
  }
}

TEST_CASE("White furnace on random mixtures", "[physical]") {
  Random random(1);
  for (int i = 0; i < 600; ++i) {
    Point p{random_base(random, 0), random.direction(0.1)};
    p.surface.base_color = dvec3(1);
    p.surface.specular_color = dvec3(random.pick({1.0, random.between(0, 20)}));
    p.v *= random.pick({1.0, -1.0});
    p.context.outside_ior = random.pick({1.0, 1.0, 1.33, 2.0});
    CAPTURE(i);
    CHECK(gap(albedo(p, Model::physical).total(), 1) < 0.01);
  }
}

TEST_CASE("No coloured or layered material gains energy", "[physical]") {
  Random random(2);
  for (int i = 0; i < 600; ++i) {
    Point p{with_layers(random_base(random, 0), random, 0.3), random.direction(0.1)};
    p.surface.base_color.x = p.surface.diffuse_transmission_color.x = 1;
    p.surface.ior = random.pick({p.surface.ior, p.surface.ior, 0.0, 1.0, 1000.0});
    p.v *= random.pick({1.0, -1.0});
    CAPTURE(i);
    CHECK(gltfmat::detail::max_value(albedo(p, Model::physical, 8192).total()) <= 1.03);
  }
}

TEST_CASE("Smooth surfaces at normal incidence agree with the specs' model", "[physical]") {
  Random random(3);
  for (int i = 0; i < 100; ++i) {
    const Point p{with(random_base(random, 0), &Surface::roughness, 0),
                  {0, 0, i % 2 == 0 ? 1 : -1}};
    const Albedo spec = albedo(p);
    const Albedo physical = albedo(p, Model::physical);
    CAPTURE(i);
    CHECK(gap(physical.transmitted, spec.transmitted) < 1e-3);
    // Inside a volume the specs' diffuse lobe loses what total internal reflection hides from it.
    if (p.v.z > 0 || !p.surface.bounds_volume)
      CHECK(gap(physical.reflected, spec.reflected) < 2e-3);
  }
}

TEST_CASE("The physical model has exact Fresnel between glTF's F0 and F90", "[physical]") {
  for (const double cosine : {0.2, 0.6, -0.9, -0.76}) {
    const double exact = gltfmat::fresnel_dielectric(cosine, cosine > 0 ? 1.5 : 1 / 1.5);
    const auto mirror =
        shade({solid_glass(0), direction(cosine), {0, 0, 1}, dvec3(0)}, Model::physical).sample;
    CHECK(gap(mirror.weight * mirror.pdf, exact) < 1e-14);
  }
  const Surface s =
      with(with(thin_glass(0), &Surface::specular, 0.5), &Surface::specular_color, {0, 2, 50});
  CHECK(gap(albedo({s}, Model::physical).reflected, dvec3(0, 0.04, 0.5)) < 1e-3);
  CHECK(gap(albedo({s, direction(1e-6)}, Model::physical).reflected, 0.5) < 1e-3);
}

TEST_CASE("An index-matched boundary vanishes", "[physical]") {
  for (const double cosine : {0.02, 0.5, -0.3}) {
    Point p{solid_glass(0.7, 1.33), direction(cosine), direction(0.4, 3)};
    p.context.outside_ior = 1.33;
    const Shaded s = shade(p, Model::physical);
    CHECK(gap(s.f, 0) < 1e-12);
    CHECK(s.sample.direction == -p.v);
    CHECK(gap(albedo(p, Model::physical).transmitted, 1) < 1e-12);
  }
}
