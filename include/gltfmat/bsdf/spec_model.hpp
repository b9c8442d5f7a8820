// The lobes of the specs' own BSDF, in the order of their diagrams. Compare physical/model.hpp.
#pragma once

#include "appendix_b.hpp"
#include "base.hpp"
#include "layered.hpp"
#include "layers/clearcoat.hpp"
#include "layers/sheen.hpp"

namespace gltfmat::detail {

struct SpecModel {
  /// The largest relative IOR that bends rays.
  static constexpr double max_eta = infinite_ior;

  /// For a surface that is_opaque().
  template <class T>
  using Opaque = AppendixB<T>;

  /// For any surface: clearcoat, on sheen, on the base.
  template <class T>
  using Lobes = Layered<T, ClearcoatLobe<T>, Layered<T, SheenLobe<T>, Base<T>>>;
};

}  // namespace gltfmat::detail
