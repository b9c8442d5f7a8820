// gltfmat compile: what a program with no C++ needs to draw a file's materials with the shaders.
#include <cstring>
#include <gltfmat/detail/version.hpp>
#include <gltfmat/gltfmat.hpp>

#include "commands.hpp"

namespace {

/// One line of ASCII. `channels` are the material's own, and name it as material 0.
std::string compiled_line(const gltfmat::Material& material,
                          const std::vector<gltfmat::MaterialChannel>& channels) {
  using Json = nlohmann::ordered_json;
  Json textures = Json::array();
  for (const gltfmat::TextureUse& use : gltfmat::textures(material)) {
    textures.push_back({{"slot", static_cast<int>(use.slot)},
                        {"name", gltfmat::slot_name(use.slot)},
                        {"index", use.texture.index},
                        {"texCoord", use.tex_coord},
                        {"srgb", use.srgb}});
  }
  const gltfmat::ShaderFeatures features = gltfmat::shader_features({material}, channels);
  const auto alpha_mode = static_cast<std::size_t>(material.alpha_mode);
  const Json entry{{"name", material.name},
                   {"alphaMode", gltfmat::detail::alpha_mode_names.at(alpha_mode)},
                   {"doubleSided", material.double_sided},
                   {"tangentTexCoord", gltfmat::tangent_tex_coord(material)},
                   {"switches",
                    {{"GLTFMAT_FEATURES", gltfmat::feature_bits(features)},
                     {"GLTFMAT_TEXTURES", gltfmat::texture_bits(material)}}},
                   {"textures", textures},
                   {"buffer", buffer_words(material)}};
  return entry.dump(-1, ' ', true);
}

}  // namespace

std::vector<std::uint32_t> buffer_words(const gltfmat::Material& material) {
  const gltfmat::CompiledMaterial compiled = gltfmat::compile(material);
  std::vector<std::uint32_t> words(sizeof compiled / 4);
  std::memcpy(words.data(), &compiled, sizeof compiled);
  return words;
}

int compile_file(const gltfmat::MaterialAsset& asset, const std::string& output) {
  std::vector<std::vector<gltfmat::MaterialChannel>> channels(asset.materials.size());
  for (const gltfmat::MaterialChannel& channel : asset.channels)
    channels.at(channel.property.material).emplace_back(channel).property.material = 0;

  std::string text =
      R"({"version":")" + std::string(gltfmat::detail::version) + R"(","materials":[)";
  for (std::size_t i = 0; i < asset.materials.size(); ++i)
    text += (i == 0 ? "\n" : ",\n") + compiled_line(asset.materials[i], channels[i]);
  return deliver(output, text + "\n],\"defaultMaterial\":" + compiled_line({}, {}) + "}\n");
}
