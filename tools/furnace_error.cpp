// Puts white materials into a white furnace under the physical model, and prints the tables in
// docs/physical-model.md. The worst random cases of each row are then searched around.
#include <cstdio>
#include <future>
#include <string>

#include "heaviest_weight.hpp"

namespace {

using namespace white;

Furnace measured(const Family& family, const Case& c, int samples) {
  const auto point = point_of(family, c);
  return furnace(samples, [&](const glm::dvec3& u) { return sample(point, u).weight; });
}

using Ranked = std::vector<std::pair<double, Case>>;

constexpr std::ptrdiff_t retaken_count = 30;

/// The highest of these noisy cases, measured again by `score(case, samples)`; the highest first.
template <class Score>
Ranked retaken(Ranked cases, const Score& score) {
  std::sort(cases.rbegin(), cases.rend());
  cases.erase(cases.begin() + retaken_count, cases.end());
  for (auto& [value, c] : cases) value = score(c, 1 << 15);
  std::sort(cases.rbegin(), cases.rend());
  return cases;
}

/// The most that `score` gives near the first of the cases that retaken() gave.
template <class Score>
double searched(const Ranked& cases, const Score& score) {
  Random random(2);
  double worst = cases[0].first;
  for (std::size_t start = 0; start < 3; ++start) {
    Case best = cases[start].second;
    double most = score(best, 1 << 11);
    for (int step = 0; step < 60; ++step) {
      Case nearby = best;
      for (double& x : nearby) x = std::clamp(x + random.between(-0.03, 0.03), 0.0, 1.0);
      if (const double found = score(nearby, 1 << 11); found > most)
        std::tie(most, best) = std::pair(found, nearby);
    }
    worst = std::max(worst, score(best, 1 << 16));
  }
  return worst;
}

struct Row {
  double usual;  ///< The error that 99 % of cases are within.
  double worst;
};

Row row_for(const Family& family) {
  constexpr std::size_t count = 1000;
  const bool grazing = family.cosines.y < 1;
  const auto error = [&](const Furnace& f, const Case& c) {
    return grazing ? f.highest - 1 : f.error(family.surface(c));
  };
  Random random(1);
  Ranked errors;
  while (errors.size() < count) {
    const Case c = random_case(random);
    errors.emplace_back(error(measured(family, c, 1 << 11), c), c);
  }
  const auto error_of = [&](const Case& c, int n) { return error(measured(family, c, n), c); };
  const Ranked highest = retaken(errors, error_of);
  static_assert(count / 100 < retaken_count);
  return {highest[count / 100].first, searched(highest, error_of)};
}

void print(const std::string& name, const Family& family) {
  auto grazing = std::async(std::launch::async, row_for,
                            Family{family.base, family.layers, {0.01, 0.1}, family.iors});
  auto heaviest = std::async(std::launch::async, heaviest_weight,
                             Family{family.base, family.layers, {0.01, 1}, family.iors});
  const Row row = row_for(family);
  const Row low = grazing.get();
  std::printf("| %s | %.1f %% | %.1f %% | %.1f %% | %.1f |\n", name.c_str(), 100 * row.usual,
              100 * row.worst, 100 * low.worst, heaviest.get());
}

double mean_variance(const Family& family) {
  constexpr int count = 2000;
  Random random(1);
  double sum = 0;
  for (int i = 0; i < count; ++i) sum += measured(family, plain_case(random), 1024).variance;
  return sum / count;
}

}  // namespace

int main() {
  const std::array<std::pair<std::string, Layers>, 5> layers{{{"None", none},
                                                              {"Anisotropy", anisotropy},
                                                              {"Iridescence", iridescence},
                                                              {"Clearcoat", clearcoat},
                                                              {"Sheen", sheen}}};
  const std::array<std::pair<const char*, Base>, 5> bases{{{"metal", Base::metal},
                                                           {"plastic", Base::plastic},
                                                           {"thin glass", Base::thin_glass},
                                                           {"volume from outside", Base::entering},
                                                           {"volume from inside", Base::leaving}}};
  std::printf("| Layer, base | 99 %% within | Worst | Gain at grazing | Heaviest weight |\n");
  for (const auto& [layer_name, layer] : layers) {
    for (const auto& [base_name, base] : bases) print(layer_name + ", " + base_name, {base, layer});
  }
  print("Anisotropy and iridescence",
        {Base::mixture, static_cast<Layers>(anisotropy | iridescence)});
  print("Any mixture", {Base::mixture, any_layers});
  print("None, IOR 2.5 to 10", {Base::mixture, none, {0.1, 1}, {2.5, 10}});

  std::printf("\n| Variance | Metal | Plastic | Thin glass | From outside | From inside |\n");
  for (const auto& [layer_name, layer] : layers) {
    std::printf("| %s |", layer_name.c_str());
    for (const auto& base : bases) std::printf(" %.4f |", mean_variance({base.second, layer}));
    std::printf("\n");
  }
}
