// All the cases of a comparison: whatever its checks ask.
#pragma once

#include <cstdint>
#include <map>

#include "checks.hpp"

namespace gltfmat {
namespace detail::comparing {

/// An id is a number that stands for the whole set of cases, times this, plus the case's place. So
/// no answer to another version's case can be taken for one to this version's.
inline constexpr int ids_in_a_set = 10000;

struct CaseSet {
  std::vector<ComparisonCase> cases;
  std::map<Probe, std::size_t> places;

  CaseSet() {
    const Implementation record = [&](const Probe& p) {
      places.emplace(p, 0);
      return dvec3(1);
    };
    Subject recorder{record};
    for (const Check& check : checks()) {
      for (const Series& series : check.series) {
        for (const double step : series.steps) {
          series.term(recorder, series.at(step));
          if (series.rule) series.rule(recorder, series.at(step));
        }
      }
    }

    // Sorted by their text, which puts the cases of one material together.
    std::map<std::string, std::vector<Probe>> lines;
    for (const auto& entry : places) lines[to_string(case_of(entry.first))].push_back(entry.first);

    std::uint32_t hash = 2166136261U;  // FNV-1a
    for (const auto& line : lines) {
      for (const char c : line.first) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
    }
    const int first_id = static_cast<int>(10000 + hash % 90000) * ids_in_a_set + 1;
    for (const auto& line : lines) {
      for (const Probe& p : line.second) places[p] = cases.size();
      cases.push_back(case_of(line.second.front()));
      cases.back().id = first_id + static_cast<int>(cases.size() - 1);
    }
  }
};

inline const CaseSet& case_set() {
  static const CaseSet set;
  return set;
}

}  // namespace detail::comparing

/// Every case that compare() asks, with ids that rise by 1. They are the same at every run.
inline const std::vector<ComparisonCase>& comparison_cases() {
  return detail::comparing::case_set().cases;
}

}  // namespace gltfmat
