// Other people's files, from the folder that GLTFMAT_DATA_DIR names. Hidden unless asked for.
#include <gltfmat/io/asset.hpp>
#include <gltfmat/io/write.hpp>
#include <set>

#include "support/alone.hpp"
#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
using nlohmann::json;
namespace fs = std::filesystem;

namespace {

json json_of(const fs::path& path) {
  const std::string bytes = contents(path);
  if (path.extension() != ".glb") return json::parse(bytes);
  std::uint32_t length = 0;
  std::memcpy(&length, &bytes[12], sizeof length);
  return json::parse(bytes.substr(20, length));
}

/// Writing gives back the source, but for specular-glossiness, whose values move.
void check_intact(const json& source, const Material& material) {
  const json::json_pointer gloss("/extensions/KHR_materials_pbrSpecularGlossiness");
  const json written = write_material(material).json;
  if (!source.contains(gloss) || written.contains(gloss)) {
    CHECK(written == source);
    return;
  }
  const json& pbr = written["pbrMetallicRoughness"];
  const json white{1, 1, 1};
  CHECK(pbr.value("roughnessFactor", 1.0) == 1 - source[gloss].value("glossinessFactor", 1.0));
  CHECK(pbr.value("baseColorFactor", json{1, 1, 1, 1}) ==
        source[gloss].value("diffuseFactor", json{1, 1, 1, 1}));
  CHECK(pbr.value("baseColorTexture", json()) == source[gloss].value("diffuseTexture", json()));
  CHECK(written["extensions"]["KHR_materials_specular"].value("specularColorFactor", white) ==
        source[gloss].value("specularFactor", white));
}

}  // namespace

TEST_CASE("Each extension of a real file reads alone as it does in a file", "[.][data]") {
  std::size_t count = 0;
  for (const auto& file : fs::directory_iterator(fs::path(GLTFMAT_DATA_DIR) / "corpus")) {
    const json source = json_of(file.path()).value("materials", json::array());
    const Document document = load_materials(file.path());
    for (std::size_t i = 0; i < source.size(); ++i) {
      detail::for_each_extension([&](auto member) {
        const auto& read = document.materials.at(i).*member;
        if (!read) return;
        using Extension = std::decay_t<decltype(*read)>;
        const json& object = source[i].at("extensions").at(detail::Schema<Extension>::name);
        check_alone(object, member);
        CHECK(detail::same(parse_extension<Extension>(object).value, *read));
        ++count;
      });
    }
  }
  INFO(count);
  CHECK(count > 0);
}

TEST_CASE("Real files load with their values intact", "[.][data]") {
  for (const char* const folder : {"corpus", "scenes"}) {
    std::size_t count = 0;
    for (const auto& file : fs::directory_iterator(fs::path(GLTFMAT_DATA_DIR) / folder)) {
      const MaterialAsset document = load_material_asset(file.path());
      const json source = json_of(file.path()).value("materials", json::array());
      INFO(file.path() << '\n' << lines(document.diagnostics));
      REQUIRE(document.materials.size() == source.size());
      // An unknown key would come back verbatim, and so hide that it was never read.
      CHECK_FALSE(mentions(lines(document.diagnostics), "UNEXPECTED_PROPERTY"));
      CHECK_FALSE(mentions(lines(document.diagnostics), "UNSUPPORTED_EXTENSION"));
      for (std::size_t i = 0; i < source.size(); ++i, ++count)
        check_intact(source[i], document.materials[i]);
    }
    CHECK(count > 0);
  }
}

TEST_CASE("The Khronos validator's tests agree", "[.][data]") {
  const fs::path folder = fs::path(GLTFMAT_DATA_DIR) / "validator";
  const json cases = json_of(folder / "expected.json");
  REQUIRE_FALSE(cases.empty());
  for (const auto& entry : cases.items()) {
    std::multiset<json> found;
    for (const Diagnostic& d : load_materials(folder / entry.key()).diagnostics) {
      if (d.severity != Severity::info)
        found.insert(
            json{{"severity", to_string(d.severity)}, {"code", d.code}, {"pointer", d.pointer}});
    }
    INFO(entry.key());
    CHECK(json(found).dump() ==
          json(std::multiset<json>(entry.value().begin(), entry.value().end())).dump());
  }
}
