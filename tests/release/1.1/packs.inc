// Packs and the batch call, which must give what the calls on one hit give.

using Pack = xsimd::batch<float>;

struct PackSampler {
  [[nodiscard]] static gltfmat::Vec2<Pack> uv(int tex_coord) {
    return {Pack(Sampler::uv(tex_coord).x), Pack(Sampler::uv(tex_coord).y)};
  }
  [[nodiscard]] static glm::vec<4, Pack> texel(const gltfmat::PackLookup<Pack>& lookup) {
    const glm::vec4 one =
        Sampler::texel({lookup.texture, gltfmat::lane(lookup.uv, 0), lookup.srgb, lookup.slot, 0});
    return gltfmat::pack<Pack>(&one, 1);
  }
};

inline bool alike(const glm::vec3& a, const glm::vec3& b) {
  return glm::length(a - b) <= 1e-3F * glm::length(b) + 1e-6F;
}

inline void check_lanes(Results& results, const gltfmat::Material& material,
                        const gltfmat::BatchHit& hit) {
  using namespace gltfmat;
  const auto wide = [](const auto& value) { return pack<Pack>(&value, 1); };
  const Surface<float> s = resolve(compile(material), Sampler());
  const Frame<float> mesh = shading_frame(hit.normal, hit.tangent);
  const auto one = shading_point(s, mesh, hit.geometric_normal, hit.to_viewer);
  PackResolveOptions<Pack> options;
  options.vertex_color = wide(hit.vertex_color);
  options.sampler_decodes_srgb = false;
  const Surface<Pack> packed = resolve<Pack>(compile(material), PackSampler(), options);
  const auto many =
      shading_point(packed, wide(mesh), wide(hit.geometric_normal), wide(hit.to_viewer));
  const Medium<float> medium = interior_medium(s);
  const glm::vec2 u(hit.u);
  results.promise(
      material.name + " in a pack",
      alike(lane(evaluate(many, wide(hit.to_light)), 1).specular,
            evaluate(one, hit.to_light).specular) &&
          alike(lane(sample(many, wide(hit.u)), 1).weight, sample(one, hit.u).weight) &&
          alike(lane(albedo(many), 1).diffuse, albedo(one).diffuse) &&
          alike(lane(environment_lobes(many), 1).sheen.weight,
                environment_lobes(one).sheen.weight) &&
          lane(is_delta(many), 1) == is_delta(one) && lane(wide(s).roughness, 1) == s.roughness &&
          alike(lane(sample(prepare(wide(s)), wide(hit.to_viewer), wide(hit.u)), 1).weight,
                sample(prepare(s), hit.to_viewer, hit.u).weight) &&
          alike(lane(sample_distance(wide(medium), Pack(1), wide(hit.u), wide(u)), 1).weight,
                sample_distance(medium, 1.0F, hit.u, u).weight) &&
          alike(
              lane(sample_henyey_greenstein(Pack(0.4F), wide(hit.to_viewer), wide(u)), 1).direction,
              sample_henyey_greenstein(0.4F, hit.to_viewer, u).direction));
}

inline void hold_packs(Results& results, const std::vector<gltfmat::Material>& materials) {
  using namespace gltfmat;
  std::vector<CompiledMaterial> compiled;
  std::vector<Surface<float>> surfaces;
  std::vector<BatchHit> hits;
  for (const Material& material : materials) {
    BatchHit hit;
    hit.material = static_cast<std::uint32_t>(hits.size());
    hit.normal = hit.geometric_normal = up;
    hit.tangent = {1, 0, 0, 1};
    hit.to_viewer = to_viewer;
    hit.to_light = above;
    hit.u = {0.3F, 0.6F, 0.71F};
    hit.vertex_color = glm::vec4(1);
    hit.outside_ior = 1.1F;
    hit.wavelength_nm = 500;
    hit.min_roughness = 0.05F;
    hits.push_back(hit);
    compiled.push_back(compile(material));
    surfaces.push_back(resolve(compiled.back(), Sampler()));
    check_lanes(results, material, hit);
  }

  const std::size_t count = hits.size();
  std::vector<PointEvaluation<float>> lit(count);
  std::vector<PointEvaluation<float>> physical(count);
  std::vector<PointSample<float>> next(count);
  std::vector<glm::vec3> emitted(count);
  BatchResults all;
  all.evaluations = lit.data();
  all.samples = next.data();
  all.emissions = emitted.data();
  BatchOptions options;
  options.sampler_decodes_srgb = false;
  options.transport = Transport::energy;
  BatchScratch scratch;
  const auto sampler_at = [](std::size_t /*hit*/) { return Sampler(); };
  results.promise("A batch names the first hit without a material",
                  shade_physical_batch<xsimd::default_arch>(compiled.data(), count - 1, hits.data(),
                                                            count, no_textures, {physical.data()},
                                                            scratch) == count - 1 &&
                      !shade_batch(compiled.data(), count, hits.data(), count, sampler_at, all,
                                   scratch, options));

  const std::vector<glm::vec3> v(count, to_viewer);
  const std::vector<glm::vec3> l(count, above);
  std::vector<glm::vec3> f(count);
  std::vector<glm::vec3> physical_f(count);
  const Context<float> context{1.1F, 500, 0.05F};
  evaluate_array(surfaces.data(), v.data(), l.data(), f.data(), count, context);
  evaluate_physical_array(surfaces.data(), v.data(), l.data(), physical_f.data(), count);

  const Frame<float> mesh = shading_frame(hits[0].normal, hits[0].tangent);
  for (std::size_t i = 0; i + 1 < count; ++i) {
    const auto point = shading_point(surfaces[i], mesh, mesh.normal, v[i], context);
    const auto untextured =
        physical_shading_point(resolve(compiled[i]), mesh, mesh.normal, v[i], context);
    results.hold(materials[i].name + " batch", in_float, lit[i].diffuse, lit[i].specular,
                 emitted[i], f[i]);
    results.promise(materials[i].name + " in a batch",
                    alike(next[i].weight, sample(point, hits[i].u).weight) &&
                        alike(physical[i].specular, evaluate(untextured, l[i]).specular) &&
                        alike(physical_f[i], evaluate(prepare_physical(surfaces[i]), v[i], l[i])));
  }
}
