// Writes materials with what they have kept, and the lists of extensions that go with them.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "object_writer.hpp"
#include "upgrade.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

struct MaterialWriting final : Writing {
  const std::vector<VerbatimProperty>& verbatim;
  std::vector<bool> placed;

  MaterialWriting(Report& to, std::string at, std::optional<std::size_t> textures,
                  const std::vector<VerbatimProperty>& kept)
      : Writing(to), verbatim(kept), placed(kept.size()) {
    pointer = std::move(at);
    texture_count = textures;
  }

  [[nodiscard]] bool was_stated(const std::string& path, std::string_view key) const override {
    return std::any_of(verbatim.begin(), verbatim.end(), [&](const VerbatimProperty& kept) {
      return kept.json.empty() && kept.key == key && kept.parent == path;
    });
  }

  void restore(const std::string& path, Json& object) override {
    const std::string extensions = path + "/extensions";
    for (std::size_t i = 0; i < verbatim.size(); ++i) {
      const VerbatimProperty& kept = verbatim[i];
      if (kept.json.empty() || (kept.parent != path && kept.parent != extensions)) continue;
      Json value = parse_json(kept.json);
      if (value.is_discarded() || kept.key == "extensions") continue;
      Json& holder = kept.parent == path ? object : object["extensions"];
      placed[i] = holder.emplace(kept.key, std::move(value)).second;
    }
  }
};

/// nlohmann/json throws when it prints a string that is not UTF-8.
inline Json valid_name(const std::string& name, const std::string& pointer, Report& report) {
  Json text = parse_json(dump(name));
  if (text != name) {
    report.warning("TEXT_ENCODING", child(pointer, "name"),
                   "Found bytes that are not UTF-8; " + shown(text) + " is written.");
  }
  return text;
}

/// Gives the scattering colour the key or keys that it was read under.
inline void respell_scatter(const VolumeScatter& scatter, const Writing& writing, Json& material) {
  using Keys = Schema<VolumeScatter>;
  const std::string path = extension_pointer<VolumeScatter>("");
  if (!writing.was_stated(path, Keys::other_color_key)) return;
  Json& object = material["extensions"][Keys::name];
  object[Keys::other_color_key] = as_json(held(scatter, &VolumeScatter::multiscatter_color_factor));
  if (!writing.was_stated(path, Keys::color_key)) object.erase(Keys::color_key);
}

/// `material` is upgraded already.
inline Json write_one(const Material& material, const std::string& pointer,
                      std::optional<std::size_t> texture_count, Report& report) {
  MaterialWriting writing(report, pointer, texture_count, material.verbatim);
  Json name = valid_name(material.name, pointer, report);
  Json json = write_object(material, "", writing);
  if (!material.name.empty()) json["name"] = std::move(name);
  if (json.contains("alphaCutoff")) json["alphaMode"] = name_of(material.alpha_mode);
  if (material.volume_scatter) respell_scatter(*material.volume_scatter, writing, json);
  for (std::size_t i = 0; i < material.verbatim.size(); ++i) {
    if (writing.placed[i]) continue;
    report_dropped(material.verbatim[i], pointer,
                   "its object is gone, its key is taken, or it is not JSON", report);
  }
  return json;
}

/// `bake` may add textures to `gltf`.
inline Json write_all(std::vector<Material> materials, Json& gltf, const Bake& bake,
                      Replacements& replacements, Report& report) {
  std::map<std::size_t, AnimatedParts> parts = animated_parts(gltf);
  Json list = Json::array();
  for (Material& material : materials) {
    const std::string pointer = "/materials/" + std::to_string(list.size());
    AnimatedParts& own = parts[list.size()];
    const Recovery as_read = material.recovery;
    material = upgraded(std::move(material), own, pointer, bake, replacements, report);
    material.recovery = as_read;
    const Json* const textures = member(gltf, "textures");
    list.push_back(
        write_one(material, pointer, textures != nullptr ? textures->size() : 0, report));
    restate_emission(material, own, pointer, list.back(), report);
    if (points_into(own, "/pbrMetallicRoughness"))
      list.back().emplace("pbrMetallicRoughness", Json::object());
    for (AnimatedPart& part : own) retarget(part, pointer, report);
  }
  for (const auto& entry : parts) {
    for (const AnimatedPart& part : entry.second) check_pointer(part, materials, report);
  }
  return list;
}

/// The names of the extensions anywhere in a tree, outside its extras.
inline std::set<std::string> extensions_in(const Json& root) {
  std::set<std::string> names;
  std::vector<const Json*> pending{&root};
  while (!pending.empty()) {
    const Json& json = *pending.back();
    pending.pop_back();
    for (const auto& entry : json.items()) {
      if (!entry.value().is_structured() || entry.key() == "extras") continue;
      pending.push_back(&entry.value());
      if (entry.key() != "extensions" || !entry.value().is_object()) continue;
      for (const auto& extension : entry.value().items()) names.insert(extension.key());
    }
  }
  return names;
}

/// The extensions that replace one which the file requires.
inline std::set<std::string> required_replacements(const Json& gltf,
                                                   const Replacements& replacements) {
  std::set<std::string> names;
  const Json* const required = member(gltf, "extensionsRequired");
  if (required == nullptr || !required->is_array()) return names;
  for (const auto& [old_name, new_name] : replacements) {
    if (std::find(required->begin(), required->end(), Json(old_name)) != required->end())
      names.insert(new_name);
  }
  return names;
}

/// Adds and removes names in a root list, which glTF does not allow to be empty.
inline void update_list(Json& gltf, const char* key, std::set<std::string> add,
                        const std::set<std::string>& remove) {
  Json list = Json::array();
  if (const Json* const old = member(gltf, key); old != nullptr && old->is_array()) {
    for (const Json& name : *old) {
      if (!name.is_string() || remove.count(name.get<std::string>()) > 0) continue;
      list.push_back(name);
      add.erase(name.get<std::string>());
    }
  }
  for (const std::string& name : add) list.push_back(name);
  gltf.erase(key);
  if (!list.empty()) gltf[key] = std::move(list);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
