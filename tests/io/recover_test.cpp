// Input that is wrong in a way that leaves its meaning plain.
#include <clocale>
#include <gltfmat/io/read.hpp>
#include <gltfmat/material/resolve.hpp>

#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using glm::dvec3;

namespace {

/// The one material in a text, whose diagnostics must say this.
Material recovered(const std::string& text, const std::string& saying) {
  const Document document = parse_materials(text);
  INFO(lines(document.diagnostics) << "should mention: " << saying);
  CHECK(mentions(lines(document.diagnostics), saying));
  REQUIRE(document.materials.size() == 1);
  return document.materials[0];
}

double ior(const std::string& value, const std::string& saying) {
  return recovered(gltf(extension("ior", "\"ior\": " + value)), saying).ior.value().ior;
}
double distance(const std::string& value, const std::string& saying) {
  return recovered(gltf(extension("volume", "\"attenuationDistance\": " + value)), saying)
      .volume.value()
      .attenuation_distance;
}
dvec3 specular_color(const std::string& value, const std::string& saying) {
  return recovered(gltf(extension("specular", "\"specularColorFactor\": " + value)), saying)
      .specular.value()
      .specular_color_factor;
}
glm::dvec4 base_color(const std::string& value, const std::string& saying) {
  return recovered(gltf(R"({"pbrMetallicRoughness": {"baseColorFactor": )" + value + "}}"), saying)
      .pbr_metallic_roughness.base_color_factor;
}

}  // namespace

TEST_CASE("null gives the default", "[io]") {
  CHECK(ior("null", "Found null, and expected is a number; the default, 1.5, is used") == 1.5);
  CHECK(distance("null", "the default, infinity") == infinity);
  CHECK(specular_color("null", "the default") == dvec3(1));
  CHECK(specular_color("[0.5, null, 0.25]", "ARRAY_TYPE_MISMATCH") == dvec3(0.5, 1, 0.25));
}

TEST_CASE("Out of range gives the nearest valid value", "[io]") {
  CHECK(distance("0", "Found 0, and allowed is any number above 0; infinity is used") == infinity);
  CHECK(distance("-2", "VALUE_NOT_IN_RANGE") == infinity);
  CHECK(ior("0.2", "Found 0.2, and allowed is 0, or 1 and above; 1 is used") == 1);
  CHECK(ior("-3", "VALUE_NOT_IN_RANGE") == 1);
  CHECK(base_color("[255, -1, 0.5, 1]", "allowed is 0 to 1") == glm::dvec4(1, 0, 0.5, 1));
}

TEST_CASE("No infinity or NaN reaches shading", "[io]") {
  for (const char* const huge : {"1e39", "1e308", "1e999", "1.5E+400"}) {
    CHECK(ior(huge, "too large for a float") == FLT_MAX);
    CHECK(distance(huge, "too large for a float") == infinity);
  }
  CHECK(ior(std::string(400, '9'), "too large for a double") == FLT_MAX);
  CHECK(
      parse_materials(gltf(extension("volume", R"("attenuationDistance": 3.4028234663852886e38)")))
          .diagnostics.empty());
  CHECK(recovered(gltf(R"({"name": "a", "extras": [123456789012345678901234567890]})"),
                  "at /materials/0/extras/0")
            .name == "a");
  CHECK(ior("-1e999", "VALUE_NOT_IN_RANGE") == 1);

  auto tree =
      nlohmann::json::parse(R"({"emissiveFactor": [1, 1, 1], "normalTexture": {"index": 1e30}})");
  tree["extensions"]["KHR_materials_ior"]["ior"] = std::nan("");
  tree["extensions"]["KHR_materials_emissive_strength"]["emissiveStrength"] = infinity;
  const Document document = parse_material(tree);
  CHECK(document.diagnostics.size() == 3);
  CHECK(resolve(document.materials.at(0)).ior == 1.5F);
  CHECK(resolve(document.materials.at(0)).emissive == glm::vec3(FLT_MAX));
}

TEST_CASE("A number in a string is read", "[io]") {
  CHECK(ior(R"("1.75")", "it is read as 1.75") == 1.75);
  CHECK(ior(R"("glass")", "the default") == 1.5);
  CHECK(ior(R"("1.7 or so")", "the default") == 1.5);
  CHECK(recovered(gltf(R"({"normalTexture": {"index": "2"}})"), "it is read as 2")
            .normal_texture.value()
            .index == 2);
}

TEST_CASE("A decimal comma is named", "[io]") {
  CHECK(ior(R"("1,75")", "decimal comma") == 1.75);
  CHECK(ior("1,75", "decimal comma") == 1.75);
  CHECK(ior("1,05e1", "decimal comma") == 10.5);
  CHECK(specular_color("[0,5, 0,25, 0,1]", "decimal comma") == dvec3(1));
  CHECK(specular_color("[2,2,2,1]", "decimal comma") == dvec3(2));  // only asked about
  CHECK(specular_color("[0,05, 1, 1]", "decimal comma") == dvec3(1));
  CHECK(base_color("[1, 0,5, 1, 1]", "decimal comma") == glm::dvec4(1));
}

TEST_CASE("A colour of the wrong length is fitted", "[io]") {
  CHECK(specular_color("[0.1, 0.2, 0.3, 0.4]", "alpha, is dropped") == dvec3(0.1, 0.2, 0.3));
  CHECK(specular_color("[1, 0, 0, 1]", "alpha, is dropped") == dvec3(1, 0, 0));
  CHECK(base_color("[0.1, 0.2, 0.3]", "alpha is 1") == glm::dvec4(0.1, 0.2, 0.3, 1));
  CHECK(base_color("[0.5]", "grey") == glm::dvec4(0.5, 0.5, 0.5, 1));
  CHECK(specular_color("0.5", "grey") == dvec3(0.5));
  CHECK(specular_color("[]", "the default") == dvec3(1));
}

TEST_CASE("A misspelt key is not read, and the right one is suggested", "[io]") {
  CHECK(
      recovered(gltf(extension("ior", R"("IOR": 2)")), R"(Did you mean "ior"?)").ior.value().ior ==
      1.5);
  CHECK(recovered(gltf(extension("specular", R"("specularColor": [0, 0, 0])")),
                  R"("specularColorFactor"?)")
            .specular.value()
            .specular_color_factor == dvec3(1));
  CHECK(recovered(gltf(extension("volume", R"("attenuationColour": [0, 0, 0])")),
                  R"("attenuationColor"?)")
            .volume.value()
            .attenuation_color == dvec3(1));
  CHECK_FALSE(recovered(gltf(R"({"extensions": {"khr_materials_ior": {"ior": 2}}})"),
                        R"("KHR_materials_ior"?)")
                  .ior);
  CHECK_FALSE(recovered(gltf(R"({"ior": 2})"), R"(It belongs in "KHR_materials_ior")").ior);
  CHECK_FALSE(
      recovered(gltf(R"({"sheen": {}})"), R"("KHR_materials_sheen", inside "extensions"?)").sheen);
  CHECK_FALSE(
      mentions(lines(parse_materials(gltf(R"({"shader": 2})")).diagnostics), "Did you mean"));
}

TEST_CASE("A key in the wrong object is told which it belongs in", "[io]") {
  const auto said = [](const std::string& material) {
    return lines(parse_materials(gltf(material)).diagnostics);
  };
  for (const auto& [material, hint] : std::vector<std::pair<std::string, const char*>>{
           {R"({"glossinessFactor": 0.35})",
            R"(It belongs in "KHR_materials_pbrSpecularGlossiness")"},
           {R"({"specularFactor": 1})",
            R"("extensions", or in "KHR_materials_pbrSpecularGlossiness")"},
           {R"({"metallicFactor": 0})", R"(It belongs in the material's "pbrMetallicRoughness")"},
           {R"({"roughness": 0})",
            R"("roughnessFactor", in the material's "pbrMetallicRoughness"?)"},
           {R"({"pbrMetallicRoughness": {"doubleSided": true}})",
            "It belongs in the material itself"},
           {R"({"pbrMetallicRoughness": {"KHR_materials_ior": {}}})",
            R"(in the material's "extensions")"},
           {R"({"normalTexture": {"index": 0, "offset": [0, 1]}})",
            R"(in "KHR_texture_transform")"},
           {R"({"normalTexture": {"index": 0, "strength": 1}})", R"("occlusionTexture")"},
           {R"({"extensions": {"transmissionFactor": 1}})", R"(in "KHR_materials_transmission")"},
           {R"({"extensionsUsed": []})", "It belongs in the file's root"},
           {extension("transmission", R"("interiorIor": 2)"), R"(in "KHR_materials_volume")"},
           {extension("sheen", R"("texCoord": 1)"), "It belongs in a texture reference"}}) {
    CAPTURE(material, said(material));
    CHECK(mentions(said(material), hint));
  }
  CHECK(mentions(lines(parse_extension<Specular>({{"ior", 2}}).diagnostics),
                 R"(It belongs in "KHR_materials_ior")"));

  // Every key that is read has a home.
  const auto has_homes = [&](const std::vector<const char*>& keys) {
    for (const char* const key : keys) {
      CAPTURE(key);
      CHECK(mentions(said(extension("unlit", '"' + std::string(key) + "\":0")), "It belongs in"));
    }
  };
  has_homes(detail::keys_of<Material>());
  has_homes(detail::keys_of<PbrMetallicRoughness>());
  has_homes(detail::keys_of<NormalTextureInfo>());
  has_homes(detail::keys_of<OcclusionTextureInfo>());
  detail::for_each_extension([&](auto member) {
    has_homes(detail::keys_of<typename std::decay_t<decltype(Material().*member)>::value_type>());
  });
}

TEST_CASE("A misspelt or misplaced key of the root is reported", "[io]") {
  const auto said = [](const std::string& members) {
    return lines(parse_materials('{' + members + '}').diagnostics);
  };
  const std::string asset = R"("asset": {"version": "2.0"},)";
  CHECK(
      mentions(said(asset + R"("Materials": [{}])"), "warning UNEXPECTED_PROPERTY at /Materials"));
  CHECK(mentions(said(asset + R"("material": [{}])"), R"(Did you mean "materials"?)"));
  CHECK(mentions(said(R"("Materials": [{}])"), R"(Did you mean "materials"?)"));
  CHECK(mentions(said(asset + R"("extensionUsed": [])"), R"(Did you mean "extensionsUsed"?)"));
  CHECK(mentions(said(asset + R"("doubleSided": true)"), "It belongs in the material itself"));
  CHECK(said(asset + R"("scene": 0, "scenes": [{}], "extras": {}, "vendor": 1)").empty());
}

TEST_CASE("Loose JSON is read, with line and column", "[io]") {
  const auto name = [](const std::string& material, const std::string& saying) {
    return recovered(gltf(material), saying).name;
  };
  CHECK(name("{\n\"name\": \"é\",}", "line 3, column 12: JSON allows no trailing comma") == "é");
  CHECK(name("{\n // one\n\"name\": /* two */ \"a\", /* three */ },",
             "line 4, column 9: JSON has no comments") == "a");
  CHECK(name(R"({"name": "// NaN,] \" 1,5 /*",})", "trailing comma") == "// NaN,] \" 1,5 /*");
  for (const char* const token :
       {"Infinity", "-Infinity", "NaN", "inf", "-nan", "-nan(ind)", "1.#INF00"}) {
    CHECK(ior(token, "line 2, column 57: " + std::string(token) +
                         " is not JSON; it counts as null") == 1.5);
  }
  const Document broken = parse_materials("{\"materials\": [NaN, /* x\n y */ NaN, ?]}");
  CHECK(broken.refused);
  CHECK(mentions(broken.diagnostics.back().message, "line 2, column 12"));
}

TEST_CASE("Other encodings give the same materials", "[io]") {
  const std::string name = "Café € \xF0\x9F\x92\x8E";
  CHECK(recovered("\xEF\xBB\xBF" + gltf(R"({"name": ")" + name + "\"}"), "byte-order mark").name ==
        name);
  CHECK(recovered(gltf("{\"name\": \"Caf\xE9 \x80\"}"), "Windows-1252").name == "Café €");
  for (const std::u16string mark : {u"", u"\uFEFF"}) {
    std::string little;
    std::string big;
    for (const char16_t unit :
         mark + u"{\"materials\": [{\"name\": \"Caf\u00E9 \u20AC \U0001F48E\"}]}") {
      little += {static_cast<char>(unit % 256), static_cast<char>(unit / 256)};
      big += {static_cast<char>(unit / 256), static_cast<char>(unit % 256)};
    }
    CHECK(recovered(little, "UTF-16").name == name);
    CHECK(recovered(big, "UTF-16").name == name);
    CHECK(parse_materials(little.substr(0, 9)).refused);
  }
}

TEST_CASE("The last of duplicate keys wins", "[io]") {
  CHECK(ior(R"(2, "ior": 3)", "DUPLICATE_KEY at /materials/0/extensions/KHR_materials_ior/ior") ==
        3);
  CHECK(recovered(R"({"materials": [{}, {}], "materials": [{"name": "b"}]})",
                  "DUPLICATE_KEY at /materials")
            .name == "b");
}

TEST_CASE("A lone material object is one material", "[io]") {
  CHECK(recovered(extension("ior", R"("ior": 2,)"), "lone material").ior.value().ior == 2);
  CHECK(recovered(R"({"name": "a", "normalTexture": {"index": 7}},)", "lone material")
            .normal_texture.value()
            .index == 7);
  CHECK(recovered(R"("extensions": {"KHR_materials_ior": {"ior": 2}})", "lone material")
            .ior.value()
            .ior == 2);
  CHECK(
      recovered(R"({"name": "a", "pbrMetalicRoughness": {}})", R"("pbrMetallicRoughness"?)").name ==
      "a");
  CHECK(parse_material(R"({"name": "text, not a tree"})").refused);
  CHECK(parse_material(nlohmann::json::parse(gltf("{}"))).refused);
}

TEST_CASE("Names cannot send control codes to a terminal", "[io]") {
  CHECK(printable("a\x1b[2J\x7f\xC2\x9B\xE2\x80\xAE\xE2\x80\xAC\xFF é") ==
        R"(a\u001b[2J\u007f\u009b\u202e\u202c\xff é)");
  const std::string report =
      lines(parse_materials(gltf(R"({"\u001b[31m": 1, "alphaMode": "\u009b2J"})")).diagnostics);
  CHECK(mentions(report, "\\u001b[31m"));
  CHECK(report.find_first_of("\x1b\x9b") == std::string::npos);
}

// .ci/run installs these locales. The second has a decimal point of two bytes.
TEST_CASE("Results do not depend on the C locale", "[io]") {
  for (const char* const name : {"de_DE.UTF-8", "ps_AF.UTF-8"}) {
    if (std::setlocale(LC_ALL, name) == nullptr) {
      WARN("The locale " << name << " is not installed");
      continue;
    }
    CHECK(ior("0.25", "Found 0.25,") == 1);
    CHECK(ior(R"("1.75")", "read as 1.75") == 1.75);
    CHECK(base_color("[0.1, 2.5e-1, 0.3]", "[0.1,0.25,0.3]") == glm::dvec4(0.1, 0.25, 0.3, 1));
  }
  CHECK(std::setlocale(LC_ALL, "C") != nullptr);
}

TEST_CASE("Half of a surrogate pair costs one character", "[io]") {
  const Material m =
      recovered(gltf(R"({"name": "\ud83d \\ud83d \uD83D\uDC8E \udc8e"})"), "half of a character");
  CHECK(m.name == "\xEF\xBF\xBD \\ud83d \xF0\x9F\x92\x8E \xEF\xBF\xBD");
}
