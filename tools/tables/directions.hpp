// Integrates over anisotropic microfacets, and over the directions that they are seen from.
#pragma once

#include "fit.hpp"

namespace tables {

inline Vec3<double> viewer(double cosine, double azimuth) {
  const double sine = std::sqrt(1 - cosine * cosine);
  return {sine * std::cos(azimuth), sine * std::sin(azimuth), cosine};
}

/// Calls `use(h, share)` for a Fibonacci lattice of `count` visible normals, which `shift` moves.
/// Its noise averages out over the many directions that fall into one cell or one mean.
template <class Use>
void for_each_shifted_normal(const Facets& facets, const Vec3<double>& v, int count,
                             const glm::dvec2& shift, const Use& use) {
  for (int i = 0; i < count; ++i) {
    const double t = (i + shift.x) / count;
    const Vec2<double> circle = sample_circle(std::fmod(i * 0.6180339887498949 + shift.y, 1.0));
    use(facets.sample_normal(v, {circle, 1 - t * t, 0}), 2 * t / (count + 2 * shift.x - 1));
  }
}

/// Calls `use(v, weight, shift)` for a cosine-weighted mean. The weights do not sum to 1.
template <class Use>
void for_each_direction(const Use& use) {
  constexpr int count = 1597;
  for (int i = 0; i < count; ++i) {
    const double root = (i + 0.5) / count;
    const std::array<double, 3> u = spread_point<3>(i);
    use(viewer(square(root), u[2] * pi / 2), std::pow(root, 3), glm::dvec2(u[0], u[1]));
  }
}

}  // namespace tables
