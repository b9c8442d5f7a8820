// Four floats as one number, so that code for one float can run four like terms at once without
// xsimd. It has only what quick_cos and quick_exp need.
#pragma once

#include "elementary.hpp"

#ifdef GLTFMAT_FLOAT_QUADS
namespace gltfmat::detail {

struct Quad {
  FloatQuad lanes;

  GLTFMAT_INLINE Quad(float x) : lanes{x, x, x, x} {}
  GLTFMAT_INLINE Quad(int x) : Quad(static_cast<float>(x)) {}
  GLTFMAT_INLINE Quad(FloatQuad all) : lanes(all) {}

  GLTFMAT_INLINE friend Quad operator+(Quad a, Quad b) { return a.lanes + b.lanes; }
  GLTFMAT_INLINE friend Quad operator-(Quad a, Quad b) { return a.lanes - b.lanes; }
  GLTFMAT_INLINE friend Quad operator*(Quad a, Quad b) { return a.lanes * b.lanes; }
  GLTFMAT_INLINE friend Quad abs(Quad a) {
    return reinterpret_cast<FloatQuad>(reinterpret_cast<IntQuad>(a.lanes) & INT32_MAX);
  }
};

template <>
struct Number<Quad> {
  using Scalar = float;
  GLTFMAT_INLINE static Quad maximum(Quad a, Quad b) {
    return a.lanes > b.lanes ? a.lanes : b.lanes;
  }
};

template <>
struct Integers<Quad> {
  GLTFMAT_INLINE static IntQuad truncate(Quad x) {
    return __builtin_convertvector(x.lanes, IntQuad);
  }
  GLTFMAT_INLINE static Quad widen(IntQuad i) { return float_quad(i); }
  GLTFMAT_INLINE static Quad with_bits(IntQuad i) { return reinterpret_cast<FloatQuad>(i); }
};

}  // namespace gltfmat::detail
#endif
