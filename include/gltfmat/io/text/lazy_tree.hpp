// A tree takes up to 160 bytes for a value, so large JSON stays text until a reader steps into it.
// Only one element of a large array is a tree at a time, and what is kept for writing never is.
#pragma once

#include <algorithm>
#include <map>

#include "json_parser.hpp"
#include "skip.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// The text behind those nodes of a tree that are not parsed yet, which have the type `discarded`.
/// A caller's own tree has none here, and each call then takes the node as it is.
class Unparsed {
 public:
  explicit Unparsed(Report& report) : report_(report) {}

  [[nodiscard]] Report& report() const { return report_; }

  /// Makes `node`, which must not move, stand for this text.
  GLTFMAT_COLD void defer(Json& node, const Span& span) {
    node = Json(Json::value_t::discarded);
    deferred_[&node] = {&node, span};
  }

  /// Parses a node in place. A large object gets its members deferred. A large array gets only its
  /// first elements, for messages: size() and for_each_element() know the rest.
  GLTFMAT_NO_INLINE const Json& open(const Json& node, std::string_view parent,
                                     std::string_view key) {
    const auto found = node.is_discarded() ? deferred_.find(&node) : deferred_.end();
    if (found != deferred_.end()) {
      const auto [target, span] = found->second;
      deferred_.erase(found);
      *target = parsed(span, child(parent, key));
    }
    return node;  // NOLINT(bugprone-return-const-ref-from-parameter)
  }

  /// Parses a node in place and in full, however large it is.
  void open_whole(Json& node, const std::string& pointer) {
    if (const Span* const span = text_of(node)) node = parse_json(span->text, pointer, report_);
  }

  [[nodiscard]] GLTFMAT_NO_INLINE bool is_object(const Json& node) const {
    const Span* const span = text_of(node);
    return span != nullptr ? span->text[0] == '{' : node.is_object();
  }

  /// Of an array that is open.
  [[nodiscard]] GLTFMAT_NO_INLINE std::size_t size(const Json& array) const {
    const Span* const whole = array.empty() ? nullptr : text_of(array.back());
    return whole != nullptr ? count_parts(*whole) : array.size();
  }

  /// Calls `visit(element, index)`. Each element is open, and may last no longer than its call.
  template <class Visit>
  void for_each_element(const Json& array, const std::string& pointer, const Visit& visit) {
    std::size_t i = 0;
    if (const Span* const whole = array.empty() ? nullptr : text_of(array.back())) {
      for_each_part(*whole, [&](std::string_view /*key*/, const Span& element) {
        visit(parsed(element, child(pointer, std::to_string(i))), i);
        ++i;
      });
    } else {
      for (const Json& element : array) visit(element, i++);
    }
  }

  /// What dump() would give of the node if it were parsed.
  GLTFMAT_NO_INLINE std::string printed(const Json& node, std::string_view parent,
                                        std::string_view key) {
    const Span* const span = text_of(node);
    if (span == nullptr) return dump(node);
    Printing printing{child(parent, key)};
    printing.out.reserve(span->text.size());
    print(*span, printing);
    return std::move(printing.out);
  }

  /// The contents of a valid string.
  GLTFMAT_NO_INLINE static std::string unquoted(std::string_view quoted) {
    if (quoted.find('\\') == std::string_view::npos)
      return std::string(quoted.substr(1, quoted.size() - 2));
    const Json json = parse_json(quoted);
    return json.is_string() ? json.get<std::string>() : "";
  }

  /// The place in `object` for a member whose key is in quotes.
  GLTFMAT_COLD Json& add_member(Json& object, std::string_view quoted, std::string_view pointer) {
    const std::string key = unquoted(quoted);
    if (object.contains(key)) report_duplicate(key, child(pointer, excerpt(key, 256)), report_);
    return object[key];
  }

 private:
  struct Deferred {
    Json* node;
    Span span;
  };

  struct Printing {
    std::string pointer;  ///< Of the value that is being printed.
    std::string out{};
    LargeSpans large{};
  };

  static bool is_plain_string(std::string_view text) {
    return text[0] == '"' && text.find('\\') == std::string_view::npos;
  }

  [[nodiscard]] const Span* text_of(const Json& node) const {
    const auto found = node.is_discarded() ? deferred_.find(&node) : deferred_.end();
    return found == deferred_.end() ? nullptr : &found->second.span;
  }

  GLTFMAT_COLD Json parsed(const Span& span, const std::string& pointer) {
    if (is_plain_string(span.text)) return unquoted(span.text);
    if (span.is_small()) return parse_json(span.text, pointer, report_);
    const bool is_array = span.text[0] == '[';
    Json json(is_array ? Json::value_t::array : Json::value_t::object);
    bool is_cut = false;
    for_each_part(span, [&](std::string_view key, const Span& part) {
      if (is_array) {
        is_cut = is_cut || json.size() == 32 || part.text.size() > 1024;
        if (!is_cut) json.push_back(parse_json(part.text));
      } else if (Json& node = add_member(json, key, pointer);
                 part.text.size() < 16 && part.values == 1) {
        node = parse_json(part.text);
      } else {
        defer(node, part);
      }
    });
    if (is_cut) {
      json.push_back(nullptr);
      defer(json.back(), span);
    }
    return json;
  }

  // NOLINTBEGIN(misc-no-recursion): limits::nesting bounds it
  GLTFMAT_NO_INLINE void print(const Span& span, Printing& to) {
    const std::string_view text = span.text;
    const bool is_plain_integer =
        text.size() < 19 && text.find_first_not_of("0123456789") == std::string_view::npos;
    if (is_plain_integer || is_plain_string(text)) {
      to.out += text;
    } else if (span.is_small()) {
      to.out += dump(parse_json(text, to.pointer, report_));
    } else if (text[0] == '{') {
      print_members(span, to);
    } else {
      std::size_t i = 0;
      const auto print_element = [&](std::string_view /*key*/, const Span& element) {
        to.out += i == 0 ? '[' : ',';
        print_part(element, std::to_string(i++), to);
      };
      for_each_part(span, print_element, &to.large);
      to.out += ']';
    }
  }

  void print_part(const Span& part, std::string_view key, Printing& to) {
    const std::size_t size = to.pointer.size();
    to.pointer += child("", key);
    print(part, to);
    to.pointer.resize(size);
  }

  /// In the order of their keys, as a tree has them.
  GLTFMAT_COLD void print_members(const Span& object, Printing& to) {
    std::vector<std::string_view> keys;
    keys.reserve(count_parts(object, &to.large));
    const auto add_key = [&](std::string_view key, const Span& /*value*/) { keys.push_back(key); };
    for_each_part(object, add_key, &to.large);
    std::sort(keys.begin(), keys.end(), [](std::string_view a, std::string_view b) {
      const int order = compare_keys(a, b);
      return order != 0 ? order < 0 : a.data() < b.data();
    });
    char separator = '{';
    for (std::size_t i = 0; i < keys.size(); ++i) {
      const std::string key = unquoted(keys[i]);
      const std::string shortened = excerpt(key, 256);
      if (i + 1 < keys.size() && compare_keys(keys[i], keys[i + 1]) == 0) {
        report_duplicate(key, report_.full() ? "" : child(to.pointer, shortened), report_);
        continue;
      }
      Skipper member(
          object.text.substr(static_cast<std::size_t>(keys[i].data() - object.text.data())),
          &to.large);
      member.key();
      to.out += std::exchange(separator, ',');
      print({keys[i], 1}, to);
      to.out += ':';
      if (const std::optional<Span> value = member.next()) print_part(*value, shortened, to);
    }
    to.out += '}';
  }
  // NOLINTEND(misc-no-recursion)

  GLTFMAT_NO_INLINE static int compare_keys(std::string_view a, std::string_view b) {
    if (!is_plain_string(a) || !is_plain_string(b)) return unquoted(a).compare(unquoted(b));
    return a.substr(0, a.size() - 1).compare(b.substr(0, b.size() - 1));
  }

  Report& report_;
  std::map<const Json*, Deferred> deferred_;
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
