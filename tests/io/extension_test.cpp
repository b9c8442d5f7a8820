// One extension on its own: parse_extension, get<T>() and assignment to JSON.
#include <gltfmat/gltfmat.hpp>
#include <set>

#include "cases/random.hpp"
#include "support/alone.hpp"
#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using nlohmann::json;
using nlohmann::ordered_json;

namespace {

template <class Extension>
std::string said(const char* text) {
  return lines(parse_extension<Extension>(json::parse(text)).diagnostics);
}

template <class Action>
std::string thrown(const Action& action) {
  try {
    action();
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "nothing";
}

/// Right and wrong values of every kind.
json any_value(Random& random) {
  const char* const text = random.pick(
      {"0",
       "1",
       "0.25",
       "1.5",
       "-1",
       "7",
       "1e39",
       "null",
       "true",
       R"("0,5")",
       R"("x")",
       "[0.5]",
       "[0.1, 0.2, 0.3]",
       "[1, 1, 1]",
       "[0, 0, 0]",
       "[2, -1, 0.5, 1]",
       "[0, 5, 0, 25, 1]",
       "{}",
       R"({"index": 1})",
       R"({"index": -1})",
       R"({"index": 0, "texCoord": 1, "scale": 2, "typo": 0})",
       R"({"index": 2, "extensions": {"KHR_texture_transform": {"rotation": "1"}, "EXT_x": {}}})",
       R"({"index": 2, "extensions": {"KHR_texture_transfrom": {}, "KHR_materials_sheen": {}}})"});
  return json::parse(text);
}

}  // namespace

TEST_CASE("get gives an extension's struct, and assignment its JSON", "[io]") {
  const char* const text =
      R"({"thicknessFactor": 2, "attenuationColor": [0.5, 1, 0], "attenuationDistance": 0.1,
          "thicknessTexture": {"index": 3, "extensions": {"KHR_texture_transform": {"rotation": 1}}}})";
  for (const Volume& volume :
       {json::parse(text).get<Volume>(), ordered_json::parse(text).get<Volume>(),
        parse_extension<Volume>(ordered_json::parse(text)).value}) {
    CHECK(volume.thickness_factor == 2);
    CHECK(volume.attenuation_color == glm::dvec3(0.5, 1, 0));
    CHECK(volume.attenuation_distance == 0.1);
    CHECK(volume.thickness_texture.value().index == 3);
    CHECK(volume.thickness_texture.value().transform.value().rotation == 1);
    const json written = volume;
    const ordered_json ordered = volume;
    CHECK(written == json::parse(text));
    CHECK(json(ordered) == written);
  }
  CHECK(json(Ior{1.33}).dump() == R"({"ior":1.33})");
  CHECK(json(Volume{1}).dump() == R"({"thicknessFactor":1.0})");
  CHECK(json::parse(R"([{"ior": 0}, {}])").get<std::vector<Ior>>().at(1).ior == 1.5);
  CHECK(json::object().value("KHR_materials_ior", Ior{2}).ior == 2);
  CHECK(json::parse(R"({"scale": [2, 3]})").get<TextureTransform>().scale == glm::dvec2(2, 3));
  detail::for_each_extension([](auto member) {
    using Extension = typename std::decay_t<decltype(Material().*member)>::value_type;
    CHECK(json(json::object().get<Extension>()) == json::object());
    CHECK(ordered_json(ordered_json::object().get<Extension>()) == ordered_json::object());
  });
}

TEST_CASE("get and assignment throw on an error, and say where and why", "[io]") {
  Ior ior{2};
  CHECK(thrown([&] { json::parse(R"({"ior": 0.5})").get_to(ior); }) ==
        "KHR_materials_ior/ior: Found 0.5, and allowed is 0, or 1 and above (VALUE_NOT_IN_RANGE)");
  CHECK(ior.ior == 2);
  CHECK(mentions(
      thrown([] {
        (void)ordered_json::parse(R"({"specularColorFactor": [1, "x", 1]})").get<Specular>();
      }),
      "/specularColorFactor/1: Found \"x\", and expected is a number"));
  CHECK(mentions(thrown([] { (void)json().get<Ior>(); }), "Found null, and expected is an object"));
  CHECK(mentions(thrown([] { (void)json(Dispersion{-1}); }), "/dispersion: Found -1"));
  CHECK(thrown([] { (void)json::parse(R"({"ior": 2, "extras": 1, "mine": 1})").get<Ior>(); }) ==
        "nothing");
}

TEST_CASE("Infinity is written as glTF spells it, and is an error where it has no spelling",
          "[io]") {
  CHECK(json(Ior{infinity}) == json{{"ior", 0}});
  CHECK(json{{"ior", infinity}}.get<Ior>().ior == 0);
  CHECK(json(Volume{0, {}, infinity}) == json::object());
  const auto refused = [](const auto& extension) { return thrown([&] { (void)json(extension); }); };
  CHECK(mentions(refused(Dispersion{infinity}), "/dispersion: Found infinity"));
  CHECK(mentions(refused(Volume{infinity}), "/thicknessFactor: Found infinity"));
  CHECK(mentions(refused(EmissiveStrength{infinity}), "Found infinity"));
  CHECK(mentions(refused(Specular{1, {}, {1, infinity, 1}}), "Factor/1: Found infinity"));
  CHECK(mentions(refused(Ior{-infinity}), "Found -infinity"));
  CHECK(mentions(refused(Volume{0, {}, -infinity}), "Found -infinity"));
  CHECK(mentions(refused(Anisotropy{0, -infinity}), "Found -infinity"));

  Material m;
  m.ior = Ior{infinity};
  CHECK(write_material(m).json["extensions"]["KHR_materials_ior"]["ior"] == 0);
  CHECK(write_material(m).diagnostics.empty());
  CHECK(resolve<double>(m).ior == 0);
  CHECK(resolve(compile(m)).ior == 0);
  m.dispersion = Dispersion{infinity};
  CHECK(has_errors(write_materials({m}).diagnostics));
}

TEST_CASE("parse_extension recovers, and never throws", "[io]") {
  const auto parsed = parse_extension<Specular>({{"specularFactor", "0,5"}, {"specularColour", 1}});
  CHECK(parsed.value.specular_factor == 0.5);
  CHECK(mentions(lines(parsed.diagnostics), "error TYPE_MISMATCH at /specularFactor"));
  CHECK(mentions(lines(parsed.diagnostics), "warning UNEXPECTED_PROPERTY at /specularColour"));
  CHECK(mentions(said<Volume>(R"({"attenuationColor": [1, 0, 0]})"), "thicknessFactor above 0"));
  for (const char* const text : {"null", "1.5", "[]", "[{}]", "true"})
    CHECK(mentions(said<Ior>(text), "error TYPE_MISMATCH"));
  CHECK(mentions(lines(parse_extension<Ior>(json{{"ior", "\xFF"}}).diagnostics), "TYPE_MISMATCH"));

  const std::string deep =
      R"({"ior":)" + std::string(200'000, '[') + std::string(200'000, ']') + "}";
  CHECK(mentions(said<Ior>(deep.c_str()), "LIMIT_EXCEEDED"));
  CHECK(mentions(lines(parse_extension<Ior>(ordered_json::parse(deep)).diagnostics),
                 "LIMIT_EXCEEDED"));
}

TEST_CASE("A draft's object gives the ratified struct, and says what that cannot hold", "[io]") {
  const char* const ior = R"({"ior": 1.4, "f0Texture": {"index": 0}})";
  CHECK(json::parse(ior).get<Ior>().ior == 1.4);
  CHECK(mentions(said<Ior>(ior), "NO_RATIFIED_FORM: Ior cannot hold the draft's f0Texture"));

  const char* const text =
      R"({"absorptionColor": [0.5, 1, 1], "interiorIor": 1.7, "maxThickness": 3,
                               "useThicknessFromTexture": true, "subsurfaceColor": [1, 0, 0]})";
  const Volume volume = json::parse(text).get<Volume>();
  CHECK(volume.attenuation_color == glm::dvec3(0.5, 1, 1));
  CHECK(volume.attenuation_distance == 1);
  CHECK(volume.thickness_factor == 3);
  for (const char* const lost :
       {"interiorIor of 1.7", "useThicknessFromTexture", "subsurfaceColor"})
    CHECK(mentions(said<Volume>(text), std::string("cannot hold the draft's ") + lost));
  CHECK(mentions(said<Volume>(R"({"useThicknessFromVolume": true})"),
                 "draft's useThicknessFromVolume"));
}

TEST_CASE("An object that is passed to the wrong call gets the name of the right one", "[io]") {
  const char* const wrapper = R"({"KHR_materials_ior": {"ior": 2}})";
  const char* const member = R"(parse_extension<Ior>(json["KHR_materials_ior"]))";
  CHECK(mentions(said<Ior>(wrapper), member));
  CHECK(mentions(thrown([&] { (void)json::parse(wrapper).get<Ior>(); }), member));
  CHECK(mentions(said<DiffuseTransmission>(wrapper), "parse_extension<DiffuseTransmission>"));
  for (const char* const material :
       {R"({"extensions": {"KHR_materials_ior": {}}})", R"({"doubleSided": true})"}) {
    CHECK(mentions(said<Ior>(material),
                   "error WRONG_OBJECT: This is a whole material. Call parse_material"));
    CHECK(mentions(said<Ior>(material), R"(json["extensions"]["KHR_materials_ior"])"));
  }
  CHECK(mentions(said<Ior>(R"({"asset": {}})"), "parse_materials"));
  CHECK(mentions(said<Ior>(R"("{\"ior\": 2}")"), "nlohmann::json::parse"));

  const auto as_material = [](const char* text) {
    const Document document = parse_material(json::parse(text));
    CHECK(document.materials.size() == 1);
    return lines(document.diagnostics);
  };
  CHECK(mentions(as_material(R"({"ior": 2})"), "error WRONG_OBJECT"));
  CHECK(mentions(as_material(R"({"specularFactor": 1})"), "parse_extension<Specular>(json)"));
  CHECK(mentions(as_material(R"({"specularFactor": 1, "glossinessFactor": 1})"),
                 "<PbrSpecularGlossiness>"));
  CHECK(
      mentions(as_material(R"({"absorptionColor": [1, 1, 1]})"), "parse_extension<Volume>(json)"));
  CHECK(mentions(as_material(wrapper), member));
  CHECK_FALSE(mentions(as_material(R"({"name": "Glass", "ior": 2})"), "WRONG_OBJECT"));
  CHECK(mentions(lines(parse_materials(R"({"dispersion": 2})").diagnostics),
                 "parse_extension<Dispersion>"));
}

TEST_CASE("The keys by which core.hpp knows a material are those of its Schema", "[io]") {
  const std::vector<const char*> all = detail::keys_of<Material>();
  const std::vector<const char*> own = detail::material_keys();
  std::set<std::string> expected(all.begin(), all.end());
  expected.erase("name");  // which other objects have too
  CHECK(std::set<std::string>(own.begin(), own.end()) == expected);
}

TEST_CASE("An extension reads alone as it does in a file", "[io]") {
  Random random(21);
  std::set<std::string> codes;
  detail::for_each_extension([&](auto member) {
    using Extension = typename std::decay_t<decltype(Material().*member)>::value_type;
    std::vector<const char*> keys = detail::keys_of<Extension>();
    keys.insert(keys.end(), {"extras", "iro", "maxF0", "f0Texture"});
    for (int i = 0; i < 300; ++i) {
      json object = json::object();
      for (const char* const key : keys) {
        if (random.chance(2.5 / static_cast<double>(keys.size() + 2)))
          object[key] = any_value(random);
      }
      for (const Diagnostic& d : check_alone(object, member)) codes.insert(d.code);
    }
  });
  CHECK(codes.size() >= 14);  // so the faults were many
}
