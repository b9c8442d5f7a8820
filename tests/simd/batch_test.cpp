#include "support/batch.hpp"

#include <gltfmat/simd.hpp>
#include <set>
#include <thread>

#include "support/check.hpp"
#include "support/hits.hpp"
#include "support/materials.hpp"

using glm::dvec3;

namespace {

Batch random_batch(std::size_t material_count, std::size_t hit_count) {
  Random random(1);
  Batch batch;
  for (std::size_t i = 0; i < material_count; ++i) {
    // Narrow lobes would turn the rounding of float into large differences.
    const gltfmat::Material m = random_material(random, [&](double low, double high) {
      return random.between(low + 0.4 * (high - low), high);
    });
    gltfmat::Material plain;
    plain.pbr_metallic_roughness = m.pbr_metallic_roughness;
    plain.unlit = m.unlit;
    if (i % 6 == 0) plain.transmission = gltfmat::Transmission{1};
    batch.materials.push_back(compile(i % 2 == 0 ? plain : m));
  }
  for (std::size_t i = 0; i < hit_count; ++i) {
    const auto plane = gltfmat::shading_frame(random.direction());
    gltfmat::BatchHit& hit = batch.hits.emplace_back();
    hit.material = static_cast<std::uint32_t>(random.unit() * static_cast<double>(material_count));
    hit.normal = to_world(plane, random.direction(0.95)) * 2.0;
    hit.tangent = {random.direction(), random.pick({1, -1})};
    hit.geometric_normal = plane.normal;
    hit.to_viewer = random.direction();
    hit.to_light = random.direction();
    hit.u = random.unit3();
    hit.vertex_color = {random.unit3(), 1};
    hit.outside_ior = random.pick({1.0F, 1.2F});
    hit.wavelength_nm = random.pick({450.0F, 650.0F});
    hit.min_roughness = random.pick({0.0F, 0.3F});
    batch.samplers.push_back({glm::vec2(random.unit3())});
  }
  return batch;
}

/// Each array has one element to spare, which nothing may write to.
struct Results {
  std::vector<gltfmat::PointEvaluation<float>> evaluations;
  std::vector<gltfmat::PointSample<float>> samples;
  std::vector<glm::vec3> emissions;

  explicit Results(std::size_t count)
      : evaluations(count + 1, {glm::vec3(-1)}),
        samples(count + 1, {glm::vec3(-1)}),
        emissions(count + 1, glm::vec3(-1)) {}

  gltfmat::BatchResults from(std::size_t first) {
    return {&evaluations[first], &samples[first], &emissions[first]};
  }

  [[nodiscard]] bool is_untouched(std::size_t i) const {
    return evaluations[i].diffuse.x == -1 && samples[i].direction.x == -1 && emissions[i].x == -1;
  }
};

/// Hit i, for the scalar calls in double.
Point point_of(const Batch& batch, std::size_t i) {
  const gltfmat::BatchHit& hit = batch.hits[i];
  return {gltfmat::resolve<double>(batch.materials[hit.material], batch.samplers[i],
                                   {hit.vertex_color, batch.options.sampler_decodes_srgb}),
          hit.to_viewer,
          hit.to_light,
          hit.u,
          {hit.outside_ior, hit.wavelength_nm, hit.min_roughness, batch.options.transport,
           hit.outside_dispersion},
          gltfmat::shading_frame(dvec3(hit.normal), hit.tangent),
          hit.geometric_normal};
}

/// Whether hit i has what the scalar calls give.
bool is_right(const Batch& batch, Model model, const Results& results, std::size_t i) {
  const ShadedHit want = shade_hit(point_of(batch, i), model);
  const auto& lit = results.evaluations[i];
  const auto& next = results.samples[i];
  return std::max({relative_gap(lit.diffuse, want.lit.diffuse, 1e-3),
                   relative_gap(lit.specular, want.lit.specular, 1e-3),
                   relative_gap({lit.pdf, next.pdf, next.eta},
                                {want.lit.pdf, want.next.pdf, want.next.eta}, 1e-2),
                   gap(next.direction, want.next.direction),
                   relative_gap(next.weight, want.next.weight, 0.1),
                   relative_gap(next.diffuse_weight, want.next.diffuse_weight, 0.1),
                   relative_gap(results.emissions[i], want.emission, 0.1)}) < 1e-3 &&
         next.delta == want.next.delta && next.crossed == want.next.crossed;
}

}  // namespace

TEST_CASE("A batch gives what the scalar calls give, in the caller's order", "[simd]") {
  constexpr std::size_t count = 5003;
  Batch batch = random_batch(200, count);
  for (const Model model : {Model::spec, Model::physical}) {
    for (const BatchBackend& backend : batch_backends()) {
      Results results(count);
      CHECK_FALSE(backend.shade(model, batch, 0, count, results.from(0)));
      int wrong = 0;
      for (std::size_t i = 0; i < count; ++i) wrong += is_right(batch, model, results, i) ? 0 : 1;
      // In float a few hits lie within rounding of a critical angle or of a choice of lobe.
      CAPTURE(backend.name, model);
      CHECK(wrong <= 5);
      CHECK(results.is_untouched(count));
    }
    batch.options = {true, gltfmat::Transport::radiance};
  }
}

TEST_CASE("A batch takes any count, and writes only what is asked for", "[simd]") {
  const Batch batch = random_batch(7, 40);
  for (const BatchBackend& backend : batch_backends()) {
    for (std::size_t count = 0; count <= 35; ++count) {
      Results results(count);
      gltfmat::BatchResults first = results.from(0);
      gltfmat::BatchResults second;
      std::swap(first.samples, second.samples);
      CHECK_FALSE(backend.shade(Model::spec, batch, 0, count, first));
      CHECK(results.samples[0].direction.x == -1);
      CHECK_FALSE(backend.shade(Model::spec, batch, 0, count, second));
      CAPTURE(backend.name, count);
      for (std::size_t i = 0; i < count; ++i) CHECK(is_right(batch, Model::spec, results, i));
      CHECK(results.is_untouched(count));
    }
  }
}

TEST_CASE("A batch names the first hit without a material, and shades the others", "[simd]") {
  Batch batch = random_batch(5, 2500);
  batch.hits[1500].material = 5;
  batch.hits[1700].material = batch.hits[2400].material = UINT32_MAX;
  for (const BatchBackend& backend : batch_backends()) {
    Results results(2500);
    CHECK(backend.shade(Model::spec, batch, 0, 2500, results.from(0)) ==
          std::optional<std::size_t>(1500));
    for (const std::size_t i : {1500U, 1700U, 2400U}) {
      CHECK((results.evaluations[i].diffuse == glm::vec3(0) && results.samples[i].pdf == 0 &&
             results.samples[i].direction == glm::vec3(0) && results.emissions[i] == glm::vec3(0)));
      CHECK(is_right(batch, Model::spec, results, i + 1));
    }
  }
}

TEST_CASE("A batch says where dispersion splits the light, as the scalar call does", "[simd]") {
  constexpr std::size_t count = 403;
  Batch batch = random_batch(4, count);
  gltfmat::Material glass;
  glass.pbr_metallic_roughness.metallic_factor = 0;
  glass.pbr_metallic_roughness.roughness_factor = 0.3;
  glass.transmission = gltfmat::Transmission{1};
  glass.volume = gltfmat::Volume{1};
  batch.materials[1] = compile(glass);  // which only the medium outside can make disperse
  glass.dispersion = gltfmat::Dispersion{0.5};
  batch.materials[2] = compile(glass);
  for (std::size_t i = 0; i < count; i += 2) batch.hits[i].outside_dispersion = 0.4F;
  batch.hits[count - 1].material = 4;

  for (const Model model : {Model::spec, Model::physical}) {
    for (const BatchBackend& backend : batch_backends()) {
      Results results(count);
      CHECK(backend.shade(model, batch, 0, count, results.from(0)));
      std::vector<gltfmat::WavelengthNeeds> needs(count + 1, {true, true});
      gltfmat::BatchResults only_needs;
      only_needs.wavelength_needs = needs.data();
      CHECK(backend.shade(model, batch, 0, count, only_needs));

      std::set<std::pair<bool, bool>> seen;
      for (std::size_t i = 0; i + 1 < count; ++i) {
        CAPTURE(backend.name, model, i);
        Point p = point_of(batch, i);
        CHECK(needs[i].evaluation == shade_hit(p, model).needs_wavelength);
        if (results.samples[i].pdf == 0) continue;
        p.l = results.samples[i].direction;
        CHECK(needs[i].sample == shade_hit(p, model).needs_wavelength);
        seen.emplace(needs[i].evaluation, needs[i].sample);
      }
      CHECK(seen.size() == 4);
      CHECK_FALSE((needs[count - 1].evaluation || needs[count - 1].sample));  // It has no material.
      CHECK((needs[count].evaluation && needs[count].sample));  // The spare is untouched.
    }
  }
}

TEST_CASE("Threads share a batch's inputs", "[simd]") {
  constexpr std::size_t part = 3000;
  const Batch batch = random_batch(50, 4 * part);
  const BatchBackend& backend = batch_backends().back();
  Results alone(4 * part);
  Results together(4 * part);
  std::vector<std::thread> threads;
  for (std::size_t first = 0; first < 4 * part; first += part) {
    CHECK_FALSE(backend.shade(Model::physical, batch, first, part, alone.from(first)));
    threads.emplace_back(backend.shade, Model::physical, std::cref(batch), first, part,
                         together.from(first));
  }
  for (std::thread& thread : threads) thread.join();
  const auto same = [](const auto& a, const auto& b) {
    return a.weight == b.weight && a.direction == b.direction;
  };
  CHECK(std::equal(alone.samples.begin(), alone.samples.end(), together.samples.begin(), same));
  CHECK(alone.emissions == together.emissions);
}

TEST_CASE("A batch needs no textures", "[simd]") {
  gltfmat::Material m;
  m.pbr_metallic_roughness.base_color_texture = gltfmat::TextureInfo{};
  const gltfmat::CompiledMaterial compiled = compile(m);
  const gltfmat::BatchHit hit;
  gltfmat::PointEvaluation<float> lit;
  gltfmat::BatchScratch scratch;
  CHECK_FALSE(gltfmat::shade_batch(&compiled, 1, &hit, 1, gltfmat::no_textures, {&lit}, scratch));
  CHECK(gap(lit.specular, 1 / (4 * pi)) < 1e-6);
}
