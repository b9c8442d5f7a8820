// The closed formulas, media and frames.

static_assert(gltfmat::f0_from_ior(3.0) == 0.25 && gltfmat::f0_from_ior(gltfmat::Ior{0}) == 1);
static_assert(gltfmat::dielectric_f0(gltfmat::Ior{3}, gltfmat::Specular{0.5}).x == 0.125F);
static_assert(gltfmat::dielectric_f90(gltfmat::Specular{}) == gltfmat::dielectric_f90(1.0F));
static_assert(gltfmat::specular_color_from_reflectance(0.5).x == 1);
static_assert(gltfmat::fresnel_schlick(0.25, 1.0, 0.0) == 1);
static_assert(gltfmat::fresnel_mix(glm::dvec3(1), 3.0, 1.0, glm::dvec3(0), glm::dvec3(1), 1.0).x ==
              0.25);
static_assert(gltfmat::conductor_fresnel(glm::dvec3(0.5), glm::dvec3(2), 1.0).x == 1);
static_assert(gltfmat::total_internal_reflection(0.1, 0.5));
static_assert(gltfmat::dispersion_from_abbe(20.0) == 1 && gltfmat::abbe_from_dispersion(0.0) == 0);
static_assert(gltfmat::cauchy_coefficients(1.5, 0.0).a == 1.5 &&
              gltfmat::ior_at(1.5, 0.0, 400.0) == 1.5);
static_assert(gltfmat::sample_channel(0.0).weight.x == 3 &&
              gltfmat::diffuse_brdf(glm::dvec3(0)).x == 0);

inline constexpr gltfmat::Vec3<double> to_viewer(0.6, 0, 0.8);
inline constexpr gltfmat::Vec3<double> above(-0.48, 0.36, 0.8);
inline constexpr gltfmat::Vec3<double> below(-0.36, 0.096, -0.928);
inline constexpr gltfmat::Vec3<double> up(0, 0, 1);

inline void hold_optics(Results& results) {
  using namespace gltfmat;
  const glm::dvec3 color(0.9, 0.5, 0.1);
  const Ior ior{1.7};
  const Specular specular{0.8, std::nullopt, {2, 1, 0.5}};
  const Dispersion dispersion{0.6};
  const Volume volume{1, std::nullopt, 0.5, color};
  results.hold("f0", in_double, f0_from_ior(1.7, 1.2), f0_from_ior<double>(ior, 1.2),
               ior_from_f0(0.1, 1.2), dielectric_f0(1.7, color, 0.8, 1.2),
               dielectric_f0<double>(ior, specular, 1.2));
  results.hold("Fresnel", in_double, fresnel_schlick(color, 0.9, 0.3), fresnel_dielectric(0.3, 1.7),
               fresnel_mix(color, 1.7, 0.8, above, to_viewer, 0.3),
               fresnel_mix(ior, specular, above, to_viewer, 0.3),
               conductor_fresnel(color, above, 0.3));
  results.hold("Snell", in_double, refracted_cosine(0.3, 1.7),
               refracted_direction(to_viewer, up, 1.7));
  const Cauchy<double> cauchy = cauchy_coefficients(1.7, 0.6);
  results.hold("dispersion", in_double, cauchy.a, cauchy.b / 1e4, ior_at(1.7, 0.6, 450.0),
               ior_at<double>(ior, dispersion, 450.0), rgb_iors(1.7, 0.6),
               rgb_iors<double>(ior, dispersion));
  results.hold("Beer", in_double, attenuation_coefficient(color, 0.5),
               attenuation_coefficient<double>(volume), transmittance(color, 0.5, 0.7),
               transmittance<double>(volume, 0.7));
  results.hold("iors", in_double, iors::air, iors::water, iors::eyes, iors::window_glass,
               iors::sapphire, iors::diamond);
  results.hold("constants", in_double, abbe_numbers::rutile, abbe_numbers::polycarbonate,
               abbe_numbers::diamond, abbe_numbers::water, abbe_numbers::crown_glass,
               wavelength_f_nm, wavelength_d_nm, wavelength_c_nm);
  for (const int tenths : {1, 5, 9}) {
    const WavelengthSample<double> any = sample_wavelength(tenths / 10.0);
    const WavelengthSample<double> channel = sample_channel(tenths / 10.0);
    results.hold("wavelength " + std::to_string(tenths), in_double, any.wavelength_nm, any.weight,
                 channel.wavelength_nm, channel.weight);
  }
  results.hold("Appendix B", in_double, diffuse_brdf(color), specular_brdf(0.2, to_viewer, above),
               specular_btdf(0.2, to_viewer, below), specular_btdf(0.2, to_viewer, below, 1.5));
  const Vec2<double> sum = split_sum(0.6, 0.5);
  results.hold("split sum", {0, 0.005}, sum, bake_split_sum(2, 2048).at(3));
}

inline void hold_media(Results& results, const std::vector<gltfmat::Material>& materials) {
  using namespace gltfmat;
  const Surface<double> surface = resolve<double>(materials.at(0));
  const Medium<double> medium = interior_medium(surface);
  results.hold("medium", in_double, medium.ior, medium.dispersion, medium.attenuation_color,
               medium.attenuation_distance, medium.scattering_albedo, medium.scatter_anisotropy,
               ior_at(medium, 450.0), transmittance(medium, 0.7));
  results.hold("scattering", in_double, single_scattering_albedo(glm::abs(above)),
               multiscatter_color(glm::abs(above)), henyey_greenstein(0.4, to_viewer, above));
  const PhaseSample<double> turn = sample_henyey_greenstein(0.4, to_viewer, {0.3, 0.6});
  results.promise("A phase sample has the phase function's density",
                  std::abs(turn.pdf - henyey_greenstein(0.4, to_viewer, turn.direction)) < 1e-9);
  glm::dvec3 through(0);
  for (int i = 0; i < 987; ++i) {
    const Vec2<double> u(std::fmod(i * 0.6180339887, 1), (i + 0.5) / 987);
    const DistanceSample<double> event = sample_distance(medium, 0.7, glm::dvec3(1), u);
    if (!event.scattered && event.distance == 0.7) through += event.weight / 987.0;
  }
  results.hold("sample_distance", estimate, through);

  const VolumeRays<double> rays = volume_rays(surface, up, to_viewer, glm::dmat4(2), 1.1);
  results.hold("volume_rays", in_double, rays.offsets[0], rays.offsets[1], rays.offsets[2],
               rays.transmittance,
               volume_rays(surface, up, to_viewer, glm::dmat4(1)).transmittance);

  MediumStack<double, 2> stack(Medium<double>{1.33});
  const MediumCrossing<double> in = medium_crossing(surface, 7, true, 1);
  const MediumCrossing<double> weaker = medium_crossing(surface, 8, true);
  results.hold("crossing", in_double, in.id, in.entering, in.priority, in.bounds_volume,
               in.interior.ior, stack.is_covered(in), stack.outside(in).ior);
  results.promise("A stack takes its capacity", stack.cross(in) && stack.is_covered(weaker) &&
                                                    stack.enter(9, Medium<double>{2}) &&
                                                    !stack.cross(weaker));
  results.hold("stack", in_double, stack.current().ior, stack.is_covered(9), stack.outside(7).ior);
  stack.leave(7);
  results.hold("left", in_double, stack.current().ior, MediumStack<double>().current().ior);
}

inline void hold_frames(Results& results) {
  using namespace gltfmat;
  const auto hold = [&](const char* name, const Frame<double>& frame) {
    const auto& [tangent, bitangent, normal] = frame;
    results.hold(name, in_double, tangent, bitangent, normal, to_local(frame, above),
                 to_world(frame, above));
  };
  const Frame<double> mesh = shading_frame(glm::dvec3(0, 1, 2), {1, 1, 0, -1});
  hold("frame", mesh);
  hold("frame of a normal", shading_frame(above));
  hold("tilted frame", apply_normal(mesh, above));
  hold("consistent frame", consistent_frame(mesh, up, glm::dvec3(0, -0.96, 0.28)));
}
