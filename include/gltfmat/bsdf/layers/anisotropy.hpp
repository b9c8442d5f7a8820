// KHR_materials_anisotropy: takes the place of the base's Ggx.
#pragma once

#include "../../material/surface.hpp"
#include "../microfacet.hpp"

namespace gltfmat::detail {

template <class T>
struct Stretch {
  T alpha_t;  ///< Along the direction.
  Vec2<T> direction;

  /// `w`, in the frame whose x is the direction.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> aligned(const Vec3<T>& w) const {
    return {direction.x * w.x + direction.y * w.y, direction.x * w.y - direction.y * w.x, w.z};
  }
};

/// The Ggx that it extends is the material's own, which has α_b: that across the direction.
/// It is rough unless both are tiny. With one tiny, that one is raised to min_alpha: a thin streak.
template <class T>
struct AnisotropicGgx : Ggx<T> {
  using Ggx<T>::alpha;
  using Ggx<T>::rough;

  Maybe<Stretch<T>> stretch;

  /// `direction` is Surface::anisotropy_direction, in the frame that the lobe is shaded in.
  GLTFMAT_INLINE AnisotropicGgx(const Surface<T>& s, const Context<T>& context,
                                const Vec2<T>& direction)
      : Ggx<T>(s.roughness, context) {
    const Mask<T> stretched = s.anisotropy > 0;
    if (any(stretched)) {
      const T alpha_t = mix(alpha_from_roughness(s.roughness, context), T(1), square(s.anisotropy));
      rough = alpha_t >= num<T>(min_alpha);
      // A lane without anisotropy then draws the same directions as it would alone.
      stretch.emplace(
          Stretch<T>{maximum(alpha_t, alpha),
                     {select(stretched, direction.x, T(1)), only_where(stretched, direction.y)}});
    }
  }

  /// Rough ones, whose direction is x.
  GLTFMAT_INLINE AnisotropicGgx(const T& along, const T& across) : Ggx<T>(across, Mask<T>(true)) {
    stretch.emplace(Stretch<T>{along, {T(1), T(0)}});
  }

  [[nodiscard]] GLTFMAT_INLINE T alpha_t() const {
    T along = alpha;
    if (stretch) along = stretch->alpha_t;
    return along;
  }

  /// The spec's D is the isotropic one, on a half vector that is squeezed along the direction.
  [[nodiscard]] GLTFMAT_INLINE Quotient<T> distribution(const HalfVector<T>& half) const {
    Vec3<T> h = copied(half.h);
    T squeeze = T(1);
    if (stretch) {
      squeeze = alpha / stretch->alpha_t;
      h = stretch->aligned(h);
      h.x *= squeeze;
    }
    Quotient<T> d = Ggx<T>::distribution({h, half.length2, half.v_dot_h, half.density});
    return {d.above * squeeze, d.below, d.constant};
  }

  [[nodiscard]] GLTFMAT_INLINE Smith<T> smith(const Vec3<T>& w) const {
    Vec3<T> along = copied(w);
    if (stretch) along = stretch->aligned(w);
    return {abs(w.z), sqrt(square(along.x * alpha_t()) + square(along.y * alpha) + square(w.z))};
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> sample_visible(const Vec3<T>& v, const Vec2<T>& circle,
                                                      const T& u) const {
    Vec3<T> along = copied(v);
    if (stretch) along = stretch->aligned(v);
    Vec3<T> h = sample_visible_ggx(along, alpha_t(), alpha, circle, u);
    if (stretch) {
      const Vec2<T>& d = stretch->direction;
      h = {d.x * h.x - d.y * h.y, d.x * h.y + d.y * h.x, h.z};
    }
    return h;
  }

  /// A fit. Towards grazing, the α in the plane of the viewer counts for more.
  [[nodiscard]] GLTFMAT_INLINE T albedo_alpha(const Vec3<T>& v) const {
    T blend = alpha;
    if (stretch) {
      Vec3<T> along = stretch->aligned(v);
      const T share =
          maximum(num<T>(0.6) + square(along.x) * num<T>(0.3) - square(along.y) * num<T>(0.65), 0);
      blend = mix(alpha, stretch->alpha_t, share);
    }
    return blend;
  }

  /// The α and the cosine at which isotropic facets lose about as much to masking. The α is a fit,
  /// and the cosine is that of a viewer to whom those facets look as steep as these do to `v`.
  [[nodiscard]] GLTFMAT_INLINE Vec2<T> masks_like(const Vec3<T>& v) const {
    const T like = mix(alpha, alpha_t(), num<T>(0.65) - alpha * num<T>(0.2));
    const T slope2 = maximum(square(smith(v).root) - square(v.z), 0);
    return {like, v.z * inverse_sqrt(square(v.z) + slope2 / square(like))};
  }
};

}  // namespace gltfmat::detail
