// Lays a file out as a .gltf or a .glb, so that all it refers to is found from its new folder.
#pragma once

#include <set>

#include "source.hpp"

namespace converter {

/// What is to be written.
struct Package {
  std::string bytes;
  /// Beside it, under names that nothing has yet. The bytes are the Source's.
  std::map<std::filesystem::path, std::string_view> new_files;
  /// What the input refers to, whether it exists or not.
  std::set<std::filesystem::path> used_files;
};

/// A .glb takes in the first buffer and the images.
Package pack_glb(Json gltf, Source& source, const std::filesystem::path& output,
                 gltfmat::detail::Report& report);

/// A GLB's buffer, and the `loose_images`, become files.
Package pack_gltf(Json gltf, Source& source, const std::filesystem::path& output,
                  const std::set<std::size_t>& loose_images, gltfmat::detail::Report& report);

}  // namespace converter
