#include "integrator.hpp"

#include <algorithm>
#include <glm/gtc/constants.hpp>
#include <utility>
#include <vector>

namespace tracer {
namespace {

constexpr int max_hits = 48;
constexpr int max_collisions = 4096;
constexpr int max_forks = 2;

// The lamp is a disc in the sky, above the viewer's left shoulder.
constexpr float lamp_cosine = 0.93F;
constexpr float lamp_radiance = 4.5F;
constexpr float lamp_pdf = 1 / (2 * 3.14159265F * (1 - lamp_cosine));
glm::vec3 lamp_axis() { return {-0.48F, 0.64F, 0.6F}; }

glm::vec3 sky(const glm::vec3& direction) {
  return glm::mix(glm::vec3(0.16F), glm::vec3(0.5F, 0.52F, 0.56F),
                  glm::smoothstep(-0.3F, 0.6F, direction.y));
}

glm::vec3 sample_lamp(Random& random) {
  const float z = glm::mix(1.0F, lamp_cosine, random.next());
  const float angle = glm::two_pi<float>() * random.next();
  const glm::vec2 rim = std::sqrt(1 - z * z) * glm::vec2(std::cos(angle), std::sin(angle));
  return gltfmat::to_world(gltfmat::shading_frame(lamp_axis()), glm::vec3(rim, z));
}

/// Veach's power heuristic.
float mis_weight(float pdf, float other_pdf) {
  const float ratio = other_pdf / pdf;
  return 1 / (1 + ratio * ratio);
}

Ray leave(const Ray& ray, const Hit& hit, const glm::vec3& direction) {
  const float side = glm::dot(direction, hit.geometric_normal) < 0 ? -1.0F : 1.0F;
  return {ray.origin + ray.direction * hit.distance + hit.geometric_normal * (side * hit.clearance),
          direction};
}

/// Where a ray is: its volumes, and the wavelength by which they bend it.
struct Surroundings {
  gltfmat::MediumStack<float> media{};
  float wavelength_nm = 0;
};

gltfmat::MediumCrossing<float> crossing_of(const Ray& ray, const Hit& hit) {
  const bool entering = glm::dot(ray.direction, hit.geometric_normal) <= 0;
  return gltfmat::medium_crossing(hit.surface, hit.object, entering, hit.priority);
}

template <Model Chosen>
auto point_at(const Ray& ray, const Hit& hit, const Surroundings& around) {
  const gltfmat::Medium<float>& outside = around.media.outside(crossing_of(ray, hit));
  gltfmat::Context<float> context;
  context.wavelength_nm = around.wavelength_nm;
  context.outside_ior = gltfmat::ior_at(outside, around.wavelength_nm);
  context.outside_dispersion = outside.dispersion;
  if constexpr (Chosen == Model::physical) {
    return gltfmat::physical_shading_point(hit.surface, hit.frame, hit.geometric_normal,
                                           -ray.direction, context);
  } else {
    return gltfmat::shading_point(hit.surface, hit.frame, hit.geometric_normal, -ray.direction,
                                  context);
  }
}

/// The share of the light that comes along a ray in a straight line.
template <Model Chosen>
glm::vec3 shadow(const Scene& scene, Ray ray, Surroundings around) {
  glm::vec3 visible(1);
  for (int i = 0; i < max_hits && visible != glm::vec3(0); ++i) {
    const std::optional<Hit> hit = scene.intersect(ray);
    if (!hit) return visible;
    const auto crossing = crossing_of(ray, *hit);
    visible *= gltfmat::transmittance(around.media.current(), hit->distance);
    if (!around.media.is_covered(crossing))
      visible *= gltfmat::see_through(point_at<Chosen>(ray, *hit, around));
    if (!around.media.cross(crossing)) break;
    ray = leave(ray, *hit, ray.direction);
  }
  return glm::vec3(0);
}

/// The same from a hit on `ray`.
template <Model Chosen>
glm::vec3 shadow(const Scene& scene, const Ray& ray, const Hit& from, const glm::vec3& to_light,
                 Surroundings around) {
  const glm::vec3& normal = from.geometric_normal;
  const bool crosses = glm::dot(to_light, normal) * glm::dot(ray.direction, normal) > 0;
  if (crosses && !around.media.cross(crossing_of(ray, from))) return glm::vec3(0);
  return shadow<Chosen>(scene, leave(ray, from, to_light), around);
}

struct Path {
  Ray ray;
  Random random;
  Surroundings around{};
  /// That of the wavelength, until dispersion first splits the path and `weight` takes it on.
  glm::vec3 colour{1};
  glm::vec3 weight{1};
  glm::vec3 diffuse_share{0};  ///< Of `weight`: what the first surface scattered diffusely.
  float share = 1;             ///< Of the camera's ray, where that has forked.
  float pdf = 0;  ///< Of the last bounce; 0 if sampling the lamp could not have found this ray.
  int hits = 0;
  int collisions = 0;
  int bounces = 0;
  int forks = 0;
};

template <Model Chosen>
class Tracer {
 public:
  explicit Tracer(const Scene& scene) : scene_(scene) {}

  Passes trace(const Ray& ray, const Random& random) {
    Path path{ray, random};
    const auto colour = gltfmat::sample_wavelength(path.random.next());
    path.around.wavelength_nm = colour.wavelength_nm;
    path.colour = colour.weight;
    while (true) {
      while (path.hits < max_hits && path.collisions < max_collisions && step(path)) {
      }
      if (forked_.empty()) return passes_;
      path = forked_.back();
      forked_.pop_back();
    }
  }

 private:
  /// Takes a path to its next hit or collision, and past it. False if it ends.
  bool step(Path& path) {
    const std::optional<Hit> hit = scene_.intersect(path.ray);
    if (!hit) {
      const bool sees_lamp = glm::dot(path.ray.direction, lamp_axis()) > lamp_cosine;
      const float weight = path.pdf > 0 ? mis_weight(path.pdf, lamp_pdf) : 1;
      gather(path, sky(path.ray.direction) + (sees_lamp ? lamp_radiance * weight : 0));
      return false;
    }
    const gltfmat::Medium<float>& medium = path.around.media.current();
    const bool may_scatter = medium.scattering_albedo != glm::vec3(0);
    const auto event = gltfmat::sample_distance(medium, hit->distance, path.weight,
                                                may_scatter ? path.random.next2() : glm::vec2(0));
    path.weight *= event.weight;
    if (event.scattered) return collide(path, medium.scatter_anisotropy, event.distance);
    ++path.hits;

    const auto crossing = crossing_of(path.ray, *hit);
    const float alpha = hit->surface.alpha;
    if (path.around.media.is_covered(crossing) || (alpha < 1 && path.random.next() >= alpha)) {
      path.ray = leave(path.ray, *hit, path.ray.direction);
      return path.around.media.cross(crossing);
    }

    const auto point = point_at<Chosen>(path.ray, *hit, path.around);
    if (path.bounces == 0) {
      const auto albedo = gltfmat::albedo(point);
      passes_.albedo = albedo.diffuse + albedo.specular;
      passes_.normal = gltfmat::shading_normal(point);
    }
    gather(path, gltfmat::emission(point));
    const glm::vec3 u = path.random.next3();
    if (!gltfmat::is_delta(point)) {
      gather_lamp(path, *hit, point);
    } else if (path.forks == path.bounces && path.forks < max_forks) {
      fork(path, *hit, point);
      return false;
    }
    return bounce(path, *hit, point, gltfmat::sample(point, u));
  }

  bool collide(Path& path, float anisotropy, float distance) {
    ++path.collisions;
    ++path.bounces;
    const glm::vec3 position = path.ray.origin + path.ray.direction * distance;
    const glm::vec3 to_lamp = sample_lamp(path.random);
    const float phase = gltfmat::henyey_greenstein(anisotropy, -path.ray.direction, to_lamp);
    gather(path, shadow<Chosen>(scene_, {position, to_lamp}, path.around) *
                     (phase * mis_weight(lamp_pdf, phase) * lamp_radiance / lamp_pdf));

    const auto next =
        gltfmat::sample_henyey_greenstein(anisotropy, -path.ray.direction, path.random.next2());
    path.ray = {position, glm::normalize(next.direction)};
    path.pdf = next.pdf;
    return survives(path);
  }

  /// Light that arrives along the path's ray.
  void gather(const Path& path, const glm::vec3& radiance) {
    const glm::vec3 light = path.weight * path.share * radiance;
    passes_.light += light;
    if (path.bounces == 0) return;
    passes_.diffuse += light * path.diffuse_share;
    passes_.specular += light * (1.0F - path.diffuse_share);
  }

  template <class Point>
  void gather_lamp(Path& path, const Hit& hit, const Point& point) {
    const glm::vec3 to_lamp = sample_lamp(path.random);
    const auto lit = gltfmat::evaluate(point, to_lamp);
    if (lit.diffuse + lit.specular == glm::vec3(0)) return;
    glm::vec3 light = shadow<Chosen>(scene_, path.ray, hit, to_lamp, path.around) *
                      (mis_weight(lamp_pdf, lit.pdf) * lamp_radiance / lamp_pdf);
    if (gltfmat::needs_wavelength(point, to_lamp)) light *= path.colour;
    gather(path, light * (lit.diffuse + lit.specular));
    if (path.bounces > 0) return;
    passes_.diffuse += path.weight * light * lit.diffuse;
    passes_.specular += path.weight * light * lit.specular;
  }

  /// Follows every delta lobe, so that a glass's faint reflections get all of a pixel's samples.
  /// Each lobe is drawn by an interval of u.z that is as long as its pdf.
  template <class Point>
  void fork(const Path& path, const Hit& hit, const Point& point) {
    for (float z = 1e-4F; z < 1;) {
      const auto next = gltfmat::sample(point, {0.5F, 0.5F, z});
      if (!next.delta) return;
      z += std::max(next.pdf, 1e-6F);
      Path branch = path;
      branch.share *= next.pdf;
      ++branch.forks;
      if (bounce(branch, hit, point, next)) forked_.push_back(branch);
    }
  }

  template <class Point>
  static bool bounce(Path& path, const Hit& hit, const Point& point,
                     const gltfmat::PointSample<float>& next) {
    if (next.pdf == 0) return false;
    if (next.crossed && !path.around.media.cross(crossing_of(path.ray, hit))) return false;
    if (gltfmat::needs_wavelength(point, next.direction))
      path.weight *= std::exchange(path.colour, glm::vec3(1));
    if (path.bounces++ == 0)
      path.diffuse_share = next.diffuse_weight / glm::max(next.weight, FLT_MIN);
    path.weight *= next.weight;
    // The last bounce's shadow ray comes this way too, so its pdf still shares the lamp out.
    if (!gltfmat::goes_straight_on(next)) path.pdf = next.delta ? 0 : next.pdf;
    path.ray = leave(path.ray, hit, glm::normalize(next.direction));
    return survives(path);
  }

  /// Russian roulette.
  static bool survives(Path& path) {
    const float survival = 4 * std::max({path.weight.x, path.weight.y, path.weight.z});
    if (path.bounces <= 2 || survival >= 1) return true;
    if (path.random.next() >= survival) return false;
    path.weight /= survival;
    return true;
  }

  const Scene& scene_;
  std::vector<Path> forked_;
  Passes passes_;
};

}  // namespace

Passes trace(const Scene& scene, const Ray& ray, Model model, const Random& random) {
  return model == Model::physical ? Tracer<Model::physical>(scene).trace(ray, random)
                                  : Tracer<Model::spec>(scene).trace(ray, random);
}

}  // namespace tracer
