#include <gltfmat/bsdf/bsdf.hpp>

#include "cases/surfaces.hpp"
#include "support/backend.hpp"
#include "support/check.hpp"

using glm::dvec3;

TEST_CASE("A layer at zero strength changes no value", "[layers]") {
  for (const Model model : {Model::spec, Model::physical}) {
    for (const Backend& backend : backends()) {
      Random random(1);
      for (int i = 0; i < 300; ++i) {
        const Point plain{random_base(random, 0.2), random.direction(), random.direction()};
        Point off = plain;
        off.surface = with_layers(plain.surface, random, 0);
        const Shaded expected = backend.shade(model, {plain})[0];
        const Shaded alone = backend.shade(model, {off})[0];
        CAPTURE(backend.name, i);
        REQUIRE((alone.f == expected.f && alone.pdf == expected.pdf &&
                 alone.sample.weight == expected.sample.weight));
        // Beside a layered lane, a pack takes it through the whole stack.
        const Shaded beside =
            backend.shade(model, {off, {with_layers(plain.surface, random, 1)}})[0];
        REQUIRE(relative_gap(beside.f, expected.f, 1e-3) <
                (backend.single_precision ? 1e-3 : 1e-10));
      }
    }
  }
}

TEST_CASE("White sheen on a white Lambertian base gains no energy", "[layers]") {
  Surface s = with(with(plastic(1), &Surface::specular, 0), &Surface::sheen_color, dvec3(1));
  for (int r = 0; r <= 20; ++r) {
    s.sheen_roughness = r / 20.0;
    for (const double cosine : {0.1, 0.13, 0.2, 0.4, 0.7, 1.0}) {
      CAPTURE(r, cosine);
      const double total = albedo({s, direction(cosine)}).total().x;
      CHECK(total <= 1.01);
      CHECK(total > 0.75);
    }
    // Nearer grazing the fit's own albedo exceeds 1; a green base must not subtract light.
    const Surface green = with(s, &Surface::base_color, {0, 1, 0});
    const dvec3 f = shade({green, direction(0.002)}).f;
    CHECK(f.y >= f.x);
  }
}

TEST_CASE("Sheen dims the base by its own albedo", "[layers]") {
  Surface s = with(with(plastic(1), &Surface::specular, 0), &Surface::sheen_color, {1, 0, 0});
  for (const double roughness : {0.2, 0.5, 1.0}) {
    s.sheen_roughness = roughness;
    const dvec3 v = direction(0.3);
    const double e = albedo({with(s, &Surface::base_color, dvec3(0)), v}).total().x;
    CHECK(gap(shade({s, v}).f.y * pi, 1 - e) < 0.003);
  }
}

TEST_CASE("Roughness 0 with anisotropy 1 is a finite, stretched highlight", "[layers]") {
  const Surface s = with(metal(0), &Surface::anisotropy, 1);
  const dvec3 up(0, 0, 1);
  const double peak = shade({s}).f.x;
  CHECK(std::isfinite(peak));
  CHECK(shade({s, up, direction(0.9, 0)}).f.x > peak / 2);
  CHECK(shade({s, up, direction(0.9, pi / 2)}).f.x < peak * 1e-6);
  CHECK_FALSE(shade({s}).sample.delta);
}

TEST_CASE("A full clearcoat leaves 0.96 of emission head-on", "[layers]") {
  const Surface s = with(with(plastic(1), &Surface::emissive, dvec3(2)), &Surface::clearcoat, 1);
  CHECK(gap(gltfmat::emission(s, {0, 0, 1}), 2 * 0.96) < 1e-15);
  CHECK(gap(gltfmat::emission(s, direction(-0.5)), 2 * 0.96 * 31 / 32) < 1e-15);
}

TEST_CASE("A clearcoat reflects about its own normal", "[layers]") {
  Surface s = with(with(metal(0.5), &Surface::base_color, dvec3(0)), &Surface::clearcoat, 1);
  s.clearcoat_normal = direction(std::cos(0.3));
  for (const double side : {1.0, -1.0}) {
    const auto next = shade({s, {0, 0, side}, {0, 0, 1}, {0.5, 0.5, 0}}).sample;
    CHECK(next.delta);
    CHECK(gap(next.direction, direction(std::cos(0.6)) * side) < 1e-14);
    CHECK(gap(next.weight * next.pdf, 0.04) < 1e-6);
  }
}

TEST_CASE("A film on index-matched glass reflects and bends no ray", "[layers]") {
  for (const Model model : {Model::spec, Model::physical}) {
    for (const Surface& glass : {solid_glass(0, 1), thin_glass(0, 1), thin_glass(0)}) {
      const Point p{with(glass, &Surface::iridescence, 1), direction(0.9)};
      const dvec3 reflected = albedo(p, model).reflected;
      CHECK(gltfmat::detail::max_value(reflected) > 0.015);
      CHECK(gap(reflected, reflected.y) > 0.003);  // in colour
      CHECK(shade(p, model).sample.direction == -p.v);
    }
  }
}

TEST_CASE("A film leaves total internal reflection whole", "[layers]") {
  CHECK(gap(albedo({with(solid_glass(0), &Surface::iridescence, 1), direction(-0.5)}).reflected,
            1) < 1e-12);
}

TEST_CASE("Transmission overrides diffuse transmission", "[layers]") {
  Surface s = with(with(plastic(0), &Surface::specular, 0), &Surface::diffuse_transmission, 0.25);
  s.diffuse_transmission_color = {1, 0.5, 0};
  const dvec3 below = direction(-0.5);
  CHECK(gap(shade({s, {0, 0, 1}, below}).f * pi, dvec3(0.25, 0.125, 0)) < 1e-15);
  CHECK(gap(shade({s}).f * pi, 0.75) < 1e-15);
  s.transmission = 1;
  CHECK(shade({s, {0, 0, 1}, below}).f == dvec3(0));
}

TEST_CASE("An unlit surface shows its base colour and scatters nothing", "[layers]") {
  Surface s = with(with(plastic(0.5), &Surface::base_color, {0.5, 0.8, 0}), &Surface::unlit, true);
  s.emissive = dvec3(1);
  CHECK(gltfmat::emission(s, direction(0.2)) == dvec3(0.5, 0.8, 0));
  const Shaded shaded = shade({s});
  CHECK((shaded.f == dvec3(0) && shaded.pdf == 0 && shaded.sample.pdf == 0));
}
