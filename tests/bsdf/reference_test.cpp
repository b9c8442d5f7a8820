#include <from_manual.hpp>
#include <gltfmat/bsdf/reference.hpp>

#include "cases/surfaces.hpp"
#include "support/backend.hpp"
#include "support/check.hpp"

using glm::dvec3;

TEST_CASE("The manual's composition of Appendix B is evaluate", "[evaluate]") {
  Random random(1);
  for (int i = 0; i < 5000; ++i) {
    const Point p{with(random_base(random, 0), &Surface::bounds_volume, false), random.direction(0),
                  random.direction()};
    CAPTURE(i);
    REQUIRE(relative_gap(appendix_b(p.surface, p.v, p.l), shade(p).f, 1e-9) < 1e-9);
  }
}

TEST_CASE("Appendix B's pieces have their printed values", "[evaluate]") {
  const dvec3 up(0, 0, 1);
  CHECK(gap(gltfmat::diffuse_brdf(dvec3(1, 0.5, 0)), dvec3(1, 0.5, 0) / pi) < 1e-16);
  // Head-on, D is 1 / (π α²) and either visibility 1/4.
  CHECK(gap(gltfmat::specular_brdf(0.5, up, up), 1 / pi) < 1e-15);
  CHECK(gap(gltfmat::specular_brdf(0.5, -up, -up), 1 / pi) < 1e-15);
  CHECK(gap(gltfmat::specular_btdf(0.5, up, -up), 1 / pi) < 1e-15);
  CHECK(gap(gltfmat::specular_btdf(0.5, up, -up, 1.5), 4 / pi * 2.25 / 0.25) < 1e-13);
  CHECK(gltfmat::specular_brdf(0.5, up, -up) == dvec3(0));
  CHECK(gltfmat::specular_btdf(0.5, up, up) == dvec3(0));
  CHECK(gltfmat::specular_btdf(0.5, up, -up, 1) == dvec3(0));
  CHECK(gltfmat::specular_brdf(0, up, up) == dvec3(0));
  static_assert(gltfmat::conductor_fresnel(dvec3(1, 0.5, 0), dvec3(64), 0.5).y == 33);
}

TEST_CASE("The refractive BTDF is what a boundary without Fresnel transmits", "[evaluate]") {
  Random random(2);
  for (int i = 0; i < 2000; ++i) {
    const Surface s = with(solid_glass(random.between(0.1, 1)), &Surface::specular, 0);
    const Point p{s, random.direction(), random.direction()};
    if (p.v.z * p.l.z > 0) continue;
    const dvec3 f =
        gltfmat::specular_btdf(s.roughness * s.roughness, p.v, p.l, p.v.z > 0 ? 1.5 : 1 / 1.5);
    REQUIRE(relative_gap(f, shade(p).f, 1e-9) < 1e-9);
  }
}
