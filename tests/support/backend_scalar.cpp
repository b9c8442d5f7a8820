#include <gltfmat/physical.hpp>

#include "backend.hpp"

namespace {

using namespace gltfmat;

template <class T>
Context<T> context_of(const Point& p) {
  return {static_cast<T>(p.context.outside_ior),        static_cast<T>(p.context.wavelength_nm),
          static_cast<T>(p.context.min_roughness),      p.context.transport,
          static_cast<T>(p.context.outside_dispersion), p.context.cut_off_at_horizon};
}

/// Passes the point of either model to `use`.
template <class T, class Use>
auto with_hit(const Point& p, Model model, const Use& use) {
  const Surface<T> surface = detail::surface_cast<T>(p.surface);
  const Frame<T> mesh = narrowed<T>(p.mesh);
  const Vec3<T> normal(p.geometric_normal);
  return model == Model::spec
             ? use(shading_point(surface, mesh, normal, Vec3<T>(p.v), context_of<T>(p)))
             : use(physical_shading_point(surface, mesh, normal, Vec3<T>(p.v), context_of<T>(p)));
}

template <class T>
ShadedHit shade_one_hit(const Point& p, Model model) {
  return with_hit<T>(p, model, [&](const auto& point) {
    return widened(hit_results(point, Vec3<T>(p.l), Vec3<T>(p.u)));
  });
}

template <class T>
Shaded shade_one(const Point& p, Model model) {
  const Surface<T> surface = detail::surface_cast<T>(p.surface);
  const Context<T> context = context_of<T>(p);
  const Vec3<T> v(p.v);
  const Vec3<T> l(p.l);
  const auto calls = [&](const auto& bsdf) {
    using Wanted = Point::Wanted;
    const auto wants = [&](Wanted one) { return p.wanted == one || p.wanted == Wanted::all; };
    return widened(wants(Wanted::f) ? evaluate(bsdf, v, l) : Vec3<T>(0),
                   wants(Wanted::pdf) ? pdf(bsdf, v, l) : 0,
                   wants(Wanted::sample) ? sample(bsdf, v, Vec3<T>(p.u)) : Sample<T>());
  };
  return model == Model::spec ? calls(prepare(surface, context))
                              : calls(prepare_physical(surface, context));
}

template <class Result, Result (*One)(const Point&, Model)>
std::vector<Result> each(Model model, const std::vector<Point>& points) {
  std::vector<Result> results;
  results.reserve(points.size());
  for (const Point& point : points) results.push_back(One(point, model));
  return results;
}

template <class T>
std::vector<Scattered> scatter_each(const std::vector<MediumCase>& cases) {
  std::vector<Scattered> results;
  results.reserve(cases.size());
  for (const MediumCase& c : cases)
    results.push_back(widened(medium_results<T>(narrowed<T>(c.medium), static_cast<T>(c.distance),
                                                c.path_weight, c.v, c.u)));
  return results;
}

std::vector<Backend>& registry() {
  static std::vector<Backend> list{{"double", false, each<Shaded, shade_one<double>>,
                                    each<ShadedHit, shade_one_hit<double>>, scatter_each<double>},
                                   {"float", true, each<Shaded, shade_one<float>>,
                                    each<ShadedHit, shade_one_hit<float>>, scatter_each<float>}};
  return list;
}

}  // namespace

std::vector<Backend> backends() { return registry(); }

bool add_backend(const char* name, bool single_precision, decltype(Backend::shade) shade,
                 decltype(Backend::shade_hits) shade_hits,
                 decltype(Backend::scatter) scatter) noexcept {
  registry().push_back({std::string(name) + (single_precision ? " float" : " double"),
                        single_precision, shade, shade_hits, scatter});
  return true;
}

Shaded shade(const Point& point, Model model) { return shade_one<double>(point, model); }
ShadedHit shade_hit(const Point& point, Model model) { return shade_one_hit<double>(point, model); }

std::vector<PointSample<double>> hit_samples(const Point& point, Model model, int count) {
  return with_hit<double>(point, model, [&](const auto& hit) {
    std::vector<PointSample<double>> samples;
    samples.reserve(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) samples.push_back(sample(hit, lattice(i, count)));
    return samples;
  });
}

Albedo albedo(const Point& point, Model model, int samples) {
  const auto integrate = [&](const auto& bsdf) {
    Albedo sum;
    for (int i = 0; i < samples; ++i) {
      const Sample<double> s = sample(bsdf, point.v, lattice(i, samples));
      (s.crossed ? sum.transmitted : sum.reflected) += s.weight / static_cast<double>(samples);
    }
    return sum;
  };
  return model == Model::spec ? integrate(prepare(point.surface, point.context))
                              : integrate(prepare_physical(point.surface, point.context));
}
