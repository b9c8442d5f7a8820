// Hits for the tests of ShadingPoint.
#pragma once

#include "backend.hpp"
#include "cases/surfaces.hpp"

/// Moves a hit on the plane z = 0 to a random plane, with either handedness.
inline Point turned_at_random(Point p, Random& random) {
  const glm::dvec3 normal = random.direction();
  const glm::dvec3 tangent = random.direction();
  p.mesh = gltfmat::shading_frame(normal, {tangent, random.pick({1.0, -1.0})});
  p.geometric_normal = p.mesh.normal;
  p.v = to_world(p.mesh, p.v);
  p.l = to_world(p.mesh, p.l);
  return p;
}

/// A hit of any material, with its normal tilted by up to 45 degrees.
inline Point random_hit(Random& random, double min_roughness, double layer_chance) {
  Point p{with_layers(random_base(random, min_roughness), random, layer_chance), random.direction(),
          random.direction(), random.unit3()};
  p.surface.normal = random.direction(std::sqrt(0.5));
  return turned_at_random(p, random);
}

/// The mean weights of a lattice of samples.
inline gltfmat::PointAlbedo<double> sampled_albedo(const Point& p, Model model, int count = 8192) {
  gltfmat::PointAlbedo<double> sum;
  for (const auto& s : hit_samples(p, model, count)) {
    sum.diffuse += s.diffuse_weight / static_cast<double>(count);
    sum.specular += (s.weight - s.diffuse_weight) / static_cast<double>(count);
  }
  return sum;
}

inline glm::dvec3 total(const gltfmat::PointAlbedo<double>& a) { return a.diffuse + a.specular; }
inline glm::dvec3 total(const gltfmat::PointEvaluation<double>& e) {
  return e.diffuse + e.specular;
}

inline bool crosses(const Point& p, const glm::dvec3& l) {
  return glm::dot(p.geometric_normal, p.v) * glm::dot(p.geometric_normal, l) < 0;
}
