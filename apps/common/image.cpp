#include "image.hpp"

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#include <stb_easy_font.h>
#include <stb_image_write.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <glm/gtc/color_space.hpp>
#include <iostream>
#include <thread>

namespace tracer {
namespace {

void add(Passes& sum, const Passes& one, float weight) {
  for (const auto pass :
       {&Passes::light, &Passes::diffuse, &Passes::specular, &Passes::albedo, &Passes::normal})
    sum.*pass += one.*pass * weight;
}

}  // namespace

glm::vec3 tone_mapped(glm::vec3 light) {
  light = glm::min(light, glm::vec3(1e6F));
  const float peak = std::max({light.x, light.y, light.z});
  if (peak > 0.8F) light *= (1 - 0.04F / (peak - 0.6F)) / peak;
  return glm::convertLinearToSRGB(light);
}

Image::Image(int width, int height)
    : width_(width),
      height_(height),
      pixels_(static_cast<std::size_t>(width) * static_cast<std::size_t>(height)) {}

glm::u8vec3& Image::at(int x, int y) {
  return pixels_[static_cast<std::size_t>(y) * static_cast<std::size_t>(width_) +
                 static_cast<std::size_t>(x)];
}

void Image::set(const glm::ivec2& pixel, const glm::vec3& value) {
  at(pixel.x, pixel.y) = glm::u8vec3(glm::clamp(value, 0.0F, 1.0F) * 255.0F + 0.5F);
}

void Image::render(const Options& options, const Shader<glm::vec3>& shade) {
  tracer::render(
      options, {width_, height_},
      [&](const glm::vec2& position, Random& random) { return Passes{shade(position, random)}; },
      [&](const glm::ivec2& pixel, const Passes& mean) { set(pixel, tone_mapped(mean.light)); });
}

void render(const Options& options, const glm::ivec2& size, const Shader<Passes>& shade,
            const std::function<void(const glm::ivec2&, const Passes&)>& store) {
  const auto render_row = [&](int y) {
    for (int x = 0; x < size.x; ++x) {
      const std::int64_t pixel = std::int64_t{y} * size.x + x;
      Passes mean;
      for (int i = 0; i < options.samples; ++i) {
        Random random(options.seed, static_cast<std::uint64_t>(pixel),
                      static_cast<std::uint64_t>(i));
        // Short of 1, so that rounding cannot carry a position into the next pixel.
        const glm::vec2 jitter = glm::vec2{random.next(), random.next()} * 0.998F;
        add(mean, shade(glm::vec2(x, y) + jitter, random), 1 / static_cast<float>(options.samples));
      }
      store({x, y}, mean);
    }
  };
  std::atomic<int> next_row{0};
  const auto work = [&](bool shows_progress) {
    int shown = -1;
    for (int y = next_row++; y < size.y; y = next_row++) {
      const int percent = 100 * y / size.y / 5 * 5;
      if (shows_progress && percent != shown)
        std::cerr << "\rRendering " << (shown = percent) << '%';
      render_row(y);
    }
  };
  const unsigned threads =
      options.threads > 0 ? options.threads : std::thread::hardware_concurrency();
  // Where the system has no thread to give, the rest of the work falls to this one.
  std::vector<std::future<void>> helpers;
  for (unsigned i = 1; i < threads; ++i)
    helpers.push_back(std::async(std::launch::async | std::launch::deferred, work, false));
  work(true);
  for (std::future<void>& helper : helpers) helper.get();
  std::cerr << "\rRendering 100%\n";
}

void Image::label(const std::string& text, int left, int top, int width) {
  std::string ascii;
  for (const char c : text.substr(0, 200)) {
    const bool continues_character = (static_cast<unsigned char>(c) & 0xC0U) == 0x80U;
    if (!continues_character) ascii += c >= ' ' && c <= '~' ? c : '?';
  }
  const int scale = stb_easy_font_width(ascii.data()) * 2 <= width ? 2 : 1;
  struct Vertex {
    float x, y, z;
    std::uint32_t colour;
  };
  std::vector<std::array<Vertex, 4>> quads(16 * ascii.size());
  quads.resize(static_cast<std::size_t>(
      stb_easy_font_print(0, 0, ascii.data(), nullptr, quads.data(),
                          static_cast<int>(quads.size() * sizeof quads[0]))));
  for (const auto& quad : quads) {
    const glm::ivec2 from = glm::ivec2(quad[0].x, quad[0].y) * scale;
    const glm::ivec2 to = glm::ivec2(quad[2].x, quad[2].y) * scale;
    for (int y = from.y; y < std::min(to.y, height_ - top); ++y) {
      for (int x = from.x; x < std::min(to.x, width); ++x) at(left + x, top + y) = glm::u8vec3(235);
    }
  }
}

void Image::save(const std::string& path) const {
  std::string png;
  const auto append = [](void* to, void* bytes, int size) {
    static_cast<std::string*>(to)->append(static_cast<char*>(bytes),
                                          static_cast<std::size_t>(size));
  };
  if (stbi_write_png_to_func(append, &png, width_, height_, 3, pixels_.data(), 0) == 0)
    throw std::runtime_error("There is not enough memory to encode " + path);
  program::deliver(path, png);
}

}  // namespace tracer
