// libFuzzer target for the GLB, JSON and repair code, and for what is done with their results.
#include <cstdlib>
#include <gltfmat/gltfmat.hpp>
#include <iostream>

namespace {

void require(bool holds, const char* what) {
  if (holds) return;
  std::cerr << "Broken: " << what << '\n';
  std::abort();
}

void check(const gltfmat::Document& document) {
  require(!document.refused || has_errors(document.diagnostics), "a refusal says why");
  for (const auto& d : document.diagnostics)
    require(gltfmat::printable(d.message) == d.message, "messages are printable");
  for (const gltfmat::Material& material : document.materials) {
    const auto bsdf = gltfmat::prepare(gltfmat::resolve(material));
    const glm::vec3 v(0.6F, 0, 0.8F);
    const glm::vec3 sum =
        evaluate(bsdf, v, {0, 0.6F, -0.8F}) + sample(bsdf, v, {0.3F, 0.6F, 0.5F}).weight;
    require(std::isfinite(sum.x + sum.y + sum.z), "shading is finite");

    const nlohmann::json written = gltfmat::write_material(material).json;
    const gltfmat::Document again = gltfmat::parse_material(nlohmann::json::parse(written.dump()));
    require(!has_errors(again.diagnostics), "what we write has no errors");
    require(gltfmat::write_material(again.materials.at(0)).json == written,
            "writing again changes nothing");
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  check(gltfmat::parse_materials(std::vector<std::uint8_t>(data, data + size)));
  return 0;
}
