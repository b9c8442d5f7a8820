// One way to shade in every number type. Tests are written once, in double, and each type's
// code is compiled once.
#pragma once

#include <algorithm>
#include <gltfmat/render/environment.hpp>
#include <gltfmat/render/scattering.hpp>
#include <string>
#include <vector>

#include "cases/random.hpp"

enum class Model { spec, physical };

struct Point {
  gltfmat::Surface<double> surface{};
  glm::dvec3 v{0, 0, 1};
  glm::dvec3 l{0, 0, 1};
  glm::dvec3 u{0.5, 0.5, 0.5};
  gltfmat::Context<double> context{};
  // Only a hit has these, and then v and l are in world space.
  gltfmat::Frame<double> mesh{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  glm::dvec3 geometric_normal{0, 0, 1};

  /// What a test reads of Shaded. The scalar backends save the time for the rest.
  enum class Wanted { all, f, pdf, sample } wanted = Wanted::all;
};

struct Shaded {
  glm::dvec3 f{0};
  double pdf = 0;
  gltfmat::Sample<double> sample{};
};

/// Every call on a ShadingPoint.
template <class T>
struct HitResults {
  gltfmat::PointEvaluation<T> lit;
  gltfmat::PointSample<T> next;
  gltfmat::PointAlbedo<T> albedo;
  gltfmat::Vec3<T> emission;
  gltfmat::Vec3<T> see_through;
  gltfmat::Vec3<T> normal;
  gltfmat::Mask<T> is_delta;
  gltfmat::Mask<T> needs_wavelength;
  gltfmat::EnvironmentLobes<T> lobes;
};
using ShadedHit = HitResults<double>;

template <class T, class M>
HitResults<T> hit_results(const gltfmat::ShadingPoint<T, M>& point, const gltfmat::Vec3<T>& l,
                          const gltfmat::Vec3<T>& u) {
  return {evaluate(point, l), sample(point, u),           gltfmat::albedo(point),
          emission(point),    see_through(point),         shading_normal(point),
          is_delta(point),    needs_wavelength(point, l), environment_lobes(point)};
}

struct MediumCase {
  gltfmat::Medium<double> medium{};
  double distance = 0;
  glm::dvec3 path_weight{1};
  glm::dvec3 v{0, 0, 1};
  glm::dvec3 u{0};
};

/// Every call on a Medium.
template <class T>
struct MediumResults {
  gltfmat::DistanceSample<T> event;
  gltfmat::PhaseSample<T> turned;
  T phase;  ///< For the direction that was drawn.
};
using Scattered = MediumResults<double>;

template <class T>
MediumResults<T> medium_results(const gltfmat::Medium<T>& medium, const T& distance,
                                const gltfmat::Vec3<T>& path_weight, const gltfmat::Vec3<T>& v,
                                const gltfmat::Vec3<T>& u) {
  const auto turned = gltfmat::sample_henyey_greenstein(medium.scatter_anisotropy, v, {u.x, u.y});
  return {sample_distance(medium, distance, path_weight, {u.y, u.z}), turned,
          gltfmat::henyey_greenstein(medium.scatter_anisotropy, v, turned.direction)};
}

struct Backend {
  std::string name;
  bool single_precision;
  std::vector<Shaded> (*shade)(Model, const std::vector<Point>&);
  std::vector<ShadedHit> (*shade_hits)(Model, const std::vector<Point>&);
  std::vector<Scattered> (*scatter)(const std::vector<MediumCase>&);
};

/// Scalar double, scalar float, then the packs.
std::vector<Backend> backends();
bool add_backend(const char* name, bool single_precision, decltype(Backend::shade) shade,
                 decltype(Backend::shade_hits) shade_hits,
                 decltype(Backend::scatter) scatter) noexcept;

/// In scalar double.
Shaded shade(const Point& point, Model model = Model::spec);
ShadedHit shade_hit(const Point& point, Model model = Model::spec);

/// In scalar double: the samples of a hit for a lattice of random numbers.
std::vector<gltfmat::PointSample<double>> hit_samples(const Point& point, Model model, int count);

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

template <class T>
gltfmat::EnvironmentLobe<double> widened(const gltfmat::EnvironmentLobe<T>& lobe) {
  return {glm::dvec3(lobe.direction), lobe.roughness, glm::dvec3(lobe.weight)};
}

template <class T>
std::array<gltfmat::EnvironmentLobe<T>, 6> listed(const gltfmat::EnvironmentLobes<T>& lobes) {
  return {lobes.diffuse,  lobes.diffuse_transmission,
          lobes.specular, lobes.transmission,
          lobes.sheen,    lobes.clearcoat};
}

template <class T>
ShadedHit widened(const HitResults<T>& r) {
  using glm::dvec3;
  const gltfmat::PointSample<T>& s = r.next;
  return {
      {dvec3(r.lit.diffuse), dvec3(r.lit.specular), r.lit.pdf},
      {dvec3(s.direction), dvec3(s.weight), dvec3(s.diffuse_weight), s.pdf, s.eta, s.delta,
       s.crossed},
      {dvec3(r.albedo.diffuse), dvec3(r.albedo.specular)},
      dvec3(r.emission),
      dvec3(r.see_through),
      dvec3(r.normal),
      r.is_delta,
      r.needs_wavelength,
      {widened(r.lobes.diffuse), widened(r.lobes.diffuse_transmission), widened(r.lobes.specular),
       widened(r.lobes.transmission), widened(r.lobes.sheen), widened(r.lobes.clearcoat)}};
}

template <class T>
Scattered widened(const MediumResults<T>& r) {
  return {{r.event.distance, glm::dvec3(r.event.weight), r.event.scattered},
          {glm::dvec3(r.turned.direction), r.turned.pdf},
          r.phase};
}

template <class T>
gltfmat::Medium<T> narrowed(const gltfmat::Medium<double>& m) {
  using Vec = gltfmat::Vec3<T>;
  return {T(m.ior),
          T(m.dispersion),
          Vec(m.attenuation_color),
          T(m.attenuation_distance),
          Vec(m.scattering_albedo),
          T(m.scatter_anisotropy)};
}

template <class T>
gltfmat::Frame<T> narrowed(const gltfmat::Frame<double>& frame) {
  using Vec = gltfmat::Vec3<T>;
  return {Vec(frame.tangent), Vec(frame.bitangent), Vec(frame.normal)};
}
