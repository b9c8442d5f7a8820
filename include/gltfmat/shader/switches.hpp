// The switches of a shader library, which make one text serve every permutation.
#pragma once

#include "options.hpp"
#include "record/symbol.hpp"

namespace gltfmat::detail::recording {

/// Places in switch_names().
namespace switches {
inline constexpr int features = 0;
inline constexpr int textures = 1;
inline constexpr int raster = 2;
inline constexpr int first_feature = 3;  ///< The constants for the bits of `features` follow.
}  // namespace switches

inline List<std::string> switch_names() {
  List<std::string> names{"GLTFMAT_FEATURES", "GLTFMAT_TEXTURES", "GLTFMAT_RASTER"};
  for_each_shader_feature<float>([&](std::string name, const auto&... /*rest*/) {
    std::replace(name.begin(), name.end(), ' ', '_');
    names.add("gltfmat_feature_" + name);
  });
  return names;
}

template <class Value = std::uint32_t>
Symbol<Value> setting(int place) {
  return operation<Symbol<Value>>(Op::setting, Integer(place));
}

}  // namespace gltfmat::detail::recording
