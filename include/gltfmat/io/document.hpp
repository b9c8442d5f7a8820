// What reading a file's materials gives.
#pragma once

#include <vector>

#include "../material/equality.hpp"
#include "json.hpp"

namespace gltfmat {

/// The materials of a file, and the problems that reading them found.
struct Document {
  /// One for each in the file, at the same index. A material that cannot be read is the default.
  std::vector<Material> materials;
  /// Every problem that was found, up to limits::diagnostics.
  std::vector<Diagnostic> diagnostics;
  /// True if the input as a whole could not be read. There are then no materials, and an error says
  /// why.
  bool refused = false;
};

}  // namespace gltfmat
