// Appendix B's diffuse lobe.
#pragma once

#include "../material/surface.hpp"
#include "lobe.hpp"

namespace gltfmat::detail {

/// What becomes of light that the dielectric scatters: all of it comes back in the base colour.
template <class T>
struct Pigment {
  static constexpr bool translucent = false;
  Vec3<T> color;

  GLTFMAT_INLINE static Bits<T> used(const Surface<T>& /*s*/) { return Bits<T>(0); }

  GLTFMAT_INLINE explicit Pigment(const Surface<T>& s) : color(copied(s.base_color)) {}

  [[nodiscard]] GLTFMAT_INLINE Sides<Vec3<T>> colors() const {
    return {copied(color), splat(T(0))};
  }
};

/// diffuse_brdf, as the base of fresnel_mix.
template <class T, class Colors>
struct Lambert {
  static constexpr bool transmits = Colors::translucent;
  static constexpr bool grazes = false;
  static constexpr bool in_base_color = !transmits;  ///< So f is base_color * weight().
  Colors pigment;
  T share;
  T most_beneath;  ///< Fresnel::most_beneath().

  /// `opaque` is the share of the material that is neither metal nor transmits.
  template <class Facets, class Reflectance>
  GLTFMAT_INLINE Lambert(const Surface<T>& s, const Facets& /*facets*/, const Reflectance& fresnel,
                         const T& opaque)
      : pigment(s), share(opaque), most_beneath(fresnel.most_beneath()) {}

  /// f, less its colour. `beneath` is 1 - max_value(fresnel) at the half vector.
  [[nodiscard]] GLTFMAT_INLINE T weight(const Vec3<T>& l, const T& beneath) const {
    const T f = share * num<T>(1 / pi) * beneath;
    return transmits ? f : select(l.z >= 0, f, T(0));
  }

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> evaluate(const View<T>& /*view*/, const Vec3<T>& l,
                                                const T& beneath) const {
    Sides<Vec3<T>> colors = pigment.colors();
    return select(l.z >= 0, colors.reflected, colors.transmitted) * weight(l, beneath);
  }

  [[nodiscard]] GLTFMAT_INLINE BroadAlbedo<T> albedo(const View<T>& /*view*/) const {
    Sides<Vec3<T>> colors = pigment.colors();
    const T weight = share * most_beneath;
    return {weight * max_value(colors.reflected),
            transmits ? weight * max_value(colors.transmitted) : T(0), T(0)};
  }
};

}  // namespace gltfmat::detail
