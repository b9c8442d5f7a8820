// gltfmat/shader.hpp behind plain functions, so that it is compiled once.
#pragma once

#include <gltfmat/shader/options.hpp>
#include <string>

std::string generated_shader(const gltfmat::ShaderOptions& options);

/// The bytes of tables.bin: shader_tables(), little-endian.
std::string table_bytes();
