// Path-traces a glass ball on a chequered floor to glass_ball.ppm. docs/tutorial.md explains it.
#include <cmath>
#include <fstream>
#include <glm/glm.hpp>
#include <glm/gtc/color_space.hpp>
#include <gltfmat/gltfmat.hpp>
#include <iostream>
#include <optional>
#include <random>
#include <sstream>

namespace {

constexpr const char* gltf = R"({
  "asset": {"version": "2.0"},
  "extensionsUsed": ["KHR_materials_transmission", "KHR_materials_ior", "KHR_materials_volume"],
  "materials": [
    {
      "name": "Glass",
      "pbrMetallicRoughness": {"metallicFactor": 0, "roughnessFactor": 0},
      "extensions": {
        "KHR_materials_transmission": {"transmissionFactor": 1},
        "KHR_materials_ior": {"ior": 1.52},
        "KHR_materials_volume": {
          "thicknessFactor": 2,
          "attenuationColor": [0.35, 0.8, 0.7],
          "attenuationDistance": 2
        }
      }
    },
    {"name": "Floor", "pbrMetallicRoughness": {"metallicFactor": 0, "roughnessFactor": 1}}
  ]
})";

struct Scene {
  gltfmat::CompiledMaterial ball;
  gltfmat::CompiledMaterial floor;
};

struct Hit {
  float distance;
  glm::vec3 normal;  // It points out of the ball, even for a ray that is inside.
  gltfmat::Surface<float> surface;
};

// The ball has a radius of 1 and lies at the origin, on the floor at y = -1.
std::optional<Hit> intersect(const Scene& scene, glm::vec3 origin, glm::vec3 direction) {
  const float middle = -glm::dot(origin, direction);
  const float half_chord_squared = 1 - glm::dot(origin, origin) + middle * middle;
  if (half_chord_squared > 0) {
    const float half_chord = std::sqrt(half_chord_squared);
    const float distance = middle > half_chord ? middle - half_chord : middle + half_chord;
    const glm::vec3 normal = glm::normalize(origin + direction * distance);
    if (distance > 0) return Hit{distance, normal, gltfmat::resolve(scene.ball)};
  }
  if (direction.y >= 0) return std::nullopt;

  const float distance = (-1 - origin.y) / direction.y;
  const glm::vec3 tile = glm::round(origin + direction * distance);
  gltfmat::ResolveOptions options;
  options.vertex_color = glm::vec4(glm::vec3(glm::mod(tile.x + tile.z, 2.0F) < 1 ? 0.8F : 0.2F), 1);
  return Hit{distance, {0, 1, 0}, gltfmat::resolve(scene.floor, options)};
}

// An overcast sky, which is brightest overhead.
glm::vec3 sky(glm::vec3 direction) { return glm::vec3(0.6F + 0.8F * direction.y); }

float random_number() {
  static std::minstd_rand generator;
  return std::uniform_real_distribution<float>()(generator);
}

glm::vec3 trace(const Scene& scene, glm::vec3 origin, glm::vec3 direction) {
  glm::vec3 weight(1);
  for (int bounce = 0; bounce < 16; ++bounce) {
    const std::optional<Hit> hit = intersect(scene, origin, direction);
    if (!hit) return weight * sky(direction);

    // A ray that meets the back of a volume's surface has come through that volume.
    if (hit->surface.bounds_volume && glm::dot(direction, hit->normal) > 0)
      weight *= gltfmat::transmittance(gltfmat::interior_medium(hit->surface), hit->distance);

    const auto mesh = gltfmat::shading_frame(hit->normal);
    const auto point = gltfmat::physical_shading_point(hit->surface, mesh, hit->normal, -direction);
    const auto next = gltfmat::sample(point, {random_number(), random_number(), random_number()});
    if (next.pdf == 0) break;
    weight *= next.weight;

    // The new ray starts just off the surface, on the side that it leaves by.
    const float offset = std::copysign(1e-4F, glm::dot(next.direction, hit->normal));
    origin += direction * hit->distance + hit->normal * offset;
    direction = glm::normalize(next.direction);
  }
  return glm::vec3(0);
}

void render(const Scene& scene, int samples, std::ostream& ppm) {
  constexpr int width = 480;
  constexpr int height = 320;
  constexpr float focal_length = 520;  // in pixels
  const glm::vec3 eye(0, 1, 5);
  const glm::vec3 forward = glm::normalize(-eye);
  const glm::vec3 right(1, 0, 0);
  const glm::vec3 down = glm::cross(forward, right);

  ppm << "P6\n" << width << ' ' << height << "\n255\n";
  for (int y = -height / 2; y < height / 2; ++y) {
    for (int x = -width / 2; x < width / 2; ++x) {
      glm::vec3 light(0);
      for (int i = 0; i < samples; ++i) {
        const glm::vec2 jitter{random_number(), random_number()};
        const glm::vec2 at = (glm::vec2(x, y) + jitter) / focal_length;
        light += trace(scene, eye, glm::normalize(forward + right * at.x + down * at.y));
      }
      light /= static_cast<float>(samples);
      const glm::ivec3 pixel(glm::convertLinearToSRGB(light) * 255.0F + 0.5F);
      for (const int channel : {pixel.x, pixel.y, pixel.z}) ppm.put(static_cast<char>(channel));
    }
  }
}

}  // namespace

int main(int argc, char** argv) {
  int samples = 100;
  if (argc > 1) std::istringstream(argv[1]) >> samples;
  if (argc > 2 || samples < 1) {
    std::cerr << "usage: glass_ball [SAMPLES PER PIXEL]\n";
    return 2;
  }

  const gltfmat::Document document = gltfmat::parse_materials(gltf);
  for (const auto& problem : document.diagnostics) std::cerr << gltfmat::to_string(problem) << '\n';
  if (document.materials.size() < 2) return 1;
  const Scene scene{gltfmat::compile(document.materials[0]),
                    gltfmat::compile(document.materials[1])};

  std::ofstream file("glass_ball.ppm", std::ios::binary);
  render(scene, samples, file);
  if (file.flush()) return 0;
  std::cerr << "Cannot write glass_ball.ppm\n";
  return 1;
}
