#include <gltfmat/bsdf/bsdf.hpp>

#include "support/check.hpp"
#include "support/hits.hpp"

using glm::dvec3;

TEST_CASE("With a flat normal a hit is the prepared BSDF times the cosine", "[point]") {
  for (const Model model : {Model::spec, Model::physical}) {
    Random random(1);
    for (int i = 0; i < 20000; ++i) {
      Point local{with_layers(random_base(random, 0), random, i % 3 * 0.4), random.direction(),
                  random.direction()};
      local.surface.clearcoat_normal = {0, 0, 1};
      local.surface.emissive = random.unit3();
      local.surface.dispersion = random.unit();
      local.context = {random.pick({1.0, 1.33, 2.0}), 450, random.pick({0.0, 0.2}),
                       random.pick({gltfmat::Transport::energy, gltfmat::Transport::radiance})};
      const Shaded prepared = shade(local, model);
      const ShadedHit hit = shade_hit(turned_at_random(local, random), model);
      CAPTURE(i);
      REQUIRE(relative_gap(total(hit.lit), prepared.f * std::abs(local.l.z), 1e-6) < 1e-8);
      REQUIRE(relative_gap(dvec3(hit.lit.pdf), dvec3(prepared.pdf), 1e-6) < 1e-8);
      REQUIRE(gap(hit.emission, gltfmat::emission(local.surface, local.v)) < 1e-12);
    }
  }
}

TEST_CASE("Away from every horizon a hit is the prepared BSDF in the mapped frame", "[point]") {
  Random random(2);
  for (int i = 0; i < 2000; ++i) {
    Point local{with_layers(random_base(random, 0.1), random, 0.7), random.direction(0.7),
                random.direction(0.7)};
    local.surface.normal = random.direction(0.98);
    local.surface.clearcoat_normal = random.direction(0.98);
    local.v *= random.pick({1.0, -1.0});
    local.l *= random.pick({1.0, -1.0});
    Point p = turned_at_random(local, random);
    const auto frame = apply_normal(p.mesh, p.surface.normal);
    p.v = to_world(frame, local.v);
    p.l = to_world(frame, local.l);
    CAPTURE(i);
    REQUIRE(relative_gap(total(shade_hit(p).lit), shade(local).f * std::abs(local.l.z), 1e-6) <
            1e-8);
  }
}

TEST_CASE("Packs shade hits as scalars do", "[point]") {
  Random random(3);
  std::vector<Point> points;
  for (int i = 0; i < 8192; ++i) {
    Point& p = points.emplace_back(random_hit(random, 0.15, i % 512 < 256 ? 0 : 0.2));
    if (i % 7 == 0) p.surface.roughness = p.surface.clearcoat_roughness = 0;
    if (i % 512 < 128)
      p.surface = with(with(p.surface, &Surface::transmission, 0), &Surface::bounds_volume, false);
    p.surface.unlit = i % 512 > 400 && i % 9 == 0;
    p.surface.dispersion = share(random);
    p.surface.emissive = random.unit3();
  }
  for (const Model model : {Model::spec, Model::physical}) {
    const std::vector<ShadedHit> expected = backends().front().shade_hits(model, points);
    for (const Backend& backend : backends()) {
      const std::vector<ShadedHit> results = backend.shade_hits(model, points);
      int differing = 0;
      for (std::size_t i = 0; i < points.size(); ++i) {
        const ShadedHit& got = results[i];
        const ShadedHit& want = expected[i];
        const auto flags = [](const ShadedHit& s) {
          return glm::bvec4(s.next.delta, s.next.crossed, s.is_delta, s.needs_wavelength);
        };
        const double error =
            std::max({relative_gap(got.lit.diffuse, want.lit.diffuse, 1e-3),
                      relative_gap(got.lit.specular, want.lit.specular, 1e-3),
                      gap(got.next.direction, want.next.direction),
                      relative_gap(got.next.weight, want.next.weight, 0.1),
                      gap(total(got.albedo), total(want.albedo)), gap(got.emission, want.emission),
                      gap(got.see_through, want.see_through)});
        differing += error < 1e-3 && flags(got) == flags(want) ? 0 : 1;
      }
      // In float a few points lie within rounding of a critical angle or of a choice of lobe.
      INFO(backend.name);
      CHECK(differing <= (backend.single_precision ? 10 : 0));
    }
  }
}

TEST_CASE("Only pigment and sheen are diffuse", "[point]") {
  for (const Model model : {Model::spec, Model::physical}) {
    for (const Surface& s :
         {metal(1), thin_glass(1), solid_glass(1), with(metal(1), &Surface::clearcoat, 1)}) {
      for (const double cosine : {1.0, -0.3}) {
        const Point p{s, direction(cosine), direction(0.5, 2)};
        CHECK(sampled_albedo(p, model).diffuse == dvec3(0));
        CHECK(shade_hit(p, model).lit.diffuse == dvec3(0));
        CHECK(shade_hit(p, model).albedo.diffuse == dvec3(0));
      }
    }
    // Blue pigment under a white highlight; then red sheen on a black metal.
    const auto blue = shade_hit({with(plastic(0.5), &Surface::base_color, {0, 0, 1})}, model).lit;
    CHECK((blue.diffuse.x == 0 && blue.diffuse.z > 0.25));
    CHECK((blue.specular.x > 0 && blue.specular.x == blue.specular.z));
    Surface velvet =
        with(with(metal(0), &Surface::base_color, dvec3(0)), &Surface::sheen_color, {1, 0, 0});
    velvet.sheen_roughness = 0.5;
    const auto red = shade_hit({velvet, direction(0.3), direction(0.4, 1)}, model).lit;
    CHECK((red.diffuse.x > 0 && red.diffuse.y == 0 && red.specular == dvec3(0)));
  }
}

TEST_CASE("The albedo is near the integral", "[point]") {
  for (const Model model : {Model::spec, Model::physical}) {
    for (const double layer_chance : {0.0, 0.3, 1.0}) {
      Random random(4);
      std::vector<double> errors;
      for (int i = 0; i < 600; ++i) {
        const Point p = random_hit(random, 0, layer_chance);
        const auto got = shade_hit(p, model).albedo;
        const auto want = sampled_albedo(p, model, 2048);
        errors.push_back(std::max({gap(got.diffuse, want.diffuse), gap(got.specular, want.specular),
                                   gap(total(got), total(want))}));
      }
      std::sort(errors.begin(), errors.end());
      CAPTURE(model, layer_chance, errors.back());
      CHECK(errors[570] < 0.05);
    }
  }
  CHECK(gap(shade_hit({metal(1)}).albedo.specular, 1 - std::log(2.0)) < 2e-3);
  CHECK(gap(shade_hit({plastic(0)}).albedo.specular, 0.04) < 1e-15);
}

TEST_CASE("See-through is the light that goes straight on", "[point]") {
  for (const Model model : {Model::spec, Model::physical}) {
    CHECK(gap(shade_hit({thin_glass(0)}, model).see_through, 0.96) < 1e-12);
    CHECK(gap(shade_hit({with(thin_glass(0), &Surface::alpha, 0.25)}, model).see_through, 0.99) <
          1e-12);
    CHECK(shade_hit({with(metal(1), &Surface::alpha, 0.25)}, model).see_through == dvec3(0.75));
    CHECK(shade_hit({solid_glass(0)}, model).see_through == dvec3(0));
    CHECK(shade_hit({thin_glass(0.3)}, model).see_through == dvec3(0));

    Random random(5);
    for (int i = 0; i < 300; ++i) {
      Point p = random_hit(random, 0, 0.3);
      const bool rough = i % 3 == 0;
      if (rough) p.surface.iridescence = p.surface.anisotropy = 0;
      if (!rough) p.surface.roughness = p.surface.anisotropy = 0;
      if (i % 2 == 0) p.context.outside_ior = p.surface.ior;
      dvec3 straight(0);
      for (const auto& s : hit_samples(p, model, 4096)) {
        if (!goes_straight_on(s)) continue;
        straight += s.weight / 4096.0;
        if (s.direction != -p.v) FAIL("a ray that goes straight on was bent");
      }
      CAPTURE(i);
      REQUIRE(gap(shade_hit(p, model).see_through, straight) < (rough ? 0.02 : 0.002));
    }
  }
}

TEST_CASE("A point is a delta just where no light evaluates to anything", "[point]") {
  for (const Model model : {Model::spec, Model::physical}) {
    Random random(6);
    int deltas = 0;
    for (int i = 0; i < 2000; ++i) {
      Point p = random_hit(random, 0.1, 0.1);
      p.surface.roughness *= random.pick({0.0, 1.0});
      p.surface.clearcoat_roughness *= random.pick({0.0, 1.0});
      p.surface.base_color *= random.pick({0.0, 1.0, 1.0});
      p.surface.unlit = random.chance(0.05);
      if (i % 4 == 0) p.context.outside_ior = p.surface.ior;
      bool spreads = false;
      for (const auto& s : hit_samples(p, model, 512)) spreads |= !s.delta && s.weight != dvec3(0);
      const ShadedHit hit = shade_hit(p, model);
      for (int k = 0; k < 16; ++k) {  // for a sheen too faint to be drawn
        p.l = random.direction();
        spreads |= total(shade_hit(p, model).lit) != dvec3(0);
      }
      CAPTURE(i);
      REQUIRE(hit.is_delta != spreads);
      deltas += hit.is_delta ? 1 : 0;
    }
    CHECK(deltas > 300);
  }
}

TEST_CASE("Light that only reflects needs no wavelength", "[point]") {
  const Surface crown = with(solid_glass(0.3), &Surface::dispersion, 0.33);
  const dvec3 v = direction(0.8);
  const dvec3 mirrored = direction(0.8, pi);
  CHECK_FALSE(shade_hit({crown, v, mirrored}).needs_wavelength);
  CHECK(shade_hit({crown, v, -v}).needs_wavelength);
  CHECK(shade_hit({crown, -v, -mirrored}).needs_wavelength);  // the critical angle moves
  CHECK_FALSE(shade_hit({solid_glass(0.3), v, -v}).needs_wavelength);
  CHECK_FALSE(shade_hit({with(crown, &Surface::bounds_volume, false), v, -v}).needs_wavelength);

  Point blue{crown, v, mirrored};
  blue.context.wavelength_nm = 400;
  CHECK(gap(shade_hit(blue).lit.specular, shade_hit({crown, v, mirrored}).lit.specular) == 0);
  CHECK(relative_gap(shade_hit(blue, Model::physical).lit.specular,
                     shade_hit({crown, v, mirrored}, Model::physical).lit.specular) < 0.005);
}

TEST_CASE("Dispersion on either side of a boundary needs a wavelength", "[point]") {
  const dvec3 v = direction(0.8);
  Point in_liquid{solid_glass(0), v, -v};
  in_liquid.context.outside_ior = 1.63;
  in_liquid.context.outside_dispersion = 0.7;
  std::vector<Point> points(3, in_liquid);
  points[1].surface.bounds_volume = false;
  points[2].surface.unlit = true;
  for (const Backend& backend : backends()) {
    const auto hits = backend.shade_hits(Model::spec, points);
    CAPTURE(backend.name);
    CHECK(hits[0].needs_wavelength);
    CHECK_FALSE(hits[1].needs_wavelength);
    CHECK_FALSE(hits[2].needs_wavelength);
  }
}

TEST_CASE("Delta lobes take intervals of the third random number", "[point]") {
  const Surface s = with(with(mixed(), &Surface::roughness, 0), &Surface::transmission, 1);
  Point p{with(s, &Surface::clearcoat, 1), direction(0.4)};
  dvec3 light(0);
  int lobes = 0;
  for (p.u.z = 1e-9; p.u.z < 1; ++lobes) {
    const auto next = shade_hit(p).next;
    REQUIRE(next.delta);
    light += next.weight * next.pdf;
    p.u.z += next.pdf;
  }
  CHECK(lobes == 3);
  CHECK(gap(light, total(sampled_albedo(p, Model::spec))) < 1e-3);
}

TEST_CASE("An unlit hit shows its base colour and scatters nothing", "[point]") {
  Surface s = with(with(thin_glass(0), &Surface::base_color, {0.5, 0.8, 0}), &Surface::unlit, true);
  s.emissive = dvec3(1);
  const ShadedHit hit = shade_hit({s});
  CHECK(hit.emission == dvec3(0.5, 0.8, 0));
  CHECK((hit.is_delta && hit.next.pdf == 0 && hit.next.eta == 1 && hit.lit.pdf == 0));
  CHECK((total(hit.albedo) == dvec3(0) && hit.see_through == dvec3(0)));
}
