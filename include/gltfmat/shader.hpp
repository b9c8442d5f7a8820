// Opt-in: generates GLSL, HLSL and WGSL from the library's own formulas. Needs only glm.
// It is slow to compile with optimisation and does not need it, so give it a file of its own.
#pragma once

#include "shader/options.hpp"
#include "shader/source.hpp"
#include "shader/tables.hpp"
