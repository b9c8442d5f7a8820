// Uses every public C++ name of release 1.1, and compares the results with what they were then.
//   release_library WRITTEN.gltf [RESULTS.txt]
// Without RESULTS.txt it prints the results. library.txt is that output at commit 19f0052, and
// written.gltf is what write_materials() gave there.
#include "headers.inc"
#include "results.hpp"

namespace release {
#include "files.inc"
#include "materials.inc"
#include "optics.inc"
#include "packs.inc"
#include "shading.inc"
}  // namespace release

int main(int argc, char** argv) {
  using namespace release;
  if (argc < 2) return 2;
  Results results(argc > 2 ? argv[2] : nullptr);
  const gltfmat::MaterialAsset asset = gltfmat::load_material_asset(argv[1]);
  hold_reading(results, argv[1]);
  hold_diagnostics(results);
  hold_variants(results, asset);
  hold_animation(results, asset);
  hold_members(results, asset.materials);
  hold_textures(results, asset.materials);
  hold_shader_options(results, asset);
  hold_optics(results);
  hold_media(results, asset.materials);
  hold_frames(results);
  for (const gltfmat::Material& material : asset.materials) hold_shading(results, material);
  hold_packs(results, asset.materials);
  return results.finish();
}
