// The path tracer that the swatches and gltfmat-scene share.
#pragma once

#include <cstddef>
#include <glm/glm.hpp>
#include <gltfmat/shading.hpp>
#include <optional>

#include "random.hpp"

namespace tracer {

struct Ray {
  glm::vec3 origin;
  glm::vec3 direction;  ///< Unit.
};

struct Hit {
  float distance;
  float clearance;             ///< How far off the surface a new ray must start.
  glm::vec3 geometric_normal;  ///< Outward.
  gltfmat::Frame<float> frame;
  gltfmat::Surface<float> surface;
  std::size_t object;  ///< Names the volume that the surface bounds.
  int priority = 0;    ///< Of that volume, where it overlaps another.
};

class Scene {
 public:
  virtual ~Scene() = default;
  [[nodiscard]] virtual std::optional<Hit> intersect(const Ray& ray) const = 0;
};

enum class Model { spec, physical };

/// The light that arrives along a ray, and what a denoiser or a compositor needs beside it.
struct Passes {
  glm::vec3 light{0};
  // Of the first surface that the ray meets. What that surface emits is in neither part.
  glm::vec3 diffuse{0};
  glm::vec3 specular{0};
  glm::vec3 albedo{0};
  glm::vec3 normal{0};  ///< In world space.
};

/// Under a soft sky with one round lamp. +Y is up.
Passes trace(const Scene& scene, const Ray& ray, Model model, const Random& random);

/// A pinhole camera.
struct Camera {
  glm::vec3 eye;
  glm::vec3 target;
  float half_height;  ///< The tangent of half the vertical field of view.

  /// `film` is (0, 0) at the centre, and its y is 1 at the top.
  [[nodiscard]] Ray ray(const glm::vec2& film) const {
    const glm::vec3 forward = glm::normalize(target - eye);
    const glm::vec3 right = glm::normalize(glm::cross(forward, glm::vec3(0, 1, 0)));
    const glm::vec3 across = right * film.x + glm::cross(right, forward) * film.y;
    return {eye, glm::normalize(forward + across * half_height)};
  }
};

}  // namespace tracer
