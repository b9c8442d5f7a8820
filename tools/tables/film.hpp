// The weights that integrate a film. film_grid.hpp describes them.
#pragma once

#include <numeric>

#include "directions.hpp"
#include "gltfmat/bsdf/physical/film_albedo.hpp"
#include "loss.hpp"

namespace tables {

/// An amount at each cosine from 0 to 1.
struct Curve : std::array<double, 193> {
  Curve() : array{} {}

  [[nodiscard]] double cosine(std::size_t i) const {
    return static_cast<double>(i) / static_cast<double>(size() - 1);
  }
  void add(double at, double amount) {
    const double x = clamped(at, 0, 0.999999) * static_cast<double>(size() - 1);
    const auto i = static_cast<std::size_t>(x);
    (*this)[i] += amount * (1 - (x - std::floor(x)));
    (*this)[i + 1] += amount * (x - std::floor(x));
  }
  [[nodiscard]] double total() const { return std::accumulate(begin(), end(), 0.0); }
  [[nodiscard]] double times(const Curve& other) const {
    return std::inner_product(begin(), end(), other.begin(), 0.0);
  }
  /// The cosine below which this share of the total lies.
  [[nodiscard]] double quantile(double share) const {
    double left = share * total();
    std::size_t i = 0;
    for (; i + 1 < size() && left > (*this)[i]; ++i) left -= (*this)[i];
    return cosine(i) + (left / (*this)[i] - 0.5) * cosine(1);
  }
};

/// One channel of one film.
struct Specimen {
  Film<double> film;
  int channel;
  Curve reflectance;
  FilmAlbedo<double> albedo;
};

/// Film IORs and base IORs up to 2.5, and thicknesses to 1,200 nm. A film's IOR is more often
/// near 1, where its colour turns fastest with the angle.
inline std::vector<Specimen> specimens() {
  std::vector<Specimen> all;
  for (int i = 0; i < 1500; ++i) {
    const std::array<double, 3> u = spread_point<3>(i);
    Surface<double> s;
    s.iridescence_ior = 1.04 + 1.46 * std::pow(u[0], 1.5);
    s.iridescence_thickness_nm = 1200 * u[1];
    const Film<double> film(s, {}, splat(f0_from_ior(1 + 1.5 * u[2])));
    Specimen one{film, i % 3, {}, FilmAlbedo<double>(film)};
    for (std::size_t k = 0; k < one.reflectance.size(); ++k)
      one.reflectance[k] = film.iridescent_fresnel(one.reflectance.cosine(k), 1)[one.channel];
    all.push_back(one);
  }
  return all;
}

using Weights = std::array<double, FilmGrid::angles>;

/// The weights that give the mean of a film over this light. What they leave of 1 goes to `rest`.
inline Weights best_weights(const Curve& light,
                            const std::function<Vec3<double>(const Specimen&)>& rest) {
  static const std::vector<Specimen> family = specimens();
  std::vector<std::array<double, FilmGrid::angles + 1>> rows;
  for (const Specimen& one : family) {
    const double pivot = rest(one)[one.channel];
    auto& row = rows.emplace_back();
    for (std::size_t k = 0; k < FilmGrid::angles; ++k)
      row[k] = one.albedo.at_angles[k][one.channel] - pivot;
    row.back() = light.times(one.reflectance) / light.total() - pivot;
  }
  return regression<FilmGrid::angles>(rows, 1e-6);
}

inline constexpr double least_roughness = 0.04;

/// The light that is reflected and gets away, by the cosine to its microfacet.
inline Curve light_from(double roughness, double cosine) {
  const Facets facets = isotropic(maximum(roughness, least_roughness));
  const Vec3<double> v = viewer(cosine);
  Curve light;
  for_each_visible_normal(facets, v, [&](const Vec3<double>& h, double share) {
    light.add(dot(v, h), reflected_away(facets, v, h) * share);
  });
  return light;
}

/// The same from all directions. `root` is sqrt(α_b / α_t).
inline Curve mean_light(double root, double roughness) {
  const Facets facets =
      anisotropic(square(maximum(roughness, least_roughness)), maximum(square(root), 1e-3));
  Curve light;
  for_each_direction([&](const Vec3<double>& v, double weight, const glm::dvec2& shift) {
    for_each_shifted_normal(facets, v, 89, shift, [&](const Vec3<double>& h, double share) {
      light.add(dot(v, h), reflected_away(facets, v, h) * share * weight);
    });
  });
  return light;
}

/// `planes` of a grid, from the pairs of numbers that each node gives.
template <class Grid, class Pairs>
Values planes_of(int planes, const Pairs& pairs_at) {
  Values values(static_cast<std::size_t>(planes * Grid::size));
  for (int i = 0; i < Grid::size; ++i) {
    const auto pairs = pairs_at(node_place<Grid>(i));
    for (std::size_t k = 0; k < pairs.size(); k += 2) {
      values[k / 2 * Grid::size + static_cast<std::size_t>(i)] =
          signed_entry({pairs[k], pairs[k + 1]}, FilmGrid::range);
    }
  }
  return values;
}

inline std::array<double, FilmGrid::angles + 2> reflected_weights(const std::array<double, 2>& at) {
  std::array<double, FilmGrid::angles + 2> pairs{};
  if (at[0] == 0) return pairs;
  const double cosine = square(at[1]);
  const Curve curve = light_from(at[0], cosine);
  const double middle = curve.quantile(0.5);
  const double spread = (curve.quantile(0.75) - curve.quantile(0.25)) * 0.7;
  const Weights weights = best_weights(
      curve, [&](const Specimen& one) { return blurred_fresnel(one.film, middle, spread); });
  std::copy(weights.begin(), weights.end(), pairs.begin());
  pairs[FilmGrid::angles] = middle - cosine;
  pairs[FilmGrid::angles + 1] = spread;
  return pairs;
}

inline Values film_values() {
  const auto mean = [](const std::array<double, 2>& at) {
    return best_weights(mean_light(at[0], at[1]),
                        [](const Specimen& /*one*/) { return splat(0.0); });
  };
  return joined({planes_of<FilmGrid::Reflected>(FilmGrid::planes + 1, reflected_weights),
                 planes_of<FilmGrid::Mean>(FilmGrid::planes, mean)});
}

}  // namespace tables
