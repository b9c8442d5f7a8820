// The recipes of docs/rasteriser.md and docs/shaders.md.
#include "columns.hpp"
#include "common/generator.hpp"
#include "support/check.hpp"
#include "support/files.hpp"
#include "support/hits.hpp"

using glm::dvec3;

namespace {

/// A page's blocks of GLSL that have this in them.
std::string recipes(const std::string& part = "", const char* path = "docs/rasteriser.md") {
  std::istringstream page(contents(source_file(path)));
  std::string code;
  std::string block;
  for (std::string line; std::getline(page, line);) {
    if (line == "```" && block.rfind("```glsl", 0) == 0 && mentions(block, part))
      code += block.substr(7);
    if (line.rfind("```", 0) == 0) block.clear();
    block += line + '\n';
  }
  return code;
}

/// 2 cm thick, which leaves (0.81, 0.09, 0.0025) if it is tinted.
struct Slab {
  dvec3 attenuation_color{1};
  double diffuse_transmission = 0;  ///< Otherwise it is glass.
};

void list(Slab& slab, Columns& column) {
  column("s.attenuation_color", slab.attenuation_color)("s.diffuse_transmission",
                                                        slab.diffuse_transmission);
}

struct Glow {
  dvec3 lamp{0};
  dvec3 sky{0};
  dvec3 clamped{0};
};

void list(Glow& glow, Columns& column) {
  column("lamp", glow.lamp)("sky", glow.sky)("clamped", glow.clamped);
}

constexpr const char* seen_head_on = R"(
s.metallic = 0.0; s.roughness = 0.3; s.transmission = 1.0 - s.diffuse_transmission; s.specular = s.transmission;
s.ior = 1.0 + 0.5 * s.transmission; s.bounds_volume = true; s.thickness = 0.005; s.attenuation_distance = 0.01;
vec3 up = vec3(0, 0, 1);
gltfmat_ShadingPoint p = gltfmat_shading_point(s, gltfmat_shading_frame(up, vec4(0)), up, up, gltfmat_default_context());
vec3 lamp = point_light(s, p, -up, vec3(1), 4.0);
vec3 sky = environment_light(s, p, gltfmat_environment_lobes(p), 4.0);
vec3 clamped = final_color(p, vec3(1e6, 2, 0));
)";

constexpr const char* sky_behind = R"(
vec3 irradiance_over_pi(vec3 direction) { return vec3(direction.z < 0.0); }
vec3 prefiltered(vec3 direction, float roughness) { return vec3(direction.z < 0.0); }
)";

/// The same slab, lamp and sky, by paths that go through both faces.
Glow path_traced(const Slab& slab) {
  Point p{plastic(0.3)};
  Surface& s = p.surface;
  s.diffuse_transmission = slab.diffuse_transmission;
  s.transmission = s.specular = 1 - slab.diffuse_transmission;
  s.ior = 1 + 0.5 * s.transmission;  // a diffuse slab has no interface, so E3 holds below
  s.bounds_volume = true;
  constexpr int count = 20'000;
  Random random(3);
  Glow glow;
  p.l = {0, 0, -1};
  for (int i = 0; i < count; ++i) {
    dvec3 weight(1.0 / count);
    p.v = {0, 0, 1};
    for (int hit = 0; hit < 8; ++hit) {
      const bool is_far_face = hit % 2 == 1;
      p.geometric_normal = {0, 0, is_far_face ? -1 : 1};
      p.mesh = gltfmat::shading_frame(p.geometric_normal);
      p.u = random.unit3();
      const ShadedHit shaded = shade_hit(p);
      if (is_far_face) glow.lamp += weight * total(shaded.lit);
      weight *= shaded.next.weight;
      if (is_far_face && shaded.next.crossed) glow.sky += weight;
      if (shaded.next.pdf == 0 || shaded.next.crossed != (hit == 0)) break;
      p.v = -shaded.next.direction;
      weight *= glm::pow(slab.attenuation_color, dvec3(2 / std::abs(p.v.z)));
    }
  }
  return glow;
}

struct Opaque {
  double metallic = 0;
  double roughness = 0;
};

void list(Opaque& material, Columns& column) {
  column("s.metallic", material.metallic)("s.roughness", material.roughness);
}

struct BothWays {
  dvec3 pieces{0};
  dvec3 whole{0};
};

void list(BothWays& shaded, Columns& column) {
  column("pieces", shaded.pieces)("(lit.diffuse + lit.specular)", shaded.whole);
}

}  // namespace

TEST_CASE("The manual's GLSL compiles", "[shader]") {
  REQUIRE(mentions(recipes(), "gltfmat_uv_frame"));
  gltfmat::ShaderOptions options;
  options.sampling = false;
  CHECK_NOTHROW(
      compile_fragment_shader("#version 300 es\n" + generated_shader(options) + recipes()));
}

TEST_CASE("The manual's material of single terms is the one that gltfmat_evaluate shades",
          "[shader]") {
  Job job;
  job.functions = recipes("appendix_b", "docs/shaders.md");
  job.body = R"(
s.base_color = vec3(0.8, 0.4, 0.1);
vec3 up = vec3(0, 0, 1), v = vec3(0.6, 0, 0.8), l = vec3(-0.48, 0.64, 0.6);
gltfmat_PointEvaluation lit = gltfmat_evaluate(
    gltfmat_shading_point(s, gltfmat_shading_frame(up, vec4(0)), up, v, gltfmat_default_context()), l);
vec3 pieces = appendix_b(s.base_color, s.metallic, s.roughness, v, l) * l.z;
)";
  const std::vector<Opaque> materials{{0, 0.2}, {0.5, 0.5}, {1, 0.9}};
  for (const BothWays& shaded :
       run<BothWays>(runner_named("glsl"), job, "gltfmat_Surface s = gltfmat_default_surface();",
                     materials)) {
    CHECK(shaded.whole.x > 0.01);
    CHECK(relative_gap(shaded.pieces, shaded.whole) < 1e-4);
  }
}

TEST_CASE("A slab that is lit from behind takes the colour of its volume", "[shader]") {
  const dvec3 tint(0.9, 0.3, 0.05);
  const dvec3 beer(0.81, 0.09, 0.0025);
  const std::vector<Slab> slabs{{dvec3(1), 0}, {tint, 0}, {dvec3(1), 1}, {tint, 1}};
  Job job;
  job.functions =
      recipes("point_light") + recipes("environment_light") + recipes("final_color") + sky_behind;
  job.body = seen_head_on;
  const auto drawn =
      run<Glow>(runner_named("glsl"), job, "gltfmat_Surface s = gltfmat_default_surface();", slabs);
  CHECK(drawn[0].clamped == dvec3(65504, 2, 0));

  // Glass keeps its rays near the normal, so both agree on the colour.
  const dvec3 glass = drawn[1].lamp / drawn[0].lamp;
  CHECK(relative_gap(glass, beer) < 1e-4);
  CHECK(relative_gap(glass, path_traced(slabs[1]).lamp / path_traced(slabs[0]).lamp) < 0.005);

  // Diffuse rays slant. They leave twice the exponential integral E3 of the optical depth.
  const Glow clear = path_traced(slabs[2]);
  const Glow tinted = path_traced(slabs[3]);
  const dvec3 slanting(0.692, 0.0365, 0.000575);
  CHECK(relative_gap(drawn[2].lamp, clear.lamp) < 1e-4);
  CHECK(relative_gap(drawn[2].sky, clear.sky) < 1e-4);
  CHECK(relative_gap(drawn[3].lamp / drawn[2].lamp, beer) < 1e-4);
  CHECK(relative_gap(drawn[3].sky / drawn[2].sky, beer) < 1e-4);
  CHECK(relative_gap(tinted.lamp / clear.lamp, slanting) < 0.02);
}
