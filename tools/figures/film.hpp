// A square picture whose noisy places get more samples.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "common/image.hpp"

namespace figures {

class Film {
 public:
  /// `shade` takes a position from -1 to 1, with +Y up. A pixel takes batches of samples while the
  /// error around it exceeds `tolerance` times the root of their count. That makes the count
  /// proportional to the noise of one sample, which gives the least error for the time.
  Film(int size, float tolerance, const tracer::Shader<glm::vec3>& shade)
      : size_(size), pixels_(static_cast<std::size_t>(size * size)) {
    for (int round = 0; round < most_batches; ++round) {
      const float enough = tolerance * std::sqrt(static_cast<float>(round));
      for (int y = 0; y < size; ++y) {
        for (int x = 0; x < size; ++x) {
          if (round < fewest_batches || error_around(x, y) > enough) add_batch(x, y, shade);
        }
      }
    }
  }

  /// Row by row from the top: the displayed colour, and its standard error.
  [[nodiscard]] std::vector<glm::vec4> shown() const {
    std::vector<glm::vec4> all;
    all.reserve(pixels_.size());
    for (const Pixel& pixel : pixels_)
      all.emplace_back(tracer::tone_mapped(pixel.mean), pixel.error);
    return all;
  }

 private:
  static constexpr unsigned batch = 8;
  static constexpr int fewest_batches = 3;
  static constexpr int most_batches = 96;

  struct Pixel {
    glm::vec3 mean{0};
    glm::vec3 squares{0};  ///< Of the batches' deviations from the mean, by Welford's method.
    float error = 0;
    unsigned samples = 0;
  };

  [[nodiscard]] std::size_t index(int x, int y) const {
    const int place = std::clamp(y, 0, size_ - 1) * size_ + std::clamp(x, 0, size_ - 1);
    return static_cast<std::size_t>(place);
  }

  /// A pixel's own error is too low until it has met the rare bright paths that its neighbours met.
  [[nodiscard]] float error_around(int x, int y) const {
    float sum = 0;
    for (int i = 0; i < 9; ++i) sum += pixels_[index(x + i % 3 - 1, y + i / 3 - 1)].error;
    return sum / 9;
  }

  void add_batch(int x, int y, const tracer::Shader<glm::vec3>& shade) {
    Pixel& pixel = pixels_[index(x, y)];
    glm::vec3 light(0);
    for (unsigned i = 0; i < batch; ++i) {
      tracer::Random random(1, index(x, y), pixel.samples++);
      const glm::vec2 p = (glm::vec2(x, y) + random.next2()) * (2 / static_cast<float>(size_));
      light += shade({p.x - 1, 1 - p.y}, random) / float{batch};
    }
    const float count = static_cast<float>(pixel.samples) / batch;
    const glm::vec3 deviation = light - pixel.mean;
    pixel.mean += deviation / count;
    pixel.squares += deviation * (light - pixel.mean);
    const glm::vec3 spread =
        glm::sqrt(glm::abs(pixel.squares) / (count * std::max(count - 1, 1.0F)));
    pixel.error =
        glm::distance(tracer::tone_mapped(pixel.mean + spread), tracer::tone_mapped(pixel.mean)) /
        std::sqrt(3.0F);
  }

  int size_;
  std::vector<Pixel> pixels_;
};

}  // namespace figures
