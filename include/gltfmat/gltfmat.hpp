// Reading, writing and shading. simd.hpp, shader.hpp and io/tinygltf.hpp are opt-in.
#pragma once

#include "core.hpp"
#include "io/asset.hpp"
#include "io/gltf_json.hpp"
#include "io/read.hpp"
#include "io/write.hpp"
#include "shading.hpp"
