// The pictures that gltfmat-scene can write.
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

  /// Throws if one of them cannot be written.
  void open(const std::string& main_path, const glm::ivec2& size,
            const std::vector<std::string>& inputs) {
    files_[0].path = main_path;
    std::vector<std::string> paths;
    for (File& file : files_) {
      if (file.path.empty() && &file != files_.data()) continue;
      paths.push_back(file.path);
      file.image.emplace(size.x, size.y);
    }
    program::check_outputs(paths, inputs);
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

  void save() const {
    for (const File& file : files_) {
      if (file.image) file.image->save(file.path);
    }
  }

 private:
  struct File {
    std::string path;
    std::optional<tracer::Image> image;
  };
  std::array<File, 5> files_;
};
