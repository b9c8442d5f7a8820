// The corrections for anisotropic microfacets. stretch_grid.hpp describes them.
#pragma once

#include "directions.hpp"
#include "gltfmat/bsdf/physical/integrated_loss.hpp"
#include "gltfmat/bsdf/physical/stretched_guess.hpp"
#include "loss.hpp"

namespace tables {

/// The entries of the three tables.
struct Losses {
  std::array<glm::dvec2, 3> entries{glm::dvec2(0), glm::dvec2(0), glm::dvec2(0)};
};

inline Losses losses(double eta, const AnisotropicGgx<double>& facets, const Vec3<double>& v,
                     int count, const glm::dvec2& shift) {
  const ExactCurve<double> curve(eta);
  Losses sum;
  for_each_shifted_normal(facets, v, count, shift, [&](const Vec3<double>& h, double share) {
    const double escapes = reflected_away(facets, v, h);
    sum.entries[0] += reflection_term(curve, dot(v, h), escapes) * share;
    sum.entries[1] += glass_term(curve, eta, facets, v, h, escapes) * share;
    sum.entries[2] += glass_term(curve, 1 / eta, facets, v, h, escapes) * share;
  });
  return sum;
}

struct Demands {
  std::vector<Demand<4>> mirror;
  std::vector<Demand<5>> rise;
  std::vector<Demand<5>> entering;
  std::vector<Demand<5>> leaving;
};

template <std::size_t Axes>
Demand<Axes> demand(const Guess<double, Axes>& guess, const glm::dvec2& truth, double tolerance) {
  return {guess.place, guess.scale, truth - guess.entry, tolerance};
}

/// Directions crowd near grazing and across the rougher direction, where the losses turn fastest.
inline Demands stretch_demands() {
  Demands all;
  for (int i = 0; i < 400000; ++i) {
    std::array<double, 7> u = spread_point<7>(i);
    const glm::dvec2 shift(u[5], u[6]);
    for (double& x : u) x = clamped(x * 1.1 - 0.05, 0, 1);  // the edges too
    const double eta = 1.001 + (max_physical_eta - 1.001) * std::pow(u[0], 2.5);
    const double alpha_t = maximum(u[1], min_alpha);
    const double squeeze = maximum(square(u[2]), min_alpha / alpha_t);
    const Vec3<double> v =
        viewer(0.005 + 0.9949 * std::pow(u[3], 1.7), (1 - std::pow(u[4], 1.3)) * pi / 2);
    const Squeezed<double> d(v, alpha_t, squeeze);
    const AnisotropicGgx<double> facets(alpha_t, alpha_t * squeeze);
    const Losses truth = losses(eta, facets, v, 377, shift);
    const glm::dvec2& reflection = truth.entries[0];

    const double slack = v.z < 0.09 || eta > 2.6 ? 1.7 : 1;  // outside the range that matters most

    // Of the error in entering's y, masking's part goes to its own table, and the rest to Rise.
    const Guess<double, 5> entering = guess_entering(d, eta, reflection);
    const glm::dvec2& guess = entering.entry;
    const double rise = (guess.y - guess.x + reflection.y) / maximum(1 - guess.x, 1e-3);
    const double masked_y = guess.y + (truth.entries[1].x - guess.x) * (1 - rise);

    all.mirror.push_back(demand(guess_mirror(d), {reflection.x, 0}, 0.005 * slack));
    const bool integrated = integrated_shares(facets, eta, 1.0).bare_glass == 1;
    // It still serves there where the diffuse lobe is faint.
    all.rise.push_back(demand(guess_rise(d, eta, reflection.x),
                              {reflection.y, truth.entries[1].y - masked_y},
                              (integrated ? 0.028 : 0.007) * slack));
    if (integrated) continue;
    all.entering.push_back(demand(entering, {truth.entries[1].x, masked_y}, 0.008 * slack));
    all.leaving.push_back(
        demand(guess_leaving(d, eta, reflection), truth.entries[2], 0.008 * slack));
  }
  return all;
}

inline Losses mean_losses(double eta, double alpha_t, double squeeze) {
  const AnisotropicGgx<double> facets(alpha_t, alpha_t * squeeze);
  Losses mean;
  for_each_direction([&](const Vec3<double>& v, double weight, const glm::dvec2& shift) {
    const Losses one = losses(eta, facets, v, 55, shift);
    for (std::size_t k = 0; k < 3; ++k) mean.entries[k] += one.entries[k] * weight;
  });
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
  values = centred(values, 1, Grid::nodes(2));
  return centred(values, Grid::stride(1), Grid::nodes(1));
}

inline Values stretch_values() {
  using Grid = StretchGrid;
  const Demands all = stretch_demands();
  return joined({fitted<Grid::Mirror>(all.mirror, Grid::range),
                 fitted<Grid::Rise>(all.rise, Grid::range),
                 fitted<Grid::Entering>(all.entering, Grid::range),
                 fitted<Grid::Leaving>(all.leaving, Grid::range), stretch_means()});
}

}  // namespace tables
