// Loads a file's geometry and images with tinygltf.
#pragma once

#include <tiny_gltf.h>

#include <filesystem>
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

/// The model's own file, and those of its buffers and images.
inline std::vector<std::string> files_of(const tinygltf::Model& model, const std::string& path) {
  std::vector<std::string> files{path};
  const auto add = [&](std::string uri) {
    if (uri.empty() || tinygltf::IsDataURI(uri)) return;
    for (std::size_t i = 0; i < uri.size(); ++i) {
      if (uri[i] == '+') uri[i] = ' ';  // as tinygltf reads it
      if (uri[i] == '%')
        uri.replace(i, 3, 1,
                    static_cast<char>(std::strtol(uri.substr(i + 1, 2).c_str(), nullptr, 16)));
    }
    files.push_back((std::filesystem::path(path).parent_path() / uri).string());
    files.push_back(uri);  // tinygltf looks in the working folder too
  };
  for (const tinygltf::Buffer& buffer : model.buffers) add(buffer.uri);
  for (const tinygltf::Image& image : model.images) add(image.uri);
  return files;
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
    std::cerr << "The file requires " << gltfmat::printable(name) << ", which this program lacks\n";
    has_all = false;
  }
  return has_all;
}
