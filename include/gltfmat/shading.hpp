// Everything that needs only glm.
#pragma once

#include "bsdf/bsdf.hpp"
#include "bsdf/point.hpp"
#include "bsdf/reference.hpp"
#include "material/optics.hpp"
#include "material/resolve.hpp"
#include "material/textures.hpp"
#include "optics/constants.hpp"
#include "optics/wavelength.hpp"
#include "physical.hpp"
#include "render/environment.hpp"
#include "render/frame.hpp"
#include "render/medium.hpp"
#include "render/scattering.hpp"
#include "render/split_sum.hpp"
#include "render/volume_ray.hpp"
