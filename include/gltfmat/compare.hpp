// Tells where another implementation of glTF's materials departs from the specs, and why. No other
// header includes it. Needs only glm.
#pragma once

#include "compare/judge.hpp"
#include "compare/page.hpp"

namespace gltfmat {

/// An implementation's answer to a case, or nothing if it does not have what the case needs.
using ComparisonAnswer = std::optional<glm::dvec3>;

/// Puts each of comparison_cases() to `implementation`, once and in order, and judges the answers.
inline Comparison compare(
    const std::function<ComparisonAnswer(const ComparisonCase&)>& implementation) {
  using namespace detail::comparing;
  std::vector<ComparisonAnswer> answers;
  answers.reserve(comparison_cases().size());
  for (const ComparisonCase& c : comparison_cases()) answers.push_back(implementation(c));
  return judge_all([&](const Probe& p) { return answers[case_set().places.at(p)]; });
}

}  // namespace gltfmat
