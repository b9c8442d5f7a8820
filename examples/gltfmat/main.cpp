#include <CLI/CLI.hpp>
#include <fstream>
#include <gltfmat/io/asset.hpp>
#include <iostream>

#include "commands.hpp"

namespace {

constexpr std::string_view bundled_materials =
#include "swatches.gltf.inc"
    ;

int run(int argc, char** argv) {
  CLI::App app("Reads glTF materials and shades them.", "gltfmat");
  app.footer("Exit status: 0 done, 1 the input is at fault, 2 wrong usage.");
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
  view_command.add_option("-o,--output", options.output, "The HTML file to write")->required();
  tracer::add_model_option(view_command, options);

  ShaderRequest request;
  CLI::App& shader_command = *app.add_subcommand("shader", "Print the library as shader code");
  shader_command.add_option("FILE", file, "Leave out the features that this file's materials lack");
  add_shader_options(shader_command, request);
  tracer::add_model_option(shader_command, options);

  if (const auto status = tracer::parse(app, argc, argv)) return *status;
  if (inspect_command) return inspect(gltfmat::load_material_asset(file), as_json, strict);
  const bool has_file = app.get_subcommands()[0]->count("FILE") > 0;
  const auto document = [&] {
    return has_file ? gltfmat::load_material_asset(file)
                    : gltfmat::parse_material_asset(bundled_materials);
  };
  if (render_command) return render(document(), options);
  if (view_command) return view(document(), options);
  if (shader_command)
    return shader(has_file ? std::optional(document()) : std::nullopt, request,
                  bsdf_model(options));
  if (file.empty() || file == "-") return eval(std::cin, options.model(), wavelength_nm, strict);
  std::ifstream lines(file, std::ios::binary);
  if (lines && !std::filesystem::is_directory(file))
    return eval(lines, options.model(), wavelength_nm, strict);
  std::cerr << "Cannot read " << gltfmat::printable(file)
            << ": it is missing, unreadable or a folder\n";
  return tracer::bad_input;
}

}  // namespace

int main(int argc, char** argv) { return tracer::guarded(run, argc, argv); }
