// Loads a file's geometry and images with tinygltf.
#pragma once

#include <tiny_gltf.h>

#include <fstream>
#include <gltfmat/io/diagnostic.hpp>
#include <iostream>
#include <set>
#include <stdexcept>

/// Throws on what it cannot read.
inline tinygltf::Model load_model(const std::string& path) {
  tinygltf::TinyGLTF loader;
  // An image that cannot be decoded stays empty. It may be the WebP beside a texture's PNG.
  loader.SetImageLoader(
      [](tinygltf::Image* image, int index, std::string* /*error*/, std::string* warning,
         auto... rest) {
        std::string ignored;
        if (!tinygltf::LoadImageData(image, index, &ignored, warning, rest...))
          image->image.clear();
        return true;
      },
      nullptr);
  std::string magic(4, ' ');
  std::ifstream(path, std::ios::binary).read(magic.data(), 4);
  tinygltf::Model model;
  std::string error;
  std::string warning;
  const bool loaded = magic == "glTF" ? loader.LoadBinaryFromFile(&model, &error, &warning, path)
                                      : loader.LoadASCIIFromFile(&model, &error, &warning, path);
  if (!loaded) throw std::runtime_error(error.substr(0, error.find('\n')));
  if (!warning.empty()) std::cerr << gltfmat::printable(warning) << '\n';
  return model;
}

/// Names each that is lacking. The diagnostics have named those of the materials.
inline bool has_required_extensions(const tinygltf::Model& model,
                                    const std::vector<gltfmat::Diagnostic>& diagnostics) {
  const std::set<std::string> own{"KHR_texture_transform", "KHR_mesh_quantization",
                                  "KHR_animation_pointer"};
  bool has_all = std::none_of(
      diagnostics.begin(), diagnostics.end(),
      [](const gltfmat::Diagnostic& d) { return d.code == "UNSUPPORTED_REQUIRED_EXTENSION"; });
  for (const std::string& name : model.extensionsRequired) {
    if (own.count(name) > 0 || name.rfind("KHR_materials_", 0) == 0) continue;
    std::cerr << "The file requires " << gltfmat::printable(name) << ", which this example lacks\n";
    has_all = false;
  }
  return has_all;
}
