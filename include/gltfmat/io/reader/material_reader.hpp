// What reading a whole material adds to reading an object.
#pragma once

#include <set>

#include "../../material/material.hpp"
#include "../lint/key_homes.hpp"
#include "../text/lazy_tree.hpp"
#include "../text/root_sections.hpp"
#include "draft_reader.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// What a material's file says beyond the material. An empty member is not checked against.
struct FileFacts {
  std::optional<std::size_t> texture_count;
  std::optional<std::set<std::string>> extensions_used;
  std::optional<std::set<std::string>> extensions_required{};
};

inline void check_declared(const std::string& name, const Location& at, const FileFacts& file,
                           Report& report) {
  if (!file.extensions_used || file.extensions_used->count(name) > 0) return;
  report.error("UNDECLARED_EXTENSION", at.pointer(),
               excerpt(name) + " is missing from \"extensionsUsed\"; it is treated as if listed.");
}

GLTFMAT_NO_INLINE inline void read_value(const Json& json, std::string& target, const Location& at,
                                         Report& report) {
  if (json.is_string()) {
    target = json.get<std::string>();
    return;
  }
  const Json& inner = unwrapped(json);
  if (inner.is_string()) target = inner.get<std::string>();
  if (inner.is_number()) target = dump(inner);
  report_type(json, "a string", join({"\"", target, "\" is used"}), at, report);
}

GLTFMAT_NO_INLINE inline void read_value(const Json& json, AlphaMode& target, const Location& at,
                                         Report& report) {
  const char* const allowed = R"("OPAQUE", "MASK" or "BLEND")";
  const std::string text = unwrapped(json).is_string() ? unwrapped(json).get<std::string>() : "";
  for (const AlphaMode mode : {AlphaMode::mask, AlphaMode::blend}) {
    if (ascii_lower(text) == ascii_lower(name_of(mode))) target = mode;
  }
  if (!json.is_string())
    return report_type(json, allowed, join({name_of(target), " is used"}), at, report);
  if (text == name_of(target)) return;
  report.warning("VALUE_NOT_IN_LIST", at.pointer(),
                 join({"Found ", shown(json), ", and allowed is ", allowed, "; ", name_of(target),
                       " is used."}));
}

GLTFMAT_NO_INLINE inline const std::vector<const char*>& known_extensions() {
  static const std::vector<const char*> names = [] {
    std::vector<const char*> list{Schema<TextureTransform>::name};
    for_each_extension([&](auto field) {
      list.push_back(Schema<typename std::decay_t<decltype(Material().*field)>::value_type>::name);
    });
    return list;
  }();
  return names;
}

/// Those of glTF 2.0's root object, but for the two that any object may have.
inline std::vector<const char*> root_keys() {
  return {"accessors",          "animations",     "asset",  "buffers",   "bufferViews", "cameras",
          "extensionsRequired", "extensionsUsed", "images", "materials", "meshes",      "nodes",
          "samplers",           "scene",          "scenes", "skins",     "textures"};
}

GLTFMAT_COLD inline const KeyHomes& all_key_homes() {
  static const KeyHomes homes = [] {
    KeyHomes all;
    all.add({"name"}, "the material itself");
    all.add(keys_of<PbrMetallicRoughness>(), "the material's \"pbrMetallicRoughness\"");
    all.add({"scale"}, "a normal texture's reference");
    all.add({"strength"}, "the material's \"occlusionTexture\"");
    for_each_extension([&](auto field) {
      all.add_extensions<typename std::decay_t<decltype(Material().*field)>::value_type>();
    });
    all.add(root_keys(), "the file's root object");
    return all;
  }();
  return homes;
}

/// Whether the material's file spelled this object out, even if it was empty.
inline bool states_metallic_roughness(const Material& m) {
  return std::any_of(m.verbatim.begin(), m.verbatim.end(), [](const VerbatimProperty& kept) {
    return kept.parent.empty() && kept.key == "pbrMetallicRoughness";
  });
}

inline bool is_within(const std::string& pointer, const std::string& object) {
  return pointer == object || starts_with(pointer, object + '/');
}

struct MaterialReading final : Reading {
  const FileFacts& file;
  Unparsed& unparsed;
  Material& material;

  MaterialReading(const FileFacts& facts, Unparsed& text, std::string at, Material& to_fill)
      : Reading(text.report()), file(facts), unparsed(text), material(to_fill) {
    pointer = std::move(at);
    texture_count = file.texture_count;
  }

  const Json& open(const Json& node, std::string_view parent, std::string_view key) override {
    return unparsed.open(node, parent, key);
  }
  void keep(std::string_view parent, std::string_view key, const Json* node) override {
    material.verbatim.push_back({std::string(parent.substr(pointer.size())), std::string(key),
                                 node != nullptr ? unparsed.printed(*node, parent, key) : ""});
  }
  void forget(const std::string& path) override {
    std::vector<VerbatimProperty>& kept = material.verbatim;
    while (!kept.empty() && is_within(pointer + kept.back().parent, path)) kept.pop_back();
  }
  [[nodiscard]] bool is_object(const Json& node) const override { return unparsed.is_object(node); }
  [[nodiscard]] bool keeps_unknown_json() const override { return true; }
  void check_declaration(const std::string& name, const Location& at) override {
    check_declared(name, at, file, report);
  }
  [[nodiscard]] bool is_required(const std::string& name) const override {
    return file.extensions_required && file.extensions_required->count(name) > 0;
  }
  [[nodiscard]] bool is_known_extension(std::string_view name) const override {
    return contains(known_extensions(), name);
  }
  [[nodiscard]] const char* meant_extension(std::string_view name) const override {
    return suggest(name, known_extensions());
  }
  [[nodiscard]] std::string misplaced(std::string_view key, bool or_misspelt) const override {
    return all_key_homes().hint(key, or_misspelt);
  }

  void read(const Json& json) {
    Material& m = material;
    MembersOf<Material> members(m);
    read_members(json, members, pointer, *this);
    m.verbatim.shrink_to_fit();
    m.draft_ior = drafts.ior;
    m.draft_volume = drafts.volume;
    m.recovery.ignores_other_scatter_color = drafts.ignores_other_scatter_color;
    if (drafts.thickness_from_transmission && m.volume && m.transmission) {
      m.volume->thickness_texture = m.transmission->transmission_texture;  // both use the G channel
    }
  }
};

/// Keeps the hue and the brightness of an emissive factor above 1. An unlit material may have no
/// strength, and shows no emission.
inline void move_brightness_to_strength(Material& m) {
  const double brightest = max_value(m.emissive_factor);
  if (brightest <= 1) return;
  m.emissive_factor =
      per_channel(m.emissive_factor, [&](double c) { return minimum(c / brightest, 1); });
  m.recovery.emission_scale *= brightest;
  if (m.unlit) return;
  const double strength =
      held(m.emissive_strength.value_or(EmissiveStrength()), &EmissiveStrength::emissive_strength);
  m.emissive_strength = EmissiveStrength{minimum(strength * brightest, FLT_MAX)};
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
