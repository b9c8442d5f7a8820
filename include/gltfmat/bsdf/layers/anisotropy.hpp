// KHR_materials_anisotropy: GGX with one alpha along the shading frame's x, and one along its y.
#pragma once

#include "../../material/surface.hpp"
#include "../microfacet.hpp"

namespace gltfmat::detail {

/// It is rough unless both alpha are tiny. With one tiny, that one is raised to min_alpha: a thin
/// streak.
template <class T>
struct AnisotropicGgx {
  T alpha_t;
  T alpha_b;  ///< The material's own alpha, and no more than alpha_t.
  Mask<T> rough;
  GLTFMAT_MEMBERS(AnisotropicGgx, alpha_t, alpha_b, rough);

  GLTFMAT_INLINE AnisotropicGgx(const T& material_alpha, const T& anisotropy_strength)
      : alpha_t(mix(material_alpha, T(1), square(anisotropy_strength))),
        alpha_b(maximum(material_alpha, num<T>(min_alpha))),
        rough(alpha_t >= num<T>(min_alpha)) {
    alpha_t = maximum(alpha_t, num<T>(min_alpha));
  }

  GLTFMAT_INLINE Mask<T> is_anisotropic() const { return alpha_t > alpha_b; }
  /// Along x, as glTF states a roughness; 0 for a delta.
  GLTFMAT_INLINE T roughness() const { return only_where(rough, sqrt(alpha_t)); }

  /// The spec's D_GGX_anisotropic, for a half vector of any length; 0 for a delta.
  GLTFMAT_INLINE T distribution(const Vec3<T>& h) const {
    GLTFMAT_SHADER_METHOD(distribution, *this, h);
    const T a2 = alpha_t * alpha_b;
    Vec3<T> f(alpha_b * h.x, alpha_t * h.y, a2 * h.z);
    const T w2 = a2 * dot(h, h) / maximum(dot(f, f), num<T>(1e-35));
    GLTFMAT_SHADER_NAMES(a2, f, w2);
    return only_where(rough, a2 * num<T>(1 / pi)) * square(w2);
  }

  /// With these, visibility() is the spec's V_GGX_anisotropic.
  GLTFMAT_INLINE Smith<T> smith(const Vec3<T>& w) const {
    GLTFMAT_SHADER_METHOD(smith, *this, w);
    Vec3<T> stretched(alpha_t * w.x, alpha_b * w.y, w.z);
    GLTFMAT_SHADER_NAMES(stretched);
    return {abs(w.z), sqrt(dot(stretched, stretched))};
  }

  /// For a delta, the surface's own normal.
  GLTFMAT_INLINE Vec3<T> sample_normal(const Vec3<T>& v, const RandomNumbers<T>& u) const {
    Vec3<T> h = unit_z<T>();
    if (any(rough)) h = select(rough, normalize(sample_visible_normal(v, alpha_t, alpha_b, u)), h);
    return h;
  }
};

/// `w` in the frame whose x is this unit direction.
template <class T>
GLTFMAT_INLINE Vec3<T> along(const Vec2<T>& direction, const Vec3<T>& w) {
  return {direction.x * w.x + direction.y * w.y, direction.x * w.y - direction.y * w.x, w.z};
}

}  // namespace gltfmat::detail
