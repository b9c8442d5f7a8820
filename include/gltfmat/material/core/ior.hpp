// KHR_materials_ior: the index of refraction.
#ifndef GLTFMAT_MATERIAL_CORE_IOR_HPP
#define GLTFMAT_MATERIAL_CORE_IOR_HPP

#include "../../optics/fresnel.hpp"
#include "../texture.hpp"

namespace gltfmat {

struct Ior {
  double ior = 1.5;  ///< 1 or more, or 0 for infinity.
};

/// What the early draft adds. F0 is the texture's first channel times max_f0, in place of the
/// IOR's. A material with KHR_materials_volume ignores it.
struct DraftIor {
  std::optional<TextureInfo> f0_texture{};
  double max_f0 = 0.08;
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

template <class T = float>
constexpr T f0_from_ior(const Ior& ior, const detail::Same<T>& outside_ior = T(1)) {
  return f0_from_ior(detail::num<T>(ior.ior), outside_ior);
}

// These four take the cosine to the outward normal, which is negative for a ray inside.

/// An `ior` of 0 gives exactly 1 at every angle, as KHR_materials_ior requires.
template <class T, class I, detail::If<I, Ior> = 0>
T fresnel_dielectric(const T& cosine, const I& ior, const detail::Same<T>& outside_ior = T(1)) {
  using namespace detail;
  if (ior.ior == 0 || ior.ior > mirror_ior) return T(1);
  return fresnel_dielectric(cosine, relative_ior(num<T>(ior.ior), outside_ior, cosine));
}

template <class T, class I, detail::If<I, Ior> = 0>
constexpr Mask<T> total_internal_reflection(const T& cosine, const I& ior,
                                            const detail::Same<T>& outside_ior = T(1)) {
  return total_internal_reflection(cosine, detail::relative_ior(ior, outside_ior, cosine));
}

template <class T, class I, detail::If<I, Ior> = 0>
T refracted_cosine(const T& cosine, const I& ior, const detail::Same<T>& outside_ior = T(1)) {
  return refracted_cosine(cosine, detail::relative_ior(ior, outside_ior, cosine));
}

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
