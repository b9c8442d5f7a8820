// A sampler for the tests.
#pragma once

#include <glm/glm.hpp>
#include <gltfmat/material/sampler.hpp>

/// A smooth image for each texture and slot. As a normal or a direction it is never near zero.
struct Waves {
  glm::vec2 at{0.3F, 0.6F};

  [[nodiscard]] glm::vec2 uv(int tex_coord) const { return at * static_cast<float>(1 + tex_coord); }
  [[nodiscard]] static glm::vec4 texel(const gltfmat::TextureLookup& lookup) {
    const auto phase = static_cast<float>(lookup.texture.index + 5 * static_cast<int>(lookup.slot));
    const glm::vec4 wave = glm::sin(glm::vec4(lookup.uv, lookup.uv.y, lookup.uv.x) * 0.1F +
                                    phase * glm::vec4(1, 2, 3, 4));
    return glm::vec4(0.75F, 0.5F, 0.8F, 0.5F) + wave * glm::vec4(0.15F, 0.3F, 0.15F, 0.45F);
  }
};
