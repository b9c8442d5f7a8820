#include "runner.hpp"

#include <cstdlib>
#include <cstring>
#include <random>
#include <regex>

#include "common/generator.hpp"
#include "support/files.hpp"

namespace {

using gltfmat::ShaderLanguage;
using gltfmat::TableStorage;

std::string replaced(const std::string& text, const char* pattern, const std::string& by) {
  return std::regex_replace(text, std::regex(pattern), by);
}

std::string translated(std::string body, ShaderLanguage language) {
  if (language != ShaderLanguage::wgsl) {
    body = replaced(body, R"(\blet )", "");
    return language == ShaderLanguage::hlsl ? replaced(body, R"(\bvec(\d))", "float$1") : body;
  }
  body = replaced(body, R"(\blet (\w+) (\w+))", "var $2: $1");
  body = replaced(body, R"(\bvec(\d))", "vec$1f");
  return replaced(replaced(body, R"(\bfloat\b)", "f32"), R"(\bint\b)", "i32");
}

/// A folder for the files of outside programs.
class Scratch {
 public:
  Scratch() { std::filesystem::create_directory(folder_); }
  ~Scratch() { std::filesystem::remove_all(folder_); }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  template <class Values>
  void write(const char* name, const Values& values) const {
    std::ofstream(folder_ / name, std::ios::binary)
        .write(reinterpret_cast<const char*>(values.data()),
               static_cast<std::streamsize>(values.size() * sizeof values[0]));
  }

  /// Runs a shell command in the folder, and gives the file that it wrote.
  [[nodiscard]] std::string run(const std::string& command, const char* output) const {
    // NOLINTNEXTLINE(bugprone-command-processor): the commands are the tests' own
    if (std::system(("cd '" + folder_.string() + "' && (" + command + ") >log 2>&1").c_str()) != 0)
      throw std::runtime_error(command + '\n' + contents(folder_ / "log"));
    return contents(folder_ / output);
  }

 private:
  std::filesystem::path folder_ = std::filesystem::temp_directory_path() /
                                  ("gltfmat-" + std::to_string(std::random_device()()));
};

std::vector<float> through_spirv(const Job& job, const std::string& source,
                                 const std::string& flags) {
  const Scratch scratch;
  scratch.write("shader", source);
  return run_compute_shader(
      job, scratch.run("glslangValidator -V -S comp " + flags +
                           " shader -o spv && spirv-val spv && spirv-cross spv --output glsl",
                       "glsl"));
}

std::vector<float> run_glsl(Job job) {
  job.options.language = ShaderLanguage::glsl;
  return run_compute_shader(job, "#version 450\n" + whole_shader(job, "compute.glsl"));
}

std::vector<float> run_essl(Job job) {
  job.options.language = ShaderLanguage::glsl;
  job.options.tables = TableStorage::texture;
  return run_fragment_shader(job, "#version 300 es\n" + whole_shader(job, "fragment.glsl"));
}

std::vector<float> run_vulkan(Job job) {
  job.options.language = ShaderLanguage::glsl;
  return through_spirv(job, "#version 450\n" + whole_shader(job, "compute.glsl"), "");
}

std::vector<float> run_hlsl(Job job) {
  job.options.language = ShaderLanguage::hlsl;
  return through_spirv(job, whole_shader(job, "compute.hlsl"), "-D -e main");
}

std::vector<float> run_wgsl(Job job) {
  job.options.language = ShaderLanguage::wgsl;
  const Scratch scratch;
  scratch.write("shader", whole_shader(job, "compute.wgsl"));
  scratch.write("tables", table_bytes());
  scratch.write("materials", job.materials);
  scratch.write("given", job.given);
  std::string switches;
  for (const auto& [name, value] : job.switches)
    switches += name + ' ' + std::to_string(value) + '\n';
  scratch.write("switches", switches);
  std::vector<float> results(job.cases * job.results_per_case);
  const std::size_t size = results.size() * sizeof(float);
  const std::string bytes =
      scratch.run("node '" + source_file("tests/shader/run_wgsl.cjs").string() + "' . " +
                      std::to_string(job.cases) + ' ' + std::to_string(size) +
                      (job.materials_are_uniform ? " uniform" : " storage") +
                      (job.options.tables == TableStorage::texture ? " texture" : " buffer"),
                  "results");
  if (bytes.size() != size) throw std::runtime_error("run_wgsl.cjs wrote too few results");
  std::memcpy(results.data(), bytes.data(), size);
  return results;
}

}  // namespace

std::string whole_shader(const Job& job, const std::string& form) {
  std::string text = contents(source_file("tests/shader/mains") / form);
  const auto fill = [&](const char* pattern, std::size_t number) {
    text = replaced(text, pattern, std::to_string(number));
  };
  fill(R"(\$uniform)", job.materials_are_uniform ? 1 : 0);
  fill(R"(\$materials)", job.materials.size());
  fill(R"(\$given)", job.given_per_case());
  fill(R"(\$results)", job.results_per_case);
  fill(R"(\$cases)", job.cases);
  fill(R"(\$run)", job.cases_per_material());
  text = replaced(text, R"(\$space)", job.materials_are_uniform ? "uniform" : "storage");
  std::string macros;
  for (const auto& [name, value] : job.switches) {
    if (job.options.language != ShaderLanguage::wgsl)
      macros += "#define " + name + ' ' + std::to_string(value) + '\n';
  }
  return macros + generated_shader(job.options) + job.functions +
         replaced(text, R"(\$body)", translated(job.body, job.options.language));
}

Runner runner_named(const std::string& name) {
  constexpr std::size_t all = std::size_t{1} << 20U;
  // A fragment shader runs again for every four results, so it gets fewer cases.
  const std::vector<Runner> known{{"glsl", run_glsl, all},
                                  {"essl", run_essl, 4096},
                                  {"vulkan", run_vulkan, all},
                                  {"hlsl", run_hlsl, all},
                                  {"wgsl", run_wgsl, all}};
  for (const Runner& runner : known) {
    if (runner.name == name) return runner;
  }
  throw std::runtime_error("No runner has the name " + name);
}

std::vector<Runner> runners() {
  const char* const chosen = std::getenv("GLTFMAT_RUNNERS");
  std::istringstream names(chosen != nullptr ? chosen : "glsl essl");
  std::vector<Runner> list;
  for (std::string name; names >> name;) list.push_back(runner_named(name));
  if (list.empty()) throw std::runtime_error("GLTFMAT_RUNNERS is empty");
  return list;
}
