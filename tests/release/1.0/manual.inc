// Every C++ block of the manual at release 1.0, unchanged.
// NOLINTBEGIN

#include <fstream>
#include <gltfmat/gltfmat.hpp>

void make_all_diamond(const char* from, const char* to) {
  const auto gltf = nlohmann::json::parse(std::ifstream(from));
  gltfmat::Document doc = gltfmat::parse_materials(gltf);
  for (gltfmat::Material& material : doc.materials) material.ior = gltfmat::Ior{gltfmat::iors::diamond};
  std::ofstream(to) << gltfmat::write_materials(doc.materials, gltf).json;
}

static_assert(gltfmat::dielectric_f0(1.5, glm::dvec3(50), 0.5).x == 0.5);
static_assert(gltfmat::rgb_iors(gltfmat::Ior{}, gltfmat::Dispersion{}).y == 1.5F);

#include <gltfmat/simd.hpp>

using Pack = xsimd::batch<float>;

glm::vec3 first_lane(const gltfmat::Surface<float>* surfaces, const glm::vec3* v, const glm::vec3* l) {
  const auto bsdf = gltfmat::prepare(gltfmat::pack<Pack>(surfaces));
  return gltfmat::lane(gltfmat::evaluate(bsdf, gltfmat::pack<Pack>(v), gltfmat::pack<Pack>(l)), 0);
}

void shade_all(const std::vector<gltfmat::Surface<float>>& surfaces, const glm::vec3* v,
               const glm::vec3* l, glm::vec3* f) {
  gltfmat::evaluate_array(surfaces.data(), v, l, f, surfaces.size());
}

#include <gltfmat/shading.hpp>

glm::vec4 look_up_texture(int index, glm::vec2 uv);  // yours

struct Sampler {
  glm::vec2 uv0;
  glm::vec2 uv1;
  glm::vec2 uv(int tex_coord) const { return tex_coord == 0 ? uv0 : uv1; }
  glm::vec4 texel(const gltfmat::TextureLookup& lookup) const {
    return look_up_texture(lookup.texture.index, lookup.uv);
  }
};

gltfmat::Surface<float> surface_at(const gltfmat::Material& material, const Sampler& sampler,
                                   glm::vec4 vertex_color) {
  gltfmat::ResolveOptions options;
  options.vertex_color = vertex_color;
  return gltfmat::resolve(material, sampler, options);
}

struct Path {
  glm::vec3 direction;
  glm::vec3 weight{1};
  glm::vec3 light{0};
  gltfmat::MediumStack<float> media;
  gltfmat::Context<float> context;
  bool has_wavelength = false;
};

// False if the path ends. mesh is shading_frame(NORMAL, TANGENT), and u four numbers in [0, 1).
bool bounce(Path& path, const gltfmat::Surface<float>& surface, std::size_t object, float distance,
            glm::vec3 geometric_normal, const gltfmat::Frame<float>& mesh, glm::vec4 u) {
  path.weight *= gltfmat::transmittance(path.media.current(), distance);
  if (path.media.is_covered(object)) {  // another volume overlaps this surface
    path.media.leave(object);
    return true;
  }
  if (surface.dispersion > 0 && !path.has_wavelength) {
    const auto colour = gltfmat::sample_wavelength(u.w);
    path.context.wavelength_nm = colour.wavelength_nm;
    path.weight *= colour.weight;
    path.has_wavelength = true;
  }
  path.context.outside_ior = gltfmat::ior_at(path.media.outside(object), path.context.wavelength_nm);

  const auto frame = gltfmat::consistent_frame(gltfmat::apply_normal(mesh, surface.normal),
                                               geometric_normal, -path.direction);
  const glm::vec3 v = gltfmat::to_local(frame, -path.direction);
  path.light += path.weight * gltfmat::emission(surface, v);

  const auto bsdf = gltfmat::prepare_physical(surface, path.context);
  const auto next = gltfmat::sample(bsdf, v, glm::vec3(u));
  if (next.pdf == 0) return false;
  path.weight *= next.weight;
  path.direction = gltfmat::to_world(frame, next.direction);
  if (!next.crossed || !surface.bounds_volume) return true;
  if (v.z > 0) return path.media.enter(object, gltfmat::interior_medium(surface));
  path.media.leave(object);
  return true;
}

#include <gltfmat/shading.hpp>

glm::vec3 point_light(const gltfmat::Surface<float>& surface, const gltfmat::Frame<float>& mesh,
                      glm::vec3 to_viewer, glm::vec3 to_light, glm::vec3 irradiance) {
  gltfmat::Context<float> context;
  context.min_roughness = 0.04F;
  const auto frame =
      gltfmat::consistent_frame(gltfmat::apply_normal(mesh, surface.normal), mesh.normal, to_viewer);
  const glm::vec3 v = gltfmat::to_local(frame, to_viewer);
  const glm::vec3 l = gltfmat::to_local(frame, to_light);
  return gltfmat::evaluate(gltfmat::prepare(surface, context), v, l) * std::abs(l.z) * irradiance;
}

glm::vec3 scene_behind(glm::vec3 world_position);  // yours: project it and read the colour buffer

glm::vec3 seen_through(const gltfmat::Surface<float>& surface, glm::vec3 position, glm::vec3 normal,
                       glm::vec3 to_viewer, const glm::mat4& model) {
  const auto rays = gltfmat::volume_rays(surface, normal, to_viewer, model);
  const glm::vec3 behind(scene_behind(position + rays.offsets[0]).x,
                         scene_behind(position + rays.offsets[1]).y,
                         scene_behind(position + rays.offsets[2]).z);
  return behind * rays.transmittance * surface.base_color;
}

std::vector<glm::vec2> split_sum_texture() { return gltfmat::bake_split_sum(64); }

// The factor for the prefiltered environment, from that texture's texel.
glm::vec3 specular_albedo(const gltfmat::Surface<float>& s, glm::vec2 texel) {
  const glm::vec3 dielectric = gltfmat::dielectric_f0(s.ior, s.specular_color, s.specular) * texel.x +
                               gltfmat::dielectric_f90(s.specular) * texel.y;
  const glm::vec3 metal = s.base_color * texel.x + texel.y;
  return dielectric * (1 - s.metallic) + metal * s.metallic;
}
// NOLINTEND
