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
h2 { margin: 28px 0 4px; padding-top: 16px; border-top: 1px solid #ccc }
nav a { display: inline-block; margin: 0 16px 6px 0; color: inherit; text-decoration: none }
b { padding: 1px 7px; border-radius: 4px; font-size: 13px; vertical-align: middle }
b.differs { background: #b3261e; color: #fff } b.approximates { background: #ffe08a }
b.agrees { background: #c4ebc8 } b.untested { background: #e2e2e2 }
pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f4f4; padding: 8px; font-size: 12px }
div { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 16px 24px; align-items: end }
figure { margin: 0 } figcaption { font-size: 14px } svg { width: 100%; font-size: 11px }
line { stroke: #e2e2e2 } polyline { fill: none; stroke-width: 4; opacity: 0.35 } circle { stroke: none }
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

/// Places values between two coordinates of the picture.
struct Axis {
  double low;
  double high;
  double from;
  double to;
  bool logarithmic = false;

  std::string operator()(double value) const {
    const double share =
        logarithmic ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
    return '"' + digits(mix(from, to, share), 4) + '"';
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

/// It is logarithmic for a term that spans more than two powers of ten, as a highlight does. It
/// leaves a margin, so that a departure of a thousandth does not fill the plot.
inline Axis vertical_axis(const ComparisonPlot& plot) {
  double low = 1e30;
  double high = -1e30;
  for (const auto* values : {&plot.found, &plot.expected}) {
    for (const glm::dvec3& y : *values) {
      low = std::min({low, y.x, y.y, y.z});
      high = std::max({high, y.x, y.y, y.z});
    }
  }
  if (low > 1e-3 && high > 1.5 && high > 100 * low) return {low / 1.5, high * 1.5, 160, 8, true};
  const double margin = std::max({(high - low) * 0.08, std::abs(high) * 0.01, 1e-3});
  return {low - margin, high + margin, 160, 8};
}

/// The rule is a line, and the implementation's values are dots. A grey term is drawn once.
inline std::string figure(const ComparisonPlot& plot) {
  const double margin = std::max((plot.x.back() - plot.x.front()) * 0.04, 1e-3);
  const Axis x{plot.x.front() - margin, plot.x.back() + margin, 46, 332};
  const Axis y = vertical_axis(plot);
  std::string svg = "<text text-anchor=middle x=189 y=194>" + escaped(plot.x_label) + "</text>";
  for (const double tick : x.ticks()) {
    svg += "<line y1=8 y2=160 x1=" + x(tick) + " x2=" + x(tick) +
           "/><text text-anchor=middle y=176 x=" + x(tick) + '>' + digits(tick, 4) + "</text>";
  }
  for (const double tick : y.ticks()) {
    svg += "<line x1=46 x2=332 y1=" + y(tick) + " y2=" + y(tick) +
           "/><text text-anchor=end dy=4 x=42 y=" + y(tick) + '>' + digits(tick, 4) + "</text>";
  }

  const bool grey = std::all_of(plot.found.begin(), plot.found.end(), is_grey) &&
                    std::all_of(plot.expected.begin(), plot.expected.end(), is_grey);
  constexpr std::array<const char*, 4> colors{"#d12f2f", "#1b8a3a", "#2458d3", "#222"};
  for (glm::length_t channel = 0; channel < (grey ? 1 : 3); ++channel) {
    const std::string color = colors.at(grey ? 3 : static_cast<std::size_t>(channel));
    std::string points;
    std::string dots;
    for (std::size_t i = 0; i < plot.x.size(); ++i) {
      points += x(plot.x[i]) + ' ' + y(plot.expected[i][channel]) + ' ';
      dots += "<circle r=3 cx=" + x(plot.x[i]) + " cy=" + y(plot.found[i][channel]) + "><title>" +
              digits(plot.found[i][channel], 5) + ", where the rule gives " +
              digits(plot.expected[i][channel], 5) + "</title></circle>";
    }
    points.erase(std::remove(points.begin(), points.end(), '"'), points.end());
    svg.append("<g fill=").append(color).append(" stroke=").append(color);
    svg.append("><polyline points=\"").append(points).append("\"/>").append(dots).append("</g>");
  }
  return "<figure><figcaption>" + badge(plot.verdict) + ' ' + escaped(plot.title) +
         "</figcaption><svg role=img viewBox=\"0 0 340 200\">" + svg + "</svg></figure>\n";
}

/// Those that differ, those that approximate, and then the rest.
template <class Judged>
std::vector<Judged> worst_first(std::vector<Judged> all) {
  const auto rank = [](const Judged& judged) {
    return judged.verdict == Verdict::untested ? -1 : static_cast<int>(judged.verdict);
  };
  std::stable_sort(all.begin(), all.end(),
                   [&](const Judged& a, const Judged& b) { return rank(a) > rank(b); });
  return all;
}

}  // namespace detail::comparing

/// One page of HTML that needs no network. It plots each term beside the spec's, with the checks
/// that differ first.
inline std::string to_html(const Comparison& comparison) {
  using namespace detail::comparing;
  std::string index;
  std::string sections;
  for (const ComparisonCheck& check : worst_first(comparison.checks)) {
    const std::string title = escaped(check.name) + ' ' + badge(check.verdict);
    index += "<a href=#" + check.name + '>' + title + "</a>\n";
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
  return page_head + ("<p>" + summary(comparison)) + "</p><nav>" + index +
         "</nav><p>In each plot, the dots are the implementation's, and the line is what the "
         "spec's "
         "rule gives. Angles are in degrees. The pages in docs/ are those of the manual of "
         "gltfmat " +
         detail::version + ".</p>\n" + sections + "</body></html>\n";
}

}  // namespace gltfmat
