#include "source.hpp"

#include <fstream>

#include "pixels.hpp"
#include "uri.hpp"

namespace converter {

const std::string* text_in(const Json& object, const char* key) {
  const Json* const json = gltfmat::detail::member(object, key);
  return json != nullptr ? json->get_ptr<const std::string*>() : nullptr;
}

std::optional<std::size_t> number_in(const Json& object, const char* key) {
  const Json* const json = gltfmat::detail::member(object, key);
  if (json == nullptr || !json->is_number()) return std::nullopt;
  const auto number = json->get<double>();  // glTF allows 1.0 for 1
  if (number < 0 || number >= static_cast<double>(SIZE_MAX / 2)) return std::nullopt;
  const auto whole = static_cast<std::size_t>(number);
  return static_cast<double>(whole) == number ? std::optional(whole) : std::nullopt;
}

const Json& element(const Json& gltf, const char* list, std::size_t index) {
  const Json* const all = gltfmat::detail::member(gltf, list);
  if (all == nullptr || !all->is_array() || index >= all->size() || !(*all)[index].is_object())
    throw Unreadable("the file has no /" + std::string(list) + "/" + std::to_string(index));
  return (*all)[index];
}

std::string read_file(const std::filesystem::path& path) {
  std::error_code error;
  const std::uintmax_t size = file_size(path, error);
  if (!error) {
    std::string bytes(static_cast<std::size_t>(size), '\0');
    if (std::ifstream(path, std::ios::binary)
            .read(bytes.data(), static_cast<std::streamsize>(size)))
      return bytes;
  }
  throw Unreadable(path.string() + " is missing, unreadable or no plain file");
}

Source::Source(const std::filesystem::path& path, std::string_view bytes)
    : folder_(weakly_canonical(absolute(path).parent_path())), chunks_(chunks_of(bytes)) {}

std::string_view Source::buffer(const Json& gltf, std::size_t index) {
  const std::string pointer = "/buffers/" + std::to_string(index);
  if (const std::string* const uri = text_in(element(gltf, "buffers", index), "uri"))
    return behind(*uri, pointer);
  if (index != 0 || !chunks_.binary) throw Unreadable(pointer + " has no data");
  return *chunks_.binary;
}

std::string_view Source::image(const Json& gltf, std::size_t index) {
  const std::string pointer = "/images/" + std::to_string(index);
  const Json& image = element(gltf, "images", index);
  if (const std::string* const uri = text_in(image, "uri")) return behind(*uri, pointer);
  const auto view_index = number_in(image, "bufferView");
  if (!view_index) throw Unreadable(pointer + " has no data");
  const Json& view = element(gltf, "bufferViews", *view_index);
  const auto buffer_index = number_in(view, "buffer");
  const auto length = number_in(view, "byteLength");
  const auto offset = view.contains("byteOffset") ? number_in(view, "byteOffset") : 0;
  const std::string_view bytes = buffer_index ? buffer(gltf, *buffer_index) : "";
  if (!length || !offset || *offset + *length > bytes.size())
    throw Unreadable("/bufferViews/" + std::to_string(*view_index) + " does not lie in a buffer");
  return bytes.substr(*offset, *length);
}

std::string_view Source::behind(const std::string& uri, const std::string& owner) {
  if (is_data_uri(uri)) {
    if (const auto known = decoded_.find(owner); known != decoded_.end()) return known->second;
    std::optional<std::string> bytes = decode_data_uri(uri);
    if (!bytes) throw Unreadable("the data URI of " + owner + " is damaged");
    return decoded_[owner] = std::move(*bytes);
  }
  if (!is_relative_uri(uri))
    throw Unreadable(gltfmat::detail::excerpt(uri) + " is no relative URI, and is never fetched");
  const std::filesystem::path path = file_of(uri, folder_);
  if (files_.count(path) == 0) files_.emplace(path, read_file(path));
  return files_[path];
}

}  // namespace converter
