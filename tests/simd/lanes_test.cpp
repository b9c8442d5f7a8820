#include <gltfmat/simd.hpp>

#include "cases/surfaces.hpp"
#include "support/backend.hpp"
#include "support/check.hpp"

using glm::dvec3;
using gltfmat::lane;
using gltfmat::pack;
using Pack = xsimd::batch<float>;

TEST_CASE("The array calls take any count and write nothing past it", "[simd]") {
  Random random(1);
  for (std::size_t count = 0; count <= 2 * Pack::size + 1; ++count) {
    std::vector<Point> points;
    std::vector<gltfmat::Surface<float>> surfaces;
    std::vector<glm::vec3> v;
    std::vector<glm::vec3> l;
    for (std::size_t i = 0; i < count; ++i) {
      points.push_back({with_layers(random_base(random, 0.2), random, 0.03),
                        random.direction(),
                        random.direction(),
                        dvec3(0),
                        {1.2}});
      surfaces.push_back(gltfmat::detail::surface_cast<float>(points[i].surface));
      v.emplace_back(points[i].v);
      l.emplace_back(points[i].l);
    }
    std::vector<glm::vec3> spec(count + 1, glm::vec3(-1));
    std::vector<glm::vec3> physical = spec;
    evaluate_array(surfaces.data(), v.data(), l.data(), spec.data(), count, {1.2F});
    evaluate_physical_array(surfaces.data(), v.data(), l.data(), physical.data(), count, {1.2F});
    for (std::size_t i = 0; i < count; ++i) {
      CHECK(relative_gap(spec[i], shade(points[i]).f, 1e-3) < 1e-3);
      CHECK(relative_gap(physical[i], shade(points[i], Model::physical).f, 1e-3) < 1e-3);
    }
    CHECK((spec.back() == glm::vec3(-1) && physical.back() == glm::vec3(-1)));
  }
}

TEST_CASE("Optics and the renderer's helpers take packs", "[simd]") {
  const std::array<float, 4> lengths{0, 2, INFINITY, 2};
  const std::array<float, 4> attenuation_distances{1, 1, 1, INFINITY};
  const gltfmat::Vec3<Pack> color(Pack(1), Pack(0.5F), Pack(0));
  const auto left = gltfmat::transmittance(color, pack<Pack>(attenuation_distances.data(), 4),
                                           pack<Pack>(lengths.data(), 4));
  CHECK(gap(lane(left, 0), 1) < 1e-6);
  CHECK(gap(lane(left, 1), dvec3(1, 0.25, 0)) < 1e-6);
  CHECK(gap(lane(left, 2), dvec3(1, 0, 0)) < 1e-6);
  CHECK(gap(lane(left, 3), 1) < 1e-6);
  CHECK(gap(lane(gltfmat::attenuation_coefficient(color, Pack(2)), 0).y, std::log(2.0) / 2) < 1e-6);
  CHECK(gap(lane(gltfmat::rgb_iors(Pack(1.5F), Pack(1)), 1), dvec3(1.4875, 1.5, 1.5125)) < 1e-6);
  CHECK(gap(lane(gltfmat::ior_from_f0(Pack(0.04F)), 2), 1.5) < 1e-6);
  CHECK(gap(lane(gltfmat::sample_wavelength(Pack(0.5F)).weight, 0), dvec3(0, 3, 0)) < 1e-6);
  const dvec3 orange = gltfmat::sample_spectrum(0.75).weight;
  CHECK(gap(lane(gltfmat::sample_spectrum(Pack(0.75F)).weight, 0), orange) < 1e-4);
  CHECK(gap(lane(gltfmat::sample_spectrum(xsimd::batch<double>(0.75)).weight, 0), orange) < 1e-12);
  CHECK(gap(lane(gltfmat::fresnel_dielectric(Pack(-1), gltfmat::Ior{}), 0), 0.04) < 1e-6);
  CHECK(gap(lane(gltfmat::d_ggx(Pack(0.5F), Pack(1)), 0), 4 / pi) < 1e-6);
  CHECK(gap(lane(gltfmat::v_ggx(Pack(1), Pack(0.75F), Pack(-0.5F)), 0), 0.4) < 1e-6);
  CHECK(gap(lane(gltfmat::sample_channel(Pack(0.9F)).weight, 0), dvec3(0, 0, 3)) < 1e-6);

  const glm::vec4 tangent(1, 0, 0, -1);
  const gltfmat::Vec3<Pack> up(Pack(0), Pack(0), Pack(1));
  CHECK(gap(lane(consistent_frame(gltfmat::shading_frame(up, pack<Pack>(&tangent, 1)), up, up)
                     .bitangent,
                 0),
            dvec3(0, -1, 0)) < 1e-6);

  auto surface = gltfmat::resolve<Pack>(gltfmat::Material());
  surface.emissive = color;
  surface.clearcoat = Pack(1);
  const auto frame = apply_normal(gltfmat::shading_frame(surface.normal), surface.normal);
  CHECK(gap(lane(emission(surface, frame.normal), 3), dvec3(0.96, 0.48, 0)) < 1e-6);
}
