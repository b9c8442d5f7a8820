// Runs a test's shader code on many cases, in each language and with no GPU.
#pragma once

#include <gltfmat/material/compiled.hpp>
#include <gltfmat/shader/options.hpp>
#include <map>
#include <string>
#include <vector>

/// `body` runs once for each case, with `material` set. It reads the case's numbers with `given(i)`
/// and writes its results with `put(i, x)`. It is GLSL, but that a declaration starts with `let`.
struct Job {
  gltfmat::ShaderOptions options;  ///< The runner sets the language, and may set the tables.
  std::string body;
  /// Each serves an equal run of the cases.
  std::vector<gltfmat::CompiledMaterial> materials{1};
  bool materials_are_uniform = false;  ///< In a uniform buffer, and not a storage buffer.
  std::size_t cases = 0;
  std::vector<float> given{};
  std::size_t results_per_case = 0;
  std::map<std::string, std::uint32_t> switches{};
  std::string functions{};  ///< Follows the library, as it stands.

  [[nodiscard]] std::size_t given_per_case() const { return given.size() / cases; }
  [[nodiscard]] std::size_t cases_per_material() const { return cases / materials.size(); }
};

struct Runner {
  std::string name;
  std::vector<float> (*run)(Job);
  std::size_t most_cases;  ///< A power of two.
};

/// Those that the environment variable GLTFMAT_RUNNERS names; by default, "glsl essl".
/// The others are "vulkan" and "hlsl", which need glslangValidator, spirv-val and spirv-cross, and
/// "wgsl", which needs node with the package webgpu.
std::vector<Runner> runners();
Runner runner_named(const std::string& name);

/// The library and the job, as a whole shader. `form` is one of the files in tests/shader/mains.
std::string whole_shader(const Job& job, const std::string& form);

// On the surfaceless display of EGL, which Mesa's llvmpipe offers.
std::vector<float> run_compute_shader(const Job& job, const std::string& glsl);
std::vector<float> run_fragment_shader(const Job& job, const std::string& essl);
/// Throws the compiler's messages if it fails.
void compile_fragment_shader(const std::string& essl);
