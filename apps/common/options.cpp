#include "options.hpp"

#include <CLI/CLI.hpp>
#include <iostream>
#include <map>
#include <utility>

namespace tracer {

void add_model_option(CLI::App& app, Options& options) {
  app.add_option("--model", options.model_name, "The specs' BSDF, or the energy-preserving one")
      ->check(CLI::IsMember({"spec", "physical"}))
      ->capture_default_str();
}

void add_render_options(CLI::App& app, Options& options, const std::string& size_help) {
  app.add_option("-o,--output", options.output, "The PNG file to write, or - for standard output")
      ->required()
      ->take_last();
  app.add_option("--size", options.size, size_help)
      ->check(CLI::Range(16, 8192))
      ->capture_default_str();
  app.add_option("--samples", options.samples, "Paths per pixel")
      ->check(CLI::Range(1, 1 << 20))
      ->capture_default_str();
  app.add_option("--seed", options.seed, "The same seed gives the same image")
      ->capture_default_str();
  app.add_option("--threads", options.threads, "By default, one for each core")
      ->check(CLI::Range(1, 1024));
  add_model_option(app, options);
}

std::optional<int> parse(CLI::App& app, int argc, char** argv) {
  app.failure_message([](const CLI::App* /*app*/, const CLI::Error& error) {
    return gltfmat::printable(error.what()) + "\nRun with --help for more information.\n";
  });
  try {
    app.parse(argc, argv);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? program::done : program::wrong_usage;
  }
}

std::string listed(const std::vector<gltfmat::Diagnostic>& diagnostics, const std::string& prefix) {
  // What is said of an extension as a whole is the same for every material that has it.
  const auto repeats = [](const gltfmat::Diagnostic& d) {
    return d.code == "UNDECLARED_EXTENSION" || d.code == "UNSUPPORTED_EXTENSION" ||
           d.code == "UNSUPPORTED_REQUIRED_EXTENSION" || d.code == "MISSPELT_EXTENSION" ||
           d.code == "NO_EFFECT" || d.code == "NON_OBJECT_EXTRAS" ||
           d.code.rfind("KHR_MATERIALS_IRIDESCENCE_", 0) == 0;
  };
  std::map<std::string, int> counts;
  for (const auto& diagnostic : diagnostics) {
    if (repeats(diagnostic)) ++counts[diagnostic.message];
  }
  std::string lines;
  for (const auto& diagnostic : diagnostics) {
    const int count = repeats(diagnostic) ? std::exchange(counts[diagnostic.message], 0) : 1;
    if (count == 0) continue;
    lines += prefix + to_string(diagnostic) +
             (count > 1 ? " (" + std::to_string(count) + " times in all)\n" : "\n");
  }
  return lines;
}

void print(const std::vector<gltfmat::Diagnostic>& diagnostics, const std::string& prefix) {
  std::cerr << listed(diagnostics, prefix);
}

}  // namespace tracer
