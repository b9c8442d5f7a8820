#include <numeric>
#include <set>

#include "columns.hpp"
#include "support/check.hpp"
#include "support/materials.hpp"

namespace {

struct Nothing {
  float unused = 0;
};
void list(Nothing& n, Columns& column) { column("unused", n.unused); }

struct ReadBack {
  gltfmat::CompiledMaterial material;
};

void list(ReadBack& r, Columns& column) {
  gltfmat::detail::Factors<float>& f = r.material.factors;
  const auto one = [&](const std::string& name, auto& value) { column("material." + name, value); };
  const auto several = [&](const std::string& name, auto&... values) {
    const char* component = "xyz";
    (one(name + '.' + *component++, values), ...);
  };
  for (const auto& [name, color] : {std::pair("base_color", &f.base_color),
                                    {"specular_color", &f.specular_color},
                                    {"emissive", &f.emissive},
                                    {"emissive_factor", &f.emissive_factor},
                                    {"attenuation_color", &f.attenuation_color},
                                    {"multiscatter_color", &f.multiscatter_color},
                                    {"diffuse_transmission_color", &f.diffuse_transmission_color},
                                    {"sheen_color", &f.sheen_color}})
    several(name, color->r, color->g, color->b);
  for (const auto& [name, number] :
       {std::pair("alpha", &f.alpha),
        {"metallic", &f.metallic},
        {"roughness", &f.roughness},
        {"ior", &f.ior},
        {"specular", &f.specular},
        {"normal_scale", &f.normal_scale},
        {"occlusion_strength", &f.occlusion_strength},
        {"alpha_cutoff", &f.alpha_cutoff},
        {"unlit", &f.unlit},
        {"transmission", &f.transmission},
        {"bounds_volume", &f.bounds_volume},
        {"attenuation_distance", &f.attenuation_distance},
        {"interior_ior", &f.interior_ior},
        {"dispersion", &f.dispersion},
        {"thickness", &f.thickness},
        {"min_thickness", &f.min_thickness},
        {"max_f0", &f.max_f0},
        {"diffuse_transmission", &f.diffuse_transmission},
        {"sheen_roughness", &f.sheen_roughness},
        {"iridescence", &f.iridescence},
        {"iridescence_ior", &f.iridescence_ior},
        {"iridescence_thickness_minimum", &f.iridescence_thickness_minimum},
        {"iridescence_thickness_maximum", &f.iridescence_thickness_maximum},
        {"clearcoat", &f.clearcoat},
        {"clearcoat_roughness", &f.clearcoat_roughness},
        {"clearcoat_normal_scale", &f.clearcoat_normal_scale},
        {"anisotropy", &f.anisotropy},
        {"anisotropy_cos", &f.anisotropy_cos},
        {"anisotropy_sin", &f.anisotropy_sin},
        {"scatter_anisotropy", &f.scatter_anisotropy},
        {"emissive_strength", &f.emissive_strength},
        {"padding_0", &f.padding_0},
        {"padding_1", &f.padding_1},
        {"padding_2", &f.padding_2}})
    one(name, *number);
  one("features", r.material.features);
  one("slots", r.material.used_slots);
  for (std::size_t i = 0; i < gltfmat::detail::slot_count; ++i) {
    auto& t = r.material.textures[i];
    auto& stated = r.material.transforms[i];
    const std::string at = "s[" + std::to_string(i) + "].";
    several("texture" + at + "u_row", t.u_row[0], t.u_row[1], t.u_row[2]);
    several("texture" + at + "v_row", t.v_row[0], t.v_row[1], t.v_row[2]);
    one("texture" + at + "index", t.index);
    one("texture" + at + "tex_coord", t.tex_coord);
    several("transform" + at + "scale", stated.scale[0], stated.scale[1]);
    one("transform" + at + "rotation", stated.rotation);
    one("transform" + at + "overridden_tex_coord", stated.overridden_tex_coord);
  }
}

struct Slot {
  int index = 0;
  bool srgb = false;
};
void list(Slot& s, Columns& column) { column("slot", s.index)("srgb", s.srgb); }

}  // namespace

TEST_CASE("A shader reads back every field of a compiled material", "[shader]") {
  constexpr std::size_t words = sizeof(gltfmat::CompiledMaterial) / 4;
  REQUIRE(columns_of(ReadBack()).values.size() == words);

  // In one, no two fields are alike.
  std::vector<float> counting(words);
  std::iota(counting.begin(), counting.end(), 1.0F);
  ReadBack distinct;
  Columns filler(counting.data());
  list(distinct, filler);

  Random random(6);
  Job job;
  job.options.features.emplace();
  job.materials = {gltfmat::CompiledMaterial{}, distinct.material};
  while (job.materials.size() < 8)
    job.materials.push_back(gltfmat::compile(random_material(random)));
  for (const Runner& runner : runners()) {
    for (const bool uniform : {false, true}) {
      job.materials_are_uniform = uniform;
      const auto results =
          run<ReadBack>(runner, job, "let float unused;\n", std::vector<Nothing>(8));
      for (std::size_t i = 0; i < results.size(); ++i) {
        CAPTURE(runner.name, uniform, i);
        CHECK(columns_of(results[i]).values == columns_of(ReadBack{job.materials[i]}).values);
      }
    }
  }
}

TEST_CASE("A shader can ask which slots are sRGB", "[shader]") {
  // The textures that the specs say are encoded as sRGB.
  const std::set<std::string> colors{"baseColorTexture",          "emissiveTexture",
                                     "specularColorTexture",      "diffuseTransmissionColorTexture",
                                     "sheenColorTexture",         "diffuseTexture",
                                     "specularGlossinessTexture", "multiscatterColorTexture"};
  std::vector<Slot> slots(32);
  for (std::size_t i = 0; i < slots.size(); ++i) slots[i].index = static_cast<int>(i);
  Job job;
  job.options.features.emplace();
  job.body = "srgb = gltfmat_is_srgb(slot);\n";
  for (const Runner& runner : runners()) {
    std::set<std::string> found;
    for (const Slot& slot : run<Slot>(runner, job, "let int slot;\nlet bool srgb;\n", slots)) {
      if (!slot.srgb) continue;
      REQUIRE(slot.index < static_cast<int>(gltfmat::detail::slot_count));
      found.insert(gltfmat::slot_name(static_cast<gltfmat::TextureSlot>(slot.index)));
    }
    CAPTURE(runner.name);
    CHECK(found == colors);
  }
}
