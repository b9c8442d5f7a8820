#include "support/extremes.hpp"

namespace {

template <class Shade>
void sweep(int rounds, bool hits, Shade Backend::*call) {
  Random random(8);
  std::vector<Point> points(1000);
  for (int round = 0; round < rounds; ++round) {
    for (Point& p : points) {
      p = extreme_point(random);
      if (hits) make_extreme_hit(p, random);
      // Some rounds have no layers, and some no glass either, so that packs take every path.
      if (round % 2 == 0)
        p.surface = with(with_layers(p.surface, random, 0), &Surface::unlit, false);
      if (round % 4 == 0)
        p.surface =
            with(with(p.surface, &Surface::transmission, 0), &Surface::bounds_volume, false);
    }
    for (const Backend& backend : backends()) {
      for (const Model model : {Model::spec, Model::physical}) {
        const auto results = (backend.*call)(model, points);
        const auto first_bad = std::find_if_not(results.begin(), results.end(),
                                                [](const auto& s) { return is_sound(s); }) -
                               results.begin();
        CAPTURE(backend.name, model, round);
        REQUIRE(first_bad == 1000);
      }
    }
  }
}

}  // namespace

TEST_CASE("A million extreme cases give no NaN, infinity or negative value", "[extremes]") {
  sweep(1000, false, &Backend::shade);
}

TEST_CASE("Nor do extreme hits, on broken meshes", "[extremes]") {
  sweep(400, true, &Backend::shade_hits);
}
