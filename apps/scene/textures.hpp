// Bilinear lookups in a tinygltf model's images.
#pragma once

#include <tiny_gltf.h>

#include <array>
#include <cstring>
#include <glm/glm.hpp>
#include <gltfmat/shading.hpp>
#include <iostream>
#include <vector>

class Textures {
 public:
  explicit Textures(const tinygltf::Model& model) {
    for (const tinygltf::Texture& texture : model.textures) {
      Entry& entry = entries_.emplace_back();
      const auto sampler = static_cast<std::size_t>(texture.sampler);
      const auto source = static_cast<std::size_t>(texture.source);
      if (sampler < model.samplers.size()) entry.sampler = model.samplers[sampler];
      if (source < model.images.size() && !model.images[source].image.empty()) {
        entry.image = &model.images[source];
      } else {
        std::cerr << "Texture " << entries_.size() - 1
                  << " has no PNG or JPEG image; it is left out\n";
      }
    }
    for (std::size_t i = 0; i < linear_.size(); ++i) {
      linear_[i] = static_cast<float>(gltfmat::srgb_to_linear(static_cast<double>(i) / 255));
    }
  }

  /// Decodes sRGB before filtering.
  [[nodiscard]] glm::vec4 texel(const gltfmat::TextureLookup& lookup) const {
    const Entry& entry = entries_[static_cast<std::size_t>(lookup.texture.index)];
    if (entry.image == nullptr) return gltfmat::neutral_texel(lookup.slot);
    const glm::vec2 p = glm::clamp(
        lookup.uv * glm::vec2(entry.image->width, entry.image->height) - 0.5F, -1e9F, 1e9F);
    const glm::ivec2 corner(glm::floor(p));
    const bool nearest = entry.sampler.magFilter == TINYGLTF_TEXTURE_FILTER_NEAREST;
    const glm::vec2 t = nearest ? glm::round(glm::fract(p)) : glm::fract(p);
    const auto row = [&](int y) {
      return glm::mix(fetch(entry, corner.x, y, lookup.srgb),
                      fetch(entry, corner.x + 1, y, lookup.srgb), t.x);
    };
    return glm::mix(row(corner.y), row(corner.y + 1), t.y);
  }

 private:
  struct Entry {
    const tinygltf::Image* image = nullptr;  ///< RGBA, of 8 or 16 bits.
    tinygltf::Sampler sampler;
  };

  static std::size_t wrap(int i, int size, int mode) {
    if (mode == TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE)
      return static_cast<std::size_t>(glm::clamp(i, 0, size - 1));
    const int period = mode == TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT ? 2 * size : size;
    const int phase = (i % period + period) % period;
    return static_cast<std::size_t>(phase < size ? phase : period - 1 - phase);
  }

  [[nodiscard]] glm::vec4 fetch(const Entry& entry, int x, int y, bool srgb) const {
    const tinygltf::Image& image = *entry.image;
    const std::size_t pixel =
        wrap(y, image.height, entry.sampler.wrapT) * static_cast<std::size_t>(image.width) +
        wrap(x, image.width, entry.sampler.wrapS);
    std::array<std::uint16_t, 4> c{};
    if (image.bits == 16) {
      std::memcpy(c.data(), &image.image[pixel * 8], sizeof c);
    } else {
      for (std::size_t i = 0; i < 4; ++i)
        c[i] = static_cast<std::uint16_t>(image.image[pixel * 4 + i] * 257);
    }
    const glm::vec4 raw = glm::vec4(c[0], c[1], c[2], c[3]) / 65535.0F;
    return srgb ? glm::vec4(linear_[c[0] / 257U], linear_[c[1] / 257U], linear_[c[2] / 257U], raw.w)
                : raw;
  }

  std::vector<Entry> entries_;
  std::array<float, 256> linear_{};
};
