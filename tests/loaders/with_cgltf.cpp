// The adapter comes after the implementation, which it must not compile again.
#define CGLTF_IMPLEMENTATION
#include <cgltf.h>

#include <gltfmat/cgltf.hpp>
#include <memory>
#include <stdexcept>

#include "loader.hpp"

#ifdef NLOHMANN_JSON_VERSION_MAJOR
#error "cgltf.hpp must not need nlohmann/json"
#endif

Loader loader() { return {"cgltf", false, true}; }

std::function<std::vector<gltfmat::Material>()> parse_with_loader(const std::string& bytes) {
  const cgltf_options options{};
  cgltf_data* parsed = nullptr;
  if (cgltf_parse(&options, bytes.data(), bytes.size(), &parsed) != cgltf_result_success)
    throw std::runtime_error("cgltf refused the file");
  const std::shared_ptr<cgltf_data> data(parsed, cgltf_free);
  return [data] { return gltfmat::from_cgltf(*data); };
}
