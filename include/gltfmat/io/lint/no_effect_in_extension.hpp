// Tells of values that an extension states, and that cannot have an effect.
#ifndef GLTFMAT_IO_LINT_NO_EFFECT_IN_EXTENSION_HPP
#define GLTFMAT_IO_LINT_NO_EFFECT_IN_EXTENSION_HPP

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "../reader/object_reader.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

struct StatedKey {
  const char* key;
  bool is_changed;  ///< From its default.
  bool is_off;      ///< It is 0, black, or a missing texture.
};

/// The visitor that Schema::describe calls.
template <class Extension>
struct KeyLister {
  const Extension& stated;
  std::vector<StatedKey> keys{};

  template <class Value>
  void operator()(const char* key, Value Extension::*member, const Range& range) {
    const Value& value = stated.*member;
    if constexpr (std::is_same_v<Value, double>) {
      // Exporters spell an infinite distance as the largest float.
      if (range.kind == Range::Kind::distance)
        return keys.push_back({key, !is_clear(value), false});
    }
    keys.push_back({key, value != Extension().*member, value == Value(0)});
  }
  template <class Value>
  void operator()(const char* key, std::optional<Value> Extension::*member,
                  const Range& /*range*/ = {}) {
    keys.push_back({key, (stated.*member).has_value(), !(stated.*member)});
  }
};

template <class Extension>
std::vector<StatedKey> stated_keys(const Extension& extension) {
  KeyLister<Extension> lister{extension};
  Schema<Extension>::describe(lister);
  return std::move(lister.keys);
}

/// While `key` is off, `idle` has no effect; where that is null, no other key of its object has.
struct Switch {
  const char* key;
  const char* idle = nullptr;
};
inline constexpr std::array<Switch, 12> switches{{
    {"specularFactor"},
    {"specularColorFactor", "specularColorTexture"},
    {"transmissionFactor"},
    {"multiscatterColorFactor"},
    {"diffuseTransmissionFactor"},
    {"anisotropyStrength"},
    {"clearcoatFactor"},
    {"clearcoatRoughnessFactor", "clearcoatRoughnessTexture"},
    {"iridescenceFactor"},
    {"iridescenceThicknessTexture", "iridescenceThicknessMinimum"},
    {"sheenColorFactor"},
    {"sheenRoughnessFactor", "sheenRoughnessTexture"},
}};

inline constexpr const char* needs_thickness = "KHR_materials_volume has a thicknessFactor above 0";
inline constexpr const char* needs_distance = "KHR_materials_volume has an attenuationDistance";
inline constexpr const char* needs_color =
    "KHR_materials_volume has an attenuationColor other than white";

/// The keys of one extension. Each changed one is reported once, for the first reason that holds.
class IdleKeys {
 public:
  IdleKeys(std::vector<StatedKey> keys, std::string pointer, Report& report)
      : keys_(std::move(keys)), pointer_(std::move(pointer)), report_(report) {}

  /// If `holds`, the key `only` has no effect, or else all keys. `remedy` names the key to set.
  GLTFMAT_COLD IdleKeys& when(bool holds, std::string_view remedy, const char* only = nullptr) {
    std::string idle;
    for (StatedKey& own : keys_) {
      if (!holds || (only != nullptr && std::string_view(only) != own.key)) continue;
      if (std::exchange(own.is_changed, false)) idle += join({idle.empty() ? "" : ", ", own.key});
    }
    if (!idle.empty())
      report_.info("NO_EFFECT", pointer_, join({idle, " can have no effect unless ", remedy, "."}));
    return *this;
  }

  /// The reasons that need no other object.
  GLTFMAT_COLD void by_own_values() {
    for (const Switch& rule : switches) {
      for (StatedKey& own : keys_) {
        if (!own.is_off || std::string_view(own.key) != rule.key) continue;
        own.is_changed = false;
        const bool is_texture = std::string_view(own.key).find("Texture") != std::string_view::npos;
        when(true, is_texture ? join({"there is an ", own.key}) : join({own.key, " is above 0"}),
             rule.idle);
      }
    }
  }

  GLTFMAT_COLD void by_own_values(const Volume& volume, const Drafts& drafts) {
    const std::optional<DraftVolume>& draft = drafts.volume;
    const bool draft_bounds =
        draft && (draft->min_thickness > 0 || draft->use_thickness_from_volume);
    when(volume.thickness_factor == 0 && !draft_bounds, needs_thickness);
    when(is_clear(volume.attenuation_distance), needs_distance, "attenuationColor");
    when(volume.attenuation_color == glm::dvec3(1) && !draft, needs_color, "attenuationDistance");
  }

 private:
  std::vector<StatedKey> keys_;
  std::string pointer_;
  Report& report_;
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
