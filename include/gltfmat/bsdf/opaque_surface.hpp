// The entry to the opaque route: the part of a Surface that Appendix B shades.
#pragma once

#include "../material/surface.hpp"

namespace gltfmat::detail {

template <class T>
struct OpaqueSurface {
  Vec3<T> base_color;
  T metallic;
  T roughness;
  T ior;
  T specular;
  Vec3<T> specular_color;
  GLTFMAT_MEMBERS(OpaqueSurface, base_color, metallic, roughness, ior, specular, specular_color);

  GLTFMAT_INLINE explicit OpaqueSurface(const Surface<T>& s)
      : base_color(copied(s.base_color)),
        metallic(s.metallic),
        roughness(s.roughness),
        ior(s.ior),
        specular(s.specular),
        specular_color(copied(s.specular_color)) {}
};

/// Whether every lane is lit, and has no transmission, volume or layer. Alpha plays no part.
template <class T>
GLTFMAT_INLINE bool is_opaque(const Surface<T>& s) {
  return !any_set<T>(s.transmission, s.bounds_volume, s.unlit, s.anisotropy, s.clearcoat,
                     s.diffuse_transmission, s.iridescence, s.sheen_color.x, s.sheen_color.y,
                     s.sheen_color.z);
}

}  // namespace gltfmat::detail
