#include <gltfmat/compare.hpp>

#include "columns.hpp"
#include "support/check.hpp"

using gltfmat::ComparisonCase;

namespace {

/// The numbers of a case. Its material is one of the job's.
struct Question {
  glm::dvec3 v{0};
  glm::dvec3 l{0};
  double path = 0;
  double nm = 0;
};

void list(Question& q, Columns& column) { column("v", q.v)("l", q.l)("path", q.path)("nm", q.nm); }

/// In the order of gltfmat::Ask.
struct Replies {
  std::array<glm::dvec3, 4> to{};
};

void list(Replies& r, Columns& column) {
  column("f", r.to[0])("left", r.to[1])("ior", r.to[2])("iors", r.to[3]);
}

constexpr const char* replying = R"(
let gltfmat_Surface s = gltfmat_resolve(material, gltfmat_no_texels(), vec4(1.0, 1.0, 1.0, 1.0), false);
let vec3 up = vec3(0.0, 0.0, 1.0);
let gltfmat_Frame mesh = gltfmat_shading_frame(up, vec4(1.0, 0.0, 0.0, 1.0));
let gltfmat_ShadingPoint p = gltfmat_shading_point(s, mesh, up, v, gltfmat_default_context());
let gltfmat_PointEvaluation lit = gltfmat_evaluate(p, l);
let vec3 f = (lit.diffuse + lit.specular) / abs(l.z);
let vec3 left = gltfmat_transmittance(s.attenuation_color, s.attenuation_distance, path);
let vec3 ior = vec3(1.0, 1.0, 1.0) * gltfmat_ior_at(s.ior, s.dispersion, nm);
let vec3 iors = gltfmat_rgb_iors(s.ior, s.dispersion);
)";

}  // namespace

TEST_CASE("Shaders agree in every check of a comparison", "[shader]") {
  Job job;
  job.options.sampling = false;
  job.body = replying;
  job.materials.clear();
  std::vector<Question> questions;
  for (const ComparisonCase& c : gltfmat::comparison_cases()) {
    job.materials.push_back(gltfmat::compile(c.material));
    questions.push_back({c.v, c.l, c.distance, c.wavelength_nm});
  }
  for (const Runner& runner : runners()) {
    const auto replies = run<Replies>(
        runner, job, "let vec3 v; let vec3 l; let float path; let float nm;", questions);
    std::size_t next = 0;
    const gltfmat::Comparison comparison = gltfmat::compare([&](const ComparisonCase& c) {
      return replies.at(next++).to.at(static_cast<std::size_t>(c.ask));
    });
    INFO(runner.name << '\n' << to_string(comparison));
    CHECK(comparison.count(gltfmat::Verdict::agrees) == 16);
  }
}
