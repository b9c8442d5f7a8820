// Multiple scattering at a rough volume boundary, after Kulla and Conty (2017).
#pragma once

#include "../lobe.hpp"
#include "../tables/entering.hpp"
#include "../tables/leaving.hpp"
#include "compensation.hpp"

namespace gltfmat::detail {

/// A value for the side of the lower IOR, and one for that of the higher.
template <class Value>
struct Faces {
  Value outer;
  Value inner;
};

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
  Faces<T> means{T(0), T(0)};
  Faces<Vec2<T>> mean_entries{{T(0), T(0)}, {T(0), T(0)}};

  /// The scales multiply the tables' means.
  GLTFMAT_INLINE GlassLoss(const T& relative_ior, const ReflectionLoss<T>& reflection,
                           const Vec2<T>& outer_scale, const Vec2<T>& inner_scale)
      : eta(relative_ior),
        mirror_weight(reflection.f0),
        weights(1 - reflection.f90, reflection.f90 - reflection.f0),
        critical(eta),
        entering(eta, reflection.roughness),
        leaving(eta, reflection.roughness) {
    Vec2<T> outer = bent(entering.mean(entering_table()) * outer_scale);
    Vec2<T> inner = bent(leaving.mean(leaving_table()) * inner_scale);
    means = {blend(reflection.mean.masked, outer) + num<T>(min_mean_loss),
             blend(reflection.mean.masked, inner) + num<T>(min_mean_loss)};
    mean_entries = {outer, inner};
  }

  /// The IOR of the far side, over that of a direction's.
  [[nodiscard]] GLTFMAT_INLINE T towards(const Mask<T>& dense) const {
    return select(dense, inverse_eta(eta), eta);
  }

  /// Between matched indices transmission is a delta, and loses nothing.
  [[nodiscard]] GLTFMAT_INLINE Vec2<T> bent(const Vec2<T>& entry) const {
    return {only_where(eta > 1, entry.x), only_where(eta > 1, entry.y)};
  }

  /// The loss, where a mirror loses `masked`.
  [[nodiscard]] GLTFMAT_INLINE T blend(const T& masked, const Vec2<T>& entry) const {
    return mirror_weight * masked + weights.x * entry.x + weights.y * entry.y;
  }

  /// At a cosine on the side of the higher IOR (`dense`) or the lower.
  [[nodiscard]] GLTFMAT_INLINE Vec2<T> entry_at(const T& cosine, const Mask<T>& dense) const {
    Vec2<T> entry(T(0), T(0));
    if (!all(dense)) entry = entering.at(entering_table(), outer_coordinate(cosine));
    if (any(dense)) {
      Vec2<T> own = leaving.at(leaving_table(), inner_coordinate(cosine, critical));
      entry = {select(dense, own.x, entry.x), select(dense, own.y, entry.y)};
    }
    return entry;
  }
};

/// The two lobes that give a boundary's loss back. Value is a number or a colour.
template <class Value>
struct GlassLobes {
  Sides<Value> albedo;
  Sides<Value> density;  ///< Times the loss at the light, it is f.
};

/// For a viewer who loses `lost`. Reciprocity lets only as much cross one way as crosses back, η²
/// times smaller from the dense side. Of that most, `passing` does cross.
template <class T>
GLTFMAT_INLINE GlassLobes<T> glass_lobes(const T& lost, const Faces<T>& means, const T& passing,
                                         const T& eta, const Mask<T>& dense) {
  const T inner_flux = means.inner * square(eta);
  const T crossing =
      passing * minimum(means.outer, inner_flux) / select(dense, inner_flux, means.outer);
  Sides<T> albedo{lost * maximum(1 - crossing, 0), lost * crossing};
  return {{albedo.reflected, albedo.transmitted},
          {lambert(albedo.reflected) / select(dense, means.inner, means.outer),
           lambert(albedo.transmitted) / select(dense, means.outer, means.inner)}};
}

}  // namespace gltfmat::detail
