#include <functional>
#include <gltfmat/shading.hpp>

#include "cases/random.hpp"
#include "columns.hpp"
#include "support/check.hpp"

using glm::dvec3;

namespace {

struct Arguments {
  double ior = 1;
  double outside = 1;
  double unit = 0;
  double cosine = 0;
  double reach = 1;  ///< An attenuation distance.
  double path = 0;
  double nm = 0;
  dvec3 color{0};
  dvec3 v{0};
  dvec3 n{0};
  std::array<glm::dvec4, 4> model{};
};

void list(Arguments& a, Columns& column) {
  column("ior", a.ior)("outside", a.outside)("unit", a.unit)("cosine", a.cosine)("reach", a.reach);
  column("path", a.path)("nm", a.nm)("color", a.color)("v", a.v)("n", a.n);
  column("m0", a.model[0])("m1", a.model[1])("m2", a.model[2])("m3", a.model[3]);
}

constexpr const char* declarations = R"(
let float ior; let float outside; let float unit; let float cosine; let float reach; let float path; let float nm;
let vec3 color; let vec3 v; let vec3 n; let vec4 m0; let vec4 m1; let vec4 m2; let vec4 m3;
)";

constexpr const char* body = R"(
let float eta = max(ior, 1.0) / outside;
let gltfmat_Surface s = gltfmat_default_surface();
s.bounds_volume = unit > 0.25; s.ior = ior; s.dispersion = unit; s.thickness = 2.0;
s.attenuation_color = color; s.attenuation_distance = reach;
let gltfmat_VolumeRays rays = gltfmat_volume_rays(s, n, v, columns(m0, m1, m2, m3), outside);
let gltfmat_Frame frame = gltfmat_shading_frame(n, m0);
let gltfmat_Frame made = gltfmat_uv_frame(n, m1.xyz * 0.001, m2.xyz * 0.001, m3.xy * 0.0001, v.xy * 0.0001);
s.normal = abs(v); s.clearcoat_normal = n; s.roughness = unit; s.clearcoat_roughness = color.x;
let gltfmat_Surface blurred = gltfmat_antialiased(s, v * 0.1, n * 0.2, color * 0.3, v * cosine);
let gltfmat_PointSample next;
next.delta = unit > 0.25; next.crossed = cosine > 0.0; next.eta = eta;
let float g = cosine * 0.9; let vec2 u = vec2(0.37, (nm - 380.0) / 401.0);
let gltfmat_PhaseSample turned = gltfmat_sample_henyey_greenstein(g, v, u);
s.scattering_albedo = abs(v) * unit;
let gltfmat_DistanceSample event = gltfmat_sample_distance(gltfmat_interior_medium(s), path, abs(n), u);
)";

/// Each call as shader code, with what the C++ gives for these arguments.
void list_calls(const Arguments& a, const std::function<void(const std::string&, dvec3)>& vector) {
  using namespace gltfmat;
  const auto scalar = [&](const std::string& code, double x) {
    vector("vec3(float(" + code + "), 0.0, 0.0)", {x, 0, 0});
  };
  const double eta = std::max(a.ior, 1.0) / a.outside;
  scalar("gltfmat_f0_from_ior(ior, outside)", f0_from_ior(a.ior, a.outside));
  scalar("gltfmat_ior_from_f0(unit, outside)", ior_from_f0(a.unit, a.outside));
  vector("gltfmat_dielectric_f0(ior, color, unit, outside)",
         dielectric_f0(a.ior, a.color, a.unit, a.outside));
  scalar("gltfmat_dielectric_f90(unit)", a.unit);
  vector("gltfmat_specular_color_from_reflectance(unit)", dvec3(2 * a.unit));
  vector("gltfmat_fresnel_schlick(color, unit, cosine)",
         fresnel_schlick(a.color, a.unit, a.cosine));
  scalar("gltfmat_fresnel_dielectric(cosine, eta)", fresnel_dielectric(a.cosine, eta));
  vector("gltfmat_conductor_fresnel(color, v, cosine)", conductor_fresnel(a.color, a.v, a.cosine));
  vector("gltfmat_fresnel_mix(color, ior, unit, v, n, cosine)",
         fresnel_mix(a.color, a.ior, a.unit, a.v, a.n, a.cosine));
  const double alpha = a.unit * a.unit;
  scalar("gltfmat_d_ggx(unit * unit, cosine)", d_ggx(alpha, a.cosine));
  scalar("gltfmat_v_ggx(unit * unit, v.z, cosine)", v_ggx(alpha, a.v.z, a.cosine));
  vector("gltfmat_specular_brdf(unit * unit, v, n)", specular_brdf(alpha, a.v, a.n));
  vector("gltfmat_specular_btdf(unit * unit, v, -n)", specular_btdf(alpha, a.v, -a.n));
  vector("gltfmat_specular_btdf_volume(unit * unit, v, -n, eta)",
         specular_btdf(alpha, a.v, -a.n, eta));
  vector("gltfmat_diffuse_brdf(color)", diffuse_brdf(a.color));
  scalar("gltfmat_total_internal_reflection(cosine, eta)",
         total_internal_reflection(a.cosine, eta) ? 1 : 0);
  scalar("gltfmat_refracted_cosine(cosine, eta)", refracted_cosine(a.cosine, eta));
  vector("gltfmat_refracted_direction(v, n, eta)", refracted_direction(a.v, a.n, eta));
  scalar("gltfmat_dispersion_from_abbe(unit)", dispersion_from_abbe(a.unit));
  scalar("gltfmat_abbe_from_dispersion(unit)", abbe_from_dispersion(a.unit));
  scalar("gltfmat_cauchy_coefficients(ior, unit).a", cauchy_coefficients(a.ior, a.unit).a);
  scalar("gltfmat_cauchy_coefficients(ior, unit).b", cauchy_coefficients(a.ior, a.unit).b);
  scalar("gltfmat_ior_at(ior, unit, nm)", ior_at(a.ior, a.unit, a.nm));
  vector("gltfmat_rgb_iors(ior, unit)", rgb_iors(a.ior, a.unit));
  scalar("gltfmat_sample_wavelength(unit).wavelength_nm", sample_wavelength(a.unit).wavelength_nm);
  vector("gltfmat_sample_wavelength(unit).weight", sample_wavelength(a.unit).weight);
  scalar("gltfmat_sample_spectrum(unit).wavelength_nm", sample_spectrum(a.unit).wavelength_nm);
  vector("(gltfmat_sample_spectrum(unit).weight + 2.0)", sample_spectrum(a.unit).weight + 2.0);
  scalar("gltfmat_sample_channel(unit).wavelength_nm", sample_channel(a.unit).wavelength_nm);
  vector("gltfmat_sample_channel(unit).weight", sample_channel(a.unit).weight);
  vector("gltfmat_attenuation_coefficient(color, reach)",
         attenuation_coefficient(a.color, a.reach));
  vector("gltfmat_transmittance(color, reach, path)", transmittance(a.color, a.reach, a.path));
  scalar("gltfmat_goes_straight_on(next)", a.unit > 0.25 && a.cosine > 0 && eta == 1 ? 1 : 0);
  scalar("gltfmat_default_context().wavelength_nm", 587.56);
  scalar("gltfmat_slot_sheen_color", static_cast<double>(TextureSlot::sheen_color));

  const Frame<double> frame = shading_frame(a.n, a.model[0]);
  vector("gltfmat_to_local(frame, v)", to_local(frame, a.v));
  vector("gltfmat_to_world(frame, v)", to_world(frame, a.v));

  Surface<double> s;
  s.bounds_volume = a.unit > 0.25;
  s.ior = a.ior;
  s.dispersion = a.unit;
  s.thickness = 2;
  s.attenuation_color = a.color;
  s.attenuation_distance = a.reach;
  const Frame<double> made =
      uv_frame(a.n, dvec3(a.model[1]), dvec3(a.model[2]), glm::dvec2(a.model[3]), glm::dvec2(a.v));
  vector("made.tangent", made.tangent);
  vector("made.bitangent", made.bitangent);
  s.normal = glm::abs(a.v);
  s.clearcoat_normal = a.n;
  s.roughness = a.unit;
  s.clearcoat_roughness = a.color.x;
  const auto blurred = antialiased(s, a.v * 0.1, a.n * 0.2, a.color * 0.3, a.v * a.cosine);
  scalar("blurred.roughness", blurred.roughness);
  scalar("blurred.clearcoat_roughness", blurred.clearcoat_roughness);
  vector("gltfmat_mapped_normal(s, frame)", mapped_normal(s, frame));
  vector("gltfmat_mapped_clearcoat_normal(s, frame)", mapped_clearcoat_normal(s, frame));
  scalar("gltfmat_feature_sheen", 128);
  const auto rays =
      volume_rays(s, a.n, a.v, {a.model[0], a.model[1], a.model[2], a.model[3]}, a.outside);
  for (std::size_t i = 0; i < 3; ++i)
    vector("rays.offsets[" + std::to_string(i) + "]", rays.offsets[i]);
  vector("rays.transmittance", rays.transmittance);

  const glm::dvec2 u(0.37, (a.nm - 380) / 401);
  vector("gltfmat_single_scattering_albedo(color)", single_scattering_albedo(a.color));
  vector("gltfmat_multiscatter_color(color)", multiscatter_color(a.color));
  scalar("gltfmat_henyey_greenstein(g, v, n)", henyey_greenstein(a.cosine * 0.9, a.v, a.n));
  const auto turned = sample_henyey_greenstein(a.cosine * 0.9, a.v, u);
  vector("turned.direction", turned.direction);
  scalar("turned.pdf", turned.pdf);
  s.scattering_albedo = glm::abs(a.v) * a.unit;
  const auto event = sample_distance(interior_medium(s), a.path, glm::abs(a.n), u);
  scalar("event.distance", event.distance);
  scalar("event.scattered", event.scattered ? 1 : 0);
  vector("event.weight", event.weight);
}

struct Results {
  std::array<dvec3, 56> values{};
};

void list(Results& r, Columns& column) {
  std::size_t i = 0;
  list_calls(
      {}, [&](const std::string& code, const dvec3& /*value*/) { column(code, r.values.at(i++)); });
}

}  // namespace

TEST_CASE("The optics, the lobes' terms, scattering and the volume rays match the C++ in a shader",
          "[shader]") {
  Random random(7);
  std::vector<Arguments> cases(1024);
  for (Arguments& a : cases) {
    const auto channel = [&] { return random.pick({0.0, 1.0, random.unit(), random.unit()}); };
    a = {random.pick({0.0, 1.0, 1.5, 1 + 2 * random.unit()}),
         random.pick({1.0, 1.25}),
         random.pick({0.0, 1.0, random.unit() * 0.9}),
         random.between(-1, 1),
         random.pick<double>({FLT_MAX, 0, 0.5, 3}),
         random.pick<double>({0, 1, 2 * random.unit(), FLT_MAX}),
         random.between(380, 780),
         {channel(), channel(), channel()},
         random.direction(),
         random.direction()};
    if (glm::dot(a.v, a.n) < 0) a.n = -a.n;
    for (glm::length_t i = 0; i < 4; ++i) {
      glm::dvec4& column = a.model.at(static_cast<std::size_t>(i));
      column = {random.direction(), random.pick({1.0, -1.0})};
      column[i] *= 3;
    }
  }
  Job job;
  job.body = body;
  for (const Runner& runner : runners()) {
    const std::vector<Results> results = run<Results>(runner, job, declarations, cases);
    for (std::size_t i = 0; i < cases.size(); ++i) {
      std::size_t call = 0;
      list_calls(cases[i], [&](const std::string& code, const dvec3& expected) {
        CAPTURE(runner.name, i, code);
        CHECK(relative_gap(results[i].values.at(call++), expected, 0.1) < 1e-3);
      });
    }
  }
}
