// Searches for the heaviest sample weight of a family of white materials.
//
// Heavy weights lie in narrow corners that a lattice of samples misses, so the search climbs in the
// material, the viewer and the random numbers together.
#pragma once

#include <gltfmat/physical.hpp>
#include <vector>

#include "cases/white.hpp"

namespace white {

inline auto point_of(const Family& family, const Case& c) {
  const glm::dvec3 up(0, 0, 1);
  return gltfmat::physical_shading_point(family.surface(c), {{1, 0, 0}, {0, 1, 0}, up}, up,
                                         family.viewer(c), {family.outside_ior});
}

struct Climber {
  Case place{};
  glm::dvec3 u{0};
  double weight = 0;

  /// Moves there if it is heavier. `point` is that of `to`.
  template <class Point>
  void try_at(const Case& to, const Point& point, const glm::dvec3& numbers) {
    const glm::dvec3 w = sample(point, numbers).weight;
    if (const double found = std::max({w.x, w.y, w.z}); found > weight)
      *this = {to, numbers, found};
  }

  void climb(const Family& family, int steps, Random& random) {
    for (int i = 0; i < steps; ++i) {
      const double reach = std::pow(10, random.between(-2.7, -0.7));
      Case nearby = place;
      for (double& x : nearby) {
        if (random.unit() < 0.5) x = std::clamp(x + random.between(-reach, reach), 0.0, 1.0);
      }
      try_at(nearby, point_of(family, nearby),
             glm::clamp(u + (2.0 * random.unit3() - 1.0) * reach, 0.0, 1 - 1e-7));
    }
  }
};

/// `effort` is the share of the whole search to make.
inline double heaviest_weight(const Family& family, double effort) {
  const auto share = [&](double whole) {
    return static_cast<std::size_t>(std::ceil(whole * effort));
  };
  Random random(1);
  std::vector<Climber> climbers(share(3000));
  for (std::size_t i = 0; i < climbers.size(); ++i) {
    Case c = random_case(random);
    if (i % 2 == 1) c[16] *= 0.2;  // Towards grazing.
    if (i % 3 == 0) c[1] *= 0.2;   // Towards matched indices.
    const auto point = point_of(family, c);
    for (int k = 0; k < 48; ++k) climbers[i].try_at(c, point, random.unit3());
  }
  // Ever fewer climb ever further.
  using Round = std::pair<int, std::size_t>;
  for (const auto& [steps, kept] : {Round(40, share(400)), Round(400, share(10)), Round(3000, 1)}) {
    for (Climber& climber : climbers) climber.climb(family, steps, random);
    std::sort(climbers.begin(), climbers.end(),
              [](const Climber& a, const Climber& b) { return a.weight > b.weight; });
    climbers.resize(kept);
  }
  return climbers.front().weight;
}

}  // namespace white
