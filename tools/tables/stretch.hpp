// The corrections for anisotropic microfacets. stretch_grid.hpp describes them.
#pragma once

#include <glm/vec4.hpp>

#include "directions.hpp"
#include "gltfmat/bsdf/physical/anisotropic_loss.hpp"
#include "loss.hpp"

namespace tables {

/// The entries of the three tables.
struct Losses {
  std::array<glm::dvec2, 3> entries{glm::dvec2(0), glm::dvec2(0), glm::dvec2(0)};
};

inline Losses losses(double eta, const Facets& facets, const Vec3<double>& v, int count,
                     const glm::dvec2& shift) {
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

/// The means of V·H, of its square and of Schlick's weight, over the light that is reflected and
/// gets away.
inline glm::dvec3 angle_moments(const Facets& facets, const Vec3<double>& v, int count,
                                const glm::dvec2& shift) {
  glm::dvec4 sum(0);
  for_each_shifted_normal(facets, v, count, shift, [&](const Vec3<double>& h, double share) {
    const double c = dot(v, h);
    sum += glm::dvec4(c, c * c, fresnel_w(c), 1) * (reflected_away(facets, v, h) * share);
  });
  return {sum.x / sum.w, sum.y / sum.w, sum.z / sum.w};
}

/// The roughness and the cosine of the isotropic microfacets that have about these moments. Of
/// several, it takes those nearest to `near`.
inline glm::dvec2 isotropic_match(const glm::dvec3& moments, const glm::dvec2& near) {
  using Candidate = std::pair<glm::dvec2, glm::dvec3>;
  static const std::vector<Candidate> candidates = [] {
    std::vector<Candidate> all;
    for (int i = 0; i < 60 * 60; ++i) {
      const glm::dvec2 at(node(i / 60, 60), std::pow(node(i % 60, 60), 1.5));
      all.emplace_back(at, angle_moments(isotropic(at.x), viewer(at.y), 987, {0.5, 0}));
    }
    return all;
  }();
  // A soft minimum, so that rounding cannot change the result by much.
  glm::dvec3 sum(0);
  for (const auto& [at, own] : candidates) {
    const double miss =
        dot(own - moments, own - moments) + 2e-3 * (square(at.x - near.x) + square(at.y - near.y));
    sum += glm::dvec3(at, 1) / square(square(square(miss + 1e-5)));
  }
  return {sum.x / sum.z, sum.y / sum.z};
}

struct Demands {
  std::vector<Demand<4>> mirror;
  std::vector<Demand<4>> angles;
  std::vector<Demand<5>> rise;
  std::vector<Demand<5>> entering;
  std::vector<Demand<5>> leaving;
};

template <class Grid>
Demand<Grid::axes> demand(const Estimate<double, Grid>& estimate, const glm::dvec2& truth,
                          double tolerance, double gain = 1) {
  return {estimate.place, estimate.scale, truth - estimate.entry, tolerance, glm::dvec2(gain)};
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
    const double aspect = maximum(square(u[2]), min_alpha / alpha_t);
    const Vec3<double> v =
        viewer(0.005 + 0.9949 * std::pow(u[3], 1.7), (1 - std::pow(u[4], 1.3)) * pi / 2);
    const Facets facets = anisotropic(alpha_t, aspect);
    const ScaledDirection<double> d(facets, v);
    const Losses truth = losses(eta, facets, v, 377, shift);
    const Bounce<double> bounce{truth.entries[0].x, truth.entries[0].y};
    if (i % 4 == 0) {
      const glm::dvec2 match =
          isotropic_match(angle_moments(facets, v, 233, shift), d.angles().entry);
      all.angles.push_back(demand(d.angles(), match, 0.1, 0));
    }

    const double slack = v.z < 0.09 || eta > 2.6 ? 1.7 : 1;  // outside the range that matters most
    all.mirror.push_back(demand(d.mirror(), {bounce.masked, 0}, 0.005 * slack));
    all.rise.push_back(demand(d.rise(eta, bounce.masked), {bounce.rise, 0}, 0.01 * slack, -1));
    all.entering.push_back(demand(d.entering(eta, bounce), truth.entries[1], 0.012 * slack));
    all.leaving.push_back(demand(d.leaving(eta, bounce), truth.entries[2], 0.015 * slack));
  }
  return all;
}

inline Losses mean_losses(double eta, double alpha_t, double aspect) {
  const Facets facets = anisotropic(alpha_t, aspect);
  Losses mean;
  for_each_direction([&](const Vec3<double>& v, double weight, const glm::dvec2& shift) {
    const Losses one = losses(eta, facets, v, 55, shift);
    for (std::size_t k = 0; k < 3; ++k) mean.entries[k] += one.entries[k] * weight;
  });
  return mean;
}

inline Values stretch_means() {
  using Grid = StretchGrid::Mean;
  Values values(3 * std::size_t{Grid::size});
  Losses even;
  for (int i = Grid::size - 1; i >= 0; --i) {
    const auto [contrast, roughness, root] = node_place<Grid>(i);
    const Losses own = mean_losses(eta_at(contrast), maximum(square(roughness), 0.01),
                                   maximum(square(root), 1e-3));
    if (root == 1) even = own;
    for (std::size_t k = 0; k < 3; ++k) {
      values[k * Grid::size + static_cast<std::size_t>(i)] =
          signed_entry(own.entries[k] / even.entries[k] - 1.0, StretchGrid::range);
    }
  }
  values = centred(values, 1, Grid::nodes(2));
  return centred(values, Grid::stride(1), Grid::nodes(1));
}

inline Values stretch_values() {
  using Grid = StretchGrid;
  const Demands all = stretch_demands();
  return joined(
      {fitted<Grid::Mirror>(all.mirror, Grid::range), fitted<Grid::Angles>(all.angles, Grid::range),
       fitted<Grid::Rise>(all.rise, Grid::range), fitted<Grid::Entering>(all.entering, Grid::range),
       fitted<Grid::Leaving>(all.leaving, Grid::range), stretch_means()});
}

}  // namespace tables
