#include <gltfmat/shading.hpp>
#include <iostream>

#ifdef NLOHMANN_JSON_VERSION_MAJOR
#error "shading.hpp must need only glm"
#endif

int main() {
  std::cout << "Crown glass: F0 " << gltfmat::f0_from_ior(gltfmat::iors::window_glass) << '\n';
}
