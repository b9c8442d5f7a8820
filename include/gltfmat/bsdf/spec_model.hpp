// The lobes of the specs' own BSDF. Compare physical/model.hpp.
#pragma once

#include "appendix_b.hpp"
#include "base.hpp"
#include "layers/clearcoat.hpp"
#include "layers/sheen.hpp"

namespace gltfmat::detail {

struct SpecModel {
  /// The largest relative IOR that bends rays.
  static constexpr double max_eta = infinite_ior;

  /// For a surface that is_opaque().
  template <class T>
  using Opaque = AppendixB<T>;
  template <class T>
  using BaseLobes = Base<T>;
  template <class T>
  using SheenLayer = SheenLobe<T>;
  template <class T>
  using ClearcoatLayer = ClearcoatLobe<T>;
};

}  // namespace gltfmat::detail
