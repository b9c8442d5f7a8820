// gltfmat check: the problems of many files, and one verdict for a build script.
#include <CLI/CLI.hpp>
#include <iostream>

#include "choice.hpp"
#include "codes.hpp"
#include "commands.hpp"
#include "file_search.hpp"
#include "progress.hpp"

namespace {

struct CheckedFile {
  std::vector<gltfmat::Diagnostic> diagnostics;
  std::size_t ignored = 0;
  bool refused = false;
  bool passed = true;
};

gltfmat::MaterialAsset read_found(const FoundFile& file) {
  if (file.fault.empty()) return tracer::load(file.path);
  return {gltfmat::detail::refuse_path(file.path, file.fault)};
}

CheckedFile check_file(const FoundFile& file, const CheckRequest& request) {
  const gltfmat::MaterialAsset asset = read_found(file);
  const std::vector<std::string>& codes = request.ignored_codes;
  CheckedFile checked;
  checked.refused = asset.refused;
  for (gltfmat::Diagnostic d : asset.diagnostics) {
    if (std::find(codes.begin(), codes.end(), d.code) != codes.end()) {
      // To ignore why a file is refused would pass it unread.
      if (!asset.refused || d.code != asset.diagnostics.back().code) {
        ++checked.ignored;
        continue;
      }
      d.message += " (--ignore does not apply to a file that cannot be read.)";
    }
    if (d.severity <= request.fail_on) checked.passed = false;  // the worst comes first
    checked.diagnostics.push_back(std::move(d));
  }
  return checked;
}

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

struct CheckSummary {
  std::size_t files = 0;
  std::size_t failed = 0;
  std::size_t refused = 0;
  std::size_t errors = 0;
  std::size_t warnings = 0;
  std::size_t infos = 0;
  std::size_t ignored = 0;

  void add(const CheckedFile& file) {
    ++files;
    if (!file.passed) ++failed;
    if (file.refused) ++refused;
    for (const gltfmat::Diagnostic& d : file.diagnostics) {
      if (d.severity == gltfmat::Severity::error) ++errors;
      if (d.severity == gltfmat::Severity::warning) ++warnings;
      if (d.severity == gltfmat::Severity::info) ++infos;
    }
    ignored += file.ignored;
  }

  [[nodiscard]] bool passed() const { return files > 0 && failed == 0; }

  [[nodiscard]] std::string line() const {
    std::string verdict = counted(files, "file") + (failed == 0 ? " passed" : " failed");
    if (failed > 0) verdict.insert(0, std::to_string(failed) + " of ");
    if (refused > 0) verdict += " (" + std::to_string(refused) + " could not be read)";
    return verdict + ": " + counted(errors, "error") + ", " + counted(warnings, "warning") + ", " +
           counted(infos, "info") +
           (ignored > 0 ? ", " + std::to_string(ignored) + " ignored.\n" : ".\n");
  }

  [[nodiscard]] nlohmann::json json() const {
    return {{"passed", passed()}, {"files", files},       {"failed", failed}, {"refused", refused},
            {"errors", errors},   {"warnings", warnings}, {"infos", infos},   {"ignored", ignored}};
  }
};

/// JSON can hold any character of a path, but no byte that is not UTF-8.
std::string path_for_json(std::string_view path) {
  std::string out;
  while (!path.empty()) {
    const std::size_t size = gltfmat::detail::decode_utf8(path).size;
    out += size > 0 ? std::string(path.substr(0, size)) : gltfmat::printable(path.substr(0, 1));
    path.remove_prefix(size > 0 ? size : 1);
  }
  return out;
}

/// Empty if the code exists.
std::string fault_of_code(const std::string& code) {
  if (gltfmat::detail::contains(reader_codes(), code)) return "";
  return "no diagnostic of a file has the code \"" + code + "\"." +
         gltfmat::detail::did_you_mean(code, reader_codes());
}

/// CLI11 reads `[a,b]` as a list, so a folder named `[old]` would be taken for `old`.
void refuse_brackets(const std::vector<std::string>& arguments) {
  for (const std::string& path : arguments) {
    if (!path.empty() && path.front() == '[' && path.back() == ']')
      throw CLI::ValidationError(path, "write a path in brackets as ./" + path);
  }
}

}  // namespace

CLI::App& add_check_command(CLI::App& app, CheckRequest& request,
                            const std::vector<std::string>& arguments) {
  CLI::App& command =
      *app.add_subcommand("check", "Check the materials of many files, and fail on a problem");
  command.footer("It also exits with 1 if a path cannot be read, or if it finds no file.");
  command.add_option("PATH", request.paths, "Files, and folders to search for .gltf and .glb")
      ->required();
  add_choice(command, "--fail-on", request.fail_on,
             {{"error", gltfmat::Severity::error},
              {"warning", gltfmat::Severity::warning},
              {"info", gltfmat::Severity::info}},
             "The mildest severity that exits with 1; by default, warning");
  command.add_option("--ignore", request.ignored_codes, "Leave out this code; it may be repeated")
      ->type_name("CODE")
      ->allow_extra_args(false)
      ->check(fault_of_code);
  command.add_flag("--json", request.as_json, "Print an entry for each file as JSON");
  command.callback([arguments] { refuse_brackets(arguments); });
  return command;
}

int check_files(const CheckRequest& request) {
  Progress progress;
  FileSearch search(progress);
  for (const std::string& path : request.paths) search.add(path);
  progress.clear();
  for (const FoundFile& file : search.files())
    program::check_outputs({program::standard_output}, {file.path});

  CheckSummary summary;
  nlohmann::json report{{"files", nlohmann::json::array()}};
  for (const FoundFile& file : search.files()) {
    progress.show("Checking file " + std::to_string(summary.files + 1) + " of " +
                  std::to_string(search.files().size()));
    const CheckedFile checked = check_file(file, request);
    summary.add(checked);
    if (request.as_json) {
      report["files"].push_back({{"path", path_for_json(file.path)},
                                 {"passed", checked.passed},
                                 {"refused", checked.refused},
                                 {"diagnostics", diagnostics_json(checked.diagnostics)}});
    } else if (!checked.diagnostics.empty()) {
      progress.clear();
      std::cout << tracer::listed(checked.diagnostics, gltfmat::printable(file.path) + ": ")
                << std::flush;
    }
  }
  progress.clear();

  if (request.as_json) {
    report["summary"] = summary.json();
    // All ASCII, so that no name can send a control code to a terminal.
    std::cout << report.dump(2, ' ', true) << '\n';
  }
  if (summary.files == 0) throw std::runtime_error("No .gltf or .glb file was found.");
  if (!request.as_json) std::cout << summary.line();
  return summary.passed() ? program::done : program::failed;
}
