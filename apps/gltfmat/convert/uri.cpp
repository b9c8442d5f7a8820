#include "uri.hpp"

#include <array>
#include <charconv>
#include <cstdint>
#include <gltfmat/io/text/unicode.hpp>

namespace converter {
namespace {

constexpr std::size_t none = std::string_view::npos;
constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr std::string_view hex_digits = "0123456789ABCDEF";
constexpr std::string_view letters_and_digits = base64_digits.substr(0, 62);

/// A % that starts no escape stands for itself.
std::string percent_decoded(std::string_view text) {
  std::string out;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned char byte = 0;
    const bool is_escape =
        text[i] == '%' && i + 2 < text.size() &&
        std::from_chars(&text[i + 1], &text[i + 2] + 1, byte, 16).ptr == &text[i + 2] + 1;
    out += is_escape ? static_cast<char>(byte) : text[i];
    if (is_escape) i += 2;
  }
  return out;
}

std::optional<std::string> base64_decoded(std::string_view text) {
  std::array<std::uint8_t, 256> values{};
  values.fill(64);
  for (std::uint8_t i = 0; i < 64; ++i) values[static_cast<unsigned char>(base64_digits[i])] = i;
  text = text.substr(0, text.find_last_not_of("= \r\n") + 1);
  std::string out;
  out.reserve(text.size() / 4 * 3 + 2);
  std::uint32_t bits = 0;
  unsigned count = 0;
  for (const char c : text) {
    const std::uint8_t value = values[static_cast<unsigned char>(c)];
    if (value == 64 && (c == ' ' || c == '\r' || c == '\n')) continue;
    if (value == 64) return std::nullopt;
    bits = bits << 6U | value;
    count += 6;
    if (count < 8) continue;
    count -= 8;
    out += static_cast<char>(bits >> count & 0xFFU);
  }
  if (count == 6) return std::nullopt;  // a lone digit holds no byte
  return out;
}

/// A zero byte would end the name early, so it stays an escape.
std::filesystem::path from_utf8(std::string name) {
  for (std::size_t at = name.find('\0'); at != none; at = name.find('\0', at))
    name.replace(at, 1, "%00");
#ifdef __cpp_lib_char8_t
  return std::u8string(name.begin(), name.end());
#else
  return std::filesystem::u8path(name);
#endif
}

}  // namespace

bool is_data_uri(std::string_view uri) {
  return gltfmat::detail::ascii_lower(uri.substr(0, 5)) == "data:";
}

bool is_relative_uri(std::string_view uri) {
  const std::size_t end = uri.find_first_not_of(std::string(letters_and_digits) + "+-.");
  const bool has_scheme = end != none && end > 0 && uri[end] == ':';
  return !has_scheme && uri.find_first_of("/\\") != 0;
}

std::optional<std::string> decode_data_uri(std::string_view uri) {
  const std::size_t comma = uri.find(',');
  if (comma == none) return std::nullopt;
  const std::string_view data = uri.substr(comma + 1);
  if (gltfmat::detail::ascii_lower(uri.substr(0, comma + 1)).find(";base64,") == none)
    return percent_decoded(data);
  return data.find('%') == none ? base64_decoded(data) : base64_decoded(percent_decoded(data));
}

std::string data_uri(std::string_view media_type, std::string_view bytes) {
  std::string out = "data:" + std::string(media_type) + ";base64,";
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::string_view group = bytes.substr(at, 3);
    std::uint32_t bits = 0;
    for (std::size_t i = 0; i < 3; ++i)
      bits = bits << 8U | (i < group.size() ? static_cast<unsigned char>(group[i]) : 0U);
    for (std::size_t i = 0; i < 4; ++i)
      out += i <= group.size() ? base64_digits[bits >> (18 - 6 * i) & 63U] : '=';
  }
  return out;
}

std::filesystem::path file_of(std::string_view uri, const std::filesystem::path& folder) {
  if (gltfmat::detail::ascii_lower(uri.substr(0, 7)) == "file://") uri.remove_prefix(7);
  const auto in_folder = [&](std::string name) {
    return (folder / from_utf8(std::move(name))).lexically_normal();
  };
  const auto decoded = in_folder(percent_decoded(uri.substr(0, uri.find_first_of("?#"))));
  const auto literal = in_folder(std::string(uri));
  std::error_code error;
  return !is_regular_file(decoded, error) && is_regular_file(literal, error) ? literal : decoded;
}

std::string uri_of(const std::filesystem::path& relative) {
  const std::string plain = std::string(letters_and_digits) + "-._~/";
  std::string uri;
  for (const auto unit : relative.generic_u8string()) {
    const auto byte = static_cast<unsigned char>(unit);
    if (plain.find(static_cast<char>(byte)) != none) {
      uri += static_cast<char>(byte);
    } else {
      uri += {'%', hex_digits[byte / 16U], hex_digits[byte % 16U]};
    }
  }
  return uri;
}

}  // namespace converter
