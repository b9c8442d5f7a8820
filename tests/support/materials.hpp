// Random materials that use every property.
#pragma once

#include <functional>
#include <gltfmat/material/material.hpp>

#include "cases/random.hpp"
#include "check.hpp"
#include "waves.hpp"

/// Gives a number for a property whose usual range is from `low` to `high`.
using NumberMaker = std::function<double(double low, double high)>;

/// Visits a Schema, and fills each property at random.
template <class Struct>
struct RandomFiller {
  Struct& target;
  Random& random;
  const NumberMaker& number;

  template <class Inner>
  void fill(Inner& inner) {
    RandomFiller<Inner> filler{inner, random, number};
    gltfmat::detail::Schema<Inner>::describe(filler);
  }

  double within(const gltfmat::detail::Range& range) {
    return number(std::max(range.low, -3.0), std::min(range.high, 3.0));
  }

  template <class Owner>
  void operator()(const char* /*key*/, double Owner::*member, const gltfmat::detail::Range& range) {
    target.*member = within(range);
  }
  template <glm::length_t Size>
  void operator()(const char* /*key*/, glm::vec<Size, double> Struct::*member,
                  const gltfmat::detail::Range& range) {
    for (glm::length_t i = 0; i < Size; ++i) (target.*member)[i] = within(range);
  }
  template <class Value, class Owner>
  void operator()(const char* /*key*/, Value Owner::*member,
                  const gltfmat::detail::Range& /*range*/) {
    if (random.chance(0.5)) target.*member = random.pick({0, 1, 2});
  }
  void index(const char* /*key*/, int gltfmat::TextureInfo::*member) {
    target.*member = random.pick({0, 1, 2, 3, 4});
  }

  template <class Value>
  void operator()(const char* /*key*/, Value Struct::*member) {
    using gltfmat::AlphaMode;
    if constexpr (std::is_same_v<Value, AlphaMode>)
      target.*member = random.pick({AlphaMode::opaque, AlphaMode::mask, AlphaMode::blend});
    if constexpr (std::is_same_v<Value, gltfmat::PbrMetallicRoughness>) fill(target.*member);
  }
  template <class Inner>
  void operator()(const char* /*key*/, std::optional<Inner> Struct::*member) {
    if (random.chance(0.5)) fill((target.*member).emplace());
  }
  template <class Extension, class Owner>
  void extension(std::optional<Extension> Owner::*member) {
    constexpr bool overrides = std::is_same_v<Extension, gltfmat::Unlit> ||
                               std::is_same_v<Extension, gltfmat::PbrSpecularGlossiness>;
    if (random.chance(overrides ? 0.1 : 0.3)) fill((target.*member).emplace());
  }
};

inline gltfmat::Material random_material(Random& random, const NumberMaker& number) {
  gltfmat::Material m;
  RandomFiller<gltfmat::Material> filler{m, random, number};
  filler.fill(m);
  if (random.chance(0.2)) filler.fill(m.draft_ior.emplace());
  if (random.chance(0.2)) {
    m.draft_volume = gltfmat::DraftVolume{number(1, 2), number(0, 1), random.chance(0.5),
                                          glm::dvec3(number(0, 1))};
  }
  return m;
}

/// With every value in its range.
inline gltfmat::Material random_material(Random& random) {
  return random_material(random,
                         [&](double low, double high) { return random.between(low, high); });
}

/// The largest difference in any field: absolute up to 1, and relative above.
inline double surface_gap(const gltfmat::Surface<double>& a, const gltfmat::Surface<double>& b) {
  double most = 0;
  gltfmat::detail::for_each_surface_field([&](auto field) {
    if constexpr (std::is_same_v<decltype(field(a)), const glm::dvec2&>) {
      most = std::max(most, gap(glm::dvec3(field(a), 0), glm::dvec3(field(b), 0)));
    } else {
      most = std::max(most, relative_gap(glm::dvec3(field(a)), glm::dvec3(field(b)), 1));
    }
  });
  return most;
}
