// The scene of the manual's renders: balls of one material, on a floor and before a wall.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "common/integrator.hpp"

namespace figures {

/// It rests on the floor, which is the plane y = 0.
struct Ball {
  float x, z, radius;
};

/// The floor and the wall are chequered in two greys. Equal greys make them plain.
struct Backdrop {
  float dark, light;
  float squares;  ///< To a unit of length.
};

class Studio : public tracer::Scene {
 public:
  Studio(const gltfmat::Surface<float>& surface, std::vector<Ball> balls, const Backdrop& backdrop)
      : surface_(surface), balls_(std::move(balls)), backdrop_(backdrop) {}

  [[nodiscard]] std::optional<tracer::Hit> intersect(const tracer::Ray& ray) const override {
    float nearest = far;
    std::size_t index = 0;
    for (std::size_t i = 0; i < balls_.size(); ++i) {
      const float t = distance_to(balls_[i], ray);
      if (t >= nearest) continue;
      nearest = t;
      index = i;
    }
    if (nearest == far) return backdrop(ray);
    const glm::vec3 n =
        glm::normalize(ray.origin + ray.direction * nearest - centre(balls_[index]));
    const auto frame = gltfmat::shading_frame(n, {n.z, 0, -n.x, 1});
    return tracer::Hit{nearest, clearance, n, frame, surface_, index + 1};
  }

 private:
  static constexpr float far = 100;
  static constexpr float wall_z = -3;
  static constexpr float clearance = 1e-4F;

  static glm::vec3 centre(const Ball& ball) {
    return {ball.x, ball.radius + 10 * clearance, ball.z};
  }

  static float distance_to(const Ball& ball, const tracer::Ray& ray) {
    const float middle = glm::dot(centre(ball) - ray.origin, ray.direction);
    const glm::vec3 miss = ray.origin + ray.direction * middle - centre(ball);
    const float inside = ball.radius * ball.radius - glm::dot(miss, miss);
    if (inside <= 0) return far;
    for (const float t : {middle - std::sqrt(inside), middle + std::sqrt(inside)}) {
      if (t > 0) return t;
    }
    return far;
  }

  /// The wall only glows. The floor gives half of its light so, which halves the noise of shadows.
  [[nodiscard]] std::optional<tracer::Hit> backdrop(const tracer::Ray& ray) const {
    const float to_floor = ray.direction.y < 0 ? -ray.origin.y / ray.direction.y : far;
    const float to_wall = ray.direction.z < 0 ? (wall_z - ray.origin.z) / ray.direction.z : far;
    const float t = std::min(to_floor, to_wall);
    const glm::vec3 p = ray.origin + ray.direction * t;
    if (t <= 0 || t >= far || std::abs(p.x) > 8 || p.y > 5 || p.z > 8) return std::nullopt;

    const bool on_floor = to_floor < to_wall;
    const glm::vec2 square = glm::floor(
        glm::vec2(p.x, on_floor ? wall_z - p.z : p.y) * backdrop_.squares + glm::vec2(0.5F, 0));
    const float grey = glm::mod(square.x + square.y, 2.0F) < 1 ? backdrop_.dark : backdrop_.light;
    gltfmat::Surface<float> paint;
    paint.metallic = paint.specular = paint.roughness = 0;
    paint.base_color = glm::vec3(on_floor ? grey * 0.7F : 0);
    paint.emissive = glm::vec3(on_floor ? grey * 0.45F : grey);
    const glm::vec3 normal = on_floor ? glm::vec3(0, 1, 0) : glm::vec3(0, 0, 1);
    return tracer::Hit{t, clearance, normal, gltfmat::shading_frame(normal), paint, 0};
  }

  gltfmat::Surface<float> surface_;
  std::vector<Ball> balls_;
  Backdrop backdrop_;
};

}  // namespace figures
