// Draws the spectra that prisms of crown glass, flint and diamond throw, with core.hpp alone.
//   gltfmat-prism OUT.png
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#include <stb_image_write.h>

#include <fstream>
#include <glm/glm.hpp>
#include <glm/gtc/color_space.hpp>
#include <gltfmat/core.hpp>
#include <iomanip>
#include <iostream>

namespace {

constexpr const char* materials = R"([
  {"name": "Crown glass", "KHR_materials_ior": {"ior": 1.52}, "KHR_materials_dispersion": {"dispersion": 0.339}},
  {"name": "Flint",       "KHR_materials_ior": {"ior": 1.62}, "KHR_materials_dispersion": {"dispersion": 0.55}},
  {"name": "Diamond",     "KHR_materials_ior": {"ior": 2.42}, "KHR_materials_dispersion": {"dispersion": 0.364}}])";

constexpr double degree = 3.14159265358979323846 / 180;
constexpr double apex = 30 * degree;  // at the usual 60 degrees, no light gets through diamond
constexpr int width = 900;            // pixels, for 3 degrees
constexpr int band = 60;

glm::dvec3 direction(double angle) { return {std::cos(angle), std::sin(angle), 0}; }

struct Exit {
  double deviation;
  double share;  ///< What neither face reflects.
};

/// Follows a ray that meets the first face at this angle of incidence.
Exit trace(const gltfmat::Ior& ior, double incidence) {
  glm::dvec3 ray = direction(incidence);
  double share = 1;
  for (const glm::dvec3& outward : {-direction(0), direction(apex)}) {
    if (gltfmat::total_internal_reflection(glm::dot(-ray, outward), ior)) return {0, 0};
    share *= 1 - gltfmat::fresnel_dielectric(glm::dot(-ray, outward), ior);
    ray = gltfmat::refracted_direction(-ray, outward, ior);
  }
  return {incidence - std::atan2(ray.y, ray.x), share};
}

/// The angle of incidence at which the prism bends light least.
double best_incidence(const gltfmat::Ior& ior) {
  double best = 89 * degree;
  for (int i = 0; i < 8900; ++i) {
    const Exit exit = trace(ior, i * 0.01 * degree);
    if (exit.share > 0 && exit.deviation < trace(ior, best).deviation) best = i * 0.01 * degree;
  }
  return best;
}

/// The light on a screen, with the d line a quarter of the way across.
std::vector<glm::dvec3> spectrum(const gltfmat::Ior& ior, const gltfmat::Dispersion& dispersion,
                                 double incidence) {
  constexpr int count = 400'000;
  const double d_line = trace(ior, incidence).deviation;
  std::vector<glm::dvec3> screen(width, glm::dvec3(0));
  for (int i = 0; i < count; ++i) {
    const auto light = gltfmat::sample_spectrum((i + 0.5) / count);
    const Exit exit =
        trace({gltfmat::ior_at<double>(ior, dispersion, light.wavelength_nm)}, incidence);
    const double x = ((exit.deviation - d_line) / (3 * degree) + 0.25) * width;
    if (x >= 0 && x < width) screen[static_cast<std::size_t>(x)] += light.weight * exit.share;
  }
  return screen;
}

/// Exposes a screen for its brightest channel. Only the sum of all paths is clamped to sRGB.
void append_band(const std::vector<glm::dvec3>& screen, std::vector<glm::u8vec3>& pixels) {
  double peak = 0;
  for (const glm::dvec3& light : screen) peak = std::max({peak, light.x, light.y, light.z});
  for (int y = 0; y < band; ++y) {
    for (const glm::dvec3& light : screen) {
      const bool is_lit = y >= 5 && y < band - 5;
      const glm::dvec3 shown = glm::clamp(is_lit ? light / peak : glm::dvec3(0), 0.0, 1.0);
      pixels.emplace_back(glm::convertLinearToSRGB(shown) * 255.0 + 0.5);
    }
  }
}

bool write_png(const char* path, const std::vector<glm::u8vec3>& pixels) {
  std::ofstream file(path, std::ios::binary);
  const auto write = [](void* to, void* bytes, int size) {
    static_cast<std::ofstream*>(to)->write(static_cast<char*>(bytes), size);
  };
  return stbi_write_png_to_func(write, &file, width, 3 * band, 3, pixels.data(), 0) != 0 &&
         file.flush();
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2 || argv[1][0] == '-') {
    std::cerr << "usage: gltfmat-prism OUT.png\n";
    return 2;
  }
  std::vector<glm::u8vec3> pixels;
  for (const nlohmann::json& material : nlohmann::json::parse(materials)) {
    const auto ior = material.at("KHR_materials_ior").get<gltfmat::Ior>();
    const auto dispersion = material.at("KHR_materials_dispersion").get<gltfmat::Dispersion>();
    const double incidence = best_incidence(ior);
    std::cerr << material.at("name").get<std::string>() << ": minimum deviation " << std::fixed
              << std::setprecision(4) << trace(ior, incidence).deviation / degree << " degrees; "
              << (2 * std::asin(ior.ior * std::sin(apex / 2)) - apex) / degree
              << " in closed form\n";
    append_band(spectrum(ior, dispersion, incidence), pixels);
  }
  if (write_png(argv[1], pixels)) return 0;
  std::cerr << "Cannot write " << argv[1] << '\n';
  return 1;
}
