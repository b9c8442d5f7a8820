// The lobes of the physical model. Compare spec_model.hpp.
#pragma once

#include "../layers/clearcoat.hpp"
#include "base.hpp"
#include "capped_sheen.hpp"
#include "opaque.hpp"

namespace gltfmat::detail {

/// What a rough coat loses to masking goes on to the material below.
template <class T>
struct PhysicalClearcoat : ClearcoatLobe<T> {
  GLTFMAT_INLINE const ClearcoatLobe<T>& lobe() const { return *this; }
  GLTFMAT_MEMBERS(PhysicalClearcoat, lobe());

  template <class Beneath>
  GLTFMAT_INLINE PhysicalClearcoat(const Surface<T>& s, const Context<T>& context,
                                   const Viewer<T>& viewer, const Beneath& below)
      : ClearcoatLobe<T>(s, context, viewer, below) {
    if (any(this->ggx.rough))
      this->taken *= 1 - mirror_loss(this->ggx.roughness(), this->smith_v.cosine);
  }

  GLTFMAT_INLINE Albedos<T> albedo(const Albedos<T>& material) const {
    Albedos<T> coated = material * (1 - this->taken);
    coated.clearcoat = this->taken;
    return coated;
  }
};

struct PhysicalModel {
  static constexpr double max_eta = max_physical_eta;

  template <class T>
  using Opaque = PhysicalOpaque<T>;
  template <class T>
  using BaseLobes = PhysicalBase<T>;
  template <class T>
  using SheenLayer = CappedSheen<T>;
  template <class T>
  using ClearcoatLayer = PhysicalClearcoat<T>;
};

}  // namespace gltfmat::detail
