// The opaque BRDF typed out from the pseudo-code of Appendix B, KHR_materials_ior and
// KHR_materials_specular, in scalar glm. It is the benchmarks' baseline.
#pragma once

#include <cmath>
#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>
#include <gltfmat/material/surface.hpp>

template <class T>
glm::vec<3, T> spec_brdf(const gltfmat::Surface<T>& s, const glm::vec<3, T>& v,
                         const glm::vec<3, T>& l) {
  using Vec = glm::vec<3, T>;
  const auto step = [](T x) { return x > 0 ? T(1) : T(0); };
  const Vec n(0, 0, 1);
  const Vec h = glm::normalize(l + v);
  const T n_dot_l = glm::dot(n, l);
  const T n_dot_v = glm::dot(n, v);
  const T n_dot_h = glm::dot(n, h);
  const T v_dot_h = glm::dot(v, h);
  const T alpha = s.roughness * s.roughness;
  const T a2 = alpha * alpha;

  const T d =
      a2 * step(n_dot_h) / (glm::pi<T>() * std::pow(n_dot_h * n_dot_h * (a2 - 1) + 1, T(2)));
  const T g = 2 * std::abs(n_dot_l) * std::abs(n_dot_v) * step(glm::dot(h, l)) * step(v_dot_h) /
              (std::abs(n_dot_v) * std::sqrt(a2 + (1 - a2) * n_dot_l * n_dot_l) +
               std::abs(n_dot_l) * std::sqrt(a2 + (1 - a2) * n_dot_v * n_dot_v));
  const T fresnel_w = std::pow(1 - std::abs(v_dot_h), T(5));
  const Vec diffuse_brdf = (1 / glm::pi<T>()) * s.base_color;
  const T specular_brdf = d * g / (4 * std::abs(n_dot_v) * std::abs(n_dot_l));

  const Vec dielectric_f0 =
      glm::min(std::pow((s.ior - 1) / (s.ior + 1), T(2)) * s.specular_color, Vec(1)) * s.specular;
  const Vec dielectric_fresnel = glm::mix(dielectric_f0, Vec(s.specular), fresnel_w);
  const T fresnel_max =
      glm::max(dielectric_fresnel.x, glm::max(dielectric_fresnel.y, dielectric_fresnel.z));
  const Vec dielectric_brdf = dielectric_fresnel * specular_brdf + (1 - fresnel_max) * diffuse_brdf;
  const Vec metal_brdf = (s.base_color + (T(1) - s.base_color) * fresnel_w) * specular_brdf;
  return glm::mix(dielectric_brdf, metal_brdf, s.metallic);
}
