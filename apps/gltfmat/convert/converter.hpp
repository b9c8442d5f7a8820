// Converts one file: it upgrades the materials, and leaves all else as it is.
#pragma once

#include <gltfmat/io/diagnostic.hpp>
#include <string>
#include <vector>

namespace converter {

enum class Container { gltf, glb, unknown };

/// By the name's ending, in any letter case.
Container container_of(const std::string& name);

struct Result {
  std::vector<gltfmat::Diagnostic> diagnostics;
  /// For each material, a line that says what became of it.
  std::vector<std::string> materials;
  /// The files that were written. It is empty if the input was refused, or if `strict` stopped it.
  std::vector<std::string> files;
};

/// Writes all of its files or none, and throws if it cannot write them.
/// @param strict Write nothing after an error in the input, or a warning about the conversion.
Result convert(const std::string& input, const std::string& output, bool strict);

}  // namespace converter
