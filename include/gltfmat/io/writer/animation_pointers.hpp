// Keeps the file's animation pointers valid when its materials are written anew.
#pragma once

#include <cstring>
#include <map>

#include "../lint/material_rules.hpp"
#include "../pointer.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// A channel's pointer into a material.
struct AnimatedPart {
  Json& pointer;
  std::string where;   ///< Of `pointer` itself.
  std::string within;  ///< What it names, from the material on.
};

using AnimatedParts = std::vector<AnimatedPart>;

/// By the material's index.
GLTFMAT_COLD inline std::map<std::size_t, AnimatedParts> animated_parts(Json& gltf) {
  const auto at = [](Json* json, std::initializer_list<const char*> keys) {
    for (const char* const key : keys)
      json = json != nullptr && json->contains(key) ? &(*json)[key] : nullptr;
    return json;
  };
  const auto size = [](const Json* json) {
    return json != nullptr && json->is_array() ? json->size() : 0;
  };
  std::map<std::size_t, AnimatedParts> parts;
  Json* const animations = at(&gltf, {"animations"});
  for (std::size_t a = 0; a < size(animations); ++a) {
    Json* const channels = at(&(*animations)[a], {"channels"});
    for (std::size_t c = 0; c < size(channels); ++c) {
      Json* const pointer =
          at(&(*channels)[c], {"target", "extensions", animation_pointer_extension, "pointer"});
      if (pointer == nullptr || !pointer->is_string()) continue;
      const auto text = pointer->get<std::string>();
      const auto keys = pointer_keys(text);
      const auto index = keys ? material_index(*keys) : std::nullopt;
      if (!index) continue;
      parts[*index].push_back(
          {*pointer,
           join({"/animations/", std::to_string(a), "/channels/", std::to_string(c),
                 "/target/extensions/", animation_pointer_extension, "/pointer"}),
           text.substr(text.find('/', std::strlen("/materials/")))});
    }
  }
  return parts;
}

inline bool points_into(const AnimatedParts& parts, const std::string& object) {
  return std::any_of(parts.begin(), parts.end(), [&](const AnimatedPart& part) {
    return starts_with(part.within, object + '/');
  });
}

inline bool points_at(const AnimatedParts& parts, const std::string& property) {
  return std::any_of(parts.begin(), parts.end(),
                     [&](const AnimatedPart& part) { return part.within == property; });
}

/// Turns a pointer at a key of the volume draft to the key that is written in its place.
inline void retarget(AnimatedPart& part, const std::string& material, Report& report) {
  const std::string volume = extension_pointer<Volume>("");
  const std::array<std::pair<const char*, std::string>, 4> moves{{
      {"/absorptionColor", volume + "/attenuationColor"},
      {"/absorptionDistance", volume + "/attenuationDistance"},
      {"/maxThickness", volume + "/thicknessFactor"},
      {"/subsurfaceColor",
       child(extension_pointer<VolumeScatter>(""), Schema<VolumeScatter>::color_key)},
  }};
  for (const auto& [from, to] : moves) {
    if (part.within != volume + from) continue;
    part.within = to;
    part.pointer = material + to;
    report.info("UPGRADED", part.where, join({"It now points to ", material, to, "."}));
  }
}

/// Reports a pointer that names nothing in the materials as they are written.
GLTFMAT_COLD inline void check_pointer(const AnimatedPart& part,
                                       const std::vector<Material>& written, Report& report) {
  Report binding;
  PointerBinder(part.pointer.get<std::string>(), part.where, binding).bind(written);
  for (const Diagnostic& d : binding.finish()) {
    if (d.code == "UNRESOLVED_REFERENCE")
      report.error("UNRESOLVED_REFERENCE", d.pointer, d.message);
  }
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
