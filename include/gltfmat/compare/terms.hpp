// How an implementation is taken apart. It only ever gives a whole f, but cases that share their
// directions and roughness also share D and Vis, so a quotient or a difference leaves one term.
#pragma once

#include <functional>
#include <glm/common.hpp>

#include "probe.hpp"

namespace gltfmat::detail::comparing {

using Implementation = std::function<std::optional<dvec3>(const Probe&)>;

inline bool is_finite(const dvec3& x) {
  const auto finite = [](double part) { return !is_nan(part) && !is_infinite(part); };
  return finite(x.x) && finite(x.y) && finite(x.z);
}

/// An implementation, while one reading is taken from it. It notes what spoils the reading, so that
/// a term can be written as a plain formula.
struct Subject {
  const Implementation& implementation;
  bool unanswered = false;
  bool undefined = false;  ///< A quotient had nothing to divide by.
  std::optional<Probe> not_finite{};

  dvec3 operator()(const Probe& p) {
    const std::optional<dvec3> given = implementation(p);
    if (given && is_finite(*given)) return *given;
    if (given) not_finite = p;
    unanswered = unanswered || !given;
    return dvec3(1);
  }

  dvec3 over(const dvec3& a, const dvec3& b) {
    if (-max_value(-glm::abs(b)) > 1e-4) return a / b;
    undefined = true;
    return a;
  }
};

using Term = std::function<dvec3(Subject&, const Probe&)>;

inline dvec3 answer(Subject& s, const Probe& p) { return s(p); }

/// D * Vis: a white metal, whose Fresnel term is 1.
inline dvec3 lobe(Subject& s, const Probe& p) {
  return s(p.bare().with(metallic, 1).with(base_color, 1));
}

/// The Fresnel term of a metal, or of a black dielectric.
inline dvec3 fresnel(Subject& s, const Probe& p) { return s.over(s(p), lobe(s, p)); }

/// What the dielectric's own Fresnel term leaves for its base, by the spec's rule.
inline dvec3 passed(Subject& s, const Probe& p) {
  const Probe black = p.without({base_color, transmission, diffuse_transmission, behind});
  return dvec3(1 - max_value(fresnel(s, black)));
}

/// Pi times what the base colour adds: the diffuse colour times its weight.
inline dvec3 diffuse(Subject& s, const Probe& p) {
  return (s(p) - s(p.without({base_color}))) * pi;
}

/// What this key adds to f.
inline Term added_by(Key key) {
  return [=](Subject& s, const Probe& p) { return s(p) - s(p.without({key})); };
}

/// The term, over the same with one value changed.
inline Term over(const Term& term, Key key, const Value& value) {
  return
      [=](Subject& s, const Probe& p) { return s.over(term(s, p), term(s, p.with(key, value))); };
}

/// The term, over the same with the Fresnel term of core glTF.
inline Term over_core(const Term& term) {
  return [=](Subject& s, const Probe& p) {
    return s.over(term(s, p), term(s, p.without({ior, specular, specular_color, iridescence})));
  };
}

/// F0, from how much more it reflects than its own default dielectric.
inline dvec3 f0_by_default(Subject& s, const Probe& p) {
  return over_core(answer)(s, p) * f0_from_ior<double>(Ior());
}

/// The term at this key's value, over that at 1, were it to change in a straight line from 0.
inline Term mixed_by(Key key) {
  return [=](Subject& s, const Probe& p) {
    return s.over(mix(s(p.with(key, 0)), s(p.with(key, 1)), p[key]), s(p.with(key, 1)));
  };
}

/// KHR_materials_specular's F0, from the F0 that it has without the colour and the factor.
inline dvec3 tinted_own_f0(Subject& s, const Probe& p) {
  const Probe untinted = p.without({specular_color});
  const double f0 = fresnel(s, untinted.without({specular})).x;
  return tinted_f0(f0, p.color(specular_color)) * over(answer, specular, 1)(s, untinted);
}

/// What its clearcoat leaves of a white base's diffuse light.
inline dvec3 left_by_own_coat(Subject& s, const Probe& p) {
  return over(diffuse, clearcoat, 0)(s, p.with(base_color, 1).without({sheen_color}));
}

/// The clearcoat's D * Vis: what it adds, over the share of the light that it takes from the base.
inline dvec3 coat_lobe(Subject& s, const Probe& p) {
  const dvec3 left = left_by_own_coat(s, p);
  return s.over(s(p) - s(p.without({clearcoat})) * left, 1.0 - left);
}

/// What a white sheen of its own takes from the base, scaled by this one's largest channel.
inline dvec3 left_by_own_sheen(Subject& s, const Probe& p) {
  const dvec3 left = over(diffuse, sheen_color, 0)(s, p.with(sheen_color, 1));
  return 1.0 - (1.0 - left) * max_value(p.color(sheen_color));
}

/// The light behind the surface, over the diffuse light that a plain white one has in front.
inline dvec3 share_behind(Subject& s, const Probe& p) {
  const Probe front = p.without({behind, diffuse_transmission, metallic}).with(base_color, 1);
  return s.over(s(p) * pi, diffuse(s, front));
}

}  // namespace gltfmat::detail::comparing
