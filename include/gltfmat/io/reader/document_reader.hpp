// From a JSON tree to a Document.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "../document.hpp"
#include "../lint/no_effect_in_material.hpp"
#include "../lint/wrong_call.hpp"
#include "asset_version.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

inline void read_material(const Json& json, std::string pointer, const FileFacts& file,
                          Unparsed& unparsed, Material& m) {
  Report& report = unparsed.report();
  if (!json.is_object()) {
    return report.error(
        "ARRAY_TYPE_MISMATCH", pointer,
        join({"Found ", shown(json),
              ", and expected is a material object; the default material is used."}));
  }
  MaterialReading reading(file, unparsed, std::move(pointer), m);
  reading.read(json);
  check_material(json, reading);
  move_brightness_to_strength(m);
}

/// Whether a root object is one material, as people paste from a spec. Only its keys count.
GLTFMAT_COLD inline bool is_lone_material(const Json& root) {
  if (!root.is_object() || member(root, "asset") != nullptr || member(root, "materials") != nullptr)
    return false;
  std::vector<const char*> keys = material_keys();
  keys.insert(keys.end(), known_extensions().begin(), known_extensions().end());
  std::size_t looked_at = 0;  // a material has few keys
  for (auto entry = root.begin(); entry != root.end() && looked_at < 100; ++entry, ++looked_at) {
    if (suggest(entry.key(), keys) != nullptr) return true;
  }
  return !root.empty() &&
         root.size() == root.count("name") + root.count("extensions") + root.count("extras");
}

/// Reports the root's keys that are misspelt, or that belong in a material.
GLTFMAT_COLD inline void check_root_keys(const Json& root, Report& report) {
  if (!root.is_object()) return;
  const bool is_gltf = has_any_key(root, {"asset", "materials"});
  std::vector<const char*> keys = root_keys();
  keys.insert(keys.end(), {"extensions", "extras"});
  std::size_t looked_at = 0;  // a file has few keys
  for (auto entry = root.begin(); entry != root.end() && looked_at < 100; ++entry, ++looked_at) {
    const std::string& key = entry.key();
    if (contains(keys, key) || key == "name") continue;
    std::string hint = is_gltf ? all_key_homes().hint(key, false) : "";
    if (hint.empty()) hint = did_you_mean(key, keys);
    if (!hint.empty()) report_unexpected("", key, hint, report);
  }
}

/// Null, and reported unless it is absent, if a root member is no array.
inline const Json* root_array(const Json& root, const char* key, Report& report) {
  const Json* const json = member(root, key);
  if (json == nullptr || json->is_array()) return json;
  report.error(
      "TYPE_MISMATCH", child("", key),
      join({"Found a JSON ", json->type_name(), ", and expected is an array; it is ignored."}));
  return nullptr;
}

/// In a whole file a missing list is an empty one. A fragment has just left it out.
GLTFMAT_COLD inline FileFacts read_facts(const Json& root, Unparsed& unparsed) {
  Report& report = unparsed.report();
  FileFacts file;
  if (root.contains("asset")) file = {0, std::set<std::string>()};
  if (const Json* const textures = root_array(root, "textures", report))
    file.texture_count = textures->size();
  const auto names = [&](const char* key, std::optional<std::set<std::string>>& set) {
    const Json* const list = root_array(root, key, report);
    if (list == nullptr) return;
    set.emplace();
    unparsed.for_each_element(*list, child("", key), [&](const Json& name, std::size_t /*index*/) {
      if (name.is_string()) set->insert(name.get<std::string>());
    });
  };
  names("extensionsUsed", file.extensions_used);
  names("extensionsRequired", file.extensions_required);
  return file;
}

/// How much of a file a result holds. asset.hpp has the other case.
template <class Result>
struct Extent {
  static constexpr Sections sections = Sections::materials;
  static void read_rest(const Json& /*root*/, const FileFacts& file, Unparsed& unparsed,
                        Result& result) {
    // The animations are not read, and they may give any value an effect.
    if (file.extensions_used && file.extensions_used->count(animation_pointer_extension) > 0)
      return;
    check_idle_values(result.materials, {}, unparsed.report());
  }
};

GLTFMAT_NO_INLINE inline Document refusal(Report& report) { return {{}, report.finish(), true}; }

inline Document read_lone_material(const Json& json, Unparsed& unparsed) {
  Document document{std::vector<Material>(1), {}};
  read_material(json, "", FileFacts(), unparsed, document.materials[0]);
  IdleValues::check(document.materials[0], {}, "", unparsed.report());
  document.diagnostics = unparsed.report().finish();
  return document;
}

/// Empty, unless this is what parse_extension takes, or the "extensions" that hold it.
GLTFMAT_COLD inline std::string extension_in_place_of_material(const Json& json) {
  if (!json.is_object() || has_any_key(json, material_keys()) ||
      has_any_key(json, {"name", "extensions", "asset", "materials"}))
    return "";
  const char* best = nullptr;
  std::size_t most = 0;
  for_each_extension([&](auto member) {
    using Extension = typename std::decay_t<decltype(Material().*member)>::value_type;
    const std::size_t count = count_keys(json, keys_of<Extension>());
    if (count > most) best = Schema<Extension>::name;
    most = (std::max)(most, count);
  });
  if (best != nullptr) {
    return join({"This is no material, but an object of ", best, ". Call parse_extension<",
                 struct_name(best), ">(json)."});
  }
  for (const char* const name : known_extensions()) {
    if (member(json, name) != nullptr) return wrapper_message(name);
  }
  return "";
}

template <class Result>
Result read_document(const Json& root, Unparsed& unparsed) {
  Report& report = unparsed.report();
  if (is_lone_material(root)) {
    report.warning(
        "GLTF_FRAGMENT", "",
        "This is a lone material object, not a whole glTF file; it is read as one material.");
    return {read_lone_material(root, unparsed)};
  }
  for (const char* const key : {"version", "minVersion"}) {
    const Json* const asset = member(root, "asset");
    if (const Json* const json = asset != nullptr ? member(*asset, key) : nullptr)
      unparsed.open(*json, "/asset", key);
  }
  if (const std::string slip = extension_in_place_of_material(root); !slip.empty()) {
    report.refuse("NOT_GLTF", slip);
    return {refusal(report)};
  }
  check_root_keys(root, report);
  if (!check_version(root, report)) return {refusal(report)};
  const FileFacts file = read_facts(root, unparsed);
  Result document;
  if (const Json* const materials = root_array(root, "materials", report)) {
    if (materials->empty()) {
      report.error("EMPTY_ENTITY", "/materials",
                   "Found an empty array, and glTF requires it to be left out.");
    }
    document.materials = std::vector<Material>(unparsed.size(*materials));
    unparsed.for_each_element(*materials, "/materials", [&](const Json& object, std::size_t i) {
      read_material(object, child("/materials", std::to_string(i)), file, unparsed,
                    document.materials[i]);
    });
  }
  Extent<Result>::read_rest(root, file, unparsed, document);
  document.diagnostics = report.finish();
  return document;
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
