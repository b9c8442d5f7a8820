// The docs' recipes for light paths and hero wavelengths, against plain path tracing.
#include <from_manual.hpp>
#include <gltfmat/physical.hpp>

#include "cases/random.hpp"
#include "support/check.hpp"

using glm::dvec3;
using glm::vec3;

namespace {

constexpr vec3 up(0, 0, 1);

gltfmat::Surface<float> glass(float roughness) {
  gltfmat::Surface<float> s;
  s.metallic = 0;
  s.roughness = roughness;
  s.transmission = 1;
  s.bounds_volume = true;
  return s;
}

}  // namespace

TEST_CASE("A path from the light measures what a path from the camera does", "[render]") {
  gltfmat::Surface<float> s = glass(0.7F);
  s.transmission = 0.6F;
  s.clearcoat = 1;
  s.clearcoat_roughness = 0.5F;
  s.sheen_color = vec3(0.6F, 0.3F, 0);
  s.sheen_roughness = 0.6F;
  s.normal = vec3(tilted(20));
  const auto mesh = gltfmat::shading_frame(up);
  gltfmat::Context<float> context;
  context.transport = gltfmat::Transport::radiance;
  // Both differ between the sides of the surface, and across it.
  const auto radiance = [](const vec3& l) { return 2 + l.x + l.z; };
  const auto importance = [](const vec3& v) { return 2 - v.x - v.z; };

  Random random(1);
  constexpr int count = 200000;
  dvec3 from_camera(0);
  dvec3 from_light(0);
  for (int i = 0; i < count; ++i) {
    const vec3 w(random.direction());
    const auto next =
        sample(gltfmat::physical_shading_point(s, mesh, up, w, context), vec3(random.unit3()));
    from_camera += importance(w) * std::abs(w.z) * next.weight * radiance(next.direction);
    const LightBounce on = bounce_from_light(s, mesh, up, w, {random.unit3(), random.unit()});
    from_light += radiance(w) * std::abs(w.z) * on.weight * importance(on.direction);
  }
  CHECK(from_camera.x > count);
  CHECK(relative_gap(from_light, from_camera) < 0.012);
}

TEST_CASE("Hero wavelengths give each channel what its own paths do", "[render]") {
  for (const float roughness : {0.0F, 0.4F}) {
    gltfmat::Surface<float> s = glass(roughness);
    s.dispersion = 20;
    const auto point_at = [&](float wavelength_nm) {
      gltfmat::Context<float> context;
      context.wavelength_nm = wavelength_nm;
      return gltfmat::shading_point(s, gltfmat::shading_frame(up), up, vec3(tilted(60)), context);
    };
    // A sky that changes quickly across the refracted rays.
    const auto radiance = [](const vec3& l) { return l.z < 0 ? std::pow(l.x, 4.0F) : 0; };

    constexpr int count = 4181;
    dvec3 with_hero(0);
    dvec3 alone(0);
    for (int channel = 0; channel < 3; ++channel) {
      const auto own = gltfmat::sample_channel((static_cast<float>(channel) + 0.5F) / 3);
      for (int i = 0; i < count; ++i) {
        const vec3 u(lattice(i, count));
        HeroPath path{channel};
        const vec3 l = hero_bounce(path, point_at, u).direction;
        with_hero += path.weight() * radiance(l) / 3.0F;
        const auto next = sample(point_at(own.wavelength_nm), u);
        alone[channel] += next.weight[channel] * radiance(next.direction);
      }
    }
    CAPTURE(roughness);
    CHECK(alone.x > 2 * alone.z);
    CHECK(relative_gap(with_hero, alone) < 0.01);
  }
}
