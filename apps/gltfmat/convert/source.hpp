// The file that is being converted, and the buffers and images that it refers to.
#pragma once

#include <filesystem>
#include <gltfmat/io/json.hpp>
#include <map>

#include "glb.hpp"

namespace converter {

using Json = nlohmann::json;

/// Null unless `object` has a string with this key.
const std::string* text_in(const Json& object, const char* key);
/// Empty unless `object` has a whole number of 0 or more with this key.
std::optional<std::size_t> number_in(const Json& object, const char* key);
/// An element of one of the file's lists. Throws Unreadable if there is no such object.
const Json& element(const Json& gltf, const char* list, std::size_t index);

/// Throws Unreadable unless it is a regular file that can be read.
std::string read_file(const std::filesystem::path& path);

/// It reads only data URIs and relative ones. What it gives lasts as long as it does, and it throws
/// Unreadable for what cannot be had.
class Source {
 public:
  /// `bytes` are those of the file at `path`, and must outlast this.
  Source(const std::filesystem::path& path, std::string_view bytes);

  /// Absolute, and without links.
  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  [[nodiscard]] const Chunks& chunks() const { return chunks_; }

  std::string_view buffer(const Json& gltf, std::size_t index);
  std::string_view image(const Json& gltf, std::size_t index);

 private:
  /// `owner` is the pointer of the object that has the URI.
  std::string_view behind(const std::string& uri, const std::string& owner);

  std::filesystem::path folder_;
  Chunks chunks_;
  std::map<std::filesystem::path, std::string> files_;
  std::map<std::string, std::string> decoded_;  ///< By owner.
};

}  // namespace converter
