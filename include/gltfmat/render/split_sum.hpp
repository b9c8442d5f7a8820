// For rasterisers: the split-sum table for image-based light (Karis 2013), from this BSDF.
#pragma once

#include <cstddef>
#include <vector>

#include "../bsdf/bsdf.hpp"

namespace gltfmat {

/// The two factors of the split sum for image-based light: the specular lobe's albedo is f0 * x +
/// f90 * y. It integrates the specs' BRDF, in `float` or `double` but not in packs.
/// Source: Karis (2013).
/// @param n_dot_v The cosine between the normal and the direction to the viewer, from 0 to 1.
/// @param roughness glTF's, from 0 to 1.
/// @param samples How many directions it sums; 1 or more.
template <class T>
GLTFMAT_DEVICE Vec2<T> split_sum(T n_dot_v, detail::Same<T> roughness, int samples = 1024) {
  // A red metal has f0 = 1 in one channel and f0 = 0 in the next.
  Surface<T> metal;
  metal.base_color = {1, 0, 0};
  metal.roughness = roughness;
  const Bsdf<T> bsdf = prepare(metal);
  const Vec3<T> v(detail::safe_sqrt(1 - n_dot_v * n_dot_v), 0, n_dot_v);

  Vec2<T> sum(0, 0);
  for (int i = 0; i < samples; ++i) {
    const double turn = std::fmod(i * 0.6180339887498949, 1.0);  // a Fibonacci lattice
    const Vec3<T> weight = sample(bsdf, v, detail::num<T>({turn, (i + 0.5) / samples, 0})).weight;
    sum += Vec2<T>(weight.x - weight.y, weight.y) / static_cast<T>(samples);
  }
  return sum;
}

/// A table of split_sum(), row by row, for an RG texture whose u is `n_dot_v` and whose v is the
/// roughness. Each value is that at its texel's centre.
/// @param size The width and the height, in texels.
/// @param samples How many directions it sums for each texel; 1 or more.
template <class T = float>
std::vector<Vec2<T>> bake_split_sum(std::size_t size, int samples = 1024) {
  const auto centre = [&](std::size_t i) {
    return (static_cast<T>(i) + T(0.5)) / static_cast<T>(size);
  };
  std::vector<Vec2<T>> table;
  table.reserve(size * size);
  for (std::size_t i = 0; i < size * size; ++i) {
    table.push_back(split_sum(centre(i % size), centre(i / size), samples));
  }
  return table;
}

}  // namespace gltfmat
