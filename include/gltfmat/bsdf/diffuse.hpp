// Appendix B's diffuse lobe.
#pragma once

#include "../material/surface.hpp"
#include "lobe.hpp"

namespace gltfmat::detail {

/// What becomes of light that the dielectric scatters: all of it comes back in the base colour.
template <class T>
struct Pigment {
  Vec3<T> reflected;

  GLTFMAT_INLINE explicit Pigment(const Surface<T>& s) : reflected(copied(s.base_color)) {}

  /// `amount` of light, in the colour that it has on the side of `l`.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> towards(const Vec3<T>& l, const T& amount) const {
    return reflected * only_where(l.z >= 0, amount);
  }

  [[nodiscard]] GLTFMAT_INLINE Sides<Vec3<T>> colors(const T& amount) const {
    return {reflected * amount, splat(T(0))};
  }

  [[nodiscard]] GLTFMAT_INLINE Sides<T> largest(const T& amount) const {
    return {max_value(reflected) * amount, T(0)};
  }
};

/// diffuse_brdf, as the base of fresnel_mix: the broad lobe of the specs' model.
template <class T, class Colors>
struct Lambert {
  Colors pigment;
  T share;
  T most_beneath;  ///< Fresnel::most_beneath().

  /// `opaque` is the share of the material that is neither metal nor transmits.
  template <class Facets, class Reflectance>
  GLTFMAT_INLINE Lambert(const Surface<T>& s, const Facets& /*facets*/, const Reflectance& fresnel,
                         const T& opaque)
      : pigment(s), share(opaque), most_beneath(fresnel.most_beneath()) {}

  struct View {};

  [[nodiscard]] GLTFMAT_INLINE View view(const Viewer<T>& /*viewer*/) const { return {}; }

  /// Adds this lobe to the microfacets' `specular` light. `beneath` is 1 - max_value(fresnel) at
  /// the half vector.
  [[nodiscard]] GLTFMAT_INLINE Parts<T> add_to(const Vec3<T>& specular, const View& /*view*/,
                                               const Vec3<T>& l, const T& beneath) const {
    return {pigment.towards(l, lambert(share) * beneath), copied(specular)};
  }

  /// An upper bound, to choose between lobes.
  [[nodiscard]] GLTFMAT_INLINE BroadAlbedo<T> weights(const View& /*view*/) const {
    Sides<T> sides = pigment.largest(share * most_beneath);
    return {sides.reflected, sides.transmitted};
  }

  /// `beneath` is the mean of add_to()'s over the hemisphere.
  [[nodiscard]] GLTFMAT_INLINE BaseAlbedo<T> albedo(const View& /*view*/, const T& beneath) const {
    return {pigment.colors(share * beneath), {splat(T(0)), splat(T(0))}};
  }
};

}  // namespace gltfmat::detail
