// The README's program at release 1.0, unchanged.
// clang-format off
#include <gltfmat/gltfmat.hpp>
#include <iostream>

int main(int argc, char** argv) {
  const char* path = argc > 1 ? argv[1] : "examples/data/swatches.gltf";
  const gltfmat::Document doc = gltfmat::load_materials(path);
  for (const auto& problem : doc.diagnostics) std::cerr << gltfmat::to_string(problem) << '\n';

  const glm::vec3 v(0.6F, 0, 0.8F);   // to the viewer; +Z is the normal
  const glm::vec3 l(-0.6F, 0, 0.8F);  // to the light
  for (const gltfmat::Material& material : doc.materials) {
    const gltfmat::Surface<float> surface = gltfmat::resolve(material);
    const auto bsdf = gltfmat::prepare(surface);
    const glm::vec3 f = gltfmat::evaluate(bsdf, v, l);  // 0 for a perfectly smooth surface
    const auto next = gltfmat::sample(bsdf, v, {0.3F, 0.6F, 0.9F});
    std::cout << gltfmat::printable(material.name) << ": F0 " << gltfmat::f0_from_ior(surface.ior)
              << ", f.g " << f.y << (next.crossed ? ", ray goes through\n" : "\n");
  }
  return doc.refused ? 1 : 0;
}
