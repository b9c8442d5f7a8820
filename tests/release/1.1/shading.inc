// Both models, at a hit and at a bare point. Which direction a random number gives, and with what
// density, is no promise; that the samples agree with evaluate() and with its integral is.

inline bool agree(const glm::dvec3& a, const glm::dvec3& b) {
  return glm::length(a - b) <= 1e-6 * glm::length(b) + 1e-12;
}

inline constexpr int sample_count = 2584;

inline glm::dvec3 lattice(int i) {
  return glm::fract(glm::dvec3(0.6180339887, 1.0 / sample_count, 0.4142135624) * (i + 0.5));
}

/// The mean weight.
template <class Point>
glm::dvec3 check_samples(Results& results, const std::string& name, const Point& point,
                         double side) {
  glm::dvec3 mean(0);
  bool kept = true;
  for (int i = 0; i < sample_count; ++i) {
    const gltfmat::PointSample<double> next = sample(point, lattice(i));
    mean += next.weight / double{sample_count};
    if (next.pdf == 0 || i % 16 != 0) continue;
    const gltfmat::Mask<double> crossed = next.direction.z * side < 0;
    kept = kept && std::abs(glm::length(next.direction) - 1) < 1e-9 && next.crossed == crossed &&
           (crossed || next.eta == 1) && (next.delta || !is_delta(point)) &&
           goes_straight_on(next) == (next.delta && crossed && next.eta == 1);
    if (next.delta) continue;
    const gltfmat::PointEvaluation<double> lit = evaluate(point, next.direction);
    kept = kept && agree(next.weight * lit.pdf, lit.diffuse + lit.specular) &&
           agree(next.diffuse_weight * next.pdf, lit.diffuse);
  }
  results.promise(name + ": a sample agrees with evaluate()", kept);
  return mean;
}

template <class Bsdf>
void check_bare_point(Results& results, const std::string& name, const Bsdf& bsdf,
                      const glm::dvec3& v) {
  bool kept = true;
  for (int i = 0; i < sample_count; i += 16) {
    const auto [l, weight, density, eta, delta, diffuse, crossed] =
        gltfmat::Sample<double>(sample(bsdf, v, lattice(i)));
    if (density == 0) continue;
    kept = kept && crossed == (l.z * v.z < 0) && (crossed || eta == 1) && !(delta && diffuse) &&
           (delta || agree(weight * pdf(bsdf, v, l), evaluate(bsdf, v, l) * std::abs(l.z)));
  }
  results.promise(name + ": a bare sample agrees with evaluate() and pdf()", kept);
}

/// Holds no value of a lobe unless there is a `tolerance`.
template <class Point>
void hold_point(Results& results, const std::string& name, const Point& point, double side,
                const std::optional<Tolerance>& tolerance) {
  const glm::dvec3 mean = check_samples(results, name, point, side);
  const gltfmat::PointAlbedo<double> whole = albedo(point);
  const gltfmat::EnvironmentLobes<double> lobes = environment_lobes(point);
  glm::dvec3 sum(0);
  for (const gltfmat::EnvironmentLobe<double>& lobe :
       {lobes.diffuse, lobes.diffuse_transmission, lobes.specular, lobes.transmission, lobes.sheen,
        lobes.clearcoat})
    sum += lobe.weight;
  results.promise(name + ": the lobes add up", agree(sum, whole.diffuse + whole.specular));
  results.hold(name + " facts", in_double, emission(point), shading_normal(point), is_delta(point),
               needs_wavelength(point, above), needs_wavelength(point, below));
  results.hold(name + " lookups", estimate, lobes.specular.direction, lobes.specular.roughness,
               lobes.diffuse.direction);
  if (!tolerance) {
    results.promise(name + ": it makes no light", glm::all(glm::lessThan(mean, glm::dvec3(1.05))));
    return results.hold(name + " mean", {0, 0.08}, mean);
  }
  for (const glm::dvec3& l : {above, below}) {
    const gltfmat::PointEvaluation<double> lit = evaluate(point, l);
    results.hold(name + (l.z > 0 ? " above" : " below"), *tolerance, lit.diffuse, lit.specular);
  }
  results.hold(name + " see_through", *tolerance, see_through(point));
  results.hold(name + " mean", estimate, mean);
  results.hold(name + " albedo", estimate, whole.diffuse, whole.specular);
}

inline void hold_shading(Results& results, const gltfmat::Material& material) {
  using namespace gltfmat;
  const Surface<double> s = resolve<double>(material, Sampler());
  const Frame<double> mesh = shading_frame(up, {1, 0, 0, 1});
  const bool is_plain = s.anisotropy == 0 && s.iridescence == 0 && s.ior > 0 && s.ior < 3.7;
  Context<double> context;
  context.outside_ior = 1.1;
  context.wavelength_nm = 500;
  context.min_roughness = 0.01;
  context.transport = Transport::energy;
  context.outside_dispersion = 0.1;

  for (const double side : {1.0, -1.0}) {
    if (side < 0 && !s.bounds_volume) break;
    const std::string name = material.name + (side < 0 ? " inside" : "");
    const glm::dvec3 v = to_viewer * side;
    const ShadingPoint<double> spec = shading_point(s, mesh, up, v, context);
    const PhysicalShadingPoint<double> physical = physical_shading_point(s, mesh, up, v, context);
    hold_point(results, name + " spec", spec, side, in_double);
    hold_point(results, name + " physical", physical, side,
               is_plain ? std::optional(physical_model) : std::nullopt);

    const Bsdf<double> bare = prepare(s, {1.1, 500, 0, Transport::radiance});
    const PhysicalBsdf<double> bare_physical = prepare_physical(s);
    results.hold(name + " bare", in_double, evaluate(bare, v, above), evaluate(bare, v, below),
                 emission(s, v));
    if (is_plain) {
      results.hold(name + " bare physical", physical_model, evaluate(bare_physical, v, above),
                   evaluate(bare_physical, v, below));
    }
    check_bare_point(results, name + " spec", bare, v);
    check_bare_point(results, name + " physical", bare_physical, v);
  }
  if (material.name != "Gold") return;
  results.hold("default points", in_double, evaluate(Bsdf<double>(), up, up),
               evaluate(ShadingPoint<double>(), up).specular, evaluate(Bsdf<double>(s), up, up),
               evaluate(ShadingPoint<double>(s, mesh, up, up), up).specular);
}
