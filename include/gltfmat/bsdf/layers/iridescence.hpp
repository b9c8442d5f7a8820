// KHR_materials_iridescence: a thin film, which takes the place of the base's Fresnel terms. The
// model is that of Belcour and Barla (2017), in the spec's approximation.
#pragma once

#include <array>

#include "../../detail/elementary.hpp"
#include "../../material/surface.hpp"
#include "../../optics/fresnel.hpp"
#include "../context.hpp"

namespace gltfmat::detail {

template <class T>
GLTFMAT_INLINE Vec3<T> xyz_to_rec709(const Vec3<T>& xyz) {
  GLTFMAT_SHADER_FUNCTION(xyz_to_rec709, xyz);
  return {dot(num<T>({3.2404542, -1.5371385, -0.4985314}), xyz),
          dot(num<T>({-0.9692660, 1.8760108, 0.0415560}), xyz),
          dot(num<T>({0.0556434, -0.2040259, 1.0572252}), xyz)};
}

/// The colours of the first two orders of interference.
template <class T>
struct Orders {
  Vec3<T> first;
  Vec3<T> second;
  GLTFMAT_MEMBERS(Orders, first, second);
};

/// The spec's evalSensitivity for both orders: the eye's response, in linear sRGB. Every phase
/// shift is 0 or pi, so `shift` holds their cosines, and twice a shift is none.
template <class T>
GLTFMAT_INLINE Orders<T> eval_sensitivity(const T& path_difference_nm, const Vec3<T>& shift) {
  GLTFMAT_SHADER_FUNCTION(eval_sensitivity, path_difference_nm, shift);
  // At the cap every term has faded to 1e-12, and cos and exp are still in their range.
  const T phase = minimum(path_difference_nm * num<T>(2 * pi * 1e-9), num<T>(8e-5));
  // The spec's Gaussians: two for x, and one each for y and z. A height is its value times
  // sqrt(2 pi variance), over 1.0685e-7.
  using Four = std::array<typename Number<T>::Scalar, 4>;
  constexpr Four height =
      constants<T>(0.8465900023036574, 0.15386830651283523, 1.0002218935839293, 1.0011224857215686);
  constexpr Four position = constants<T>(1.6810e6, 2.2399e6, 1.7953e6, 2.2084e6);
  constexpr Four variance = constants<T>(4.3278e9, 4.5282e9, 9.3046e9, 6.6121e9);
  std::array<T, 4> first;
  std::array<T, 4> second;  // It has twice the phase, and so needs no further cos or exp.
  for (std::size_t i = 0; i < 4; ++i) {
    const T wave = quick_cos(phase * position[i]);
    const T fade = exp_in_range(square(phase) * -variance[i]);
    GLTFMAT_SHADER_NAMES(phase, wave, fade);
    first[i] = wave * fade * height[i];
    // The sum avoids denormal numbers. A maximum would keep GCC from vectorising this loop.
    second[i] = (2 * square(wave) - 1) * square(square(fade) + num<T>(1e-12)) * height[i];
  }
  return {xyz_to_rec709(shift * Vec3<T>(first[0] + first[1], first[2], first[3])),
          xyz_to_rec709(Vec3<T>(second[0] + second[1], second[2], second[3]))};
}

/// A film on one base. Its members are all of iridescent_fresnel that does not depend on the angle.
template <class T>
struct Film {
  T eta;                 ///< Its IOR over the outside's.
  T outer_f0;            ///< Of its outer face.
  T path_difference_nm;  ///< Head-on.
  /// The amplitude that its inner face reflects head-on. Its sign gives the shift in phase.
  Vec3<T> inner;
  GLTFMAT_MEMBERS(Film, eta, outer_f0, path_difference_nm, inner);

  /// `base_f0` is measured against the outside medium. Past the caps nothing interferes, and the
  /// phase would leave the range of float.
  GLTFMAT_INLINE Film(const Surface<T>& s, const Context<T>& context, const Vec3<T>& base_f0)
      : eta(minimum(s.iridescence_ior, 1000) / finite_ior(context.outside_ior)),
        outer_f0(normal_reflectance(eta, T(1))),
        path_difference_nm(2 * minimum(s.iridescence_ior, 1000) *
                           minimum(s.iridescence_thickness_nm, 1000000)),
        inner(per_channel(base_f0, [&](const T& f0) {
          // The base's IOR is (1 + root) / (1 - root).
          const T root = sqrt(minimum(f0 + num<T>(1e-4), num<T>(0.9999)));
          return ((1 + root) - eta * (1 - root)) / ((1 + root) + eta * (1 - root));
        })) {}

  /// The spec's function, where `fringes` is 1. Less than that fades the interference.
  GLTFMAT_OUT_OF_LINE Vec3<T> iridescent_fresnel(const T& cos_theta1, const T& fringes) const {
    GLTFMAT_SHADER_METHOD(iridescent_fresnel, *this, cos_theta1, fringes);
    const T cos_theta2 = refracted_cosine(cos_theta1, eta);
    const T r12 = fresnel_schlick(outer_f0, T(1), cos_theta1);
    const T t121 = 1 - r12;
    Vec3<T> r23 = fresnel_schlick(inner * inner, T(1), cos_theta2);
    const T cos_phi21 = select(eta < 1, T(1), T(-1));
    Vec3<T> cos_phi =
        per_channel(inner, [&](const T& r) { return select(r < 0, -cos_phi21, cos_phi21); });

    Vec3<T> r123 = clamped(r23 * r12, 1e-5, 0.9999);
    Vec3<T> root(sqrt(r123.x), sqrt(r123.y), sqrt(r123.z));
    Vec3<T> rs = r23 * square(t121) / (T(1) - r123);
    Vec3<T> c0 = r12 + rs;
    Vec3<T> c1 = (rs - t121) * root;
    auto [first, second] = eval_sensitivity(path_difference_nm * cos_theta2, cos_phi);
    Vec3<T> orders = (first + second * root * square(fringes)) * c1;
    GLTFMAT_SHADER_NAMES(cos_theta2, r12, t121, r23, cos_phi21, cos_phi, r123, root, rs, c0, c1,
                         orders);
    return select(total_internal_reflection(cos_theta1, eta), splat(T(1)),
                  clamped(orders * (2 * fringes) + c0, 0, 1));
  }
};

}  // namespace gltfmat::detail
