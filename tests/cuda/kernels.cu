// A kernel for each model, with every shading call, and host code beside them. `.ci/full cuda`
// compiles it with warnings as errors; only main() runs, since that needs no GPU.
#include <gltfmat/shading.hpp>

namespace {

struct Stripes {
  glm::vec2 at;

  __host__ __device__ glm::vec2 uv(int /*tex_coord*/) const { return at; }
  __host__ __device__ glm::vec4 texel(const gltfmat::TextureLookup& lookup) const {
    return glm::vec4(lookup.uv, static_cast<float>(lookup.texture.index % 2), 1);
  }
};

template <class T>
struct Hit {
  gltfmat::Vec3<T> normal;
  glm::vec<4, T> tangent;
  gltfmat::Vec3<T> to_viewer;
  gltfmat::Vec3<T> to_light;
  gltfmat::Vec3<T> u;
  glm::vec2 uv;
  glm::mat<4, 4, T> model;
};

template <class T, class Point, class Bsdf>
__host__ __device__ gltfmat::Vec3<T> every_call(const gltfmat::Surface<T>& surface,
                                                const Point& point, const Bsdf& bsdf,
                                                const Hit<T>& hit) {
  const auto lit = gltfmat::evaluate(point, hit.to_light);
  const auto next = gltfmat::sample(point, hit.u);
  gltfmat::Vec3<T> sum = lit.diffuse + lit.specular + lit.pdf + next.weight + next.direction +
                         gltfmat::albedo(point).specular + gltfmat::emission(point) +
                         gltfmat::see_through(point) + gltfmat::shading_normal(point) +
                         gltfmat::environment_lobes(point).transmission.direction;
  if (gltfmat::is_delta(point) || gltfmat::goes_straight_on(next)) sum *= T(2);
  if (gltfmat::needs_wavelength(point, next.direction))
    sum *= gltfmat::sample_wavelength(hit.u.x).weight + gltfmat::sample_channel(hit.u.y).weight;

  sum += gltfmat::evaluate(bsdf, hit.to_viewer, hit.to_light) +
         gltfmat::pdf(bsdf, hit.to_viewer, hit.to_light) +
         gltfmat::sample(bsdf, hit.to_viewer, hit.u).weight +
         gltfmat::emission(surface, hit.to_viewer) +
         gltfmat::d_ggx(surface.roughness, hit.to_viewer.z) +
         gltfmat::v_ggx(surface.roughness, hit.to_viewer.z, hit.to_light.z) +
         gltfmat::specular_brdf(surface.roughness, hit.to_viewer, hit.to_light) +
         gltfmat::specular_btdf(surface.roughness, hit.to_viewer, hit.to_light, surface.ior) +
         gltfmat::dielectric_f0<T>(surface.ior, surface.specular_color, surface.specular) +
         gltfmat::attenuation_coefficient(surface.attenuation_color, surface.attenuation_distance) +
         gltfmat::volume_rays(surface, hit.normal, hit.to_viewer, hit.model).transmittance;

  gltfmat::MediumStack<T> media;
  const auto crossing = gltfmat::medium_crossing(surface, 1, next.crossed);
  if (!media.is_covered(crossing) && media.cross(crossing))
    sum *= gltfmat::transmittance(media.current(), gltfmat::ior_at(media.outside(crossing), 500));
  const glm::vec<2, T> u(hit.u.x, hit.u.y);
  return sum * gltfmat::sample_distance(media.current(), hit.u.z, sum, u).weight +
         gltfmat::sample_henyey_greenstein(surface.scatter_anisotropy, hit.to_viewer, u).direction *
             gltfmat::henyey_greenstein(surface.scatter_anisotropy, hit.to_viewer, hit.to_light);
}

template <class T>
__global__ void spec_model(const gltfmat::CompiledMaterial* materials, const Hit<T>* hits,
                           gltfmat::Vec3<T>* results) {
  const Hit<T>& hit = hits[threadIdx.x];
  const auto surface = gltfmat::resolve<T>(materials[threadIdx.x], Stripes{hit.uv});
  const auto mesh = gltfmat::shading_frame(hit.normal, hit.tangent);
  results[threadIdx.x] =
      every_call(surface, gltfmat::shading_point(surface, mesh, hit.normal, hit.to_viewer),
                 gltfmat::prepare(surface), hit);
}

template <class T>
__global__ void physical_model(const gltfmat::CompiledMaterial* materials, const Hit<T>* hits,
                               gltfmat::Vec3<T>* results) {
  const Hit<T>& hit = hits[threadIdx.x];
  const auto surface = gltfmat::resolve<T>(materials[threadIdx.x]);
  const auto mesh = gltfmat::consistent_frame(
      gltfmat::apply_normal(gltfmat::shading_frame(hit.normal), surface.normal), hit.normal,
      hit.to_viewer);
  results[threadIdx.x] =
      every_call(surface, gltfmat::physical_shading_point(surface, mesh, hit.normal, hit.to_viewer),
                 gltfmat::prepare_physical(surface), hit);
}

}  // namespace

/// Never called: it makes nvcc build the kernels.
void launch(const gltfmat::CompiledMaterial* materials, const Hit<float>* hits, glm::vec3* results,
            const Hit<double>* wide_hits, glm::dvec3* wide_results) {
  spec_model<<<1, 32>>>(materials, hits, results);
  physical_model<<<1, 32>>>(materials, hits, results);
  physical_model<<<1, 32>>>(materials, wide_hits, wide_results);
}

/// The same headers still serve host code, tables included: a white metal loses no light.
int main() {
  const gltfmat::Material material;
  const glm::vec3 up(0, 0, 1);
  for (const auto& surface : {gltfmat::resolve(gltfmat::compile(material), Stripes{{1, 1}}),
                              gltfmat::resolve(material, Stripes{{1, 1}})}) {
    const auto point = gltfmat::physical_shading_point(surface, gltfmat::shading_frame(up), up, up);
    if (std::abs(gltfmat::albedo(point).specular.x - 1) > 0.01F) return 1;
  }
  return 0;
}
