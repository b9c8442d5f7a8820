// The formulas of optics/, taking the extensions' structs. Each is beside its struct, in core/.
#pragma once

#include "extensions/dispersion.hpp"
#include "extensions/ior.hpp"
#include "extensions/specular.hpp"
#include "extensions/volume.hpp"
