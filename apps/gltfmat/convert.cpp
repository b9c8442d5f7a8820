// gltfmat convert: writes a file again, with its old materials upgraded.
#include <CLI/CLI.hpp>
#include <iostream>

#include "commands.hpp"
#include "convert/converter.hpp"

CLI::App& add_convert_command(CLI::App& app, ConvertRequest& request) {
  CLI::App& command = *app.add_subcommand(
      "convert", "Write a file again, with specular-glossiness and the early drafts upgraded");
  command.add_option("FILE", request.input, "A .gltf or .glb file")->required();
  command.add_option("-o,--output", request.output, "The .gltf or .glb file to write")
      ->required()
      ->check([](const std::string& name) {
        const bool is_known = converter::container_of(name) != converter::Container::unknown;
        return is_known ? "" : "the name must end in .gltf or .glb";
      });
  command.add_flag(
      "--strict", request.strict,
      "Write nothing and exit with 1 on any error, or if anything is kept, lost or missing");
  return command;
}

int convert_file(const ConvertRequest& request) {
  const converter::Result result =
      converter::convert(request.input, request.output, request.strict);
  tracer::print(result.diagnostics);
  if (result.files.empty()) {
    std::cerr << "Nothing was written.\n";
    return program::failed;
  }
  for (const std::string& line : result.materials) std::cout << line << '\n';
  for (const std::string& file : result.files)
    std::cerr << "Wrote " << gltfmat::printable(file) << '\n';
  return program::done;
}
