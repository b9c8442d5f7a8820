// What the batch call takes and gives.
#pragma once

#include <array>
#include <cstdint>

#include "../bsdf/point.hpp"

namespace gltfmat {

/// All directions are unit vectors in world space, as for shading_point().
struct BatchHit {
  std::uint32_t material = 0;     ///< An index into the batch's materials.
  glm::vec3 normal{0, 0, 1};      ///< NORMAL, interpolated. It need not be of unit length.
  glm::vec4 tangent{0, 0, 0, 1};  ///< TANGENT. One that is zero is replaced.
  glm::vec3 geometric_normal{0, 0, 1};
  glm::vec3 to_viewer{0, 0, 1};
  glm::vec3 to_light{0, 0, 1};    ///< For the evaluation.
  glm::vec3 u{0.5F, 0.5F, 0.5F};  ///< For the sample.
  glm::vec4 vertex_color{1, 1, 1, 1};
  // As in Context.
  float outside_ior = 1;
  float wavelength_nm = static_cast<float>(wavelength_d_nm);
  float min_roughness = 0;
};

/// Arrays with an element for each hit. What is null is not computed.
struct BatchResults {
  PointEvaluation<float>* evaluations = nullptr;
  PointSample<float>* samples = nullptr;
  glm::vec3* emissions = nullptr;
};

struct BatchOptions {
  bool sampler_decodes_srgb = false;  ///< As in ResolveOptions.
  Transport transport = Transport::energy;
  bool cut_off_at_horizon = false;
};

namespace detail {
class Grouping;
}

/// Working memory for a batch of any size. Each thread needs its own.
class BatchScratch {
  friend class detail::Grouping;

  /// Hits are grouped within a run of this many, whose inputs and results stay in the cache.
  static constexpr std::size_t run = 1024;
  static constexpr std::size_t groups = 1024;

  std::array<std::uint16_t, run> group_{};
  std::array<std::uint16_t, run> order_{};
  std::array<std::uint16_t, groups + 1> starts_{};
};

}  // namespace gltfmat
