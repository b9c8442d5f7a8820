// One pass over JSON text that builds a tree of only the members that we need.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "json.hpp"
#include "prune.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// A SAX handler for nlohmann/json. Root members that are not needed become null in the tree, and
/// the elements of "textures" do too, since only their number matters.
class Scanner {
 public:
  /// Of a root that is an array, only `any_value` keeps the elements.
  enum class Keep { needed, everything, any_value };
  struct SyntaxError {
    std::size_t offset;
    std::string reason;
  };

  Scanner(Keep keep, Sections sections, Report& report)
      : keep_(keep), sections_(sections), report_(report) {}

  Json& root() { return root_; }
  /// Empty after a success, and after a limit, which is reported.
  [[nodiscard]] const std::optional<SyntaxError>& syntax_error() const { return syntax_error_; }

  bool null() { return scalar(nullptr); }
  bool boolean(bool value) { return scalar(value); }
  bool number_integer(Json::number_integer_t value) { return scalar(value); }
  bool number_unsigned(Json::number_unsigned_t value) { return scalar(value); }
  bool number_float(double value, const std::string& text) {
    if (!scalar(value)) return false;
    if (skipped_ == 0 && text.find_first_of(".eE") == std::string::npos && next_is_needed()) {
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
    if (skipped_ > 0) return true;
    Level& level = open_.back();
    level.key = name;
    if (level.container->contains(name)) {
      report_.warning(
          "DUPLICATE_KEY", report_.full() ? "" : pointer(),
          join({"\"", excerpt(name), "\" is given more than once; the last value is used."}));
    }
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
    std::string out;
    for (const Level& level : open_) {
      out = child(out, level.container->is_array() ? std::to_string(level.container->size() - 1)
                                                   : excerpt(level.key, 256));
    }
    return out;
  }

  [[nodiscard]] bool next_is_needed() const {
    if (open_.empty() || keep_ == Keep::any_value) return true;
    if (open_[0].container->is_array()) return false;
    if (keep_ == Keep::everything) return true;
    const std::string& section = open_[0].key;
    return may_be_needed(section, sections_) && (section != "textures" || open_.size() == 1);
  }

  /// Where the next value goes; null past a limit.
  Json* slot() {
    if (++values_ > limits::material_values) {
      refuse_many_values(report_);
      return nullptr;
    }
    if (open_.empty()) return &root_;
    Json& container = *open_.back().container;
    if (container.is_object()) return &(container[open_.back().key] = nullptr);
    if (open_.size() == 2 && container.size() == limits::materials && open_[0].key == "materials" &&
        keep_ != Keep::any_value) {
      refuse_over_limit(report_, "materials", limits::materials);
      return nullptr;
    }
    container.push_back(nullptr);
    return &container.back();
  }

  template <class Value>
  bool scalar(const Value& value) {
    if (skipped_ > 0) return true;
    Json* const target = slot();
    if (target != nullptr && next_is_needed()) *target = value;
    return target != nullptr;
  }

  bool open(Json::value_t type) {
    if (open_.size() + skipped_ == limits::nesting) {
      return refuse_over_limit(report_, "levels of nesting", limits::nesting);
    }
    if (skipped_ == 0) {
      Json* const target = slot();
      if (target == nullptr) return false;
      if (next_is_needed()) {
        *target = Json(type);
        open_.push_back({target, {}});
        return true;
      }
    }
    ++skipped_;
    return true;
  }

  bool close() {
    if (skipped_ > 0) {
      --skipped_;
    } else {
      open_.pop_back();
    }
    return true;
  }

  Keep keep_;
  Sections sections_;
  Report& report_;
  Json root_;
  std::vector<Level> open_;
  std::size_t skipped_ = 0;  ///< How deep we are inside a value that is not needed.
  std::size_t values_ = 0;
  std::optional<SyntaxError> syntax_error_;
};

/// False on a syntax error or past a limit.
GLTFMAT_NO_INLINE inline bool parse_with(Scanner& scanner, std::string_view text) {
  [[maybe_unused]] const CLocale c_locale{};
  const char* const first = text.data();
#if NLOHMANN_JSON_VERSION_MAJOR == 3 && NLOHMANN_JSON_VERSION_MINOR >= 11 && \
    NLOHMANN_JSON_VERSION_MINOR <= 12
  // What Json::sax_parse does for text. That call also has readers for five binary formats
  // compiled.
  auto input = nlohmann::detail::input_adapter(first, first + text.size());
  return nlohmann::detail::parser<Json, decltype(input)>(decltype(input)(input))
      .sax_parse(&scanner);
#else
  return Json::sax_parse(first, first + text.size(), &scanner);
#endif
}

/// Discarded unless the text is JSON within the limits. Json::parse would be a second parser to
/// compile.
inline Json parse_json(std::string_view text) {
  Report ignored;
  Scanner scanner(Scanner::Keep::any_value, Sections::materials, ignored);
  return parse_with(scanner, text) ? std::move(scanner.root()) : Json(Json::value_t::discarded);
}

/// Empty unless the text is one JSON number.
inline std::optional<double> parse_number(std::string_view text) {
  if (text.find_first_not_of("0123456789+-.eE ") != std::string_view::npos) return std::nullopt;
  const Json number = parse_json(text);
  return number.is_number() ? std::optional(number.get<double>()) : std::nullopt;
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
