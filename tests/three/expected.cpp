// What examples/three should show under the sky of example_test.cjs. It shares no loader, sampler
// or rasteriser with the page: it casts a ray for each pixel, and shades with the C++.
//
//   expected FILE <CAMERA    CAMERA is the width, the height, the eye and the view-projection
//   matrix
//
// Prints "x y refracts r g b" for those pixels of a grid that differ little from their neighbours,
// where filtering does not matter. y runs up.
#include <gltfmat/gltfmat.hpp>
#include <gltfmat/shader/options.hpp>
#include <optional>

#include "scene/meshes.hpp"
#include "scene/model.hpp"
#include "scene/textures.hpp"

namespace {

using glm::vec2;
using glm::vec3;

/// The sky is linear in the direction, so a GGX filter only scales its slope, by the mean cosine.
vec3 sky(const vec3& direction, float roughness) {
  vec2 sums(0);
  for (int i = 0; i < 64; ++i) {
    const float u = (static_cast<float>(i) + 0.5F) / 64;
    const float cosine = 2 * (1 - u) / (1 + (std::pow(roughness, 4.0F) - 1) * u) - 1;
    if (cosine > 0) sums += vec2(cosine * cosine, cosine);
  }
  return 0.5F + 0.4F * sums.x / sums.y * direction;
}

/// The scale of each node in world space, by Mesh::node. It is taken to be the same on all axes.
std::vector<float> node_scales(const tinygltf::Model& model) {
  std::vector<int> nodes = model.scenes.at(0).nodes;
  std::vector<float> scales(nodes.size(), 1);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const tinygltf::Node& node = model.nodes.at(std::size_t(nodes[i]));
    const std::vector<double>& m = node.matrix;
    if (!m.empty()) scales[i] *= static_cast<float>(std::hypot(m[0], m[1], m[2]));
    if (!node.scale.empty()) scales[i] *= static_cast<float>(node.scale[0]);
    nodes.insert(nodes.end(), node.children.begin(), node.children.end());
    scales.resize(nodes.size(), scales[i]);
  }
  return scales;
}

struct Camera {
  vec2 size{};
  vec3 eye{};
  glm::mat4 to_clip{};

  [[nodiscard]] vec2 pixel_of(const vec3& position) const {
    const glm::vec4 clip = to_clip * glm::vec4(position, 1);
    return (vec2(clip) / clip.w + 1.0F) * size / 2.0F;
  }
  [[nodiscard]] vec3 ray_of(const vec2& pixel) const {
    const glm::vec4 far = glm::inverse(to_clip) * glm::vec4(pixel / size * 2.0F - 1.0F, 0.9F, 1);
    return glm::normalize(vec3(far) / far.w - eye);
  }
};

struct Triangle {
  const Mesh* mesh;
  glm::uvec3 corners;
  vec2 low;  ///< With `high`, its box in pixels.
  vec2 high;
};

/// Where a ray meets a triangle's plane, and gltfmat's sampler there.
struct Hit {
  const Triangle* triangle;
  const Textures* textures;
  vec3 weights;  ///< Of the corners.
  float distance;

  [[nodiscard]] glm::mat3x4 corners(const std::vector<glm::vec4>& values) const {
    return {values[triangle->corners.x], values[triangle->corners.y], values[triangle->corners.z]};
  }
  [[nodiscard]] glm::mat3x2 uvs(int set) const {
    const auto& sets = triangle->mesh->uv_sets;
    return sets.empty() ? glm::mat3x2(0) : glm::mat3x2(corners(sets.at(std::size_t(set))));
  }
  [[nodiscard]] vec2 uv(int set) const { return uvs(set) * weights; }
  [[nodiscard]] glm::vec4 texel(const gltfmat::TextureLookup& lookup) const {
    return textures->texel(lookup);
  }
  [[nodiscard]] gltfmat::Frame<float> frame(const vec3& face, int set) const {
    const Mesh& mesh = *triangle->mesh;
    const vec3 normal = mesh.normals.empty() ? face : vec3(corners(mesh.normals) * weights);
    if (!mesh.tangents.empty())
      return gltfmat::shading_frame(normal, corners(mesh.tangents) * weights);
    const glm::mat3 p(corners(mesh.positions));
    const glm::mat3x2 t = uvs(set);
    return gltfmat::uv_frame(normal, p[1] - p[0], p[2] - p[0], t[1] - t[0], t[2] - t[0]);
  }
};

struct Colour {
  vec3 rgb{};
  bool on_mesh = false;
  bool refracts = false;
};

class Picture {
 public:
  Picture(const std::string& path, const Camera& camera)
      : model_(load_model(path)),
        meshes_(load_meshes(model_)),
        scales_(node_scales(model_)),
        textures_(model_),
        materials_(gltfmat::load_materials(path).materials),
        camera_(camera) {
    materials_.emplace_back();  // the default
    for (const Mesh& mesh : meshes_) {
      for (const glm::uvec3& corners : mesh.triangles) {
        const auto at = [&](int i) { return camera.pixel_of(mesh.positions[corners[i]]); };
        triangles_.push_back({&mesh, corners, glm::min(at(0), glm::min(at(1), at(2))),
                              glm::max(at(0), glm::max(at(1), at(2)))});
      }
    }
  }

  /// Empty unless the colours at `reach` pixels around are much the same.
  // NOLINTNEXTLINE(misc-no-recursion): once, to look through glass
  [[nodiscard]] std::optional<Colour> steady(const vec2& pixel, float reach, bool glass) const {
    const std::optional<Colour> middle = colour(pixel, glass);
    for (const vec2& step : {vec2(1, 1), vec2(1, -1), vec2(-1, 1), vec2(-1, -1)}) {
      const auto near = middle ? colour(pixel + step * reach, glass) : std::nullopt;
      if (!near || glm::distance(near->rgb, middle->rgb) > 0.05F * glm::length(middle->rgb))
        return std::nullopt;
    }
    return middle;
  }

 private:
  /// Those within a triangle, nearest first.
  [[nodiscard]] std::vector<Hit> hits(const vec2& pixel) const {
    std::vector<Hit> found;
    for (const Triangle& t : triangles_) {
      if (pixel.x < t.low.x || pixel.x > t.high.x || pixel.y < t.low.y || pixel.y > t.high.y)
        continue;
      Hit hit{&t, &textures_, {}, 0};
      const glm::mat3 p(hit.corners(t.mesh->positions));
      const glm::dmat3 system(p[0] - p[2], p[1] - p[2], -camera_.ray_of(pixel));
      const vec3 solved(glm::inverse(system) * glm::dvec3(camera_.eye - p[2]));
      hit.weights = {solved.x, solved.y, 1 - solved.x - solved.y};
      hit.distance = solved.z;
      if (glm::all(glm::greaterThanEqual(hit.weights, vec3(0)))) found.push_back(hit);
    }
    std::sort(found.begin(), found.end(),
              [](const Hit& a, const Hit& b) { return a.distance < b.distance; });
    return found;
  }

  /// Empty for what this program does not model: blending, and blurred refraction.
  // NOLINTNEXTLINE(misc-no-recursion)
  [[nodiscard]] std::optional<Colour> colour(const vec2& pixel, bool glass) const {
    const vec3 v = -camera_.ray_of(pixel);
    for (const Hit& hit : hits(pixel)) {
      const Mesh& mesh = *hit.triangle->mesh;
      const gltfmat::Material& material =
          mesh.material < 0 ? materials_.back() : materials_.at(std::size_t(mesh.material));
      const glm::mat3 p(hit.corners(mesh.positions));
      const vec3 face = glm::normalize(glm::cross(p[1] - p[0], p[2] - p[0]));
      gltfmat::ResolveOptions options;
      options.sampler_decodes_srgb = true;
      if (!mesh.colors.empty()) options.vertex_color = hit.corners(mesh.colors) * hit.weights;
      const auto s = gltfmat::resolve(gltfmat::compile(material), hit, options);
      if (s.alpha == 0 || (glm::dot(face, v) < 0 && !material.double_sided)) continue;
      if (!glass && gltfmat::shader_features({material}).transmission) continue;
      if (s.alpha < 1) return std::nullopt;

      const auto frame = hit.frame(face, gltfmat::tangent_tex_coord(material));
      gltfmat::Context<float> context;
      context.cut_off_at_horizon = true;
      const auto point = gltfmat::shading_point(s, frame, face, v, context);
      const auto lobes = gltfmat::environment_lobes(point);
      Colour out{gltfmat::emission(point), true, s.transmission > 0.5F && s.metallic < 0.5F};
      for (const auto& lobe : {lobes.diffuse, lobes.specular, lobes.clearcoat})
        out.rgb += lobe.weight * sky(lobe.direction, lobe.roughness) * s.occlusion;
      const vec3 left =
          gltfmat::transmittance(gltfmat::interior_medium(s), s.thickness * scales_.at(mesh.node));
      out.rgb += (lobes.sheen.weight * sky(lobes.sheen.direction, 1) +
                  lobes.diffuse_transmission.weight * sky(lobes.diffuse_transmission.direction, 1) *
                      left) *
                 s.occlusion;
      if (lobes.transmission.weight == vec3(0)) return out;

      if (lobes.transmission.roughness > 0.1F) return std::nullopt;
      const vec3 outwards = gltfmat::shading_normal(point) * glm::sign(glm::dot(face, v));
      const auto rays = gltfmat::volume_rays(s, outwards, v, glm::mat4(scales_.at(mesh.node)));
      for (int c = 0; c < 3; ++c) {
        const vec3 exit = p * hit.weights + rays.offsets.at(std::size_t(c));
        const std::optional<Colour> behind = steady(camera_.pixel_of(exit), 2, false);
        if (!behind) return std::nullopt;
        out.rgb[c] += behind->rgb[c] * rays.transmittance[c] * lobes.transmission.weight[c];
      }
      return out;
    }
    return Colour{sky(-v, 0)};
  }

  tinygltf::Model model_;
  std::vector<Mesh> meshes_;
  std::vector<float> scales_;
  Textures textures_;
  std::vector<gltfmat::Material> materials_;
  Camera camera_;
  std::vector<Triangle> triangles_;
};

}  // namespace

int main(int argc, char** argv) {
  Camera camera;
  std::cin >> camera.size.x >> camera.size.y >> camera.eye.x >> camera.eye.y >> camera.eye.z;
  for (int i = 0; i < 16; ++i) std::cin >> camera.to_clip[i / 4][i % 4];
  if (argc != 2 || !std::cin) {
    std::cerr << "usage: expected FILE <CAMERA\n";
    return 2;
  }
  const Picture picture(argv[1], camera);
  for (int y = 0; y < static_cast<int>(camera.size.y); y += 8) {
    for (int x = 0; x < static_cast<int>(camera.size.x); x += 8) {
      const std::optional<Colour> c = picture.steady(vec2(x, y) + 0.5F, 1, true);
      if (c && c->on_mesh)
        std::cout << x << ' ' << y << ' ' << c->refracts << ' ' << c->rgb.x << ' ' << c->rgb.y
                  << ' ' << c->rgb.z << '\n';
    }
  }
}
