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

  /// The reasons that need no other object. An extension's first key is its strength, which at 0
  /// switches off all the others. Any other factor switches off the texture of the same name.
  GLTFMAT_COLD void by_own_values() {
    for (StatedKey& own : keys_) {
      if (!own.is_off) continue;
      own.is_changed = false;
      const std::string_view key = own.key;
      const std::string texture = join({key.substr(0, key.rfind("Factor")), "Texture"});
      when(true, join({key, " is above 0"}), &own == keys_.data() ? nullptr : texture.c_str());
    }
  }

  GLTFMAT_COLD void by_own_values(const Volume& volume, const std::optional<DraftVolume>& draft) {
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

/// The Khronos Validator's two notes on a film's thickness. `json` is the object that was read.
template <class Film>  // so that core.hpp need not define Iridescence
void check_film_thickness(const Json& json, const Film& film, std::string_view pointer,
                          Report& report) {
  const char* const minimum = "iridescenceThicknessMinimum";
  const char* const texture = "iridescenceThicknessTexture";
  // A value that was already reported as invalid is not reported again.
  const auto is_valid = [&](const char* key) {
    const Json* const value = member(json, key);
    return value == nullptr || (value->is_number() && value->get<double>() >= 0);
  };
  if (!is_valid(minimum)) return;
  const Json* const reference = member(json, texture);
  if (reference == nullptr || !reference->is_object()) {
    if (member(json, minimum) == nullptr) return;
    report.info("KHR_MATERIALS_IRIDESCENCE_THICKNESS_RANGE_WITHOUT_TEXTURE",
                child(pointer, minimum),
                join({minimum, " can have no effect unless there is an ", texture,
                      "; the maximum is used."}));
  } else if (is_valid("iridescenceThicknessMaximum") &&
             film.iridescence_thickness_minimum == film.iridescence_thickness_maximum) {
    report.info("KHR_MATERIALS_IRIDESCENCE_THICKNESS_TEXTURE_UNUSED", child(pointer, texture),
                join({texture, " can have no effect unless the minimum and the maximum differ."}));
  }
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
