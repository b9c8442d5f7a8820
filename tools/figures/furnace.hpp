// White materials under even white light, in both models. A surface that neither gains nor loses
// energy vanishes into the background.
#pragma once

#include <array>

#include "common/integrator.hpp"

namespace furnace {

using Surface = gltfmat::Surface<float>;

struct Row {
  const char* name;
  float metallic;
  float transmission;
  float side = 0;  ///< Of a volume: 1 from outside, -1 from inside.
  void (*add_layer)(Surface&) = [](Surface& /*s*/) {};
};

inline void add_anisotropy(Surface& s) { s.anisotropy = 0.8F; }
inline void add_film(Surface& s) {
  s.iridescence = 1;
  s.iridescence_ior = 2;
}
inline void add_clearcoat(Surface& s) {
  s.clearcoat = 1;
  s.clearcoat_roughness = s.roughness;
}
inline void add_sheen(Surface& s) {
  s.sheen_color = glm::vec3(1);
  s.sheen_roughness = s.roughness;
}

inline constexpr std::array<Row, 10> rows{{{"Metal", 1, 0},
                                           {"Plastic", 0, 0},
                                           {"Thin glass", 0, 1},
                                           {"Entering", 0, 1, 1},
                                           {"Leaving", 0, 1, -1},
                                           {"Anisotropic metal", 1, 0, 0, add_anisotropy},
                                           {"Filmed plastic", 0, 0, 0, add_film},
                                           {"Filmed glass", 0, 1, 1, add_film},
                                           {"Clearcoat", 0, 0, 0, add_clearcoat},
                                           {"Sheen", 0, 0, 0, add_sheen}}};
inline constexpr int row_count = static_cast<int>(rows.size());
inline constexpr std::array<float, 4> roughnesses{0.1F, 0.3F, 0.6F, 1};
inline constexpr float background = 0.4F;

/// One bounce off a ball; `film` is -1 to 1 across it.
inline glm::vec3 shade(const Row& row, float roughness, bool physical, const glm::vec2& film,
                       tracer::Random& random) {
  const float sine = glm::length(film);
  if (sine >= 1) return glm::vec3(background);
  Surface s;
  s.metallic = row.metallic;
  s.transmission = row.transmission;
  s.bounds_volume = row.side != 0;
  s.roughness = roughness;
  row.add_layer(s);
  const glm::vec3 v(film, (row.side < 0 ? -1.0F : 1.0F) * std::sqrt(1 - sine * sine));
  const glm::vec3 u = random.next3();
  return background *
         (physical ? sample(gltfmat::prepare_physical(s), v, u) : sample(gltfmat::prepare(s), v, u))
             .weight;
}

}  // namespace furnace
