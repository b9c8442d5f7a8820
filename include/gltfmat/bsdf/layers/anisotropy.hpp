// KHR_materials_anisotropy: takes the place of the base's Ggx.
#pragma once

#include "../../material/surface.hpp"
#include "../microfacet.hpp"

namespace gltfmat::detail {

template <class T>
struct AnisotropicGgx {
  T alpha;    ///< α_b, across the direction: the material's own.
  T alpha_t;  ///< Along the direction.
  Vec2<T> direction;
  /// Unless both are tiny. With one tiny, that one is raised to min_alpha: a thin streak.
  Mask<T> rough;

  GLTFMAT_INLINE static Bits<T> used(const Surface<T>& s) { return Number<T>::bits(s.anisotropy); }

  AnisotropicGgx(const Surface<T>& s, const Context<T>& context)
      : alpha(alpha_from_roughness(s.roughness, context)),
        alpha_t(mix(alpha, T(1), square(s.anisotropy))),
        // A lane without anisotropy then draws the same directions as it would alone.
        direction(select(s.anisotropy > 0, s.anisotropy_direction.x, T(1)),
                  select(s.anisotropy > 0, s.anisotropy_direction.y, T(0))),
        rough(alpha_t >= num<T>(min_alpha)) {
    alpha = maximum(alpha, num<T>(min_alpha));
    alpha_t = maximum(alpha_t, alpha);
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> aligned(const Vec3<T>& w) const {
    return {direction.x * w.x + direction.y * w.y, direction.x * w.y - direction.y * w.x, w.z};
  }

  [[nodiscard]] GLTFMAT_INLINE Quotient<T> distribution(const HalfVector<T>& half) const {
    Vec3<T> h = aligned(half.h);
    const T sum = square(h.x / alpha_t) + square(h.y / alpha) + square(h.z);
    return {square(half.length2), alpha_t * alpha * square(sum), 1 / pi};
  }

  [[nodiscard]] GLTFMAT_INLINE T smith_root(const Vec3<T>& w) const {
    Vec3<T> stretched = aligned(w) * Vec3<T>(alpha_t, alpha, T(1));
    return sqrt(dot(stretched, stretched));
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> sample_visible(const Vec3<T>& v, const Vec2<T>& circle,
                                                      const T& u) const {
    Vec3<T> h = sample_visible_ggx(aligned(v), alpha_t, alpha, circle, u);
    return {direction.x * h.x - direction.y * h.y, direction.x * h.y + direction.y * h.x, h.z};
  }
};

}  // namespace gltfmat::detail
