// The hits that a renderer would shade: random geometry, on materials in no order.
#pragma once

#include <gltfmat/material/compiled.hpp>
#include <gltfmat/simd/batch_types.hpp>
#include <vector>

#include "cases/random.hpp"

namespace workload {

/// One small image for every slot, so that it stays in the cache. As a normal map it tilts by up
/// to 30 degrees.
struct Image {
  static constexpr int size = 32;
  std::vector<glm::vec4> texels;

  Image() {
    Random random(2);
    for (int i = 0; i < size * size; ++i) {
      const glm::dvec3 normal = tilted(random.between(0, 30), random.between(0, 2 * pi));
      texels.emplace_back((normal + 1.0) / 2.0, random.unit());
    }
  }
};

/// The nearest texel, repeating. The library decodes sRGB.
struct Sampler {
  const glm::vec4* texels;
  glm::vec2 at;

  [[nodiscard]] glm::vec2 uv(int /*tex_coord*/) const { return at; }
  template <class Lookup>
  [[nodiscard]] glm::vec4 texel(const Lookup& lookup) const {
    const glm::ivec2 p(lookup.uv * float{Image::size});
    return texels[((p.y + lookup.texture.index) & (Image::size - 1)) * Image::size +
                  (p.x & (Image::size - 1))];
  }
};

struct Workload {
  std::vector<gltfmat::Material> materials;
  std::vector<gltfmat::CompiledMaterial> compiled;
  std::vector<gltfmat::BatchHit> hits;
  std::vector<glm::vec2> uvs;
  Image image;

  [[nodiscard]] Sampler sampler(std::size_t i) const { return {image.texels.data(), uvs[i]}; }
};

/// For each hit, a random file and then a random material of it. The mesh's normal is up to 5
/// degrees from the geometry's. The viewer is inside half of the volumes, and the light is behind
/// the surface only where light can get through.
inline Workload make(const std::vector<std::vector<gltfmat::Material>>& files, std::size_t count) {
  Workload w;
  std::vector<std::size_t> firsts;
  for (const auto& file : files) {
    firsts.push_back(w.materials.size());
    w.materials.insert(w.materials.end(), file.begin(), file.end());
  }
  for (const gltfmat::Material& material : w.materials) w.compiled.push_back(compile(material));

  Random random(1);
  const auto below = [&](std::size_t n) {
    return static_cast<std::size_t>(random.unit() * static_cast<double>(n));
  };
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t file = below(files.size());
    const std::size_t index = firsts[file] + below(files[file].size());
    const gltfmat::Material& m = w.materials[index];
    const auto plane = gltfmat::shading_frame(random.direction());
    gltfmat::BatchHit& hit = w.hits.emplace_back();
    hit.material = static_cast<std::uint32_t>(index);
    hit.geometric_normal = plane.normal;
    hit.normal = to_world(plane, random.direction(std::cos(5 * pi / 180)));
    hit.tangent = glm::vec4(plane.tangent, 1);
    hit.to_viewer = to_world(plane, random.direction(m.volume ? -1 : 0));
    hit.to_light =
        to_world(plane, random.direction(m.transmission || m.diffuse_transmission ? -1 : 0));
    hit.u = random.unit3();
    w.uvs.emplace_back(random.unit3());
  }
  return w;
}

inline gltfmat::Material opaque(Random& random) {
  gltfmat::Material m;
  m.pbr_metallic_roughness = {{random.unit3(), 1}, {}, random.unit(), random.between(0.05, 1)};
  m.ior = gltfmat::Ior{random.between(1, 2.5)};
  m.specular = gltfmat::Specular{random.unit(), {}, random.unit3()};
  return m;
}

/// Untextured materials with random values, and the features that the name gives.
struct Kind {
  const char* name;
  void (*add)(gltfmat::Material&, Random&);

  [[nodiscard]] std::vector<gltfmat::Material> materials() const {
    Random random(3);
    std::vector<gltfmat::Material> all;
    for (int i = 0; i < 256; ++i) add(all.emplace_back(opaque(random)), random);
    return all;
  }
};

inline void add_glass(gltfmat::Material& m, Random& /*random*/) {
  m.pbr_metallic_roughness.metallic_factor = 0;
  m.transmission = gltfmat::Transmission{1};
  m.volume = gltfmat::Volume{1};
}
inline void add_film(gltfmat::Material& m, Random& random) {
  m.iridescence =
      gltfmat::Iridescence{1, {}, random.between(1.2, 2), 100, random.between(100, 800)};
}
inline void add_anisotropy(gltfmat::Material& m, Random& random) {
  m.anisotropy = gltfmat::Anisotropy{random.unit(), random.unit()};
}

inline constexpr std::array<Kind, 7> kinds{{
    {"Opaque", [](gltfmat::Material& /*m*/, Random& /*random*/) {}},
    {"Rough glass", add_glass},
    {"Clearcoat",
     [](gltfmat::Material& m, Random& random) {
       m.clearcoat = gltfmat::Clearcoat{1, {}, random.between(0.05, 1)};
     }},
    {"Sheen",
     [](gltfmat::Material& m, Random& random) {
       m.sheen = gltfmat::Sheen{random.unit3(), {}, random.between(0.1, 1)};
     }},
    {"Iridescence", add_film},
    {"Anisotropy", add_anisotropy},
    {"Both, on glass",
     [](gltfmat::Material& m, Random& random) {
       for (const auto add : {add_glass, add_film, add_anisotropy}) add(m, random);
     }},
}};

}  // namespace workload
