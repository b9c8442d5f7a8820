// nlohmann/json, through calls that do not throw.
#ifndef GLTFMAT_IO_JSON_HPP
#define GLTFMAT_IO_JSON_HPP

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <type_traits>

#include "diagnostic.hpp"

// All that touches JSON lies in an inline namespace of this name. Units that have different
// versions or settings of nlohmann/json, such as JSON_DIAGNOSTICS, then share none of that code.
#define GLTFMAT_PASTED(tags, a, b, c) with_##tags##_##a##_##b##_##c
#define GLTFMAT_JOINED(tags, a, b, c) GLTFMAT_PASTED(tags, a, b, c)
#if defined(NLOHMANN_JSON_ABI_TAGS)
#define GLTFMAT_JSON_TAGS NLOHMANN_JSON_ABI_TAGS
#elif defined(JSON_DIAGNOSTICS) && JSON_DIAGNOSTICS
#define GLTFMAT_JSON_TAGS json_diag
#else
#define GLTFMAT_JSON_TAGS json
#endif
#define GLTFMAT_JSON_ABI                                                                      \
  GLTFMAT_JOINED(GLTFMAT_JSON_TAGS, NLOHMANN_JSON_VERSION_MAJOR, NLOHMANN_JSON_VERSION_MINOR, \
                 NLOHMANN_JSON_VERSION_PATCH)

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

using Json = nlohmann::json;

/// Whether it is a nlohmann::basic_json, such as json or ordered_json.
template <class Source, class = void>
inline constexpr bool is_tree = false;
template <class Source>
inline constexpr bool
    is_tree<Source, std::enable_if_t<std::is_same_v<typename Source::value_t, Json::value_t>>> =
        std::is_same_v<typename Source::value_type, Source>;

/// Null if `object` is no object or lacks the key.
GLTFMAT_NO_INLINE inline const Json* member(const Json& object, const char* key) {
  const auto found = object.find(key);
  return found == object.end() ? nullptr : &*found;
}

/// Copying and printing JSON recurse, so a tree from the caller is checked first.
template <class Tree>
// NOLINTNEXTLINE(misc-no-recursion): `levels` bounds it
bool nests_within(const Tree& json, std::size_t levels) {
  if (!json.is_structured()) return true;
  if (levels == 0) return false;
  for (const Tree& element : json) {  // NOLINT(readability-use-anyofallof)
    if (!nests_within(element, levels - 1)) return false;
  }
  return true;
}

inline bool refuse_over_limit(Report& report, const std::string& what, std::size_t limit) {
  return report.refuse("LIMIT_EXCEEDED", join({"The input has more than ", std::to_string(limit),
                                               " ", what, ", which is this reader's limit."}));
}

inline bool refuse_deep_nesting(Report& report) {
  return refuse_over_limit(report, "levels of nesting", limits::nesting);
}

inline bool refuse_many_values(Report& report) {
  return refuse_over_limit(report, "JSON values in the parts that are read",
                           limits::material_values);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
