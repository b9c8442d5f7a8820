// gltfmat shader: the library as GLSL, HLSL or WGSL.
#include <CLI/CLI.hpp>
#include <iostream>

#include "choice.hpp"
#include "commands.hpp"
#include "common/generator.hpp"

void add_shader_options(CLI::App& app, ShaderRequest& request) {
  using gltfmat::ShaderLanguage;
  using gltfmat::TableStorage;
  gltfmat::ShaderOptions& options = request.options;
  add_choice(app, "--language", options.language,
             {{"glsl", ShaderLanguage::glsl},
              {"hlsl", ShaderLanguage::hlsl},
              {"wgsl", ShaderLanguage::wgsl}},
             "glsl serves 4.50, under OpenGL or Vulkan, and ES 3.00")
      ->required();
  app.add_flag_callback(
      "--no-sampling", [&options] { options.sampling = false; },
      "Leave out the pdf, and all that draws directions or distances");
  add_choice(app, "--tables", options.tables,
             {{"texture", TableStorage::texture}, {"buffer", TableStorage::buffer}},
             "Where the shader reads its albedo tables; by default, a texture");
  app.add_option("--set", options.table_set, "The tables' descriptor set, space or group")
      ->check(CLI::Range(0, 65535))
      ->capture_default_str();
  app.add_option("--binding", options.table_binding, "The tables' binding or t register")
      ->check(CLI::Range(0, 65535))
      ->capture_default_str();
  app.add_option("--write-tables", request.tables_file,
                 "Also write the tables' bytes to this file");
}

int shader(const ShaderRequest& request) {
  if (!request.tables_file.empty()) program::write_file(request.tables_file, table_bytes());
  std::cout << generated_shader(request.options);
  return program::done;
}
