// KHR_materials_variants: named choices of which material each primitive takes.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace gltfmat {

/// Under this variant, this primitive of this mesh takes this material. All four are indices.
struct VariantMapping {
  std::size_t variant = 0;
  std::size_t mesh = 0;
  std::size_t primitive = 0;
  std::size_t material = 0;
};

struct MaterialVariants {
  std::vector<std::string> names;        ///< One for each variant in the file, at the same index.
  std::vector<VariantMapping> mappings;  ///< Sorted by variant, then mesh, then primitive.
};

namespace detail {

inline bool comes_before(const VariantMapping& a, const VariantMapping& b) {
  return std::tie(a.variant, a.mesh, a.primitive) < std::tie(b.variant, b.mesh, b.primitive);
}

}  // namespace detail

/// The index of the first variant of this name.
inline std::optional<std::size_t> find_variant(const MaterialVariants& variants,
                                               std::string_view name) {
  const auto found = std::find(variants.names.begin(), variants.names.end(), name);
  if (found == variants.names.end()) return std::nullopt;
  return static_cast<std::size_t>(found - variants.names.begin());
}

/// The index of the material that a primitive takes. Empty if it keeps its own.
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
