// Opt-in: xsimd packs as the number type, with a different hit in each lane, and the batch call
// that fills them. Needs glm and xsimd.
#pragma once

#include "shading.hpp"
#include "simd/arrays.hpp"
#include "simd/batch.hpp"
#include "simd/lanes.hpp"
#include "simd/resolve.hpp"
