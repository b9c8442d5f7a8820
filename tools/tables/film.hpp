// The weights that integrate a film. film_grid.hpp describes them.
#pragma once

#include <numeric>

#include "directions.hpp"
#include "gltfmat/bsdf/physical/film_angles.hpp"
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
  FilmAngles<double> angles;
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
    Specimen one{film, i % 3, {}, film_angles(film)};
    for (std::size_t k = 0; k < one.reflectance.size(); ++k)
      one.reflectance[k] = film_reflectance(film, one.reflectance.cosine(k))[one.channel];
    all.push_back(one);
  }
  return all;
}

using Weights = std::array<double, FilmGrid::angles>;

/// The film's values at the angles, and its integral, both less something that needs no weights.
using Row = std::array<double, FilmGrid::angles + 1>;

inline Weights best_weights(const std::function<Row(const Specimen&)>& row_for) {
  static const std::vector<Specimen> family = specimens();
  std::vector<Row> rows(family.size());
  std::transform(family.begin(), family.end(), rows.begin(), row_for);
  return regression<FilmGrid::angles>(rows, 1e-6);
}

inline Row row_of(const Specimen& one, const FilmAngles<double>& values, double pivot,
                  double integral) {
  Row row{};
  for (std::size_t k = 0; k < values.size(); ++k) row[k] = values[k][one.channel] - pivot;
  row.back() = integral - pivot;
  return row;
}

/// For the mean of a film over this light, less `pivot`.
inline Weights mean_weights(const Curve& light,
                            const std::function<Vec3<double>(const Specimen&)>& pivot) {
  return best_weights([&](const Specimen& one) {
    return row_of(one, one.angles, pivot(one)[one.channel],
                  light.times(one.reflectance) / light.total());
  });
}

/// A weight that is linear in the microfacet's Fresnel term, by the cosine that the term takes.
struct Light {
  Curve by_cosine;
  double lost = 0;  ///< By a mirror and by glass that reflects nothing, together.
};

/// With an `eta` of 0, the light that is reflected and gets away. Otherwise what glass loses by
/// reflecting, less what it loses by transmitting.
template <class Facets>
void gather(Light& light, double eta, const Facets& facets, const Vec3<double>& v,
            const Vec3<double>& h, double share) {
  const double escapes = reflected_away(facets, v, h);
  const double c = dot(v, h);
  if (eta == 0) return light.by_cosine.add(c, escapes * share);
  const double passes =
      total_internal_reflection(c, eta) ? escapes : refracted_away(facets, v, h, eta);
  light.by_cosine.add(eta < 1 ? refracted_cosine(c, eta) : c, (passes - escapes) * share);
  light.lost += (2 - passes - escapes) * share;
}

inline constexpr double least_roughness = 0.04;

inline Light light_from(double eta, double roughness, double cosine) {
  const Ggx<double> facets(maximum(roughness, least_roughness));
  const Vec3<double> v = viewer(cosine);
  Light light;
  for_each_visible_normal(facets, v, [&](const Vec3<double>& h, double share) {
    gather(light, eta, facets, v, h, share);
  });
  return light;
}

/// `root` is sqrt(α_b / α_t).
inline Light mean_light(double eta, double root, double roughness) {
  const double alpha_t = square(maximum(roughness, least_roughness));
  const AnisotropicGgx<double> facets(alpha_t, alpha_t * maximum(square(root), 1e-3));
  Light light;
  for_each_direction([&](const Vec3<double>& v, double weight, const glm::dvec2& shift) {
    for_each_shifted_normal(facets, v, 89, shift, [&](const Vec3<double>& h, double share) {
      gather(light, eta, facets, v, h, share * weight);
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
  const Curve curve = light_from(0, at[0], cosine).by_cosine;
  const double middle = curve.quantile(0.5);
  const double spread = (curve.quantile(0.75) - curve.quantile(0.25)) * 0.7;
  const Weights weights = mean_weights(
      curve, [&](const Specimen& one) { return blurred_film(one.film, middle, spread); });
  std::copy(weights.begin(), weights.end(), pairs.begin());
  pairs[FilmGrid::angles] = middle - cosine;
  pairs[FilmGrid::angles + 1] = spread;
  return pairs;
}

/// `eta` is the higher IOR over the lower. A mean over all directions has no `reflected` light.
inline Weights glass_weights(const Light& light, double eta, const Curve& reflected = {}) {
  const ExactCurve<double> bare(eta);
  Curve rise;
  for (std::size_t k = 0; k < rise.size(); ++k) rise[k] = bare.rise(rise.cosine(k));
  const Curve& curve = light.by_cosine;
  const double flat = curve.total();
  const double share = ratio(flat * FilmGrid::nearly_matched(eta), reflected.total() + 1e-12);
  const double rising = curve.times(rise);
  return best_weights([&](const Specimen& one) {
    const Vec3<double> typical = typical_film(one.angles);
    const double f0 = typical[one.channel];
    const double rest = curve.times(one.reflectance) - mix(rising, flat, f0) -
                        share * (reflected.times(one.reflectance) -
                                 mix(reflected.times(rise), reflected.total(), f0));
    return row_of(one, less_bare(one.angles, typical, bare), 0, rest / (light.lost + 1e-9));
  });
}

template <class Grid>
double eta_or_matched(double coordinate) {
  const double first = node(1, Grid::nodes(0));
  return coordinate == 0 ? 1 : eta_at((coordinate - first) / (1 - first));
}

inline Values film_values() {
  using Grid = FilmGrid;
  const auto reflected_mean = [](const std::array<double, 2>& at) {
    return mean_weights(mean_light(0, at[0], at[1]).by_cosine,
                        [](const Specimen& one) { return typical_film(one.angles); });
  };
  const auto glass = [](bool leaving) {
    return [=](const std::array<double, 3>& at) {
      const double eta = leaving ? eta_at(at[0]) : eta_or_matched<Grid::Entering>(at[0]);
      const auto coordinate = [&](double c) {
        return leaving ? inner_coordinate(c, CriticalAngle(eta)) : outer_coordinate(c);
      };
      const double cosine = solve(coordinate, at[2], 0, 1);
      return glass_weights(light_from(leaving ? 1 / eta : eta, at[1], cosine), eta,
                           light_from(0, at[1], cosine).by_cosine);
    };
  };
  const auto glass_mean = [](bool leaving) {
    return [=](const std::array<double, 3>& at) {
      const double eta = eta_or_matched<Grid::GlassMean>(at[0]);
      return glass_weights(mean_light(leaving ? 1 / eta : eta, at[1], at[2]), eta);
    };
  };
  return joined({planes_of<Grid::Reflected>(Grid::planes + 1, reflected_weights),
                 planes_of<Grid::ReflectedMean>(Grid::planes, reflected_mean),
                 planes_of<Grid::Entering>(Grid::planes, glass(false)),
                 planes_of<Grid::Leaving>(Grid::planes, glass(true)),
                 planes_of<Grid::GlassMean>(Grid::planes, glass_mean(false)),
                 planes_of<Grid::GlassMean>(Grid::planes, glass_mean(true))});
}

}  // namespace tables
