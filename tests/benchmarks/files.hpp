// The materials that a benchmark is given.
#pragma once

#include <gltfmat/material/material.hpp>
#include <string>
#include <vector>

/// Those of each file that has any. Empty, with the reason printed, if a file is refused or none
/// has materials.
std::vector<std::vector<gltfmat::Material>> read_files(const std::vector<std::string>& paths);
