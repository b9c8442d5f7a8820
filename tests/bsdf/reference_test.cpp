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

TEST_CASE("d_ggx and v_ggx are Appendix B's D and Vis", "[evaluate]") {
  Random random(3);
  for (int i = 0; i < 2000; ++i) {
    const double alpha = random.between(0.01, 1);
    const dvec3 v = random.direction(0);
    const dvec3 l = random.direction(0);
    const double n_dot_h = glm::normalize(v + l).z;
    const double a2 = alpha * alpha;
    const double d = a2 / (pi * std::pow(n_dot_h * n_dot_h * (a2 - 1) + 1, 2));
    const double vis = 1 / (2 * (v.z * std::sqrt(a2 + (1 - a2) * l.z * l.z) +
                                 l.z * std::sqrt(a2 + (1 - a2) * v.z * v.z)));
    CAPTURE(i);
    REQUIRE(gap(gltfmat::d_ggx(alpha, n_dot_h) / d, 1) < 1e-10);
    REQUIRE(gap(gltfmat::v_ggx(alpha, v.z, l.z) / vis, 1) < 1e-12);
    REQUIRE(gap(gltfmat::v_ggx(alpha, -v.z, -l.z) / vis, 1) < 1e-12);
    REQUIRE(gap(gltfmat::specular_brdf(alpha, v, l) / (vis * d), 1) < 1e-10);
  }
}

TEST_CASE("d_ggx and v_ggx are finite at the ends of their ranges", "[evaluate]") {
  // The step function of NdotH, and a delta.
  CHECK(gltfmat::d_ggx(0.5, 0) == 0);
  CHECK(gltfmat::d_ggx(0.5, -0.5) == 0);
  CHECK(gltfmat::d_ggx(0.0, 1) == 0);
  // The peak is 1 / (π α²), in float too, and even if rounding took the cosine past 1.
  CHECK(gap(gltfmat::d_ggx(0.002F, 1) * pi * 4e-6, 1) < 1e-6);
  CHECK(gap(gltfmat::d_ggx(0.002F, 1.0000001F) * pi * 4e-6, 1) < 1e-6);
  // A mirror masks nothing, which leaves 1 / (4 NdotL NdotV).
  CHECK(gap(gltfmat::v_ggx(0.0, 0.5, 0.25), 2) < 1e-4);
  CHECK(std::isfinite(gltfmat::v_ggx(0.0F, 0, 0)));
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
