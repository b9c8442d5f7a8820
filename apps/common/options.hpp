// The command line that both renderers share.
#pragma once

#include <cstdint>
#include <gltfmat/io/diagnostic.hpp>
#include <optional>
#include <string>
#include <vector>

#include "integrator.hpp"
#include "program.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

namespace tracer {

struct Options {
  std::string output;
  int size = 0;
  int samples = 0;
  std::uint64_t seed = 1;
  unsigned threads = 0;
  std::string model_name = "spec";

  [[nodiscard]] Model model() const {
    return model_name == "physical" ? Model::physical : Model::spec;
  }
};

void add_model_option(CLI::App& app, Options& options);
void add_render_options(CLI::App& app, Options& options, const std::string& size_help);

/// The exit status, if the program is to stop here.
std::optional<int> parse(CLI::App& app, int argc, char** argv);

/// A line for each. A message that repeats for one extension is given once, with a count.
std::string listed(const std::vector<gltfmat::Diagnostic>& diagnostics, const std::string& prefix);

/// Prints those lines to standard error.
void print(const std::vector<gltfmat::Diagnostic>& diagnostics, const std::string& prefix = "");

}  // namespace tracer
