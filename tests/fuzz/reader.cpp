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
    // A material that has nothing but an extension's keys comes back so, and looks like a slip.
    for (const auto& d : again.diagnostics) {
      require(d.severity != gltfmat::Severity::error || d.code == "WRONG_OBJECT",
              "what we write has no errors");
    }
    require(gltfmat::write_material(again.materials.at(0)).json == written,
            "writing again changes nothing");
  }
}

void check_uses(gltfmat::MaterialAsset asset) {
  for (const gltfmat::VariantMapping& m : asset.variants.mappings) {
    require(m.variant < asset.variants.names.size() && m.material < asset.materials.size(),
            "mappings are in range");
    require(variant_material(asset.variants, m.variant, m.mesh, m.primitive) == m.material,
            "each mapping is found");
  }
  for (const gltfmat::MaterialChannel& channel : asset.channels) {
    gltfmat::Material& material = asset.materials.at(channel.property.material);
    gltfmat::CompiledMaterial compiled = gltfmat::compile(material);
    const glm::vec4 value(0.5F, 2, -1, 0);
    require(set_property(material, channel.property, value) &&
                set_property(compiled, channel.property, value),
            "a listed channel can be set");
  }
  check(asset);
}

void check_pointers_survive(const std::vector<std::uint8_t>& bytes,
                            const gltfmat::MaterialAsset& asset) {
  if (asset.channels.empty()) return;
  const auto gltf = nlohmann::json::parse(bytes, nullptr, false);
  if (!gltf.is_object()) return;
  const auto again =
      gltfmat::parse_material_asset(gltfmat::write_materials(asset.materials, gltf).json);
  for (const gltfmat::MaterialChannel& channel : asset.channels) {
    std::vector<gltfmat::Diagnostic> problems;
    require(bind_pointer(again.materials, channel.pointer, problems).has_value(),
            "writing breaks no pointer");
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::vector<std::uint8_t> bytes(data, data + size);
  const gltfmat::MaterialAsset asset = gltfmat::parse_material_asset(bytes);
  require(asset.refused || gltfmat::parse_materials(bytes).materials == asset.materials,
          "both readers give the same materials");
  check_uses(asset);
  check_pointers_survive(bytes, asset);
  return 0;
}
