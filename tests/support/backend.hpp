// One way to shade in every number type. Tests are written once, in double, and each type's
// code is compiled once.
#pragma once

#include <algorithm>
#include <gltfmat/bsdf/context.hpp>
#include <gltfmat/bsdf/lobe.hpp>
#include <gltfmat/material/surface.hpp>
#include <string>
#include <vector>

#include "random.hpp"

enum class Model { spec, physical };

struct Point {
  gltfmat::Surface<double> surface{};
  glm::dvec3 v{0, 0, 1};
  glm::dvec3 l{0, 0, 1};
  glm::dvec3 u{0.5, 0.5, 0.5};
  gltfmat::Context<double> context{};
};

struct Shaded {
  glm::dvec3 f{0};
  double pdf = 0;
  gltfmat::Sample<double> sample{};
};

struct Backend {
  std::string name;
  bool single_precision;
  std::vector<Shaded> (*shade)(Model, const std::vector<Point>&);
};

/// Scalar double, scalar float, then the packs.
std::vector<Backend> backends();
bool add_backend(const char* name, bool single_precision, decltype(Backend::shade) shade) noexcept;

/// In scalar double.
Shaded shade(const Point& point, Model model = Model::spec);

/// The light that leaves on each side, delta lobes included, from the weights of a lattice of
/// samples.
struct Albedo {
  glm::dvec3 reflected{0};
  glm::dvec3 transmitted{0};
  [[nodiscard]] glm::dvec3 total() const { return reflected + transmitted; }
};
Albedo albedo(const Point& point, Model model = Model::spec, int samples = 16384);

/// Shades `make(i)` for each i below `count`, and passes it with the result to `use`.
template <class Make, class Use>
void for_each_shaded(const Backend& backend, Model model, int count, Make make, Use use) {
  std::vector<Point> points;
  for (int i = 0; i < count;) {
    points.clear();
    for (; i < count && points.size() < 256; ++i) points.push_back(make(i));
    const std::vector<Shaded> results = backend.shade(model, points);
    for (std::size_t k = 0; k < points.size(); ++k) use(points[k], results[k]);
  }
}

template <class T>
Shaded widened(const gltfmat::Vec3<T>& f, T pdf, const gltfmat::Sample<T>& s) {
  return {
      glm::dvec3(f),
      pdf,
      {glm::dvec3(s.direction), glm::dvec3(s.weight), s.pdf, s.eta, s.delta, s.diffuse, s.crossed}};
}
