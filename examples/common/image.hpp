// Filling, labelling and saving a picture.
#pragma once

#include <functional>
#include <glm/ext/vector_uint3_sized.hpp>
#include <string>
#include <vector>

#include "options.hpp"

namespace tracer {

class Image {
 public:
  Image(int width, int height);

  /// Averages `shade` over each pixel, on all cores, showing progress. `shade` takes a position
  /// in pixels from the top left, and gives linear RGB.
  void render(const Options& options,
              const std::function<glm::vec3(const glm::vec2&, Random&)>& shade);

  /// Draws one line in white from its top left corner, cut to `width`. Only ASCII is shown.
  void label(const std::string& text, int left, int top, int width);

  /// Says on standard error what happened, and gives the exit status.
  [[nodiscard]] int save(const std::string& path) const;

 private:
  glm::u8vec3& at(int x, int y);

  int width_;
  int height_;
  std::vector<glm::u8vec3> pixels_;
};

/// Checked before rendering, so that a mistyped path costs no time. Says why if it is not.
bool is_writable(const std::string& path);

}  // namespace tracer
