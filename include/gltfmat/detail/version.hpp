// The build reads the project's version from here.
#pragma once

namespace gltfmat::detail {

inline constexpr const char* version = "1.3.0";

}  // namespace gltfmat::detail
