// Filling, labelling and saving a picture.
#pragma once

#include <functional>
#include <glm/ext/vector_uint3_sized.hpp>
#include <string>
#include <vector>

#include "options.hpp"

namespace tracer {

/// Takes a position in pixels from the top left.
template <class Result>
using Shader = std::function<Result(const glm::vec2&, Random&)>;

/// Averages `shade` over each pixel, on all cores, showing progress, and hands the mean to `store`.
void render(const Options& options, const glm::ivec2& size, const Shader<Passes>& shade,
            const std::function<void(const glm::ivec2&, const Passes&)>& store);

/// Linear light for a display: as it is up to 0.8, then a shoulder that keeps the hue, in sRGB.
glm::vec3 tone_mapped(glm::vec3 light);

class Image {
 public:
  Image(int width, int height);

  /// Fills it with the light that `shade` gives, in linear RGB.
  void render(const Options& options, const Shader<glm::vec3>& shade);

  /// `value` runs from 0 to 1, and is stored as it is.
  void set(const glm::ivec2& pixel, const glm::vec3& value);

  /// Draws one line in white from its top left corner, cut to `width`. Only ASCII is shown.
  void label(const std::string& text, int left, int top, int width);

  /// As a PNG. Throws if it cannot.
  void save(const std::string& path) const;

 private:
  glm::u8vec3& at(int x, int y);

  int width_;
  int height_;
  std::vector<glm::u8vec3> pixels_;
};

}  // namespace tracer
