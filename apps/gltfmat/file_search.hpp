// Finds the glTF files behind the paths on a command line.
#pragma once

#include <algorithm>
#include <filesystem>
#include <gltfmat/io/text/unicode.hpp>
#include <set>
#include <string>
#include <vector>

#include "progress.hpp"

struct FoundFile {
  std::string path;
  /// Why it cannot be read, if the search has shown that already.
  std::string fault;
};

class FileSearch {
 public:
  explicit FileSearch(Progress& progress) : progress_(progress) {}

  /// Searches a folder. Anything else is taken as it is, and left for the reader to judge.
  void add(const std::string& path) {
    std::error_code ignored;
    if (!std::filesystem::is_directory(path, ignored)) return take(path);
    std::vector<Path> pending{path};
    while (!pending.empty()) {
      const Path next = std::move(pending.back());
      pending.pop_back();
      visit(next, pending);
      progress_.show("Searching: " + std::to_string(files_.size()) + " found");
    }
  }

  /// In the order of the paths, and within a folder in that of the names' bytes. Each is here once.
  [[nodiscard]] const std::vector<FoundFile>& files() const { return files_; }

 private:
  using Path = std::filesystem::path;

  static bool has_gltf_ending(const Path& path) {
    const std::string ending = gltfmat::detail::ascii_lower(path.extension().string());
    return ending == ".gltf" || ending == ".glb";
  }

  void visit(const Path& path, std::vector<Path>& pending) {
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(path, error);
    if (is_directory(status)) {
      if (is_new(path)) list(path, pending);
    } else if (has_gltf_ending(path)) {
      // Opening a pipe would wait for ever for its writer.
      take(path, is_other(status) ? "it is a pipe, a socket or a device" : "");
    } else if (!status_known(status) && error != std::errc::too_many_symbolic_link_levels) {
      take(path, error.message());  // it may be a folder
    }
  }

  /// The first name goes on top.
  void list(const Path& folder, std::vector<Path>& pending) {
    std::vector<Path> entries;
    std::error_code error;
    std::filesystem::directory_iterator entry(folder, error);
    for (; !error && entry != end(entry); entry.increment(error)) entries.push_back(entry->path());
    if (error) files_.push_back({folder.string(), error.message()});
    std::sort(entries.begin(), entries.end());
    pending.insert(pending.end(), entries.rbegin(), entries.rend());
  }

  void take(const Path& path, const std::string& fault = "") {
    if (is_new(path)) files_.push_back({path.string(), fault});
  }

  /// This also ends a loop of symbolic links.
  bool is_new(const Path& path) {
    std::error_code error;
    const Path real = std::filesystem::canonical(path, error);
    return seen_.insert((error ? path : real).native()).second;
  }

  Progress& progress_;
  std::set<Path::string_type> seen_;
  std::vector<FoundFile> files_;
};
