// from_cgltf or from_fastgltf, whichever is linked, against our own reader.
#include <gltfmat/gltfmat.hpp>
#include <iostream>

#include "loader.hpp"
#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using nlohmann::json;

namespace {

std::vector<Material> adapted(const std::string& bytes) { return parse_with_loader(bytes)(); }
Material adapted_one(const std::string& material) { return adapted(gltf(material)).at(0); }

/// What our reader makes of a file, less what the manual says that the loader loses.
std::vector<Material> expected(const std::string& text) {
  const auto to_float = [](int /*depth*/, json::parse_event_t /*event*/, json& value) {
    if (value.is_number_float() && !loader().has_doubles) value = value.get<float>();
    return true;
  };
  std::vector<Material> materials = parse_materials(json::parse(text, to_float)).materials;
  for (Material& m : materials) {
    m.verbatim.clear();
    if (m.iridescence && m.iridescence->iridescence_ior == 1.3F)
      m.iridescence->iridescence_ior = 1.3;
    if (!loader().has_glossiness) m.pbr_specular_glossiness.reset();
    if (loader().name == "fastgltf") {
      if (m.ior && m.ior->ior == 1.5) m.ior.reset();
      if (m.dispersion && m.dispersion->dispersion == 0) m.dispersion.reset();
      if (m.emissive_strength && m.emissive_strength->emissive_strength == 1)
        m.emissive_strength.reset();
    }
  }
  return materials;
}

/// Returns how many materials it compared.
std::size_t check_against_reader(const std::string& text) {
  const std::vector<Material> ours = expected(text);
  const std::vector<Material> theirs = adapted(text);
  REQUIRE(theirs.size() == ours.size());
  for (std::size_t i = 0; i < ours.size(); ++i) {
    INFO("material " << i << ": "
                     << json::diff(write_material(ours[i]).json, write_material(theirs[i]).json));
    CHECK(theirs[i] == ours[i]);
  }
  return ours.size();
}

/// Makes a material's JSON from the schemas, so that a property which is added there is tested.
/// Every extension, texture and transform is in it. Its optional values are all left out, or are
/// all stated, each with a value of its own.
struct Maker {
  bool states_values;
  int count = 1;
  json object = json::object();

  template <class Struct>
  json make() {
    json outer = std::exchange(object, json::object());
    detail::Schema<Struct>::describe(*this);
    return std::exchange(object, std::move(outer));
  }

  template <class Struct>
  void index(const char* key, int Struct::* /*member*/) {
    object[key] = ++count;
  }

  template <class Struct, class Extension>
  void extension(std::optional<Extension> Struct::* /*member*/) {
    if (std::is_same_v<Extension, VolumeScatter>) return;  // which neither loader knows
    json made = make<Extension>();
    object["extensions"][detail::Schema<Extension>::name] = std::move(made);
  }

  template <class Struct, class Value>
  void operator()(const char* key, Value Struct::* /*member*/, const detail::Range& range) {
    if (!states_values) return;
    const auto number = [&] { return std::max(range.low, 0.0) + ++count / 1009.0; };
    if constexpr (std::is_same_v<Value, double>) {
      object[key] = number();
    } else if constexpr (std::is_constructible_v<std::optional<int>, Value>) {
      object[key] = ++count;
    } else {
      for (int i = 0; i < Value::length(); ++i) object[key].push_back(number());
    }
  }

  template <class Struct, class Info>
  void operator()(const char* key, std::optional<Info> Struct::* /*member*/) {
    add<Info>(key);
  }
  void operator()(const char* key, PbrMetallicRoughness Material::* /*member*/) {
    add<PbrMetallicRoughness>(key);
  }
  void operator()(const char* key, std::string Material::* /*member*/) { state(key, "Every key"); }
  void operator()(const char* key, AlphaMode Material::* /*member*/) { state(key, "MASK"); }
  void operator()(const char* key, bool Material::* /*member*/) { state(key, true); }

  template <class Struct>
  void add(const char* key) {
    json made = make<Struct>();
    object[key] = std::move(made);
  }
  void state(const char* key, const json& value) {
    if (states_values) object[key] = value;
  }
};

/// A file with the Maker's material, and then one material for each of its extensions alone.
std::string made_file(bool states_values) {
  Maker maker{states_values};
  const json whole = maker.make<Material>();
  json file = json::parse(gltf(whole.dump()));
  for (const auto& [name, value] : whole["extensions"].items())
    file["materials"].push_back({{"extensions", {{name, value}}}});
  file["textures"] = std::vector<json>(static_cast<std::size_t>(maker.count) + 1, json::object());
  return file.dump();
}

}  // namespace

TEST_CASE("An adapter gives the spec's default for every key that is left out", "[adapter]") {
  CHECK(adapted(R"({"asset":{"version":"2.0"}})").empty());
  CHECK(adapted_one("{}") == Material{});
  CHECK(adapted_one(R"({"pbrMetallicRoughness":{}})") == Material{});
  CHECK(adapted_one(extension("volume", "")).volume->attenuation_distance == infinity);
  CHECK(adapted_one(extension("iridescence", "")).iridescence->iridescence_ior == 1.3);
  CHECK(check_against_reader(made_file(false)) == 14);
  for (const char* const name :
       {"ior", "specular", "transmission", "volume", "dispersion", "anisotropy", "clearcoat",
        "diffuse_transmission", "emissive_strength", "iridescence", "sheen", "unlit",
        "pbrSpecularGlossiness"})
    check_against_reader(gltf(extension(name, "")));
  check_against_reader(gltf(R"({"normalTexture":{"index":0},"occlusionTexture":{"index":2}})"));
}

TEST_CASE("An adapter takes every key to its own member", "[adapter]") {
  const std::string file = made_file(true);
  CHECK(check_against_reader(file) == 14);
  CHECK(adapted(glb(file)) == adapted(file));
  check_against_reader(
      gltf(R"({"alphaMode":"BLEND"},{"alphaMode":"OPAQUE"},)" + extension("ior", R"("ior":0)")));
  // A transform's set of 0 overrides the texture's.
  check_against_reader(gltf(R"({"emissiveTexture":{"index":1,"texCoord":1,
      "extensions":{"KHR_texture_transform":{"texCoord":0}}}})"));
}

TEST_CASE("An adapter decodes the escapes in a name", "[adapter]") {
  CHECK(adapted_one(R"({"name":"\"a\\n\/\u00e9\ud55c\ud83d\udc8e\udbff\udfff"})").name ==
        "\"a\\n/\xC3\xA9\xED\x95\x9C\xF0\x9F\x92\x8E\xF4\x8F\xBF\xBF");
}

TEST_CASE("An adapter's numbers are the loader's, and are written so", "[adapter]") {
  const json written = write_material(adapted_one(extension("ior", R"("ior":1.1)"))).json;
  CHECK(written["extensions"]["KHR_materials_ior"]["ior"] ==
        (loader().has_doubles ? 1.1 : double{1.1F}));
}

TEST_CASE("An adapter leaves invalid values to compile and to the writer", "[adapter]") {
  const Material material =
      adapted_one(R"({"pbrMetallicRoughness":{"metallicFactor":-1,"roughnessFactor":1e39},
      "extensions":{"KHR_materials_ior":{"ior":0.5},"KHR_materials_transmission":{"transmissionFactor":2},
      "KHR_materials_volume":{"thicknessFactor":1,"attenuationDistance":0,"attenuationColor":[0.5,0.5,0.5]}}})");
  CHECK(material.pbr_metallic_roughness.metallic_factor == -1);
  CHECK(material.ior->ior == 0.5);
  CHECK(material.volume->attenuation_distance == 0);

  const auto surface = resolve(compile(material));
  CHECK(surface.metallic == 0);
  CHECK(surface.roughness == 1);
  CHECK(surface.ior == 1);
  CHECK(surface.transmission == 1);
  const Written written = write_material(material);
  CHECK(mentions(lines(written.diagnostics), "metallicFactor"));
  CHECK(written.json["pbrMetallicRoughness"]["metallicFactor"] == 0);
  CHECK(!written.json["extensions"]["KHR_materials_volume"].contains("attenuationDistance"));
}

TEST_CASE("An adapter loses what the manual says", "[adapter]") {
  const bool is_cgltf = loader().name == "cgltf";
  CHECK(adapted_one(R"({"extras":{"a":1},"metalicFactor":0})") == Material{});
  CHECK(!adapted_one(extension("ior", R"("f0Texture":{"index":0})")).draft_ior);
  CHECK(!adapted_one(extension("volume", R"("interiorIor":1.2)")).draft_volume);

  const std::string scatter = extension("volume_scatter", R"("scatterAnisotropy":0.5)");
  CHECK(!adapted_one(scatter).volume_scatter);
  CHECK(write_material(adapted_one(scatter)).json ==
        (is_cgltf ? json::parse(scatter) : json::object()));

  const Material mistyped =
      adapted_one(R"({"extensions":{"KHR_materials_sheen":{"sheenRoughnessFactor":"1"},
      "KHR_materials_unlit":{}}})");
  CHECK(mistyped.unlit.has_value() == is_cgltf);
  CHECK((is_cgltf ? mistyped.sheen->sheen_roughness_factor == -1 : !mistyped.sheen));

  const std::string no_such_texture = R"({"emissiveTexture":{"index":4294967298}})";
  if (is_cgltf) {
    CHECK_THROWS(adapted_one(R"({"emissiveTexture":{"index":3}})"));
  } else {
    CHECK(adapted_one(no_such_texture).emissive_texture->index == std::numeric_limits<int>::max());
  }
}

TEST_CASE("An adapter agrees with the reader on real assets", "[corpus]") {
  std::size_t count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(GLTFMAT_DATA_DIR "/corpus")) {
    INFO(entry.path());
    const std::string text = contents(entry.path());
    const std::string required = json::parse(text)["extensionsRequired"].dump();
    if (!loader().has_glossiness && mentions(required, "pbrSpecularGlossiness")) {
      CHECK_THROWS(adapted(text));
    } else {
      count += check_against_reader(text);
    }
  }
  CHECK(count > 0);
  std::cout << loader().name << ": compared " << count << " materials\n";
}
