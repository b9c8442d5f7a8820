#include "generator.hpp"
#include "runner.hpp"
#include "support/check.hpp"
#include "support/files.hpp"

TEST_CASE("The manual's GLSL compiles", "[shader]") {
  std::istringstream page(contents(source_file("docs/rasteriser.md")));
  std::string code;
  bool is_code = false;
  for (std::string line; std::getline(page, line);) {
    const bool is_fence = line.rfind("```", 0) == 0;
    if (is_fence) is_code = line == "```glsl";
    if (is_code && !is_fence) code += line + '\n';
  }
  REQUIRE(mentions(code, "gltfmat_evaluate"));
  gltfmat::ShaderOptions options;
  options.sampling = false;
  CHECK_NOTHROW(compile_fragment_shader("#version 300 es\n" + generated_shader(options) + code));
}
