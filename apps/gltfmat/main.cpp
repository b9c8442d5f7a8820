#include <CLI/CLI.hpp>
#include <fstream>
#include <gltfmat/detail/version.hpp>
#include <iostream>

#include "commands.hpp"

namespace {

constexpr std::string_view bundled_materials =
#include "swatches.gltf.inc"
    ;

std::ifstream open_lines(const std::string& file) {
  std::ifstream lines(file, std::ios::binary);
  if (!lines || std::filesystem::is_directory(file))
    throw std::runtime_error("Cannot read " + file + ": it is missing, unreadable or a folder");
  return lines;
}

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
Each line out: {"f": [r, g, b]}, or {"error": "..."}
It also answers the lines of `gltfmat cases`, and gives a line's "id" back.)");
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
  compile_command.add_flag("--strict", strict, "On any error, write nothing and exit with 1");

  ShaderRequest request;
  CLI::App& shader_command = *app.add_subcommand("shader", "Print the library as shader code");
  shader_command.add_option("FILE", file, "Leave out the features that this file's materials lack");
  add_shader_options(shader_command, request);
  tracer::add_model_option(shader_command, options);

  CLI::App& cases_command =
      *app.add_subcommand("cases", "Print the cases for your BSDF to answer, one on a line");

  std::string page;
  CLI::App& compare_command = *app.add_subcommand(
      "compare", "Say where the answers to those cases depart from glTF, and why");
  compare_command.footer(R"(Use:  gltfmat cases | your_program | gltfmat compare
A case:     {"id": 1, "ask": "f", "material": {...}, "v": [x, y, z], "l": [x, y, z]}
Its answer: {"id": 1, "f": [r, g, b]}
Leave out the cases that you cannot answer. It exits with 1 if a check differs, if a line is at
fault, or if nothing was tested.)");
  compare_command.add_option("FILE", file, "Lines of JSON; by default, standard input");
  compare_command.add_flag("--json", as_json, "Print the verdicts as JSON");
  compare_command.add_option("-o,--output", page, "Also write an HTML page with plots");

  CheckRequest check_request;
  const CLI::App& check_command = add_check_command(app, check_request, {argv, argv + argc});
  ConvertRequest convert_request;
  const CLI::App& convert_command = add_convert_command(app, convert_request);

  if (const auto status = tracer::parse(app, argc, argv)) return *status;
  if (check_command) return check_files(check_request);
  if (convert_command) return convert_file(convert_request);
  const bool reads_lines = eval_command || compare_command;
  const bool reads_standard_input = reads_lines && (file.empty() || file == "-");
  const bool writes_file = render_command || view_command || compile_command;
  std::vector<std::string> outputs{writes_file ? options.output : program::standard_output};
  if (!request.tables_file.empty()) outputs.push_back(request.tables_file);
  if (!page.empty() && (page != "-" || as_json)) outputs.push_back(page);
  program::check_outputs(outputs, {reads_standard_input ? program::standard_input : file});

  if (cases_command) return print_cases();
  if (reads_lines) {
    std::ifstream named;
    if (!reads_standard_input) named = open_lines(file);
    std::istream& lines = reads_standard_input ? std::cin : named;
    return eval_command ? eval(lines, options.model(), wavelength_nm, strict)
                        : compare_answers(lines, as_json, page);
  }
  if (inspect_command) return inspect(tracer::load(file), as_json, strict);

  const bool has_file = app.get_subcommands()[0]->count("FILE") > 0;
  const gltfmat::MaterialAsset asset =
      has_file ? tracer::load(file) : tracer::parse(bundled_materials);
  tracer::print(asset.diagnostics);
  if (asset.refused) return program::failed;
  if (strict && gltfmat::has_errors(asset.diagnostics))
    throw std::runtime_error("The file has errors, so with --strict nothing is written.");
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
