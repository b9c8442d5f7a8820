// One of two units with different settings of nlohmann/json, which pass no JSON between them.
// Compile it once with JSON_DIAGNOSTICS=1, and once without.
#include <gltfmat/gltfmat.hpp>

bool reads_with_diagnostics(const char* path);

namespace {

bool reads(const char* path) {
  const gltfmat::MaterialAsset asset = gltfmat::load_material_asset(path);
  const gltfmat::Written written =
      gltfmat::write_materials(gltfmat::load_materials(path).materials);
  return asset.materials.size() == 2 && asset.variants.names.size() == 2 &&
         asset.channels.size() == 1 &&
         gltfmat::parse_materials(written.json.dump()).materials == asset.materials;
}

}  // namespace

#if JSON_DIAGNOSTICS
bool reads_with_diagnostics(const char* path) { return reads(path); }
#else
int main(int argc, char** argv) {
  return argc == 2 && reads(argv[1]) && reads_with_diagnostics(argv[1]) ? 0 : 1;
}
#endif
