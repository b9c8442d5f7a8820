// The command line that both renderers share.
#pragma once

#include <cstdint>
#include <gltfmat/io/document.hpp>
#include <optional>
#include <string>
#include <vector>

#include "integrator.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

namespace tracer {

// Exit statuses.
inline constexpr int done = 0;
inline constexpr int bad_input = 1;
inline constexpr int wrong_usage = 2;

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

/// Runs a program, and turns an exception into a message and an exit status.
int guarded(int (*run)(int, char**), int argc, char** argv);

/// Prints to standard error.
void print(const std::vector<gltfmat::Diagnostic>& diagnostics, const std::string& prefix = "");

/// Prints its diagnostics, and says so if there is nothing to draw.
bool has_materials(const gltfmat::Document& document);

/// Checked before rendering, so that a mistyped path costs no time. Says why if it is not.
bool is_writable(const std::string& path);
/// Says why if it fails.
bool write_file(const std::string& path, const std::string& bytes);

}  // namespace tracer
