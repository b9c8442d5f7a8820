// Setting one property of a material, as KHR_animation_pointer does. io/pointer.hpp binds them.
#pragma once

#include <bitset>
#include <string>
#include <vector>

#include "compiled.hpp"
#include "path.hpp"

namespace gltfmat {
namespace detail {

/// Where a property lies, and what of the compiled material follows from it.
struct PropertyEffect {
  PropertyPath path{-1};
  std::size_t depth = 0;
  std::bitset<factor_count> factors;
  FeatureSet features = 0;
  SlotSet transformed = 0;    ///< The slot whose transform holds it, if shading reads that slot.
  double emission_scale = 1;  ///< That of the material's Recovery.
};

}  // namespace detail

/// Names a number, a colour or a vector of one material, for set_property(). It comes from
/// bind_pointer(), or from a MaterialChannel.
struct MaterialProperty {
  std::size_t material = 0;         ///< The material's index in the file.
  int components = 0;               ///< How many numbers it takes: 1 to 4.
  detail::PropertyEffect effect{};  ///< Not part of the interface.
};

/// A channel of the file's animations that aims at a material.
/// Source: KHR_animation_pointer.
struct MaterialChannel {
  std::size_t animation = 0;    ///< Into the file's "animations".
  std::size_t channel = 0;      ///< Into that animation's "channels".
  std::size_t sampler = 0;      ///< Into that animation's "samplers": the curve to evaluate.
  std::string pointer{};        ///< The target as the file spells it.
  MaterialProperty property{};  ///< The target, bound for set_property().
};

namespace detail {

/// Found by storing the material with two values, so that no rule of store() is stated again.
/// `reached` is a number of `material`, and is left changed.
inline PropertyEffect effect_of(const Material& material, const Reached& reached) {
  reached.set(glm::dvec4(0), 1);
  const Stored low = store(material);
  reached.set(glm::dvec4(2), 1);
  const Stored high = store(material);

  PropertyEffect effect{reached.path, reached.depth, {}, low.features ^ high.features};
  effect.emission_scale = material.recovery.emission_scale;
  const FactorArray<double> lows = as_array(low.factors);
  const FactorArray<double> highs = as_array(high.factors);
  for (std::size_t i = 0; i < factor_count; ++i) effect.factors[i] = lows[i] != highs[i];
  for (SlotSet left = shaded_slots(low); left != 0; left &= left - 1) {
    const TextureSlot slot = first_slot(left);
    if (low.textures[static_cast<std::size_t>(slot)] == reached.transformed)
      effect.transformed = slot_set(slot);
  }
  return effect;
}

template <class Value>
void set_transform(CompiledMaterial& compiled, const PropertyEffect& effect, const Value& value) {
  const TextureSlot slot = first_slot(effect.transformed);
  TextureInfo info = texture_info(compiled, slot);
  if (!info.transform) info.transform.emplace();
  set_at(effect.path, *info.transform, IfMissing::stop, effect.depth - 1, value);
  const auto i = static_cast<std::size_t>(slot);
  compile_texture(info, compiled.textures[i], compiled.transforms[i]);
}

/// Takes what follows from the property from a material that has nothing else.
template <class Value>
void set_factors(CompiledMaterial& compiled, const PropertyEffect& effect, const Value& value) {
  Material lone;
  lone.alpha_mode = AlphaMode::mask;  // so that a cutoff counts
  set_at(effect.path, lone, IfMissing::add, 0, value, effect.emission_scale);
  Stored stored = store(lone);
  stored.factors.interior_ior = stored.factors.ior;  // what `ior` sets under specular-glossiness

  const FactorArray<double> own = as_array(stored.factors);
  FactorArray<float> all = as_array(compiled.factors);
  for (std::size_t i = 0; i < factor_count; ++i) {
    if (effect.factors[i]) all[i] = static_cast<float>(own[i]);
  }
  compiled.factors = from_bytes<Factors<float>>(all);
  multiply_emission(compiled.factors);  // the one factor that follows from two properties
  compiled.features = (compiled.features & ~effect.features) | (stored.features & effect.features);
}

}  // namespace detail

/// Sets one property of a material, as an animation does. It neither parses nor allocates.
/// @param value A number or a glm vector, taken as the file would state it, and clamped to the
///   property's range. Components that the property does not take are ignored, so a `vec4` always
///   serves. As KHR_materials_ior requires, an IOR that is 0 stays 0, and no other becomes 0.
/// @return False, with nothing changed, if the value has too few components, or if the material no
///   longer has the extension, texture or transform that holds the property.
template <class Value>
bool set_property(Material& material, const MaterialProperty& property, const Value& value) {
  return detail::set_at(property.effect.path, material, detail::IfMissing::stop, 0, value,
                        material.recovery.emission_scale);
}

/// Sets one property of a compiled material in the same way, so that it need not be compiled again.
/// @param material What was compiled from the material that `property` was bound to.
/// @return False, with nothing changed, if the value has too few components, if the property is not
///   bound, or if it transforms a texture that `material` lacks.
template <class Value>
bool set_property(CompiledMaterial& material, const MaterialProperty& property,
                  const Value& value) {
  using namespace detail;
  const PropertyEffect& effect = property.effect;
  if (effect.depth == 0 || component_count<Value> < property.components ||
      (effect.transformed & ~material.used_slots) != 0)
    return false;
  if (effect.transformed != 0) set_transform(material, effect, value);
  if (effect.factors.any()) set_factors(material, effect, value);
  return true;
}

}  // namespace gltfmat
