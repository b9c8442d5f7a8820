// examples/first.cpp without gltfmat, to compare the time that each takes to compile.
#include <algorithm>
#include <array>
#include <iostream>
#include <nlohmann/json.hpp>

int main() {
  const auto json = nlohmann::json::parse(R"({"KHR_materials_ior": {"ior": 2.42},
      "KHR_materials_specular": {"specularColorFactor": [1, 0.5, 0.25]}})");
  const double ior = json.at("KHR_materials_ior").value("ior", 1.5);
  const auto& specular = json.at("KHR_materials_specular");
  const double factor = specular.value("specularFactor", 1.0);
  const double root = (ior - 1) / (ior + 1);
  std::cout << "F0";
  for (const double tint : specular.value("specularColorFactor", std::array{1.0, 1.0, 1.0}))
    std::cout << ' ' << std::min(root * root * tint, 1.0) * factor;
  std::cout << '\n';
}
