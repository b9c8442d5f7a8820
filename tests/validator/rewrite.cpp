// Prints a .gltf file with its materials read and written again, for validate.cjs.
#include <fstream>
#include <gltfmat/gltfmat.hpp>
#include <iostream>

int main(int argc, char** argv) try {
  if (argc != 2) throw std::invalid_argument("usage: rewrite FILE.gltf");
  const auto gltf = nlohmann::json::parse(std::ifstream(argv[1]));
  std::cout << gltfmat::write_materials(gltfmat::parse_materials(gltf).materials, gltf).json;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
