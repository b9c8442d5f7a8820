// glm's vectors of the recording number. glm's own keep each component in a union, which cannot
// hold a type that records its copies.
#pragma once

#include <glm/vec4.hpp>

#include "../../detail/vector.hpp"
#include "symbol.hpp"

namespace gltfmat::detail::recording {

template <class Vector, glm::length_t Size>
struct Arithmetic {  // NOLINT(bugprone-crtp-constructor-accessibility): it has no state
  template <class Component>
  GLTFMAT_NO_INLINE static Vector each(const Component& component) {
    if constexpr (Size == 2) {
      return {component(0), component(1)};
    } else {
      return {component(0), component(1), component(2)};
    }
  }

  // Every operator is here, since each version of glm builds its own on other members.
  // clang-format off
  using In = const Vector&;
  friend Vector operator+(In a, In b) { return each([&](int i) { return a[i] + b[i]; }); }
  friend Vector operator-(In a, In b) { return each([&](int i) { return a[i] - b[i]; }); }
  friend Vector operator*(In a, In b) { return each([&](int i) { return a[i] * b[i]; }); }
  friend Vector operator/(In a, In b) { return each([&](int i) { return a[i] / b[i]; }); }
  friend Vector operator+(In a, const Real& b) { return each([&](int i) { return a[i] + b; }); }
  friend Vector operator-(In a, const Real& b) { return each([&](int i) { return a[i] - b; }); }
  friend Vector operator*(In a, const Real& b) { return each([&](int i) { return a[i] * b; }); }
  friend Vector operator+(const Real& a, In b) { return each([&](int i) { return a + b[i]; }); }
  friend Vector operator-(const Real& a, In b) { return each([&](int i) { return a - b[i]; }); }
  friend Vector operator*(const Real& a, In b) { return each([&](int i) { return a * b[i]; }); }
  friend Vector operator/(const Real& a, In b) { return each([&](int i) { return a / b[i]; }); }
  friend Vector operator/(In a, const Real& b) { return each([&](int i) { return a[i] / b; }); }
  friend Vector operator-(In a) { return each([&](int i) { return -a[i]; }); }
  friend Vector& operator+=(Vector& a, In b) { return a = a + b; }
  friend Vector& operator*=(Vector& a, In b) { return a = a * b; }
  friend Vector& operator*=(Vector& a, const Real& b) { return a = a * b; }
  // clang-format on
};

}  // namespace gltfmat::detail::recording

// NOLINTBEGIN(modernize-pass-by-value): a Real has no cheaper move
namespace glm {

template <>
struct vec<2, gltfmat::detail::recording::Real>
    : gltfmat::detail::recording::Arithmetic<vec<2, gltfmat::detail::recording::Real>, 2> {
  using Real = gltfmat::detail::recording::Real;
  Real x, y;

  vec() = default;
  vec(const Real& a, const Real& b) : x(a), y(b) {}
  const Real& operator[](length_t i) const { return i == 0 ? x : y; }
};

template <>
struct vec<3, gltfmat::detail::recording::Real>
    : gltfmat::detail::recording::Arithmetic<vec<3, gltfmat::detail::recording::Real>, 3> {
  using Real = gltfmat::detail::recording::Real;
  Real x, y, z;

  vec() = default;
  vec(const Real& a, const Real& b, const Real& c) : x(a), y(b), z(c) {}
  const Real& operator[](length_t i) const { return i == 0 ? x : i == 1 ? y : z; }
  Real& operator[](length_t i) { return i == 0 ? x : i == 1 ? y : z; }
};

template <>
struct vec<4, gltfmat::detail::recording::Real> {
  gltfmat::detail::recording::Real x, y, z, w;
};

}  // namespace glm
// NOLINTEND(modernize-pass-by-value)

namespace gltfmat::detail {

template <>
inline recording::Real dot(const Vec3<recording::Real>& a, const Vec3<recording::Real>& b) {
  return recording::operation<recording::Real>(recording::Op::dot, a.x, a.y, a.z, b.x, b.y, b.z);
}

}  // namespace gltfmat::detail
