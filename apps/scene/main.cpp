// Path-traces a whole glTF scene: tinygltf loads it, Embree finds the hits, gltfmat shades them.
#if GLTFMAT_EMBREE >= 4
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

#include <CLI/CLI.hpp>
#include <memory>

#include "common/image.hpp"
#include "common/reader.hpp"
#include "meshes.hpp"
#include "model.hpp"
#include "outputs.hpp"
#include "textures.hpp"

namespace {

/// A point on a triangle, and gltfmat's sampler there.
struct Point {
  const Mesh& mesh;
  const Textures& textures;
  glm::uvec3 corners;
  glm::vec2 barycentric;

  [[nodiscard]] glm::vec4 interpolate(const std::vector<glm::vec4>& values) const {
    return values[corners.x] + edge(values, 1) * barycentric.x + edge(values, 2) * barycentric.y;
  }
  [[nodiscard]] glm::vec4 edge(const std::vector<glm::vec4>& values, int corner) const {
    return values[corners[corner]] - values[corners.x];
  }

  [[nodiscard]] glm::vec2 uv(int tex_coord) const {
    const auto set = static_cast<std::size_t>(tex_coord);
    return set < mesh.uv_sets.size() ? glm::vec2(interpolate(mesh.uv_sets[set])) : glm::vec2(0);
  }
  [[nodiscard]] glm::vec4 texel(const gltfmat::TextureLookup& lookup) const {
    return textures.texel(lookup);
  }

  /// The file's tangent, or the direction in which u grows.
  [[nodiscard]] glm::vec4 tangent(int tex_coord) const {
    if (!mesh.tangents.empty()) return interpolate(mesh.tangents);
    const auto set = static_cast<std::size_t>(tex_coord);
    if (set >= mesh.uv_sets.size()) return {0, 0, 0, 1};
    const glm::vec4 a = edge(mesh.uv_sets[set], 1);
    const glm::vec4 b = edge(mesh.uv_sets[set], 2);
    const float side = a.x * b.y < a.y * b.x ? -1.0F : 1.0F;
    // glTF's v runs down the image, and the bitangent up it.
    return {glm::vec3(edge(mesh.positions, 1) * b.y - edge(mesh.positions, 2) * a.y) * side, -side};
  }
};

struct SceneMaterial {
  gltfmat::CompiledMaterial compiled;
  int tangent_uv_set = 0;
};

class GltfScene : public tracer::Scene {
 public:
  GltfScene(const tinygltf::Model& model, std::vector<Mesh> meshes,
            std::vector<gltfmat::Material> materials)
      : meshes_(std::move(meshes)), textures_(model) {
    materials.emplace_back();  // the default, for a primitive that names none
    for (const gltfmat::Material& material : materials)
      materials_.push_back({gltfmat::compile(material), gltfmat::tangent_tex_coord(material)});
    rtcSetSceneFlags(scene_.get(), RTC_SCENE_FLAG_ROBUST);
    for (const Mesh& mesh : meshes_) {
      RTCGeometry geometry = rtcNewGeometry(device_.get(), RTC_GEOMETRY_TYPE_TRIANGLE);
      rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                                 mesh.positions.data(), 0, sizeof(glm::vec4),
                                 mesh.positions.size());
      rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3,
                                 mesh.triangles.data(), 0, sizeof(glm::uvec3),
                                 mesh.triangles.size());
      rtcCommitGeometry(geometry);
      rtcAttachGeometry(scene_.get(), geometry);
      rtcReleaseGeometry(geometry);
    }
    rtcCommitScene(scene_.get());
    RTCBounds box{};
    rtcGetSceneBounds(scene_.get(), &box);
    low_ = {box.lower_x, box.lower_y, box.lower_z};
    high_ = {box.upper_x, box.upper_y, box.upper_z};
    if (!(low_.x <= high_.x)) throw std::runtime_error("the scene has no triangles");
  }

  /// A camera that just takes in every vertex. `aspect` is width over height.
  [[nodiscard]] tracer::Camera frame(const glm::vec2& yaw_pitch, float aspect) const {
    constexpr float half_height = 0.25F;
    const glm::vec3 centre = (low_ + high_) / 2.0F;
    const glm::vec2 c = glm::cos(yaw_pitch);
    const glm::vec2 s = glm::sin(yaw_pitch);
    const auto axes =
        gltfmat::shading_frame(glm::vec3(s.x * c.y, s.y, c.x * c.y), {c.x, 0, -s.x, 1});
    float distance = 0;
    for (const Mesh& mesh : meshes_) {
      for (const glm::vec4& position : mesh.positions) {
        const glm::vec3 p = gltfmat::to_local(axes, glm::vec3(position) - centre);
        distance = std::max(
            distance, p.z + 1.04F * std::max(std::abs(p.x) / aspect, std::abs(p.y)) / half_height);
      }
    }
    return {centre + axes.normal * distance, centre, half_height};
  }

  [[nodiscard]] std::optional<tracer::Hit> intersect(const tracer::Ray& ray) const override {
    const glm::vec3& o = ray.origin;
    const glm::vec3& d = ray.direction;
    RTCRayHit query{{o.x, o.y, o.z, 0, d.x, d.y, d.z, 0, FLT_MAX, ~0U, 0, 0}, {}};
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
#if GLTFMAT_EMBREE >= 4
    rtcIntersect1(scene_.get(), &query);
#else
    RTCIntersectContext context{};
    rtcInitIntersectContext(&context);
    rtcIntersect1(scene_.get(), &context, &query);
#endif
    const RTCHit& found = query.hit;
    if (found.geomID == RTC_INVALID_GEOMETRY_ID) return std::nullopt;

    const Mesh& mesh = meshes_[found.geomID];
    const Point point{mesh, textures_, mesh.triangles[found.primID], {found.u, found.v}};
    const SceneMaterial& material =
        mesh.material < 0 ? materials_.back() : materials_[static_cast<std::size_t>(mesh.material)];
    gltfmat::ResolveOptions options;
    options.sampler_decodes_srgb = true;
    if (!mesh.colors.empty()) options.vertex_color = point.interpolate(mesh.colors);

    const glm::vec3 flat = glm::normalize(glm::vec3(found.Ng_x, found.Ng_y, found.Ng_z));
    const glm::vec3 normal =
        mesh.normals.empty() ? flat : glm::vec3(point.interpolate(mesh.normals));
    const glm::vec4 tangent = point.tangent(material.tangent_uv_set);
    const float clearance = 4e-6F * (glm::length(o) + query.ray.tfar);
    return tracer::Hit{query.ray.tfar,
                       clearance,
                       flat,
                       gltfmat::shading_frame(normal, tangent),
                       gltfmat::resolve(material.compiled, point, options),
                       mesh.node,
                       mesh.priority};
  }

 private:
  std::vector<Mesh> meshes_;
  Textures textures_;
  std::vector<SceneMaterial> materials_;
  std::unique_ptr<RTCDeviceTy, void (*)(RTCDevice)> device_{rtcNewDevice(nullptr),
                                                            rtcReleaseDevice};
  std::unique_ptr<RTCSceneTy, void (*)(RTCScene)> scene_{rtcNewScene(device_.get()),
                                                         rtcReleaseScene};
  glm::vec3 low_{};
  glm::vec3 high_{};
};

void apply_variant(const gltfmat::MaterialVariants& variants, const std::string& name,
                   std::vector<Mesh>& meshes) {
  const std::optional<std::size_t> variant = gltfmat::find_variant(variants, name);
  if (!variant) {
    std::string known;
    for (const std::string& other : variants.names)
      known += (known.empty() ? " \"" : ", \"") + other + '"';
    throw std::runtime_error("there is no variant \"" + name + "\"; the file has" +
                             (known.empty() ? " none" : known));
  }
  for (Mesh& mesh : meshes) {
    if (const auto material =
            gltfmat::variant_material(variants, *variant, mesh.gltf_mesh, mesh.primitive))
      mesh.material = static_cast<int>(*material);
  }
}

int run(int argc, char** argv) {
  CLI::App app("Path-traces a glTF scene with its textures.", "gltfmat-scene");
  std::string file;
  std::string variant;
  bool force = false;
  glm::vec2 degrees(0);
  tracer::Options options;
  options.size = 800;
  options.samples = 64;
  app.add_option("FILE", file, "A .glb or .gltf file")->required();
  app.add_option("--variant", variant, "The name of a variant of KHR_materials_variants");
  app.add_flag("--force", force, "Draw a file that requires an extension which this program lacks");
  app.add_option("--yaw", degrees.x, "Degrees around the scene, from +Z")
      ->check(CLI::Range(-360.0, 360.0));
  app.add_option("--pitch", degrees.y, "Degrees above the horizon")->check(CLI::Range(-89.0, 89.0));
  tracer::add_render_options(app, options, "The width in pixels");
  Outputs outputs(app);
  if (const auto status = tracer::parse(app, argc, argv)) return *status;

  gltfmat::MaterialAsset asset = tracer::load(file);
  tracer::print(asset.diagnostics);
  if (asset.refused) return program::failed;
  const tinygltf::Model model = load_model(file);
  if (!has_required_extensions(model, asset.diagnostics) && !force)
    throw std::runtime_error("the scene would look wrong; --force draws it all the same");
  std::vector<Mesh> meshes = load_meshes(model);
  if (app.count("--variant") > 0) apply_variant(asset.variants, variant, meshes);
  const GltfScene scene(model, std::move(meshes), std::move(asset.materials));

  const glm::ivec2 size(options.size, options.size * 3 / 4);
  outputs.open(options.output, size, files_of(model, file));
  const tracer::Camera camera = scene.frame(glm::radians(degrees), 4.0F / 3);
  tracer::render(
      options, size,
      [&](const glm::vec2& position, tracer::Random& random) {
        const glm::vec2 film = (2.0F * position - glm::vec2(size)) / static_cast<float>(size.y);
        return tracer::trace(scene, camera.ray({film.x, -film.y}), options.model(), random);
      },
      [&](const glm::ivec2& pixel, const tracer::Passes& mean) { outputs.store(pixel, mean); });
  outputs.save();
  return program::done;
}

}  // namespace

int main(int argc, char** argv) { return program::guarded(run, argc, argv); }
