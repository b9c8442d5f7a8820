// A comparison as one HTML page, with its plots as inline SVG, so that it needs no network.
#pragma once

#include <cmath>

#include "../detail/version.hpp"
#include "comparison.hpp"

namespace gltfmat {
namespace detail::comparing {

inline constexpr const char* page_head = R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Compared with glTF</title><style>
body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c1c; max-width: 1120px; margin: 0 auto; padding: 8px 16px }
h1 { font-size: 26px; margin: 12px 0 } p { margin: 8px 0; overflow-wrap: anywhere }
h2 { font-size: 20px; margin: 20px 0 4px; padding-top: 14px; border-top: 1px solid #ccc }
nav { display: grid; grid-template-columns: auto 1fr; gap: 4px 12px; align-items: baseline; margin-bottom: 12px }
nav b { text-align: center } nav a { display: inline-block; margin-right: 10px; color: #1a49b8 }
details { margin-bottom: 14px } summary { cursor: pointer; color: #555 }
b { padding: 1px 7px; border-radius: 4px; font-size: 13px; vertical-align: middle }
b.differs { background: #b3261e; color: #fff } b.approximates { background: #ffe08a }
b.agrees { background: #c4ebc8 } b.untested { background: #e2e2e2 }
pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f4f4; padding: 8px; font-size: 12px }
div { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr)); gap: 16px 24px; align-items: end }
figure { margin: 0 } figcaption { font-size: 14px; margin-bottom: 4px } svg { width: 100%; font-size: 11px }
line { stroke: #e2e2e2 } circle { stroke: none } polyline { fill: none; stroke-linejoin: round; stroke-dasharray: 2 3 }
polyline.rule { stroke-width: 5; stroke-dasharray: none; opacity: 0.3 }
</style></head><body><h1>Compared with glTF</h1>
)";

inline std::string escaped(const std::string& text) {
  std::string safe;
  for (const char c : text) safe += c == '<' ? "&lt;" : c == '&' ? "&amp;" : std::string(1, c);
  return safe;
}

inline std::string badge(Verdict verdict) {
  return std::string("<b class=") + to_string(verdict) + '>' + to_string(verdict) + "</b>";
}

/// A term of wild answers may overflow.
inline double drawable(double x) { return is_nan(x) ? 1e30 : std::clamp(x, -1e30, 1e30); }

/// Places values between two coordinates of the picture, and those beyond it at its ends.
struct Axis {
  double low;
  double high;
  double from;
  double to;
  bool logarithmic = false;

  std::string operator()(double value) const {
    const double x = std::clamp(drawable(value), low, high);
    const double share =
        logarithmic ? std::log(x / low) / std::log(high / low) : (x - low) / (high - low);
    return digits(mix(from, to, share), 4);
  }

  /// Round values within it.
  std::vector<double> ticks() const {
    std::vector<double> values;
    if (logarithmic) {
      const int last = static_cast<int>(std::floor(std::log10(high)));
      const int first = static_cast<int>(std::ceil(std::log10(low)));
      for (int i = first; i <= last; i += 1 + (last - first) / 7) values.push_back(std::pow(10, i));
      return values;
    }
    double step = std::pow(10, std::floor(std::log10((high - low) / 3)));
    step *= (high - low) / step > 15 ? 5 : (high - low) / step > 6 ? 2 : 1;
    const double first = std::ceil(low / step);
    for (int i = 0; i < 10 && (first + i) * step <= high; ++i) values.push_back((first + i) * step);
    return values;
  }
};

/// The least and the greatest channel.
inline glm::dvec2 extent(const std::vector<glm::dvec3>& values) {
  glm::dvec2 ends(1e30, -1e30);
  for (const glm::dvec3& value : values) {
    for (const double x : {value.x, value.y, value.z})
      ends = {std::min(ends.x, drawable(x)), std::max(ends.y, drawable(x))};
  }
  return ends;
}

/// It is logarithmic where the rule has a steep peak, as a highlight does, so that the tails show.
/// It leaves a margin, so that a departure of a thousandth does not fill the plot.
inline Axis vertical_axis(const ComparisonPlot& plot) {
  const glm::dvec2 rule = extent(plot.expected);
  const glm::dvec2 found = extent(plot.found);
  const double low = std::min(rule.x, found.x);
  const double high = std::max(rule.y, found.y);
  if (rule.x > 1e-3 && rule.y > 1.5 && rule.y > 25 * rule.x)
    return {std::max(low, rule.x / 100) / 1.5, high * 1.5, 160, 8, true};
  const double margin = std::max({(high - low) * 0.08, std::abs(high) * 0.01, 1e-3});
  return {low - margin, high + margin, 160, 8};
}

/// The rule is a broad line, and the implementation's values are dots on a dashed one. Grey values
/// are drawn once. Dots shrink from red to blue, so that none hides another.
inline std::string curves(const ComparisonPlot& plot, bool is_rule, const Axis& x, const Axis& y) {
  const std::vector<glm::dvec3>& values = is_rule ? plot.expected : plot.found;
  const bool grey = std::all_of(values.begin(), values.end(), is_grey);
  constexpr std::array<const char*, 3> colors{"#d12f2f", "#1b8a3a", "#2458d3"};
  std::string svg;
  for (glm::length_t channel = 0; channel < (grey ? 1 : 3); ++channel) {
    const std::string color = grey ? "#222" : colors.at(static_cast<std::size_t>(channel));
    std::string points;
    std::string dots;
    for (std::size_t i = 0; i < values.size(); ++i) {
      points += x(plot.x[i]) + ',' + y(values[i][channel]) + ' ';
      if (is_rule) continue;
      dots += "<circle r=" + digits(grey ? 3 : 4 - 0.8 * channel) + " cx=" + x(plot.x[i]) +
              " cy=" + y(values[i][channel]) + "><title>" + digits(values[i][channel], 5) +
              ", where the rule gives " + digits(plot.expected[i][channel], 5) +
              "</title></circle>";
    }
    svg.append("<g fill=").append(color).append(" stroke=").append(color);
    svg.append(is_rule ? "><polyline class=rule" : "><polyline");
    svg.append(" points=\"").append(points).append("\"/>").append(dots).append("</g>");
  }
  return svg;
}

inline std::string figure(const ComparisonPlot& plot) {
  const double margin = std::max((plot.x.back() - plot.x.front()) * 0.04, 1e-3);
  const Axis x{plot.x.front() - margin, plot.x.back() + margin, 46, 332};
  const Axis y = vertical_axis(plot);
  std::string svg = "<text text-anchor=middle x=189 y=194>" + escaped(plot.x_label) + "</text>";
  for (const double tick : x.ticks()) {
    svg += "<line y1=8 y2=160 x1=" + x(tick) + " x2=" + x(tick) +
           " /><text text-anchor=middle y=176 x=" + x(tick) + '>' + digits(tick, 6) + "</text>";
  }
  for (const double tick : y.ticks()) {
    svg += "<line x1=46 x2=332 y1=" + y(tick) + " y2=" + y(tick) +
           " /><text text-anchor=end dy=4 x=42 y=" + y(tick) + '>' + digits(tick, 6) + "</text>";
  }
  svg += curves(plot, true, x, y) + curves(plot, false, x, y);
  return "<figure><figcaption>" + badge(plot.verdict) + ' ' + escaped(plot.title) +
         "</figcaption><svg role=img viewBox=\"0 0 340 200\">" + svg + "</svg></figure>\n";
}

inline constexpr std::array<Verdict, 4> page_order{Verdict::differs, Verdict::approximates,
                                                   Verdict::agrees, Verdict::untested};

template <class Judged>
std::vector<Judged> worst_first(const std::vector<Judged>& all) {
  std::vector<Judged> sorted;
  for (const Verdict verdict : page_order) {
    for (const Judged& judged : all) {
      if (judged.verdict == verdict) sorted.push_back(judged);
    }
  }
  return sorted;
}

/// A row of links for each verdict.
inline std::string contents(const Comparison& comparison) {
  std::string rows;
  for (const Verdict verdict : page_order) {
    std::string links;
    for (const ComparisonCheck& check : comparison.checks) {
      if (check.verdict == verdict) links += "<a href=#" + check.name + '>' + check.name + "</a>\n";
    }
    if (!links.empty()) rows += badge(verdict) + "<span>" + links + "</span>";
  }
  return "<nav>" + rows + "</nav>";
}

inline constexpr const char* page_legend =
    R"(<p>The dots are the implementation's, and the broad line is
what the spec's rule gives. They are red, green and blue where the channels differ. An <i>angle</i> turns
the viewer and the light apart, each by that many degrees, and a <i>tilt</i> turns both the same way.
Paths in docs/ are pages of the manual of gltfmat )";

}  // namespace detail::comparing

/// One page of HTML that needs no network. It plots each term beside the spec's, with the checks
/// that differ first.
inline std::string to_html(const Comparison& comparison) {
  using namespace detail::comparing;
  std::string sections;
  for (const ComparisonCheck& check : worst_first(comparison.checks)) {
    const std::string title = escaped(check.name) + ' ' + badge(check.verdict);
    sections += "<h2 id=" + check.name + '>' + title + "</h2><p>" + escaped(check.message) + "</p>";
    if (check.worst) {
      sections +=
          std::string(check.verdict == Verdict::differs ? "<details open>" : "<details>") +
          "<summary>The worst case, as a line for <code>gltfmat eval</code></summary><pre>" +
          escaped(to_string(*check.worst)) + "</pre></details>";
    }
    sections += "<div>\n";
    for (const ComparisonPlot& plot : worst_first(check.plots)) sections += figure(plot);
    sections += "</div>\n";
  }
  return page_head + contents(comparison) + page_legend + detail::version + ".</p>\n" + sections +
         "</body></html>\n";
}

}  // namespace gltfmat
