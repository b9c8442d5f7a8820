// Valid input, and the rules that the Khronos validator also checks.
#include <gltfmat/io/read.hpp>
#include <gltfmat/material/optics.hpp>
#include <gltfmat/material/resolve.hpp>

#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using glm::dvec3;

namespace {

Material read_one(const std::string& text) {
  const Document document = parse_materials(text);
  INFO(lines(document.diagnostics));
  REQUIRE(document.materials.size() == 1);
  return document.materials[0];
}

/// A spec's example: a file with nothing but one material's extensions.
std::string example(const std::string& extensions) {
  return R"({"materials": [{"extensions": {)" + extensions + "}}]}";
}

/// "severity CODE pointer" for each diagnostic, with the first material's own pointer left out.
std::string findings(const std::string& text) {
  std::string out;
  for (const Diagnostic& d : parse_materials(text).diagnostics) {
    const std::string pointer =
        d.pointer.rfind("/materials/0", 0) == 0 ? d.pointer.substr(12) : d.pointer;
    out += (out.empty() ? "" : "; ") + to_string(d.severity) + ' ' + d.code + ' ' + pointer;
  }
  return out;
}

}  // namespace

TEST_CASE("The core material is read", "[io]") {
  const std::string text =
      gltf(R"({"name": "all", "alphaMode": "MASK", "alphaCutoff": 0.25, "doubleSided": true,
    "pbrMetallicRoughness": {"baseColorFactor": [0.1, 0.2, 0.3, 0.4], "metallicFactor": 0.5, "roughnessFactor": 0,
      "baseColorTexture": {"index": 1, "texCoord": 2, "extensions": {"KHR_texture_transform":
        {"offset": [1, 2], "rotation": -3, "scale": [4, 5], "texCoord": 0}}},
      "metallicRoughnessTexture": {"index": 2.0}},
    "normalTexture": {"index": 0, "scale": -2}, "occlusionTexture": {"index": 1, "strength": 0.5},
    "emissiveTexture": {"index": 2}, "emissiveFactor": [1, 0, 0.5]})");
  CHECK(findings(text).empty());
  const Material m = read_one(text);
  const PbrMetallicRoughness& pbr = m.pbr_metallic_roughness;
  CHECK((m.name == "all" && m.alpha_mode == AlphaMode::mask && m.alpha_cutoff == 0.25 &&
         m.double_sided));
  CHECK((pbr.base_color_factor == glm::dvec4(0.1, 0.2, 0.3, 0.4) && pbr.metallic_factor == 0.5 &&
         pbr.roughness_factor == 0));
  const TextureInfo base = pbr.base_color_texture.value();
  const TextureTransform t = base.transform.value();
  CHECK((base.index == 1 && base.tex_coord == 2 && t.tex_coord == 0));
  CHECK((t.offset == glm::dvec2(1, 2) && t.rotation == -3 && t.scale == glm::dvec2(4, 5)));
  CHECK((pbr.metallic_roughness_texture.value().index == 2 &&
         !pbr.metallic_roughness_texture->transform));
  CHECK((m.normal_texture.value().scale == -2 && m.occlusion_texture.value().strength == 0.5));
  CHECK((m.emissive_texture.value().index == 2 && m.emissive_factor == dvec3(1, 0, 0.5)));
}

TEST_CASE("An empty extension has the spec's defaults", "[io]") {
  const auto empty = [](const char* name) { return read_one(gltf(extension(name, ""))); };
  CHECK(empty("ior").ior.value().ior == 1.5);
  CHECK(empty("dispersion").dispersion.value().dispersion == 0);
  CHECK(empty("transmission").transmission.value().transmission_factor == 0);
  const Specular specular = empty("specular").specular.value();
  CHECK((specular.specular_factor == 1 && specular.specular_color_factor == dvec3(1)));
  const Material m = empty("volume");
  const Volume volume = m.volume.value();
  CHECK((volume.thickness_factor == 0 && volume.attenuation_distance == infinity &&
         volume.attenuation_color == dvec3(1)));
  CHECK((!m.draft_volume && !m.ior));
  const Iridescence film = empty("iridescence").iridescence.value();
  CHECK(dvec3(film.iridescence_ior, film.iridescence_thickness_minimum,
              film.iridescence_thickness_maximum) == dvec3(1.3, 100, 400));
  CHECK(resolve(empty("unlit")).unlit);
}

TEST_CASE("The ratified specs' JSON examples, trailing commas and all", "[io]") {
  CHECK(read_one(example(R"("KHR_materials_ior": {"ior": 1.4,})")).ior.value().ior == 1.4);
  CHECK(read_one(example(R"("KHR_materials_dispersion": {"dispersion": 0.1})"))
            .dispersion.value()
            .dispersion == 0.1);
  const Material plain = read_one(example(
      R"("KHR_materials_specular": {"specularFactor": 1.0, "specularColorFactor": [1.0, 1.0, 1.0],})"));
  CHECK(gap(dielectric_f0<double>(Ior{}, plain.specular.value()), 0.04) < 1e-16);

  // The two conversions, with a reflectance of 0.75 and the specular colour of gold filled in.
  const Material reflectance = read_one(example(
      R"("KHR_materials_specular": {"specularColorFactor": [1.5], "specularColorTexture": {"index": 4}})"));
  CHECK(gap(dielectric_f0<double>(Ior{}, reflectance.specular.value()), 0.08 * 0.75) < 1e-16);
  CHECK(reflectance.specular.value().specular_color_texture.value().index == 4);
  const Material gold = read_one(example(
      R"("KHR_materials_specular": {"specularColorFactor": [1, 0.766, 0.336],}, "KHR_materials_ior": {"ior": 0})"));
  CHECK(dielectric_f0<double>(gold.ior.value(), gold.specular.value()) == dvec3(1, 0.766, 0.336));
}

TEST_CASE("The volume draft's example, without its outer braces", "[io]") {
  const auto s = resolve<double>(read_one(R"(materials: [{"extensions": {"KHR_materials_volume": {
    "absorptionColor": [0.8, 0.1, 0.1], "absorptionDistance": 0.5, "interiorIor": 1.0,
    "useThicknessFromTransmission": true, "useThicknessFromVolume": false, "maxThickness": 0.2, "minThickness": 0.0}}}])"));
  CHECK(transmittance(s.attenuation_color, s.attenuation_distance, 0.5) == dvec3(0.8, 0.1, 0.1));
  CHECK(dvec3(s.thickness, s.interior_ior, s.ior) == dvec3(0.2, 1, 1.5));
  CHECK(s.bounds_volume);
}

TEST_CASE("A draft is recognised by its own keys", "[io]") {
  const Material ior = read_one(gltf(extension("ior", R"("f0Texture": {"index": 1})")));
  CHECK((ior.draft_ior.value().f0_texture.value().index == 1 &&
         ior.draft_ior.value().max_f0 == 0.08));

  const auto s = resolve<double>(
      read_one(gltf(extension("volume", R"("minThickness": 0.3, "maxThickness": 5)"))));
  CHECK(dvec3(s.thickness, s.interior_ior, s.attenuation_distance) == dvec3(0.3, 1.33, 1));

  const Volume textured =
      read_one(example(R"("KHR_materials_volume": {"useThicknessFromTexture": true},
    "KHR_materials_transmission": {"transmissionTexture": {"index": 2}})"))
          .volume.value();
  CHECK((textured.thickness_factor == 1 && textured.thickness_texture.value().index == 2));
}

TEST_CASE("A ratified value wins over a draft's", "[io]") {
  const std::string text =
      gltf(extension("volume", R"("absorptionDistance": 2, "attenuationDistance": 3,
    "minThickness": 4, "thicknessFactor": 0, "absorptionColor": [0.5, 0.5, 0.5])"));
  const auto s = resolve<double>(read_one(text));
  CHECK((s.attenuation_distance == 3 && !s.bounds_volume && s.attenuation_color == dvec3(0.5)));
  CHECK(mentions(findings(text),
                 "warning DRAFT_OVERRIDDEN /extensions/KHR_materials_volume/absorptionDistance"));
  CHECK(mentions(findings(text),
                 "warning DRAFT_OVERRIDDEN /extensions/KHR_materials_volume/minThickness"));
}

TEST_CASE("Bytes, a tree and a path give the same materials", "[io]") {
  const std::string text = contents(source_file("examples/data/swatches.gltf"));
  const char* c_string = text.c_str();
  const std::vector<unsigned char> bytes(text.begin(), text.end());
  for (const Document& d :
       {load_materials(source_file("examples/data/swatches.gltf")), parse_materials(text),
        parse_materials(c_string), parse_materials(bytes), parse_materials(glb(text)),
        parse_materials(nlohmann::json::parse(text))}) {
    CHECK(lines(d.diagnostics).empty());
    REQUIRE(d.materials.size() == 25);
    CHECK((d.materials[2].name == "Diamond" && d.materials[2].ior.value().ior == 2.42));
  }
}

TEST_CASE("Faults get the validator's codes and pointers", "[io]") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"7", "error ARRAY_TYPE_MISMATCH "},
      {R"({"name": [], "doubleSided": "true"})",
       "error TYPE_MISMATCH /name; error TYPE_MISMATCH /doubleSided"},
      {R"({"alphaMode": "mask"})", "warning VALUE_NOT_IN_LIST /alphaMode"},
      {R"({"alphaCutoff": 1})",
       "error UNSATISFIED_DEPENDENCY /alphaCutoff; warning MATERIAL_ALPHA_CUTOFF_INVALID_MODE "
       "/alphaCutoff"},
      {R"({"emissiveFactor": [0, 0]})", "error ARRAY_LENGTH_NOT_IN_LIST /emissiveFactor"},
      {R"({"emissiveFactor": [0, 2, true]})",
       "error VALUE_NOT_IN_RANGE /emissiveFactor/1; error ARRAY_TYPE_MISMATCH /emissiveFactor/2"},
      {R"({"normalTexture": {}})", "error UNDEFINED_PROPERTY /normalTexture"},
      {R"({"normalTexture": 0})", "error TYPE_MISMATCH /normalTexture"},
      {R"({"normalTexture": {"index": -1}})", "error INVALID_INDEX /normalTexture/index"},
      {R"({"normalTexture": {"index": 0.5}})", "error TYPE_MISMATCH /normalTexture/index"},
      {R"({"normalTexture": {"index": 3}})", "error UNRESOLVED_REFERENCE /normalTexture/index"},
      {R"({"normalTexture": {"index": 0, "texCoord": -1}})",
       "error VALUE_NOT_IN_RANGE /normalTexture/texCoord"},
      {R"({"a/b~": 1})", "warning UNEXPECTED_PROPERTY /a~1b~0"},
      {R"({"extras": [1]})", "info NON_OBJECT_EXTRAS /extras"},
      {R"({"extensions": []})", "error TYPE_MISMATCH /extensions"},
      {R"({"extensions": {"EXT_x": {}}})",
       "error UNDECLARED_EXTENSION /extensions/EXT_x; info UNSUPPORTED_EXTENSION "
       "/extensions/EXT_x"},
      {R"({"extensions": {"KHR_texture_transform": {}}})",
       "error UNEXPECTED_EXTENSION_OBJECT /extensions/KHR_texture_transform"},
      {R"({"extensions": {"KHR_materials_unlit": {}, "KHR_materials_ior": {}}})",
       "warning MULTIPLE_EXTENSIONS /extensions/KHR_materials_unlit"},
      {R"({"extensions": {"KHR_materials_pbrSpecularGlossiness": {}, "KHR_materials_specular": {}}})",
       "warning MULTIPLE_EXTENSIONS /extensions/KHR_materials_pbrSpecularGlossiness"},
      {R"({"extensions": {"KHR_materials_volume": {}}})",
       "warning KHR_MATERIALS_VOLUME_NO_TRANSMISSION /extensions/KHR_materials_volume"},
      {R"({"extensions": {"KHR_materials_volume": {}, "KHR_materials_diffuse_transmission": {}}})",
       ""},
      {extension("dispersion", ""),
       "warning KHR_MATERIALS_DISPERSION_NO_VOLUME /extensions/KHR_materials_dispersion"},
      {R"({"extensions": {"KHR_materials_ior": {"ior": 0}, "KHR_materials_transmission": {}, "KHR_materials_volume": {}, "KHR_materials_dispersion": {}}})",
       "warning IOR_ZERO_WITH_VOLUME /extensions/KHR_materials_ior/ior"},
  };
  for (const auto& [material, expected] : cases) CHECK(findings(gltf(material)) == expected);
  CHECK(findings(gltf("")) == "error EMPTY_ENTITY /materials");
  CHECK(findings(R"({"asset": {"version": "2.0"}})").empty());
}

TEST_CASE("A film's thickness gets the validator's two notes", "[io]") {
  const auto film = [](const std::string& members) {
    return findings(gltf(extension("iridescence", R"("iridescenceFactor": 1,)" + members)));
  };
  const std::string code = "info KHR_MATERIALS_IRIDESCENCE_THICKNESS_";
  const std::string key = " /extensions/KHR_materials_iridescence/iridescenceThickness";
  const std::string texture = R"("iridescenceThicknessTexture": {"index": 0})";
  const std::string minimum = R"("iridescenceThicknessMinimum": )";
  CHECK(film(minimum + "200") == code + "RANGE_WITHOUT_TEXTURE" + key + "Minimum");
  CHECK(film(minimum + "100") == code + "RANGE_WITHOUT_TEXTURE" + key + "Minimum");
  CHECK(film(minimum + "400," + texture) == code + "TEXTURE_UNUSED" + key + "Texture");
  CHECK(film(minimum + "500," + texture).empty());
  CHECK(film(R"("iridescenceThicknessMaximum": 100)").empty());
  CHECK(film(minimum + "-1") == "error VALUE_NOT_IN_RANGE" + key + "Minimum");
}

TEST_CASE("One bad material costs the others nothing", "[io]") {
  const Document d = parse_materials(gltf(
      R"({"name": "a"}, null, {"name": "c", "normalTexture": {"index": 9}}, [], {"name": "e"})"));
  REQUIRE(d.materials.size() == 5);
  CHECK((d.materials[0].name == "a" && d.materials[2].name == "c" && d.materials[4].name == "e"));
  CHECK_FALSE(d.materials[2].normal_texture);
  CHECK((has_errors(d.diagnostics) && !d.refused));
}

TEST_CASE("A stray draft key leaves a ratified IOR in charge", "[io]") {
  const std::string ior = R"("KHR_materials_ior": {"ior": 2.42}, )";
  CHECK(resolve<double>(
            read_one(example(
                ior + R"("KHR_materials_volume": {"thicknessFactor": 1, "minThickness": 0.1})")))
            .interior_ior == 2.42);
  const Document draft =
      parse_materials(example(ior + R"("KHR_materials_volume": {"minThickness": 0.1})"));
  CHECK(
      mentions(lines(draft.diagnostics), "interior IOR of 1.33 and an attenuation distance of 1"));
}
