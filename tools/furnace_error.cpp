// Puts white materials into a white furnace under the physical model, and prints their errors and
// the variance of their weights. The errors in docs/physical-model.md are from --long, which has
// more cases and searches around the worst.
#include <cstdio>
#include <future>
#include <string>

#include "common/program.hpp"
#include "effort.hpp"
#include "heaviest_weight.hpp"

namespace {

using namespace white;

Furnace measured(const Family& family, const Case& c, int samples) {
  const auto point = point_of(family, c);
  return furnace(samples, [&](const glm::dvec3& u) { return sample(point, u).weight; });
}

struct Effort {
  std::size_t cases;
  int samples;           ///< For each case. The worst cases get 8 times as many.
  std::size_t searches;  ///< From how many of the worst cases it looks for a worse one.
  double climbing;       ///< The share of the search for the heaviest weight that is made.
};

using Ranked = std::vector<std::pair<double, Case>>;

/// The most that `score(case, samples)` gives near this case.
template <class Score>
double searched(Case best, int samples, const Score& score) {
  Random random(2);
  double most = score(best, samples);
  for (int step = 0; step < 60; ++step) {
    Case nearby = best;
    for (double& x : nearby) x = std::clamp(x + random.between(-0.03, 0.03), 0.0, 1.0);
    if (const double found = score(nearby, samples); found > most)
      std::tie(most, best) = std::pair(found, nearby);
  }
  return score(best, 32 * samples);
}

/// The errors that these shares of the cases are within.
struct Row {
  double of_90;
  double of_99;
  double worst;
};

Row row_for(const Family& family, const Effort& effort) {
  const bool grazing = family.cosines.y < 1;
  const auto error = [&](const Case& c, int samples) {
    const Furnace f = measured(family, c, samples);
    return grazing ? f.highest - 1 : f.error(family.surface(c));
  };
  Random random(1);
  Ranked errors;
  while (errors.size() < effort.cases) {
    const Case c = random_case(random);
    errors.emplace_back(error(c, effort.samples), c);
  }
  std::sort(errors.rbegin(), errors.rend());
  // The highest are partly noise, so they are measured again.
  errors.resize(effort.cases / 6);
  for (auto& [value, c] : errors) value = error(c, 8 * effort.samples);
  std::sort(errors.rbegin(), errors.rend());
  Row row{errors[effort.cases / 10].first, errors[effort.cases / 100].first, errors[0].first};
  for (std::size_t i = 0; i < effort.searches; ++i)
    row.worst = std::max(row.worst, searched(errors[i].second, effort.samples, error));
  return row;
}

void print(const std::string& name, const Family& family, const Effort& effort) {
  const auto seen_at = [&](const glm::dvec2& cosines) {
    Family seen = family;
    seen.cosines = cosines;
    return seen;
  };
  auto grazing = std::async(std::launch::async, row_for, seen_at({0.01, 0.1}), effort);
  auto heaviest =
      std::async(std::launch::async, heaviest_weight, seen_at({0.01, 1}), effort.climbing);
  const Row row = row_for(family, effort);
  std::printf("| %s | %.1f %% | %.1f %% | %.1f %% | %.1f %% | %.1f |\n", name.c_str(),
              100 * row.of_90, 100 * row.of_99, 100 * row.worst, 100 * grazing.get().worst,
              heaviest.get());
}

double mean_variance(const Family& family, const Effort& effort) {
  const std::size_t count = 2 * effort.cases;
  Random random(1);
  double sum = 0;
  for (std::size_t i = 0; i < count; ++i)
    sum += measured(family, plain_case(random), effort.samples / 2).variance;
  return sum / static_cast<double>(count);
}

int run(int argc, char** argv) {
  const Effort effort =
      wants_long_run(argc, argv) ? Effort{1000, 2048, 3, 1} : Effort{100, 1024, 0, 0.1};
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
  std::printf(
      "| Layer, base | 90 %% within | 99 %% within | Worst | Gain at grazing | Heaviest weight "
      "|\n");
  for (const auto& [layer_name, layer] : layers) {
    for (const auto& [base_name, base] : bases)
      print(layer_name + ", " + base_name, {base, layer}, effort);
  }
  print("Anisotropy and iridescence",
        {Base::mixture, static_cast<Layers>(anisotropy | iridescence)}, effort);
  print("Any mixture", {Base::mixture, any_layers}, effort);
  print("None, IOR 2.5 to 10", {Base::mixture, none, {0.1, 1}, {2.5, 10}}, effort);
  print("None, in a medium of 1.5", {Base::mixture, none, {0.1, 1}, {1, 2.5}, 1.5}, effort);
  print("Iridescence on plastic, in a medium of 1.5",
        {Base::plastic, iridescence, {0.1, 1}, {1, 2.5}, 1.5}, effort);

  std::printf("\n| Variance | Metal | Plastic | Thin glass | From outside | From inside |\n");
  for (const auto& [layer_name, layer] : layers) {
    std::printf("| %s |", layer_name.c_str());
    for (const auto& base : bases)
      std::printf(" %.4f |", mean_variance({base.second, layer}, effort));
    std::printf("\n");
  }
  return program::done;
}

}  // namespace

int main(int argc, char** argv) { return program::guarded(run, argc, argv); }
