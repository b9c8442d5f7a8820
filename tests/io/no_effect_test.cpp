// Values that another value keeps from having an effect.
#include <gltfmat/gltfmat.hpp>

#include "support/check.hpp"
#include "support/files.hpp"

namespace {

/// The messages for a glass that uses everything, after these changes to it.
std::string idle_in_glass(const std::string& changes) {
  using nlohmann::json;
  json extensions = json::parse(R"({
    "ior": {"ior": 1.6}, "specular": {"specularColorFactor": [1, 0.5, 1]},
    "transmission": {"transmissionFactor": 1}, "dispersion": {"dispersion": 1},
    "volume": {"thicknessFactor": 1, "attenuationDistance": 2, "attenuationColor": [0.5, 1, 1]},
    "volume_scatter": {"multiscatterColorFactor": [0.8, 0.5, 0.2], "scatterAnisotropy": 0.5},
    "core": {"metallicFactor": 0}})");
  extensions.merge_patch(json::parse(changes));
  json material{{"pbrMetallicRoughness", extensions["core"]}};
  extensions.erase("core");
  for (const auto& entry : extensions.items())
    material["extensions"]["KHR_materials_" + entry.key()] = entry.value();
  const auto diagnostics = gltfmat::parse_material(material).diagnostics;
  for (const gltfmat::Diagnostic& d : diagnostics)
    CHECK((d.code == "NO_EFFECT" && d.severity == gltfmat::Severity::info));
  return lines(diagnostics);
}

}  // namespace

TEST_CASE("A value that can have no effect is reported, with the key to set", "[io]") {
  CHECK(idle_in_glass("{}").empty());
  CHECK(idle_in_glass(R"({"core":{"metallicFactor":1,"metallicRoughnessTexture":{"index":0}}})")
            .empty());
  CHECK(
      idle_in_glass(R"({"clearcoat":{"clearcoatFactor":0,"clearcoatRoughnessFactor":0}})").empty());
  CHECK(idle_in_glass(R"({"core":{"baseColorFactor":[0,0,0.1,1]}})").empty());

  const char* const thin = R"({"volume":{"thicknessFactor":null}})";
  const char* const endless = R"({"volume":{"attenuationDistance":null}})";
  const char* const white = R"({"volume":{"attenuationColor":null}})";
  const char* const black = R"({"core":{"baseColorFactor":[0,0,0,1]}})";
  const char* const metal = R"({"core":{"metallicFactor":null}})";
  const std::vector<std::array<const char*, 3>> cases{
      {thin, "dispersion: dispersion", "thicknessFactor"},
      {thin, "volume_scatter: multiscatterColorFactor, scatterAnisotropy", "thicknessFactor"},
      {thin, "volume: attenuationDistance, attenuationColor", "thicknessFactor"},
      {endless, "volume: attenuationColor", "attenuationDistance"},
      {endless, "volume_scatter: multi", "attenuationDistance"},
      {white, "volume: attenuationDistance", "attenuationColor"},
      {white, "volume_scatter: multi", "attenuationColor"},
      {metal, "ior: ior", "metallicFactor"},
      {metal, "specular: specularColorFactor", "metallicFactor"},
      {metal, "transmission: transmissionFactor", "metallicFactor"},
      {metal, "dispersion: dispersion", "metallicFactor"},
      {R"({"transmission":{"transmissionFactor":0}})", "volume: thickness", "transmissionFactor"},
      {black, "transmission: transmissionFactor", "baseColorFactor"},
      {black, "volume: thicknessFactor", "baseColorFactor"},
      {R"({"specular":{"specularColorFactor":[1,99,1]}})", "transmission: trans",
       "specularColorFactor"},
      {R"({"sheen":{"sheenColorFactor":[1,1,1],"sheenRoughnessTexture":{"index":0}}})",
       "sheen: sheenRoughnessTexture", "sheenRoughnessFactor"},
      {R"({"specular":{"specularColorFactor":[0,0,0],"specularColorTexture":{"index":0}}})",
       "specular: specularColorTexture", "specularColorFactor"},
      {R"({"ior":{"ior":1}})", "dispersion: dispersion", "ior"},
      {R"({"specular":{"specularFactor":0}})", "specular: specularColorFactor", "specularFactor"},
      {R"({"volume_scatter":{"multiscatterColorFactor":null}})", "scatter: scatterAnisotropy",
       "multiscatterColorFactor"},
      {R"({"diffuse_transmission":{"diffuseTransmissionFactor":1}})",
       "diffuse_transmission: diffuseTransmissionFactor", "transmissionFactor"},
      {R"({"clearcoat":{"clearcoatTexture":{"index":0}}})", "clearcoat: clearcoatTexture",
       "clearcoatFactor"},
      {R"({"sheen":{"sheenRoughnessFactor":1}})", "sheen: sheenRough", "sheenColorFactor"},
      {R"({"anisotropy":{"anisotropyRotation":1}})", "anisotropy: aniso", "anisotropyStrength"},
      {R"({"iridescence":{"iridescenceIor":2}})", "iridescence: irid", "iridescenceFactor"}};
  for (const auto& [changes, idle, key] : cases) {
    const std::string all = idle_in_glass(changes);
    CAPTURE(changes, idle, all);
    const std::size_t remedy = all.find("unless", all.find(idle));
    REQUIRE(remedy != std::string::npos);
    CHECK(mentions(all.substr(remedy, all.find('\n', remedy) - remedy), key));
  }
}
