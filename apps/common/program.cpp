#include "program.hpp"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <gltfmat/io/diagnostic.hpp>
#include <iostream>
#include <random>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace program {
namespace {

namespace fs = std::filesystem;

std::error_code last_error() { return {errno != 0 ? errno : EIO, std::generic_category()}; }

[[noreturn]] void cannot_write(const std::string& path, const std::string& why) {
  throw std::runtime_error("Cannot write " + path + ": " + why);
}

/// The regular file that a path leads to, whether it exists yet or not. Empty for a device, a pipe,
/// or an open descriptor such as /dev/stdout, none of which can be replaced.
fs::path file_behind(const std::string& name) {
  std::error_code error;
  const fs::file_status status = fs::status(name, error);
  if (fs::exists(status) && !fs::is_regular_file(status)) return {};
  fs::path path = fs::absolute(name, error);
  for (int links = 0; links < 40; ++links) {
    const fs::path folder = fs::weakly_canonical(path.parent_path(), error);
    if (folder == "/dev/fd" || folder.string().rfind("/proc/", 0) == 0) return {};
    if (!fs::is_symlink(path, error)) return folder / path.filename();
    path = folder / fs::read_symlink(path, error);
  }
  return {};
}

bool is_same_file(const std::string& a, const std::string& b) {
  std::error_code error;
  if (fs::is_regular_file(a, error)) return fs::equivalent(a, b, error);
  return !file_behind(a).empty() && file_behind(a) == file_behind(b);
}

/// `mode` is that of fopen.
std::error_code put(const fs::path& path, const char* mode, std::string_view bytes) {
  std::FILE* const file = std::fopen(path.string().c_str(), mode);
  if (file == nullptr) return last_error();
  const bool whole = bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file) == 1;
  return std::fclose(file) == 0 && whole ? std::error_code() : last_error();
}

fs::path new_name_beside(const fs::path& file) {
  return file.parent_path() / (".gltfmat-" + std::to_string(std::random_device()()));
}

/// Writes a new file, which then takes the place of the old one in one step.
std::error_code replace(const fs::path& file, std::string_view bytes) {
  const fs::path fresh = new_name_beside(file);
  std::error_code ignored;
  std::error_code error = put(fresh, "wbx", bytes);
  if (const fs::file_status old = fs::status(file, ignored); fs::exists(old))
    fs::permissions(fresh, old.permissions(), ignored);
  if (!error) fs::rename(fresh, file, error);
  if (error) fs::remove(fresh, ignored);
  return error;
}

/// For a file that may be written but not replaced, as in a read-only folder. A failure is undone.
std::error_code overwrite(const fs::path& file, std::string_view bytes) {
  std::ifstream in(file, std::ios::binary);
  if (!in) return last_error();
  const std::string old(std::istreambuf_iterator<char>(in), {});
  const std::error_code error = put(file, "r+b", bytes);
  if (error) {
    if (const std::error_code undoing = put(file, "r+b", old)) return undoing;
  }
  std::error_code resizing;
  fs::resize_file(file, error ? old.size() : bytes.size(), resizing);
  return error ? error : resizing;
}

void check_writable(const std::string& path) {
  std::error_code error;
  if (path.empty()) cannot_write("\"\"", "the name is empty");
  if (fs::is_directory(path, error)) cannot_write(path, "it is a folder");
  const fs::path file = file_behind(path);
  if (file.empty()) return;  // opening a pipe just to try it would end its reader's input
  const fs::path trial = fs::exists(file, error) ? file : new_name_beside(file);
  if (const std::error_code fault = put(trial, "ab", "")) cannot_write(path, fault.message());
  if (trial != file) fs::remove(trial, error);
}

void write_standard_output(std::string_view bytes) {
#ifdef _WIN32
  _setmode(_fileno(stdout), _O_BINARY);
#endif
  if (!(std::cout << bytes).flush() || std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
    cannot_write("to standard output", "it is full or closed");
}

std::string path_of(const std::string& output) { return output == "-" ? standard_output : output; }

/// In place of std::bad_alloc, which aborts a program if a JSON tree is then destroyed.
[[noreturn]] void out_of_memory() {
  std::fputs("error: There is not enough memory for this input\n", stderr);
  std::_Exit(failed);
}

}  // namespace

int guarded(int (*run)(int, char**), int argc, char** argv) {
  std::set_new_handler(out_of_memory);
#ifdef SIGXFSZ
  std::signal(SIGXFSZ, SIG_IGN);  // so that a write past `ulimit -f` fails like any other
#endif
  try {
    const int status = run(argc, argv);
    write_standard_output("");
    return status;
  } catch (const std::exception& error) {
    std::cerr << "error: " << gltfmat::printable(error.what()) << '\n';
    return failed;
  }
}

void check_outputs(const std::vector<std::string>& outputs,
                   const std::vector<std::string>& inputs) {
  for (auto output = outputs.begin(); output != outputs.end(); ++output) {
    const std::string path = path_of(*output);
    for (const std::string& input : inputs) {
      if (std::error_code error; fs::exists(input, error) && is_same_file(path, input))
        cannot_write(*output, "it is the input " + input + ", which would be lost");
    }
    for (auto other = outputs.begin(); other != output; ++other) {
      const bool share_stream = (*output == "-" || *other == "-") && path == path_of(*other);
      if (share_stream || is_same_file(path, path_of(*other)))
        cannot_write(*output, "two outputs would both be written to " + path_of(*other));
    }
    if (path != standard_output) check_writable(path);
  }
}

void write_file(const std::string& path, std::string_view bytes) {
  if (path == "-") return write_standard_output(bytes);
  check_writable(path);
  const fs::path file = file_behind(path);
  std::error_code error = file.empty() ? put(path, "ab", bytes) : replace(file, bytes);
  const bool is_fixed =
      error == std::errc::permission_denied || error == std::errc::operation_not_permitted ||
      error == std::errc::read_only_file_system || error == std::errc::device_or_resource_busy;
  if (is_fixed && !file.empty()) error = overwrite(file, bytes);
  if (error) cannot_write(path, error.message());
}

void deliver(const std::string& path, std::string_view bytes) {
  write_file(path, bytes);
  if (path != "-") std::cerr << "Wrote " << gltfmat::printable(path) << '\n';
}

}  // namespace program
