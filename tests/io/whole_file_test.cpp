// What a program needs to convert a file: all of its JSON, and a way to supply a baked texture.
#include <gltfmat/gltfmat.hpp>

#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using nlohmann::json;

TEST_CASE("All of a file's JSON is given, repaired", "[io]") {
  std::string numbers = "0";
  for (int i = 1; i < 5000; ++i) numbers += "," + std::to_string(i);
  const std::string start = R"({"asset":{"version":"2.0"},"textures":[{"source":3}],"extras":[)" +
                            numbers + R"(],"nodes":[{"extras":[18446744073709551615,0.1])";
  const json expected = json::parse(start + "}]}");
  for (const std::string& bytes : {start + "}]}", glb(start + "}]}")}) {
    const GltfJson file = parse_gltf_json(bytes);
    CHECK(file.json.dump() == expected.dump());
    CHECK(lines(file.diagnostics).empty());
  }
  for (const std::string& bytes :
       {start + ",}],}", glb(start + "} /* a comment */ ]}"), "\xEF\xBB\xBF" + start + "}]}"}) {
    const GltfJson file = parse_gltf_json(bytes);
    CHECK_FALSE(file.refused);
    CHECK(file.json == expected);
    CHECK(mentions(lines(file.diagnostics), "INVALID_JSON"));
  }
  CHECK(mentions(lines(parse_gltf_json(R"({"nodes":[{"a":1,"a":2}]})").diagnostics),
                 "DUPLICATE_KEY at /nodes/0/a"));
}

TEST_CASE("What is no glTF JSON is refused whole", "[io]") {
  const std::string deep = R"({"nodes":)" + std::string(200, '[') + std::string(200, ']') + "}";
  for (const std::string& bytes : std::vector<std::string>{"", "[1]", "{}", R"({"nodes":[)", "glTF",
                                                           glb(R"({"a":1})", 8), deep}) {
    const GltfJson file = parse_gltf_json(bytes);
    CHECK(file.refused);
    CHECK(file.json.is_null());
    CHECK(has_errors(file.diagnostics));
  }
}

TEST_CASE("A baked texture takes the place of glossiness", "[io]") {
  json file = json::parse(gltf(extension("pbrSpecularGlossiness", R"("glossinessFactor":0.75,
      "specularGlossinessTexture":{"index":2,"texCoord":1,"extras":"own",
                                   "extensions":{"KHR_texture_transform":{"rotation":2}}})")));
  json& material = file["materials"][0];
  material["pbrMetallicRoughness"]["metallicRoughnessTexture"] = {{"index", 0}, {"extras", "old"}};
  int calls = 0;
  const auto write = [&](bool succeeds) {
    return write_materials(parse_materials(file).materials, file,
                           [&](json& to, int texture, double factor) -> std::optional<int> {
                             ++calls;
                             CHECK(texture == 2);
                             CHECK(factor == 0.75);
                             if (!succeeds) return std::nullopt;
                             to["textures"].push_back({{"name", "baked"}});
                             return 3;
                           });
  };

  const Written baked = write(true);
  json reference =
      material["extensions"]["KHR_materials_pbrSpecularGlossiness"]["specularGlossinessTexture"];
  const json& written = baked.json["materials"][0];
  CHECK(written["extensions"]["KHR_materials_specular"]["specularColorTexture"] == reference);
  reference["index"] = 3;
  CHECK(written["pbrMetallicRoughness"] ==
        json{{"metallicFactor", 0}, {"metallicRoughnessTexture", reference}});
  CHECK(baked.json["textures"].at(3)["name"] == "baked");
  CHECK_FALSE(has_errors(baked.diagnostics));
  CHECK(mentions(lines(baked.diagnostics), "\"old\" is dropped"));

  CHECK(write(false).json["materials"] == file["materials"]);
  CHECK(calls == 2);

  // No image is asked for where something else stands in the way.
  material["extensions"]["KHR_materials_volume"] = {{"thicknessFactor", 1}};
  material["extensions"]["KHR_materials_ior"] = {{"ior", 1}};
  CHECK(mentions(lines(write(true).diagnostics), "NOT_UPGRADED"));
  CHECK(calls == 2);
}
