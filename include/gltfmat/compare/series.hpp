// The form of a check: some series of readings, each of one term as one value changes.
#pragma once

#include <vector>

#include "known.hpp"

namespace gltfmat::detail::comparing {

/// How far an allowed approximation may take a reading from its rule.
struct Tolerance {
  double absolute;
  double below = 0;  ///< A share of the rule's value.
  double above = below;
  /// The roughness of a microfacet lobe, whose Smith term and multiple scattering add to those.
  std::optional<Key> lobe{};
  double table = 0;        ///< What a table of the spec's own leaves open, and so still agrees.
  double alpha_power = 2;  ///< The lobe's alpha is its roughness to this power.
};

/// The least and the most that is allowed, where the rule gives `x`.
inline glm::dvec2 allowed_range(const Tolerance& t, const Probe& p, double x) {
  glm::dvec2 factors(1 - t.below, 1 + t.above);
  double added = 0;
  if (t.lobe) {
    const double alpha = mix(std::pow(p[*t.lobe], t.alpha_power), 1.0, square(p[anisotropy]));
    const Ggx<double> ggx(alpha);
    const double v = std::abs(p.v().z);
    const double l = std::abs(p.l().z);
    // The darkest Smith term in use is Schlick's fit, with the k of Karis (2013) for direct light.
    const double k = square(std::sqrt(alpha) + 1) / 8;
    const double darkest = 0.25 / (mix(v, 1.0, k) * mix(l, 1.0, k));
    // Multiple scattering scales the lobe by up to 3.3 at an alpha of 1, or adds a broad one.
    factors *= glm::dvec2(darkest / visibility(ggx.smith(v), ggx.smith(l)), 1 + 2.5 * alpha);
    added = 0.15 * alpha;
  }
  return x * factors + glm::dvec2(-t.absolute, t.absolute + added);
}

/// What a series takes for granted. It is left out if that turned out wrong, so that one mistake is
/// not reported by every check that builds on it.
enum Premise : unsigned {
  on_nothing = 0,
  on_lobe = 1U << 0U,  ///< These five hold unless the check that has them as `proves` differs.
  on_metal = 1U << 1U,
  on_ior = 1U << 2U,
  on_diffuse = 1U << 3U,
  on_transmission = 1U << 4U,
  on_parts = 1U << 5U,       ///< f can be taken apart: its terms share one D * Vis, right or wrong.
  on_reflection = 1U << 6U,  ///< That, and a black dielectric reflects something head-on.
  on_fresnel = 1U << 7U,     ///< That, and its F0 is near 0.04.
};

struct Series {
  const char* title;
  Probe start;
  Key key;
  std::vector<double> steps;  ///< The key's values. For a colour, they multiply that of `start`.
  Term term;
  Tolerance tolerance;
  unsigned premises = on_nothing;
  /// What the term should be, from the implementation's other terms. By default, the spec's value.
  Term rule{};

  bool scales_color() const {
    return key == base_color || key == specular_color || key == sheen_color;
  }

  Probe at(double step) const {
    return start.with(key, scales_color() ? start.color(key) * step : dvec3(step));
  }

  std::string x_label() const {
    return key_names.at(key) + (scales_color() ? ' ' + digits(start.color(key)) + " times" : "");
  }
};

struct Check {
  const char* name;
  const char* page;  ///< Of the manual.
  Premise premise;   ///< Of all its series.
  Premise proves;
  /// The first for each Ask is the heart of the check, which is untested without answers to one.
  std::vector<Series> series;
  std::vector<Mistake> mistakes{};
  /// Any series may follow one of these in place of the spec.
  std::vector<Implementation> models{spec_model, physical_model};
};

}  // namespace gltfmat::detail::comparing
