// KHR_materials_ior, specular, dispersion and volume on their own: the structs, their parsers and
// the formulas that take them. Those compute in float unless told otherwise:
// dielectric_f0<double>(ior, specular). Needs glm and nlohmann/json.
#ifndef GLTFMAT_CORE_HPP
#define GLTFMAT_CORE_HPP

#include "io/extension.hpp"
#include "material/core/dispersion.hpp"
#include "material/core/ior.hpp"
#include "material/core/specular.hpp"
#include "material/core/volume.hpp"
#include "optics/constants.hpp"
#include "optics/wavelength.hpp"
#endif
