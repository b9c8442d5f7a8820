#include <iostream>
#include <map>

#include "hit_job.hpp"
#include "support/check.hpp"
#include "support/extremes.hpp"
#include "support/hits.hpp"
#include "support/materials.hpp"
#include "support/reference_values.hpp"

using glm::dvec3;
using gltfmat::ShaderFeatures;

namespace {

/// One model reads its tables from a buffer, and the other from a texture.
Job job_for(Model model) {
  Job job;
  if (model == Model::physical) job.options.model = gltfmat::BsdfModel::physical;
  if (model == Model::spec) job.options.tables = gltfmat::TableStorage::buffer;
  return job;
}

HitCase random_case(Random& random) {
  HitCase c{turned_at_random({{}, random.direction(), random.direction(), random.unit3()}, random),
            true};
  Point& p = c.point;
  p.geometric_normal = to_world(p.mesh, random.direction(0.95));
  p.context = {random.pick({1.0, 1.0, 1.33}), random.between(400, 680),
               random.pick({0.0, 0.0, 0.1}),
               random.pick({gltfmat::Transport::energy, gltfmat::Transport::radiance}),
               random.pick({0.0, 0.0, 0.4})};
  c.uv = random.unit3();
  c.vertex_color = {glm::mix(random.unit3(), dvec3(1), 0.7), random.unit()};
  c.sampler_decodes_srgb = random.chance(0.5);
  return c;
}

/// A lookup that carries no light may point anywhere.
std::vector<double> compared_values(HitResult r) {
  gltfmat::EnvironmentLobes<double>& e = r.hit.lobes;
  for (auto* lobe : {&e.diffuse, &e.diffuse_transmission, &e.specular, &e.transmission, &e.sheen,
                     &e.clearcoat}) {
    if (gap(lobe->weight, 0) < 1e-6) *lobe = {dvec3(0), 0, lobe->weight};
  }
  return columns_of(r).values;
}

/// The largest error and its place. It is relative, from a value of 0.001 up; for the components
/// of a unit vector it is absolute.
std::pair<double, std::string> worst_gap(const HitResult& actual, const HitResult& expected) {
  static const std::vector<std::string> names = columns_of(HitResult(), true).names;
  const std::vector<double> a = compared_values(actual);
  const std::vector<double> b = compared_values(expected);
  std::pair<double, std::size_t> worst(0, 0);
  for (std::size_t i = 0; i < a.size(); ++i) {
    const bool is_unit = names[i].find("direction") != std::string::npos ||
                         names[i].find("normal") != std::string::npos;
    worst = std::max(worst, {gap(a[i], b[i]) / (is_unit ? 1 : std::max(std::abs(b[i]), 1e-3)), i});
  }
  return {worst.first, names[worst.second].substr(0, names[worst.second].rfind('.'))};
}

/// In float, as a shader with these options is to give it.
HitResult expected_for(const Point& p, Model model, bool sampling) {
  HitResult r{p.surface, backends()[1].shade_hits(model, {p})[0]};
  if (!sampling) {
    r.hit.lit.pdf = 0;
    r.hit.next = {};
  }
  return r;
}

/// How far the C++ result moves when its inputs move by about as much as float rounds them.
double sensitivity(const Point& p, Model model, bool sampling) {
  Random random(1);
  const HitResult centre = expected_for(p, model, sampling);
  double most = 0;
  for (int i = 0; i < 32; ++i) {
    Point moved = p;
    for (dvec3* w : {&moved.v, &moved.l, &moved.surface.normal})
      *w = glm::normalize(*w + random.direction() * 5e-7);
    moved.u = glm::clamp(p.u + random.direction() * 5e-7, 0.0, 1 - 0x1p-24);
    moved.surface.roughness *= random.between(1 - 5e-7, 1);
    most = std::max(most, worst_gap(expected_for(moved, model, sampling), centre).first);
  }
  return most;
}

/// Checks that 99.9 % of hits match the C++ in every result, and that the C++ is itself unsteady at
/// the rest.
void check_hits(const Runner& runner, Job job, Model model,
                const std::vector<gltfmat::Material>& materials,
                const std::vector<gltfmat::Material>& shaded_as) {
  constexpr std::size_t run = 64;
  Random random(5);
  job.materials.clear();
  std::vector<HitCase> cases;
  for (std::size_t m = 0; m < materials.size() && cases.size() < runner.most_cases; ++m) {
    job.materials.push_back(gltfmat::compile(materials[m]));
    for (std::size_t i = 0; i < run; ++i) cases.push_back(random_case(random));
  }
  const std::vector<HitResult> results = run_hits(runner, job, cases);

  std::map<std::string, int> missed_by_place;
  std::size_t missed = 0;
  double worst = 0;
  gltfmat::CompiledMaterial compiled;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (i % run == 0) compiled = gltfmat::compile(shaded_as[i / run]);
    Point p = cases[i].point;
    p.surface = surface_of(cases[i], compiled);
    p.context.cut_off_at_horizon = job.switches.count("GLTFMAT_RASTER") > 0;
    const auto [error, place] = worst_gap(results[i], expected_for(p, model, job.options.sampling));
    worst = std::max(worst, error);
    if (error <= 1e-3) continue;
    ++missed;
    ++missed_by_place[place];
    INFO("hit " << i << ", in " << place);
    CHECK(error < 4 * sensitivity(p, model, job.options.sampling));
  }
  std::cout << runner.name << (model == Model::spec ? ", spec: " : ", physical: ") << missed
            << " of " << cases.size() << " hits differ by more than 1e-3";
  for (const auto& [place, count] : missed_by_place) std::cout << ", " << count << " in " << place;
  std::cout << "; the most is " << worst << '\n';
  CHECK(missed <= cases.size() / 1000);
}

std::vector<gltfmat::Material> random_materials(std::size_t count) {
  Random random(4);
  std::vector<gltfmat::Material> materials;
  while (materials.size() < count) {
    gltfmat::Material m = random_material(random);
    const auto add = [&](auto member) {
      while (!(m.*member)) m.*member = random_material(random).*member;
    };
    if (materials.size() % 4 < 2) {
      add(&gltfmat::Material::transmission);
      add(&gltfmat::Material::volume);
    }
    if (materials.size() % 4 == 0) {
      add(&gltfmat::Material::anisotropy);
      add(&gltfmat::Material::clearcoat);
      add(&gltfmat::Material::diffuse_transmission);
      add(&gltfmat::Material::iridescence);
      add(&gltfmat::Material::sheen);
    }
    materials.push_back(m);
  }
  return materials;
}

gltfmat::Material with_only(gltfmat::Material m, const ShaderFeatures& f) {
  if (!f.transmission) m.transmission.reset();
  if (!f.dispersion) m.dispersion.reset();
  if (!f.anisotropy) m.anisotropy.reset();
  if (!f.clearcoat) m.clearcoat.reset();
  if (!f.diffuse_transmission) m.diffuse_transmission.reset();
  if (!f.iridescence) m.iridescence.reset();
  if (!f.sheen) m.sheen.reset();
  if (!f.volume) m.volume.reset();
  if (!f.volume) m.volume_scatter.reset();
  return m;
}

/// Each shader gets materials with every feature, and must shade them as if they had only its own.
/// It is generated for those, or else is the whole library with its switches.
void check_subsets(Model model, bool sampling, const std::vector<ShaderFeatures>& subsets,
                   bool by_switches = false) {
  for (std::size_t i = 0; i < subsets.size(); ++i) {
    std::vector<gltfmat::Material> materials = random_materials(32);
    std::vector<gltfmat::Material> plainer;
    for (gltfmat::Material& m : materials) {
      // These two change how the other properties are compiled.
      if (!subsets[i].unlit) m.unlit.reset();
      m.draft_ior.reset();
      plainer.push_back(with_only(m, subsets[i]));
    }
    for (const Runner& runner : runners()) {
      Job job = job_for(model);
      if (by_switches) {
        job.switches = {{"GLTFMAT_FEATURES", feature_bits(subsets[i])}, {"GLTFMAT_RASTER", 1}};
      } else {
        job.options.features = subsets[i];
      }
      job.options.sampling = sampling;
      CAPTURE(runner.name, model, i);
      check_hits(runner, job, model, materials, plainer);
    }
  }
}

}  // namespace

TEST_CASE("Shaders give the 680 reference values", "[shader_hits]") {
  std::vector<ReferenceValue> values = reference_values("bsdf-core.jsonl");
  for (const ReferenceValue& value : reference_values("bsdf-layers.jsonl")) values.push_back(value);
  REQUIRE(values.size() == 680);
  Job job;
  job.materials.clear();
  job.options.sampling = false;
  std::vector<HitCase> cases;
  for (const ReferenceValue& value : values) {
    job.materials.push_back(gltfmat::compile(value.material));
    cases.push_back({{{}, value.point.v, value.point.l, {}, value.point.context}, true});
  }
  for (const Runner& runner : runners()) {
    const std::vector<HitResult> results = run_hits(runner, job, cases);
    for (std::size_t i = 0; i < values.size(); ++i) {
      CAPTURE(runner.name, i);
      CHECK(relative_gap(total(results[i].hit.lit) / std::abs(values[i].point.l.z), values[i].f,
                         1e-3) <= 1e-3);
    }
  }
}

TEST_CASE("Shaders match the C++ on textured, layered hits", "[shader_hits]") {
  const std::vector<gltfmat::Material> materials = random_materials(1024);
  for (const Runner& runner : runners()) {
    for (const Model model : {Model::spec, Model::physical}) {
      CAPTURE(runner.name, model);
      check_hits(runner, job_for(model), model, materials, materials);
    }
  }
}

TEST_CASE("Shaders give no NaN, infinity or negative value in extreme cases", "[shader_hits]") {
  for (const Runner& runner : runners()) {
    Random random(8);
    std::vector<HitCase> cases(std::min<std::size_t>(runner.most_cases, 131072));
    for (HitCase& c : cases) {
      c.point = extreme_point(random);
      if (random.chance(0.7)) make_extreme_hit(c.point, random);
    }
    for (const Model model : {Model::spec, Model::physical}) {
      const std::vector<HitResult> results = run_hits(runner, job_for(model), cases);
      CAPTURE(runner.name, model);
      CHECK(std::count_if(results.begin(), results.end(),
                          [](const HitResult& r) { return !is_sound(r.hit); }) == 0);
    }
  }
}

TEST_CASE("A shader without a feature shades as if no material had it", "[shader_subsets]") {
  ShaderFeatures glass;
  glass.transmission = glass.volume = true;
  ShaderFeatures coated;
  coated.clearcoat = coated.sheen = true;
  check_subsets(Model::spec, true, {{}, glass});
  check_subsets(Model::physical, false, {{}, coated});
  check_subsets(Model::spec, true, {glass, coated}, true);
}

TEST_CASE("A shader reads only the slots that its switch names", "[shader_subsets]") {
  std::vector<gltfmat::Material> materials = random_materials(32);
  std::vector<gltfmat::Material> plainer;
  std::uint32_t slots = 0;
  for (const gltfmat::Material& m : materials) {
    gltfmat::Material& plain = plainer.emplace_back(m);
    plain.emissive_texture.reset();
    plain.pbr_metallic_roughness.base_color_texture.reset();
    slots |= texture_bits(plain);
  }
  CHECK((slots & 0x1FU) == 0xEU);  // metallic-roughness, normal and occlusion
  for (const Runner& runner : runners()) {
    Job job = job_for(Model::spec);
    job.options.sampling = false;
    job.switches = {{"GLTFMAT_TEXTURES", slots}};
    check_hits(runner, job, Model::spec, materials, plainer);
  }
}

TEST_CASE("So does a shader of any one feature", "[.][shader_each_feature]") {
  std::vector<ShaderFeatures> subsets;
  for (const auto feature :
       {&ShaderFeatures::transmission, &ShaderFeatures::volume, &ShaderFeatures::dispersion,
        &ShaderFeatures::anisotropy, &ShaderFeatures::clearcoat,
        &ShaderFeatures::diffuse_transmission, &ShaderFeatures::iridescence, &ShaderFeatures::sheen,
        &ShaderFeatures::unlit}) {
    ShaderFeatures& one = subsets.emplace_back();
    one.*feature = true;
    one.volume = one.volume || one.dispersion;
  }
  check_subsets(Model::spec, false, subsets);
  check_subsets(Model::physical, true, subsets);
  check_subsets(Model::spec, false, subsets, true);
}
