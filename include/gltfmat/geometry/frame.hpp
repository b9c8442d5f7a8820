// The shading frame: +Z is the outward normal and +X the tangent.
#pragma once

#include <glm/vec4.hpp>

#include "../detail/vector.hpp"

namespace gltfmat {

/// Three unit axes at right angles, which give a surface its local space. A mirrored UV layout
/// makes them left-handed.
template <class T>
struct Frame {
  Vec3<T> tangent;    ///< Local +X: the way in which u grows.
  Vec3<T> bitangent;  ///< Local +Y: up the texture's image.
  Vec3<T> normal;     ///< Local +Z: out of the surface.

  GLTFMAT_MEMBERS(Frame, tangent, bitangent, normal);
};

/// A direction in the frame's own coordinates, where +Z is the normal.
/// @param w A direction in the space that the frame's axes are given in, usually world space.
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> to_local(const Frame<T>& frame, const detail::Same<Vec3<T>>& w) {
  GLTFMAT_SHADER_FUNCTION(to_local, frame, w);
  using detail::dot;
  return {dot(w, frame.tangent), dot(w, frame.bitangent), dot(w, frame.normal)};
}

/// A direction in the space that the frame's axes are given in: the inverse of to_local().
/// @param w A direction in the frame's own coordinates.
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> to_world(const Frame<T>& frame, const detail::Same<Vec3<T>>& w) {
  GLTFMAT_SHADER_FUNCTION(to_world, frame, w);
  return frame.tangent * w.x + frame.bitangent * w.y + frame.normal * w.z;
}

namespace detail {

/// A frame around a unit normal, after Duff et al. (2017).
template <class T>
GLTFMAT_INLINE Frame<T> frame_around(const Vec3<T>& n) {
  GLTFMAT_SHADER_FUNCTION(frame_around, n);
  const T sign = Number<T>::flip(T(1), n.z + 0);  // which makes -0 positive
  const T a = -1 / (sign + n.z);
  const T b = n.x * n.y * a;
  GLTFMAT_SHADER_NAMES(sign, a);
  return {{1 + sign * n.x * n.x * a, sign * n.x * n.y * a, -sign * n.x},
          {b, sign + n.y * n.y * a, -n.y},
          n};
}

/// The frame that a unit normal in tangent space makes of the axes. Its bitangent is across the
/// normal and +X, or +Y for a normal along X.
template <class T>
GLTFMAT_INLINE Frame<T> tilted_axes(const Vec3<T>& n) {
  GLTFMAT_SHADER_FUNCTION(tilted_axes, n);
  const T z = select(abs(n.y) + abs(n.z) < num<T>(1e-12), T(1), n.z);
  const T scale = inverse_sqrt(square(n.y) + square(z));
  Vec3<T> b(T(0), z * scale, -n.y * scale);
  GLTFMAT_SHADER_NAMES(z, scale, b);
  return {{b.y * n.z - b.z * n.y, b.z * n.x, -b.y * n.x}, b, n};
}

}  // namespace detail

/// A mesh's frame with an arbitrary tangent. That is enough for a material with no normal texture
/// and no anisotropy.
/// Source: Duff et al. (2017).
/// @param normal The interpolated NORMAL, which points outwards. It need not be of unit length.
template <class T>
GLTFMAT_INLINE Frame<T> shading_frame(const Vec3<T>& normal) {
  return detail::frame_around(detail::normalize(normal));
}

/// A mesh's frame from glTF's NORMAL and TANGENT. The bitangent is
/// `cross(normal, tangent) * tangent.w`.
/// Source: glTF 2.0, "Meshes".
/// @param normal The interpolated NORMAL, which points outwards. It need not be of unit length.
/// @param tangent The interpolated TANGENT, of any length, whose w is the handedness. It is made
///   perpendicular to the normal. One that is zero or along the normal is replaced.
template <class T>
GLTFMAT_INLINE Frame<T> shading_frame(const Vec3<T>& normal,
                                      const detail::Same<glm::vec<4, T>>& tangent) {
  using namespace detail;
  Vec3<T> n = normalize(normal);
  Vec3<T> t(tangent.x, tangent.y, tangent.z);
  Vec3<T> across = cross(n, t);
  const Mask<T> parallel = dot(across, across) <= maximum(dot(t, t) * num<T>(1e-8), num<T>(1e-24));
  Vec3<T> b = normalize(across);
  if (rarely(parallel)) b = select(parallel, frame_around(n).bitangent, b);
  GLTFMAT_SHADER_NAMES(across, b);
  return {cross(b, n), b * Number<T>::flip(T(1), tangent.w + 0), n};
}

/// The frame of a mesh without TANGENT, from how its position and its UV change. Take the changes
/// from one pixel to the next, or along two edges of a triangle. Their order and signs do not
/// count. Degenerate UVs give an arbitrary tangent.
/// @param normal It points outwards, on a back face too, and need not be of unit length.
/// @param dp1,dp2 Two changes of position, in the same space as `normal`.
/// @param duv1,duv2 The changes of UV that go with them. As in glTF, v runs down the image.
template <class T>
GLTFMAT_INLINE Frame<T> uv_frame(const Vec3<T>& normal, const detail::Same<Vec3<T>>& dp1,
                                 const detail::Same<Vec3<T>>& dp2,
                                 const detail::Same<Vec2<T>>& duv1,
                                 const detail::Same<Vec2<T>>& duv2) {
  using namespace detail;
  const T winding = Number<T>::flip(T(1), duv1.x * duv2.y - duv2.x * duv1.y + 0);
  Vec3<T> along_u = dp1 * duv2.y - dp2 * duv1.y;
  // A product of two derivatives can be too small to square.
  along_u *= ratio(winding, abs(along_u.x) + abs(along_u.y) + abs(along_u.z));
  // glTF's v runs down the image, and the bitangent up it.
  const T handedness = -winding * dot(normal, cross(dp1, dp2));
  GLTFMAT_SHADER_NAMES(winding, along_u, handedness);
  return shading_frame(normal, {along_u.x, along_u.y, along_u.z, handedness});
}

/// The frame tilted to a mapped normal. A bare point needs this; a ShadingPoint does it itself.
/// @param local_normal The new normal in the frame's own coordinates, such as Surface::normal.
template <class T>
GLTFMAT_DEVICE Frame<T> apply_normal(const Frame<T>& frame,
                                     const detail::Same<Vec3<T>>& local_normal) {
  const Frame<T> tilt = detail::tilted_axes(detail::normalize(local_normal));
  return {to_world(frame, tilt.tangent), to_world(frame, tilt.bitangent),
          to_world(frame, tilt.normal)};
}

/// A frame whose normal has the viewer on the same side as the geometry has. An interpolated or
/// mapped normal can disagree with the triangle, and at a bare point a volume would then take
/// outside for inside. This gives `frame`, or where that happens, a frame on the geometric normal.
/// @param geometric_normal The triangle's own outward normal, in the same space as `frame`.
/// @param to_viewer The direction to the viewer, in that space too.
template <class T>
GLTFMAT_DEVICE Frame<T> consistent_frame(const Frame<T>& frame,
                                         const detail::Same<Vec3<T>>& geometric_normal,
                                         const detail::Same<Vec3<T>>& to_viewer) {
  using namespace detail;
  const Mask<T> agrees = dot(to_viewer, frame.normal) * dot(to_viewer, geometric_normal) > 0;
  if (all(agrees)) return frame;
  const T handedness = dot(cross(frame.normal, frame.tangent), frame.bitangent);
  const Frame<T> flat = shading_frame(geometric_normal, {frame.tangent, handedness});
  return {select(agrees, frame.tangent, flat.tangent),
          select(agrees, frame.bitangent, flat.bitangent),
          select(agrees, frame.normal, flat.normal)};
}

}  // namespace gltfmat
