// Whether a file's "asset" is one that we can read.
#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "../text/json_parser.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// Major and minor.
using Version = std::pair<int, int>;
inline constexpr Version no_version(-1, -1);

/// A version is a string of two numbers, each of up to nine digits and with no leading zero.
inline Version parse_version(const Json& json) {
  if (!json.is_string()) return no_version;
  const auto number = [](std::string_view digits) {
    if (digits.empty() || digits.size() > 9 || (digits[0] == '0' && digits.size() > 1) ||
        digits.find_first_not_of("0123456789") != std::string_view::npos)
      return -1;
    int value = 0;
    for (const char digit : digits) value = value * 10 + (digit - '0');
    return value;
  };
  const std::string_view text = json.get_ref<const std::string&>();
  const std::size_t dot = text.find('.');
  if (dot == std::string_view::npos) return no_version;
  const Version version(number(text.substr(0, dot)), number(text.substr(dot + 1)));
  return version.first < 0 || version.second < 0 ? no_version : version;
}

GLTFMAT_COLD inline void report_bad_version(const Json& json, const char* pointer,
                                            const char* outcome, Report& report) {
  report.error(json.is_string() ? "PATTERN_MISMATCH" : "TYPE_MISMATCH", pointer,
               join({"Found ", shown(json), R"(, and expected is a version such as "2.0"; )",
                     outcome, "."}));
}

GLTFMAT_COLD inline void check_min_version(const Json& json, const Version& stated,
                                           Report& report) {
  const char* const pointer = "/asset/minVersion";
  const Version least = parse_version(json);
  if (least == no_version) return report_bad_version(json, pointer, "it is ignored", report);
  if (least <= Version(2, 0)) return;
  const bool contradicts = least > stated;
  report.error(contradicts ? "ASSET_MIN_VERSION_GREATER_THAN_VERSION" : "UNSUPPORTED_MIN_VERSION",
               pointer,
               join({"The file needs a reader of glTF ", json.get_ref<const std::string&>(),
                     contradicts ? ", which is above its own version" : "",
                     "; it is read as 2.0, and its materials may come out wrong."}));
}

/// False, with the cause reported, unless this is glTF 2.
GLTFMAT_COLD inline bool check_version(const Json& root, Report& report) {
  const Json* const asset = member(root, "asset");
  const Json* const materials = member(root, "materials");
  const Json* const version = asset != nullptr ? member(*asset, "version") : nullptr;
  std::string text;
  if (version != nullptr)
    text = version->is_string() ? version->get<std::string>() : shown(*version);
  const std::string major = text.substr(0, text.find('.'));
  // glTF 1.0 kept its materials in an object, and did not always state a version.
  if (major == "1" || (version == nullptr && materials != nullptr && materials->is_object())) {
    return report.refuse("UNKNOWN_ASSET_MAJOR_VERSION",
                         "This is glTF 1.0, which has no PBR materials; only glTF 2.0 can be read.",
                         "/asset/version");
  }
  if (number_from(major).value_or(2) != 2) {
    return report.refuse("UNKNOWN_ASSET_MAJOR_VERSION",
                         join({"This is glTF ", excerpt(text), "; only glTF 2.0 can be read."}),
                         "/asset/version");
  }
  if (asset == nullptr && materials == nullptr) {
    return report.refuse(
        "NOT_GLTF",
        R"(This JSON is not glTF: it is no object with "asset", "materials" or a material's keys.)");
  }
  if (asset == nullptr) {
    report.warning(
        "GLTF_FRAGMENT", "",
        R"(There is no "asset", so this is not a whole glTF file; its materials are read.)");
    return true;
  }
  const Version stated = version != nullptr ? parse_version(*version) : no_version;
  if (version == nullptr) {
    report.error("UNDEFINED_PROPERTY", "/asset", R"("asset" needs a "version"; 2.0 is assumed.)");
  } else if (stated == no_version) {
    report_bad_version(*version, "/asset/version", "it is read as 2.0", report);
  } else if (stated != Version(2, 0)) {
    report.warning("UNKNOWN_ASSET_MINOR_VERSION", "/asset/version",
                   join({"Found ", shown(*version), "; it is read as 2.0."}));
  }
  if (const Json* const least = member(*asset, "minVersion"))
    check_min_version(*least, (std::max)(stated, Version(2, 0)), report);
  return true;
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
