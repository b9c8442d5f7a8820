#include <CLI/CLI.hpp>
#include <fstream>
#include <gltfmat/detail/version.hpp>
#include <iostream>

#include "commands.hpp"

namespace {

constexpr std::string_view bundled_materials =
#include "swatches.gltf.inc"
    ;

int run(int argc, char** argv) {
  CLI::App app("Reads glTF materials and shades them.", "gltfmat");
  app.footer("Exit status: 0 done, 1 the input is at fault or an output failed, 2 wrong usage.");
  app.set_version_flag("--version", std::string("gltfmat ") + gltfmat::detail::version);
  app.require_subcommand(1);
  std::string file;
  bool as_json = false;
  bool strict = false;
  double wavelength_nm = gltfmat::wavelength_d_nm;
  tracer::Options options;
  options.size = 180;
  options.samples = 48;

  CLI::App& inspect_command = *app.add_subcommand(
      "inspect", "List a file's materials, variants, animated properties and problems");
  inspect_command.add_option("FILE", file, "A .gltf or .glb file")->required();
  inspect_command.add_flag("--json", as_json, "Print ratified glTF JSON and the diagnostics");
  inspect_command.add_flag("--strict", strict, "Exit with 1 on any error");

  CLI::App& eval_command =
      *app.add_subcommand("eval", "Evaluate the BSDF, to check a shader against it");
  eval_command.footer(
      R"(Each line in:  {"material": {...}, "v": [x, y, z], "l": [x, y, z], "outside_ior": 1}
Each line out: {"f": [r, g, b]}, or {"error": "..."})");
  eval_command.add_option("FILE", file, "Lines of JSON; by default, standard input");
  eval_command.add_option("--wavelength", wavelength_nm, "In nm, for dispersion")
      ->check(CLI::Range(100.0, 10000.0))
      ->capture_default_str();
  eval_command.add_flag("--strict", strict, "Exit with 1 on any error in a material");
  tracer::add_model_option(eval_command, options);

  CLI::App& render_command = *app.add_subcommand("render", "Draw a swatch of each material");
  render_command.add_option("FILE", file,
                            "A .gltf or .glb file; by default, the bundled materials");
  tracer::add_render_options(render_command, options, "The width of a swatch in pixels");

  CLI::App& view_command =
      *app.add_subcommand("view", "Write a WebGL 2 page that shows the materials");
  view_command.add_option("FILE", file, "A .gltf or .glb file; by default, the bundled materials");
  view_command
      .add_option("-o,--output", options.output, "The HTML file to write, or - for standard output")
      ->required();
  tracer::add_model_option(view_command, options);

  CLI::App& compile_command = *app.add_subcommand(
      "compile", "Write each material's buffer, switches and textures, for the shader library");
  compile_command.add_option("FILE", file, "A .gltf or .glb file")->required();
  compile_command
      .add_option("-o,--output", options.output, "The JSON file to write, or - for standard output")
      ->required();

  ShaderRequest request;
  CLI::App& shader_command = *app.add_subcommand("shader", "Print the library as shader code");
  shader_command.add_option("FILE", file, "Leave out the features that this file's materials lack");
  add_shader_options(shader_command, request);
  tracer::add_model_option(shader_command, options);

  if (const auto status = tracer::parse(app, argc, argv)) return *status;
  const bool reads_standard_input = eval_command && (file.empty() || file == "-");
  const bool writes_file = render_command || view_command || compile_command;
  std::vector<std::string> outputs{writes_file ? options.output : program::standard_output};
  if (!request.tables_file.empty()) outputs.push_back(request.tables_file);
  program::check_outputs(outputs, {reads_standard_input ? program::standard_input : file});

  if (reads_standard_input) return eval(std::cin, options.model(), wavelength_nm, strict);
  if (eval_command) {
    std::ifstream lines(file, std::ios::binary);
    if (!lines || std::filesystem::is_directory(file))
      throw std::runtime_error("Cannot read " + file + ": it is missing, unreadable or a folder");
    return eval(lines, options.model(), wavelength_nm, strict);
  }
  if (inspect_command) return inspect(tracer::load(file), as_json, strict);

  const bool has_file = app.get_subcommands()[0]->count("FILE") > 0;
  const gltfmat::MaterialAsset asset =
      has_file ? tracer::load(file) : tracer::parse(bundled_materials);
  tracer::print(asset.diagnostics);
  if (asset.refused) return program::failed;
  if (compile_command) return compile_file(asset, options.output);
  if (shader_command) {
    if (has_file)
      request.options.features = gltfmat::shader_features(asset.materials, asset.channels);
    request.options.model = bsdf_model(options);
    return shader(request);
  }
  if (asset.materials.empty()) throw std::runtime_error("The file has no materials to draw.");
  return render_command ? render(asset.materials, options) : view(asset.materials, options);
}

}  // namespace

int deliver(const std::string& path, std::string_view text) {
  program::deliver(path, text);
  return program::done;
}

int main(int argc, char** argv) { return program::guarded(run, argc, argv); }
