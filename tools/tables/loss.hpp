// What the microfacets lose, for the physical model, and what sheen reflects.
#pragma once

#include "gltfmat/bsdf/layers/charlie.hpp"
#include "gltfmat/bsdf/physical/exact_curve.hpp"
#include "quadrature.hpp"

namespace tables {

/// One microfacet's part in an entry of reflection_table.
inline glm::dvec2 reflection_term(const ExactCurve<double>& curve, double cosine, double escapes) {
  return {1 - escapes, escapes * curve.rise(cosine)};
}

/// The same for entering_table, or for leaving_table where `eta` is below 1.
inline glm::dvec2 glass_term(const ExactCurve<double>& curve, double eta, const Facets& facets,
                             const Vec3<double>& v, const Vec3<double>& h, double escapes) {
  const double cosine = dot(v, h);
  const double reflection_loss = 1 - escapes;
  if (total_internal_reflection(cosine, eta)) return glm::dvec2(reflection_loss);
  const double loss = 1 - refracted_away(facets, v, h, eta);
  const double w = curve.rise(eta < 1 ? refracted_cosine(cosine, eta) : cosine);
  return {loss, mix(loss, reflection_loss, w)};
}

inline glm::dvec2 reflection(double eta, const Facets& facets, const Vec3<double>& v) {
  const ExactCurve<double> curve(eta);
  return over_visible_normals(facets, v, [&](const Vec3<double>& h) {
    return reflection_term(curve, dot(v, h), reflected_away(facets, v, h));
  });
}

inline glm::dvec2 glass_loss(double eta, const Facets& facets, const Vec3<double>& v) {
  if (!facets.rough) return {0, 0};
  const ExactCurve<double> curve(std::max(eta, 1 / eta));
  return over_visible_normals(facets, v, [&](const Vec3<double>& h) {
    return glass_term(curve, eta, facets, v, h, reflected_away(facets, v, h));
  });
}

inline Values sheen_values() {
  const std::vector<Point> lattice = make_lattice();
  Values values;
  for (int r = 0; r < SheenGrid::roughnesses; ++r) {
    const double alpha = std::pow(node(r, SheenGrid::roughnesses), 4);
    Values row;
    for (int c = 0; c < SheenGrid::cosines; ++c) {
      const Vec3<double> v = viewer(square(node(c, SheenGrid::cosines)));
      const Charlie<double> charlie(std::max(alpha, min_alpha), v);
      double albedo = 0;
      for (const Point& p : lattice) {
        const Vec3<double> l = p.numbers().at_height(1 - p.u);
        albedo += charlie.sheen_brdf(upper(l)) * l.z * 2 * pi * p.weight;
      }
      row.emplace_back(std::min(albedo, 1.0), 0);
    }
    for (const glm::dvec2& own : row) {
      Values larger;
      for (const glm::dvec2& other : row) larger.emplace_back(std::max(own.x, other.x), 0);
      values.emplace_back(own.x, row_mean(larger, outer_coordinate<double>).x);
    }
  }
  return values;
}

}  // namespace tables
