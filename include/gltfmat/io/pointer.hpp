// From a JSON pointer of KHR_animation_pointer to the property that it names. It needs no JSON.
#pragma once

#include <charconv>
#include <optional>

#include "../material/property.hpp"
#include "diagnostic.hpp"
#include "lint/spelling.hpp"

namespace gltfmat {
namespace detail {

/// The keys of a pointer, with their escapes as they stand. Empty unless it is well formed.
inline std::optional<std::vector<std::string_view>> pointer_keys(std::string_view pointer) {
  if (!pointer.empty() && pointer[0] != '/') return std::nullopt;
  for (std::size_t i = 0; i < pointer.size(); ++i) {
    const std::string_view next = pointer.substr(i + 1, 1);
    if (pointer[i] == '~' && next != "0" && next != "1") return std::nullopt;
  }
  std::vector<std::string_view> keys;
  while (!pointer.empty()) {
    keys.push_back(pointer.substr(1, pointer.find('/', 1) - 1));
    pointer.remove_prefix(keys.back().size() + 1);
  }
  return keys;
}

/// Of the material that a pointer goes into. An index is digits, with no leading zero.
inline std::optional<std::size_t> material_index(const std::vector<std::string_view>& keys) {
  if (keys.size() < 3 || keys[0] != "materials") return std::nullopt;
  const std::string_view key = keys[1];
  std::size_t index = 0;
  const auto [end, error] = std::from_chars(key.data(), key.data() + key.size(), index);
  if (error != std::errc() || end != key.data() + key.size() || (key.size() > 1 && key[0] == '0'))
    return std::nullopt;
  return index;
}

/// Binds one pointer, and reports why if it cannot.
class PointerBinder {
 public:
  /// `where` is what the diagnostics point at.
  PointerBinder(std::string_view pointer, std::string_view where, Report& report)
      : pointer_(pointer), where_(where), report_(report) {}

  GLTFMAT_COLD std::optional<MaterialProperty> bind(const std::vector<Material>& materials) {
    const auto keys = pointer_keys(pointer_);
    if (!keys)
      return fail("PATTERN_MISMATCH",
                  "is no JSON pointer, which starts with / and has ~ only in ~0 and ~1");
    const auto index = material_index(*keys);
    if (!index)
      return fail("POINTER_NOT_ANIMATABLE",
                  "names no property of a material, as /materials/0/emissiveFactor does");
    if (*index >= materials.size()) {
      return fail("UNRESOLVED_REFERENCE", join({"names a material past the last; there are ",
                                                std::to_string(materials.size())}));
    }
    for (std::size_t i = 2; i < keys->size(); ++i) {
      const bool is_extension = (*keys)[i] == "extensions" && i + 1 < keys->size();
      steps_.push_back({(*keys)[is_extension ? ++i : i], is_extension});
    }
    const Material& material = materials[*index];
    if (steps_.back().key == Schema<VolumeScatter>::other_color_key) {
      if (material.recovery.ignores_other_scatter_color) {
        return fail("UNSUPPORTED_POINTER", "names a colour that multiscatterColorFactor overrides",
                    Severity::info);
      }
      steps_.back().key = Schema<VolumeScatter>::color_key;
    }
    return bind_within(without_text(material), *index);
  }

 private:
  struct Step {
    std::string_view key;
    bool is_extension;
  };

  /// Whether a property is the one that the pointer names at its level.
  struct Named {
    const std::vector<Step>& steps;

    bool operator()(std::size_t depth, int /*place*/, const char* key, bool is_extension) const {
      return depth < steps.size() && steps[depth].key == key &&
             steps[depth].is_extension == is_extension;
    }
  };

  std::optional<MaterialProperty> bind_within(Material material, std::size_t index) {
    using End = Reached::End;
    std::vector<const char*> known;
    Reached reached;
    reached.keys = &known;
    PathWalker<Material, Named>::walk(material, {steps_}, IfMissing::stop, reached);
    const bool used_up = reached.depth == steps_.size();
    if (reached.end == End::numbers && used_up)
      return MaterialProperty{index, reached.count, effect_of(material, reached)};
    if (reached.end == End::missing_object) {
      return fail("UNRESOLVED_REFERENCE", join({"goes through \"", steps_[reached.depth - 1].key,
                                                "\", which the material does not have"}));
    }
    if (reached.end == End::numbers)
      return fail("POINTER_NOT_ANIMATABLE",
                  "names part of a property, and only the whole can be animated");
    if (reached.end == End::fixed_value || used_up)
      return fail(
          "POINTER_NOT_ANIMATABLE",
          "names no factor, colour or part of a texture transform, and only those can be animated");
    return fail_at(steps_[reached.depth], known);
  }

  std::nullopt_t fail_at(const Step& step, const std::vector<const char*>& known) {
    const char* const meant = suggest(step.key, known);
    const std::string key = join({"\"", excerpt(step.key), "\""});
    if (meant == nullptr && (step.is_extension || step.key == "extras"))
      return fail("UNSUPPORTED_POINTER",
                  join({"aims into ", key, ", which has no effect on shading here"}),
                  Severity::info);
    const std::string hint =
        meant == nullptr ? ""
        : meant != step.key
            ? join({" Did you mean \"", meant, "\"?"})
            : " Only an extension's name follows \"extensions\", and it always does.";
    return fail("UNRESOLVED_REFERENCE",
                join({"has ", key, ", which is no property of that object"}), Severity::error,
                hint);
  }

  std::nullopt_t fail(const char* code, std::string_view why, Severity severity = Severity::error,
                      std::string_view hint = "") {
    report_.add(severity, code, where_,
                join({"\"", excerpt(pointer_, 200), "\" ", why, "; it is not bound.", hint}));
    return std::nullopt;
  }

  std::string_view pointer_;
  std::string_view where_;
  Report& report_;
  std::vector<Step> steps_;
};

}  // namespace detail

/// Finds the property that a JSON pointer names, for set_property(). It gives nothing if there is
/// no such property, or if that cannot be animated.
/// Source: KHR_animation_pointer.
/// @param materials The file's materials. The extension, texture or transform that holds the
///   property must be there.
/// @param pointer Such as "/materials/0/emissiveFactor".
/// @param diagnostics If it gives nothing, a diagnostic that says why is added here.
inline std::optional<MaterialProperty> bind_pointer(const std::vector<Material>& materials,
                                                    std::string_view pointer,
                                                    std::vector<Diagnostic>& diagnostics) {
  detail::Report report;
  const std::optional<MaterialProperty> property =
      detail::PointerBinder(pointer, pointer, report).bind(materials);
  for (Diagnostic& diagnostic : report.finish()) diagnostics.push_back(std::move(diagnostic));
  return property;
}

}  // namespace gltfmat
