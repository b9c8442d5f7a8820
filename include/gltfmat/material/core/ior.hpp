// KHR_materials_ior: the index of refraction.
#ifndef GLTFMAT_MATERIAL_CORE_IOR_HPP
#define GLTFMAT_MATERIAL_CORE_IOR_HPP

#include "../../optics/fresnel.hpp"
#include "../texture.hpp"

namespace gltfmat {

/// KHR_materials_ior: the index of refraction of a material's dielectric part. It sets how much
/// light the surface reflects, and how far a volume bends rays.
struct Ior {
  /// 1 or more. 0 stands for infinity, which is how glTF expresses a specular-glossiness material.
  double ior = 1.5;
};

/// What the early draft of KHR_materials_ior adds: a texture that gives F0 in place of the IOR. A
/// material with KHR_materials_volume ignores it.
struct DraftIor {
  std::optional<TextureInfo> f0_texture{};  ///< Its R channel, linear, times `max_f0` is F0.
  double max_f0 = 0.08;                     ///< F0 at a texel of 1, from 0 to 1.
};

namespace detail {

template <>
struct Schema<Ior> {
  static constexpr const char* name = "KHR_materials_ior";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("ior", &Ior::ior, ior_range);
  }
};

template <>
struct Schema<DraftIor> {
  template <class Visit>
  static void describe(Visit& visit) {
    visit("f0Texture", &DraftIor::f0_texture);
    visit("maxF0", &DraftIor::max_f0, zero_to_one);
  }
};

/// For an overload that takes a struct. As that is deduced, `formula<float>` goes on naming one
/// function, which a caller can pass around.
template <class Given, class Struct>
using If = std::enable_if_t<std::is_same_v<Given, Struct>, int>;

/// The far side's IOR over the near side's. A negative cosine is on the inside.
template <class T>
constexpr T relative_ior(const T& inside_ior, const T& outside_ior, const T& cosine) {
  return select(cosine < 0, outside_ior / inside_ior, inside_ior / outside_ior);
}

/// The same for bending a ray, where an infinite IOR is a large one.
template <class T>
constexpr T relative_ior(const Ior& ior, const T& outside_ior, const T& cosine) {
  return relative_ior(finite_ior(num<T>(ior.ior)), outside_ior, cosine);
}

/// Above this IOR, float cannot compute the Fresnel term, which is 1 to within 2e-5.
inline constexpr double mirror_ior = 1e12;

}  // namespace detail

/// The share of light that the material reflects head-on, from 0 to 1. The default IOR gives 0.04
/// in air, and an IOR of 0 gives 1.
/// Source: KHR_materials_ior, "Implementation".
/// @param outside_ior The IOR of the medium around the material: finite, and 1 or more.
template <class T = float>
constexpr T f0_from_ior(const Ior& ior, const detail::Same<T>& outside_ior = T(1)) {
  return f0_from_ior(detail::num<T>(ior.ior), outside_ior);
}

/// The share of unpolarised light that a smooth surface reflects, from either side, by the exact
/// Fresnel equations. An `ior` of 0 gives exactly 1 at every angle, as KHR_materials_ior requires.
/// @param cosine Between the outward normal and the direction back along the ray. It is negative
///   for a ray inside the material.
/// @param outside_ior The IOR of the medium around the material: finite, and 1 or more.
template <class T, class I, detail::If<I, Ior> = 0>
T fresnel_dielectric(const T& cosine, const I& ior, const detail::Same<T>& outside_ior = T(1)) {
  using namespace detail;
  if (ior.ior == 0 || ior.ior > mirror_ior) return T(1);
  return fresnel_dielectric(cosine, relative_ior(num<T>(ior.ior), outside_ior, cosine));
}

/// Whether a ray cannot cross the material's surface at this angle. An infinite IOR counts as
/// 10,000.
/// @param cosine Between the outward normal and the direction back along the ray. It is negative
///   for a ray inside the material.
/// @param outside_ior The IOR of the medium around the material: finite, and 1 or more.
template <class T, class I, detail::If<I, Ior> = 0>
constexpr Mask<T> total_internal_reflection(const T& cosine, const I& ior,
                                            const detail::Same<T>& outside_ior = T(1)) {
  return total_internal_reflection(cosine, detail::relative_ior(ior, outside_ior, cosine));
}

/// The cosine of the refracted ray's angle to the normal, for a ray that enters or leaves the
/// material. It is from 0 to 1, and is 0 under total internal reflection. An infinite IOR counts as
/// 10,000.
/// @param cosine Between the outward normal and the direction back along the ray. It is negative
///   for a ray inside the material.
/// @param outside_ior The IOR of the medium around the material: finite, and 1 or more.
template <class T, class I, detail::If<I, Ior> = 0>
T refracted_cosine(const T& cosine, const I& ior, const detail::Same<T>& outside_ior = T(1)) {
  return refracted_cosine(cosine, detail::relative_ior(ior, outside_ior, cosine));
}

/// The unit direction in which a ray goes on as it enters or leaves the material. It is the zero
/// vector under total internal reflection. An infinite IOR counts as 10,000.
/// @param v A unit vector that points away from the surface, back along the ray that arrives.
/// @param outward_normal The unit normal that points out of the material, whichever side `v` is on.
/// @param outside_ior The IOR of the medium around the material: finite, and 1 or more.
template <class T, class I, detail::If<I, Ior> = 0>
Vec3<T> refracted_direction(const Vec3<T>& v, const Vec3<T>& outward_normal, const I& ior,
                            const detail::Same<T>& outside_ior = T(1)) {
  using namespace detail;
  const T cosine = detail::dot(v, outward_normal);
  return refracted_direction(v, select(cosine < 0, -outward_normal, outward_normal),
                             relative_ior(ior, outside_ior, cosine));
}

}  // namespace gltfmat
#endif
