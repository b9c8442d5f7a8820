// The formulas of optics/, taking the extensions' structs. They read factors, not textures, and
// compute in float unless told otherwise: dielectric_f0<double>(ior, specular).
#pragma once

#include "../optics/attenuation.hpp"
#include "../optics/dispersion.hpp"
#include "../optics/fresnel.hpp"
#include "extensions/dispersion.hpp"
#include "extensions/ior.hpp"
#include "extensions/specular.hpp"
#include "extensions/volume.hpp"

namespace gltfmat {

template <class T = float>
constexpr T f0_from_ior(const Ior& ior, const detail::Same<T>& outside_ior = T(1)) {
  return f0_from_ior(detail::num<T>(ior.ior), outside_ior);
}

template <class T = float>
constexpr Vec3<T> dielectric_f0(const Ior& ior, const Specular& specular,
                                const detail::Same<T>& outside_ior = T(1)) {
  using detail::num;
  return dielectric_f0(num<T>(ior.ior), num<T>(specular.specular_color_factor),
                       num<T>(specular.specular_factor), outside_ior);
}

template <class T = float>
constexpr T dielectric_f90(const Specular& specular) {
  return dielectric_f90(detail::num<T>(specular.specular_factor));
}

template <class T>
constexpr Vec3<T> fresnel_mix(const Ior& ior, const Specular& specular, const Vec3<T>& base,
                              const detail::Same<Vec3<T>>& layer, const detail::Same<T>& v_dot_h) {
  using detail::num;
  return fresnel_mix(num<T>(specular.specular_color_factor), num<T>(ior.ior),
                     num<T>(specular.specular_factor), base, layer, v_dot_h);
}

template <class T = float>
constexpr T ior_at(const Ior& ior, const Dispersion& dispersion,
                   const detail::Same<T>& wavelength_nm) {
  return ior_at(detail::num<T>(ior.ior), detail::num<T>(dispersion.dispersion), wavelength_nm);
}

template <class T = float>
constexpr Vec3<T> rgb_iors(const Ior& ior, const Dispersion& dispersion) {
  return rgb_iors(detail::num<T>(ior.ior), detail::num<T>(dispersion.dispersion));
}

template <class T = float>
Vec3<T> attenuation_coefficient(const Volume& volume) {
  using namespace detail;
  return attenuation_coefficient(num<T>(volume.attenuation_color),
                                 num<T>(finite_distance(volume.attenuation_distance)));
}

template <class T = float>
Vec3<T> transmittance(const Volume& volume, const detail::Same<T>& distance) {
  using namespace detail;
  return transmittance(num<T>(volume.attenuation_color),
                       num<T>(finite_distance(volume.attenuation_distance)), distance);
}

}  // namespace gltfmat
