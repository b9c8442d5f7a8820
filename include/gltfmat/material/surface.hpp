// A material at one point, with its textures applied: the input to shading.
#pragma once

#include <tuple>
#include <utility>

#include "../detail/registers.hpp"
#include "../detail/vector.hpp"
#include "core/ior.hpp"

namespace gltfmat {

/// A material at one point, with its textures applied: what resolve() gives, and what shading
/// takes. `Surface<T>{}` is glTF's default material.
///
/// Colours are linear. You may set the members yourself, but keep each within its range: shading
/// does not check them. Two of them, `alpha` and `occlusion`, are left for the renderer to apply.
/// @tparam T `float`, `double` or a pack. In C++20, declare a surface of packs with braces:
///   `Surface<Pack> s{};`.
template <class T>
struct Surface {
// From C++20 on, this would stop it being an aggregate. nvcc allows it no annotation.
#if GLTFMAT_CPLUSPLUS <= 201703L && !defined(__CUDACC__)
  /// Gives glTF's default material.
  GLTFMAT_INLINE Surface() = default;
#endif

  /// The diffuse colour, a metal's F0, and the tint of transmission; from 0 to 1.
  Vec3<T> base_color = detail::splat(T(1));
  /// From 0, a dielectric, to 1, a metal.
  T metallic = T(1);
  /// From 0 to 1. Its square is the alpha of the microfacet distribution.
  T roughness = T(1);
  /// The dielectric's index of refraction: 1 or more, or 0 for infinity.
  T ior = detail::num<T>(Ior().ior);
  /// The strength of the dielectric's reflection, from 0 to 1.
  T specular = T(1);
  /// The tint of that reflection head-on; 0 or more.
  Vec3<T> specular_color = detail::splat(T(1));
  /// The share of the dielectric's base that is transparent and not diffuse, from 0 to 1.
  T transmission = T(0);
  /// If true, the surface refracts, and behind it is the inside. If false, it is a thin wall.
  Mask<T> bounds_volume = Mask<T>(false);

  // Each of these switches a layer on. They lie together because prepare() reads them all.

  /// The base colour is emitted, and no light is scattered.
  Mask<T> unlit = Mask<T>(false);
  T anisotropy = T(0);            ///< How far highlights are stretched, from 0 to 1.
  T clearcoat = T(0);             ///< The strength of the clearcoat, from 0 to 1.
  T diffuse_transmission = T(0);  ///< The share of diffuse light that goes through, from 0 to 1.
  T iridescence = T(0);           ///< The strength of the thin film, from 0 to 1.
  Vec3<T> sheen_color = detail::splat(T(0));  ///< From 0, which is no sheen, to 1.

  /// Along which highlights are stretched: a unit vector in the frame that `normal` gives.
  Vec2<T> anisotropy_direction = Vec2<T>(T(1), T(0));
  /// From 0 to 1.
  T clearcoat_roughness = T(0);
  /// A unit vector in the frame that `normal` gives.
  Vec3<T> clearcoat_normal = detail::unit_z<T>();
  /// The tint of the diffuse light that goes through, from 0 to 1.
  Vec3<T> diffuse_transmission_color = detail::splat(T(1));
  /// The film's index of refraction, 1 or more.
  T iridescence_ior = detail::num<T>(1.3);
  /// The film's thickness in nanometres, 0 or more.
  T iridescence_thickness_nm = T(400);
  /// From 0 to 1.
  T sheen_roughness = T(0);

  // The volume. They count only where bounds_volume is set.

  /// Of the volume: 20 over its Abbe number, 0 or more.
  T dispersion = T(0);
  /// The volume's baked thickness in mesh space, 0 or more.
  T thickness = T(0);
  /// What the volume leaves of white light after `attenuation_distance`, from 0 to 1.
  Vec3<T> attenuation_color = detail::splat(T(1));
  /// In world space, and above 0. A clear volume has FLT_MAX in place of infinity.
  T attenuation_distance = T(FLT_MAX);
  /// Unless it is 0, it bends rays in place of `ior`. The volume draft and specular-glossiness set
  /// it.
  T interior_ior = T(0);
  /// The share of light that survives one collision in the volume, from 0 to 1.
  Vec3<T> scattering_albedo = detail::splat(T(0));

  // No lobe reads these.

  /// The normal map's unit normal, in tangent space. A ShadingPoint applies it.
  Vec3<T> normal = detail::unit_z<T>();
  /// The radiance that is emitted beneath any clearcoat, 0 or more. emission() gives what gets out.
  Vec3<T> emissive = detail::splat(T(0));
  /// The share that the surface covers, after the alpha mode and cutoff; from 0 to 1.
  T alpha = T(1);
  /// Multiply indirect light by it; from 0 to 1.
  T occlusion = T(1);

  /// Which way a collision in the volume sends light, from -1 (back) to 1 (forward).
  T scatter_anisotropy = T(0);

  GLTFMAT_MEMBERS(Surface, base_color, metallic, roughness, ior, specular, specular_color,
                  transmission, bounds_volume, unlit, anisotropy, clearcoat, diffuse_transmission,
                  iridescence, sheen_color, anisotropy_direction, clearcoat_roughness,
                  clearcoat_normal, diffuse_transmission_color, iridescence_ior,
                  iridescence_thickness_nm, sheen_roughness, dispersion, thickness,
                  attenuation_color, attenuation_distance, interior_ior, scattering_albedo, normal,
                  emissive, alpha, occlusion, scatter_anisotropy);
};

namespace detail {

/// Gives one field of a Surface of any number type.
template <std::size_t Index>
struct SurfaceField {
  template <class T>
  GLTFMAT_INLINE const auto& operator()(const Surface<T>& s) const {
    return std::get<Index>(s.gltfmat_members([](const auto&... all) { return std::tie(all...); }));
  }
  template <class T>
  GLTFMAT_INLINE auto& operator()(Surface<T>& s) const {
    const auto& field = (*this)(std::as_const(s));
    return const_cast<std::decay_t<decltype(field)>&>(field);
  }
};

template <class Visit, std::size_t... Index>
GLTFMAT_INLINE void for_each_field(const Visit& visit, std::index_sequence<Index...> /*fields*/) {
  (visit(SurfaceField<Index>()), ...);
}

/// Calls `visit` with a SurfaceField for each field, to convert between number types.
template <class Visit>
GLTFMAT_INLINE void for_each_surface_field(const Visit& visit) {
  const auto indices = [](const auto&... all) {
    return std::index_sequence_for<decltype(all)...>();
  };
  for_each_field(visit, decltype(Surface<float>().gltfmat_members(indices))());
}

/// The same for the first six, which shade an opaque surface without layers.
template <class Visit>
GLTFMAT_INLINE void for_each_opaque_field(const Visit& visit) {
  for_each_field(visit, std::make_index_sequence<6>());
}

/// Field by field, so that the original need not be in memory.
template <class T>
GLTFMAT_INLINE Surface<T> copied(const Surface<T>& s) {
  return s.gltfmat_members([](const auto&... all)
                               GLTFMAT_INLINE_LAMBDA { return Surface<T>{copied(all)...}; });
}

template <class T>
GLTFMAT_DEVICE void assign(T& to, double from) {
  to = num<T>(from);
}
template <class T>
GLTFMAT_DEVICE void assign(T& to, float from) {
  to = num<T>(static_cast<double>(from));
}
template <class M>
GLTFMAT_DEVICE void assign(M& to, bool from) {
  to = M(from);
}
template <glm::length_t Size, class T, class From>
GLTFMAT_DEVICE void assign(glm::vec<Size, T>& to, const glm::vec<Size, From>& from) {
  for (glm::length_t i = 0; i < Size; ++i) assign(to[i], from[i]);
}

template <class T, class From>
GLTFMAT_DEVICE Surface<T> surface_cast(const Surface<From>& from) {
  Surface<T> to;
  for_each_surface_field([&](auto field) { assign(field(to), field(from)); });
  return to;
}

}  // namespace detail
}  // namespace gltfmat
