// The result of a comparison.
#pragma once

#include <algorithm>
#include <vector>

#include "case.hpp"

namespace gltfmat {

/// What a check found.
enum class Verdict {
  agrees,        ///< The answers are the spec's, to within rounding.
  approximates,  ///< They depart by no more than a term that glTF allows would.
  differs,       ///< They depart by more.
  untested,      ///< Its cases went unanswered.
};

/// The verdict's name.
inline const char* to_string(Verdict verdict) {
  constexpr std::array<const char*, 4> names{"agrees", "approximates", "differs", "untested"};
  return names.at(static_cast<std::size_t>(verdict));
}

/// One term of the implementation beside the spec's, as one value changes.
struct ComparisonPlot {
  std::string title;                   ///< What the term is.
  std::string x_label;                 ///< What changes. Angles are in degrees.
  Verdict verdict = Verdict::agrees;   ///< Of this term alone.
  std::vector<double> x{};             ///< Its values.
  std::vector<glm::dvec3> found{};     ///< The term at each, from the implementation's answers.
  std::vector<glm::dvec3> expected{};  ///< What the spec's rule gives at each.
};

/// One rule of glTF, and whether the implementation follows it.
struct ComparisonCheck {
  std::string name;                     ///< Such as "specular_factor".
  Verdict verdict = Verdict::untested;  ///< What was found.
  /// The largest departure. If the answers fit a known mistake, it names that and the right rule.
  std::string message{};
  std::optional<ComparisonCase> worst{};  ///< The case of that departure; none if untested.
  std::vector<ComparisonPlot> plots{};    ///< The terms that it was judged by.
};

/// What compare() gives.
struct Comparison {
  std::vector<ComparisonCheck> checks;  ///< Each after those that it builds on.

  /// How many checks have this verdict.
  [[nodiscard]] std::size_t count(Verdict verdict) const {
    const auto has_it = [&](const ComparisonCheck& check) { return check.verdict == verdict; };
    return static_cast<std::size_t>(std::count_if(checks.begin(), checks.end(), has_it));
  }

  /// Whether something was tested, and nothing differs.
  [[nodiscard]] bool passed() const {
    return count(Verdict::differs) == 0 && count(Verdict::untested) < checks.size();
  }
};

namespace detail::comparing {

inline bool is_grey(const glm::dvec3& c) {
  return std::abs(c.x - c.y) + std::abs(c.y - c.z) <= 1e-4 * std::abs(c.y) + 1e-9;
}

inline std::string summary(const Comparison& comparison) {
  const auto number = [&](Verdict verdict) { return std::to_string(comparison.count(verdict)); };
  if (comparison.count(Verdict::untested) == comparison.checks.size()) return "Nothing was tested.";
  return "Agrees: " + number(Verdict::agrees) + ". Approximates: " + number(Verdict::approximates) +
         ". Differs: " + number(Verdict::differs) + ". Untested: " + number(Verdict::untested) +
         '.';
}

}  // namespace detail::comparing

/// A line for each check, then the worst case of each that differs, and then the totals.
inline std::string to_string(const Comparison& comparison) {
  const auto padded = [](std::string text, std::size_t width) {
    text.resize(std::max(width, text.size() + 1), ' ');
    return text;
  };
  std::string lines;
  std::string worst;
  for (const ComparisonCheck& check : comparison.checks) {
    lines += padded(check.name, 22) + padded(to_string(check.verdict), 14) + check.message + '\n';
    if (check.verdict == Verdict::differs && check.worst)
      worst += "\nThe worst case of " + check.name + ":\n" + to_string(*check.worst) + '\n';
  }
  return lines + worst + '\n' + detail::comparing::summary(comparison) + '\n';
}

}  // namespace gltfmat
