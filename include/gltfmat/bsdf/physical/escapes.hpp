// What becomes of light on one microfacet. The albedo tables are integrals of these.
#pragma once

#include "../../optics/refraction.hpp"
#include "../microfacet.hpp"

namespace gltfmat::detail {

/// The share of the light reflected by the unit microfacet `h` that gets away.
template <class T, class Facets>
GLTFMAT_INLINE T reflection_escapes(const Facets& facets, const Vec3<T>& v, const Vec3<T>& h) {
  Vec3<T> l = reflected(v, h);
  Smith<T> at_v = facets.smith(v);
  Quotient<T> vis = visibility(at_v, facets.smith(l));
  return Quotient<T>{2 * maximum(l.z, 0) * masking(at_v).below, vis.below, vis.constant}.value();
}

/// The same for the light that it refracts. Between matched indices that is a delta, and all does.
template <class T, class Facets>
GLTFMAT_INLINE T refraction_escapes(const Facets& facets, const Vec3<T>& v, const Vec3<T>& h,
                                    const T& eta) {
  Vec3<T> l = refracted_direction(v, h, eta);
  return select(eta == 1, T(1), 2 * maximum(-l.z, 0) * masking(facets.smith(l)).value());
}

}  // namespace gltfmat::detail
