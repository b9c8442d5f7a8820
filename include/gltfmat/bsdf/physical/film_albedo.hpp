// A thin film's mean reflectance over the microfacets, for the diffuse lobe beneath it.
//
// A film has too many parameters to tabulate. Its reflectance is worked out at a few fixed angles
// instead, and film_table has the weights of those that best integrate a wide family of films.
#pragma once

#include "../layers/anisotropy.hpp"
#include "../layers/iridescence.hpp"
#include "../tables/film.hpp"

namespace gltfmat::detail {

/// The mean of iridescent_fresnel over cosines that spread this far around one. The spread washes
/// the fringes out, by how much it turns the phase of green light.
///
/// A film with a lower IOR than the medium outside reflects all light past its critical angle. One
/// angle cannot stand for that step, so the cosines on each side of it are counted apart.
template <class T>
GLTFMAT_INLINE Vec3<T> blurred_fresnel(const Film<T>& film, const T& middle, const T& spread) {
  GLTFMAT_SHADER_FUNCTION(blurred_fresnel, film, middle, spread);
  T cosine = middle;
  T trapped = T(0);
  if (cpu_rarely(film.eta < 1)) {
    const T reach = spread * num<T>(FilmGrid::reach);  // to either side
    const T critical = safe_sqrt(1 - square(film.eta));
    trapped =
        only_where(film.eta < 1, clamped(ratio(critical - (middle - reach), 2 * reach), 0, 1));
    cosine = minimum(middle + reach * trapped, 1);
  }
  const T turn = film.path_difference_nm * spread * cosine * num<T>(2 * pi / 550);
  // The phase's slope is over eta^2 cos(theta_2). The floor serves past the film's critical angle.
  const T eta2 = square(film.eta);
  const T slope2 = 4 * eta2 * maximum(eta2 - 1 + square(cosine), num<T>(1e-3));
  GLTFMAT_SHADER_NAMES(cosine, trapped, turn, eta2, slope2);
  return mix(film.iridescent_fresnel(cosine, square(slope2 / (slope2 + square(turn)))), splat(T(1)),
             trapped);
}

template <class T>
struct FilmAlbedo {
  std::array<Vec3<T>, FilmGrid::angles> at_angles;
  GLTFMAT_MEMBERS(FilmAlbedo, at_angles);

  GLTFMAT_INLINE explicit FilmAlbedo(const Film<T>& film) : at_angles() {
    GLTFMAT_SHADER_LOOP(FilmGrid::angles, set_angle, *this, film);
  }

  GLTFMAT_INLINE static void set_angle(const Uniform<T, int>& i, FilmAlbedo& albedo,
                                       const Film<T>& film) {
    const T angle = Integers<T>::widen(i);
    Vec3<T> fresnel = blurred_fresnel(film, FilmGrid::cosine(angle), FilmGrid::spread(angle));
    for (std::size_t k = 0; k < FilmGrid::angles; ++k) {
      if (i == static_cast<int>(k)) albedo.at_angles[k] = fresnel;
    }
  }

  /// The weighted sum of the angles. What their weights leave of 1 goes to `rest`.
  template <class Grid>
  GLTFMAT_INLINE Vec3<T> weighted(int table, const std::array<T, 2>& place,
                                  const Vec3<T>& rest) const {
    Vec3<T> sum = rest;
    for (std::size_t i = 0; i < at_angles.size(); i += 2) {
      Vec2<T> weights =
          Grid::signed_at(film_table() + table, FilmGrid::range, place, static_cast<int>(i / 2));
      sum += (at_angles[i] - rest) * weights.x + (at_angles[i + 1] - rest) * weights.y;
    }
    return sum;
  }

  /// Over the light that is reflected from one direction and gets away. A narrow lobe falls between
  /// the fixed angles, so its median angle is added to them.
  GLTFMAT_OUT_OF_LINE Vec3<T> reflectance(const Film<T>& film, const T& roughness,
                                          const T& cosine) const {
    GLTFMAT_SHADER_METHOD(reflectance, *this, film, roughness, cosine);
    using Grid = FilmGrid::Reflected;
    std::array<T, 2> place{roughness, outer_coordinate(cosine)};
    const int last_plane = FilmGrid::planes;  // a copy, since CUDA cannot refer to the constant
    Vec2<T> median = Grid::signed_at(film_table(), FilmGrid::range, place, last_plane);
    return weighted<Grid>(FilmGrid::reflected, place,
                          blurred_fresnel(film, clamped(cosine + median.x, 0, 1), median.y));
  }

  /// The same over all directions.
  GLTFMAT_INLINE Vec3<T> mean_reflectance(const AnisotropicGgx<T>& ggx) const {
    GLTFMAT_SHADER_METHOD(mean_reflectance, *this, ggx);
    return weighted<FilmGrid::Mean>(
        FilmGrid::mean, {sqrt(ggx.alpha_b / ggx.alpha_t), ggx.roughness()}, splat(T(0)));
  }
};

}  // namespace gltfmat::detail
