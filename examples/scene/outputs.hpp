// The pictures that the scene example can write.
#pragma once

#include <CLI/CLI.hpp>
#include <array>
#include <glm/gtc/color_space.hpp>
#include <optional>
#include <string>

#include "common/image.hpp"

class Outputs {
 public:
  explicit Outputs(CLI::App& app) {
    app.add_option("--diffuse", files_[1].path,
                   "Also write the light that the first hit scatters diffusely");
    app.add_option("--specular", files_[2].path,
                   "Also write the rest of what it reflects or transmits");
    app.add_option("--albedo", files_[3].path, "Also write its albedo, in sRGB");
    app.add_option("--normal", files_[4].path, "Also write its world normal, as (n + 1) / 2");
  }

  /// False, with the reason said, if one of them cannot be written.
  bool open(const std::string& main_path, const glm::ivec2& size) {
    files_[0].path = main_path;
    for (File& file : files_) {
      if (file.path.empty() && &file != files_.data()) continue;
      const auto same = [&](const File& other) { return other.image && other.path == file.path; };
      if (std::any_of(files_.begin(), files_.end(), same))
        throw std::runtime_error("two pictures would both be written to " + file.path);
      if (!tracer::is_writable(file.path)) return false;
      file.image.emplace(size.x, size.y);
    }
    return true;
  }

  void store(const glm::ivec2& pixel, const tracer::Passes& passes) {
    const std::array<glm::vec3, 5> values{
        tracer::tone_mapped(passes.light), tracer::tone_mapped(passes.diffuse),
        tracer::tone_mapped(passes.specular), glm::convertLinearToSRGB(passes.albedo),
        (passes.normal + 1.0F) / 2.0F};
    for (std::size_t i = 0; i < files_.size(); ++i) {
      if (files_[i].image) files_[i].image->set(pixel, values[i]);
    }
  }

  /// The exit status.
  [[nodiscard]] int save() const {
    int status = tracer::done;
    for (const File& file : files_) {
      if (file.image) status = std::max(status, file.image->save(file.path));
    }
    return status;
  }

 private:
  struct File {
    std::string path;
    std::optional<tracer::Image> image;
  };
  std::array<File, 5> files_;
};
