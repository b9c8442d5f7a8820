// Writes the ready shader files: each model in each language, with its tables in a texture or in a
// buffer, and the tables themselves.
//
//   make_shaders DIRECTORY
#include <filesystem>
#include <fstream>
#include <iostream>

#include "generator.hpp"

int main(int argc, char** argv) {
  using namespace gltfmat;
  if (argc != 2) {
    std::cerr << "usage: make_shaders DIRECTORY\n";
    return 2;
  }
  const std::filesystem::path folder = argv[1];
  std::error_code reported_by_write;
  std::filesystem::create_directories(folder, reported_by_write);
  const auto write = [&](const std::string& name, const std::string& bytes) {
    if (std::ofstream(folder / name, std::ios::binary) << bytes << std::flush) return true;
    std::cerr << "Cannot write " << (folder / name).string() << '\n';
    return false;
  };

  for (const auto& [language, extension] :
       {std::pair(ShaderLanguage::glsl, ".glsl"), std::pair(ShaderLanguage::hlsl, ".hlsl"),
        std::pair(ShaderLanguage::wgsl, ".wgsl")}) {
    for (const BsdfModel model : {BsdfModel::spec, BsdfModel::physical}) {
      for (const TableStorage tables : {TableStorage::texture, TableStorage::buffer}) {
        std::string name = model == BsdfModel::spec ? "spec" : "physical";
        name += tables == TableStorage::buffer ? "_buffer" : "";
        if (!write(name + extension, generated_shader({language, model, {}, true, tables})))
          return 1;
      }
    }
  }
  return write("tables.bin", table_bytes()) ? 0 : 1;
}
