// One of the other loaders, behind its adapter. Each with_*.cpp defines these, with no JSON
// library.
#pragma once

#include <functional>
#include <gltfmat/material/material.hpp>
#include <string>
#include <vector>

struct Loader {
  std::string name;
  bool has_doubles;
  bool has_glossiness;
};
Loader loader();

/// Parses a .gltf or .glb file, and gives the call of the adapter. Throws if the loader refuses it.
std::function<std::vector<gltfmat::Material>()> parse_with_loader(const std::string& bytes);
