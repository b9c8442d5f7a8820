// The library's reader, compiled once and optimised, for programs that are otherwise not.
#pragma once

#include <gltfmat/io/asset.hpp>
#include <string>
#include <string_view>

namespace tracer {

gltfmat::MaterialAsset load(const std::string& path);
gltfmat::MaterialAsset parse(std::string_view bytes);

}  // namespace tracer
