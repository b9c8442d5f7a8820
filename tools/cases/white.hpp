// White materials with layers, and what they do in a white furnace.
#pragma once

#include <algorithm>
#include <array>

#include "surfaces.hpp"

namespace white {

enum class Base { metal, plastic, thin_glass, entering, leaving, mixture };

enum Layers : unsigned {
  none = 0,
  anisotropy = 1,
  iridescence = 2,
  clearcoat = 4,
  sheen = 8,
  diffuse_transmission = 16,
  any_layers = 31,  ///< Each with a chance of 2 in 3.
};

/// Every parameter of a material and its viewer, from 0 to 1 across its range.
using Case = std::array<double, 18>;

/// Often at the ends of the ranges.
inline Case random_case(Random& random) {
  Case c;
  for (double& x : c) x = std::clamp(random.between(-0.1, 1.1), 0.0, 1.0);
  return c;
}

struct Family {
  Base base;
  Layers layers;
  glm::dvec2 cosines{0.1, 1};
  glm::dvec2 iors{1, 2.5};
  double outside_ior = 1;

  [[nodiscard]] Surface surface(const Case& c) const {
    Surface s = plastic(c[0], iors.x + (iors.y - iors.x) * c[1] * c[1]);
    const bool mixed = base == Base::mixture;
    const auto share = [](double x) { return std::clamp(x * 2 - 0.5, 0.0, 1.0); };
    s.specular = std::min(c[2] * 2, 1.0);
    s.metallic = mixed ? share(c[3] - 0.2) : base == Base::metal ? 1 : 0;
    s.transmission = mixed ? share(c[4]) : base == Base::metal || base == Base::plastic ? 0 : 1;
    s.bounds_volume = mixed ? c[5] > 0.3 : base == Base::entering || base == Base::leaving;

    const auto strength = [&](Layers layer, double x) {
      return (layers & layer) == 0 ? 0 : layers == any_layers ? std::max(x * 1.5 - 0.5, 0.0) : x;
    };
    s.anisotropy = strength(anisotropy, c[6]);
    s.iridescence = std::min(2 * strength(iridescence, c[7]), 1.0);
    s.iridescence_ior = 1 + 1.5 * c[8];
    s.iridescence_thickness_nm = 1200 * c[9];
    s.clearcoat = std::min(2 * strength(clearcoat, c[10]), 1.0);
    s.clearcoat_roughness = c[11];
    s.sheen_color = glm::dvec3(std::min(2 * strength(sheen, c[12]), 1.0));
    s.sheen_roughness = c[13];
    s.diffuse_transmission = strength(diffuse_transmission, c[14]);
    return s;
  }

  [[nodiscard]] glm::dvec3 viewer(const Case& c) const {
    const bool behind = base == Base::leaving || (base == Base::mixture && c[15] > 0.5);
    return direction(cosines.x + (cosines.y - cosines.x) * c[16] * c[16], c[17] * pi / 2) *
           (behind ? -1.0 : 1.0);
  }
};

/// Of the sample weight.
struct Furnace {
  double lowest = 0;    ///< The mean, in its lowest channel.
  double highest = 0;   ///< The same in its highest.
  double variance = 0;  ///< The mean over the channels.
  double heaviest = 0;

  /// A filmed metal absorbs, so its loss is no error.
  [[nodiscard]] double error(const Surface& s) const {
    return std::max(highest - 1, s.metallic * s.iridescence > 0 ? 0 : 1 - lowest);
  }
};

/// `weight(u)` is that of the sample for these random numbers.
template <class Weight>
Furnace furnace(int samples, const Weight& weight) {
  glm::dvec3 mean(0);
  Furnace f;
  for (int i = 0; i < samples; ++i) {
    const glm::dvec3 w = weight(lattice(i, samples));
    mean += w / static_cast<double>(samples);
    f.variance += glm::dot(w, w) / (3.0 * samples);
    f.heaviest = std::max({f.heaviest, w.x, w.y, w.z});
  }
  f.lowest = std::min({mean.x, mean.y, mean.z});
  f.highest = std::max({mean.x, mean.y, mean.z});
  f.variance -= glm::dot(mean, mean) / 3;
  return f;
}

/// For comparing variance: a layer at full strength on an IOR of 1.5, with an even spread of
/// roughnesses, anisotropy, cosines from 0.1, and films of IOR 1.2 to 2 and 100 to 800 nm.
inline Case plain_case(Random& random) {
  Case c;
  for (double& x : c) x = random.unit();
  c[1] = std::sqrt(1.0 / 3);
  c[2] = c[7] = c[10] = c[12] = 1;
  c[8] = (0.2 + 0.8 * c[8]) / 1.5;
  c[9] = (100 + 700 * c[9]) / 1200;
  c[16] = std::sqrt(c[16]);
  return c;
}

}  // namespace white
