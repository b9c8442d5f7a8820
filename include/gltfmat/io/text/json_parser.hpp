// Parses JSON text to a tree, and reports what the tree cannot hold.
#pragma once

#include <clocale>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "value_to_text.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// Gives this thread the C locale while it lives. nlohmann/json parses numbers with strtod, and
/// misreads them where the decimal point has several bytes. It copes with all other locales, and
/// that must do where uselocale is missing.
class CLocale {
#ifdef LC_ALL_MASK
 public:
  CLocale() = default;
  CLocale(const CLocale&) = delete;
  CLocale& operator=(const CLocale&) = delete;
  ~CLocale() {
    if (own_ == locale_t()) return;
    uselocale(previous_);
    freelocale(own_);
  }

 private:
  locale_t own_ = newlocale(LC_ALL_MASK, "C", locale_t());
  locale_t previous_ = uselocale(own_);
#endif
};

GLTFMAT_NO_INLINE inline std::string dump(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

GLTFMAT_COLD inline void report_duplicate(std::string_view key, std::string_view pointer,
                                          Report& report) {
  report.warning("DUPLICATE_KEY", pointer,
                 join({"\"", excerpt(key), "\" is given more than once; the last value is used."}));
}

/// A SAX handler for nlohmann/json.
class Scanner {
 public:
  struct SyntaxError {
    std::size_t offset;
    std::string reason;
  };

  /// It builds a tree of the value that lies at `pointer`. Without one, it only checks the text.
  Scanner(std::optional<std::string_view> pointer, Report& report)
      : pointer_(pointer), report_(report) {}

  Json& root() { return root_; }
  /// Empty after a success, and after a limit, which is reported.
  [[nodiscard]] const std::optional<SyntaxError>& syntax_error() const { return syntax_error_; }

  bool null() { return scalar(nullptr); }
  bool boolean(bool value) { return scalar(value); }
  bool number_integer(Json::number_integer_t value) { return scalar(value); }
  bool number_unsigned(Json::number_unsigned_t value) { return scalar(value); }
  bool number_float(double value, const std::string& text) {
    scalar(value);
    if (pointer_ && text.find_first_of(".eE") == std::string::npos) {
      report_.warning("VALUE_TOO_LARGE", pointer(),
                      join({"Found ", excerpt(text),
                            ", which is too large for a 64-bit integer; it is rounded."}));
    }
    return true;
  }
  bool string(std::string& value) { return scalar(value); }
  static bool binary(Json::binary_t& /*value*/) { return true; }
  bool start_object(std::size_t /*size*/) { return open(Json::value_t::object); }
  bool start_array(std::size_t /*size*/) { return open(Json::value_t::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& name) {
    if (!pointer_) return true;
    Level& level = open_.back();
    level.key = name;
    if (level.container->contains(name)) report_duplicate(name, pointer(), report_);
    return true;
  }

  bool parse_error(std::size_t bytes_read, const std::string& /*token*/,
                   const Json::exception& error) {
    // The library's text starts with its own id and position, and may quote a token of any length.
    const std::string_view text = error.what();
    const std::size_t dash = text.find(" - ");
    const std::string_view reason =
        text.substr(dash == std::string_view::npos ? text.find(']') + 2 : dash + 3);
    syntax_error_ = SyntaxError{bytes_read > 0 ? bytes_read - 1 : 0, excerpt(reason, 160)};
    return false;
  }

 private:
  struct Level {
    Json* container;
    std::string key;
  };

  [[nodiscard]] std::string pointer() const {
    if (report_.full()) return "";  // it would not be listed
    std::string out(pointer_.value_or(""));
    for (const Level& level : open_) {
      out += child("", level.container->is_array() ? std::to_string(level.container->size() - 1)
                                                   : excerpt(level.key, 256));
    }
    return out;
  }

  /// Where the next value goes.
  Json& slot() {
    if (open_.empty()) return root_;
    Json& container = *open_.back().container;
    if (container.is_object()) return container[open_.back().key];
    container.push_back(nullptr);
    return container.back();
  }

  template <class Value>
  bool scalar(const Value& value) {
    if (pointer_) slot() = value;
    return true;
  }

  bool open(Json::value_t type) {
    if (open_.size() == limits::nesting) return refuse_deep_nesting(report_);
    open_.push_back({pointer_ ? &(slot() = Json(type)) : nullptr, {}});
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::optional<std::string_view> pointer_;
  Report& report_;
  Json root_;
  std::vector<Level> open_;
  std::optional<SyntaxError> syntax_error_;
};

/// False on a syntax error or past a limit.
GLTFMAT_NO_INLINE inline bool parse_with(Scanner& scanner, std::string_view text) {
  [[maybe_unused]] const CLocale c_locale{};
  return Json::sax_parse(text.data(), text.data() + text.size(), &scanner);
}

/// The value at `pointer`; discarded unless the text is JSON within the nesting limit. Json::parse
/// would be a second parser to compile.
GLTFMAT_NO_INLINE inline Json parse_json(std::string_view text, std::string_view pointer,
                                         Report& report) {
  Scanner scanner(pointer, report);
  return parse_with(scanner, text) ? std::move(scanner.root()) : Json(Json::value_t::discarded);
}

inline Json parse_json(std::string_view text) {
  Report ignored;
  return parse_json(text, "", ignored);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
