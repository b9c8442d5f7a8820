// From an implementation's answers to a verdict on each check.
#pragma once

#include <set>

#include "cases.hpp"
#include "comparison.hpp"

namespace gltfmat::detail::comparing {

struct Reading {
  double step;
  dvec3 found;
  dvec3 expected;
};

inline Reading take_reading(const Series& series, double step, Subject& subject) {
  const Implementation spec = spec_model;
  Subject reference{spec};
  const Probe p = series.at(step);
  const dvec3 found = series.term(subject, p);
  return {step, found, series.rule ? series.rule(subject, p) : series.term(reference, p)};
}

/// One channel of one reading, and how far it is from a target.
struct Departure {
  double excess = -1;  ///< In multiples of what is allowed.
  const Series* series = nullptr;
  Reading reading{};
  glm::length_t channel = 0;

  bool operator<(const Departure& other) const { return excess < other.excess; }
};

struct Measured {
  const Series* series;
  Tolerance allowed;
  std::vector<Reading> readings{};

  /// The reading that is furthest from `target(reading)`, for this tolerance.
  template <class Target>
  Departure furthest(const Tolerance& tolerance, const Target& target) const {
    Departure worst;
    for (const Reading& reading : readings) {
      const dvec3 goal = target(reading);
      for (glm::length_t i = 0; i < 3; ++i) {
        const glm::dvec2 range = allowed_range(tolerance, series->at(reading.step), goal[i]);
        const double off = reading.found[i] - goal[i];
        const double room = std::abs((off < 0 ? range.x : range.y) - goal[i]);
        worst = std::max(worst, {std::abs(off) / (room + 1e-12), series, reading, i});
      }
    }
    return worst;
  }

  /// From the rule, for a tolerance that leaves room for little more than float's rounding.
  Departure from_rule() const {
    const Tolerance& t = series->tolerance;
    const Tolerance rounding{5e-5 + t.table, t.below > 0 ? 5e-4 : 0};
    return furthest(rounding, [](const Reading& reading) { return reading.expected; });
  }

  /// From the nearest of the check's models, each with this mistake. A model sets the target by how
  /// far it departs from the rule itself, so the implementation's own terms still count.
  Departure from_models(const Check& check, const Term& mistake) const {
    Departure nearest;
    for (const Implementation& model : check.models) {
      const Implementation mistaken = [&](const Probe& p) {
        Subject correct{model};
        return mistake(correct, p);
      };
      const Departure from_this = furthest(allowed, [&](const Reading& reading) {
        Subject subject{mistaken};
        const Reading like = take_reading(*series, reading.step, subject);
        return subject.undefined ? reading.found : reading.expected + (like.found - like.expected);
      });
      if (nearest.series == nullptr || from_this < nearest) nearest = from_this;
      if (nearest.excess <= 1) break;
    }
    return nearest;
  }
};

inline std::string describe(const Departure& d) {
  const Reading& r = d.reading;
  const double found = r.found[d.channel];
  const double expected = r.expected[d.channel];
  const bool grey = is_grey(r.found) && is_grey(r.expected);
  constexpr std::array<const char*, 3> channels{" in red", " in green", " in blue"};
  const int precision = d.series->start.has(dispersion) ? 5 : 3;
  const double share = (found - expected) / maximum(expected, 1e-9);
  std::string size =
      " (" + digits(std::abs(share) * 100, 2) + (share < 0 ? " % less)" : " % more)");
  if (share > 0.99) size = " (" + digits(1 + share, 3) + " times as much)";
  if (share < -0.99 || expected < 1e-3) size.clear();
  return std::string(d.series->title) + ": " + digits(found, precision) +
         (grey ? "" : channels.at(static_cast<std::size_t>(d.channel))) + " where the rule gives " +
         digits(expected, precision) + size + ", at " + d.series->x_label() + ' ' + digits(r.step) +
         '.';
}

/// The readings of one check.
struct Evidence {
  std::vector<Measured> measured;
  bool has_heart = false;
  std::size_t unanswered = 0;
  std::size_t left_out = 0;
  std::optional<Probe> not_finite{};

  Evidence(const Check& check, const Implementation& theirs, unsigned false_premises) {
    std::set<double> asked;
    for (const Series& series : check.series) {
      const bool is_heart = asked.insert(series.start[asks]).second;
      Measured m{&series, series.tolerance};
      // A wrong lobe may be rougher than was asked, and then its multiple scattering counts more.
      if ((false_premises & on_lobe) != 0)
        m.allowed = {m.allowed.absolute * 2, m.allowed.below * 2, m.allowed.above * 2};
      for (const double step : series.steps) {
        Subject subject{theirs};
        const Reading reading = take_reading(series, step, subject);
        has_heart = has_heart || (is_heart && !subject.unanswered);
        if (subject.not_finite)
          not_finite = subject.not_finite;
        else if (subject.unanswered)
          ++unanswered;
        else if (subject.undefined || ((series.premises | check.premise) & false_premises) != 0)
          ++left_out;
        else
          m.readings.push_back(reading);
      }
      if (!m.readings.empty()) measured.push_back(m);
    }
  }

  std::string gaps() const {
    std::string text;
    if (unanswered > 0) text += " Readings without answers: " + std::to_string(unanswered) + '.';
    if (left_out > 0)
      text +=
          " Readings left out, since they build on what differs: " + std::to_string(left_out) + '.';
    return text;
  }
};

/// The message of the known mistake that all of the readings fit, if there is one.
inline std::string known_mistake(const Check& check, const Evidence& evidence) {
  for (const Mistake& mistake : check.mistakes) {
    const auto fits = [&](Measured m) {
      m.allowed.alpha_power = mistake.alpha_power;
      return m.from_models(check, mistake.answer).excess <= 1;
    };
    if (std::all_of(evidence.measured.begin(), evidence.measured.end(), fits))
      return std::string(mistake.message) + ' ';
  }
  return "";
}

inline ComparisonPlot plot_of(const Measured& m, Verdict verdict) {
  ComparisonPlot plot{m.series->title, m.series->x_label(), verdict};
  for (const Reading& reading : m.readings) {
    plot.x.push_back(reading.step);
    plot.found.push_back(reading.found);
    plot.expected.push_back(reading.expected);
  }
  return plot;
}

inline ComparisonCheck judge(const Check& check, const Implementation& theirs,
                             unsigned false_premises) {
  const Evidence evidence(check, theirs, false_premises);
  ComparisonCheck result{check.name};
  Departure largest;
  Departure worst;
  for (const Measured& m : evidence.measured) {
    const Departure from_rule = m.from_rule();
    const Departure from_allowed = from_rule.excess > 1 ? m.from_models(check, answer) : from_rule;
    largest = std::max(largest, from_rule);
    worst = std::max(worst, from_allowed);
    result.plots.push_back(plot_of(m, from_allowed.excess > 1 ? Verdict::differs
                                      : from_rule.excess > 1  ? Verdict::approximates
                                                              : Verdict::agrees));
  }

  const auto conclude = [&](Verdict verdict, const std::string& message, const Probe& p) {
    result.verdict = verdict;
    result.message = message + evidence.gaps();
    result.worst = case_set().cases[case_set().places.at(p)];
    return result;
  };
  const auto probe_of = [](const Departure& d) { return d.series->at(d.reading.step); };
  const std::string link = std::string(" See docs/") + check.page + '.';
  if (worst.excess > 1)
    return conclude(Verdict::differs, known_mistake(check, evidence) + describe(worst) + link,
                    probe_of(worst));
  if (evidence.not_finite)
    return conclude(Verdict::differs, "An answer is NaN or infinite." + link, *evidence.not_finite);
  if (!evidence.has_heart) return {check.name, Verdict::untested, "Its cases were not answered."};
  if (evidence.measured.empty())
    return {check.name, Verdict::untested, "It builds on what differs, so mend that first."};
  if (largest.excess > 1)
    return conclude(Verdict::approximates, describe(largest), probe_of(largest));
  return conclude(Verdict::agrees, "Only rounding sets it apart from the spec.", probe_of(largest));
}

/// Those of the last three premises that are false, given the others that are.
inline unsigned false_measures(const Implementation& theirs, unsigned false_premises) {
  Subject subject{theirs};
  const double f0 = fresnel(subject, Probe()).y;
  if (subject.unanswered) return on_nothing;
  const bool has_f0 = std::abs(f0 - 0.04) < 0.006;
  const bool lobe_differs = (false_premises & on_lobe) != 0;
  // With a wrong lobe alone, the quotients hold. With a tone curve or a clamp on f, none does.
  if (lobe_differs && (!has_f0 || (false_premises & on_metal) != 0))
    return on_parts | on_reflection | on_fresnel;
  return has_f0 ? on_nothing : f0 > 0.004 ? on_fresnel : on_fresnel | on_reflection;
}

inline Comparison judge_all(const Implementation& theirs) {
  Comparison comparison;
  unsigned false_premises = on_nothing;
  for (const Check& check : checks()) {
    const unsigned all_false = false_premises | false_measures(theirs, false_premises);
    comparison.checks.push_back(judge(check, theirs, all_false));
    if (comparison.checks.back().verdict == Verdict::differs) false_premises |= check.proves;
  }
  return comparison;
}

}  // namespace gltfmat::detail::comparing
