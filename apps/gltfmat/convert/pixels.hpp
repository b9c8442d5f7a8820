// Image files: what kind each is, and the roughness that one holds as glossiness.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace converter {

/// An image or a buffer cannot be had, which need not stop the conversion. The text is a clause
/// that says why.
struct Unreadable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Such as "image/png", by the first bytes. Empty if they are not known.
std::string media_type(std::string_view image);

/// A PNG with 1 - factor * alpha in green. If that is the same everywhere, it has one pixel.
/// Throws Unreadable unless `image` is a sound PNG or JPEG of at most 16,384 pixels a side.
std::string roughness_png(std::string_view image, double glossiness_factor);

}  // namespace converter
