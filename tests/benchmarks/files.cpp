#include "files.hpp"

#include <gltfmat/io/read.hpp>
#include <iostream>

std::vector<std::vector<gltfmat::Material>> read_files(const std::vector<std::string>& paths) {
  std::vector<std::vector<gltfmat::Material>> files;
  for (const std::string& path : paths) {
    gltfmat::Document document = gltfmat::load_materials(path);
    if (document.refused) {
      std::cerr << gltfmat::printable(path) << ": " << to_string(document.diagnostics.back())
                << '\n';
      return {};
    }
    if (!document.materials.empty()) files.push_back(std::move(document.materials));
  }
  if (files.empty()) std::cerr << "Name at least one .gltf or .glb file that has materials.\n";
  return files;
}
