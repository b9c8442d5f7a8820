// The batch call, on each instruction set that the tests are built for.
#pragma once

#include <gltfmat/material/compiled.hpp>
#include <gltfmat/simd/batch_types.hpp>
#include <optional>
#include <vector>

#include "backend.hpp"
#include "waves.hpp"

struct Batch {
  std::vector<gltfmat::CompiledMaterial> materials;
  std::vector<gltfmat::BatchHit> hits;
  std::vector<Waves> samplers;  ///< One for each hit.
  gltfmat::BatchOptions options;
};

struct BatchBackend {
  const char* name;
  /// Shades `count` hits from `first` on, into results that start at that hit.
  std::optional<std::size_t> (*shade)(Model, const Batch&, std::size_t first, std::size_t count,
                                      const gltfmat::BatchResults&);
};

inline std::vector<BatchBackend>& batch_backends() {
  static std::vector<BatchBackend> list;
  return list;
}
