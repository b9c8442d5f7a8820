// Pearson's test of sampled directions against a density.
#pragma once

#include <algorithm>
#include <array>
#include <numeric>

#include "cases/random.hpp"

namespace chi_squared {

// Bins of equal solid angle, and a last one for delta lobes and failures.
inline constexpr int bands = 16;
inline constexpr int sectors = 16;
inline constexpr int samples = 60000;
using Bins = std::array<double, bands * sectors + 1>;

inline std::size_t bin_of(const glm::dvec3& l) {
  const int band = std::min(static_cast<int>((l.z + 1) / 2 * bands), bands - 1);
  const int sector =
      std::min(static_cast<int>((std::atan2(l.y, l.x) + pi) / (2 * pi) * sectors), sectors - 1);
  const int bin = band * sectors + sector;
  return static_cast<std::size_t>(bin);
}

template <class Pdf>
Bins expected_bins(const Pdf& pdf) {
  constexpr int rows = bands * 24;
  constexpr int columns = sectors * 16;
  Bins bins{};
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const glm::dvec3 l = direction(2 * (row + 0.5) / rows - 1, 2 * pi * (column + 0.5) / columns);
      bins[bin_of(l)] += pdf(l) * 4 * pi / (rows * columns) * samples;
    }
  }
  bins.back() = samples - std::accumulate(bins.begin(), bins.end(), 0.0);
  return bins;
}

template <class Sample>
void count(Bins& bins, const Sample& s) {
  ++bins[s.pdf > 0 && !s.delta ? bin_of(s.direction) : bins.size() - 1];
}

/// Pearson's χ² as a normal deviate (Wilson and Hilferty). Sparse bins are pooled.
inline double chi_squared_deviate(const Bins& observed, const Bins& expected) {
  double chi2 = 0;
  double freedom = 0;
  double pooled_excess = 0;
  double pooled_expected = 0;
  for (std::size_t i = 0; i < observed.size(); ++i) {
    if (expected[i] < 10) {
      pooled_excess += observed[i] - expected[i];
      pooled_expected += expected[i];
    } else {
      chi2 += std::pow(observed[i] - expected[i], 2) / expected[i];
      ++freedom;
    }
  }
  chi2 += pooled_excess * pooled_excess / std::max(pooled_expected, 10.0);
  const double variance = 2 / (9 * freedom);
  return (std::cbrt(chi2 / freedom) - 1 + variance) / std::sqrt(variance);
}

/// A right pdf exceeds this once in 300,000 tests.
inline constexpr double rejection = 4.5;

}  // namespace chi_squared
