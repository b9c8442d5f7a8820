#include <gltfmat/material/resolve.hpp>
#include <gltfmat/optics/fresnel.hpp>

#include "cases/random.hpp"
#include "support/check.hpp"

using namespace gltfmat;
using glm::dvec3;

namespace {

/// One texel everywhere, with a different value in each channel. It notes the last lookup.
struct Flat {
  glm::vec4 value{0.25F, 0.5F, 0.75F, 0.125F};
  mutable glm::vec2 last_uv{0};
  mutable int last_index = -1;
  mutable bool last_srgb = false;

  [[nodiscard]] static glm::vec2 uv(int tex_coord) { return {1, tex_coord}; }
  [[nodiscard]] glm::vec4 texel(const TextureLookup& lookup) const {
    last_uv = lookup.uv;
    last_index = lookup.texture.index;
    last_srgb = lookup.srgb;
    return value;
  }
};

dvec3 decoded() { return {0.0508761, 0.2140411, 0.5225216}; }  // sRGB 0.25, 0.5 and 0.75
constexpr TextureInfo texture{};

}  // namespace

TEST_CASE("The default material resolves to the default surface", "[material]") {
  const Surface<float> resolved = resolve(Material());
  const Surface<float> plain;
  detail::for_each_surface_field([&](auto field) { CHECK((field(resolved) == field(plain))); });
  CHECK(plain.base_color == glm::vec3(1));
  CHECK(glm::vec4(plain.metallic, plain.roughness, plain.ior, plain.transmission) ==
        glm::vec4(1, 1, 1.5, 0));
}

// Factors and Surface state the defaults again, for a material that lacks the extension.
TEST_CASE("An extension that states nothing has the defaults of a missing one", "[material]") {
  Material m;
  detail::for_each_extension([&](auto member) { (m.*member).emplace(); });
  m.unlit.reset();
  m.pbr_specular_glossiness.reset();  // these two act by being there
  CHECK(detail::as_array(detail::store(m).factors) == detail::as_array(detail::Factors<double>()));
  const Surface<double> resolved = resolve<double>(m);
  const Surface<double> plain;
  detail::for_each_surface_field([&](auto field) { CHECK((field(resolved) == field(plain))); });
}

TEST_CASE("Core textures use their channels", "[material]") {
  Material m;
  m.pbr_metallic_roughness = {{1, 0.5, 1, 0.5}, texture, 0.5, 0.25, texture};
  m.emissive_factor = {1, 1, 0.5};
  m.emissive_texture = texture;
  m.emissive_strength = EmissiveStrength{5};
  m.occlusion_texture = OcclusionTextureInfo{texture, 0.5};
  m.normal_texture = NormalTextureInfo{texture, 2};
  m.alpha_mode = AlphaMode::blend;
  const auto s = resolve<double>(m, Flat(), {{0.5F, 1, 1, 0.5F}});
  CHECK(gap(s.base_color, decoded() * dvec3(0.5, 0.5, 1)) < 1e-7);
  CHECK(s.alpha == 0.125 / 4);
  CHECK(s.metallic == 0.75 * 0.5);
  CHECK(s.roughness == 0.5 * 0.25);
  CHECK(gap(s.emissive, decoded() * dvec3(5, 5, 2.5)) < 1e-6);
  CHECK(s.occlusion == 0.625);
  CHECK(gap(s.normal, glm::normalize(dvec3(-1, 0, 0.5))) < 1e-15);

  const auto untextured = resolve<double>(m);
  CHECK(untextured.base_color == dvec3(1, 0.5, 1));
  CHECK(untextured.normal == dvec3(0, 0, 1));
  CHECK(resolve(m, ResolveOptions{glm::vec4(0.5F)}).base_color == glm::vec3(0.5F, 0.25F, 0.5F));
}

TEST_CASE("Alpha modes", "[material]") {
  Material m;
  m.pbr_metallic_roughness.base_color_factor.w = 0.5;
  CHECK(resolve(m).alpha == 1);
  m.alpha_mode = AlphaMode::mask;
  CHECK(resolve(m).alpha == 1);  // equal to the cutoff
  m.alpha_cutoff = 0.51;
  CHECK(resolve(m).alpha == 0);
}

TEST_CASE("One image in both specular slots", "[material]") {
  Material m;
  m.specular = Specular{0.5, texture, {2, 2, 2}, texture};
  const Flat sampler;
  const auto s = resolve<double>(m, sampler);
  CHECK(s.specular == 0.5 * 0.125);
  CHECK(gap(s.specular_color, decoded() * 2.0) < 1e-7);
  CHECK(sampler.last_srgb);
  CHECK(resolve<double>(m, sampler, {glm::vec4(1), true}).specular_color == dvec3(0.5, 1, 1.5));
  CHECK(gap(srgb_to_linear(0.02), 0.02 / 12.92) == 0);
}

TEST_CASE("Transmission and thickness textures", "[material]") {
  Material m;
  m.transmission = Transmission{0.5, texture};
  m.volume = Volume{3, texture};
  CHECK(resolve(m, Flat()).transmission == 0.125F);
  CHECK(resolve(m, Flat()).thickness == 1.5F);
  CHECK(resolve(m, Flat{glm::vec4(0)}).bounds_volume);  // whatever the texture holds
  CHECK(std::isfinite(resolve(m).attenuation_distance));
  m.volume = Volume{0, texture, 1e-60};
  CHECK_FALSE(resolve(m, Flat()).bounds_volume);
  CHECK(resolve(m).attenuation_distance > 0);  // 0 would mean clear
}

TEST_CASE("Layer textures use their channels", "[material]") {
  Material m;
  m.clearcoat = Clearcoat{1, texture, 1, texture, {}};
  m.sheen = Sheen{{1, 1, 1}, texture, 1, texture};
  m.iridescence = Iridescence{1, texture, 1.3, 100, 400, texture};
  m.anisotropy = Anisotropy{1, pi / 2, texture};
  m.diffuse_transmission = DiffuseTransmission{1, texture, {1, 1, 1}, texture};
  const auto s = resolve<double>(m, Flat());
  CHECK(dvec3(s.clearcoat, s.clearcoat_roughness, s.sheen_roughness) == dvec3(0.25, 0.5, 0.125));
  CHECK(dvec3(s.iridescence, s.iridescence_thickness_nm, s.anisotropy) == dvec3(0.25, 250, 0.75));
  CHECK(gap(dvec3(s.anisotropy_direction, 0), dvec3(0, -1, 0)) < 1e-15);  // (-1, 0), turned left
  CHECK(s.diffuse_transmission == 0.125);
  CHECK(gap(s.sheen_color, decoded()) < 1e-7);
  CHECK(gap(s.diffuse_transmission_color, decoded()) < 1e-7);

  const auto untextured = resolve<double>(m);
  CHECK(untextured.iridescence_thickness_nm == 400);
  CHECK(gap(dvec3(untextured.anisotropy_direction, 0), dvec3(0, 1, 0)) < 1e-15);
}

TEST_CASE("The clearcoat has its own normal", "[material]") {
  Material m;
  m.normal_texture = NormalTextureInfo{};
  m.clearcoat = Clearcoat{1};
  const Flat bumpy{{0.7F, 0.3F, 0.9F, 1}};
  const Frame<double> mesh = shading_frame(dvec3(1, 2, 3), {3, 0, 1, -1});
  const auto s = resolve<double>(m, bumpy);
  CHECK(gap(to_world(apply_normal(mesh, s.normal), s.clearcoat_normal), mesh.normal) < 1e-14);
  m.clearcoat = Clearcoat{1, {}, 0, {}, m.normal_texture};
  CHECK(gap(resolve<double>(m, bumpy).clearcoat_normal, dvec3(0, 0, 1)) < 1e-14);
}

TEST_CASE("Each slot has its own UV set and transform", "[material]") {
  Material m;
  const Flat sampler;
  const auto uv_of = [&](const TextureInfo& info) {
    m.emissive_texture = info;
    resolve(m, sampler);
    return dvec3(sampler.last_uv, sampler.last_index);
  };
  CHECK(uv_of({2, 9}) == dvec3(1, 9, 2));
  CHECK(gap(uv_of({0, 0, TextureTransform{{0, 0}, pi / 2}}), dvec3(0, -1, 0)) < 1e-7);
  CHECK(gap(uv_of({0, 0, TextureTransform{{10, 20}, pi / 2, {2, 3}, 1}}), dvec3(13, 18, 0)) < 1e-6);
  CHECK(std::isfinite(uv_of({0, 0, TextureTransform{{FLT_MAX, 0}, 0, {FLT_MAX, 1}}}).x));
}

TEST_CASE("Specular-glossiness resolves through ior 0", "[material]") {
  Material m;
  m.pbr_specular_glossiness =
      PbrSpecularGlossiness{{0.5, 0.5, 0.5, 1}, texture, {1, 1, 0.5}, 0.5, texture};
  const auto s = resolve<double>(m, Flat());
  CHECK(s.metallic == 0);
  CHECK(s.roughness == 1 - 0.5 * 0.125);
  CHECK(gap(s.base_color, decoded() * 0.5) < 1e-7);
  CHECK(gap(dielectric_f0(s.ior, s.specular_color, s.specular), decoded() * dvec3(1, 1, 0.5)) <
        1e-7);
}

TEST_CASE("The IOR draft's f0Texture overrides ior unless there is a volume", "[material]") {
  Material m;
  m.ior = Ior{2};
  m.draft_ior = DraftIor{texture};
  CHECK(gap(f0_from_ior(resolve<double>(m, Flat()).ior), 0.25 * 0.08) < 1e-16);
  CHECK(resolve(m).ior == 2);
  m.draft_ior = DraftIor{texture, 1};
  CHECK(f0_from_ior(resolve(m, Flat{glm::vec4(1)}).ior) == 1);
  m.volume = Volume{};
  CHECK(resolve(m, Flat()).ior == 2);
}

TEST_CASE("The volume draft's thickness and scattering", "[material]") {
  Material m;
  m.volume = Volume{3, texture};
  m.draft_volume = DraftVolume{1.2, 1, false, dvec3(0, 0.5, 1)};
  const auto s = resolve<double>(m, Flat());
  CHECK(dvec3(s.thickness, s.interior_ior, s.ior) == dvec3(2, 1.2, 1.5));
  CHECK(gap(s.scattering_albedo, dvec3(0, 0.91171, 1)) < 1e-4);

  m.volume = Volume{};
  m.draft_volume = DraftVolume{};
  CHECK_FALSE(resolve(m).bounds_volume);
  m.draft_volume = DraftVolume{1.33, 0, true};
  CHECK(resolve(m).bounds_volume);
  CHECK(resolve(m).scattering_albedo == glm::vec3(0));
}
