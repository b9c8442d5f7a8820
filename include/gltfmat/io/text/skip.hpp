// Steps over JSON text. It checks the syntax, but converts no number and copies no string, which is
// most of a parser's time and all of its memory.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>

#include "../../detail/compiler.hpp"
#include "../limits.hpp"
#include "encodings.hpp"

namespace gltfmat::detail {

/// The text of one valid JSON value.
struct Span {
  std::string_view text;
  std::size_t values;  ///< Itself, and all within it.

  /// Whether it may be parsed to a tree at once.
  [[nodiscard]] bool is_small() const {
    return values == 1 || (values <= 1U << 16U && text.size() <= 1U << 20U);
  }
};

/// The arrays and objects of a valid text that are not small, by their first character. With these
/// noted, going down through nested ones steps over each only once.
using LargeSpans = std::map<const char*, Span>;

class Skipper {
 public:
  explicit Skipper(std::string_view text, LargeSpans* large = nullptr)
      : text_(text), large_(large) {}

  /// Empty unless a valid value follows, of at most so many levels and values.
  GLTFMAT_NO_INLINE std::optional<Span> next(std::size_t levels = limits::nesting,
                                             std::size_t most_values = SIZE_MAX) {
    const std::size_t start = after_spaces();
    values_ = 0;
    most_values_ = most_values;
    may_be_refused_ = false;
    if (!value(levels)) return std::nullopt;
    return Span{text_.substr(start, at_ - start), values_};
  }

  /// A key with its quotes. The colon is taken too.
  std::optional<std::string_view> key() {
    const std::size_t start = after_spaces();
    if (!string()) return std::nullopt;
    const std::string_view quoted = text_.substr(start, at_ - start);
    return take(':') ? std::optional(quoted) : std::nullopt;
  }

  bool take(char c) {
    after_spaces();
    return accept(c);
  }
  bool at_end() { return after_spaces() == text_.size(); }

  // These three tell of the last call of next().
  [[nodiscard]] bool too_deep() const { return too_deep_; }
  [[nodiscard]] bool too_many() const { return values_ > most_values_; }
  /// It met a surrogate or a huge number, which a parser may refuse though the syntax is right.
  [[nodiscard]] bool may_be_refused() const { return may_be_refused_; }

 private:
  [[nodiscard]] char peek() const { return at_ < text_.size() ? text_[at_] : '\0'; }

  bool accept(char c) {
    if (peek() != c) return false;
    ++at_;
    return true;
  }

  std::size_t after_spaces() {
    while (peek() == ' ' || peek() == '\n' || peek() == '\t' || peek() == '\r') ++at_;
    return at_;
  }

  bool word(std::string_view expected) {
    if (!starts_with(text_.substr(at_), expected)) return false;
    at_ += expected.size();
    return true;
  }

  bool digits() {
    const std::size_t start = at_;
    while (peek() >= '0' && peek() <= '9') ++at_;
    return at_ > start;
  }

  bool number() {
    const std::size_t start = at_;
    accept('-');
    if (!accept('0') && !digits()) return false;
    if (accept('.') && !digits()) return false;
    may_be_refused_ |= at_ - start > 200;
    if (!accept('e') && !accept('E')) return true;
    if (!accept('+')) accept('-');
    const std::size_t exponent = at_;
    const bool valid = digits();
    may_be_refused_ |= at_ - exponent > 2;
    return valid;
  }

  bool escape() {
    const bool unicode = accept('u');
    may_be_refused_ |= unicode && (peek() == 'd' || peek() == 'D');
    const std::string_view allowed = unicode ? "0123456789abcdefABCDEF" : "\"\\/bfnrt";
    for (int i = 0; i < (unicode ? 4 : 1); ++i, ++at_) {
      if (allowed.find(peek()) == std::string_view::npos) return false;
    }
    return true;
  }

  bool string() {
    if (!take('"')) return false;
    while (!accept('"')) {
      if (accept('\\')) {
        if (!escape()) return false;
        continue;
      }
      const auto byte = static_cast<unsigned char>(peek());
      const std::size_t size = byte < 0x80 ? 1 : decode_utf8(text_.substr(at_)).size;
      if (byte < 0x20 || size == 0) return false;
      at_ += size;
    }
    return true;
  }

  // NOLINTBEGIN(misc-no-recursion): `levels` bounds it
  bool value(std::size_t levels) {
    if (++values_ > most_values_) return false;
    after_spaces();
    const char first = peek();
    if (first == '"') return string();
    if (first >= 'f' && first <= 't') return word("true") || word("false") || word("null");
    if (first != '[' && first != '{') return number();
    return large_ != nullptr ? noted_container(levels) : container(levels);
  }

  bool noted_container(std::size_t levels) {
    const std::size_t start = at_;
    const std::size_t values_before = values_ - 1;
    if (const auto noted = large_->find(&text_[start]); noted != large_->end()) {
      at_ += noted->second.text.size();
      values_ = values_before + noted->second.values;
      return true;
    }
    if (!container(levels)) return false;
    const Span span{text_.substr(start, at_ - start), values_ - values_before};
    if (!span.is_small()) large_->emplace(&text_[start], span);
    return true;
  }

  bool container(std::size_t levels) {
    const char first = text_[at_++];
    too_deep_ = levels == 0;
    if (too_deep_) return false;
    const char last = first == '[' ? ']' : '}';
    if (take(last)) return true;
    do {
      if (first == '{' && !(string() && take(':'))) return false;
      if (!value(levels - 1)) return false;
    } while (take(','));
    return take(last);
  }
  // NOLINTEND(misc-no-recursion)

  std::string_view text_;
  LargeSpans* large_;
  std::size_t at_ = 0;
  std::size_t values_ = 0;
  std::size_t most_values_ = 0;
  bool too_deep_ = false;
  bool may_be_refused_ = false;
};

/// Calls `visit(key, value)` for each part of a valid object or array. The key has its quotes, and
/// is empty in an array.
template <class Visit>
// NOLINTNEXTLINE(misc-no-recursion): a visitor may go on into a part, down to limits::nesting
void for_each_part(const Span& container, const Visit& visit, LargeSpans* large = nullptr) {
  if (container.values == 1) return;
  Skipper skipper(container.text.substr(1), large);
  do {
    const std::string_view key = container.text[0] == '{' ? skipper.key().value_or("") : "";
    if (const std::optional<Span> value = skipper.next()) visit(key, *value);
  } while (skipper.take(','));
}

inline std::size_t count_parts(const Span& container, LargeSpans* large = nullptr) {
  std::size_t count = 0;
  for_each_part(
      container, [&](std::string_view /*key*/, const Span& /*value*/) { ++count; }, large);
  return count;
}

}  // namespace gltfmat::detail
