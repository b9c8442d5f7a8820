#include "pixels.hpp"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>
#include <array>
#include <climits>
#include <cmath>
#include <gltfmat/io/text/encodings.hpp>
#include <memory>
#include <vector>

namespace converter {
namespace {

/// One channel of an image, in rows.
struct Channel {
  int width = 1;
  int height = 1;
  std::vector<std::uint16_t> values{UINT16_MAX};
};

void check_size(std::int64_t width, std::int64_t height) {
  if (std::max(width, height) <= 16384) return;
  throw Unreadable("it has " + std::to_string(width) + " by " + std::to_string(height) +
                   " pixels, and the limit is 16384 a side");
}

Channel alpha_of(std::string_view image) {
  using gltfmat::detail::read_unsigned;
  const std::string type = media_type(image);
  if (type != "image/png" && type != "image/jpeg")
    throw Unreadable(type.empty() ? "it is no PNG or JPEG" : "it is " + type + ", not PNG or JPEG");
  if (image.size() > INT_MAX) throw Unreadable("its file has 2 GiB or more");
  // stb does not tell the size of a PNG that it finds too large.
  if (type == "image/png" && image.size() >= 24 && image.substr(12, 4) == "IHDR")
    check_size(read_unsigned(image.substr(16, 4), true), read_unsigned(image.substr(20, 4), true));

  const auto* const bytes = reinterpret_cast<const stbi_uc*>(image.data());
  const auto size = static_cast<int>(image.size());
  Channel alpha;
  if (stbi_info_from_memory(bytes, size, &alpha.width, &alpha.height, nullptr) == 0)
    throw Unreadable("its header is damaged");
  check_size(alpha.width, alpha.height);
  if (type == "image/jpeg") return {};  // which has no alpha

  const std::unique_ptr<stbi_us, decltype(&stbi_image_free)> grey_and_alpha(
      stbi_load_16_from_memory(bytes, size, &alpha.width, &alpha.height, nullptr, 2),
      stbi_image_free);
  if (!grey_and_alpha) throw Unreadable("it is damaged, or too large for the memory");
  alpha.values.resize(static_cast<std::size_t>(alpha.width) *
                      static_cast<std::size_t>(alpha.height));
  for (std::size_t i = 0; i < alpha.values.size(); ++i)
    alpha.values[i] = grey_and_alpha.get()[2 * i + 1];
  const bool is_even =
      std::equal(alpha.values.begin() + 1, alpha.values.end(), alpha.values.begin());
  if (is_even) return {1, 1, {alpha.values[0]}};
  return alpha;
}

}  // namespace

std::string media_type(std::string_view image) {
  struct Signature {
    std::size_t offset;
    std::string_view bytes;
    const char* type;
  };
  constexpr std::array<Signature, 6> signatures{{
      {0, "\x89PNG", "image/png"},
      {0, "\xFF\xD8\xFF", "image/jpeg"},
      {0, "\xABKTX 20", "image/ktx2"},
      {8, "WEBP", "image/webp"},
      {4, "ftypavif", "image/avif"},
      {0, "DDS ", "image/vnd-ms.dds"},
  }};
  for (const auto& [offset, bytes, type] : signatures) {
    if (image.size() >= offset && image.substr(offset, bytes.size()) == bytes) return type;
  }
  return "";
}

std::string roughness_png(std::string_view image, double glossiness_factor) {
  const Channel alpha = alpha_of(image);
  // Red and blue say "not occluded" and "no metal" to a tool that reads them.
  std::vector<unsigned char> rgb(3 * alpha.values.size());
  for (std::size_t i = 0; i < alpha.values.size(); ++i) {
    const double roughness = 1 - glossiness_factor * alpha.values[i] / UINT16_MAX;
    rgb[3 * i] = 255;
    rgb[3 * i + 1] = static_cast<unsigned char>(std::lround(255 * roughness));
  }
  std::string png;
  const auto append = [](void* to, void* bytes, int size) {
    static_cast<std::string*>(to)->append(static_cast<char*>(bytes),
                                          static_cast<std::size_t>(size));
  };
  if (stbi_write_png_to_func(append, &png, alpha.width, alpha.height, 3, rgb.data(), 0) == 0)
    throw Unreadable("it is too large for the memory");
  return png;
}

}  // namespace converter
