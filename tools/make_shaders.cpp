// Writes the ready shader files: each model in each language, with its tables in a texture or in a
// buffer, and the tables themselves.
//
//   make_shaders DIRECTORY
#include <filesystem>
#include <iostream>

#include "common/generator.hpp"
#include "common/program.hpp"

namespace {

int run(int argc, char** argv) {
  using namespace gltfmat;
  if (argc != 2) {
    std::cerr << "usage: make_shaders DIRECTORY\n";
    return program::wrong_usage;
  }
  const std::filesystem::path folder = argv[1];
  std::filesystem::create_directories(folder);
  for (const auto& [language, extension] :
       {std::pair(ShaderLanguage::glsl, ".glsl"), std::pair(ShaderLanguage::hlsl, ".hlsl"),
        std::pair(ShaderLanguage::wgsl, ".wgsl")}) {
    for (const BsdfModel model : {BsdfModel::spec, BsdfModel::physical}) {
      for (const TableStorage tables : {TableStorage::texture, TableStorage::buffer}) {
        std::string name = model == BsdfModel::spec ? "spec" : "physical";
        name += tables == TableStorage::buffer ? "_buffer" : "";
        program::write_file((folder / (name + extension)).string(),
                            generated_shader({language, model, {}, true, tables}));
      }
    }
  }
  program::write_file((folder / "tables.bin").string(), table_bytes());
  return program::done;
}

}  // namespace

int main(int argc, char** argv) { return program::guarded(run, argc, argv); }
