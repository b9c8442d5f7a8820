// Seeded random numbers that are the same on every platform, and exact in float.
#pragma once

#include <cmath>
#include <cstdint>
#include <glm/glm.hpp>
#include <initializer_list>
#include <random>

inline constexpr double pi = 3.14159265358979323846;

inline glm::dvec3 direction(double cosine, double azimuth = 0) {
  const double sine = std::sqrt(1 - cosine * cosine);
  return {sine * std::cos(azimuth), sine * std::sin(azimuth), cosine};
}

/// Point i of `count` that fill the unit cube evenly: the R2 sequence, over even steps in z.
inline glm::dvec3 lattice(int i, int count) {
  return {
      glm::fract(0.5 + static_cast<double>(i) * glm::dvec2(0.7548776662466927, 0.5698402909980532)),
      (i + 0.5) / count};
}

class Random {
 public:
  explicit Random(std::uint32_t seed) : engine_(seed) {}

  double unit() { return static_cast<double>(engine_() >> 8U) * 0x1p-24; }
  double between(double low, double high) { return low + (high - low) * unit(); }
  bool chance(double p) { return unit() < p; }
  glm::dvec3 unit3() { return {unit(), unit(), unit()}; }

  glm::dvec3 direction(double low_cosine = -1) {
    const double cosine = between(low_cosine, 1);
    return ::direction(cosine, between(0, 2 * pi));
  }

  template <class Value>
  Value pick(std::initializer_list<Value> values) {
    return values.begin()[engine_() % values.size()];
  }

 private:
  std::mt19937 engine_;
};

/// The direction at this many degrees from +Z.
inline glm::dvec3 tilted(double degrees, double azimuth = 0) {
  return direction(std::cos(degrees * pi / 180), azimuth);
}
