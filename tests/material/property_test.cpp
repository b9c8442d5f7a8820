// Setting bound properties, and comparing materials.
#include <gltfmat/gltfmat.hpp>
#include <gltfmat/shader/options.hpp>

#include "support/allocations.hpp"
#include "support/files.hpp"
#include "support/materials.hpp"

using namespace gltfmat;
using nlohmann::json;

namespace {

/// The mutable material pointers of the glTF Object Model, less those of vendors, with their sizes.
std::vector<std::pair<std::string, int>> object_model() {
  struct Object {
    std::string place;
    std::vector<std::pair<const char*, int>> numbers;
    std::vector<const char*> textures;
  };
  const std::string khr = "/extensions/KHR_materials_";
  const std::vector<Object> objects{
      {"",
       {{"alphaCutoff", 1},
        {"emissiveFactor", 3},
        {"normalTexture/scale", 1},
        {"occlusionTexture/strength", 1}},
       {"normal", "occlusion", "emissive"}},
      {"/pbrMetallicRoughness",
       {{"baseColorFactor", 4}, {"metallicFactor", 1}, {"roughnessFactor", 1}},
       {"baseColor", "metallicRoughness"}},
      {khr + "anisotropy", {{"anisotropyStrength", 1}, {"anisotropyRotation", 1}}, {"anisotropy"}},
      {khr + "clearcoat",
       {{"clearcoatFactor", 1},
        {"clearcoatRoughnessFactor", 1},
        {"clearcoatNormalTexture/scale", 1}},
       {"clearcoat", "clearcoatRoughness", "clearcoatNormal"}},
      {khr + "dispersion", {{"dispersion", 1}}, {}},
      {khr + "emissive_strength", {{"emissiveStrength", 1}}, {}},
      {khr + "ior", {{"ior", 1}}, {}},
      {khr + "iridescence",
       {{"iridescenceFactor", 1},
        {"iridescenceIor", 1},
        {"iridescenceThicknessMinimum", 1},
        {"iridescenceThicknessMaximum", 1}},
       {"iridescence", "iridescenceThickness"}},
      {khr + "sheen",
       {{"sheenColorFactor", 3}, {"sheenRoughnessFactor", 1}},
       {"sheenColor", "sheenRoughness"}},
      {khr + "specular",
       {{"specularFactor", 1}, {"specularColorFactor", 3}},
       {"specular", "specularColor"}},
      {khr + "transmission", {{"transmissionFactor", 1}}, {"transmission"}},
      {khr + "volume",
       {{"thicknessFactor", 1}, {"attenuationDistance", 1}, {"attenuationColor", 3}},
       {"thickness"}},
      // These three are not in the Object Model.
      {khr + "diffuse_transmission",
       {{"diffuseTransmissionFactor", 1}, {"diffuseTransmissionColorFactor", 3}},
       {"diffuseTransmission", "diffuseTransmissionColor"}},
      {khr + "volume_scatter",
       {{"multiscatterColorFactor", 3}, {"scatterAnisotropy", 1}},
       {"multiscatterColor"}},
      {khr + "pbrSpecularGlossiness",
       {{"diffuseFactor", 4}, {"specularFactor", 3}, {"glossinessFactor", 1}},
       {"diffuse", "specularGlossiness"}}};
  std::vector<std::pair<std::string, int>> all;
  for (const Object& object : objects) {
    for (const auto& [key, size] : object.numbers) all.emplace_back(object.place + '/' + key, size);
    for (const char* const texture : object.textures) {
      const std::string transform =
          object.place + '/' + texture + "Texture/extensions/KHR_texture_transform/";
      all.insert(
          all.end(),
          {{transform + "offset", 2}, {transform + "rotation", 1}, {transform + "scale", 2}});
    }
  }
  return all;
}

MaterialProperty bound(const Material& material, const std::string& pointer) {
  std::vector<Diagnostic> diagnostics;
  const auto property = bind_pointer({material}, "/materials/0" + pointer, diagnostics);
  INFO(lines(diagnostics));
  REQUIRE(property);
  return *property;
}

Material read(const json& material) { return parse_material(material).materials.at(0); }

void check_alike(const CompiledMaterial& a, const CompiledMaterial& b) {
  REQUIRE(a.features == b.features);
  using Words = std::array<float, sizeof a / sizeof(float)>;
  const auto x = detail::from_bytes<Words>(a);
  const auto y = detail::from_bytes<Words>(b);
  std::size_t different = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const bool same_bits =
        detail::from_bytes<std::int32_t>(x[i]) == detail::from_bytes<std::int32_t>(y[i]);
    different += same_bits || gap(x[i], y[i]) < 2e-6 ? 0U : 1U;
  }
  REQUIRE(different == 0);
}

}  // namespace

TEST_CASE("Setting any pointer of the Object Model is as editing the JSON there", "[material]") {
  for (const auto& [pointer, size] : object_model()) {
    const bool is_ior = mentions(pointer, "/ior") || mentions(pointer, "Ior");
    const glm::dvec4 value(is_ior ? 1.75 : 0.75, 0.25, 0.125, 0.375);
    json before;
    before[json::json_pointer(pointer).parent_pointer()] = json::object();
    before["alphaMode"] = "MASK";
    if (const std::size_t end = pointer.find("Texture/"); end != std::string::npos)
      before[json::json_pointer(pointer.substr(0, end) + "Texture/index")] = 1;
    json after = before;
    after[json::json_pointer(pointer)] =
        size == 1 ? json(value.x) : json(std::vector<double>(&value.x, &value.x + size));

    CAPTURE(pointer);
    Material material = read(before);
    CompiledMaterial compiled = compile(material);
    const MaterialProperty property = bound(material, pointer);
    CHECK(property.components == size);
    CHECK(material != read(after));
    const std::size_t allocated = allocations();
    const bool done =
        set_property(material, property, value) && set_property(compiled, property, value);
    CHECK(allocations() == allocated);
    CHECK(done);
    CHECK(material == read(after));
    check_alike(compiled, compile(read(after)));
  }
}

TEST_CASE("A compiled material follows any series of values as its material does", "[material]") {
  Random random(1);
  const auto pointers = object_model();
  for (int i = 0; i < 150; ++i) {
    std::vector<Material> materials{random_material(random)};
    CompiledMaterial compiled = compile(materials[0]);
    std::vector<std::pair<std::string, MaterialProperty>> properties;
    std::vector<Diagnostic> ignored;
    for (const auto& entry : pointers) {
      if (const auto property = bind_pointer(materials, "/materials/0" + entry.first, ignored))
        properties.emplace_back(entry.first, *property);
    }
    for (std::size_t step = 0; step < 3 * properties.size(); ++step) {
      const auto& [pointer, property] = properties[step % properties.size()];
      const glm::vec4 value =
          random.chance(0.3) ? glm::vec4(0) : glm::vec4(random.unit3() * 3.0 - 1.0, random.unit());
      set_property(materials[0], property, value);
      set_property(compiled, property, value);
      CAPTURE(i, step, pointer);
      check_alike(compiled, compile(materials[0]));
    }
  }
}

TEST_CASE("An animated value is held to its range", "[material]") {
  Material m;
  m.ior.emplace();
  set_property(m, bound(m, "/pbrMetallicRoughness/baseColorFactor"),
               glm::dvec4(1.5, -1, std::nan(""), 0.5));
  CHECK(m.pbr_metallic_roughness.base_color_factor == glm::dvec4(1, 0, 1, 0.5));
  const MaterialProperty ior = bound(m, "/extensions/KHR_materials_ior/ior");
  set_property(m, ior, 0.9F);
  CHECK(m.ior->ior == 1);

  const Material before = m;
  CompiledMaterial compiled = compile(m);
  CHECK_FALSE(set_property(m, bound(m, "/emissiveFactor"), glm::vec2(1)));
  CHECK_FALSE(set_property(compiled, bound(m, "/emissiveFactor"), 1));
  CHECK_FALSE(set_property(m, MaterialProperty(), 1));
  CHECK_FALSE(set_property(compiled, MaterialProperty(), 1));
  CHECK(m == before);
  m.ior.reset();
  CHECK_FALSE(set_property(m, ior, 2));
}

TEST_CASE("An IOR of 0 is permanent, and no animation leads to it", "[material]") {
  const std::string pointer = "/extensions/KHR_materials_ior/ior";
  for (const auto& [stated, animated, expected] : {std::array{0.0, 1.5, 0.0},
                                                   {infinity, 1.5, 0.0},
                                                   {1.5, 0.0, 1.0},
                                                   {1.5, infinity, double{FLT_MAX}}}) {
    Material m;
    m.ior = Ior{stated};
    CompiledMaterial compiled = compile(m);
    const MaterialProperty ior = bound(m, pointer);
    CHECK((set_property(m, ior, animated) && set_property(compiled, ior, animated)));
    CHECK(resolve<double>(m).ior == expected);
    CHECK(resolve<double>(compiled).ior == expected);
  }
}

TEST_CASE("Under specular-glossiness an animated IOR bends rays and leaves F0", "[material]") {
  Material m;
  m.pbr_specular_glossiness.emplace();
  m.ior = Ior{1.25};
  m.volume = Volume{0};
  CompiledMaterial compiled = compile(m);
  for (const char* const name : {"ior/ior", "volume/thicknessFactor"}) {
    const MaterialProperty property = bound(m, std::string("/extensions/KHR_materials_") + name);
    CHECK((set_property(m, property, 2) && set_property(compiled, property, 2)));
  }
  check_alike(compiled, compile(m));
  CHECK(resolve(compiled).ior == 0);
  CHECK(interior_medium(resolve(compiled)).ior == 2);
}

TEST_CASE("An emission that was recovered is animated as the file states it", "[material]") {
  const std::string strength = "/extensions/KHR_materials_emissive_strength/emissiveStrength";
  json stated{{"emissiveFactor", {4, 2, 0}}};
  stated[json::json_pointer(strength)] = 2;
  Material m = read(stated);
  CompiledMaterial compiled = compile(m);
  const auto emits = [&](const std::string& pointer, const glm::dvec3& value,
                         const glm::dvec3& expected) {
    const MaterialProperty property = bound(m, pointer);
    set_property(m, property, value);
    set_property(compiled, property, value);
    return resolve<double>(m).emissive == expected &&
           resolve<double>(compiled).emissive == expected;
  };
  CHECK(emits(strength, glm::dvec3(2), {8, 4, 0}));
  CHECK(emits("/emissiveFactor", {0.5, 0.25, -1}, {1, 0.5, 0}));
  CHECK(emits("/emissiveFactor", {16, 2, 0}, {32, 4, 0}));
  CHECK(emits(strength, glm::dvec3(0.5), {8, 1, 0}));
}

TEST_CASE("Setting a property to the value that its file states changes nothing", "[material]") {
  Random random(2);
  const auto pointers = object_model();
  const std::string khr = "/extensions/KHR_materials_";
  const auto number = [&] {
    return random.pick({0.0, 1.0, -0.5, random.unit(), random.unit(), random.between(1, 6)});
  };
  for (int i = 0; i < 400; ++i) {
    // Values out of range, drafts and specular-glossiness, with a channel for each value.
    json file = json::parse(gltf("{}"));
    json& material = file["materials"][0];
    json& animation = file["animations"][0] = {{"samplers", {json::object()}}};
    std::map<std::string, glm::dvec4> stated;
    for (const auto& [pointer, size] : pointers) {
      const bool converts = mentions(pointer, "emissive") || mentions(pointer, "/ior") ||
                            mentions(pointer, "/specularColorFactor");
      if (!random.chance(converts ? 0.6 : 0.08)) continue;
      const glm::dvec4 value{number(), number(), number(), number()};
      material[json::json_pointer(pointer)] =
          size == 1 ? json(value.x) : json(std::vector<double>(&value.x, &value.x + size));
      if (const std::size_t end = pointer.find("Texture/"); end != std::string::npos)
        material[json::json_pointer(pointer.substr(0, end) + "Texture/index")] = 1;
      if (random.chance(0.3)) continue;
      stated["/materials/0" + pointer] = value;
      json& channel = animation["channels"].emplace_back(json{{"sampler", 0}});
      channel["target"]["extensions"]["KHR_animation_pointer"]["pointer"] =
          "/materials/0" + pointer;
    }
    for (const char* const key : {"volume/interiorIor", "volume/minThickness", "ior/maxF0"}) {
      if (random.chance(0.2)) material[json::json_pointer(khr + key)] = number();
    }

    const MaterialAsset first = parse_material_asset(file);
    const MaterialAsset again = parse_material_asset(write_materials(first.materials, file).json);
    for (const MaterialAsset* const asset : {&first, &again}) {
      REQUIRE(asset->channels.size() == stated.size());
      for (const MaterialChannel& channel : asset->channels) {
        CAPTURE(i, asset == &again, channel.pointer, material);
        const glm::dvec4& value = stated.at(channel.pointer);
        const Material& at_rest = asset->materials[0];
        Material m = at_rest;
        CompiledMaterial compiled = compile(m);
        REQUIRE(set_property(m, channel.property, value));
        REQUIRE(set_property(compiled, channel.property, value));
        REQUIRE((asset == &again || m == at_rest));
        REQUIRE(surface_gap(resolve<double>(m), resolve<double>(at_rest)) < 1e-12);
        check_alike(compiled, compile(at_rest));
      }
    }
  }
}

TEST_CASE("A scattering colour that is overridden is not animated", "[material]") {
  const Material m = read(json::parse(extension(
      "volume_scatter", R"("multiscatterColorFactor":[1,0,0],"multiscatterColor":[0,1,0])")));
  std::vector<Diagnostic> why;
  CHECK_FALSE(bind_pointer(
      {m}, "/materials/0/extensions/KHR_materials_volume_scatter/multiscatterColor", why));
  CHECK(mentions(lines(why), "multiscatterColorFactor overrides"));
}

TEST_CASE("A feature that is 0 at rest is shaded once it is animated", "[material]") {
  Material m;
  m.clearcoat.emplace();
  m.volume.emplace();
  m.dispersion.emplace();
  m.sheen.emplace();
  m.emissive_strength = EmissiveStrength{0};
  std::vector<MaterialChannel> channels;
  for (const char* const name :
       {"clearcoat/clearcoatFactor", "volume/thicknessFactor", "dispersion/dispersion",
        "emissive_strength/emissiveStrength", "sheen/sheenRoughnessFactor"})
    channels.push_back({0, 0, 0, "", bound(m, std::string("/extensions/KHR_materials_") + name)});

  CompiledMaterial compiled = compile(m);
  set_property(compiled, bound(m, "/emissiveFactor"), glm::vec3(1, 0.5F, 0));
  for (const MaterialChannel& channel : channels) set_property(compiled, channel.property, 0.5F);
  const auto s = resolve(compiled);
  CHECK((s.clearcoat == 0.5F && s.bounds_volume && s.dispersion == 0.5F));
  CHECK(s.emissive == glm::vec3(0.5F, 0.25F, 0));

  const ShaderFeatures at_rest = shader_features({m});
  const ShaderFeatures moving = shader_features({m}, channels);
  CHECK_FALSE((at_rest.clearcoat || at_rest.volume || at_rest.dispersion));
  CHECK((moving.clearcoat && moving.volume && moving.dispersion && !moving.sheen));
}

TEST_CASE("Materials are equal when they state the same", "[material]") {
  const auto of = [](const char* text) { return read(json::parse(text)); };
  CHECK(of("{}") == Material());
  CHECK(of(R"({"doubleSided":false,"pbrMetallicRoughness":{"metallicFactor":1}})") == Material());
  const std::vector<const char*> distinct{
      "{}",
      R"({"name":"a"})",
      R"({"doubleSided":true})",
      R"({"alphaMode":"BLEND"})",
      R"({"extras":1})",
      R"({"extras":2})",
      R"({"pbrMetallicRoughness":{"extras":1}})",
      R"({"extensions":{"KHR_materials_unlit":{}}})",
      R"({"normalTexture":{"index":0}})",
      R"({"normalTexture":{"index":1}})",
      R"({"normalTexture":{"index":0,"texCoord":1}})",
      R"({"normalTexture":{"index":0,"extensions":{"KHR_texture_transform":{}}}})",
      R"({"normalTexture":{"index":0,"extensions":{"KHR_texture_transform":{"texCoord":0}}}})",
      R"({"extensions":{"KHR_materials_ior":{"maxF0":0.1}}})",
      R"({"extensions":{"KHR_materials_ior":{"maxF0":0.2}}})",
      R"({"extensions":{"KHR_materials_volume":{"interiorIor":1.1}}})",
      R"({"extensions":{"KHR_materials_volume":{"interiorIor":1.2}}})"};
  for (const char* const a : distinct) {
    for (const char* const b : distinct) {
      CAPTURE(a, b);
      CHECK((of(a) == of(b)) == (a == b));
    }
  }
  Material odd;
  odd.alpha_cutoff = std::nan("");
  CHECK(odd == Material(odd));
}
