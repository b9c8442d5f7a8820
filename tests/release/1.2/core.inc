// What core.hpp offers alone: the four structs, their JSON, and the formulas that take them.
namespace gltfmat {

/// A program's own conversions win over the library's.
inline void from_json(const nlohmann::json& /*object*/, Dispersion& own) { own.dispersion = 7; }
inline void to_json(nlohmann::json& object, const Dispersion& /*own*/) { object = "own"; }

}  // namespace gltfmat

namespace release {

using gltfmat::Dispersion;
using gltfmat::Ior;
using gltfmat::Specular;
using gltfmat::Volume;
using Json = nlohmann::json;

constexpr bool is_near(double a, double b) { return a - b < 1e-6 && b - a < 1e-6; }

constexpr Ior glass{1.5};
constexpr Dispersion flint{0.5};
constexpr Specular tinted{0.5, {}, {50, 1, 1}, {}};
static_assert(is_near(gltfmat::f0_from_ior(glass), 0.04));
static_assert(is_near(gltfmat::dielectric_f0<double>(glass, tinted).x, 0.5));
static_assert(is_near(gltfmat::dielectric_f90(tinted), 0.5));
static_assert(is_near(gltfmat::fresnel_mix(glass, tinted, glm::vec3(1), glm::vec3(0), 1.0F).y,
                      0.5));
static_assert(is_near(gltfmat::rgb_iors(glass, flint).z, 1.50625));
static_assert(is_near(gltfmat::ior_at<double>(glass, flint, gltfmat::wavelength_d_nm), 1.5));
static_assert(gltfmat::abbe_from_dispersion(flint) == 40);
static_assert(gltfmat::cauchy_coefficients<double>(glass, Dispersion{}).a == 1.5);
static_assert(gltfmat::total_internal_reflection(-0.3, glass));
static_assert(!gltfmat::total_internal_reflection(-0.3F, glass, 1.5F));
static_assert(std::is_same_v<decltype(gltfmat::abbe_from_dispersion(flint)), float>);
static_assert(
    std::is_same_v<decltype(gltfmat::cauchy_coefficients(glass, flint)), gltfmat::Cauchy<float>>);

inline bool has_code(const std::vector<gltfmat::Diagnostic>& all, gltfmat::Severity severity,
                     const std::string& code, const std::string& pointer) {
  // NOLINTNEXTLINE(readability-use-anyofallof): it uses no more than core.hpp includes
  for (const gltfmat::Diagnostic& d : all)
    if (d.severity == severity && d.code == code && d.pointer == pointer) return true;
  return false;
}

template <class Action>
bool is_refused(const Action& action) {
  try {
    action();
  } catch (const std::invalid_argument&) {
    return true;
  }
  return false;
}

inline void hold_core_json(Results& results) {
  const gltfmat::ParsedExtension<Volume> volume = gltfmat::parse_extension<Volume>(Json::parse(
      R"({"thicknessFactor": 2, "thicknessTexture": {"index": 3, "texCoord": 1},
          "attenuationColor": [0.9, 0.3, 0.05], "attenuationDistance": 0.01, "extras": 1})"));
  const Volume& v = volume.value;
  const gltfmat::TextureInfo texture = v.thickness_texture.value_or(gltfmat::TextureInfo{});
  results.hold("parsed volume", in_double, v.thickness_factor, v.attenuation_color,
               v.attenuation_distance, texture.index, texture.tex_coord,
               gltfmat::has_errors(volume.diagnostics));
  results.hold_text("written volume", Json(v).dump());
  results.hold_text("written specular", Json(tinted).dump());
  results.hold_text("written defaults", Json(Volume()).dump() + Json(Ior()).dump());
  results.hold("read specular", in_double, Json(tinted).get<Specular>().specular_color_factor);
  results.hold("braces", in_double, gltfmat::parse_extension<Ior>({{"ior", 1.33}}).value.ior);

  const nlohmann::ordered_json ordered = Ior{gltfmat::iors::diamond};
  results.hold("ordered", in_double, ordered.get<Ior>().ior,
               gltfmat::parse_extension<Ior>(ordered).value.ior);

  const Json object{{"dispersion", 0.25}};
  results.hold("dispersion", in_double,
               gltfmat::parse_extension<Dispersion>(object).value.dispersion);
  results.promise("A program's own conversions win",
                  object.get<Dispersion>().dispersion == 7 && Json(flint) == "own");
}

inline void hold_bad_json(Results& results) {
  using gltfmat::parse_extension;
  using gltfmat::Severity;
  const Json low{{"ior", 0.5}};
  const auto parsed = parse_extension<Ior>(low);
  results.hold("recovered", in_double, parsed.value.ior, parse_extension<Ior>(Json(7)).value.ior);
  results.promise("A value out of range is reported",
                  has_code(parsed.diagnostics, Severity::error, "VALUE_NOT_IN_RANGE", "/ior"));
  results.promise("get() throws on an error", is_refused([&] { return low.get<Ior>(); }));
  results.promise("get() drops a warning", Json{{"IOR", 2}}.get<Ior>().ior == 1.5);
  results.promise("A value out of range is not written", is_refused([] { return Json(Ior{0.5}); }));
  results.promise("What lies around an extension is reported",
                  has_code(parse_extension<Ior>({{"KHR_materials_ior", low}}).diagnostics,
                           Severity::error, "WRONG_OBJECT", ""));
  results.promise("What is dropped from a draft is reported",
                  parse_extension<Ior>({{"f0Texture", {{"index", 0}}}}).diagnostics.back().code ==
                      "NO_RATIFIED_FORM");
}

inline void hold_core_formulas(Results& results) {
  using namespace gltfmat;
  const glm::dvec3 up(0, 0, 1);
  for (const double cosine : {0.8, -0.8, -0.28}) {
    const glm::dvec3 v(std::sqrt(1 - cosine * cosine), 0, cosine);
    results.hold("in air at " + std::to_string(cosine), in_double,
                 fresnel_dielectric(cosine, glass), total_internal_reflection(cosine, glass),
                 refracted_cosine(cosine, glass), refracted_direction(v, up, glass));
    results.hold("in water at " + std::to_string(cosine), in_double,
                 fresnel_dielectric(cosine, glass, iors::water),
                 total_internal_reflection(cosine, glass, iors::water),
                 refracted_cosine(cosine, glass, iors::water),
                 refracted_direction(v, up, glass, iors::water));
  }
  results.hold("in float", in_float, fresnel_dielectric(0.8F, glass),
               refracted_cosine(0.8F, glass));
  const Cauchy<double> cauchy = cauchy_coefficients<double>(glass, flint);
  results.hold("cauchy", in_double, cauchy.a, cauchy.b / 10000,
               abbe_from_dispersion<double>(flint));
  const Volume amber{1, {}, 0.01, {0.9, 0.3, 0.05}};
  results.hold("volume", in_float, transmittance(amber, 0.02F),
               attenuation_coefficient(amber) / 300.0F);

  for (const double u : {0.05, 0.3, 0.6, 0.95}) {
    const WavelengthSample<double> hue = sample_spectrum(u);
    results.hold("spectrum at " + std::to_string(u), in_float, hue.wavelength_nm / 1000,
                 hue.weight);
  }
  results.hold("other samplers", in_float, sample_wavelength(0.3F).weight,
               sample_channel(0.3F).weight);
}

}  // namespace release
