// Compiled once for each instruction set.
#include <gltfmat/simd.hpp>

#include "batch.hpp"

namespace {

std::optional<std::size_t> shade_hits(Model model, const Batch& batch, std::size_t first,
                                      std::size_t count, const gltfmat::BatchResults& results) {
  gltfmat::BatchScratch scratch;
  const auto sampler_at = [&](std::size_t i) -> const Waves& {
    return batch.samplers.at(first + i);
  };
  const auto shade = model == Model::spec
                         ? gltfmat::shade_batch<xsimd::default_arch, decltype(sampler_at)>
                         : gltfmat::shade_physical_batch<xsimd::default_arch, decltype(sampler_at)>;
  return shade(batch.materials.data(), batch.materials.size(), batch.hits.data() + first, count,
               sampler_at, results, scratch, batch.options);
}

bool add() noexcept {
  batch_backends().push_back({xsimd::default_arch::name(), shade_hits});
  return true;
}
const bool added = add();

}  // namespace
