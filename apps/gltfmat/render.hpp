// gltfmat render. It stands apart from the other commands, so that it is compiled without JSON.
#pragma once

#include "common/options.hpp"

int render(const std::vector<gltfmat::Material>& materials, const tracer::Options& options);
