// Writes the albedo tables in include/gltfmat/bsdf/tables by integrating the library's own lobes.
//
//   make_tables DIRECTORY           writes them
//   make_tables DIRECTORY --check   fails if they are not current
#include <algorithm>
#include <filesystem>
#include <fstream>
#include <functional>
#include <future>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#include "gltfmat/bsdf/layers/charlie.hpp"
#include "gltfmat/bsdf/physical/exact_curve.hpp"
#include "gltfmat/bsdf/tables/grid.hpp"

namespace {

using namespace gltfmat;
using namespace gltfmat::detail;
using Values = std::vector<glm::dvec2>;

/// The x from `low` to `high` at which a rising function reaches `target`.
double solve(const std::function<double(double)>& function, double target, double low,
             double high) {
  for (int i = 0; i < 60; ++i) {
    const double middle = (low + high) / 2;
    (function(middle) < target ? low : high) = middle;
  }
  return high;
}

double node(int i, int nodes) { return static_cast<double>(i) / (nodes - 1); }

Vec3<double> viewer(double cosine) {
  const double z = std::max(cosine, 1e-4);
  return {std::sqrt(1 - z * z), 0, z};
}

/// A Fibonacci lattice on half of the circle, since every integrand is even in y. It crowds
/// towards u = 1, where GGX has its long tail.
struct Point {
  Vec2<double> circle;
  double u;
  double weight;
};

std::vector<Point> make_lattice() {
  constexpr int count = 6765;
  constexpr int step = 4181;
  std::vector<Point> lattice;
  for (int i = 0; i < count; ++i) {
    const double t = (i + 0.5) / count;
    const double turn = (i * step % count + 0.5) / count;
    lattice.push_back({sample_circle(turn / 2), 1 - t * t, 2 * t / count});
  }
  return lattice;
}

/// The mean of `term(h)` over the normals visible from v.
template <class Term>
glm::dvec2 over_visible_normals(const Ggx<double>& facets, const Vec3<double>& v, Term term) {
  static const std::vector<Point> lattice = make_lattice();
  if (!facets.rough) return term(unit_z<double>());
  glm::dvec2 sum(0);
  for (const Point& p : lattice)
    sum += term(normalize(facets.sample_visible(v, p.circle, p.u))) * p.weight;
  return sum;
}

/// The share of the light reflected by a microfacet that gets away.
double reflection_escapes(const Ggx<double>& facets, const Vec3<double>& v, const Vec3<double>& h) {
  if (!facets.rough) return 1;
  const Vec3<double> l = reflected(v, h);
  return l.z > 0 ? 2 * l.z * visibility(facets.smith(v), facets.smith(l)).value() /
                       masking(facets.smith(v)).value()
                 : 0;
}

glm::dvec2 reflection(double eta, const Ggx<double>& facets, const Vec3<double>& v) {
  const ExactCurve<double> curve(eta);
  return over_visible_normals(facets, v, [&](const Vec3<double>& h) {
    const double escapes = reflection_escapes(facets, v, h);
    return glm::dvec2(1 - escapes, escapes * curve.rise(dot(v, h)));
  });
}

/// `eta` is below 1 when leaving.
glm::dvec2 glass_loss(double eta, const Ggx<double>& facets, const Vec3<double>& v) {
  if (!facets.rough) return {0, 0};
  const ExactCurve<double> curve(std::max(eta, 1 / eta));
  return over_visible_normals(facets, v, [&](const Vec3<double>& h) {
    const double cosine = dot(v, h);
    const double reflection_loss = 1 - reflection_escapes(facets, v, h);
    if (total_internal_reflection(cosine, eta)) return glm::dvec2(reflection_loss);
    const Vec3<double> l = refracted_direction(v, h, eta);
    const double loss = l.z < 0 ? 1 + 2 * l.z * masking(facets.smith(l)).value() : 1;
    const double w = curve.rise(eta < 1 ? refracted_cosine(cosine, eta) : cosine);
    return glm::dvec2(loss, mix(loss, reflection_loss, w));
  });
}

/// The cosine-weighted mean of a row as the library interpolates it, so that a lobe normalised
/// by it has the right albedo whatever the error of the interpolation.
glm::dvec2 row_mean(const Values& row, const std::function<double(double)>& coordinate) {
  constexpr int steps = 4096;
  glm::dvec2 sum(0);
  for (int i = 0; i < steps; ++i) {
    const double cosine = (i + 0.5) / steps;
    const double x = coordinate(cosine) * static_cast<double>(row.size() - 1);
    const auto first = static_cast<std::size_t>(x);
    const double t = x - std::floor(x);
    sum += (row[first] * (1 - t) + row[first + 1] * t) * (2 * cosine / steps);
  }
  return sum;
}

/// A line through samples of a curve errs to one side, by an eighth of their second difference.
/// Moving each node by half of that centres the error, and so halves it.
Values centred(const Values& values, std::size_t stride, std::size_t nodes) {
  Values result = values;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::size_t position = i / stride % nodes;
    if (position == 0 || position == nodes - 1) continue;
    result[i] -= (values[i - stride] - values[i] * 2.0 + values[i + stride]) / 16.0;
    result[i] = {clamped(result[i].x, 0, 1), clamped(result[i].y, 0, 1)};
  }
  return result;
}

template <class Grid>
Values dielectric_values(glm::dvec2 (*value)(double, const Ggx<double>&, const Vec3<double>&),
                         bool leaving) {
  // The first node is the limit from above: exactly matched indices need no table.
  const auto eta_at = [](int e) {
    return solve(Grid::template eta_coordinate<double>, node(e, Grid::etas), 1 + 1e-7,
                 max_physical_eta);
  };
  const auto coordinate_at = [&](double eta) {
    return [=](double cosine) {
      return leaving ? inner_coordinate(cosine, CriticalAngle(eta)) : outer_coordinate(cosine);
    };
  };

  Values nodes;
  for (int e = 0; e < Grid::etas; ++e) {
    const double eta = eta_at(e);
    for (int r = 0; r < Grid::roughnesses; ++r) {
      const Ggx<double> facets(
          solve(Grid::template roughness_coordinate<double>, node(r, Grid::roughnesses), 0, 1));
      for (int c = 0; c < Grid::cosines; ++c) {
        const Vec3<double> v = viewer(solve(coordinate_at(eta), node(c, Grid::cosines), 0, 1));
        nodes.push_back(value(leaving ? 1 / eta : eta, facets, v));
      }
    }
  }
  nodes = centred(nodes, 1, Grid::cosines);
  nodes = centred(nodes, Grid::cosines, Grid::roughnesses);
  nodes = centred(nodes, std::size_t{Grid::cosines} * Grid::roughnesses, Grid::etas);

  Values values;
  for (int i = 0; i < Grid::etas * Grid::roughnesses; ++i) {
    const auto first = nodes.begin() + std::ptrdiff_t{i} * Grid::cosines;
    const Values row(first, first + Grid::cosines);
    values.insert(values.end(), row.begin(), row.end());
    values.push_back(row_mean(row, coordinate_at(eta_at(i / Grid::roughnesses))));
  }
  return values;
}

Values sheen_values() {
  const std::vector<Point> lattice = make_lattice();
  Values values;
  for (int r = 0; r < SheenGrid::roughnesses; ++r) {
    const double alpha = std::pow(node(r, SheenGrid::roughnesses), 4);
    const Charlie<double> charlie(std::max(alpha, min_alpha));
    for (int c = 0; c < SheenGrid::cosines; ++c) {
      const Vec3<double> v = viewer(square(node(c, SheenGrid::cosines)));
      double albedo = 0;
      for (const Point& p : lattice) {
        const Vec3<double> l = on_sphere(p.circle, 1 - p.u);
        albedo += charlie.sheen_brdf(v, charlie.lambda_sheen(v.z), l) * l.z * 2 * pi * p.weight;
      }
      values.emplace_back(albedo, 0);
    }
  }
  return values;
}

struct Table {
  std::string name;
  std::string grid;
  std::future<Values> values;
};

std::int32_t quantise(double x) {
  return static_cast<std::int32_t>(std::lround(clamped(x, 0, 1) * table_one));
}

bool write(const std::filesystem::path& path, const Table& table, const Values& values) {
  std::ofstream out(path, std::ios::binary);
  out << "// Generated by tools/make_tables.cpp. grid.hpp describes the entries.\n#pragma once\n\n"
      << "#include \"grid.hpp\"\n\nnamespace gltfmat::detail {\n\n// clang-format off\n"
      << "inline constexpr std::array<std::int32_t, " << table.grid << "::size> " << table.name
      << "_table{{" << std::hex << std::setfill('0');
  for (std::size_t i = 0; i < values.size(); ++i) {
    out << (i % 9 == 0 ? "\n0x" : "0x") << std::setw(8)
        << (quantise(values[i].x) << table_bits | quantise(values[i].y)) << ',';
  }
  out << "\n}};\n// clang-format on\n\n}  // namespace gltfmat::detail\n";
  return static_cast<bool>(out.flush());
}

/// Allows one step of rounding, by which compilers and maths libraries may differ.
bool is_current(const std::filesystem::path& path, const Values& values) {
  std::ifstream in(path);
  std::string skipped;
  std::getline(in, skipped, '{');
  std::getline(in, skipped, '{');
  std::getline(in, skipped, '{');
  for (const glm::dvec2& value : values) {
    std::int32_t entry = 0;
    char comma = 0;
    if (!(in >> std::hex >> entry >> comma)) return false;
    if (std::abs((entry >> table_bits) - quantise(value.x)) > 1) return false;
    if (std::abs((entry & table_one) - quantise(value.y)) > 1) return false;
  }
  return (in >> std::ws).peek() == '}';
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> args(argv + 1, argv + argc);
  const bool check = args.size() == 2 && args[1] == "--check";
  if (args.size() != 1 && !check) {
    std::cerr << "usage: make_tables DIRECTORY [--check]\n";
    return 2;
  }
  constexpr auto async = std::launch::async;
  std::array<Table, 4> tables{{
      {"sheen", "SheenGrid", std::async(async, sheen_values)},
      {"reflection", "ReflectionGrid",
       std::async(async, dielectric_values<ReflectionGrid>, reflection, false)},
      {"entering", "EnteringGrid",
       std::async(async, dielectric_values<EnteringGrid>, glass_loss, false)},
      {"leaving", "LeavingGrid",
       std::async(async, dielectric_values<LeavingGrid>, glass_loss, true)},
  }};
  int status = 0;
  for (Table& table : tables) {
    const Values values = table.values.get();
    const auto path = std::filesystem::path(args[0]) / (table.name + ".hpp");
    if (check ? is_current(path, values) : write(path, table, values)) continue;
    std::cerr << path.string()
              << (check ? " is not current: run ./dev tables\n" : " cannot be written\n");
    status = 1;
  }
  return status;
}
