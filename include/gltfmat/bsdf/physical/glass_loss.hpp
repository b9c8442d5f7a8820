// Multiple scattering at a rough volume boundary, after Kulla and Conty (2017).
#pragma once

#include "../lobe.hpp"
#include "../tables/entering.hpp"
#include "../tables/leaving.hpp"

namespace gltfmat::detail {

/// The light that single scattering loses at a boundary whose Fresnel term, in its largest
/// channel, runs from f0 to f90. The loss is linear in that term, so three tabulated cases give
/// them all: a mirror, the bare curve, and no reflection.
template <class T>
struct GlassLoss {
  T eta;  ///< The higher IOR over the lower.
  T roughness;
  T f0;
  T f90;

  [[nodiscard]] GLTFMAT_INLINE T blend(const T& mirror, const Vec2<T>& entry) const {
    // Between matched indices transmission is a delta, and loses nothing.
    return f0 * mirror + select(eta == 1, T(0), (f90 - f0) * entry.y + (1 - f90) * entry.x);
  }

  template <class Grid, class... Cosine>
  [[nodiscard]] GLTFMAT_INLINE Vec2<T> entry(const std::int32_t* table,
                                             const Cosine&... cosine) const {
    return lookup(table, Grid::eta(eta), Grid::roughness(roughness), cosine...);
  }

  /// At a cosine on the side of the higher IOR (`dense`) or the lower. `mirror` is what a mirror
  /// loses there.
  [[nodiscard]] GLTFMAT_INLINE T at(const T& cosine, const Mask<T>& dense, const T& mirror) const {
    T loss = T(0);
    if (!all(dense)) {
      const auto x = EnteringGrid::cosine(outer_coordinate(cosine));
      loss = blend(mirror, entry<EnteringGrid>(entering_table.data(), x));
    }
    if (any(dense)) {
      const auto x = LeavingGrid::cosine(inner_coordinate(cosine, eta));
      loss = select(dense, blend(mirror, entry<LeavingGrid>(leaving_table.data(), x)), loss);
    }
    return loss;
  }

  /// Where light lost on the viewer's side comes out: with f = at(v) at(l) density / π, and
  /// `share` of it on each side.
  struct Exchange {
    Sides<T> share;
    Sides<T> density;
  };

  /// Reciprocity lets only as much cross one way as crosses back, η² times smaller from the dense
  /// side. Of that most, `passing` does cross.
  [[nodiscard]] GLTFMAT_INLINE Exchange exchange(const Mask<T>& dense, const T& mean_mirror,
                                                 const T& passing) const {
    const T outer =
        blend(mean_mirror, entry<EnteringGrid>(entering_table.data() + EnteringGrid::cosines));
    const T inner =
        blend(mean_mirror, entry<LeavingGrid>(leaving_table.data() + LeavingGrid::cosines));
    const T floor = num<T>(1e-6);
    const T outer_mean = maximum(outer, floor);
    const T inner_mean = maximum(inner, floor);
    const T inner_flux = inner_mean * square(eta);
    const T crossing =
        passing * minimum(outer_mean, inner_flux) / select(dense, inner_flux, outer_mean);
    return {{1 - crossing, crossing},
            {(1 - crossing) / select(dense, inner_mean, outer_mean),
             crossing / select(dense, outer_mean, inner_mean)}};
  }
};

}  // namespace gltfmat::detail
