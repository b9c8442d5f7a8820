// KHR_materials_variants: named choices of which material each primitive takes.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace gltfmat {

/// Says that under one variant, one primitive of one mesh takes this material.
struct VariantMapping {
  std::size_t variant = 0;    ///< Into MaterialVariants::names.
  std::size_t mesh = 0;       ///< Into the file's "meshes".
  std::size_t primitive = 0;  ///< Into that mesh's "primitives".
  std::size_t material = 0;   ///< Into the file's "materials".
};

/// KHR_materials_variants: a file's named choices of which material each primitive takes.
struct MaterialVariants {
  std::vector<std::string> names;        ///< One for each variant in the file, at the same index.
  std::vector<VariantMapping> mappings;  ///< Sorted by variant, then mesh, then primitive.
};

namespace detail {

inline bool comes_before(const VariantMapping& a, const VariantMapping& b) {
  return std::tie(a.variant, a.mesh, a.primitive) < std::tie(b.variant, b.mesh, b.primitive);
}

}  // namespace detail

/// The index of the first variant of this name, or nothing if there is none.
inline std::optional<std::size_t> find_variant(const MaterialVariants& variants,
                                               std::string_view name) {
  const auto found = std::find(variants.names.begin(), variants.names.end(), name);
  if (found == variants.names.end()) return std::nullopt;
  return static_cast<std::size_t>(found - variants.names.begin());
}

/// The index of the material that a primitive takes under a variant, or nothing if it keeps its
/// own.
/// @param variants Its mappings must be sorted, as the reader gives them.
/// @param variant,mesh,primitive Indices, as in VariantMapping.
inline std::optional<std::size_t> variant_material(const MaterialVariants& variants,
                                                   std::size_t variant, std::size_t mesh,
                                                   std::size_t primitive) {
  const auto [first, last] =
      std::equal_range(variants.mappings.begin(), variants.mappings.end(),
                       VariantMapping{variant, mesh, primitive}, detail::comes_before);
  if (first == last) return std::nullopt;
  return first->material;
}

}  // namespace gltfmat
