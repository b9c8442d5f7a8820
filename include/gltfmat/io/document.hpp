// What reading a file's materials gives.
#pragma once

#include <vector>

#include "../material/equality.hpp"
#include "json.hpp"

namespace gltfmat {

struct Document {
  /// One for each in the file, at the same index. A material that cannot be read is the default.
  std::vector<Material> materials;
  std::vector<Diagnostic> diagnostics;
  /// The input as a whole could not be read. There are no materials, and an error says why.
  bool refused = false;
};

}  // namespace gltfmat
