#include <gltfmat/core.hpp>
#include <iostream>

static_assert(gltfmat::f0_from_ior(gltfmat::Ior{3}) == 0.25F);

int main() {
  const auto json = nlohmann::json::parse(R"({"KHR_materials_ior": {"ior": 2.42},
      "KHR_materials_specular": {"specularColorFactor": [1, 0.5, 0.25]}})");
  const auto ior = json.at("KHR_materials_ior").get<gltfmat::Ior>();
  const auto specular = json.at("KHR_materials_specular").get<gltfmat::Specular>();
  const glm::vec3 f0 = gltfmat::dielectric_f0(ior, specular);
  std::cout << "F0 " << f0.x << ' ' << f0.y << ' ' << f0.z << '\n';
}
