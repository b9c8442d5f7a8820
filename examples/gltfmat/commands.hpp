// The subcommands of the gltfmat program. Each returns its exit status.
#pragma once

#include <gltfmat/io/document.hpp>
#include <istream>

#include "common/options.hpp"

int inspect(const gltfmat::Document& document, bool as_json, bool strict);
int eval(std::istream& lines, tracer::Model model, double wavelength_nm, bool strict);
int render(const gltfmat::Document& document, const tracer::Options& options);
