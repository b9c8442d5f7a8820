// Mends the text that people and careless writers take for JSON. It runs only after a clean
// parse has failed, and reports every change.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "encodings.hpp"
#include "json_parser.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// Turns offsets, asked for in rising order, into lines and columns.
class Locator {
 public:
  explicit Locator(std::string_view text) : text_(text) {}

  std::string at(std::size_t offset) {
    for (; offset_ < offset && offset_ < text_.size(); ++offset_) {
      if (text_[offset_] == '\n') {
        ++line_;
        column_ = 1;
      } else if (!is_continuation(text_[offset_])) {
        ++column_;
      }
    }
    return join({"line ", std::to_string(line_), ", column ", std::to_string(column_)});
  }

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
  std::size_t line_ = 1;
  std::size_t column_ = 1;
};

class Repair {
 public:
  GLTFMAT_COLD Repair(std::string_view text, Report& report)
      : in_(text), report_(report), locator_(text) {
    out_.reserve(text.size() + text.size() / 16);
    const bool fragment = open_fragment();
    // Past the nesting limit the parser refuses the text, so the rest need not be looked at.
    while (at_ < in_.size() && open_.size() <= limits::nesting) step();
    if (fragment) out_ += '}';
  }

  std::string take_text() { return std::move(out_); }

  /// Where an offset into that text lies in the original.
  [[nodiscard]] std::size_t original_offset(std::size_t offset) const {
    const auto after = std::find_if(shifts_.rbegin(), shifts_.rend(),
                                    [&](const auto& shift) { return shift.first <= offset; });
    return after == shifts_.rend() ? offset : after->second + (offset - after->first);
  }

 private:
  static constexpr std::size_t none = std::string_view::npos;
  static constexpr std::string_view spaces = " \t\r\n";
  static constexpr std::string_view digits = "0123456789";

  [[nodiscard]] char peek(std::size_t i) const { return i < in_.size() ? in_[i] : '\0'; }
  [[nodiscard]] std::size_t or_end(std::size_t i) const { return i == none ? in_.size() : i; }
  [[nodiscard]] GLTFMAT_NO_INLINE std::size_t word_end(std::size_t i) const {
    return or_end(in_.find_first_of(std::string_view(" \t\r\n,:[]{}\"/\0", 13), i));
  }
  static bool is_digit(char c) { return digits.find(c) != none; }

  /// The end of a comment that starts at `i`, or `i` if none does.
  [[nodiscard]] GLTFMAT_NO_INLINE std::size_t comment_end(std::size_t i) const {
    if (peek(i) == '/' && peek(i + 1) == '/') return or_end(in_.find_first_of("\r\n", i));
    if (peek(i) != '/' || peek(i + 1) != '*') return i;
    const std::size_t close = in_.find("*/", i + 2);
    return close == none ? in_.size() : close + 2;
  }

  /// The first offset from `i` on that is neither space nor comment.
  [[nodiscard]] GLTFMAT_NO_INLINE std::size_t next_token(std::size_t i) const {
    for (;;) {
      i = or_end(in_.find_first_not_of(spaces, i));
      if (comment_end(i) == i) return i;
      i = comment_end(i);
    }
  }

  GLTFMAT_NO_INLINE void keep(std::size_t end) {
    out_ += in_.substr(at_, end - at_);
    at_ = end;
  }

  GLTFMAT_COLD void replace(std::size_t end, std::string_view with) {
    out_ += with;
    at_ = end;
    shifts_.emplace_back(out_.size(), at_);
  }

  GLTFMAT_COLD void fix(std::size_t end, std::string_view with, const std::string& message) {
    report_.error("INVALID_JSON", "", join({"At ", locator_.at(at_), ": ", message}));
    replace(end, with);
  }

  /// The specs print some examples as `materials: [...]`, without the braces around them.
  GLTFMAT_COLD bool open_fragment() {
    const std::size_t start = next_token(0);
    const std::size_t quotes = peek(start) == '"' ? 1 : 0;
    const std::size_t end = word_end(start + quotes);
    if (peek(next_token(end + quotes)) != ':') return false;
    const std::string key(in_.substr(start + quotes, end - start - quotes));
    if (key != "materials" && key != "extensions") return false;
    at_ = start;
    open_ += '{';
    fix(end + quotes, join({"{\"", key, "\""}),
        join({"\"", key, "\" is not inside { }; it is read as if it were."}));
    return true;
  }

  void step() {
    const char c = in_[at_];
    const char last = last_;
    if (comment_end(at_) != at_)
      return fix(comment_end(at_), " ", "JSON has no comments; this one is skipped.");
    if (spaces.find(c) == none) last_ = c;
    if (c == '"') return copy_string();
    if (c == '\0' && in_.find_first_not_of('\0', at_) == none) return keep(in_.size());
    const bool in_array = !open_.empty() && open_.back() == '[';
    if ((c == ',' && in_array && (last == ',' || last == '[')) ||
        (last == ':' && (c == ',' || c == '}'))) {
      last_ = 'n';
      return fix(at_, "null", "a value is missing; it counts as null.");
    }
    if (c == ',' && last != ',' && last != '[' && last != '{') {
      const char next = peek(next_token(at_ + 1));
      if (next == ']' || next == '}' || open_.empty()) {
        return fix(at_ + 1, " ", "JSON allows no trailing comma; it is skipped.");
      }
    }
    if (c == '[' || c == '{') open_ += c;
    if ((c == ']' || c == '}') && !open_.empty()) open_.pop_back();
    if (c == '\0') return keep(or_end(in_.find_first_not_of('\0', at_)));
    if (word_end(at_) == at_) return keep(at_ + 1);
    copy_word(word_end(at_));
  }

  struct StringEnd {
    std::size_t end;  ///< Past the closing quote.
    bool utf8;
    bool plausible;  ///< Its escapes are valid, and what follows can follow a string.
  };

  /// `is_lead` says which bytes start a character of two bytes. Without it, the text is UTF-8.
  [[nodiscard]] StringEnd string_end(bool (*is_lead)(char)) const {
    StringEnd found{at_ + 1, true, true};
    std::size_t& i = found.end;
    while (i < in_.size() && in_[i] != '"') {
      std::size_t size = in_[i] == '\\' ? 2 : decode_utf8(in_.substr(i)).size;
      found.utf8 = found.utf8 && size > 0;
      if (in_[i] == '\\' && std::string_view("\"\\/bfnrtu").find(peek(i + 1)) == none)
        found.plausible = false;
      if (is_lead != nullptr && in_[i] != '\\')
        size = is_lead(in_[i]) && peek(i + 1) != '"' ? 2 : 1;
      i += size > 0 ? size : 1;
    }
    i = (std::min)(i + 1, in_.size());
    if (!found.utf8 && std::string_view(",:]}").find(peek(next_token(i))) == none)
      found.plausible = false;
    return found;
  }

  /// Bytes that are not UTF-8 are taken as Windows-1252, each by itself.
  void copy_string() {
    const StringEnd plain = string_end(nullptr);
    if (plain.utf8) return copy_escapes(plain.end);
    // In these encodings the second byte of a character can be a backslash.
    for (const auto is_lead : {is_shift_jis_lead, is_gbk_or_big5_lead}) {
      if (plain.plausible) break;
      if (const StringEnd wide = string_end(is_lead); wide.plausible)
        return copy_foreign(wide.end, is_lead);
    }
    copy_foreign(plain.end, nullptr);
  }

  GLTFMAT_COLD void copy_foreign(std::size_t end, bool (*is_lead)(char)) {
    const std::string_view text = in_.substr(at_, end - at_);
    std::string decoded;
    for (std::size_t i = 0; i < text.size();) {
      const std::size_t size = is_lead == nullptr ? decode_utf8(text.substr(i)).size : 0;
      if (size > 0) {
        decoded += text.substr(i, size);
        i += size;
        continue;
      }
      const bool paired = is_lead != nullptr && is_lead(text[i]) && i + 2 < text.size();
      append_utf8(decoded, from_windows_1252(text[i++]));
      if (paired && text[i] == '\\') decoded += '\\';
      if (paired) append_utf8(decoded, from_windows_1252(text[i++]));
    }
    report_.warning("TEXT_ENCODING", "",
                    join({"At ", locator_.at(at_), ": a string is not UTF-8, as glTF requires",
                          is_lead != nullptr
                              ? ", and looks like Shift-JIS, GBK or Big5. It comes out garbled, as "
                              : "; the bytes at fault are read as Windows-1252, giving ",
                          excerpt(decoded), "."}));
    replace(end, decoded);
  }

  /// Copies a string up to `end`. Half of a surrogate pair, which is what JavaScript leaves of a
  /// name cut inside an emoji, becomes U+FFFD.
  GLTFMAT_COLD void copy_escapes(std::size_t end) {
    const std::string_view text = in_.substr(0, end);
    const auto is_surrogate = [&](std::size_t i, std::string_view thirds) {
      return i + 6 <= end && ascii_lower(text.substr(i, 3)) == "\\ud" &&
             thirds.find(text[i + 3]) != none;
    };
    for (std::size_t i = text.find('\\', at_); i != none; i = text.find('\\', i + 2)) {
      if (is_surrogate(i, "89abAB") && is_surrogate(i + 6, "cdefCDEF")) {
        i += 6;
      } else if (is_surrogate(i, "89abcdefABCDEF") && i >= at_) {
        keep(i);
        fix(i + 6, "\\ufffd",
            std::string(text.substr(i, 6)) + " is half of a character; it is read as U+FFFD.");
      }
    }
    keep(end);
  }

  GLTFMAT_COLD void copy_word(std::size_t end) {
    const std::string word(in_.substr(at_, end - at_));
    const bool negative = word[0] == '-';
    const std::string bare = ascii_lower(word.substr(negative || word[0] == '+' ? 1 : 0));
    // The last two are how the C libraries of Windows print them.
    if (bare == "infinity" || bare == "inf" || bare == "nan" || starts_with(bare, "nan(") ||
        starts_with(bare, "1.#")) {
      return fix(end, "null", excerpt(word) + " is not JSON; it counts as null.");
    }
    if (bare.empty() || !is_digit(bare[0])) return keep(end);

    const bool whole = bare.find_first_not_of(digits) == none;
    const bool in_object = !open_.empty() && open_.back() == '{';
    if (whole && in_object && peek(end) == ',' && is_digit(peek(end + 1))) {
      const std::string fraction(in_.substr(end + 1, word_end(end + 1) - end - 1));
      const std::string number = word + '.' + fraction;
      return fix(word_end(end + 1), number,
                 join({excerpt(word + ',' + fraction), " has a decimal comma; it is read as ",
                       excerpt(number), "."}));
    }
    if (bare[0] == '0' && bare.size() > 1 && is_digit(bare[1]) && at_ > 0 && in_[at_ - 1] == ',') {
      return fix(
          end, "null",
          excerpt(word) + " looks like the digits after a decimal comma; it counts as null.");
    }
    if (overflows(bare)) {
      return fix(end, negative ? "-1e308" : "1e308",
                 excerpt(word) + " is too large for a double; it counts as the largest.");
    }
    keep(end);
  }

  /// Whether a number's only fault is its size.
  GLTFMAT_COLD static bool overflows(const std::string& number) {
    const std::size_t e = number.find('e');
    // Some standard libraries refuse a number that is too small, as they do one that is too large.
    if (e == none ? number.size() < 300 : number[e + 1] == '-') return false;
    if (number_from(number)) return false;
    std::string shape = number;
    std::replace_if(shape.begin(), shape.end(), is_digit, '1');
    shape.erase(std::unique(shape.begin(), shape.end(),
                            [](char a, char b) { return a == '1' && b == '1'; }),
                shape.end());
    return number[0] != '0' && number_from(shape).has_value();
  }

  std::string_view in_;
  Report& report_;
  Locator locator_;
  std::size_t at_ = 0;
  std::string out_;
  std::string open_;                                         ///< The brackets that are open.
  char last_ = '\0';                                         ///< The start of the last token.
  std::vector<std::pair<std::size_t, std::size_t>> shifts_;  ///< Matching offsets in out_ and in_.
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
