// Reads the object of one extension from a caller's tree.
#ifndef GLTFMAT_IO_READER_EXTENSION_READER_HPP
#define GLTFMAT_IO_READER_EXTENSION_READER_HPP

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <type_traits>

#include "../../material/core/dispersion.hpp"
#include "../../material/core/specular.hpp"
#include "../lint/key_homes.hpp"
#include "../lint/no_effect_in_extension.hpp"
#include "../lint/wrong_call.hpp"

namespace gltfmat {
struct Iridescence;
struct PbrSpecularGlossiness;
template <class Extension>
struct ParsedExtension;
}  // namespace gltfmat

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

template <class Struct, class = void>
inline constexpr bool is_extension = false;
template <class Struct>
inline constexpr bool is_extension<Struct, std::void_t<decltype(Schema<Struct>::name)>> = true;

/// A caller's nlohmann::json or ordered_json.
class AnyTree {
 public:
  template <class Tree, std::enable_if_t<is_tree<Tree>, int> = 0>
  AnyTree(const Tree& tree) {  // NOLINT(google-explicit-constructor)
    if (!nests_within(tree, limits::nesting)) return;
    if constexpr (std::is_same_v<Tree, Json>) {
      json_ = &tree;
    } else {
      json_ = &(copy_ = Json(tree));
    }
  }
  AnyTree(const AnyTree&) = delete;
  AnyTree& operator=(const AnyTree&) = delete;

  /// Null if it nests too deeply.
  [[nodiscard]] const Json* get() const { return json_; }

 private:
  Json copy_;
  const Json* json_ = nullptr;
};

/// It knows where the keys of this extension belong, and those of the four in core.hpp.
template <class Extension>
struct ExtensionReading final : Reading {
  using Reading::Reading;

  [[nodiscard]] std::string misplaced(std::string_view key, bool or_misspelt) const override {
    return KeyHomes().add_extensions<Extension, Ior, Specular, Dispersion, Volume>().hint(
        key, or_misspelt);
  }
};

/// False, with the cause reported, unless `json` can be the object of an extension with these keys.
GLTFMAT_COLD inline bool check_extension_object(const Json* json, const char* name,
                                                const std::vector<const char*>& keys,
                                                Report& report) {
  if (json == nullptr) return refuse_deep_nesting(report);
  if (!json->is_object()) {
    const char* const hint = json->is_string() ? ", as nlohmann::json::parse makes of text" : "";
    return report.refuse("TYPE_MISMATCH",
                         join({"Found ", shown(*json), ", and expected is an object", hint,
                               "; the defaults are used."}));
  }
  const std::string slip =
      has_any_key(*json, keys) ? "" : holder_in_place_of_extension(*json, name);
  return slip.empty() || report.refuse("WRONG_OBJECT", slip);
}

GLTFMAT_COLD inline void report_not_held(bool is_lost, const char* title, std::string_view what,
                                         Report& report) {
  if (!is_lost) return;
  report.warning("NO_RATIFIED_FORM", "",
                 join({title, " cannot hold the draft's ", what, "; parse_material keeps it."}));
}

/// The rules that span the keys of one extension.
template <class Extension>
void check_alone(const Extension& value, const Drafts& /*drafts*/, Report& report) {
  // These two have no strength.
  if constexpr (!std::is_same_v<Extension, PbrSpecularGlossiness> &&
                !std::is_same_v<Extension, TextureTransform>)
    IdleKeys(stated_keys(value), "", report).by_own_values();
}

inline void check_alone(const Ior& /*value*/, const Drafts& drafts, Report& report) {
  report_not_held(drafts.ior.has_value(), "Ior", "f0Texture and maxF0", report);
}

inline void check_alone(const Volume& value, const Drafts& drafts, Report& report) {
  IdleKeys(stated_keys(value), "", report).by_own_values(value, drafts.volume);
  if (!drafts.volume) return;
  const DraftVolume& draft = *drafts.volume;
  report_not_held(true, "Volume", "interiorIor of " + shown(draft.interior_ior), report);
  report_not_held(drafts.thickness_from_transmission, "Volume",
                  "useThicknessFromTexture, with its minThickness", report);
  report_not_held(draft.use_thickness_from_volume && value.thickness_factor == 0, "Volume",
                  "useThicknessFromVolume, since a thickness of 0 is a thin wall", report);
  report_not_held(draft.subsurface_color.has_value(), "Volume", "subsurfaceColor", report);
}

template <class Extension>
GLTFMAT_COLD ParsedExtension<Extension> read_extension(const AnyTree& tree) {
  static_assert(is_extension<Extension>,
                "parse_extension takes the struct of an extension, such as gltfmat::Ior.");
  ParsedExtension<Extension> parsed;
  Report report;
  if (check_extension_object(tree.get(), Schema<Extension>::name, keys_of<Extension>(), report)) {
    ExtensionReading<Extension> reading(report);
    MembersOf<Extension> members(parsed.value);
    read_members(*tree.get(), members, "", reading);
    if constexpr (std::is_same_v<Extension, Iridescence>)
      check_film_thickness(*tree.get(), parsed.value, "", report);
    check_alone(parsed.value, reading.drafts, report);
  }
  parsed.diagnostics = report.finish();
  return parsed;
}

/// Without exceptions it prints and aborts, as nlohmann/json does.
GLTFMAT_COLD inline void throw_on_errors(const char* name, const std::vector<Diagnostic>& found) {
  std::string text;
  for (const Diagnostic& d : found) {
    if (d.severity != Severity::error) continue;
    // A message ends with the recovery, which does not happen here.
    const std::string_view reason = std::string_view(d.message).substr(0, d.message.rfind("; "));
    text += join(
        {text.empty() ? "" : "\n", name, printable(d.pointer), ": ", reason, " (", d.code, ")"});
  }
  if (text.empty()) return;
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
  throw std::invalid_argument(text);
#else
  std::fprintf(stderr, "%s\n", text.c_str());
  std::abort();
#endif
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
