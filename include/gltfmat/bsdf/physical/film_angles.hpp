// A film's reflectance at the few angles by which film_table integrates it.
#pragma once

#include "../layers/iridescence.hpp"
#include "../tables/film_grid.hpp"
#include "exact_curve.hpp"

namespace gltfmat::detail {

/// The mean of iridescent_fresnel over cosines that spread this far around one. The spread washes
/// the fringes out, by how much it turns the phase of green light.
template <class T>
GLTFMAT_INLINE Vec3<T> blurred_film(const Film<T>& film, const T& cosine, const T& spread) {
  const T turn = film.path_difference_nm * spread * cosine * num<T>(2 * pi / 550);
  // The phase's slope is over eta² cosθ2. The floor serves past the film's critical angle.
  const T eta2 = square(film.eta);
  const T slope2 = 4 * eta2 * maximum(eta2 - 1 + square(cosine), num<T>(1e-3));
  return film_reflectance(film, cosine, square(slope2 / (slope2 + square(turn))));
}

template <class T>
using FilmAngles = std::array<Vec3<T>, FilmGrid::angles>;

template <class T>
GLTFMAT_INLINE FilmAngles<T> film_angles(const Film<T>& film) {
  FilmAngles<T> values;
  GLTFMAT_UNROLL
  for (int i = 0; i < FilmGrid::angles; ++i) {
    values[static_cast<std::size_t>(i)] =
        blurred_film(film, num<T>(FilmGrid::cosine(i)), num<T>(FilmGrid::spread(i)));
  }
  return values;
}

/// The cosine-weighted mean of a film over the hemisphere, roughly.
template <class T>
GLTFMAT_INLINE Vec3<T> typical_film(const FilmAngles<T>& values) {
  Vec3<T> sum = splat(T(0));
  GLTFMAT_UNROLL
  for (int i = 0; i < FilmGrid::angles; ++i) {
    sum += values[static_cast<std::size_t>(i)] *
           num<T>(square(FilmGrid::edge(i + 1)) - square(FilmGrid::edge(i)));
  }
  return sum;
}

/// The film less a bare dielectric that has the `typical` reflectance as its F0. The tables of a
/// bare dielectric are exact for that one, under anisotropy too.
template <class T>
GLTFMAT_INLINE FilmAngles<T> less_bare(const FilmAngles<T>& values, const Vec3<T>& typical,
                                       const ExactCurve<T>& curve) {
  FilmAngles<T> rest;
  GLTFMAT_UNROLL
  for (int i = 0; i < FilmGrid::angles; ++i) {
    const auto k = static_cast<std::size_t>(i);
    rest[k] = values[k] - mix(typical, splat(T(1)), curve.rise(num<T>(FilmGrid::cosine(i))));
  }
  return rest;
}

/// The sum over the angles of each one's weight, times how far its value is from `pivot`.
template <class Grid, class T>
GLTFMAT_INLINE Vec3<T> weighed(const FilmAngles<T>& values, const Vec3<T>& pivot,
                               const std::int32_t* table, const std::array<T, Grid::axes>& place,
                               int first_plane = 0) {
  Vec3<T> sum = splat(T(0));
  T total = T(0);
  GLTFMAT_UNROLL
  for (std::size_t i = 0; i < values.size(); i += 2) {
    Vec2<T> weights =
        Grid::signed_at(table, FilmGrid::range, place, first_plane + static_cast<int>(i / 2));
    sum += values[i] * weights.x + values[i + 1] * weights.y;
    total += weights.x + weights.y;
  }
  return sum - pivot * total;
}

}  // namespace gltfmat::detail
