#include <cstring>
#include <gltfmat/gltfmat.hpp>

#include "support/backend.hpp"
#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using glm::dvec3;
using nlohmann::json;

namespace {

Material read_one(const std::string& material) {
  return parse_materials(gltf(material)).materials.at(0);
}

/// A random valid material, with foreign JSON at every level. Its keys are listed here from the
/// JSON schemas, not taken from the library.
class Generator {
 public:
  explicit Generator(std::uint32_t seed) : random_(seed) {}

  json material() {
    json m = object("emissiveFactor:3 emissiveTexture:t normalTexture:n occlusionTexture:o");
    if (random_.chance(0.5)) m["name"] = random_.pick({"", "glass", "木 \"quoted\"\n"});
    if (random_.chance(0.5)) m["doubleSided"] = random_.chance(0.5);
    if (random_.chance(0.5)) m["alphaMode"] = random_.pick({"OPAQUE", "MASK", "BLEND"});
    if (m.contains("alphaMode") && random_.chance(0.5)) m["alphaCutoff"] = number();
    if (random_.chance(0.7)) {
      m["pbrMetallicRoughness"] = object(
          "baseColorFactor:4 metallicFactor:1 roughnessFactor:1 baseColorTexture:t "
          "metallicRoughnessTexture:t");
    }
    const std::vector<std::pair<std::string, const char*>> extensions{
        {"ior", "ior:+"},
        {"specular",
         "specularFactor:1 specularColorFactor:3 specularTexture:t specularColorTexture:t"},
        {"transmission", "transmissionFactor:1 transmissionTexture:t"},
        {"volume", "thicknessFactor:1 attenuationDistance:+ attenuationColor:3 thicknessTexture:t"},
        {"dispersion", "dispersion:1"},
        {"anisotropy", "anisotropyStrength:1 anisotropyRotation:+ anisotropyTexture:t"},
        {"clearcoat",
         "clearcoatFactor:1 clearcoatRoughnessFactor:1 clearcoatTexture:t "
         "clearcoatRoughnessTexture:t clearcoatNormalTexture:n"},
        {"diffuse_transmission",
         "diffuseTransmissionFactor:1 diffuseTransmissionColorFactor:3 "
         "diffuseTransmissionTexture:t diffuseTransmissionColorTexture:t"},
        {"emissive_strength", "emissiveStrength:+"},
        {"iridescence",
         "iridescenceFactor:1 iridescenceIor:+ iridescenceThicknessMinimum:+ "
         "iridescenceThicknessMaximum:+ iridescenceTexture:t iridescenceThicknessTexture:t"},
        {"sheen",
         "sheenColorFactor:3 sheenRoughnessFactor:1 sheenColorTexture:t sheenRoughnessTexture:t"},
        {"unlit", ""}};
    for (const auto& [name, keys] : extensions) {
      if (random_.chance(0.3)) m["extensions"]["KHR_materials_" + name] = object(keys);
    }
    return m;
  }

 private:
  double number() { return random_.pick({0.0, 1.0, 0.5, 0.1, 1e-300, random_.unit() / 3}); }

  json foreign() {
    json o = json::object();
    if (random_.chance(0.2))
      o["extras"] = random_.pick<json>(
          {json::parse(R"({"a/b": [0.1, null, {"extensions": {}}], "id": 18446744073709551615})"),
           nullptr, "text"});
    if (random_.chance(0.2)) o["extensions"]["EXT_unknown"] = {{"x", number()}};
    return o;
  }

  json texture(char kind) {
    json t = foreign();
    t["index"] = random_.pick({0, 1, 2});
    if (random_.chance(0.5)) t["texCoord"] = random_.pick({0, 1});
    if (kind != 't' && random_.chance(0.5)) t[kind == 'n' ? "scale" : "strength"] = number();
    if (random_.chance(0.5)) return t;
    json& transform = t["extensions"]["KHR_texture_transform"] = foreign();
    if (random_.chance(0.5)) transform["offset"] = {number(), -number()};
    if (random_.chance(0.5))
      transform.update({{"scale", {number(), number()}}, {"rotation", number()}, {"texCoord", 0}});
    return t;
  }

  /// After each key comes its kind: a count of numbers, + for a number from 1, or a texture's.
  json object(const char* keys) {
    json o = foreign();
    std::istringstream words(keys);
    for (std::string word; words >> word;) {
      if (random_.chance(0.5)) continue;
      const char kind = word.back();
      json& value = o[word.substr(0, word.size() - 2)];
      if (kind >= 'a') value = texture(kind);
      if (kind == '1' || kind == '+') value = number() + (kind == '+' ? 1 : 0);
      for (char i = '0'; (kind == '3' || kind == '4') && i < kind; ++i) value.push_back(number());
    }
    return o;
  }

  Random random_;
};

/// Every texel is 0.25.
struct Quarter {
  static glm::vec2 uv(int /*set*/) { return {0, 0}; }
  static glm::vec4 texel(const TextureLookup& /*lookup*/) { return glm::vec4(0.25F); }
};

/// The largest difference in shading between a material and what it is written as.
double change_in_shading(const Material& material) {
  const Material again = read_one(write_material(material).json.dump());
  Random random(1);
  double worst = 0;
  for (int i = 0; i < 200; ++i) {
    const Point p{resolve<double>(material), random.direction(), random.direction()};
    worst = std::max(worst,
                     relative_gap(shade({resolve<double>(again), p.v, p.l}).f, shade(p).f, 1e-9));
  }
  return worst;
}

}  // namespace

TEST_CASE("Reading and writing gives the same JSON", "[io]") {
  Generator generator(1);
  for (int i = 0; i < 2000; ++i) {
    const json original = generator.material();
    const Document document = parse_materials(gltf(original.dump()));
    const Written written = write_material(document.materials.at(0));
    INFO(lines(document.diagnostics) << lines(written.diagnostics));
    REQUIRE_FALSE(has_errors(document.diagnostics));
    REQUIRE_FALSE(mentions(lines(document.diagnostics), "UNEXPECTED_PROPERTY"));
    REQUIRE(written.diagnostics.empty());
    REQUIRE(written.json.dump() == original.dump());
  }
}

TEST_CASE("Defaults and an infinite distance are left out", "[io]") {
  Material m;
  CHECK(write_material(m).json.dump() == "{}");
  m.volume = Volume{0.1};
  CHECK(write_material(m).json.dump() ==
        R"({"extensions":{"KHR_materials_volume":{"thicknessFactor":0.1}}})");
  CHECK_FALSE(mentions(
      write_material(read_one(extension("volume", R"("attenuationDistance": null)"))).json.dump(),
      "attenuation"));
}

TEST_CASE("An edit wins over what was read", "[io]") {
  Material m = read_one(extension("ior", R"("ior": 1.5, "extras": {"a": 1})"));
  m.ior = Ior{2};
  CHECK(write_material(m).json == json::parse(extension("ior", R"("ior": 2, "extras": {"a": 1})")));
  m.ior.reset();
  CHECK(write_material(m).json.dump() == "{}");
  CHECK(mentions(lines(write_material(m).diagnostics),
                 "PROPERTY_DROPPED at /extensions/KHR_materials_ior/extras"));
}

TEST_CASE("Values that a program set are made valid", "[io]") {
  Material m;
  m.name = "a\xFF";
  m.alpha_cutoff = 0.25;
  m.ior = Ior{0.5};
  m.emissive_factor = {std::nan(""), infinity, -1};
  m.emissive_texture = TextureInfo{-1};
  const Written written = write_material(m);
  CHECK(
      written.json ==
      json::parse(
          R"({"name": "a\ufffd", "alphaMode": "OPAQUE", "alphaCutoff": 0.25, "emissiveFactor": [0, 1, 0],
                                        "extensions": {"KHR_materials_ior": {"ior": 1}}})"));
  CHECK(written.diagnostics.size() == 6);
}

TEST_CASE("The drafts are upgraded, and what cannot be is reported", "[io]") {
  const Material draft = read_one(
      R"({"pbrMetallicRoughness": {"metallicFactor": 0, "roughnessFactor": 0.5}, "extensions": {
    "KHR_materials_transmission": {"transmissionFactor": 0.7},
    "KHR_materials_volume": {"absorptionColor": [0.8, 0.1, 0.1], "interiorIor": 2, "minThickness": 0.2}}})");
  const json extensions = write_material(draft).json["extensions"];
  CHECK(
      extensions["KHR_materials_volume"] ==
      json::parse(
          R"({"attenuationColor": [0.8, 0.1, 0.1], "attenuationDistance": 1, "thicknessFactor": 0.2})"));
  CHECK(extensions["KHR_materials_ior"]["ior"] == 2);
  CHECK(change_in_shading(draft) < 1e-12);

  const auto losses = [](const std::string& material) {
    return lines(write_material(read_one(material)).diagnostics);
  };
  CHECK(mentions(losses(extension("ior", R"("f0Texture": {"index": 0})")),
                 "NO_RATIFIED_FORM at /extensions/KHR_materials_ior/f0Texture"));
  for (const std::string member : {R"("interiorIor": 1)", R"("useThicknessFromVolume": true)"}) {
    const std::string key = member.substr(1, member.find(':') - 2);
    CHECK(mentions(losses(extension("volume", member)),
                   "NO_RATIFIED_FORM at /extensions/KHR_materials_volume/" + key));
  }
  CHECK(mentions(
      losses(R"({"extensions": {"KHR_materials_transmission": {"transmissionTexture": {"index": 0}},
    "KHR_materials_volume": {"useThicknessFromTexture": true, "minThickness": 0.5}}})"),
      "minThickness 0.5 is dropped"));
}

TEST_CASE("Specular-glossiness is converted unless that needs a new image", "[io]") {
  const Material gold = read_one(extension(
      "pbrSpecularGlossiness", R"("diffuseFactor": [0.1, 0, 0, 1], "glossinessFactor": 0.75,
    "specularFactor": [0.9, 0.766, 0.336], "diffuseTexture": {"index": 1, "extras": 5})"));
  CHECK(write_material(gold).json == json::parse(R"({
    "pbrMetallicRoughness": {"baseColorFactor": [0.1, 0, 0, 1], "baseColorTexture": {"index": 1, "extras": 5}, "metallicFactor": 0, "roughnessFactor": 0.25},
    "extensions": {"KHR_materials_ior": {"ior": 0}, "KHR_materials_specular": {"specularColorFactor": [0.9, 0.766, 0.336]}}})"));
  CHECK(change_in_shading(gold) < 1e-12);

  const std::string textured =
      extension("pbrSpecularGlossiness", R"("specularGlossinessTexture": {"index": 0})");
  const Written kept = write_material(read_one(textured));
  CHECK(kept.json == json::parse(textured));
  CHECK(mentions(lines(kept.diagnostics), "the extension is kept"));
}

TEST_CASE("A specular-glossiness volume keeps its F0 and its bending, as read and as written",
          "[io]") {
  struct Case {
    const char* changes;
    double bending;
    bool is_converted;
  };
  for (
      const Case& c : std::vector<Case>{
          {"{}", 1.33, true},
          {R"({"KHR_materials_ior": null})", 1.5, true},
          {R"({"KHR_materials_ior": {"ior": 0}})", 0, true},
          {R"({"KHR_materials_ior": {"ior": 1}})", 1, false},
          {R"({"KHR_materials_dispersion": {"dispersion": 5}})", 1.33, true},
          {R"({"KHR_materials_specular": {"specularFactor": 0.5}})", 1.33, true},
          {R"({"KHR_materials_volume": {"interiorIor": 2}})", 2, true},
          {R"({"KHR_materials_volume": {"interiorIor": 1}})", 1, false},
          {R"({"KHR_materials_volume": {"interiorIor": 2}, "KHR_materials_ior": {"ior": 0}})", 2,
           true},
          {R"({"KHR_materials_pbrSpecularGlossiness": {"specularGlossinessTexture": {"index": 0}}})",
           1.33, false},
          {R"({"KHR_materials_pbrSpecularGlossiness": {"specularGlossinessTexture": {"index": 0},
                "glossinessFactor": 0}})",
           1.33, true}}) {
    json extensions = json::parse(R"({
      "KHR_materials_pbrSpecularGlossiness": {"specularFactor": [0.02, 0.5, 1], "glossinessFactor": 0.5},
      "KHR_materials_transmission": {"transmissionFactor": 1},
      "KHR_materials_volume": {"thicknessFactor": 1}, "KHR_materials_ior": {"ior": 1.33}})");
    extensions.merge_patch(json::parse(c.changes));
    const Document read = parse_material({{"extensions", extensions}});
    const Material& water = read.materials.at(0);
    const Written written = write_material(water);
    const Material again = read_one(written.json.dump());
    CAPTURE(c.changes, written.json.dump(), lines(written.diagnostics));
    CHECK(again.pbr_specular_glossiness.has_value() != c.is_converted);
    CHECK(mentions(lines(written.diagnostics), "the extension is kept") != c.is_converted);
    CHECK(mentions(lines(written.diagnostics), "with ior 0") == (c.bending == 0));
    CHECK(mentions(lines(read.diagnostics), "IOR_ZERO_WITH_VOLUME") == (c.bending == 0));
    const double texel = mentions(c.changes, "Texture") ? 0.25 : 1;
    ResolveOptions linear;
    linear.sampler_decodes_srgb = true;
    for (const Material& m : {water, again}) {
      for (const auto& s : {resolve<double>(m, Quarter(), linear),
                            resolve<double>(compile(m), Quarter(), linear)}) {
        CHECK(gap(dielectric_f0(s.ior, s.specular_color, s.specular), dvec3(0.02, 0.5, 1) * texel) <
              1e-6);
        CHECK(gap(interior_medium(s).ior, c.bending) < 1e-6);
      }
    }
    CHECK(change_in_shading(water) < 1e-6);
  }
}

TEST_CASE("What replaces a required extension is required", "[io]") {
  const auto required_after = [](const std::string& materials, const std::string& required) {
    json file = json::parse(gltf(materials));
    file["extensionsRequired"] = {"KHR_materials_" + required};
    const json written = write_materials(parse_materials(file).materials, file).json;
    std::string names;
    for (const json& name : written.value("extensionsRequired", json::array()))
      names += name.get<std::string>().substr(std::strlen("KHR_materials"));
    return names;
  };
  const std::string gloss = "pbrSpecularGlossiness";
  const std::string plain = extension(gloss, "");
  const std::string kept = extension(gloss, R"("specularGlossinessTexture": {"index": 0})");
  CHECK(required_after(plain, gloss) == "_ior_specular");
  CHECK(required_after(plain + ',' + kept, gloss) == '_' + gloss + "_ior_specular");
  CHECK(required_after(kept + ',' + extension("ior", ""), gloss) == '_' + gloss);
  CHECK(required_after(plain + ',' + extension("sheen", ""), "sheen") == "_sheen");
  CHECK(required_after(extension("volume", R"("interiorIor": 2)"), "volume") ==
        "_volume_ior_specular");
  CHECK(required_after(extension("volume", R"("interiorIor": 1.5, "subsurfaceColor": [1, 0, 0])"),
                       "volume") == "_volume_volume_scatter");
  CHECK(required_after(extension("volume", R"("interiorIor": 2)"), "transmission") ==
        "_transmission");
}

TEST_CASE("A whole file lists the extensions that it uses", "[io]") {
  const json file = json::parse(R"({"asset": {"version": "2.0"}, "nodes": [{}],
    "extensionsUsed": ["KHR_lights_punctual", "KHR_materials_pbrSpecularGlossiness"],
    "extensionsRequired": ["KHR_materials_pbrSpecularGlossiness"],
    "materials": [{"extras": {"extensions": {"no": {}}}, "extensions": {"KHR_materials_pbrSpecularGlossiness": {}}}]})");
  const json written = write_materials(parse_materials(file).materials, file).json;
  CHECK(written["extensionsUsed"] ==
        json{"KHR_lights_punctual", "KHR_materials_ior", "KHR_materials_specular"});
  CHECK(written["extensionsRequired"] == json{"KHR_materials_ior", "KHR_materials_specular"});
  CHECK(written["nodes"] == file["nodes"]);
  CHECK(lines(parse_materials(written).diagnostics).empty());
  CHECK(write_materials({}).json.dump() == R"({"asset":{"version":"2.0"}})");
}

TEST_CASE("A whole file drops extensions that are gone, and reports textures that it lacks",
          "[io]") {
  const json file = json::parse(
      R"({"asset": {"version": "2.0"}, "extensionsUsed": ["KHR_materials_ior"], "extensionsRequired": ["KHR_materials_ior"]})");
  Material m;
  m.emissive_texture = TextureInfo{0};
  const Written written = write_materials({m}, file);
  CHECK_FALSE(mentions(written.json.dump(), "KHR_materials_ior"));
  json in_use = file;
  in_use["extensions"]["EXT_library"]["extensions"]["KHR_materials_ior"] = json::object();
  CHECK(write_materials({}, in_use).json == in_use);
  CHECK(mentions(lines(written.diagnostics),
                 "UNRESOLVED_REFERENCE at /materials/0/emissiveTexture/index"));
}

TEST_CASE("A converted texture keeps its own extras and not the fallback's", "[io]") {
  const Written written = write_material(
      read_one(R"({"pbrMetallicRoughness": {"baseColorTexture": {"index": 0, "extras": "old"}},
    "extensions": {"KHR_materials_pbrSpecularGlossiness": {"diffuseTexture": {"index": 1, "extras": "new"}}}})"));
  CHECK(written.json["pbrMetallicRoughness"]["baseColorTexture"] ==
        json{{"index", 1}, {"extras", "new"}});
  CHECK(mentions(lines(written.diagnostics), "\"old\" is dropped"));
}
