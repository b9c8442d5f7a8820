#include "common/integrator.hpp"

#include "cases/surfaces.hpp"
#include "support/check.hpp"

using glm::dvec3;

namespace {

/// Endless level planes whose normals point up or down.
class Planes : public tracer::Scene {
 public:
  Planes& add(float height, const Surface& surface, float facing = 1, std::size_t object = 0,
              int priority = 0) {
    const glm::vec3 normal(0, facing, 0);
    planes_.push_back({height, 1e-4F, normal, gltfmat::shading_frame(normal),
                       gltfmat::detail::surface_cast<float>(surface), object, priority});
    return *this;
  }

  [[nodiscard]] std::optional<tracer::Hit> intersect(const tracer::Ray& ray) const override {
    std::optional<tracer::Hit> nearest;
    for (tracer::Hit hit : planes_) {
      hit.distance = (hit.distance - ray.origin.y) / ray.direction.y;
      if (hit.distance > 0 && hit.distance < (nearest ? nearest->distance : 1e4F)) nearest = hit;
    }
    return nearest;
  }

 private:
  std::vector<tracer::Hit> planes_;  ///< Each one's distance holds its height.
};

tracer::Passes look_down(const Planes& scene, std::uint64_t index) {
  return tracer::trace(scene, {{0, 0.5F, 0}, {0, -1, 0}}, tracer::Model::physical, {1, 0, index});
}

dvec3 mean(const Planes& scene, glm::vec3 tracer::Passes::*pass = &tracer::Passes::light) {
  constexpr int count = 20000;
  dvec3 sum(0);
  for (std::uint64_t i = 0; i < count; ++i) sum += dvec3(look_down(scene, i).*pass);
  return sum / double{count};
}

Surface chalk() { return with(plastic(1), &Surface::specular, 0); }

}  // namespace

TEST_CASE("Light through a pane is counted once", "[integrator]") {
  const dvec3 open = mean(Planes().add(0, chalk()));
  const dvec3 tint(1, 0.5, 0.25);
  const Surface clear = with(thin_glass(0), &Surface::specular, 0);
  const Surface pane = with(clear, &Surface::base_color, tint);
  CHECK(relative_gap(mean(Planes().add(0, chalk()).add(1, pane)), open * tint) < 0.01);

  const Surface gauze = with(with(chalk(), &Surface::base_color, dvec3(0)), &Surface::alpha, 0.25);
  CHECK(relative_gap(mean(Planes().add(0, chalk()).add(1, gauze).add(2, pane)),
                     open * tint * 0.75) < 0.015);

  const Surface matched = with(solid_glass(0.5, 1), &Surface::base_color, tint);
  CHECK(relative_gap(mean(Planes().add(0, chalk()).add(1, matched, -1, 1).add(2, matched, 1, 1)),
                     open * tint * tint) < 0.01);
}

TEST_CASE("Shadow rays find the lamp behind a pane", "[integrator]") {
  // Were they blocked, a path would find the lamp only by chance, and then take all of its light.
  const auto brightest = [](const Planes& scene) {
    float most = 0;
    for (std::uint64_t i = 0; i < 2000; ++i) most = std::max(most, look_down(scene, i).light.y);
    return most;
  };
  CHECK(brightest(Planes().add(0, chalk()).add(1, thin_glass(0))) < 3);
}

TEST_CASE("A reflection off dispersive glass has no colour", "[integrator]") {
  const Surface black = with(chalk(), &Surface::base_color, dvec3(0));
  Planes scene;
  scene.add(0, with(solid_glass(0), &Surface::dispersion, 2), 1, 1).add(-1, black);
  for (std::uint64_t i = 0; i < 50; ++i)
    CHECK(gap(look_down(scene, i).light, dvec3(0.5, 0.52, 0.56) * 0.04) < 1e-6);  // the zenith
}

TEST_CASE("A dispersive liquid gives colour though glass covers its surface", "[integrator]") {
  const Surface glass = with(solid_glass(0), &Surface::specular, 0);
  const Surface liquid = with(solid_glass(0, 1.63), &Surface::dispersion, 0.7);
  const Surface lamp = with(Surface(), &Surface::unlit, true);
  Planes scene;
  scene.add(0, glass, 1, 1, 1).add(-1, liquid, 1, 2).add(-2, glass, -1, 1, 1).add(-3, lamp);
  // No wavelength's weight has all three channels.
  for (std::uint64_t i = 0; i < 50; ++i) {
    const glm::vec3 light = look_down(scene, i).light;
    CHECK((light.x * light.y * light.z == 0 && light.x + light.y + light.z > 2.9F));
  }
}

TEST_CASE("The passes add up to the light", "[integrator]") {
  Planes scene;
  scene.add(
      0, with(with(plastic(0.4), &Surface::base_color, {0, 0.5, 1}), &Surface::emissive, dvec3(2)));
  const dvec3 diffuse = mean(scene, &tracer::Passes::diffuse);
  const dvec3 specular = mean(scene, &tracer::Passes::specular);
  CHECK(gap(diffuse + specular + 2.0, mean(scene)) < 1e-5);
  CHECK((diffuse.x == 0 && diffuse.z > 0.4 && specular.x > 0.01));
  CHECK(look_down(scene, 0).normal == glm::vec3(0, 1, 0));
  CHECK(gap(look_down(scene, 0).albedo, dvec3(0.04, 0.52, 1)) < 0.005);
}

TEST_CASE("A deep volume scatters behind transmission and diffuse transmission alike",
          "[integrator]") {
  // Under a boundary that is not there, it is a little darker head-on than its colour.
  const Surface clear = with(solid_glass(0, 1), &Surface::specular, 0);
  const Surface wax =
      with(with(clear, &Surface::transmission, 0), &Surface::diffuse_transmission, 1);
  const dvec3 color(0.2, 0.5, 0.8);
  const dvec3 chalky = mean(Planes().add(0, with(chalk(), &Surface::base_color, color)));
  for (Surface s : {clear, wax}) {
    s.attenuation_color = {0.3, 0.5, 0.1};
    s.attenuation_distance = 0.1;
    s.scattering_albedo = gltfmat::single_scattering_albedo(color);
    const dvec3 seen = mean(Planes().add(0, s, 1, 1).add(-30, chalk()));
    CAPTURE(s.transmission);
    CHECK(relative_gap(seen, chalky) < (s.transmission > 0 ? 0.25 : 0.05));
  }
}
