// gltfmat render: a sheet of labelled swatches.
#include <cmath>
#include <iostream>

#include "render.hpp"

#include "common/image.hpp"

namespace {

using tracer::Hit;
using tracer::Ray;

/// A unit ball on a chequered floor, before a striped light box. The stripes' edges show
/// refraction and dispersion, and their white shows absorption.
class Studio : public tracer::Scene {
 public:
  explicit Studio(const gltfmat::Material& material) : ball_(gltfmat::resolve(material)) {}

  [[nodiscard]] std::optional<Hit> intersect(const Ray& ray) const override {
    const float along = -glm::dot(ray.origin, ray.direction);
    const glm::vec3 nearest = ray.origin + ray.direction * along;
    const float half_chord_squared = 1 - glm::dot(nearest, nearest);
    if (half_chord_squared > 0) {
      const float half_chord = std::sqrt(half_chord_squared);
      const float t = along > half_chord ? along - half_chord : along + half_chord;
      if (t > 0) return ball(ray, t);
    }
    const float to_wall = ray.direction.z < 0 ? (wall_z - ray.origin.z) / ray.direction.z : reach;
    const float to_floor = ray.direction.y < 0 ? (floor_y - ray.origin.y) / ray.direction.y : reach;
    const float t = std::min(to_wall, to_floor);
    const glm::vec3 p = ray.origin + ray.direction * t;
    if (t <= 0 || t >= reach || std::abs(p.x) > 7 || p.y > 4 || p.z > 7) return std::nullopt;
    return to_floor < to_wall ? floor(p, t) : wall(p, t);
  }

 private:
  static constexpr float floor_y = -1.001F;
  static constexpr float wall_z = -2.5F;
  static constexpr float reach = 100;
  static constexpr float clearance = 1e-4F;

  static bool is_odd(float x) { return static_cast<int>(std::floor(x)) % 2 != 0; }

  [[nodiscard]] Hit ball(const Ray& ray, float t) const {
    const glm::vec3 n = glm::normalize(ray.origin + ray.direction * t);
    return {t, clearance, n, gltfmat::shading_frame(n, {n.z, 0, -n.x, 1}), ball_, 1};
  }

  static Hit floor(const glm::vec3& p, float t) {
    Hit hit{t, clearance, {0, 1, 0}, {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}}, {}, 0};
    hit.surface.base_color = glm::vec3(is_odd(p.x * 2) == is_odd(p.z * 2) ? 0.6F : 0.25F);
    hit.surface.metallic = hit.surface.specular = hit.surface.roughness = 0;
    return hit;
  }

  static Hit wall(const glm::vec3& p, float t) {
    Hit hit{t, clearance, {0, 0, 1}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {}, 0};
    hit.surface.emissive = glm::vec3(is_odd((p.x + p.y) * 2.2F) ? 0.75F : 0.04F);
    hit.surface.base_color = glm::vec3(0);
    hit.surface.metallic = hit.surface.specular = hit.surface.roughness = 0;
    return hit;
  }

  gltfmat::Surface<float> ball_;
};

}  // namespace

int render(const std::vector<gltfmat::Material>& materials, const tracer::Options& options) {
  constexpr int gap = 4;
  constexpr int caption = 26;
  constexpr int longest_side = 16384;
  const int count = static_cast<int>(materials.size());
  const int columns = static_cast<int>(std::ceil(std::sqrt(count)));
  const glm::ivec2 cell(options.size + gap, options.size + gap + caption);
  const glm::ivec2 sheet = cell * glm::ivec2(columns, (count + columns - 1) / columns) + gap;
  if (std::max(sheet.x, sheet.y) > longest_side) {
    std::cerr << count << " swatches of this size need more than " << longest_side
              << " pixels a side; lower --size.\n";
    return program::wrong_usage;
  }
  std::cerr << "Swatches show factors only, not textures, on a ball of radius 1.\n";

  const std::vector<Studio> studios(materials.begin(), materials.end());
  const tracer::Camera camera{{0, 1.3F, 6}, {0, -0.08F, 0}, 0.215F};
  tracer::Image image(sheet.x, sheet.y);
  image.render(options, [&](const glm::vec2& position, tracer::Random& random) {
    const glm::ivec2 place = glm::ivec2(position) / cell;
    const int index = place.y * columns + place.x;
    const glm::vec2 film =
        (position - glm::vec2(place * cell + gap)) * (2.0F / static_cast<float>(options.size)) -
        1.0F;
    if (index >= count || std::max(std::abs(film.x), std::abs(film.y)) > 1)
      return glm::vec3(0.012F);
    return tracer::trace(studios[static_cast<std::size_t>(index)], camera.ray({film.x, -film.y}),
                         options.model(), random)
        .light;
  });
  for (int i = 0; i < count; ++i) {
    const std::string& name = materials[static_cast<std::size_t>(i)].name;
    const glm::ivec2 corner = cell * glm::ivec2(i % columns, i / columns) + gap;
    image.label(name.empty() ? "#" + std::to_string(i) : name, corner.x + 2,
                corner.y + options.size + 5, options.size - 2);
  }
  image.save(options.output);
  return program::done;
}
