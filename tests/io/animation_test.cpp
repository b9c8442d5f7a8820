// KHR_animation_pointer: listing channels, binding their pointers, and writing files that have
// them.
#include <gltfmat/io/asset.hpp>
#include <gltfmat/io/write.hpp>

#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using nlohmann::json;

namespace {

/// With one animation, whose channel i has sampler i and these pointers.
json animated(const std::string& materials, const std::vector<std::string>& pointers) {
  json file = json::parse(gltf(materials));
  file["extensionsUsed"].push_back("KHR_animation_pointer");
  for (std::size_t i = 0; i < pointers.size(); ++i) {
    json channel{{"sampler", i}, {"target", {{"path", "pointer"}}}};
    channel["target"]["extensions"]["KHR_animation_pointer"]["pointer"] = pointers[i];
    file["animations"][0]["channels"].push_back(channel);
    file["animations"][0]["samplers"].push_back(json::object());
  }
  return file;
}

Written rewritten(const json& file) {
  return write_materials(parse_materials(file).materials, file);
}

const char* const first_pointer =
    "/animations/0/channels/0/target/extensions/KHR_animation_pointer/pointer";

}  // namespace

TEST_CASE("The channels that aim at materials are listed", "[io]") {
  const json file =
      animated(R"({},{"pbrMetallicRoughness":{}})",
               {"/nodes/0/rotation", "/materials/1/pbrMetallicRoughness/baseColorFactor",
                "/materials/0/emissiveFactor"});
  for (const MaterialAsset& asset :
       {parse_material_asset(file), parse_material_asset(file.dump())}) {
    CHECK(lines(asset.diagnostics).empty());
    REQUIRE(asset.channels.size() == 2);
    const MaterialChannel& c = asset.channels[0];
    CHECK(std::vector{c.animation, c.channel, c.sampler, c.property.material} ==
          std::vector<std::size_t>{0, 1, 1, 1});
    CHECK(c.pointer == "/materials/1/pbrMetallicRoughness/baseColorFactor");
    CHECK(c.property.components == 4);
    CHECK(asset.channels[1].property.components == 3);
  }
}

TEST_CASE("A bad pointer gets a diagnostic that says why", "[io]") {
  const std::vector<std::array<const char*, 3>> cases{
      {"materials/0/emissiveFactor", "PATTERN_MISMATCH", "starts with /"},
      {"/materials/0/a~2", "PATTERN_MISMATCH", "~0 and ~1"},
      {"/materials/1/emissiveFactor", "UNRESOLVED_REFERENCE", "there are 1"},
      {"/materials/00/emissiveFactor", "POINTER_NOT_ANIMATABLE", "no property"},
      {"/materials/99999999999999999999/emissiveFactor", "POINTER_NOT_ANIMATABLE", "no property"},
      {"/materials/0", "POINTER_NOT_ANIMATABLE", "no property"},
      {"/materials/0/emissiveFactor/1", "POINTER_NOT_ANIMATABLE", "only the whole"},
      {"/materials/0/doubleSided", "POINTER_NOT_ANIMATABLE", "no factor"},
      {"/materials/0/normalTexture", "POINTER_NOT_ANIMATABLE", "no factor"},
      {"/materials/0/normalTexture/texCoord", "POINTER_NOT_ANIMATABLE", "no factor"},
      {"/materials/0/emisiveFactor", "UNRESOLVED_REFERENCE", "Did you mean \"emissiveFactor\""},
      {"/materials/0/KHR_materials_ior/ior", "UNRESOLVED_REFERENCE", "follows \"extensions\""},
      {"/materials/0/occlusionTexture/strength", "UNRESOLVED_REFERENCE", "does not have"},
      {"/materials/0/extensions/KHR_materials_ior/ior", "UNRESOLVED_REFERENCE",
       "\"KHR_materials_ior\", which"},
      {"/materials/0/normalTexture/extensions/KHR_texture_transform/scale", "UNRESOLVED_REFERENCE",
       "does not have"},
      {"/materials/0/extras/glow", "UNSUPPORTED_POINTER", "no effect"},
      {"/materials/0/extensions/ADOBE_materials_clearcoat_tint/clearcoatTintFactor",
       "UNSUPPORTED_POINTER", "no effect"}};
  for (const auto& c : cases) {
    const MaterialAsset asset =
        parse_material_asset(animated(R"({"normalTexture":{"index":0}})", {c[0]}));
    INFO(c[0] << '\n' << lines(asset.diagnostics));
    CHECK(asset.channels.empty());
    REQUIRE(asset.diagnostics.size() == 1);
    CHECK(asset.diagnostics[0].code == c[1]);
    CHECK(asset.diagnostics[0].pointer == first_pointer);
    CHECK(mentions(asset.diagnostics[0].message, c[2]));

    std::vector<Diagnostic> own;
    CHECK_FALSE(bind_pointer(asset.materials, c[0], own));
    CHECK(own.at(0).message == asset.diagnostics[0].message);
  }
}

TEST_CASE("A bad channel gets the validator's code", "[io]") {
  const json good = animated("{}", {"/materials/0/emissiveFactor", "/materials/0/alphaCutoff"});
  const auto check = [&](const char* place, const json& value, const char* code, std::size_t left) {
    json file = good;
    file["animations"][0]["channels"][1][json::json_pointer(place)] = value;
    const MaterialAsset asset = parse_material_asset(file.dump());
    INFO(place << '\n' << lines(asset.diagnostics));
    REQUIRE(asset.diagnostics.size() == 1);
    CHECK(asset.diagnostics[0].code == code);
    CHECK(asset.channels.size() == left);
  };
  const char* const pointer = "/target/extensions/KHR_animation_pointer/pointer";
  check("/target/node", 0, "KHR_ANIMATION_POINTER_ANIMATION_CHANNEL_TARGET_NODE", 2);
  check("/target/path", "weights", "KHR_ANIMATION_POINTER_ANIMATION_CHANNEL_TARGET_PATH", 2);
  check("/sampler", 2, "UNRESOLVED_REFERENCE", 1);
  check("/extensions/KHR_animation_pointer", json::object(), "UNEXPECTED_EXTENSION_OBJECT", 2);
  check("/target/extensions/KHR_animation_pointer", json::object(), "UNDEFINED_PROPERTY", 1);
  check(pointer, 1, "TYPE_MISMATCH", 1);
  check(pointer, "/materials/0/emissiveFactor", "ANIMATION_DUPLICATE_TARGETS", 1);
  check(pointer, "/materials/0/pbrMetallicRoughness/metallicFactor", "UNRESOLVED_REFERENCE", 2);
}

TEST_CASE("A value that is animated keeps no other from having an effect", "[io]") {
  const json glass = json::parse(R"({"pbrMetallicRoughness": {"metallicFactor": 0}, "extensions": {
      "KHR_materials_transmission": {"transmissionFactor": 1}, "KHR_materials_ior": {},
      "KHR_materials_volume": {"thicknessFactor": 1}, "KHR_materials_dispersion": {"dispersion": 1}}})");
  for (const auto& [place, at_rest] : std::vector<std::pair<std::string, json>>{
           {"/extensions/KHR_materials_volume/thicknessFactor", 0},
           {"/extensions/KHR_materials_transmission/transmissionFactor", 0},
           {"/extensions/KHR_materials_ior/ior", 1},
           {"/pbrMetallicRoughness/metallicFactor", 1},
           {"/pbrMetallicRoughness/baseColorFactor", {0, 0, 0, 1}}}) {
    json idle = glass;
    idle[json::json_pointer(place)] = at_rest;
    const json file = animated(idle.dump() + ',' + idle.dump(), {"/materials/0" + place});
    const std::string said = lines(parse_material_asset(file).diagnostics);
    CAPTURE(place, said);
    CHECK_FALSE(mentions(said, "/materials/0"));
    CHECK(mentions(said, "NO_EFFECT at /materials/1"));
    CHECK(parse_materials(file).diagnostics.empty());
  }
}

TEST_CASE("Writing keeps specular-glossiness that an animation depends on", "[io]") {
  const std::string gloss =
      R"({"pbrMetallicRoughness":{},"extensions":{"KHR_materials_pbrSpecularGlossiness":
      {"diffuseTexture":{"index":0,"extensions":{"KHR_texture_transform":{}}}}}})";
  const std::string twice = gloss + ',' + gloss;
  for (const std::string place : {"extensions/KHR_materials_pbrSpecularGlossiness/diffuseTexture/"
                                  "extensions/KHR_texture_transform/offset",
                                  "extensions/KHR_materials_pbrSpecularGlossiness/glossinessFactor",
                                  "pbrMetallicRoughness/metallicFactor"}) {
    const json file = animated(twice, {"/materials/1/" + place, "/materials/0/emissiveFactor"});
    const Written written = rewritten(file);
    INFO(lines(written.diagnostics));
    CHECK_FALSE(has_errors(written.diagnostics));
    CHECK(written.json["materials"][1] == file["materials"][1]);
    CHECK(written.json["materials"][0]["extensions"].contains("KHR_materials_ior"));
    CHECK(written.json["animations"] == file["animations"]);
    CHECK(parse_material_asset(written.json).channels.size() == 2);
  }
}

TEST_CASE("Writing retargets a pointer at a draft's key, and reports one that the caller broke",
          "[io]") {
  const std::string volume = "/materials/0/extensions/KHR_materials_volume/";
  const Written moved = rewritten(
      animated(extension("volume", R"("absorptionColor":[1,0,0])"), {volume + "absorptionColor"}));
  CHECK_FALSE(has_errors(moved.diagnostics));
  CHECK(moved.json[json::json_pointer(first_pointer)] == volume + "attenuationColor");

  const json plain = animated("{}", {"/materials/0/pbrMetallicRoughness/metallicFactor"});
  CHECK(write_materials({Material()}, plain).json["materials"][0].contains("pbrMetallicRoughness"));

  const json file = animated(extension("volume", ""), {volume + "thicknessFactor"});
  for (const std::size_t count : {0U, 1U}) {
    const Written broken = write_materials(std::vector<Material>(count), file);
    CHECK(mentions(lines(broken.diagnostics),
                   std::string("error UNRESOLVED_REFERENCE at ") + first_pointer));
  }
}
