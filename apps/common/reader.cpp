#include "reader.hpp"

namespace tracer {

gltfmat::MaterialAsset load(const std::string& path) { return gltfmat::load_material_asset(path); }

gltfmat::MaterialAsset parse(std::string_view bytes) {
  return gltfmat::parse_material_asset(bytes);
}

}  // namespace tracer
