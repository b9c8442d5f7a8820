// Catch2, version 2 or 3, and comparisons.
#pragma once

#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <cmath>
#include <glm/glm.hpp>
#include <limits>

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// The largest difference between channels; infinite if any is NaN.
inline double gap(double a, double b) { return std::isnan(a - b) ? infinity : std::abs(a - b); }
inline double gap(const glm::dvec3& a, const glm::dvec3& b) {
  return glm::max(gap(a.x, b.x), glm::max(gap(a.y, b.y), gap(a.z, b.z)));
}
inline double gap(const glm::dvec3& a, double grey) { return gap(a, glm::dvec3(grey)); }

/// The largest difference as a share of the expected channel, or of `floor` if that is more.
inline double relative_gap(const glm::dvec3& actual, const glm::dvec3& expected,
                           double floor = 1e-300) {
  return gap((actual - expected) / glm::max(glm::abs(expected), floor), 0.0);
}
