#include <gltfmat/material/resolve.hpp>

#include "support/check.hpp"
#include "support/materials.hpp"

using namespace gltfmat;
using glm::dvec3;

namespace {

bool within(const dvec3& c, double low, double high = FLT_MAX) {
  return glm::all(glm::greaterThanEqual(c, dvec3(low))) &&
         glm::all(glm::lessThanEqual(c, dvec3(high)));
}

/// The ranges of the extensions' JSON schemas.
bool is_valid(const Surface<double>& s) {
  const auto is_ior = [](double ior) { return ior == 0 || within(dvec3(ior), 1); };
  for (const dvec3& unit :
       {s.base_color, s.sheen_color, s.diffuse_transmission_color, s.attenuation_color,
        s.scattering_albedo, dvec3(s.metallic, s.roughness, s.specular),
        dvec3(s.transmission, s.anisotropy, s.clearcoat),
        dvec3(s.alpha, s.occlusion, s.sheen_roughness),
        dvec3(s.diffuse_transmission, s.iridescence, s.clearcoat_roughness)}) {
    if (!within(unit, 0, 1)) return false;
  }
  const dvec3 lengths(glm::length(s.normal), glm::length(s.clearcoat_normal),
                      glm::length(s.anisotropy_direction));
  return within(s.specular_color, 0) && within(s.emissive, 0) && is_ior(s.ior) &&
         is_ior(s.interior_ior) && within(dvec3(s.iridescence_ior), 1) &&
         within({s.dispersion, s.thickness, s.iridescence_thickness_nm}, 0) &&
         within(dvec3(s.attenuation_distance), FLT_MIN) && gap(lengths, 1) < 1e-5;
}

}  // namespace

TEST_CASE("An overshooting spline is held to the ranges", "[material]") {
  Material m;
  m.pbr_metallic_roughness = {{-0.1, 0.5, 1.1, 1}, {}, 1.2, NAN};
  m.ior = Ior{0.9};
  m.emissive_factor = {-1, 0.5, 3};
  for (const Surface<double>& s : {resolve<double>(m), resolve<double>(compile(m))}) {
    CHECK(s.base_color == dvec3(0, 0.5, 1));
    CHECK(dvec3(s.metallic, s.roughness, s.ior) == dvec3(1));  // NaN gives the default
    CHECK(s.emissive == dvec3(0, 0.5, 3));
  }
}

TEST_CASE("No factor, texel or vertex colour takes a surface out of range", "[material]") {
  Random random(1);
  const auto wild = [&] {
    return random.pick<double>({-0.1, 1.2, 0, 0.5, 1, 1e-50, -1e300, 1e300, FLT_MAX, infinity,
                                -infinity, NAN, random.unit()});
  };
  const auto wild4 = [&] { return glm::vec4(glm::dvec4{wild(), wild(), wild(), wild()}); };
  struct Wild {
    glm::vec4 value;
    [[nodiscard]] static glm::vec2 uv(int /*tex_coord*/) { return {2, -3}; }
    [[nodiscard]] glm::vec4 texel(const TextureLookup& lookup) const {
      if (!std::isfinite(lookup.uv.x) || !std::isfinite(lookup.uv.y)) FAIL("a UV is not finite");
      return value;
    }
  };
  for (int i = 0; i < 5000; ++i) {
    const Material m =
        random_material(random, [&](double /*low*/, double /*high*/) { return wild(); });
    const Wild sampler{wild4()};
    const ResolveOptions options{wild4(), random.chance(0.5)};
    CAPTURE(i);
    REQUIRE(is_valid(resolve<double>(m, sampler, options)));
    REQUIRE(is_valid(resolve<double>(compile(m), sampler, options)));
  }
}

TEST_CASE("A sampler that knows its slot rebuilds a two-channel normal map", "[material]") {
  struct TwoChannels {
    [[nodiscard]] static glm::vec2 uv(int /*tex_coord*/) { return {0, 0}; }
    [[nodiscard]] static glm::vec4 texel(const TextureLookup& lookup) {
      glm::vec4 value(0.8F, 0.5F, 0, 1);
      if (lookup.slot == TextureSlot::normal) {
        const glm::vec2 xy = glm::vec2(value) * 2.0F - 1.0F;
        value.z = std::sqrt(1 - glm::dot(xy, xy)) / 2 + 0.5F;
      }
      return value;
    }
  };
  Material m;
  m.normal_texture = NormalTextureInfo{};
  m.pbr_metallic_roughness.metallic_roughness_texture = TextureInfo{};  // the same image
  for (const auto& s : {resolve(m, TwoChannels()), resolve(compile(m), TwoChannels())}) {
    CHECK(gap(s.normal, dvec3(0.6, 0, 0.8)) < 1e-6);
    CHECK(s.metallic == 0);
  }
}
