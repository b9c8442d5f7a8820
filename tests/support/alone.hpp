// Holds parse_extension against the reader of whole materials.
#pragma once

#include <gltfmat/io/read.hpp>

#include "check.hpp"

/// The same struct, and the same diagnostics in the same order. It gives them.
template <class Extension>
std::vector<gltfmat::Diagnostic> check_alone(const nlohmann::json& object,
                                             std::optional<Extension> gltfmat::Material::*member) {
  using namespace gltfmat;
  // A material in which the extension can act, so that no rule that spans several objects holds.
  nlohmann::json material = nlohmann::json::parse(R"({"emissiveFactor": [1, 1, 1],
      "pbrMetallicRoughness": {"metallicFactor": 0}, "extensions": {}})");
  const char* const name = detail::Schema<Extension>::name;
  if (std::is_same_v<Extension, Volume> || std::is_same_v<Extension, Dispersion> ||
      std::is_same_v<Extension, VolumeScatter>) {
    material["extensions"] =
        nlohmann::json::parse(R"({"KHR_materials_transmission": {"transmissionFactor": 1},
        "KHR_materials_volume": {"thicknessFactor": 1, "attenuationDistance": 1, "attenuationColor": [0, 0, 0]}})");
  }
  material["extensions"][name] = object;
  const Document whole = parse_material(material);
  const ParsedExtension<Extension> alone = parse_extension<Extension>(object);

  const auto list = [](const std::vector<Diagnostic>& diagnostics, const std::string& parent) {
    std::string text;
    for (const Diagnostic& d : diagnostics) {
      if (d.code != "NO_RATIFIED_FORM")
        text += to_string(Diagnostic{d.severity, d.code, parent + d.pointer, "\n"});
    }
    return text;
  };
  INFO(name << ' ' << object);
  const Material& read = whole.materials.at(0);
  CHECK(detail::same(std::optional(alone.value), read.*member));
  CHECK(list(alone.diagnostics, std::string("/extensions/") + name) == list(whole.diagnostics, ""));
  const nlohmann::json written = alone.value;
  CHECK(detail::same(written.get<Extension>(), alone.value));
  return alone.diagnostics;
}
