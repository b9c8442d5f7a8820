// Adds roughness textures to a file, as a gltfmat::RoughnessBaker.
#pragma once

#include <set>

#include "source.hpp"

namespace converter {

/// It adds each image as a data URI, and makes no image or texture twice.
class Baker {
 public:
  Baker(Source& source, gltfmat::detail::Report& report) : source_(source), report_(report) {}

  /// Reports why, if it gives nothing.
  std::optional<int> operator()(Json& gltf, int texture, double glossiness_factor);

  /// The new images that a .gltf should keep in files: all but those made from a data URI.
  [[nodiscard]] const std::set<std::size_t>& loose_images() const { return loose_images_; }

 private:
  std::size_t add_image(Json& gltf, std::size_t glossiness_image, double factor);
  int add_texture(Json& gltf, std::size_t glossiness_texture, double factor);

  Source& source_;
  gltfmat::detail::Report& report_;
  std::map<std::pair<std::size_t, double>, std::size_t> image_by_origin_;
  std::map<std::string, std::size_t> image_by_content_;
  std::map<std::pair<std::size_t, std::optional<std::size_t>>, int> texture_by_image_and_sampler_;
  std::set<int> failed_textures_;
  std::set<std::size_t> loose_images_;
};

}  // namespace converter
