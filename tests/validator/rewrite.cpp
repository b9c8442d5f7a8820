// Prints a .gltf file with its materials read and written again, for validate.cjs.
#include <fstream>
#include <gltfmat/gltfmat.hpp>
#include <iostream>

#include "common/program.hpp"

namespace {

int run(int argc, char** argv) {
  if (argc != 2) throw std::invalid_argument("usage: rewrite FILE.gltf");
  const auto gltf = nlohmann::json::parse(std::ifstream(argv[1]));
  std::cout << gltfmat::write_materials(gltfmat::parse_materials(gltf).materials, gltf).json;
  return program::done;
}

}  // namespace

int main(int argc, char** argv) { return program::guarded(run, argc, argv); }
