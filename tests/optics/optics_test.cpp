#include <gltfmat/material/optics.hpp>
#include <gltfmat/optics/constants.hpp>
#include <gltfmat/optics/wavelength.hpp>

#include "cases/random.hpp"
#include "support/check.hpp"

using namespace gltfmat;
using glm::dvec3;

#ifndef GLM_FORCE_INTRINSICS  // which turns glm's own constexpr off
namespace {
constexpr bool close(double a, double b) { return a - b < 1e-6 && b - a < 1e-6; }
}  // namespace
static_assert(close(f0_from_ior(1.5), 0.04) && close(f0_from_ior(Ior{}), 0.04));
static_assert(f0_from_ior(0.0F) == 1 && f0_from_ior(1.33, 1.33) == 0);
static_assert(close(dielectric_f0(Ior{}, Specular{}).x, 0.04) && dielectric_f90(Specular{}) == 1);
static_assert(dielectric_f0(1.5, dvec3(50), 0.5).y == 0.5);
static_assert(close(fresnel_schlick(0.04, 1, 0.5), 0.04 + 0.96 / 32));
static_assert(close(fresnel_mix(dvec3(1), 1.5, 1, dvec3(1), dvec3(0), 1).z, 0.96));
static_assert(close(fresnel_mix(Ior{}, Specular{}, dvec3(0), dvec3(1), 1).z, 0.04));
static_assert(total_internal_reflection(0.5, 1 / 1.5) && !total_internal_reflection(0.8, 1 / 1.5));
static_assert(dispersion_from_abbe(20.0) == 1 && abbe_from_dispersion(0.5) == 40);
static_assert(rgb_iors(Ior{}, Dispersion{}).x == 1.5F && close(rgb_iors(1.5, 1).z, 1.5125));
static_assert(ior_at(1.5, 1, wavelength_d_nm) == 1.5 && ior_at(Ior{}, Dispersion{}, 400) == 1.5F);
static_assert(cauchy_coefficients(1.5, 0).a == 1.5 && specular_color_from_reflectance(0.5).x == 1);
static_assert(cauchy_coefficients(Ior{}, Dispersion{}).a == 1.5F &&
              abbe_from_dispersion(Dispersion{0.5}) == 40);
static_assert(total_internal_reflection(-0.5, Ior{}) && !total_internal_reflection(0.5, Ior{}));
static_assert(sample_channel(0.5).weight.y == 3 && sample_wavelength(0.0).weight.z == 3);
#endif

TEST_CASE("F0 from IOR and back", "[optics]") {
  CHECK(gap(f0_from_ior(1.5), 0.04) < 1e-16);
  CHECK(gap(f0_from_ior(1.4), 1.0 / 36) < 1e-16);
  CHECK(gap(f0_from_ior(1.5, 1.33), 0.17 * 0.17 / (2.83 * 2.83)) < 1e-16);
  CHECK(f0_from_ior(0.0) == 1);
  CHECK(f0_from_ior(infinity) == 1);
  for (const double f0 : {0.0, 0.02, 0.04, 0.08, 0.5}) {
    CHECK(gap(ior_from_f0(f0), 2 / (1 - std::sqrt(f0)) - 1) < 1e-14);  // the draft's form
    CHECK(gap(f0_from_ior(ior_from_f0(f0, 1.33), 1.33), f0) < 1e-15);
  }
  CHECK(ior_from_f0(1.0) == 0);
  // The draft says that IORs of 1 to 2 give an F0 of 0 to 0.08. Its own formula gives 1/9 at 2.
  CHECK(gap(f0_from_ior(2.0), 1.0 / 9) < 1e-16);
  CHECK(gap(ior_from_f0(0.08), 1.7888) < 1e-4);
}

TEST_CASE("The specs' tables", "[optics]") {
  CHECK(dvec3(iors::air, iors::water, iors::eyes) == dvec3(1, 1.33, 1.38));
  CHECK(dvec3(iors::window_glass, iors::sapphire, iors::diamond) == dvec3(1.52, 1.76, 2.42));
  CHECK(gap(dispersion_from_abbe(abbe_numbers::rutile), 2.04) < 0.005);
  CHECK(dispersion_from_abbe(abbe_numbers::polycarbonate) == 0.625);
  CHECK(gap(dispersion_from_abbe(abbe_numbers::diamond), 0.36) < 0.005);
  CHECK(gap(dispersion_from_abbe(abbe_numbers::water), 0.36) < 0.005);
  CHECK(gap(dispersion_from_abbe(abbe_numbers::crown_glass), 0.33) < 0.01);  // 0.339, cut short
  CHECK(abbe_from_dispersion(1.0) == 20);
  CHECK(abbe_from_dispersion(0.0) == 0);
}

TEST_CASE("Specular clamps first and then scales", "[optics]") {
  CHECK(dielectric_f0(1.5, dvec3(50), 0.5) == dvec3(0.5));
  CHECK(gap(dielectric_f0(1.5, dvec3(0, 2, 30), 0.5), dvec3(0, 0.04, 0.5)) < 1e-16);
  CHECK(dielectric_f0(0.0, dvec3(0.2, 0.5, 1), 1) == dvec3(0.2, 0.5, 1));
  CHECK(gap(dielectric_f0<double>(Ior{2}, Specular{0.5}, 1.5), 0.5 / 49) < 1e-16);
}

TEST_CASE("fresnel_mix gives the base one minus the largest channel", "[optics]") {
  const dvec3 f0(0.04, 0.02, 0);
  const dvec3 fr = f0 + (1.0 - f0) * std::pow(0.7, 5);
  const dvec3 expected = (1 - 0.6 * fr.x) * dvec3(0.1, 0.2, 0.3) + 0.6 * fr * 2.0;
  for (const double cosine : {0.3, -0.3}) {
    CHECK(gap(fresnel_mix(dvec3(1, 0.5, 0), 1.5, 0.6, dvec3(0.1, 0.2, 0.3), dvec3(2), cosine),
              expected) < 1e-15);
  }
  CHECK(fresnel_mix(dvec3(1), 0, 1, dvec3(5), dvec3(2), 0.4) == dvec3(2));  // ior 0: all layer
}

TEST_CASE("A reflectance parameter converts without loss", "[optics]") {
  for (const double reflectance : {0.0, 0.5, 1.0}) {
    CHECK(gap(dielectric_f0(1.5, specular_color_from_reflectance(reflectance), 1),
              0.08 * reflectance) < 1e-16);
  }
}

TEST_CASE("Exact Fresnel follows the sine and tangent laws", "[optics]") {
  for (const double eta : {1.5, 2.42, 1 / 1.2}) {
    for (const double i : {0.1, 0.5, 0.9}) {
      const double t = std::asin(std::sin(i) / eta);
      const double s = std::sin(i - t) / std::sin(i + t);
      const double p = std::tan(i - t) / std::tan(i + t);
      CHECK(gap(fresnel_dielectric(std::cos(i), eta), (s * s + p * p) / 2) < 1e-14);
    }
  }
  CHECK(gap(fresnel_dielectric(1.0, 1.5), 0.04) < 1e-16);
  CHECK(gap(fresnel_dielectric(0.5, 1 / 1.5), 1) < 1e-15);
  CHECK(fresnel_dielectric(0.0F, 1) == 0);
}

TEST_CASE("Snell's law and total internal reflection", "[optics]") {
  const dvec3 up(0, 0, 1);
  const dvec3 v(0.5, 0, std::sqrt(0.75));
  CHECK(gap(refracted_direction(v, up, 1.5), dvec3(-1.0 / 3, 0, -std::sqrt(8.0 / 9))) < 1e-15);
  CHECK(gap(refracted_cosine(v.z, 1 / 1.5), std::sqrt(1 - 0.75 * 0.75)) < 1e-15);
  const double critical = std::sqrt(5.0) / 3;
  CHECK(total_internal_reflection(critical - 1e-9, 1 / 1.5));
  CHECK_FALSE(total_internal_reflection(critical + 1e-9, 1 / 1.5));
  CHECK_FALSE(total_internal_reflection(0.0, 1));
  CHECK(refracted_direction(direction(0.5), up, 1 / 1.5) == dvec3(0));
}

TEST_CASE("Dispersion follows Cauchy's equation", "[optics]") {
  for (const double nm : {380.0, 486.13, 587.56, 656.27, 780.0}) {
    const double printed = 1.7 + 0.7 / 25 * (523655 / (nm * nm) - 1.5168);
    CHECK(gap(ior_at(1.7, 0.8, nm), printed) < 2e-6);  // the printed constants are rounded
    const Cauchy<double> c = cauchy_coefficients(1.7, 0.8);
    CHECK(gap(c.a + c.b / (nm * nm), printed) < 2e-6);
  }
  CHECK(gap(0.7 / (ior_at(1.7, 0.8, 486.13) - ior_at(1.7, 0.8, 656.27)), 25) < 1e-11);
  CHECK(ior_at(1.5, 100, 780) == 1);
  CHECK(ior_at(1.5, 0, 400) == 1.5);
  CHECK(ior_at(0.0, 5, 400) == 0);
}

TEST_CASE("Dispersion matches two measured glasses", "[optics]") {
  CHECK(gap(ior_at(1.5168, dispersion_from_abbe(64.17), 486.13), 1.52238) < 2e-4);  // N-BK7
  CHECK(gap(ior_at(1.5168, dispersion_from_abbe(64.17), 656.27), 1.51432) < 2e-4);
  CHECK(gap(ior_at(1.62004, dispersion_from_abbe(36.37), 486.13), 1.63208) < 2e-4);  // F2
  CHECK(gap(ior_at(1.62004, dispersion_from_abbe(36.37), 656.27), 1.61503) < 2e-4);
}

TEST_CASE("Three RGB IORs", "[optics]") {
  CHECK(gap(rgb_iors(1.5, 1), dvec3(1.4875, 1.5, 1.5125)) < 1e-15);
  CHECK(gap(rgb_iors(1.5, 100), dvec3(1, 1.5, 2.75)) < 1e-15);
  CHECK(rgb_iors(0.0, 1) == dvec3(0));
  for (int c = 0; c < 3; ++c) {
    const auto channel = sample_channel((c + 0.5) / 3);
    CHECK(gap(ior_at(1.5, 1, channel.wavelength_nm), 1.4875 + 0.0125 * c) < 1e-12);
    CHECK(channel.weight == 3.0 * glm::dmat3(1)[c]);
  }
}

TEST_CASE("Sampled wavelengths are never negative and average to white", "[optics]") {
  constexpr int count = 9000;
  dvec3 mean(0);
  dvec3 mean_nm(0);
  dvec3 least(0);
  for (int i = 0; i < count; ++i) {
    const auto s = sample_wavelength((i + 0.5) / count);
    mean += s.weight / double{count};
    mean_nm += s.weight * (s.wavelength_nm / count);
    least = glm::min(least, s.weight);
  }
  CHECK(least == dvec3(0));
  CHECK(gap(mean, 1) < 1e-12);
  CHECK(gap(mean_nm, dvec3(620, 540, 455)) < 15);  // near the dominant wavelengths of sRGB
}

TEST_CASE("A spectrum has the CIE's colours", "[optics]") {
  // The linear sRGB of each 40 nm from 380 nm: the CIE 1931 2-degree observer times D65, integrated
  // from the CIE's 5 nm tables.
  const std::array<dvec3, 10> cie{{{0.0083, -0.0073, 0.0519},
                                   {0.0634, -0.0694, 0.6498},
                                   {-0.127, 0.09, 0.3953},
                                   {-0.3201, 0.4792, -0.0089},
                                   {0.163, 0.4699, -0.0597},
                                   {0.7727, 0.0736, -0.0247},
                                   {0.3889, -0.0307, -0.0041},
                                   {0.0481, -0.0051, -0.0003},
                                   {0.0028, -0.0003, 0},
                                   {0.0001, 0, 0}}};
  constexpr int count = 20'000;
  std::array<dvec3, 10> bands{};
  bands.fill(dvec3(0));
  dvec3 mean(0);
  double in_float = 0;
  for (int i = 0; i < count; ++i) {
    const double u = (i + 0.5) / count;
    const auto s = sample_spectrum(u);
    bands.at(static_cast<std::size_t>((s.wavelength_nm - 380) / 40)) += s.weight / double{count};
    mean += s.weight / double{count};
    in_float = glm::max(in_float, gap(sample_spectrum(static_cast<float>(u)).weight, s.weight));
  }
  CHECK(gap(mean, 1) < 0.0003);
  CHECK(in_float < 1e-4);
  for (std::size_t i = 0; i < cie.size(); ++i) CHECK(gap(bands[i], cie[i]) < 0.01);
  CHECK(gap(sample_spectrum(0.0F).wavelength_nm, 380) < 1e-3);
  CHECK(gap(sample_spectrum(0.99999994F).wavelength_nm, 780) < 1e-2);
}

TEST_CASE("Snell and Fresnel take an Ior, from either side", "[optics]") {
  const dvec3 up(0, 0, 1);
  CHECK(gap(fresnel_dielectric(1.0, Ior{}), 0.04) < 1e-15);
  CHECK(gap(fresnel_dielectric(-1.0, Ior{2}, 1.2), 1.0 / 16) < 1e-15);
  CHECK(gap(fresnel_dielectric(-0.7, Ior{}), 1) < 1e-15);  // the critical cosine is 0.745
  CHECK(gap(refracted_cosine(0.8, Ior{1.2}), std::sqrt(0.75)) < 1e-15);
  CHECK(gap(refracted_direction(dvec3(0.6, 0, 0.8), up, Ior{}), dvec3(-0.4, 0, -std::sqrt(0.84))) <
        1e-15);
  CHECK(gap(refracted_direction(dvec3(0.6, 0, -0.8), up, Ior{}), dvec3(-0.9, 0, std::sqrt(0.19))) <
        1e-15);
  CHECK(gap(cauchy_coefficients<double>(Ior{}, Dispersion{1}).b, 523655 * 0.025) < 0.1);
  // A formula can still be passed by its name.
  const auto abbe = abbe_from_dispersion<double>;
  const auto cauchy = cauchy_coefficients<double>;
  CHECK(abbe(2) + cauchy(2, 0).a == 12);
}

TEST_CASE("An IOR of 0 reflects all light at every angle", "[optics]") {
  for (const double cosine : {1.0, 0.5, 0.01, 1e-4, 0.0, -1e-4, -1.0}) {
    CAPTURE(cosine);
    for (const double ior : {0.0, double{FLT_MAX}, infinity}) {
      CHECK(fresnel_dielectric(cosine, Ior{ior}) == 1);
      CHECK(fresnel_dielectric(static_cast<float>(cosine), Ior{ior}, 1.33F) == 1);
    }
  }
  // A finite IOR keeps its Brewster angle, however large it is. There only s light is reflected.
  CHECK(gap(fresnel_dielectric(1e-6, Ior{1e6}), 0.5) < 1e-5);
  CHECK(gap(fresnel_dielectric(1e-4F, Ior{1e6}), (1 + std::pow(99.0 / 101, 2)) / 2) < 1e-5);
}

TEST_CASE("Light leaves any IOR head-on, even if its cosine was rounded past 1", "[optics]") {
  for (const float eta : {1e-4F, 1e-3F, 0.01F, 0.5F, 1.0F, 2.0F, 1e4F}) {
    for (const float cosine : {1.0F, 1.0000001F, 1.0000005F}) {
      CAPTURE(eta, cosine);
      CHECK_FALSE(total_internal_reflection(cosine, eta));
      CHECK(refracted_cosine(cosine, eta) <= 1);
      CHECK(refracted_cosine(cosine, eta) > 1 - 1e-6);
      CHECK(gap(fresnel_dielectric(cosine, eta), std::pow((eta - 1.0) / (eta + 1.0), 2)) < 1e-6);
    }
  }
}

TEST_CASE("Beer's law", "[optics]") {
  const dvec3 color(0.8, 0.1, 0.5);
  CHECK(gap(transmittance(color, 0.5, 0.5), color) < 1e-16);
  CHECK(gap(transmittance(color, 0.5, 1), color * color) < 1e-15);
  CHECK(gap(attenuation_coefficient(color, 0.5), -glm::log(color) / 0.5) < 1e-15);
  CHECK(gap(transmittance<double>(Volume{1, {}, 0.5, color}, 1), color * color) < 1e-15);

  const dvec3 edge(1, 0, 0.5);
  CHECK(transmittance({1, 0, 0}, 1, 0) == glm::vec3(1));
  CHECK(transmittance(edge, 1, 1) == edge);
  CHECK(transmittance(edge, 1, infinity) == dvec3(1, 0, 0));
  CHECK(transmittance(edge, infinity, infinity) == dvec3(1));
  CHECK(transmittance(edge, 0, 1) == dvec3(1));
  CHECK(transmittance(glm::vec3(edge), 1e-38F, 1e37F) == glm::vec3(1, 0, 0));
  CHECK(transmittance(Volume{1, {}, infinity, edge}, 1e38F) == glm::vec3(1));
  CHECK(attenuation_coefficient(edge, infinity) == dvec3(0));
  CHECK(attenuation_coefficient(Volume{}) == glm::vec3(0));
  CHECK(attenuation_coefficient(edge, 1) * 0.0 == dvec3(0));
  CHECK(attenuation_coefficient(edge, 1).y > 1e38);
}
