// Compares an engine's C++ BRDF with glTF's. This one has two of the usual mistakes.
#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>
#include <gltfmat/compare.hpp>
#include <iostream>

namespace {

// Yours. The normal is +Z.
glm::dvec3 engine_brdf(const gltfmat::Material& material, glm::dvec3 v, glm::dvec3 l) {
  const auto& pbr = material.pbr_metallic_roughness;
  const double ior = material.ior.value_or(gltfmat::Ior{}).ior;
  const auto specular = material.specular.value_or(gltfmat::Specular{});
  const glm::dvec3 color(pbr.base_color_factor);
  const glm::dvec3 h = glm::normalize(v + l);

  const double a2 = std::pow(pbr.roughness_factor, 4);
  const double d = a2 / (glm::pi<double>() * std::pow(h.z * h.z * (a2 - 1) + 1, 2));
  const auto half_vis = [&](double c) { return 1 / (c + std::sqrt(a2 + (1 - a2) * c * c)); };
  const double lobe = d * half_vis(v.z) * half_vis(l.z);  // the separable form, which is allowed

  const double w = std::pow(1 - glm::dot(v, h), 5);
  const glm::dvec3 tinted = std::pow((ior - 1) / (ior + 1), 2) * specular.specular_color_factor;
  const glm::dvec3 f0 = glm::min(tinted, 1.0) * specular.specular_factor;
  const glm::dvec3 fresnel = f0 + (1.0 - f0) * w;  // one mistake
  const glm::dvec3 dielectric =
      fresnel * lobe + (1.0 - fresnel) * color / glm::pi<double>();  // another
  return glm::mix(dielectric, (color + (1.0 - color) * w) * lobe, pbr.metallic_factor);
}

bool engine_has(const gltfmat::Material& m) {
  return !(m.transmission || m.clearcoat || m.sheen || m.anisotropy || m.iridescence ||
           m.diffuse_transmission);
}

}  // namespace

int main() {
  const auto report = gltfmat::compare([](const gltfmat::ComparisonCase& c) {
    if (c.ask != gltfmat::Ask::f || !engine_has(c.material)) return gltfmat::ComparisonAnswer();
    return gltfmat::ComparisonAnswer(engine_brdf(c.material, c.v, c.l));
  });
  std::cout << to_string(report);
  return report.passed() ? 0 : 1;
}
