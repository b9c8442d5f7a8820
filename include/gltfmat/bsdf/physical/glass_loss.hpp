// Multiple scattering at a rough volume boundary, after Kulla and Conty (2017).
#pragma once

#include "../lobe.hpp"
#include "../tables/entering.hpp"
#include "../tables/leaving.hpp"
#include "compensation.hpp"

namespace gltfmat::detail {

/// The light that single scattering loses at a boundary. The loss is linear in the Fresnel term,
/// so three tabulated cases give them all: a mirror, the bare curve, and no reflection.
template <class T>
struct GlassLoss {
  T eta;  ///< The higher IOR over the lower.
  T mirror_weight;
  Vec2<T> weights;  ///< Of the two values in a table's entry.
  CriticalAngle<T> critical;
  Rows<T, EnteringGrid> entering;
  Rows<T, LeavingGrid> leaving;
  T outer_mean;  ///< On the side of the lower IOR.
  T inner_mean;

  GLTFMAT_INLINE GlassLoss(const T& relative_ior, const ReflectionLoss<T>& reflection)
      : eta(relative_ior),
        mirror_weight(reflection.f0),
        // Between matched indices transmission is a delta, and loses nothing.
        weights(select(eta == 1, T(0), 1 - reflection.f90),
                select(eta == 1, T(0), reflection.f90 - reflection.f0)),
        critical(eta),
        entering(eta, reflection.roughness),
        leaving(eta, reflection.roughness),
        outer_mean(maximum(blend(reflection.mean.masked, entering.mean(entering_table())),
                           num<T>(min_mean_loss))),
        inner_mean(maximum(blend(reflection.mean.masked, leaving.mean(leaving_table())),
                           num<T>(min_mean_loss))) {}

  [[nodiscard]] GLTFMAT_INLINE T blend(const T& masked, const Vec2<T>& entry) const {
    return mirror_weight * masked + weights.x * entry.x + weights.y * entry.y;
  }

  /// At a cosine on the side of the higher IOR (`dense`) or the lower. `masked` is what a mirror
  /// loses there.
  [[nodiscard]] GLTFMAT_INLINE T at(const T& cosine, const Mask<T>& dense, const T& masked) const {
    T loss = T(0);
    if (!all(dense)) loss = blend(masked, entering.at(entering_table(), outer_coordinate(cosine)));
    if (any(dense)) {
      Vec2<T> entry = leaving.at(leaving_table(), inner_coordinate(cosine, critical));
      loss = select(dense, blend(masked, entry), loss);
    }
    return loss;
  }

  /// The share of the light lost on one side that comes out on the other. Reciprocity lets only
  /// as much cross one way as crosses back, η² times smaller from the dense side. Of that most,
  /// `passing` does cross.
  [[nodiscard]] GLTFMAT_INLINE T crossing(const Mask<T>& dense, const T& passing) const {
    const T inner_flux = inner_mean * square(eta);
    return passing * minimum(outer_mean, inner_flux) / select(dense, inner_flux, outer_mean);
  }
};

}  // namespace gltfmat::detail
