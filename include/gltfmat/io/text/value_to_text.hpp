// Numbers and JSON as a message shows them, in any locale. Json::dump would print all of a value
// to show its start, and make core.hpp a sixth slower to compile.
#ifndef GLTFMAT_IO_TEXT_VALUE_TO_TEXT_HPP
#define GLTFMAT_IO_TEXT_VALUE_TO_TEXT_HPP

#include <locale>
#include <optional>
#include <sstream>

#include "../../material/schema.hpp"
#include "../json.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// Empty unless the text is one finite number.
GLTFMAT_COLD inline std::optional<double> number_from(const std::string& text) {
  if (text.find_first_not_of("0123456789+-.eE ") != std::string::npos) return std::nullopt;
  std::istringstream in(text);
  in.imbue(std::locale::classic());
  double number = 0;
  char more = 0;
  return in >> number && !(in >> more) ? std::optional(number) : std::nullopt;
}

GLTFMAT_COLD inline std::string shown(const double& x) {
  if (is_nan(x)) return "NaN";
  if (is_infinite(x)) return Number<double>::is_unbounded(x) ? "infinity" : "-infinity";
  for (int digits = 15;; ++digits) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.precision(digits);
    out << x;
    if (digits == 17 || number_from(out.str()) == x) return out.str();
  }
}

// NOLINTNEXTLINE(misc-no-recursion): each level adds to `out`, which has a limit
GLTFMAT_COLD inline void show(const Json& json, std::string& out) {
  if (const auto* const text = json.get_ptr<const std::string*>()) {
    out += join({"\"", excerpt(*text), "\""});
  } else if (json.is_structured()) {
    out += json.is_array() ? '[' : '{';
    for (auto entry = json.begin(); entry != json.end() && out.size() <= excerpt_size; ++entry) {
      if (entry != json.begin()) out += ',';
      if (json.is_object()) out += join({"\"", excerpt(entry.key()), "\":"});
      show(*entry, out);
    }
    out += json.is_array() ? ']' : '}';
  } else if (json.is_boolean()) {
    out += json.get<bool>() ? "true" : "false";
  } else if (json.is_discarded()) {  // too large to parse: see lazy_tree.hpp
    out += out.empty() ? "a value that is not parsed" : "...";
  } else {
    out += json.is_number() ? shown(json.get<double>()) : json.type_name();
  }
}

GLTFMAT_COLD inline std::string shown(const Json& json) {
  std::string out;
  show(json, out);
  return excerpt(out);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
