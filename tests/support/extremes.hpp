// Inputs at the ends of their ranges, and what must hold of any result.
#pragma once

#include "backend.hpp"
#include "cases/surfaces.hpp"
#include "check.hpp"

inline Surface extreme_surface(Random& random) {
  const auto color = [&] { return glm::dvec3{share(random), share(random), share(random)}; };
  const auto roughness = [&] { return random.pick({0.0, 1e-4, 0.0316, 0.0317, 0.05, 0.5, 1.0}); };
  Surface s = with_layers(random_base(random, 0), random, random.pick({0.0, 0.0, 0.3, 1.0}));
  s.base_color = color();
  s.roughness = roughness();
  s.ior = random.pick<double>({0, 1, 1.00002, 1.0001, 1.5, 1000, FLT_MAX});
  s.dispersion = random.pick<double>({0, 5, FLT_MAX});
  s.specular_color = color();
  s.specular_color *= random.pick<double>({1, 50, FLT_MAX});
  s.clearcoat_roughness = roughness();
  s.clearcoat_normal = random.pick({glm::dvec3(0, 0, 1), glm::dvec3(1, 0, 0), random.direction()});
  s.sheen_roughness = roughness();
  s.iridescence_ior = random.pick<double>({1, 1.3, 1000, FLT_MAX});
  s.iridescence_thickness_nm = random.pick<double>({0, 400, FLT_MAX});
  s.unlit = random.chance(0.01);
  return s;
}

inline Point extreme_point(Random& random) {
  const auto extreme_direction = [&] {
    const double cosine = random.pick({0.0, 1e-20, 1e-7, 1e-4, 1.0, random.unit()});
    const double side = random.pick({1.0, -1.0});
    return direction(cosine, random.pick({0.0, random.between(0, 2 * pi)})) * side;
  };
  const auto number = [&] { return random.pick({0.0, 1 - 0x1p-24, random.unit()}); };
  Point p{extreme_surface(random), extreme_direction()};
  p.l = random.pick(
      {-p.v, p.v, glm::dvec3(-p.v.x, -p.v.y, p.v.z), extreme_direction(), extreme_direction()});
  p.u = {number(), number(), number()};
  p.context = {random.pick({1.0, 1.0, 1.5, 1000.0}), random.pick({380.0, 587.56, 780.0}), 0,
               random.pick({gltfmat::Transport::energy, gltfmat::Transport::radiance})};
  return p;
}

/// Adds what a broken mesh has: zero and parallel tangents, and normals that are missing, lie in
/// the surface, or face away from the geometry or the viewer.
inline void make_extreme_hit(Point& p, Random& random) {
  const glm::dvec3 up(0, 0, 1);
  p.geometric_normal = random.pick({up, -up, p.v, random.direction()});
  const glm::dvec3 normal = random.pick(
      {up, p.geometric_normal, -p.geometric_normal, -p.v, glm::dvec3(0), random.direction()});
  const glm::dvec3 tangent = random.pick({glm::dvec3(0), normal, random.direction()});
  p.mesh = gltfmat::shading_frame(normal, {tangent, random.pick({1.0, -1.0})});
  if (random.chance(0.1)) p.mesh.tangent = p.mesh.bitangent = glm::dvec3(0);
  p.surface.normal =
      random.pick({up, -up, glm::dvec3(1, 0, 0), glm::dvec3(0, 1, 0), random.direction()});
  p.surface.alpha = share(random);
}

inline bool are_sound(std::initializer_list<glm::dvec3> values) {
  const auto is_sound = [](const glm::dvec3& c) {
    return std::isfinite(c.x + c.y + c.z) && c.x >= 0 && c.y >= 0 && c.z >= 0;
  };
  return std::all_of(values.begin(), values.end(), is_sound);
}

template <class Sample>
bool is_sound_sample(const Sample& next) {
  return are_sound({next.weight, {next.pdf, next.eta, 0}}) &&
         gap(glm::length(next.direction), next.pdf > 0 ? 1 : 0) < 1e-3;
}

inline bool is_sound(const Shaded& s) {
  return are_sound({s.f, glm::dvec3(s.pdf)}) && is_sound_sample(s.sample);
}

inline bool is_sound(const ShadedHit& s) {
  for (const auto& lobe : listed(s.lobes)) {
    if (!are_sound({lobe.weight, {lobe.roughness, 1 - lobe.roughness, 0}})) return false;
    if (gap(glm::length(lobe.direction), 1) > 1e-3) return false;
  }
  return are_sound({s.lit.diffuse, s.lit.specular, glm::dvec3(s.lit.pdf), s.next.diffuse_weight,
                    s.albedo.diffuse, s.albedo.specular, s.emission, s.see_through}) &&
         is_sound_sample(s.next) && gap(glm::length(s.normal), 1) < 1e-3;
}
