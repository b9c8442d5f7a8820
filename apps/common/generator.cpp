#include "generator.hpp"

#include <gltfmat/shader.hpp>

std::string generated_shader(const gltfmat::ShaderOptions& options) {
  return gltfmat::shader_source(options);
}

std::string table_bytes() {
  std::string bytes;
  for (const std::uint32_t word : gltfmat::shader_tables()) {
    for (unsigned shift = 0; shift < 32; shift += 8)
      bytes += static_cast<char>(word >> shift & 0xFFU);
  }
  return bytes;
}
