// What a rasteriser needs besides the lobes: a frame without tangents, and anti-aliasing.
#include <gltfmat/shading.hpp>
#include <iostream>

#include "support/check.hpp"
#include "support/hits.hpp"

using glm::dvec2;
using glm::dvec3;

namespace {

/// The light from a ball 32 pixels wide, whose base and coat have bumps about 6 pixels apart.
struct BumpyBall {
  Surface surface;

  [[nodiscard]] std::pair<Surface, gltfmat::Frame<double>> at(const dvec2& pixel) const {
    const dvec2 p = pixel / 16.0;
    const auto mesh = gltfmat::shading_frame(dvec3(p, std::sqrt(1 - glm::dot(p, p))), {1, 0, 0, 1});
    Surface s = surface;
    s.normal = glm::normalize(dvec3(glm::sin(pixel * 1.1) * 0.15, 1));
    return {s, mesh};
  }

  [[nodiscard]] static double shaded(const Surface& s, const gltfmat::Frame<double>& mesh) {
    return total(evaluate(shading_point(s, mesh, mesh.normal, {0, 0, 1}), direction(0.8, 1))).x;
  }

  [[nodiscard]] double aliased(const dvec2& pixel) const { return std::apply(shaded, at(pixel)); }

  [[nodiscard]] double filtered(const dvec2& pixel) const {
    const auto derivative = [&](const auto& normal, const dvec2& step) {
      return std::apply(normal, at(pixel + step)) - std::apply(normal, at(pixel));
    };
    // As on a GPU, within each square of four pixels.
    const dvec2 step = 1.0 - 2.0 * glm::mod(pixel, 2.0);
    const auto base = gltfmat::mapped_normal<double>;
    const auto coat = gltfmat::mapped_clearcoat_normal<double>;
    const auto [s, mesh] = at(pixel);
    return shaded(antialiased(s, derivative(base, {step.x, 0}), derivative(base, {0, step.y}),
                              derivative(coat, {step.x, 0}), derivative(coat, {0, step.y})),
                  mesh);
  }

  /// The RMS error of filtered() over that of aliased(), against 256 samples of each pixel.
  [[nodiscard]] double error_ratio() const {
    constexpr int samples = 256;
    dvec2 squares(0);
    for (int y = -14; y < 14; ++y) {
      for (int x = -14; x < 14; ++x) {
        const dvec2 pixel(x, y);
        if (glm::length(pixel) > 14) continue;
        double mean = 0;
        for (int i = 0; i < samples; ++i)
          mean += aliased(pixel + dvec2(lattice(i, samples)) - 0.5) / samples;
        const dvec2 error = dvec2(filtered(pixel), aliased(pixel)) - mean;
        squares += error * error;
      }
    }
    return std::sqrt(squares.x / squares.y);
  }
};

}  // namespace

TEST_CASE("A frame from UVs has u along its tangent, and v against its bitangent", "[render]") {
  Random random(22);
  for (int i = 0; i < 500; ++i) {
    // A plane whose image lies upright in this frame, which is mirrored half of the time.
    const gltfmat::Frame<double> plane = turned_at_random({}, random).mesh;
    const dvec2 size = dvec2(random.between(0.1, 10), random.between(0.1, 10));
    // Any two steps, so either side and either direction of the screen's y.
    const double pixel = random.pick({1e-7, 1e-3, 100.0});
    const dvec2 a = dvec2(random.direction(0)) * pixel;
    const dvec2 b = dvec2(-a.y, a.x) * random.pick({1.0, -0.5}) + a * random.between(-1, 1);
    const auto moved = [&](const dvec2& duv) {
      return glm::vec3(to_world(plane, dvec3(duv.x * size.x, -duv.y * size.y, 0)));
    };
    const auto frame = gltfmat::uv_frame(glm::vec3(plane.normal * 3.0), moved(a), moved(b), a, b);
    CHECK(gap(frame.tangent, plane.tangent) < 1e-4);
    CHECK(gap(frame.bitangent, plane.bitangent) < 1e-4);
    CHECK(gap(frame.normal, plane.normal) < 1e-6);
  }
}

TEST_CASE("Degenerate UVs give an orthonormal frame", "[render]") {
  const glm::vec3 up(0, 0, 1);
  for (const glm::vec2 duv :
       {glm::vec2(0), glm::vec2(1, 0), glm::vec2(0, 1), glm::vec2(1), glm::vec2(1e-30F)}) {
    for (const glm::vec3 dp : {glm::vec3(0, 1, 0), glm::vec3(2, 0, 0), glm::vec3(0), up}) {
      const auto frame = gltfmat::uv_frame(up, {1, 0, 0}, dp, duv, duv * 2.0F);
      CHECK(gap(glm::abs(glm::cross(frame.tangent, frame.bitangent)), up) < 1e-6);
      CHECK(gap(glm::length(frame.tangent), 1) < 1e-6);
    }
  }
}

TEST_CASE("Anti-aliasing widens each roughness by its own normal's turning", "[render]") {
  Surface s = plastic(0.5);
  s.clearcoat_roughness = 0.25;
  const dvec3 none(0);
  // 0.5^4 + (0.3^2 + 0.4^2) / pi, and the cap of 0.18.
  CHECK(gap(antialiased(s, {0.3, 0, 0}, {0, 0.4, 0}, none, none).roughness,
            std::pow(0.0625 + 0.25 / pi, 0.25)) < 1e-12);
  CHECK(antialiased(s, {0.3, 0, 0}, none, none, none).clearcoat_roughness == 0.25);
  CHECK(gap(antialiased(s, none, none, none, dvec3(1)).clearcoat_roughness,
            std::pow(1.0 / 256 + 0.18, 0.25)) < 1e-12);
  CHECK(antialiased(plastic(1), dvec3(1), none, none, none).roughness == 1);
}

TEST_CASE("Anti-aliasing brings a small bumpy ball nearer to a supersampled one", "[render]") {
  Surface coated = with(plastic(1), &Surface::base_color, dvec3(0));
  coated.clearcoat = 1;
  coated.clearcoat_roughness = 0.15;
  const double base = BumpyBall{with(plastic(0.15), &Surface::metallic, 1)}.error_ratio();
  const double coat = BumpyBall{coated}.error_ratio();
  std::cout << "Anti-aliasing leaves " << base << " of a base's error, and " << coat
            << " of a coat's\n";
  CHECK(base < 0.7);
  CHECK(coat < 0.7);
}
