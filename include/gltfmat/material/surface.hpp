// A material at one point, with its textures applied: the input to shading.
#pragma once

#include <tuple>
#include <utility>

#include "../detail/registers.hpp"
#include "../detail/vector.hpp"
#include "core/ior.hpp"

namespace gltfmat {

/// T is float, double or a pack. `Surface<T>{}` is glTF's default material. Colours are linear,
/// and each value has the range of its glTF property.
template <class T>
struct Surface {
// From C++20 on, this would stop it being an aggregate. nvcc allows it no annotation.
#if GLTFMAT_CPLUSPLUS <= 201703L && !defined(__CUDACC__)
  GLTFMAT_INLINE Surface() = default;
#endif

  Vec3<T> base_color = detail::splat(T(1));
  T metallic = T(1);
  T roughness = T(1);
  T ior = detail::num<T>(Ior().ior);  ///< 0 stands for infinity.
  T specular = T(1);
  Vec3<T> specular_color = detail::splat(T(1));
  T transmission = T(0);
  /// True: the surface refracts, and v.z < 0 is inside. False: a thin wall.
  Mask<T> bounds_volume = Mask<T>(false);

  // Each of these switches a layer on. They lie together because prepare() reads them all.
  Mask<T> unlit = Mask<T>(false);
  T anisotropy = T(0);
  T clearcoat = T(0);
  T diffuse_transmission = T(0);
  T iridescence = T(0);
  Vec3<T> sheen_color = detail::splat(T(0));

  Vec2<T> anisotropy_direction = Vec2<T>(T(1), T(0));  ///< Unit, in the shading frame.
  T clearcoat_roughness = T(0);
  Vec3<T> clearcoat_normal = detail::unit_z<T>();  ///< Unit, in the frame that `normal` gives.
  Vec3<T> diffuse_transmission_color = detail::splat(T(1));
  T iridescence_ior = detail::num<T>(1.3);
  T iridescence_thickness_nm = T(400);
  T sheen_roughness = T(0);

  // The volume. They count only where bounds_volume is set.
  T dispersion = T(0);
  T thickness = T(0);  ///< In mesh space.
  Vec3<T> attenuation_color = detail::splat(T(1));
  T attenuation_distance = T(FLT_MAX);  ///< In world space. FLT_MAX or more is clear.
  T interior_ior = T(0);                ///< Volume draft: unless 0, bends rays in place of `ior`.
  Vec3<T> scattering_albedo = detail::splat(T(0));  ///< What survives one collision.

  // No lobe reads these.
  Vec3<T> normal = detail::unit_z<T>();    ///< In tangent space. A ShadingPoint applies it.
  Vec3<T> emissive = detail::splat(T(0));  ///< Beneath any clearcoat; see emission().
  T alpha = T(1);                          ///< Coverage, after alphaMode and alphaCutoff.
  T occlusion = T(1);                      ///< The factor for indirect light.

  T scatter_anisotropy = T(0);  ///< Of the volume, from -1 (back) to 1 (forward).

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
