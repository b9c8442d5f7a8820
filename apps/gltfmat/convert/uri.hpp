// The URIs of a glTF file: those that hold their data, and those that name a file.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace converter {

bool is_data_uri(std::string_view uri);
/// False for one with a scheme, a host or an absolute path, which means the same from any folder.
bool is_relative_uri(std::string_view uri);

/// Empty if it is damaged.
std::optional<std::string> decode_data_uri(std::string_view uri);
std::string data_uri(std::string_view media_type, std::string_view bytes);

/// The file that a relative URI names from `folder`, or that an absolute path or a `file:` URI
/// names. Some exporters escape nothing, so a file with the URI's very spelling is the second
/// choice.
std::filesystem::path file_of(std::string_view uri, const std::filesystem::path& folder);
std::string uri_of(const std::filesystem::path& relative);

}  // namespace converter
