// A whole hit, as shader code and as C++.
#pragma once

#include "columns.hpp"
#include "support/backend.hpp"

/// With a `uv`, the surface is that of the job's material, and `point.surface` is not read.
struct HitCase {
  Point point{};
  bool resolves = false;
  glm::vec2 uv{0};
  glm::vec4 vertex_color{1};
  bool sampler_decodes_srgb = false;
};

struct HitResult {
  gltfmat::Surface<double> surface{};
  ShadedHit hit{};
};

void list(HitCase& c, Columns& column);
void list(HitResult& r, Columns& column);

/// `job.options` and `job.materials` are the caller's. Without sampling, the pdf and the sample are
/// 0.
std::vector<HitResult> run_hits(const Runner& runner, Job job, const std::vector<HitCase>& cases);

/// What the job's code makes of a material, by the C++.
gltfmat::Surface<double> surface_of(const HitCase& c, const gltfmat::CompiledMaterial& material);
