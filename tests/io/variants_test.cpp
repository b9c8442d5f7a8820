#include <gltfmat/io/asset.hpp>
#include <gltfmat/io/write.hpp>

#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using nlohmann::json;

namespace {

std::string primitive(const std::string& extension) {
  return R"({"attributes":{"TEXCOORD_0":0},"extensions":{"KHR_materials_variants":)" + extension +
         "}}";
}

std::string mapped(const std::string& mappings) {
  return primitive(R"({"mappings":[)" + mappings + "]}");
}

/// Three materials, of which the last reads TEXCOORD_1. `primitives` are those of mesh 1.
std::string file(
    const std::string& primitives,
    const std::string& root = R"({"variants":[{"name":"day"},{"name":"night"},{"name":"dusk"}]})") {
  return R"({"asset":{"version":"2.0"},"extensionsUsed":["KHR_materials_variants"],"textures":[{}],
      "materials":[{},{},{"normalTexture":{"index":0,"texCoord":1}}],)" +
         (root.empty() ? "" : R"("extensions":{"KHR_materials_variants":)" + root + "},") +
         R"("meshes":[{"primitives":[{}]},{"primitives":[)" + primitives + "]}]}";
}

std::string found(const std::string& text) {
  std::string out;
  for (const Diagnostic& d : parse_material_asset(text).diagnostics)
    out += d.code + ' ' + d.pointer + ';';
  return out;
}

}  // namespace

TEST_CASE("Each primitive takes its variant's material, or keeps its own", "[io]") {
  const std::string text =
      file("{}," + mapped(R"({"material":1,"variants":[2,0]},{"material":0,"variants":[1]})") +
           ',' + mapped(R"({"material":1,"variants":[1],"name":"lamp"})"));
  // The last spells the extension's name with an escape, and has a comma too many.
  std::string escaped = text;
  for (std::size_t at = 0; (at = escaped.find("KHR_", at)) != std::string::npos;)
    escaped.replace(at, 1, "\\u004b");
  for (const MaterialAsset& asset :
       {parse_material_asset(text), parse_material_asset(glb(text)),
        parse_material_asset(json::parse(text)),
        parse_material_asset(nlohmann::ordered_json::parse(text)), parse_material_asset(escaped),
        parse_material_asset(text.substr(0, text.size() - 1) + ",}")}) {
    CHECK(asset.materials.size() == 3);
    CHECK(asset.variants.names == std::vector<std::string>{"day", "night", "dusk"});
    CHECK(asset.variants.mappings.size() == 4);
    CHECK(variant_material(asset.variants, 0, 1, 1) == 1U);
    CHECK(variant_material(asset.variants, 1, 1, 1) == 0U);
    CHECK(variant_material(asset.variants, 2, 1, 1) == 1U);
    CHECK(variant_material(asset.variants, 1, 1, 2) == 1U);
    CHECK_FALSE(variant_material(asset.variants, 0, 1, 2));
    CHECK_FALSE(variant_material(asset.variants, 0, 0, 0));
    CHECK(find_variant(asset.variants, "night") == 1U);
    CHECK_FALSE(find_variant(asset.variants, "Night"));
  }
  CHECK(found(text).empty());
  CHECK(write_materials(parse_materials(text).materials, json::parse(text)).json ==
        json::parse(text));
}

TEST_CASE("Bad variants get the validator's codes and pointers", "[io]") {
  const std::string at = " /meshes/1/primitives/0/extensions/KHR_materials_variants";
  const std::string first = at + "/mappings/0";
  const std::string good = R"({"material":1,"variants":[0]})";
  CHECK(found(file(primitive("{}"))) == "UNDEFINED_PROPERTY" + at + ';');
  CHECK(found(file(primitive("1"))) == "TYPE_MISMATCH" + at + ';');
  CHECK(found(file(mapped(""))) == "EMPTY_ENTITY" + at + "/mappings;");
  CHECK(found(file(mapped("1"))) == "ARRAY_TYPE_MISMATCH" + first + ';');
  CHECK(found(file(mapped("{}"))) ==
        "UNDEFINED_PROPERTY" + first + ";UNDEFINED_PROPERTY" + first + ';');
  CHECK(found(file(mapped(R"({"material":1,"variants":[]})"))) ==
        "EMPTY_ENTITY" + first + "/variants;");
  CHECK(found(file(mapped(R"({"material":3,"variants":[3]})"))) ==
        "UNRESOLVED_REFERENCE" + first + "/variants/0;UNRESOLVED_REFERENCE" + first + "/material;");
  CHECK(found(file(mapped(R"({"material":-1,"variants":[0]})"))) ==
        "INVALID_INDEX" + first + "/material;");
  CHECK(found(file(mapped(R"({"material":2,"variants":[0]})"))) ==
        "MESH_PRIMITIVE_TOO_FEW_TEXCOORDS" + first + "/material;");
  CHECK(found(file(mapped(R"({"material":1,"variants":[0],"variant":1})"))) ==
        "UNEXPECTED_PROPERTY" + first + "/variant;");
  CHECK(found(file(mapped(good), "")) == "UNSATISFIED_DEPENDENCY" + first + ';');

  const std::string twice = file(mapped(good + R"(,{"material":0,"variants":[0,1]})"));
  CHECK(found(twice) ==
        "KHR_MATERIALS_VARIANTS_NON_UNIQUE_VARIANT" + at + "/mappings/1/variants/0;");
  CHECK(variant_material(parse_material_asset(twice).variants, 0, 1, 0) == 1U);
  CHECK(variant_material(parse_material_asset(twice).variants, 1, 1, 0) == 0U);

  const std::string root = " /extensions/KHR_materials_variants";
  CHECK(found(file("{}", "{}")) == "UNDEFINED_PROPERTY" + root + ';');
  CHECK(found(file("{}", R"({"variants":[]})")) == "EMPTY_ENTITY" + root + "/variants;");
  const std::string unnamed = file("{}", R"({"variants":[{"name":1},{},{"name":"b"}]})");
  CHECK(found(unnamed) ==
        "TYPE_MISMATCH" + root + "/variants/0/name;UNDEFINED_PROPERTY" + root + "/variants/1;");
  CHECK(find_variant(parse_material_asset(unnamed).variants, "b") == 2U);

  CHECK(
      found(
          R"({"asset":{"version":"2.0"},"meshes":[{"extensions":{"KHR_materials_variants":{}}}]})") ==
      "UNEXPECTED_EXTENSION_OBJECT /meshes/0/extensions/KHR_materials_variants;");
  CHECK(
      found(
          R"({"asset":{"version":"2.0"},"extensions":{"KHR_materials_variants":{"variants":[{"name":"a"}]}}})") ==
      "UNDECLARED_EXTENSION" + root + ';');
}

TEST_CASE("Meshes and animations that name neither extension are not looked into", "[io]") {
  const std::string text =
      R"({"asset":{"version":"2.0"},"meshes":[{"a":1,"a":2}],"animations":7,"materials":[{}]})";
  CHECK(found(text).empty());
  CHECK(parse_materials(file(primitive("{}"))).diagnostics.empty());
  CHECK(load_material_asset("no-such.gltf").refused);
}
