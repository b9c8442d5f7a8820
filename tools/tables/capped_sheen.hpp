// The physical model's sheen. capped_sheen_grid.hpp describes its tables.
#pragma once

#include "fit.hpp"
#include "gltfmat/bsdf/layers/charlie.hpp"
#include "gltfmat/bsdf/physical/sheen_shape.hpp"
#include "gltfmat/bsdf/tables/capped_sheen_grid.hpp"

namespace tables {

/// The lobe for one viewer, at lights that crowd near the horizon.
struct SheenLobe {
  struct Light {
    Vec3<double> l;
    double value;  ///< f·cos.
    double solid_angle;
  };
  Vec3<double> v;
  std::vector<Light> lights;
  double albedo = 0;
  double at_normal = 0;  ///< f·cos.

  /// `cap` takes a cosine's coordinate.
  SheenLobe(const std::array<double, 2>& place, const std::vector<Point>& lattice,
            const std::function<double(double)>& cap)
      : v(viewer(solve(CappedSheenGrid::cosine_coordinate<double>, place[1], 0, 1))) {
    using Grid = CappedSheenGrid;
    const Charlie<double> charlie(solve(Grid::roughness_coordinate<double>, place[0], min_alpha, 1),
                                  v);
    const auto value = [&](const Vec3<double>& l) {
      const double capped = minimum(cap(place[1]), cap(Grid::cosine_coordinate(l.z)));
      return charlie.sheen_brdf(upper(l)) * l.z * capped;
    };
    at_normal = value(unit_z<double>());
    for (const Point& p : lattice) {
      const Vec3<double> l = p.numbers().at_height(1 - p.u);
      lights.push_back({l, value(l), 2 * pi * p.weight});
      albedo += lights.back().value * lights.back().solid_angle;
    }
  }
};

/// A table's entry, between its nodes.
template <class Grid>
glm::dvec2 interpolated(const Values& values, const std::array<double, Grid::axes>& place) {
  glm::dvec2 sum(0);
  for_each_corner<Grid>(place, [&](std::size_t n, double weight) { sum += values[n] * weight; });
  return sum;
}

/// Improves one number at a time.
inline std::array<double, 4> best_shape(const SheenLobe& lobe) {
  std::array<double, 4> x{0.5, 0.5, 0.5, 0.5};
  // A higher moment near grazing, where it is the heaviest weight that counts.
  const bool grazing = lobe.v.z < 0.07;
  const auto moment = [&] {
    const SheenShape<double> shape({x[0], x[1]}, {x[2], x[3]}, lobe.v);
    // Head-on there is no azimuth to lean to, and this settles it.
    double sum = 1e-3 * (square(x[2] - 0.5) + square(x[3]));
    for (const auto& [l, value, solid_angle] : lobe.lights) {
      const double weight = value / lobe.albedo / shape.pdf(l);
      sum +=
          (grazing ? weight * square(square(weight)) : weight) * value / lobe.albedo * solid_angle;
    }
    // The hollow and the bias both thin the density just behind the normal. That region is too
    // small to count in a moment, but its weight is the heaviest.
    if (!grazing) sum += std::pow(lobe.at_normal / lobe.albedo / shape.pdf({-1e-3, 0, 1}) / 6, 8);
    return sum;
  };
  for (std::size_t step = 0; step < 24; ++step) {
    double& number = x[step % 4];
    const auto slope = [&](double at) {
      number = at - 1e-4;
      const double before = moment();
      number = at + 1e-4;
      return moment() - before;
    };
    const double best = solve(slope, 0, 0, 1);
    number = best;
  }
  return x;
}

/// The two cosines and weights that integrate any cubic against `albedo`, weighted by the cosine.
inline std::array<glm::dvec2, 2> gauss_rule(const std::function<double(double)>& albedo) {
  constexpr int steps = 4096;
  std::array<double, 4> moments{};
  for (int i = 0; i < steps; ++i) {
    const double c = (i + 0.5) / steps;
    for (std::size_t k = 0; k < 4; ++k) moments[k] += albedo(c) * 2 * std::pow(c, k + 1) / steps;
  }
  const double mean = moments[1] / moments[0];
  const double variance = moments[2] / moments[0] - square(mean);
  const double lean =
      (moments[3] / moments[0] - mean * (3 * variance + square(mean))) / (2 * variance);
  const double gap = std::sqrt(square(lean) + variance);
  return {glm::dvec2(mean + lean - gap, moments[0] * (gap + lean) / (2 * gap)),
          glm::dvec2(mean + lean + gap, moments[0] * (gap - lean) / (2 * gap))};
}

inline Values capped_sheen_values() {
  using Grid = CappedSheenGrid;
  Values albedo(Grid::Albedo::size);
  const auto at = [](auto grid, std::size_t i) {
    return node_place<decltype(grid)>(static_cast<int>(i));
  };
  const std::vector<Point> fine = make_lattice();
  // A soft minimum of 1 and 1 / albedo, which changes an albedo of 0.6 by 0.2 %.
  for (std::size_t i = 0; i < albedo.size(); ++i) {
    const SheenLobe uncapped(at(Grid::Albedo(), i), fine, [](double /*cosine*/) { return 1.0; });
    albedo[i] = {0, std::pow(1 + std::pow(uncapped.albedo, 8), -1.0 / 8)};
  }
  const auto lobe = [&](const std::array<double, 2>& place, const std::vector<Point>& lattice) {
    return SheenLobe(place, lattice, [&](double x) {
      return interpolated<Grid::Albedo>(albedo, {place[0], x}).y;
    });
  };
  for (std::size_t i = 0; i < albedo.size(); ++i)
    albedo[i].x = lobe(at(Grid::Albedo(), i), fine).albedo;

  Values shape(2 * std::size_t{Grid::Shape::size});
  for (std::size_t i = 0; i < Grid::Shape::size; ++i) {
    const auto x = best_shape(lobe(at(Grid::Shape(), i), make_lattice(610, 377)));
    shape[i] = {x[0], x[1]};
    shape[i + Grid::Shape::size] = {x[2], x[3]};
  }

  const Values centred_albedo = centred(centred(albedo, 1, Grid::Albedo::nodes(1)),
                                        Grid::Albedo::stride(0), Grid::Albedo::nodes(0));
  for (std::size_t i = 0; i < albedo.size(); ++i) albedo[i].x = centred_albedo[i].x;

  Values probes(2 * std::size_t{Grid::Probes::size});
  for (std::size_t i = 0; i < Grid::Probes::size; ++i) {
    const auto rule = gauss_rule([&](double c) {
      return interpolated<Grid::Albedo>(albedo,
                                        {at(Grid::Probes(), i)[0], Grid::cosine_coordinate(c)})
          .x;
    });
    probes[i] = rule[0];
    probes[i + Grid::Probes::size] = rule[1];
  }
  return joined({albedo, shape, probes});
}

}  // namespace tables
