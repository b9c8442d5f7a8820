#include <algorithm>
#include <gltfmat/render/medium.hpp>
#include <vector>

#include "cases/surfaces.hpp"
#include "support/check.hpp"

using glm::dvec3;

namespace {

/// A volume that fills the x axis from `from` to `to`.
struct Slab {
  double from;
  double to;
  std::size_t id;
  gltfmat::Medium<double> medium;
  int priority = 0;
};

struct Walk {
  double transmittance = 1;
  std::vector<glm::dvec2> boundaries;  ///< The IOR before and after each one that is met.
};

/// Goes straight through the slabs, along +x or -x, as a tracer would.
Walk walk(const std::vector<Slab>& slabs, double heading) {
  std::vector<std::pair<double, gltfmat::MediumCrossing<double>>> surfaces;
  for (const Slab& s : slabs) {
    surfaces.push_back({s.from * heading, {s.id, heading > 0, s.priority, true, s.medium}});
    surfaces.push_back({s.to * heading, {s.id, heading < 0, s.priority, true, s.medium}});
  }
  std::sort(surfaces.begin(), surfaces.end(),
            [](const auto& a, const auto& b) { return a.first < b.first; });
  Walk result;
  gltfmat::MediumStack<double> media;
  double position = surfaces[0].first;
  for (const auto& [x, crossing] : surfaces) {
    result.transmittance *= transmittance(media.current(), x - position).x;
    position = x;
    const glm::dvec2 inwards(media.outside(crossing).ior, crossing.interior.ior);
    if (!media.is_covered(crossing))
      result.boundaries.push_back(crossing.entering ? inwards : glm::dvec2(inwards.y, inwards.x));
    REQUIRE(media.cross(crossing));
  }
  REQUIRE(media.current().ior == 1);
  return result;
}

}  // namespace

TEST_CASE("Ice in water in a glass", "[render]") {
  constexpr std::size_t glass = 0;
  constexpr std::size_t water = 1;
  constexpr std::size_t ice = 2;
  gltfmat::MediumStack<double, 3> stack;
  CHECK(stack.outside(glass).ior == 1);
  CHECK(stack.enter(glass, gltfmat::interior_medium(solid_glass(0, 1.5))));
  CHECK(stack.outside(water).ior == 1.5);
  CHECK(stack.enter(water, {1.33}));
  CHECK(stack.is_covered(glass));  // the water reaches into the wall
  stack.leave(glass);
  CHECK(stack.enter(ice, {1.31}));
  CHECK_FALSE(stack.is_covered(ice));
  CHECK_FALSE(stack.is_covered(glass));
  CHECK(stack.current().ior == 1.31);
  CHECK(stack.outside(ice).ior == 1.33);

  CHECK(stack.enter(3, {2}));
  CHECK_FALSE(stack.enter(4, {3}));
  stack.leave(4);
  CHECK(stack.current().ior == 2);
  for (const std::size_t id : {std::size_t{3}, ice, water, water}) stack.leave(id);
  CHECK(stack.current().ior == 1);
}

TEST_CASE("A medium attenuates and disperses", "[render]") {
  Surface s = with(solid_glass(0), &Surface::attenuation_color, {1, 0.5, 0});
  CHECK(transmittance(gltfmat::interior_medium(s), 100) == dvec3(1));
  s.attenuation_distance = 2;
  s.dispersion = 1;
  const auto medium = gltfmat::interior_medium(s);
  CHECK(transmittance(medium, 4) == dvec3(1, 0.25, 0));
  CHECK(gap(ior_at(medium, 486.13) - ior_at(medium, 656.27), 0.025) < 1e-14);
}

TEST_CASE("One mesh of two overlapping shells", "[render]") {
  const std::vector<glm::dvec2> expected{{1, 1.5}, {1.5, 1.5}, {1.5, 1.5}, {1.5, 1}};
  for (const double heading : {1.0, -1.0})
    CHECK(walk({{0, 2, 7, {1.5}}, {1, 3, 7, {1.5}}}, heading).boundaries == expected);
}

TEST_CASE("The higher priority fills an overlap from either direction", "[render]") {
  const gltfmat::Medium<double> wine{1.33, 0, dvec3(0.5), 1};
  for (const double heading : {1.0, -1.0}) {
    const Walk glass_wins = walk({{0, 2, 0, {1.5}, 1}, {1, 5, 1, wine, -3}}, heading);
    CHECK(gap(glass_wins.transmittance, 0.125) < 1e-15);
    CHECK(glass_wins.boundaries.size() == 3);
    CHECK(gap(walk({{0, 2, 0, {1.5}, 1}, {1, 5, 1, wine, 2}}, heading).transmittance, 0.0625) <
          1e-15);
  }
}

TEST_CASE("Any overlap of volumes with priorities is crossed alike both ways", "[render]") {
  Random random(1);
  for (int i = 0; i < 300; ++i) {
    std::vector<Slab> slabs;
    for (int k = 0; k < 6; ++k) {
      const int object = random.pick({0, 1, 2, 3});
      const double from = random.unit();
      slabs.push_back({from,
                       from + random.unit(),
                       static_cast<std::size_t>(object),
                       {1.1 + 0.1 * object, 0, dvec3(0.9 - 0.2 * object), 1},
                       object * 7 % 4});
    }
    // Beer's law for the top slab at each of many small steps.
    double expected = 1;
    for (int step = 0; step < 2000; ++step) {
      const double x = (step + 0.5) / 1000;
      const Slab* top = nullptr;
      for (const Slab& s : slabs) {
        if (s.from < x && x < s.to && (top == nullptr || s.priority > top->priority)) top = &s;
      }
      if (top != nullptr) expected *= std::pow(top->medium.attenuation_color.x, 0.001);
    }
    const Walk there = walk(slabs, 1);
    Walk back = walk(slabs, -1);
    std::reverse(back.boundaries.begin(), back.boundaries.end());
    for (glm::dvec2& pair : back.boundaries) std::swap(pair.x, pair.y);
    CAPTURE(i);
    REQUIRE(gap(there.transmittance, expected) < 0.005);
    REQUIRE(gap(there.transmittance, back.transmittance) < 1e-12);
    REQUIRE(there.boundaries == back.boundaries);
  }
}

TEST_CASE("A surface without a volume changes no medium", "[render]") {
  gltfmat::MediumStack<double, 1> media;
  REQUIRE(media.cross(gltfmat::medium_crossing(solid_glass(0, 1.33), 0, true, 5)));
  for (const bool entering : {true, false}) {
    const auto pane = gltfmat::medium_crossing(thin_glass(0), 0, entering);
    CHECK_FALSE(media.is_covered(pane));
    CHECK(media.outside(pane).ior == 1.33);
    CHECK(media.cross(pane));
  }
  CHECK_FALSE(media.cross(gltfmat::medium_crossing(solid_glass(0), 1, true, 9)));  // it is full
  CHECK(media.current().ior == 1.33);
}
