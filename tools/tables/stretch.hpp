// The corrections for anisotropic microfacets. stretch_grid.hpp describes them.
#pragma once

#include "fit.hpp"
#include "gltfmat/bsdf/layers/anisotropy.hpp"
#include "gltfmat/bsdf/physical/stretched_guess.hpp"
#include "loss.hpp"

namespace tables {

inline AnisotropicGgx<double> stretched(double alpha_t, double squeeze) {
  AnisotropicGgx<double> facets(Surface<double>(), {}, {1, 0});
  facets.alpha = alpha_t * squeeze;
  facets.stretch.emplace(Stretch<double>{alpha_t, {1, 0}});
  return facets;
}

/// The entries of the three tables, and the albedo of ExactCurve at usual_eta.
struct Losses {
  std::array<glm::dvec2, 3> entries{glm::dvec2(0), glm::dvec2(0), glm::dvec2(0)};
  double usual_rise = 0;
};

/// From a Fibonacci lattice of `count` visible normals, which `shift` moves. Its noise averages out
/// over the many directions that fall into one cell.
inline Losses losses(double eta, const AnisotropicGgx<double>& facets, const Vec3<double>& v,
                     int count, const glm::dvec2& shift) {
  const ExactCurve<double> curve(eta);
  Losses sum;
  for (int i = 0; i < count; ++i) {
    const double t = (i + shift.x) / count;
    const double weight = 2 * t / (count + 2 * shift.x - 1);
    const Vec2<double> circle = sample_circle(std::fmod(i * 0.6180339887498949 + shift.y, 1.0));
    const Vec3<double> h = normalize(facets.sample_visible(v, circle, 1 - t * t));
    const double escapes = reflection_escapes(facets, v, h);
    sum.entries[0] += reflection_term(curve, dot(v, h), escapes) * weight;
    sum.entries[1] += glass_term(curve, eta, facets, v, h, escapes) * weight;
    sum.entries[2] += glass_term(curve, 1 / eta, facets, v, h, escapes) * weight;
    sum.usual_rise += ExactCurve<double>(usual_eta).rise(dot(v, h)) * escapes * weight;
  }
  return sum;
}

inline Vec3<double> viewer(double cosine, double azimuth) {
  const double sine = std::sqrt(1 - cosine * cosine);
  return {sine * std::cos(azimuth), sine * std::sin(azimuth), cosine};
}

struct Demands {
  std::vector<Demand<4>> mirror;
  std::vector<Demand<5>> rise;
  std::vector<Demand<5>> entering;
  std::vector<Demand<5>> leaving;
};

template <std::size_t Axes>
Demand<Axes> demand(const Guess<double, Axes>& guess, const glm::dvec2& truth) {
  return {guess.place, guess.scale, truth - guess.entry};
}

/// Directions crowd near grazing and across the rougher direction, where the losses turn fastest.
inline Demands stretch_demands() {
  Demands all;
  for (int i = 0; i < 400000; ++i) {
    std::array<double, 7> u = spread_point<7>(i);
    const glm::dvec2 shift(u[5], u[6]);
    for (double& x : u) x = clamped(x * 1.1 - 0.05, 0, 1);  // the edges too
    const double eta = 1.001 + (max_physical_eta - 1.001) * std::pow(u[0], 2.5);
    const double alpha_t = maximum(std::pow(u[1], 1.3), min_alpha);
    const double squeeze = maximum(square(u[2]), min_alpha / alpha_t);
    const Vec3<double> v =
        viewer(0.005 + 0.9949 * square(u[3]), (1 - std::pow(u[4], 1.3)) * pi / 2);
    const Squeezed<double> d(v, alpha_t, squeeze);
    const Losses truth = losses(eta, stretched(alpha_t, squeeze), v, 233, shift);
    const glm::dvec2& reflection = truth.entries[0];

    const double extra_rise = truth.usual_rise - guess_rise(d, usual_eta, reflection.x).entry.x;
    all.mirror.push_back(demand(guess_mirror(d), {reflection.x, 0}));
    all.rise.push_back(demand(guess_rise(d, eta, reflection.x), {reflection.y, extra_rise}));
    all.entering.push_back(demand(guess_entering(d, eta, reflection), truth.entries[1]));
    all.leaving.push_back(demand(guess_leaving(d, eta, reflection), truth.entries[2]));
  }
  return all;
}

inline Losses mean_losses(double eta, double alpha_t, double squeeze) {
  constexpr int count = 1597;
  const AnisotropicGgx<double> facets = stretched(alpha_t, squeeze);
  Losses mean;
  for (int i = 0; i < count; ++i) {
    const double root = (i + 0.5) / count;
    const std::array<double, 3> u = spread_point<3>(i);
    const Losses one = losses(eta, facets, viewer(square(root), u[2] * pi / 2), 55, {u[0], u[1]});
    for (std::size_t k = 0; k < 3; ++k) mean.entries[k] += one.entries[k] * std::pow(root, 3);
  }
  return mean;
}

inline Values stretch_means() {
  using Grid = StretchGrid::Means;
  Values values(3 * std::size_t{Grid::size});
  Losses isotropic;
  for (int i = Grid::size - 1; i >= 0; --i) {
    const auto [contrast, roughness, root] = node_place<Grid>(i);
    const Losses own = mean_losses(eta_at(contrast), maximum(square(roughness), 0.01),
                                   maximum(square(root), 1e-3));
    if (root == 1) isotropic = own;
    for (std::size_t k = 0; k < 3; ++k) {
      values[k * Grid::size + static_cast<std::size_t>(i)] =
          signed_entry(own.entries[k] / isotropic.entries[k] - 1.0, StretchGrid::range);
    }
  }
  return values;
}

inline Values stretch_values() {
  using Grid = StretchGrid;
  const Demands all = stretch_demands();
  return joined({fitted<Grid::Mirror>(all.mirror, Grid::range, 0.006),
                 fitted<Grid::Rise>(all.rise, Grid::range, 0.008),
                 fitted<Grid::Entering>(all.entering, Grid::range, 0.01),
                 fitted<Grid::Leaving>(all.leaving, Grid::range, 0.01), stretch_means()});
}

}  // namespace tables
