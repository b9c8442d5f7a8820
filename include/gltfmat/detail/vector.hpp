// Vector helpers. glm's own are not constexpr in 0.9.9.8 and reject packs.
#ifndef GLTFMAT_DETAIL_VECTOR_HPP
#define GLTFMAT_DETAIL_VECTOR_HPP

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include "number.hpp"

namespace gltfmat {

/// A texture coordinate, or any other pair of numbers. `Vec2<float>` is `glm::vec2`.
template <class T>
using Vec2 = glm::vec<2, T>;

/// A direction, or a linear RGB colour. `Vec3<float>` is `glm::vec3`.
template <class T>
using Vec3 = glm::vec<3, T>;

namespace detail {

template <class T>
GLTFMAT_INLINE constexpr Vec3<T> splat(const T& x) {
  return {x, x, x};
}
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> unit_z() {
  return {T(0), T(0), T(1)};
}
template <class T>
constexpr Vec3<T> num(const Vec3<double>& v) {
  return {num<T>(v.x), num<T>(v.y), num<T>(v.z)};
}

/// Applies a function of one channel to all three.
template <class T, class Function>
GLTFMAT_INLINE constexpr Vec3<T> per_channel(const Vec3<T>& c, const Function& function) {
  return {function(c.x), function(c.y), function(c.z)};
}

template <class T>
GLTFMAT_INLINE constexpr Vec3<T> select(const Mask<T>& mask, const Vec3<T>& a, const Vec3<T>& b) {
  return {select(mask, a.x, b.x), select(mask, a.y, b.y), select(mask, a.z, b.z)};
}
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> mix(const Vec3<T>& a, const Vec3<T>& b, const T& t) {
  return {mix(a.x, b.x, t), mix(a.y, b.y, t), mix(a.z, b.z, t)};
}
template <class T>
GLTFMAT_INLINE constexpr Vec2<T> select(const Mask<T>& mask, const Vec2<T>& a, const Vec2<T>& b) {
  return {select(mask, a.x, b.x), select(mask, a.y, b.y)};
}
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> clamped(const Vec3<T>& c, double low, double high) {
  return {clamped(c.x, low, high), clamped(c.y, low, high), clamped(c.z, low, high)};
}
template <class T>
GLTFMAT_INLINE constexpr T mean_value(const Vec3<T>& c) {
  return (c.x + c.y + c.z) * num<T>(1.0 / 3);
}
/// The largest channel, under its name in KHR_materials_specular.
template <class T>
GLTFMAT_INLINE constexpr T max_value(const Vec3<T>& c) {
  GLTFMAT_SHADER_FUNCTION(max_value, c);
  return maximum(maximum(c.x, c.y), c.z);
}

template <class T>
GLTFMAT_INLINE constexpr T dot(const Vec3<T>& a, const Vec3<T>& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}
template <class T>
GLTFMAT_INLINE constexpr Vec3<T> cross(const Vec3<T>& a, const Vec3<T>& b) {
  GLTFMAT_SHADER_FUNCTION(cross, a, b);
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
/// The zero vector stays zero.
template <class T>
GLTFMAT_INLINE Vec3<T> normalize(const Vec3<T>& v) {
  GLTFMAT_SHADER_FUNCTION(normalize, v);
  return v * inverse_sqrt(maximum(dot(v, v), num<T>(tiny)));
}

}  // namespace detail
}  // namespace gltfmat
#endif
