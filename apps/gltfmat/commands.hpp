// The subcommands of the gltfmat program. Each returns its exit status.
#pragma once

#include <gltfmat/shader/options.hpp>
#include <istream>

#include "common/options.hpp"
#include "common/reader.hpp"
#include "render.hpp"

int inspect(const gltfmat::MaterialAsset& document, bool as_json, bool strict);
int eval(std::istream& input, tracer::Model model, double wavelength_nm, bool strict);
int print_cases();
/// `page` names the HTML file to write, or is empty.
int compare_answers(std::istream& input, bool as_json, const std::string& page);
int compile_file(const gltfmat::MaterialAsset& asset, const std::string& output);
int view(const std::vector<gltfmat::Material>& materials, const tracer::Options& options);

/// The bytes of the material's CompiledMaterial, as the 32-bit numbers of a Uint32Array.
std::vector<std::uint32_t> buffer_words(const gltfmat::Material& material);

nlohmann::json diagnostics_json(const std::vector<gltfmat::Diagnostic>& diagnostics);

/// Writes a command's file, and says so.
int deliver(const std::string& path, std::string_view text);

inline gltfmat::BsdfModel bsdf_model(const tracer::Options& options) {
  return options.model() == tracer::Model::physical ? gltfmat::BsdfModel::physical
                                                    : gltfmat::BsdfModel::spec;
}

struct CheckRequest {
  std::vector<std::string> paths;
  gltfmat::Severity fail_on = gltfmat::Severity::warning;
  std::vector<std::string> ignored_codes;
  bool as_json = false;
};

/// `arguments` are the program's, as they were typed.
CLI::App& add_check_command(CLI::App& app, CheckRequest& request,
                            const std::vector<std::string>& arguments);
int check_files(const CheckRequest& request);

struct ConvertRequest {
  std::string input;
  std::string output;
  bool strict = false;
};

CLI::App& add_convert_command(CLI::App& app, ConvertRequest& request);
int convert_file(const ConvertRequest& request);

struct ShaderRequest {
  gltfmat::ShaderOptions options;
  std::string tables_file;
};

void add_shader_options(CLI::App& app, ShaderRequest& request);
int shader(const ShaderRequest& request);
