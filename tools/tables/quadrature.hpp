// Integrates over microfacets, and fills the nodes of a grid.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "gltfmat/bsdf/layers/anisotropy.hpp"
#include "gltfmat/bsdf/tables/grid.hpp"
#include "gltfmat/optics/refraction.hpp"

namespace tables {

using namespace gltfmat;
using namespace gltfmat::detail;
using Facets = AnisotropicGgx<double>;
using Values = std::vector<glm::dvec2>;

/// The x from `low` to `high` at which a rising function reaches `target`.
inline double solve(const std::function<double(double)>& function, double target, double low,
                    double high) {
  for (int i = 0; i < 60; ++i) {
    const double middle = (low + high) / 2;
    (function(middle) < target ? low : high) = middle;
  }
  return high;
}

inline Values joined(const std::vector<Values>& parts) {
  Values all;
  for (const Values& part : parts) all.insert(all.end(), part.begin(), part.end());
  return all;
}

/// The IOR at this coordinate of a BoxGrid. The first node is the limit from above.
inline double eta_at(double coordinate) {
  return solve([](double eta) { return crowded(eta_contrast(eta)); }, coordinate, 1.0005,
               max_physical_eta);
}

inline Facets isotropic(double roughness) { return {square(roughness), 0}; }

/// `aspect` is α_b / α_t.
inline Facets anisotropic(double alpha_t, double aspect) {
  Facets facets(alpha_t, 0);
  facets.alpha_b *= aspect;
  return facets;
}

inline double node(int i, int nodes) { return static_cast<double>(i) / (nodes - 1); }

inline Vec3<double> viewer(double cosine) {
  const double z = std::max(cosine, 1e-4);
  return {std::sqrt(1 - z * z), 0, z};
}

/// A Fibonacci lattice on half of the circle, since every integrand is even in y. It crowds
/// towards u = 1, where GGX has its long tail.
struct Point {
  Vec2<double> circle;
  double u;
  double weight;

  [[nodiscard]] RandomNumbers<double> numbers() const { return {circle, u, 0}; }
};

inline std::vector<Point> make_lattice(int count = 6765, int step = 4181) {
  std::vector<Point> lattice;
  for (int i = 0; i < count; ++i) {
    const double t = (i + 0.5) / count;
    const double turn = (i * step % count + 0.5) / count;
    lattice.push_back({sample_circle(turn / 2), 1 - t * t, 2 * t / count});
  }
  return lattice;
}

/// Calls `use(h, share)` for the normals that are visible from v.
template <class Use>
void for_each_visible_normal(const Facets& facets, const Vec3<double>& v, const Use& use) {
  static const std::vector<Point> lattice = make_lattice();
  if (!facets.rough) return use(unit_z<double>(), 1.0);
  for (const Point& p : lattice) use(facets.sample_normal(v, p.numbers()), p.weight);
}

/// The mean of `term(h)` over them.
template <class Term>
glm::dvec2 over_visible_normals(const Facets& facets, const Vec3<double>& v, Term term) {
  glm::dvec2 sum(0);
  for_each_visible_normal(facets, v,
                          [&](const Vec3<double>& h, double share) { sum += term(h) * share; });
  return sum;
}

/// The share of the light reflected by the microfacet `h` that gets away: G over G1.
inline double reflected_away(const Facets& facets, const Vec3<double>& v, const Vec3<double>& h) {
  if (!facets.rough) return 1;
  const Vec3<double> l = reflect(v, h);
  const Smith<double> at_v = facets.smith(v);
  return 4 * v.z * maximum(l.z, 0) * visibility(at_v, facets.smith(l)) / at_v.g1();
}

/// The same for the light that it refracts. Between matched indices that is a delta, and all does.
inline double refracted_away(const Facets& facets, const Vec3<double>& v, const Vec3<double>& h,
                             double eta) {
  if (total_internal_reflection(dot(v, h), eta)) return 0;
  if (!facets.rough || eta == 1) return 1;
  const Vec3<double> l = refracted_direction(v, h, eta);
  return l.z < 0 ? facets.smith(l).g1() : 0;
}

/// The cosine-weighted mean of a row as the library interpolates it, so that a lobe normalised
/// by it has the right albedo whatever the error of the interpolation.
inline glm::dvec2 row_mean(const Values& row, const std::function<double(double)>& coordinate) {
  constexpr int steps = 4096;
  glm::dvec2 sum(0);
  for (int i = 0; i < steps; ++i) {
    const double cosine = (i + 0.5) / steps;
    const double x = coordinate(cosine) * static_cast<double>(row.size() - 1);
    const auto first = static_cast<std::size_t>(x);
    const double t = x - std::floor(x);
    sum += (row[first] * (1 - t) + row[first + 1] * t) * (2 * cosine / steps);
  }
  return sum;
}

/// A line through samples of a curve errs to one side, by an eighth of their second difference.
/// Moving each node by half of that centres the error, and so halves it.
inline Values centred(const Values& values, std::size_t stride, std::size_t nodes) {
  Values result = values;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::size_t position = i / stride % nodes;
    if (position == 0 || position == nodes - 1) continue;
    result[i] -= (values[i - stride] - values[i] * 2.0 + values[i + stride]) / 16.0;
    result[i] = {clamped(result[i].x, 0, 1), clamped(result[i].y, 0, 1)};
  }
  return result;
}

template <class Grid>
Values dielectric_values(glm::dvec2 (*value)(double, const Facets&, const Vec3<double>&),
                         bool leaving) {
  // The first node is the limit from above: exactly matched indices need no table.
  const auto node_eta = [](int e) {
    return solve(Grid::template eta_coordinate<double>, node(e, Grid::etas), 1 + 1e-7,
                 max_physical_eta);
  };
  const auto coordinate_at = [&](double eta) {
    return [=](double cosine) {
      return leaving ? inner_coordinate(cosine, CriticalAngle(eta)) : outer_coordinate(cosine);
    };
  };

  Values nodes;
  for (int e = 0; e < Grid::etas; ++e) {
    const double eta = node_eta(e);
    for (int r = 0; r < Grid::roughnesses; ++r) {
      const Facets facets = isotropic(
          solve(Grid::template roughness_coordinate<double>, node(r, Grid::roughnesses), 0, 1));
      for (int c = 0; c < Grid::cosines; ++c) {
        const Vec3<double> v = viewer(solve(coordinate_at(eta), node(c, Grid::cosines), 0, 1));
        nodes.push_back(value(leaving ? 1 / eta : eta, facets, v));
      }
    }
  }
  nodes = centred(nodes, 1, Grid::cosines);
  nodes = centred(nodes, Grid::cosines, Grid::roughnesses);
  nodes = centred(nodes, std::size_t{Grid::cosines} * Grid::roughnesses, Grid::etas);

  Values values;
  for (int i = 0; i < Grid::etas * Grid::roughnesses; ++i) {
    const auto first = nodes.begin() + std::ptrdiff_t{i} * Grid::cosines;
    const Values row(first, first + Grid::cosines);
    values.insert(values.end(), row.begin(), row.end());
    values.push_back(row_mean(row, coordinate_at(node_eta(i / Grid::roughnesses))));
  }
  return values;
}

}  // namespace tables
