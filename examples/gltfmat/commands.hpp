// The subcommands of the gltfmat program. Each returns its exit status.
#pragma once

#include <gltfmat/shader/options.hpp>
#include <istream>

#include "common/options.hpp"
#include "common/reader.hpp"
#include "render.hpp"

int inspect(const gltfmat::MaterialAsset& document, bool as_json, bool strict);
int eval(std::istream& lines, tracer::Model model, double wavelength_nm, bool strict);
int view(const std::vector<gltfmat::Material>& materials, const tracer::Options& options);

inline gltfmat::BsdfModel bsdf_model(const tracer::Options& options) {
  return options.model() == tracer::Model::physical ? gltfmat::BsdfModel::physical
                                                    : gltfmat::BsdfModel::spec;
}

struct ShaderRequest {
  gltfmat::ShaderOptions options;
  std::string tables_file;
};

void add_shader_options(CLI::App& app, ShaderRequest& request);
int shader(const ShaderRequest& request);
