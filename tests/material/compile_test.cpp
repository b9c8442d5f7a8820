#include <gltfmat/material/resolve.hpp>
#include <gltfmat/material/textures.hpp>
#include <map>

#include "support/check.hpp"
#include "support/materials.hpp"

using namespace gltfmat;
using glm::dvec3;

namespace {

/// Notes each lookup.
struct Recorder : Waves {
  mutable std::map<TextureSlot, std::pair<TextureInfo, bool>> asked{};

  [[nodiscard]] glm::vec4 texel(const TextureLookup& lookup) const {
    asked[lookup.slot] = {lookup.texture, lookup.srgb};
    return Waves::texel(lookup);
  }
};

std::vector<TextureSlot> slots_of(const Material& material) {
  std::vector<TextureSlot> slots;
  for (const TextureUse& use : textures(material)) slots.push_back(use.slot);
  return slots;
}

}  // namespace

static_assert(std::is_trivially_copyable_v<CompiledMaterial> &&
              std::is_standard_layout_v<CompiledMaterial> && sizeof(CompiledMaterial) % 16 == 0);

TEST_CASE("A compiled material resolves as its source does", "[material]") {
  Random random(1);
  for (int i = 0; i < 4000; ++i) {
    Material m = random_material(random);
    const Waves sampler{glm::vec2(random.unit3())};
    const ResolveOptions options{{random.unit3(), random.unit()}, random.chance(0.3)};
    const Surface<double> got = resolve<double>(compile(m), sampler, options);
    const Surface<double> want = resolve<double>(m, sampler, options);
    CAPTURE(i);
    if (m.unlit) {
      REQUIRE((got.unlit && gap(got.base_color, want.base_color) < 1e-5 &&
               gap(got.alpha, want.alpha) < 1e-5));
    } else {
      REQUIRE(surface_gap(got, want) < 1e-5);
    }
  }
  CHECK(surface_gap(resolve<double>(CompiledMaterial()), Surface<double>()) < 1e-7);
}

TEST_CASE("sRGB in float is the standard's curve", "[material]") {
  struct Grey {
    float value;
    [[nodiscard]] static glm::vec2 uv(int /*tex_coord*/) { return {0, 0}; }
    [[nodiscard]] glm::vec4 texel(const TextureLookup& /*lookup*/) const {
      return glm::vec4(value);
    }
  };
  Material m;
  m.pbr_metallic_roughness.base_color_texture = TextureInfo{};
  const CompiledMaterial compiled = compile(m);
  double worst = 0;
  for (int i = 0; i <= 65535; ++i) {
    const float x = static_cast<float>(i) / 65535;
    const double expected = x <= 0.04045 ? x / 12.92 : std::pow((x + 0.055) / 1.055, 2.4);
    worst = std::max(worst, relative_gap(resolve(compiled, Grey{x}).base_color, dvec3(expected)));
  }
  CHECK(worst < 2e-6);
  CHECK(resolve(compiled, Grey{1}).base_color == glm::vec3(1));
}

TEST_CASE("A compiled material tells its sampler what the source would", "[material]") {
  Random random(2);
  for (int i = 0; i < 500; ++i) {
    const Material m = random_material(random);
    const Recorder sampler;
    resolve(compile(m), sampler);
    REQUIRE(sampler.asked.size() == textures(m).size());
    for (const TextureUse& use : textures(m)) {
      const auto& [info, srgb] = sampler.asked.at(use.slot);
      const TextureInfo& stated = use.texture;
      REQUIRE(
          (info.index == stated.index && info.tex_coord == stated.tex_coord && srgb == use.srgb));
      REQUIRE(info.transform.has_value() == stated.transform.has_value());
      if (!info.transform) continue;
      REQUIRE(info.transform->tex_coord == stated.transform->tex_coord);
      REQUIRE(use.tex_coord == stated.transform->tex_coord.value_or(stated.tex_coord));
      REQUIRE(glm::distance(transform_uv(*info.transform, {1, 2}),
                            transform_uv(*stated.transform, {1, 2})) < 1e-5);
    }
  }
}

TEST_CASE("A texture's listed channels are just those that change the surface", "[material]") {
  struct Nudged {
    TextureSlot slot;
    glm::vec4 nudge;
    [[nodiscard]] static glm::vec2 uv(int /*tex_coord*/) { return {0, 0}; }
    [[nodiscard]] glm::vec4 texel(const TextureLookup& lookup) const {
      return glm::vec4(0.9F, 0.8F, 0.7F, 0.95F) - (lookup.slot == slot ? nudge : glm::vec4(0));
    }
  };
  Random random(3);
  std::map<TextureSlot, int> seen;
  for (int i = 0; i < 400; ++i) {
    Material m = random_material(random);
    if (m.alpha_mode == AlphaMode::mask) m.alpha_mode = AlphaMode::blend;
    const CompiledMaterial compiled = compile(m);
    for (const TextureUse& use : textures(m)) {
      const auto matters = [&](const glm::vec4& nudge) {
        return surface_gap(resolve<double>(compiled, Nudged{use.slot, nudge}),
                           resolve<double>(compiled, Nudged{use.slot, glm::vec4(0)})) > 0;
      };
      CAPTURE(i, slot_name(use.slot));
      REQUIRE(glm::bvec4(use.channels.r, use.channels.g, use.channels.b, use.channels.a) ==
              glm::bvec4(matters({0.5F, 0, 0, 0}), matters({0, 0.5F, 0, 0}),
                         matters({0, 0, 0.5F, 0}), matters({0, 0, 0, 0.5F})));
      ++seen[use.slot];
    }
  }
  CHECK(seen.size() == 23);
}

TEST_CASE("Slots that shading never reads are not listed", "[material]") {
  using Slots = std::vector<TextureSlot>;
  constexpr TextureInfo texture{};
  Material m;
  m.pbr_metallic_roughness = {glm::dvec4(1), texture, 1, 1, texture};
  m.emissive_texture = texture;  // under a black factor, which a program may raise
  m.specular = Specular{1, texture};
  m.draft_ior = DraftIor{texture};
  CHECK(slots_of(m) == Slots{TextureSlot::base_color, TextureSlot::metallic_roughness,
                             TextureSlot::emissive, TextureSlot::specular, TextureSlot::f0});
  m.volume = Volume{};
  CHECK(slots_of(m).back() == TextureSlot::specular);
  m.pbr_specular_glossiness = PbrSpecularGlossiness{glm::dvec4(1), texture};
  CHECK(slots_of(m) == Slots{TextureSlot::emissive, TextureSlot::diffuse});
  m.unlit = Unlit{};
  CHECK(slots_of(m) == Slots{TextureSlot::base_color});
  CHECK(textures(Material()).empty());
  CHECK(std::string(slot_name(TextureSlot::sheen_roughness)) == "sheenRoughnessTexture");
}

namespace {

template <class Texel>
struct Constant {
  Texel value;
  [[nodiscard]] static glm::vec2 uv(int /*tex_coord*/) { return {0, 0}; }
  [[nodiscard]] Texel texel(const gltfmat::TextureLookup& /*lookup*/) const { return value; }
};

struct Missing {
  [[nodiscard]] static glm::vec2 uv(int /*tex_coord*/) { return {0, 0}; }
  [[nodiscard]] static glm::vec4 texel(const gltfmat::TextureLookup& lookup) {
    return gltfmat::neutral_texel(lookup.slot);
  }
};

}  // namespace

TEST_CASE("A sampler may leave alpha out, and the neutral texel stands in for a missing image",
          "[material]") {
  Random random(9);
  const Constant<glm::vec3> rgb{{0.2F, 0.4F, 0.6F}};
  const Constant<glm::vec4> rgba{{0.2F, 0.4F, 0.6F, 1}};
  for (int i = 0; i < 100; ++i) {
    gltfmat::Material m = random_material(random);
    m.draft_ior.reset();  // whose texture replaces a factor
    const gltfmat::CompiledMaterial compiled = gltfmat::compile(m);
    CHECK(surface_gap(gltfmat::resolve<double>(m, rgb), gltfmat::resolve<double>(m, rgba)) == 0);
    CHECK(surface_gap(gltfmat::resolve<double>(compiled, rgb),
                      gltfmat::resolve<double>(compiled, rgba)) == 0);
    CHECK(surface_gap(gltfmat::resolve<double>(m, Missing()), gltfmat::resolve<double>(m)) < 1e-6);
  }
}

TEST_CASE("Tangents follow the UV set of a texture in tangent space", "[material]") {
  gltfmat::Material m;
  m.emissive_texture = gltfmat::TextureInfo{0, 4};
  CHECK(gltfmat::tangent_tex_coord(m) == 0);
  m.anisotropy.emplace().anisotropy_texture = gltfmat::TextureInfo{0, 3};
  CHECK(gltfmat::tangent_tex_coord(m) == 3);
  m.clearcoat.emplace().clearcoat_normal_texture.emplace().tex_coord = 2;
  CHECK(gltfmat::tangent_tex_coord(m) == 2);
  m.normal_texture.emplace().transform.emplace().tex_coord = 1;
  CHECK(gltfmat::tangent_tex_coord(m) == 1);
}
