// The public header paths that release 1.2 added to those of 1.1.
#include <gltfmat/core.hpp>
#include <gltfmat/io/extension.hpp>
#include <gltfmat/material/alpha_mode.hpp>
#include <gltfmat/material/core/dispersion.hpp>
#include <gltfmat/material/core/ior.hpp>
#include <gltfmat/material/core/specular.hpp>
#include <gltfmat/material/core/volume.hpp>
#include <gltfmat/render/antialiasing.hpp>
