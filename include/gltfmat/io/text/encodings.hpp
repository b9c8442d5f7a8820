// The encodings that editors save in place of UTF-8.
#pragma once

#include <optional>

#include "unicode.hpp"

namespace gltfmat::detail {

/// An unsigned integer of up to four bytes.
inline std::uint32_t read_unsigned(std::string_view bytes, bool big_endian = false) {
  std::uint32_t value = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    value = value << 8U | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  }
  return value;
}

inline void append_utf8(std::string& out, std::uint32_t code) {
  if (code < 0x80) {
    out += static_cast<char>(code);
    return;
  }
  std::uint32_t tail = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  out += static_cast<char>((0xFF80U >> tail & 0xFFU) | code >> (6 * tail));
  while (tail-- > 0) out += static_cast<char>(0x80U | (code >> (6 * tail) & 0x3FU));
}

inline std::uint32_t from_windows_1252(char byte) {
  constexpr std::array<std::uint16_t, 32> from_0x80{
      0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
  const std::uint32_t code = static_cast<unsigned char>(byte);
  return code >= 0x80 && code < 0xA0 ? from_0x80[code - 0x80] : code;
}

// Whether a byte starts a character of two bytes.
inline bool is_gbk_or_big5_lead(char byte) { return static_cast<unsigned char>(byte) > 0x80; }
inline bool is_shift_jis_lead(char byte) {
  const auto code = static_cast<unsigned char>(byte);
  return code > 0x80 && (code < 0xA0 || code >= 0xE0);
}

/// UTF-16 or UTF-32.
struct WideEncoding {
  std::size_t unit_bytes;
  bool big_endian;
};

/// By a byte-order mark, or by the zero bytes of a first character that is ASCII, as JSON's is.
inline std::optional<WideEncoding> detect_wide_encoding(std::string_view text) {
  for (const std::size_t unit : {std::size_t{4}, std::size_t{2}}) {
    for (const bool big_endian : {false, true}) {
      if (text.size() < unit) continue;
      const std::uint32_t first = read_unsigned(text.substr(0, unit), big_endian);
      if (first == 0xFEFF || (first > 0 && first < 0x80)) return WideEncoding{unit, big_endian};
    }
  }
  return std::nullopt;
}

/// Empty if the text is cut off, or has a unit that is no character.
inline std::optional<std::string> to_utf8(std::string_view text, WideEncoding encoding) {
  const std::size_t unit = encoding.unit_bytes;
  if (text.size() % unit != 0) return std::nullopt;
  const auto at = [&](std::size_t i) {
    return read_unsigned(text.substr(i, unit), encoding.big_endian);
  };
  std::string out;
  out.reserve(text.size() / unit);
  for (std::size_t i = 0; i < text.size(); i += unit) {
    std::uint32_t code = at(i);
    if (unit == 2 && code >> 10U == 0x36 && at(i + 2) >> 10U == 0x37) {  // a surrogate pair
      i += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U | (at(i) & 0x3FFU));
    }
    if (!is_scalar_value(code)) return std::nullopt;
    if (i > 0 || code != 0xFEFF) append_utf8(out, code);
  }
  return out;
}

}  // namespace gltfmat::detail
