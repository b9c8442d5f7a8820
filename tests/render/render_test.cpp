#include <glm/gtc/matrix_transform.hpp>
#include <gltfmat/render/split_sum.hpp>
#include <gltfmat/render/volume_ray.hpp>

#include "cases/surfaces.hpp"
#include "support/backend.hpp"
#include "support/check.hpp"
#include "support/spec_brdf.hpp"

using glm::dvec3;

TEST_CASE("Shading frames are orthonormal", "[render]") {
  Random random(1);
  for (int i = 0; i < 200; ++i) {
    const dvec3 n = random.pick({dvec3(0, 0, -1), dvec3(1, 0, 0), random.direction()});
    const dvec3 t = random.pick({dvec3(0), n, random.direction()});
    const auto tilted =
        apply_normal(gltfmat::shading_frame(n), random.pick({dvec3(1, 0, 0), random.direction()}));
    for (const auto& frame :
         {gltfmat::shading_frame(n * 3.0), gltfmat::shading_frame(n, {t, 1}), tilted}) {
      const dvec3 w = random.direction();
      REQUIRE(gap(to_world(frame, to_local(frame, w)), w) < 1e-12);
      REQUIRE(gap(glm::cross(frame.tangent, frame.bitangent), frame.normal) < 1e-12);
    }
  }
}

TEST_CASE("The bitangent follows the tangent's handedness", "[render]") {
  const auto frame = gltfmat::shading_frame(dvec3(0, 0, 1), {2, 0, 1, -1});
  CHECK(gap(frame.tangent, dvec3(1, 0, 0)) < 1e-15);
  CHECK(gap(frame.bitangent, dvec3(0, -1, 0)) < 1e-15);
  const auto tilted = apply_normal(frame, {0, 0.6, 0.8});
  CHECK(gap(tilted.normal, dvec3(0, -0.6, 0.8)) < 1e-15);
  CHECK(gap(tilted.tangent, frame.tangent) < 1e-15);
}

TEST_CASE("Thickness follows the node's scale and attenuation distance does not", "[render]") {
  Surface s =
      with(with(solid_glass(0), &Surface::thickness, 1), &Surface::attenuation_color, dvec3(0.5));
  s.attenuation_distance = 5;
  const dvec3 up(0, 0, 1);
  const glm::dmat4 identity(1);
  const auto rays = volume_rays(s, up, up, glm::scale(identity, dvec3(10)));
  CHECK(gap(rays.offsets[1], dvec3(0, 0, -10)) < 1e-14);
  CHECK(gap(rays.transmittance, 0.25) < 1e-14);

  // The mesh's x axis, mirrored and stretched by 3, ends up along the ray.
  const glm::dmat4 turned =
      glm::scale(glm::rotate(identity, pi / 2, dvec3(0, 1, 0)), dvec3(-3, 5, 7));
  CHECK(gap(volume_rays(s, up, up, turned).offsets[0], dvec3(0, 0, -3)) < 1e-14);
  CHECK(volume_rays(s, up, up, glm::dmat4(0)).transmittance == dvec3(1));
  CHECK(volume_rays(with(s, &Surface::bounds_volume, false), up, up, identity).offsets[0] ==
        dvec3(0));
}

TEST_CASE("A rasteriser's rays bend by channel", "[render]") {
  const Surface s = with(with(solid_glass(0), &Surface::thickness, 1), &Surface::dispersion, 1);
  const auto rays = volume_rays(s, {0, 0, 1}, direction(0.6), glm::dmat4(1));
  const dvec3 sines(-rays.offsets[0].x, -rays.offsets[1].x, -rays.offsets[2].x);
  CHECK(gap(sines, 0.8 / dvec3(1.4875, 1.5, 1.5125)) < 1e-14);
  CHECK(volume_rays(s, {0, 0, 1}, direction(0.6), glm::dmat4(1), 2.4).transmittance == dvec3(0));
}

TEST_CASE("A rasteriser's rays leave a volume as the path tracer's do", "[render]") {
  const dvec3 up(0, 0, 1);
  const glm::dmat4 identity(1);
  Surface s = with(solid_glass(0), &Surface::thickness, 1);
  const auto leaving = volume_rays(s, up, -tilted(30, pi), identity);
  CHECK(gap(leaving.offsets[1], {-0.75, 0, std::sqrt(1 - 0.75 * 0.75)}) < 1e-14);
  CHECK(volume_rays(s, up, -tilted(60), identity).transmittance == dvec3(0));

  Random random(1);
  for (int i = 0; i < 2000; ++i) {
    s.ior = random.between(1, 2.5);
    gltfmat::Context<double> context;
    context.outside_ior = random.pick({1.0, random.between(1, 2.5)});
    const dvec3 v = random.direction();
    CAPTURE(s.ior, context.outside_ior, v.z);
    const auto rays = volume_rays(s, up, v, identity, context.outside_ior);
    const ShadedHit hit = shade_hit({s, v, up, {0.5, 0.5, 1 - 1e-12}, context});
    REQUIRE(rays.transmittance == dvec3(hit.next.crossed ? 1 : 0));
    REQUIRE((hit.lobes.transmission.weight.y > 0) == hit.next.crossed);
    const auto& last = hit.next.crossed ? hit.lobes.transmission : hit.lobes.specular;
    REQUIRE(gap(last.direction, hit.next.direction) < 1e-6);
    REQUIRE(gap(last.weight, hit.next.weight * hit.next.pdf) < 1e-9);
    if (hit.next.crossed) REQUIRE(gap(rays.offsets[1], hit.next.direction) < 1e-6);
  }
}

TEST_CASE("The split-sum table is the albedo of Appendix B's specular lobe", "[render]") {
  const auto table = gltfmat::bake_split_sum<double>(4, 4096);
  REQUIRE(table.size() == 16);
  for (std::size_t row = 1; row < 4; ++row) {
    for (std::size_t column = 0; column < 4; ++column) {
      const Surface s =
          with(metal((static_cast<double>(row) + 0.5) / 4), &Surface::base_color, {1, 0, 0});
      const dvec3 v = direction((static_cast<double>(column) + 0.5) / 4);
      constexpr int count = 200000;
      dvec3 sum(0);
      for (int i = 0; i < count; ++i) {
        const dvec3 l = direction((i + 0.5) / count, i * 2.399963229728653);
        sum += spec_brdf(s, v, l) * (l.z * 2 * pi / count);
      }
      CHECK(gap(dvec3(table[row * 4 + column], 0), dvec3(sum.x - sum.y, sum.y, 0)) < 2e-3);
    }
  }
  CHECK(gltfmat::split_sum(-0.5, 0.4) == gltfmat::split_sum(0.5, 0.4));  // a back face
  CHECK(gap(dvec3(gltfmat::split_sum(0.5, 0), 0), dvec3(31.0 / 32, 1.0 / 32, 0)) < 1e-12);
}

TEST_CASE("A consistent frame keeps the viewer on the side of the geometry", "[render]") {
  const dvec3 up(0, 0, 1);
  const auto mesh = gltfmat::shading_frame(up, {1, 0, 0, -1});
  const auto tilted = apply_normal(mesh, {-0.6, 0, 0.8});
  CHECK(consistent_frame(tilted, up, direction(0.9)).normal == tilted.normal);
  const auto flat = consistent_frame(tilted, up, direction(0.2));
  CHECK(gap(flat.normal, up) < 1e-15);
  CHECK(gap(flat.bitangent, mesh.bitangent) < 1e-15);
}

TEST_CASE("A BSDF and a stack can be members of a plain struct", "[render]") {
  struct Vertex {
    int depth;
    gltfmat::Bsdf<double> bsdf{};
    gltfmat::MediumStack<double> media{};
  };
  std::array<Vertex, 2> path = {};
  path[0].media = {};
  path[0].bsdf = gltfmat::prepare(with(plastic(1), &Surface::specular, 0));
  CHECK(gap(evaluate(path[0].bsdf, {0, 0, 1}, {0, 0, 1}), 1 / pi) < 1e-15);
  CHECK(gap(evaluate(path[1].bsdf, {0, 0, 1}, {0, 0, 1}), 1 / (4 * pi)) < 1e-15);
}
