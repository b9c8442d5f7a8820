// The tables behind albedo(). albedo_grid.hpp describes them.
#pragma once

#include "gltfmat/bsdf/tables/albedo_grid.hpp"
#include "gltfmat/optics/fresnel.hpp"
#include "quadrature.hpp"

namespace tables {

/// An amount of light, and that times Schlick's weight for a microfacet at this cosine.
inline glm::dvec2 weighted(double amount, double cosine, double eta) {
  return {amount,
          amount * fresnel_w(std::min(eta < 1 ? refracted_cosine(cosine, eta) : cosine, 1.0))};
}

/// The entry for a sum of weighted() terms.
inline glm::dvec2 with_cosine(const glm::dvec2& sum) {
  return {sum.x, sum.x > 1e-9 ? 1 - std::pow(sum.y / sum.x, 0.2) : 0};
}

inline glm::dvec2 mirror(const Facets& facets, const Vec3<double>& v) {
  return with_cosine(over_visible_normals(facets, v, [&](const Vec3<double>& h) {
    return weighted(reflected_away(facets, v, h), dot(v, h), 1);
  }));
}

inline glm::dvec2 thin_wall(const Facets& facets, const Vec3<double>& v) {
  return with_cosine(over_visible_normals(facets, v, [&](const Vec3<double>& h) {
    const Vec3<double> l = reflect(v, h);
    const double escapes = l.z > 0 ? facets.smith(l).g1() : 0;
    return weighted(facets.rough ? escapes : 1, dot(v, h), 1);
  }));
}

inline glm::dvec2 transmitted(double eta, const Facets& facets, const Vec3<double>& v) {
  return with_cosine(over_visible_normals(facets, v, [&](const Vec3<double>& h) {
    return weighted(refracted_away(facets, v, h, eta), dot(v, h), eta);
  }));
}

inline glm::dvec2 trapped(double eta, const Facets& facets, const Vec3<double>& v) {
  const glm::dvec2 open = over_visible_normals(facets, v, [&](const Vec3<double>& h) {
    const bool total = total_internal_reflection(dot(v, h), eta);
    return weighted(total ? 0 : reflected_away(facets, v, h), dot(v, h), eta);
  });
  return {mirror(facets, v).x - open.x, with_cosine(open).y};
}

inline glm::dvec2 diffuse(double eta, const Vec3<double>& v) {
  static const std::vector<Point> lattice = make_lattice();
  glm::dvec2 sum(0);
  for (const Point& p : lattice) {
    const double cosine = half_vector(v, p.numbers().at_height(std::sqrt(1 - p.u))).v_dot_h;
    sum += weighted(total_internal_reflection(cosine, eta) ? 0 : p.weight, cosine, eta);
  }
  return with_cosine(sum);
}

inline Values albedo_values() {
  Values values;
  const auto add_flat = [&](const std::function<glm::dvec2(double, const Vec3<double>&)>& value) {
    constexpr int nodes = FlatGrid::nodes;
    for (int i = 0; i < FlatGrid::size; ++i)
      values.push_back(value(node(i / nodes, nodes), viewer(square(node(i % nodes, nodes)))));
  };
  add_flat([](double r, const Vec3<double>& v) { return mirror(isotropic(r), v); });
  add_flat([](double r, const Vec3<double>& v) { return thin_wall(isotropic(r), v); });
  add_flat([](double contrast, const Vec3<double>& v) {
    return diffuse(1 / solve(eta_contrast<double>, contrast, 1, max_physical_eta), v);
  });
  return joined({values, dielectric_values<AlbedoGrid::Entering>(transmitted, false),
                 dielectric_values<AlbedoGrid::Leaving>(transmitted, true),
                 dielectric_values<AlbedoGrid::Leaving>(trapped, true)});
}

}  // namespace tables
