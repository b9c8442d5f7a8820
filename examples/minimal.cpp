#include <gltfmat/gltfmat.hpp>
#include <iostream>

int main(int argc, char** argv) {
  const char* path = argc > 1 ? argv[1] : "examples/data/swatches.gltf";
  const gltfmat::Document doc = gltfmat::load_materials(path);
  for (const auto& problem : doc.diagnostics) std::cerr << gltfmat::to_string(problem) << '\n';

  // One hit, in world space.
  const glm::vec3 normal(0, 0, 1);
  const glm::vec3 to_viewer(0.6F, 0, 0.8F);
  const glm::vec3 to_light(-0.6F, 0, 0.8F);
  const auto mesh = gltfmat::shading_frame(normal);

  for (const gltfmat::Material& material : doc.materials) {
    const gltfmat::CompiledMaterial compiled = gltfmat::compile(material);  // once a material
    const gltfmat::Surface<float> surface = gltfmat::resolve(compiled);     // once a hit
    const auto point = gltfmat::shading_point(surface, mesh, normal, to_viewer);
    const auto lit = gltfmat::evaluate(point, to_light);  // 0 for a perfectly smooth surface
    const auto next = gltfmat::sample(point, {0.3F, 0.6F, 0.9F});
    std::cout << gltfmat::printable(material.name) << ": F0 " << gltfmat::f0_from_ior(surface.ior)
              << ", green " << lit.diffuse.y + lit.specular.y
              << (next.crossed ? ", ray goes through\n" : "\n");
  }
  return doc.refused ? 1 : 0;
}
