#include <gltfmat/gltfmat.hpp>

#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using glm::dvec3;
using nlohmann::json;

namespace {

constexpr const char* murky =
    R"("thicknessFactor":1,"attenuationDistance":1,"attenuationColor":[0.5,0.5,0.5])";

std::string scattering(const std::string& members, const std::string& volume = murky) {
  return R"({"pbrMetallicRoughness":{"metallicFactor":0},"extensions":{)"
         R"("KHR_materials_transmission":{"transmissionFactor":1},"KHR_materials_volume":{)" +
         volume + R"(},"KHR_materials_volume_scatter":{)" + members + "}}}";
}

struct MidGrey {
  [[nodiscard]] static glm::vec2 uv(int /*tex_coord*/) { return {0, 0}; }
  [[nodiscard]] static glm::vec4 texel(const TextureLookup& /*lookup*/) {
    return {0.735357F, 0.735357F, 0.735357F, 0};  // 0.5 in sRGB
  }
};

}  // namespace

TEST_CASE("The scattering colour is read under either key, and written under the same", "[io]") {
  for (
      const std::string members :
      {R"("multiscatterColorFactor":[0.5,0.25,0],"scatterAnisotropy":-0.3)",
       R"("multiscatterColor":[0.5,0.25,0],"scatterAnisotropy":-0.3,"extras":{"a":7})",
       R"("multiscatterColor":[0.5,0.25,0],"multiscatterColorFactor":[0.5,0.25,0],"scatterAnisotropy":-0.3)"}) {
    const Document doc = parse_materials(gltf(scattering(members)));
    CHECK(lines(doc.diagnostics).empty());
    const VolumeScatter& scatter = doc.materials.at(0).volume_scatter.value();
    CHECK(scatter.multiscatter_color_factor == dvec3(0.5, 0.25, 0));
    CHECK(interior_medium(resolve<double>(doc.materials[0])).scatter_anisotropy == -0.3);
    CHECK(write_material(doc.materials[0]).json == json::parse(scattering(members)));
  }
  for (const std::string members : {"", R"("multiscatterColor":[0,0,0])"}) {
    const Material material = parse_materials(gltf(scattering(members))).materials.at(0);
    CHECK(write_material(material).json == json::parse(scattering(members)));
    CHECK(resolve(material).scattering_albedo == glm::vec3(0));
  }
}

TEST_CASE("Faults in a scattering volume are reported", "[io]") {
  const auto report = [](const std::string& material) {
    return lines(parse_materials(gltf(material)).diagnostics);
  };
  const std::string at = " at /materials/0/extensions/KHR_materials_volume_scatter";
  CHECK(mentions(
      report(scattering(R"("multiscatterColor":[1,0,0],"multiscatterColorFactor":[0,1,0])")),
      "DRAFT_OVERRIDDEN" + at + "/multiscatterColor:"));
  CHECK(mentions(report(scattering(R"("multiscatterColor":[2,0,0])")),
                 "VALUE_NOT_IN_RANGE" + at + "/multiscatterColor/0"));
  CHECK(mentions(report(scattering(R"("scatterAnisotropy":1.5)")), "VALUE_NOT_IN_RANGE" + at));
  CHECK(mentions(report(extension("volume_scatter", "")), "VOLUME_SCATTER_NO_VOLUME" + at));
}

TEST_CASE("The scattering colour has an sRGB texture, and gives the draft's albedo", "[io]") {
  const Material material =
      parse_materials(
          gltf(scattering(
              R"("multiscatterColorFactor":[1,0.4,0],"multiscatterColorTexture":{"index":2})")))
          .materials.at(0);
  // The draft's formula, worked out for 0.5 and 0.2.
  const dvec3 expected(0.91171, 0.61336, 0);
  CHECK(gap(resolve<double>(material, MidGrey()).scattering_albedo, expected) < 1e-4);
  CHECK(gap(resolve<double>(compile(material), MidGrey()).scattering_albedo, expected) < 1e-4);
  const TextureUse use = textures(material).at(0);
  CHECK((use.slot == TextureSlot::multiscatter_color && use.srgb && use.texture.index == 2));
}

TEST_CASE("subsurfaceColor is written as its successor, which outranks it", "[io]") {
  const std::string draft = R"("minThickness":1,"subsurfaceColor":[1,0.5,0])";
  const Material old = parse_materials(gltf(extension("volume", draft))).materials.at(0);
  const Written written = write_material(old);
  CHECK(written.json["extensions"]["KHR_materials_volume_scatter"] ==
        json::parse(R"({"multiscatterColorFactor":[1,0.5,0]})"));
  CHECK(resolve(parse_material(written.json).materials.at(0)).scattering_albedo ==
        resolve(old).scattering_albedo);

  const Document both = parse_materials(gltf(scattering("", draft)));
  CHECK(mentions(lines(both.diagnostics), "subsurfaceColor is ignored"));
  CHECK(resolve(both.materials.at(0)).scattering_albedo == glm::vec3(0));
  CHECK(mentions(lines(write_material(both.materials[0]).diagnostics), "PROPERTY_DROPPED"));
}
