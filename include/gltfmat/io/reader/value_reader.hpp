// Reads one JSON value as a number, an index, an array or a flag, recovering what it can.
// Each function leaves its target alone, at the default, when nothing can be recovered.
#ifndef GLTFMAT_IO_READER_VALUE_READER_HPP
#define GLTFMAT_IO_READER_VALUE_READER_HPP

#include <algorithm>
#include <array>
#include <climits>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "../../material/alpha_mode.hpp"
#include "../text/value_to_text.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// Where a value lies. The pointer is only spelled out for a diagnostic.
struct Location {
  std::string_view parent;
  std::string_view key;

  [[nodiscard]] std::string pointer() const { return child(parent, key); }
};

GLTFMAT_COLD inline std::string shown(const Range& range) {
  if (range.kind == Range::Kind::ior) return "0, or 1 and above";
  if (range.kind == Range::Kind::distance) return "any number above 0";
  if (range.high < FLT_MAX) return join({shown(range.low), " to ", shown(range.high)});
  return shown(range.low) + " and above";
}

/// The nearest valid value. Writing checks with it too.
GLTFMAT_COLD inline void set_in_range(double& target, const double& value, const Range& range,
                                      const Location& at, Report& report) {
  const auto message = [&](const std::string& fault) {
    return join({"Found ", shown(value), ", ", fault, "; ", shown(target), " is used."});
  };
  if (is_nan(value))
    return report.error("VALUE_NOT_IN_RANGE", at.pointer(), message("which is no number"));
  if (range.kind == Range::Kind::emission && !Number<double>::is_unbounded(value) && value > 1) {
    target = nearest_valid(value, target, from_zero);
    return report.error("VALUE_NOT_IN_RANGE", at.pointer(),
                        join({"Found ", shown(value),
                              ", and allowed is 0 to 1; the colour is scaled into that range, and "
                              "the emissive strength makes up for it."}));
  }
  target = nearest_valid(value, target, range);
  if (Number<double>::bits(target) == Number<double>::bits(value)) return;
  const bool high = Number<double>::is_unbounded(value);
  if (high ? range.high == FLT_MAX : range.low == -FLT_MAX) {
    if (is_infinite(value) && range.kind == Range::Kind::ior) return;  // 0 means the same
    if (is_infinite(value))
      return report.error("VALUE_NOT_IN_RANGE", at.pointer(), message("which JSON cannot hold"));
    return report.warning("VALUE_TOO_LARGE", at.pointer(),
                          message("which is too large for a float"));
  }
  report.error("VALUE_NOT_IN_RANGE", at.pointer(), message("and allowed is " + shown(range)));
}

/// The only element of an array, as some exporters write a lone value; otherwise `json` itself.
inline const Json& unwrapped(const Json& json) {
  return json.is_array() && json.size() == 1 ? json.front() : json;
}
const Json& unwrapped(Json&&) = delete;

/// The number in 1.5, "1.5", "1,5" or [1.5].
GLTFMAT_COLD inline std::optional<double> number_in(const Json& given) {
  const Json& json = unwrapped(given);
  if (json.is_number()) return json.get<double>();
  if (!json.is_string()) return std::nullopt;
  std::string text = json.get<std::string>();
  std::replace(text.begin(), text.end(), ',', '.');
  return number_from(text);
}

GLTFMAT_COLD inline void report_type(const Json& json, const char* expected,
                                     const std::string& outcome, const Location& at, Report& report,
                                     const char* code = "TYPE_MISMATCH") {
  const bool comma = number_in(json) && shown(json).find(',') != std::string::npos;
  report.error(code, at.pointer(),
               join({"Found ", shown(json), comma ? ", a string with a decimal comma" : "",
                     ", and expected is ", expected, "; ", outcome, "."}));
}

GLTFMAT_COLD inline void read_value(const Json& json, double& target, const Range& range,
                                    const Location& at, Report& report,
                                    const char* type_code = "TYPE_MISMATCH") {
  if (json.is_number_float()) {
    return set_in_range(target, *json.get_ptr<const double*>(), range, at, report);
  }
  if (json.is_number()) return set_in_range(target, json.get<double>(), range, at, report);
  const std::optional<double> number = number_in(json);
  report_type(json, "a number",
              number ? "it is read as " + shown(*number)
                     : join({"the default, ", shown(target), ", is used"}),
              at, report, type_code);
  if (number) set_in_range(target, *number, range, at, report);
}

/// An index or a texCoord. `otherwise` says what follows if there is none.
GLTFMAT_COLD inline std::optional<int> read_integer(const Json& json, bool is_index,
                                                    const char* otherwise, const Location& at,
                                                    Report& report) {
  const std::optional<double> number = number_in(json);
  const bool whole = number && !is_nan(*number) && *number == std::floor(*number);
  const bool valid = whole && *number >= 0 && *number <= INT_MAX;
  if (!valid || !json.is_number()) {
    const char* const out_of_range =
        is_index && whole && *number < 0 ? "INVALID_INDEX" : "VALUE_NOT_IN_RANGE";
    report_type(json, "an integer from 0", valid ? "it is read as " + shown(*number) : otherwise,
                at, report, whole && json.is_number() ? out_of_range : "TYPE_MISMATCH");
  }
  return valid ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

/// An index into `count` of `what`, or into a list that is not known.
GLTFMAT_COLD inline std::optional<int> read_index(const Json& json,
                                                  std::optional<std::size_t> count,
                                                  const char* what, const char* otherwise,
                                                  const Location& at, Report& report) {
  const auto value = read_integer(json, true, otherwise, at, report);
  if (!value || !count || static_cast<std::size_t>(*value) < *count) return value;
  report.error("UNRESOLVED_REFERENCE", at.pointer(),
               join({"Found ", std::to_string(*value), ", and the file has ",
                     std::to_string(*count), " ", what, "; ", otherwise, "."}));
  return std::nullopt;
}

GLTFMAT_COLD inline Json as_json(const double* numbers, std::size_t count) {
  Json array(Json::value_t::array);
  for (std::size_t i = 0; i < count; ++i) array.push_back(numbers[i]);
  return array;
}
template <glm::length_t Size>
Json as_json(const glm::vec<Size, double>& v) {
  return as_json(&v.x, Size);
}

/// [0,5, 0,25, 1] written by a locale parses as too many integers, with no fraction among them.
GLTFMAT_COLD inline bool has_decimal_commas(const Json& array, std::size_t size) {
  const auto is_piece = [](const Json& e) { return e.is_number_integer() || e.is_null(); };
  const auto is_fraction = [](const Json& e) { return e.is_null() || number_in(e) > 1; };
  return array.size() > size && std::all_of(array.begin(), array.end(), is_piece) &&
         (array.size() > size + 1 || std::any_of(array.begin(), array.end(), is_fraction));
}

/// Three or four numbers are a colour, which may gain or lose its alpha, or be one grey.
GLTFMAT_COLD inline void read_numbers(const Json& given, double* target, std::size_t size,
                                      const Range& range, const Location& at, Report& report) {
  const bool color = size > 2;
  const auto expected = [&](const char* hint = "") {
    return join({"an array of ", std::to_string(size), " numbers", hint});
  };
  const auto fall_back = [&] {
    return join({"the default, ", shown(as_json(target, size)), ", is used"});
  };
  const auto fill_grey = [&] {
    if (color) target[1] = target[2] = target[0];
  };

  const bool nested = unwrapped(given).is_array() && unwrapped(given).size() == size;
  const Json& json = nested ? unwrapped(given) : given;
  if (&json != &given)
    report_type(given, expected().c_str(), "the inner array is read", at, report);
  if (!json.is_array()) {
    const auto grey = number_in(json);
    report_type(json, expected().c_str(), color && grey ? "it is read as grey" : fall_back(), at,
                report);
    if (!color || !grey) return;
    set_in_range(target[0], *grey, range, at, report);
    return fill_grey();
  }
  if (json.size() != size) {
    const bool commas = has_decimal_commas(json, size);
    const char* recovery = nullptr;
    if (color && json.size() == 1) recovery = "it is read as grey";
    if (color && json.size() == 3) recovery = "alpha is 1";
    // Unless a piece such as the 05 of 0,05 has become null, four may well be a colour.
    const bool whole =
        std::none_of(json.begin(), json.end(), [](const Json& e) { return e.is_null(); });
    if (color && (!commas || whole) && json.size() == 4)
      recovery = "the fourth number, alpha, is dropped";
    report_type(json, expected(commas ? " (are these decimal commas?)" : "").c_str(),
                recovery != nullptr ? recovery : fall_back(), at, report,
                "ARRAY_LENGTH_NOT_IN_LIST");
    if (recovery == nullptr) return;
  }
  const std::string pointer = at.pointer();
  for (std::size_t i = 0; i < size && i < json.size(); ++i) {
    read_value(json[i], target[i], range, {pointer, std::to_string(i)}, report,
               "ARRAY_TYPE_MISMATCH");
  }
  if (json.size() == 1) fill_grey();
}

template <glm::length_t Size>
void read_value(const Json& json, glm::vec<Size, double>& target, const Range& range,
                const Location& at, Report& report) {
  read_numbers(json, &target.x, Size, range, at, report);
}

GLTFMAT_COLD inline void read_value(const Json& json, bool& target, const Location& at,
                                    Report& report) {
  if (json.is_boolean()) {
    target = json.get<bool>();
    return;
  }
  const Json& inner = unwrapped(json);
  const std::string text = ascii_lower(inner.is_string() ? inner.get<std::string>() : shown(inner));
  if (text == "true" || text == "1") target = true;
  if (text == "false" || text == "0") target = false;
  report_type(json, "true or false", target ? "true is used" : "false is used", at, report);
}

inline constexpr std::array<const char*, 3> alpha_mode_names{"OPAQUE", "MASK", "BLEND"};

inline const char* name_of(AlphaMode mode) {
  return alpha_mode_names[static_cast<std::size_t>(mode) % alpha_mode_names.size()];
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
