// What a rough volume boundary loses to masking, and how Kulla and Conty's lobe gives it back.
#pragma once

#include "../tables/entering.hpp"
#include "../tables/leaving.hpp"
#include "anisotropic_loss.hpp"
#include "compensation.hpp"

namespace gltfmat::detail {

/// The loss is linear in the Fresnel term, so three tabulated cases give them all: a mirror, no
/// reflection, and the exact curve. A direction is `dense` on the side of the higher IOR.
template <class T>
struct GlassLoss {
  T eta;  ///< The higher IOR over the lower.
  T f0;
  T f90;
  CriticalAngle<T> critical;
  Rows<T, EnteringGrid> entering;
  Rows<T, LeavingGrid> leaving;
  T outer_mean = T(0);
  T dense_mean = T(0);
  GLTFMAT_MEMBERS(GlassLoss, eta, f0, f90, critical, entering, leaving, outer_mean, dense_mean);

  GLTFMAT_INLINE GlassLoss(const AnisotropicGgx<T>& ggx, const ExactCurve<T>& curve,
                           const ReflectionLoss<T>& reflection)
      : eta(curve.eta),
        f0(reflection.f0),
        f90(reflection.f90),
        critical(eta),
        entering(eta, ggx.roughness()),
        leaving(eta, ggx.roughness()) {
    Vec2<T> outer = entering.mean(entering_table()) *
                    anisotropic_mean_scale(ggx, eta, StretchGrid::entering_mean);
    Vec2<T> dense =
        leaving.mean(leaving_table()) * anisotropic_mean_scale(ggx, eta, StretchGrid::leaving_mean);
    outer_mean = blend(reflection.mean.masked, outer) + num<T>(min_mean_loss);
    dense_mean = blend(reflection.mean.masked, dense) + num<T>(min_mean_loss);
  }

  /// Between matched indices transmission is a delta, and loses nothing.
  GLTFMAT_INLINE T blend(const T& masked, const Vec2<T>& entry) const {
    return f0 * masked + only_where(eta > 1, (1 - f90) * entry.x + (f90 - f0) * entry.y);
  }

  /// `w` is above the surface, and `bounce` is its reflection.
  GLTFMAT_INLINE T at(const AnisotropicGgx<T>& ggx, const Vec3<T>& w, const Mask<T>& dense,
                      const Bounce<T>& bounce) const {
    GLTFMAT_SHADER_METHOD(at, *this, ggx, w, dense, bounce);
    const Mask<T> anisotropic = ggx.is_anisotropic();
    Vec2<T> entry(T(0), T(0));
    if (!all(anisotropic || dense)) entry = entering.at(entering_table(), outer_coordinate(w.z));
    if (any(invert(anisotropic) && dense))
      entry = select(dense, leaving.at(leaving_table(), inner_coordinate(w.z, critical)), entry);
    if (any(anisotropic))
      entry = select(anisotropic, anisotropic_glass_entry(ggx, eta, w, dense, bounce), entry);
    return blend(bounce.masked, entry);
  }

  /// For a viewer who loses `lost`. Reciprocity lets only as much cross one way as crosses back,
  /// eta^2 times less from the dense side. Of that most, what the dielectric does not reflect does
  /// cross.
  GLTFMAT_INLINE KullaConty<T> compensation(const T& lost, const Mask<T>& dense,
                                            const Vec3<T>& base_color,
                                            const Vec3<T>& multiple_fresnel) const {
    GLTFMAT_SHADER_METHOD(compensation, *this, lost, dense, base_color, multiple_fresnel);
    const T passed = maximum(1 - max_value(multiple_fresnel), 0);
    const T dense_flux = dense_mean * square(eta);
    const T crossing =
        passed * minimum(outer_mean, dense_flux) / select(dense, dense_flux, outer_mean);
    GLTFMAT_SHADER_NAMES(passed, dense_flux, crossing);
    return {{(multiple_fresnel + base_color * passed) * (lost * maximum(1 - crossing, 0)),
             base_color * (lost * crossing)},
            {1 / select(dense, dense_mean, outer_mean), 1 / select(dense, outer_mean, dense_mean)}};
  }
};

}  // namespace gltfmat::detail
