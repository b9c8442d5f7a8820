#include "integrator.hpp"

#include <algorithm>
#include <glm/gtc/constants.hpp>

namespace tracer {
namespace {

constexpr int max_bounces = 48;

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

/// The share of a ray that reaches the sky through holes in coverage.
float visibility(const Scene& scene, Ray ray) {
  float visible = 1;
  for (int i = 0; i < max_bounces && visible > 0; ++i) {
    const std::optional<Hit> hit = scene.intersect(ray);
    if (!hit) return visible;
    visible *= 1 - hit->surface.alpha;
    ray = leave(ray, *hit, ray.direction);
  }
  return 0;
}

struct Path {
  Ray ray;
  glm::vec3 light{0};
  glm::vec3 weight{1};
  float pdf = 0;  ///< Of the last bounce; 0 if sampling the lamp could not have found this ray.
  gltfmat::MediumStack<float> media{};
  gltfmat::Context<float> context{};
  bool has_wavelength = false;
};

/// Gathers the lamp's light at a hit, and sends the path on. False if it ends here.
template <class Bsdf>
bool scatter(const Scene& scene, const Hit& hit, const Bsdf& bsdf, Path& path, Random& random) {
  const glm::vec3 to_viewer = -path.ray.direction;
  const auto frame = gltfmat::consistent_frame(gltfmat::apply_normal(hit.frame, hit.surface.normal),
                                               hit.geometric_normal, to_viewer);
  // Light would leak where the shading normal puts a direction on the wrong side of the geometry.
  const auto agrees = [&](const glm::vec3& w) {
    return glm::dot(w, frame.normal) * glm::dot(w, hit.geometric_normal) > 0;
  };
  const glm::vec3 v = gltfmat::to_local(frame, to_viewer);
  path.light += path.weight * gltfmat::emission(hit.surface, v);

  const glm::vec3 u = random.next3();
  const glm::vec3 to_lamp = sample_lamp(random);
  const glm::vec3 l = gltfmat::to_local(frame, to_lamp);
  const glm::vec3 f = gltfmat::evaluate(bsdf, v, l);
  if (f != glm::vec3(0) && agrees(to_lamp)) {
    const float visible = visibility(scene, leave(path.ray, hit, to_lamp));
    const float weight = mis_weight(lamp_pdf, gltfmat::pdf(bsdf, v, l));
    path.light += path.weight * f * (std::abs(l.z) * visible * weight * lamp_radiance / lamp_pdf);
  }

  auto next = gltfmat::sample(bsdf, v, u);
  glm::vec3 direction = gltfmat::to_world(frame, next.direction);
  if (next.pdf > 0 && !agrees(direction)) {  // ending the path here would leave black edges
    const auto flat = gltfmat::shading_frame(hit.geometric_normal, {frame.tangent, 1});
    next = gltfmat::sample(bsdf, gltfmat::to_local(flat, to_viewer), u);
    direction = gltfmat::to_world(flat, next.direction);
  }
  if (next.pdf == 0) return false;
  if (next.crossed && hit.surface.bounds_volume) {
    const bool outside = v.z > 0;
    if (!outside) path.media.leave(hit.object);
    if (outside && !path.media.enter(hit.object, gltfmat::interior_medium(hit.surface)))
      return false;
  }
  path.weight *= next.weight;
  path.pdf = next.delta ? 0 : next.pdf;
  path.ray = leave(path.ray, hit, glm::normalize(direction));
  return true;
}

}  // namespace

glm::vec3 radiance(const Scene& scene, const Ray& ray, Model model, Random& random) {
  Path path{ray};
  const auto colour = gltfmat::sample_wavelength(random.next());
  for (int bounce = 0; bounce < max_bounces; ++bounce) {
    const std::optional<Hit> hit = scene.intersect(path.ray);
    if (!hit) {
      const bool sees_lamp = glm::dot(path.ray.direction, lamp_axis()) > lamp_cosine;
      const float weight = path.pdf > 0 ? mis_weight(path.pdf, lamp_pdf) : 1;
      return path.light +
             path.weight * (sky(path.ray.direction) + (sees_lamp ? lamp_radiance * weight : 0));
    }
    const gltfmat::Surface<float>& surface = hit->surface;
    path.weight *= gltfmat::transmittance(path.media.current(), hit->distance);

    const bool covered = surface.bounds_volume && path.media.is_covered(hit->object);
    if (covered) path.media.leave(hit->object);
    if (covered || (surface.alpha < 1 && random.next() >= surface.alpha)) {
      path.ray = leave(path.ray, *hit, path.ray.direction);
      continue;
    }

    if (surface.bounds_volume && surface.dispersion > 0 && !path.has_wavelength) {
      path.has_wavelength = true;
      path.context.wavelength_nm = colour.wavelength_nm;
      path.weight *= colour.weight;
    }
    const auto& around =
        surface.bounds_volume ? path.media.outside(hit->object) : path.media.current();
    path.context.outside_ior = gltfmat::ior_at(around, path.context.wavelength_nm);
    const bool goes_on =
        model == Model::physical
            ? scatter(scene, *hit, gltfmat::prepare_physical(surface, path.context), path, random)
            : scatter(scene, *hit, gltfmat::prepare(surface, path.context), path, random);
    if (!goes_on) break;

    const float survival = 4 * std::max({path.weight.x, path.weight.y, path.weight.z});
    if (bounce > 1 && survival < 1) {  // Russian roulette
      if (random.next() >= survival) break;
      path.weight /= survival;
    }
  }
  return path.light;
}

}  // namespace tracer
