// ASCII and UTF-8 text.
#ifndef GLTFMAT_IO_TEXT_UNICODE_HPP
#define GLTFMAT_IO_TEXT_UNICODE_HPP

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace gltfmat::detail {

inline std::string hexadecimal(std::uint32_t value, std::size_t digits) {
  std::string out(digits, '0');
  for (; digits > 0; value /= 16) out[--digits] = "0123456789abcdef"[value % 16];
  return out;
}

inline bool starts_with(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

/// Not std::tolower, which follows the locale.
inline std::string ascii_lower(std::string_view text) {
  std::string out(text);
  for (char& c : out) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return out;
}

inline bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }
inline bool is_scalar_value(std::uint32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

struct CodePoint {
  std::uint32_t code = 0;
  std::size_t size = 0;  ///< In bytes; 0 where the text is not UTF-8.
};

/// The first character of a text that is not empty.
inline CodePoint decode_utf8(std::string_view text) {
  const std::uint32_t lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t size = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (lead < 0xC2 || lead > 0xF4 || text.size() < size) return {};
  std::uint32_t code = lead & (0x7FU >> size);
  for (std::size_t i = 1; i < size; ++i) {
    if (!is_continuation(text[i])) return {};
    code = code << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
  }
  constexpr std::array<std::uint32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  return code >= least[size] && is_scalar_value(code) ? CodePoint{code, size} : CodePoint{};
}

}  // namespace gltfmat::detail
#endif
