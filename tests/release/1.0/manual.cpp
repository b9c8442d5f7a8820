// Runs the code of release 1.0's manual, and compares what it gives with what it gave then.
//   release_manual MATERIALS.gltf RESULTS.txt
// Without RESULTS.txt it prints the results; results.txt is that output, built at commit fec794f.
#include <iostream>
#include <sstream>

#include "headers.inc"
#include "manual.inc"

glm::vec4 look_up_texture(int index, glm::vec2 uv) {
  return glm::fract(glm::vec4(0.3F, 0.5F, 0.8F, 0.6F) + 0.1F * static_cast<float>(index) +
                    0.05F * glm::vec4(uv, uv));
}
glm::vec3 scene_behind(glm::vec3 world_position) { return glm::abs(world_position); }

namespace {

using Pack = xsimd::batch<float>;

// An engine's own functions, whose names the library may come to use too.
[[maybe_unused]] int compile(const gltfmat::Material& material) { return material.unlit ? 0 : 1; }
[[maybe_unused]] int textures(const gltfmat::Material& material) { return compile(material); }
static_assert(std::is_same_v<decltype(textures(gltfmat::Material())), int>);

void print(std::ostream& out, const std::string& name, const glm::vec3& value) {
  out << name << ' ' << value.x << ' ' << value.y << ' ' << value.z << '\n';
}

void print_shading(std::ostream& out, const std::string& name, const gltfmat::Surface<float>& s) {
  const glm::vec3 v(0.6F, 0, 0.8F);
  const glm::vec3 l(-0.48F, 0.6F, 0.64F);
  const glm::vec3 up(0, 0, 1);
  const auto mesh = gltfmat::shading_frame(up, {1, 0, 0, 1});
  print(out, name + ".point_light", point_light(s, mesh, v, l, glm::vec3(2)));
  print(out, name + ".seen_through", seen_through(s, glm::vec3(1), up, v, glm::mat4(1)));
  print(out, name + ".specular_albedo", specular_albedo(s, {0.7F, 0.1F}));

  const std::vector<gltfmat::Surface<float>> surfaces(Pack::size + 1, s);
  const std::vector<glm::vec3> vs(surfaces.size(), v);
  const std::vector<glm::vec3> ls(surfaces.size(), l);
  std::vector<glm::vec3> f(surfaces.size());
  shade_all(surfaces, vs.data(), ls.data(), f.data());
  print(out, name + ".shade_all", f.back());
  print(out, name + ".first_lane", first_lane(surfaces.data(), vs.data(), ls.data()));

  // Which direction a random number gives is no promise, so single paths are held only on smooth
  // glass, which has no choice. Elsewhere it is their mean. The release lost light under a layer.
  if (s.anisotropy + s.clearcoat + s.iridescence + s.sheen_color.x > 0) return;
  Path path;
  path.direction = -v;
  constexpr int count = 10946;
  glm::dvec3 mean(0);
  for (int i = 0; i < count; ++i) {
    Path one = path;
    const glm::vec4 u(glm::fract(glm::dvec3(0.6180339887, 1.0 / count, 0.4142135624) * (i + 0.5)),
                      0.4F);
    if (bounce(one, s, 1, 0.5F, up, mesh, u)) mean += one.weight / float{count};
    if (i == 0) print(out, name + ".light", one.light);
  }
  print(out, name + ".mean_weight", mean);
  if (s.roughness > 0 || s.transmission < 1) return;
  for (const std::string step : {".first", ".second"}) {
    const bool goes_on = bounce(path, s, 1, 0.5F, up, mesh, {0.3F, 0.6F, 0.7F, 0.4F});
    print(out, name + step + "_direction", goes_on ? path.direction : glm::vec3(0));
    print(out, name + step + "_weight", path.weight);
  }
}

void print_results(std::ostream& out, const char* file) {
  const gltfmat::Document document = gltfmat::load_materials(file);
  for (std::size_t i = 0; i < document.materials.size(); ++i)
    print_shading(out, std::to_string(i), gltfmat::resolve(document.materials[i]));

  gltfmat::Material textured;
  textured.pbr_metallic_roughness.base_color_texture = gltfmat::TextureInfo{0};
  textured.pbr_metallic_roughness.metallic_roughness_texture =
      gltfmat::TextureInfo{1, 1, gltfmat::TextureTransform{{0.5, 0.25}, 0.3, {2, 3}}};
  textured.normal_texture = gltfmat::NormalTextureInfo{{0}, 0.5};
  const Sampler sampler{{0.1F, 0.2F}, {0.3F, 0.4F}};
  print_shading(out, "textured", surface_at(textured, sampler, {1, 0.5F, 0.75F, 1}));

  print(out, "split_sum", {split_sum_texture().at(2080), 0});
  make_all_diamond(file, "diamonds.gltf");
  const gltfmat::Document diamonds = gltfmat::load_materials("diamonds.gltf");
  print(out, "diamonds", {diamonds.materials.size(), diamonds.materials.at(8).ior->ior, 0});
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 2) return 2;
  std::stringstream results;
  print_results(argc > 2 ? results : std::cout, argv[1]);
  if (argc == 2) return 0;

  std::ifstream released(argv[2]);
  int passed = 0;
  int failed = 0;
  glm::vec3 then(0);
  for (std::string name; released >> name >> then.x >> then.y >> then.z;) {
    std::string same_name;
    glm::vec3 now(0);
    results >> same_name >> now.x >> now.y >> now.z;
    const float tolerance = name.find("mean") == std::string::npos ? 1e-4F : 2e-3F;
    const bool same =
        name == same_name && glm::length(now - then) <= tolerance * glm::length(then) + 1e-6F;
    ++(same ? passed : failed);
    if (same) continue;
    print(std::cerr, "was " + name, then);
    print(std::cerr, "now " + same_name, now);
  }
  std::cout << passed << " results are as released, and " << failed << " differ\n";
  return passed > 0 && failed == 0 ? 0 : 1;
}
