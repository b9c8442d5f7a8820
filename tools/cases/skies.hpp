// Skies with +Z up, and what a prefiltered map of one would hold.
#pragma once

#include <algorithm>
#include <array>
#include <gltfmat/geometry/frame.hpp>

#include "random.hpp"

namespace skies {

struct Sky {
  glm::dvec3 (*radiance)(const glm::dvec3& direction);
  glm::dvec3 sun{0};  ///< The irradiance of a directional light, which `radiance` leaves out.
};

/// Three times as bright overhead as at the horizon, over a dark ground.
inline glm::dvec3 overcast(const glm::dvec3& d) {
  return glm::dvec3(d.z > 0 ? (1 + 2 * d.z) / 3 : 0.15);
}

/// Pale at the horizon, over a brown ground.
inline glm::dvec3 blue(const glm::dvec3& d) {
  if (d.z < 0) return {0.3, 0.25, 0.2};
  return glm::mix(glm::dvec3(0.6, 0.7, 0.8), glm::dvec3(0.1, 0.25, 0.6), std::sqrt(d.z));
}

/// Three round lights with soft edges, in a dim room.
inline glm::dvec3 studio(const glm::dvec3& d) {
  const auto light = [&](const glm::dvec3& middle, double cosine) {
    return glm::smoothstep(-0.02, 0.02, glm::dot(d, middle) - cosine);
  };
  return glm::dvec3(8, 7.5, 7) * light({0.8, 0, 0.6}, 0.94) +
         glm::dvec3(1.5, 1.7, 2) * light({0, 1, 0}, 0.87) +
         glm::dvec3(5) * light({-0.64, -0.6, 0.48}, 0.96) + 0.1;
}

inline const std::array<Sky, 3> all{{{overcast}, {blue, {5, 4.6, 4}}, {studio}}};

/// One for each sky, without its sun.
using Radiances = std::array<glm::dvec3, all.size()>;

inline void add(Radiances& sum, const glm::dvec3& direction, const glm::dvec3& weight) {
  for (std::size_t k = 0; k < all.size(); ++k) sum[k] += all[k].radiance(direction) * weight;
}

/// Karis's prefilter (2013). It takes the viewer and the normal to be the direction of the lookup,
/// draws half vectors from a distribution, and weighs each reflection by its cosine. GGX at a
/// roughness of 1 gives the irradiance over pi.
class Prefilter {
 public:
  enum Distribution { ggx, charlie };

  Prefilter(Distribution distribution, double roughness, const glm::dvec3& axis)
      : distribution_(distribution),
        alpha_(roughness * roughness),
        frame_(gltfmat::shading_frame(axis)) {}

  struct Filtered {
    Radiances radiances{};  ///< What the maps hold.
    double integral = 0;    ///< Of at().
  };

  [[nodiscard]] Filtered filtered(int samples) const {
    Filtered sum;
    for (int i = 0; i < samples; ++i) {
      const glm::dvec3 u = lattice(i, samples);
      const double cosine = 1 - 2 * drawn_sine2(u.z);
      add(sum.radiances, to_world(frame_, direction(cosine, 2 * pi * u.x)), glm::dvec3(cosine));
      sum.integral += cosine;
    }
    for (glm::dvec3& radiance : sum.radiances) radiance /= sum.integral;
    sum.integral /= samples;
    return sum;
  }

  /// The filter's value per steradian, yet to be divided by its integral.
  [[nodiscard]] double at(const glm::dvec3& l) const {
    const double cosine = std::max(glm::dot(l, frame_.normal), 0.0);
    return density((1 - cosine) / 2) * cosine / (4 * pi);
  }

 private:
  // Both are for the squared sine of the half vector. Past 1/2, a reflection has no weight.
  [[nodiscard]] double drawn_sine2(double u) const {
    if (distribution_ == charlie) return std::pow(u, 1 / (1 + 0.5 / alpha_)) / 2;
    const double a2 = alpha_ * alpha_;
    return a2 * u / (1 + a2 - (1 - a2) * u);
  }
  [[nodiscard]] double density(double sine2) const {
    if (distribution_ == charlie) return (2 + 1 / alpha_) * std::pow(2 * sine2, 0.5 / alpha_);
    const double a2 = alpha_ * alpha_;
    return (1 + a2) * a2 / std::pow(a2 + (1 - a2) * sine2, 2);
  }

  Distribution distribution_;
  double alpha_;
  gltfmat::Frame<double> frame_;
};

/// A point of a ball that is seen from anywhere.
struct Pixel {
  gltfmat::Frame<double> mesh;
  glm::dvec3 to_viewer;
};

/// Pixel i of `count`, which are even over the sphere of normals and over the ball's picture.
inline Pixel pixel(int i, int count, Random& random) {
  const glm::dvec3 u = lattice(i, count);
  const auto mesh =
      gltfmat::shading_frame(direction(2 * u.x - 1, 2 * pi * u.y), {random.direction(), 1.0});
  return {mesh, to_world(mesh, direction(std::sqrt(u.z), random.between(0, 2 * pi)))};
}

}  // namespace skies
