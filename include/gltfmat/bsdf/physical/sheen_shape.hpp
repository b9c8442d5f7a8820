// A density with the shape of the Charlie lobe, from which directions are easy to draw: a ring low
// over the horizon, which is fuller and higher on the side of the viewer.
#pragma once

#include "../diffuse.hpp"

namespace gltfmat::detail {

/// A cosine lobe with its middle hollowed out, and its slopes multiplied by a width.
template <class T>
struct SheenShape {
  T width;
  T hollow;         ///< From 0, for the plain cosine lobe, to 1 for none of it at the normal.
  T lean;           ///< The width is times 1 + lean cos(phi),
  T bias;           ///< and the density times 1 + bias cos(phi),
  Vec2<T> towards;  ///< where phi is the azimuth from here.
  GLTFMAT_MEMBERS(SheenShape, width, hollow, lean, bias, towards);

  /// The numbers of `a` and `b` run from 0 to 1, as a table holds them.
  GLTFMAT_INLINE SheenShape(const Vec2<T>& a, const Vec2<T>& b, const Vec3<T>& v)
      : width(1 / (a.x + num<T>(0.01)) - num<T>(0.5)),
        hollow(a.y * num<T>(0.9)),
        lean((b.x - 0.5F) * num<T>(1.6)),
        bias(b.y * num<T>(0.9)),
        towards(Vec2<T>(v.x, v.y) * inverse_sqrt(square(v.x) + square(v.y) + num<T>(1e-6))) {}

  /// Per solid angle, for `l` above the surface.
  GLTFMAT_INLINE T pdf(const Vec3<T>& l) const {
    GLTFMAT_SHADER_METHOD(pdf, *this, l);
    const T sine2 = square(l.x) + square(l.y);
    const T cos_phi = (towards.x * l.x + towards.y * l.y) * inverse_sqrt(sine2 + num<T>(1e-12));
    const T width2 = square(width * (1 + lean * cos_phi));
    const T inverse = 1 / (sine2 + width2 * square(l.z));
    GLTFMAT_SHADER_NAMES(sine2, cos_phi, width2, inverse);
    return lambert(width2 * square(inverse) * l.z) * (1 + bias * cos_phi) *
           mix(T(1), 2 * sine2 * inverse, hollow);
  }

  /// The choice may turn the azimuth round.
  GLTFMAT_INLINE Vec3<T> sample(const RandomNumbers<T>& numbers) const {
    GLTFMAT_SHADER_METHOD(sample, *this, numbers);
    const auto& [circle, u, choice] = numbers;
    const T cos_phi = towards.x * circle.x + towards.y * circle.y;
    const T turn = select(2 * choice < 1 + bias * cos_phi, T(1), T(-1));
    // Solves (1 - hollow) s + hollow s^2 = u.
    const T s = 2 * u / (1 - hollow + sqrt(square(1 - hollow) + 4 * hollow * u));
    const T radius = sqrt(s) * width * (turn + lean * cos_phi);
    GLTFMAT_SHADER_NAMES(cos_phi, turn, s, radius);
    return normalize(Vec3<T>(circle.x * radius, circle.y * radius, safe_sqrt(1 - s)));
  }
};

}  // namespace gltfmat::detail
