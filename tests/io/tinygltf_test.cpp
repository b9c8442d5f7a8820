#include <gltfmat/io/tinygltf.hpp>
#include <gltfmat/io/write.hpp>

#include "support/check.hpp"
#include "support/files.hpp"

TEST_CASE("A tinygltf model gives the materials of its file", "[tinygltf]") {
  // Every core default is spelled out, because tinygltf does not say which ones the file stated.
  const std::string material =
      R"({"name": "a", "alphaMode": "MASK", "alphaCutoff": 0.25, "doubleSided": true,
    "pbrMetallicRoughness": {"baseColorFactor": [0.1, 0.2, 0.3, 0.4], "metallicFactor": 0.5, "roughnessFactor": 0.6,
      "baseColorTexture": {"index": 1, "texCoord": 1, "extensions": {"KHR_texture_transform": {"offset": [1, 0.5]}}},
      "metallicRoughnessTexture": {"index": 0, "texCoord": 0}},
    "normalTexture": {"index": 0, "texCoord": 0, "scale": 2}, "occlusionTexture": {"index": 2, "texCoord": 0, "strength": 0.5},
    "emissiveTexture": {"index": 2, "texCoord": 0}, "emissiveFactor": [1, 0, 0.5], "extras": {"tag": "x", "on": true},
    "extensions": {"KHR_materials_ior": {"ior": 2}, "KHR_materials_sheen": {},
      "KHR_materials_specular": {"specularColorFactor": [2, 0.5, 1], "specularTexture": {"index": 1}}}})";
  const std::string text = gltf(material);
  tinygltf::Model model;
  std::string error;
  std::string warning;
  REQUIRE(tinygltf::TinyGLTF().LoadASCIIFromString(&model, &error, &warning, text.data(),
                                                   static_cast<unsigned>(text.size()), ""));
  const gltfmat::Document document = gltfmat::from_tinygltf(model);
  CHECK(lines(document.diagnostics).empty());
  CHECK(gltfmat::write_material(document.materials.at(0)).json == nlohmann::json::parse(material));
  CHECK(gltfmat::from_tinygltf(tinygltf::Model()).diagnostics.empty());
}

TEST_CASE("The original JSON that tinygltf kept loses nothing", "[tinygltf]") {
  const std::filesystem::path path = source_file("tests/data/tinygltf_values.gltf");
  tinygltf::TinyGLTF loader;
  loader.SetStoreOriginalJSONForExtrasAndExtensions(true);
  tinygltf::Model model;
  std::string error;
  std::string warning;
  REQUIRE(loader.LoadASCIIFromFile(&model, &error, &warning, path.string()));
  const gltfmat::Document document = gltfmat::from_tinygltf(model);
  CHECK(document.materials.at(1).volume->attenuation_distance == 4294967297.0);
  CHECK(gltfmat::write_material(document.materials.at(2)).json["extras"].dump() ==
        R"({"id":1700000000000,"slots":[1,null,3],"tags":[]})");
  CHECK(document.materials == gltfmat::load_materials(path).materials);

  model.extensionsRequired = {"X_y"};
  CHECK(
      mentions(lines(gltfmat::from_tinygltf(model).diagnostics), "UNSUPPORTED_REQUIRED_EXTENSION"));
}
