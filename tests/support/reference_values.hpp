// The values in tests/data, from an independent reading of the specs.
#pragma once

#include <gltfmat/io/read.hpp>
#include <gltfmat/material/resolve.hpp>

#include "backend.hpp"
#include "files.hpp"

struct ReferenceValue {
  gltfmat::Material material;
  Point point;
  glm::dvec3 f;
};

inline std::vector<ReferenceValue> reference_values(const char* file) {
  const auto vector = [](const nlohmann::json& a) {
    return glm::dvec3(a[0].get<double>(), a[1].get<double>(), a[2].get<double>());
  };
  std::vector<ReferenceValue> values;
  std::ifstream in(source_file("tests/data") / file);
  for (std::string text; std::getline(in, text);) {
    const auto line = nlohmann::json::parse(text);
    const gltfmat::Material material = gltfmat::parse_material(line["material"]).materials.at(0);
    Point p{gltfmat::resolve<double>(material), glm::normalize(vector(line["v"])),
            glm::normalize(vector(line["l"]))};
    p.context.outside_ior = line["outside_ior"].get<double>();
    values.push_back({material, p, vector(line["f"])});
  }
  return values;
}
