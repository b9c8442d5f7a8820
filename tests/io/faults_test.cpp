// What real exporters, editors and people get wrong about a file as a whole.
#include <gltfmat/gltfmat.hpp>

#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using glm::dvec3;
using nlohmann::json;

namespace {

std::string report_of(const std::string& text) { return lines(parse_materials(text).diagnostics); }

Material only_material(const std::string& text, const std::string& saying) {
  const Document document = parse_materials(text);
  INFO(lines(document.diagnostics) << "should mention: " << saying);
  CHECK(mentions(lines(document.diagnostics), saying));
  REQUIRE(document.materials.size() == 1);
  return document.materials[0];
}

std::string with_asset(const std::string& members) {
  return R"({"asset":{)" + members + R"(},"materials":[{}]})";
}

}  // namespace

TEST_CASE("A required extension that is not shaded is an error", "[io]") {
  const auto file = [](const std::string& material) {
    const std::string names =
        R"(["KHR_materials_coat","KHR_draco_mesh_compression","KHR_materials_ior"])";
    return R"({"asset":{"version":"2.0"},"textures":[{}],"extensionsUsed":)" + names +
           R"(,"extensionsRequired":)" + names + R"(,"materials":[)" + material + "]}";
  };
  for (const char* const material :
       {R"({"extensions":{"KHR_materials_coat":{}}})",
        R"({"normalTexture":{"index":0,"extensions":{"KHR_materials_coat":{}}}})"}) {
    for (const Document& d :
         {parse_materials(file(material)), parse_materials(json::parse(file(material)))}) {
      CHECK(has_errors(d.diagnostics));
      CHECK(mentions(lines(d.diagnostics), R"(KHR_materials_coat is in "extensionsRequired")"));
    }
  }
  CHECK(report_of(file(extension("ior", ""))).empty());
}

TEST_CASE("Both versions are checked", "[io]") {
  for (const std::string bad : {"2.0.1", "2", "2.", "2.00", "2.0 ", "2.x", "2.1234567890"}) {
    CAPTURE(bad);
    only_material(with_asset(R"("version":")" + bad + '"'),
                  "error PATTERN_MISMATCH at /asset/version");
    only_material(with_asset(R"("version":"2.0","minVersion":")" + bad + '"'),
                  "error PATTERN_MISMATCH at /asset/minVersion");
  }
  only_material(with_asset(R"("version":"2.0","minVersion":2)"),
                "TYPE_MISMATCH at /asset/minVersion");
  only_material(with_asset(R"("version":"2.0","minVersion":"3.0")"),
                "error ASSET_MIN_VERSION_GREATER_THAN_VERSION");
  only_material(with_asset(R"("version":"2.10","minVersion":"2.9")"),
                "error UNSUPPORTED_MIN_VERSION");
  CHECK(!has_errors(
      parse_materials(with_asset(R"("version":"2.1","minVersion":"2.0")")).diagnostics));
}

TEST_CASE("An emissive factor above 1 keeps its hue and brightness", "[io]") {
  const Material m = only_material(gltf(R"({"emissiveFactor":[8,2,0.5]})"),
                                   "error VALUE_NOT_IN_RANGE at /materials/0/emissiveFactor/0");
  CHECK(m.emissive_factor == dvec3(1, 0.25, 0.0625));
  CHECK(m.emissive_strength.value().emissive_strength == 8);
  const std::string stronger =
      R"({"emissiveFactor":[0,4,-1],"extensions":{"KHR_materials_emissive_strength":{"emissiveStrength":3}}})";
  CHECK(resolve<double>(only_material(gltf(stronger), "makes up")).emissive == dvec3(0, 12, 0));

  Material set;
  set.emissive_factor = {8, 2, 0.5};
  const Written written = write_materials({set});
  CHECK(has_errors(written.diagnostics));
  const Document back = parse_materials(written.json);
  CHECK(back.diagnostics.empty());
  CHECK(resolve<double>(back.materials.at(0)).emissive == set.emissive_factor);
}

TEST_CASE("A lone value in an array is read", "[io]") {
  const auto read = [](const std::string& material) {
    return only_material(gltf(material), "error TYPE_MISMATCH");
  };
  CHECK(read(extension("anisotropy", R"("anisotropyRotation":[1.2])"))
            .anisotropy.value()
            .anisotropy_rotation == 1.2);
  CHECK(read(R"({"normalTexture":{"index":[2]}})").normal_texture.value().index == 2);
  CHECK(read(R"({"doubleSided":[true]})").double_sided);
  CHECK(read(R"({"name":["oak"]})").name == "oak");
  CHECK(read(R"({"alphaMode":["MASK"]})").alpha_mode == AlphaMode::mask);
  CHECK(read(R"({"emissiveFactor":[[1,0.5,0]]})").emissive_factor == dvec3(1, 0.5, 0));
  CHECK(read(R"({"alphaMode":"MASK","alphaCutoff":[0.1,0.2]})").alpha_cutoff == 0.5);
}

TEST_CASE("A backslash within a double-byte character ends no string", "[io]") {
  // In Shift-JIS: at the end, in the middle, and after a one-byte kana. The last is Big5.
  for (const std::string name :
       {"\x83K\x83\x89\x83X\x95\\", "\x95\\\x96\xCA", "\xB1\x95\\", "\xA5\\"}) {
    for (const std::string& material : {R"({"name":")" + name + R"(","doubleSided":true})",
                                        R"({"doubleSided":true,"name":")" + name + "\"}"}) {
      const Material m = only_material(gltf(material), "looks like Shift-JIS");
      CHECK((m.double_sided && mentions(m.name, "\\")));
    }
  }
  CHECK(only_material(gltf("{\"name\":\"\\\"Caf\xE9\\\"\"}"), "Windows-1252").name == "\"Café\"");
}

TEST_CASE("One stray byte leaves the rest of a name whole", "[io]") {
  CHECK(only_material(gltf("{\"name\":\"木材 \xE9 Größe\"}"), "TEXT_ENCODING").name ==
        "木材 é Größe");
}

TEST_CASE("A missing value counts as null", "[io]") {
  const std::string rest = R"(}],"materials":[{"name":"wood"}]})";
  const std::string start = "{\"asset\":{\"version\":\"2.0\"},\n\"accessors\":[{\"min\":";
  CHECK(only_material(start + "[, , 0.5]" + rest, "line 2, column 22: a value is missing").name ==
        "wood");
  for (const char* const value : {"[1,,]", "[,]", "", R"(,"max":1)"})
    CHECK(only_material(std::string(start).append(value).append(rest), "a value is missing").name ==
          "wood");
  CHECK(only_material(gltf(R"({"emissiveFactor":[1, ,0.5]})"), "missing").emissive_factor ==
        dvec3(1, 0, 0.5));
}

TEST_CASE("JSON in Markdown is read, and a file's name is not taken for JSON", "[io]") {
  const std::string file = gltf(R"({"name":"a ``` b"})");
  for (const std::string& text :
       {"```json\n" + file + "\n```\n", "Try this:\n\n~~~\n" + file + "\n~~~\nIt is {fine}.",
        "```" + file + "```", "```\r\n" + file})
    CHECK(only_material(text, "Markdown").name == "a ``` b");
  CHECK(report_of(file).empty());
  CHECK(mentions(report_of("Here:\n```json\n{\n  ?}\n```"), "line 4, column 3"));
  for (const char* const name : {"scene.gltf", "C:\\models\\My Car.GLB", "/tmp/a.glb\n"}) {
    CHECK(parse_materials(name).refused);
    CHECK(mentions(report_of(name), "call load_materials"));
  }
}

TEST_CASE("Extensions that exclude each other get one true warning", "[io]") {
  const auto warnings = [](const std::string& other) {
    return parse_materials(
               gltf(
                   R"({"emissiveFactor":[1,1,1],"extensions":{"KHR_materials_pbrSpecularGlossiness":{},"KHR_materials_)" +
                   other + R"(":{}}})"))
        .diagnostics;
  };
  for (const auto& [other, saying] :
       {std::pair("emissive_strength", "The specs allow that"), {"sheen", "exclude it"}}) {
    REQUIRE(warnings(other).size() == 1);
    CHECK(mentions(warnings(other)[0].message, saying));
  }
}

TEST_CASE("Too many values are refused before they are parsed", "[io]") {
  // The duplicate key would be reported if the parser ran.
  std::string numbers(2 * limits::material_values, ',');
  for (std::size_t i = 0; i < numbers.size(); i += 2) numbers[i] = '1';
  const Document document =
      parse_materials(gltf(R"({"name":"a","name":"b","extras":[)" + numbers + "1]}"));
  CHECK(document.refused);
  REQUIRE(document.diagnostics.size() == 1);
  CHECK(document.diagnostics[0].code == "LIMIT_EXCEEDED");
}
