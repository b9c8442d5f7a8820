// What the batch call takes and gives.
#pragma once

#include <array>
#include <cstdint>

#include "../bsdf/point.hpp"

namespace gltfmat {

/// One hit for shade_batch(). Its directions are in world space, and are unit vectors unless they
/// say otherwise.
struct BatchHit {
  /// An index into the batch's materials.
  std::uint32_t material = 0;
  /// The interpolated NORMAL, which points outwards. It need not be of unit length.
  glm::vec3 normal{0, 0, 1};
  /// The interpolated TANGENT, of any length. One that is zero is replaced.
  glm::vec4 tangent{0, 0, 0, 1};
  /// The triangle's own normal. It points out of a volume, whichever side the viewer is on.
  glm::vec3 geometric_normal{0, 0, 1};
  /// From the hit, back along the ray.
  glm::vec3 to_viewer{0, 0, 1};
  /// The direction that is evaluated.
  glm::vec3 to_light{0, 0, 1};
  /// Three random numbers in [0, 1), for the sample.
  glm::vec3 u{0.5F, 0.5F, 0.5F};
  /// The mesh's COLOR_0, linear and from 0 to 1.
  glm::vec4 vertex_color{1, 1, 1, 1};
  /// As Context::outside_ior: finite, and 1 or more.
  float outside_ior = 1;
  /// As Context::wavelength_nm: where dispersion is evaluated.
  float wavelength_nm = static_cast<float>(wavelength_d_nm);
  /// As Context::min_roughness: a floor under every roughness.
  float min_roughness = 0;
  /// As Context::outside_dispersion. Only BatchResults::wavelength_needs depends on it.
  float outside_dispersion = 0;
};

/// What needs_wavelength() gives for the two directions of a hit in a batch.
struct WavelengthNeeds {
  bool evaluation = false;  ///< For BatchHit::to_light.
  bool sample = false;      ///< For the direction that sample() draws with BatchHit::u.
};

/// Where shade_batch() puts its results: the caller's arrays, with an element for each hit. Any may
/// be null, and is then not computed.
struct BatchResults {
  PointEvaluation<float>* evaluations = nullptr;  ///< What evaluate() gives for BatchHit::to_light.
  PointSample<float>* samples = nullptr;          ///< What sample() gives for BatchHit::u.
  glm::vec3* emissions = nullptr;                 ///< What emission() gives.
  /// Whether dispersion splits the light. This draws the samples even if `samples` is null.
  WavelengthNeeds* wavelength_needs = nullptr;
};

/// The settings that all hits of one shade_batch() call share.
struct BatchOptions {
  bool sampler_decodes_srgb = false;        ///< As ResolveOptions::sampler_decodes_srgb.
  Transport transport = Transport::energy;  ///< As Context::transport.
  bool cut_off_at_horizon = false;          ///< As Context::cut_off_at_horizon.
};

namespace detail {
class Grouping;
}

/// The working memory of shade_batch(), for a batch of any size. Each thread needs its own.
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
