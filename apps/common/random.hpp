// The random numbers of one path. They depend only on the seed, the pixel and the sample's index.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <glm/vec3.hpp>

namespace tracer {

/// A Kronecker sequence, which spreads a pixel's samples evenly, under a random shift for each
/// pixel and dimension. Deep dimensions are plain random.
class Random {
 public:
  Random(std::uint64_t seed, std::uint64_t pixel, std::uint64_t index)
      : key_(hash(hash(seed) + pixel)), index_(index) {}

  float next() {
    const std::uint64_t shift = hash(key_ + dimension_);
    const std::uint64_t bits =
        dimension_ < steps.size() ? shift + steps[dimension_] * index_ : hash(shift + index_);
    ++dimension_;
    return static_cast<float>(bits >> 40U) * 0x1p-24F;
  }

  glm::vec2 next2() { return {next(), next()}; }
  glm::vec3 next3() { return {next(), next(), next()}; }

 private:
  /// SplitMix64's output function.
  static std::uint64_t hash(std::uint64_t x) {
    x += 0x9E3779B97F4A7C15U;
    x = (x ^ x >> 30U) * 0xBF58476D1CE4E5B9U;
    x = (x ^ x >> 27U) * 0x94D049BB133111EBU;
    return x ^ x >> 31U;
  }

  /// The fractions of the square roots of primes, in 64-bit fixed point.
  static inline const std::array<std::uint64_t, 24> steps = []() noexcept {
    constexpr std::array<double, 24> primes{2,  3,  5,  7,  11, 13, 19, 23, 29, 31,  41,  43,
                                            47, 53, 59, 61, 67, 71, 73, 89, 97, 103, 107, 109};
    std::array<std::uint64_t, 24> fractions{};
    for (std::size_t i = 0; i < primes.size(); ++i) {
      fractions[i] = static_cast<std::uint64_t>(std::fmod(std::sqrt(primes[i]), 1.0) * 0x1p64);
    }
    return fractions;
  }();

  std::uint64_t key_;
  std::uint64_t index_;
  std::size_t dimension_ = 0;
};

}  // namespace tracer
