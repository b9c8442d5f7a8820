// Drops the root members that we do not need from JSON text, before the parser sees it. It checks
// their syntax but converts no number and copies no string, which is most of a parser's time.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "limits.hpp"
#include "sections.hpp"
#include "unicode.hpp"

namespace gltfmat::detail {

struct Pruned {
  /// With null for each unneeded member of its root object. Empty unless the text is valid JSON
  /// within the nesting limit: the parser then says what is wrong with the original.
  std::optional<std::string> text;
  // Counted up to any fault, so that a limit is met before a tree is built.
  std::size_t values = 0;
  std::size_t kept_values = 0;
};

class Pruner {
 public:
  static Pruned prune(std::string_view text, Sections sections) {
    Pruner p(text);
    std::optional<std::string> out = p.root(sections);
    return {std::move(out), p.values_, p.kept_values_};
  }

 private:
  explicit Pruner(std::string_view text) : text_(text) {}

  std::optional<std::string> root(Sections sections) {
    std::string out = "{";
    if (!take('{')) return std::nullopt;
    do {
      const std::size_t start = after_spaces();
      if (!string()) return std::nullopt;
      const std::string_view key = text_.substr(start + 1, at_ - start - 2);
      if (!take(':')) return std::nullopt;
      const std::size_t colon = at_;
      const std::size_t before = values_;
      const bool valid = value(limits::nesting - 1);
      const bool is_read = is_needed(key, text_.substr(colon, at_ - colon), sections);
      if (is_read && key != "textures") kept_values_ += values_ - before;
      if (!valid || kept_values_ > limits::material_values) return std::nullopt;
      const bool needed = is_read || key.find('\\') != std::string_view::npos;
      out.append(text_.substr(start, (needed ? at_ : colon) - start))
          .append(needed ? "," : "null,");
    } while (take(','));
    out.back() = '}';
    if (!take('}') || after_spaces() != text_.size()) return std::nullopt;
    return out;
  }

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

  bool take(char c) {
    after_spaces();
    return accept(c);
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
    accept('-');
    if (!accept('0') && !digits()) return false;
    if (accept('.') && !digits()) return false;
    if (!accept('e') && !accept('E')) return true;
    if (!accept('+')) accept('-');
    return digits();
  }

  bool escape() {
    const bool unicode = accept('u');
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

  // NOLINTNEXTLINE(misc-no-recursion): `levels` bounds it
  bool value(std::size_t levels) {
    ++values_;
    after_spaces();
    const char first = peek();
    if (first == '"') return string();
    if (first >= 'f' && first <= 't') return word("true") || word("false") || word("null");
    if (!accept('[') && !accept('{')) return number();
    if (levels == 0) return false;
    const char last = first == '[' ? ']' : '}';
    if (take(last)) return true;
    do {
      if (first == '{' && !(string() && take(':'))) return false;
      if (!value(levels - 1)) return false;
    } while (take(','));
    return take(last);
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t values_ = 0;
  std::size_t kept_values_ = 0;
};

}  // namespace gltfmat::detail
