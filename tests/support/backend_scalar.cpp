#include <gltfmat/physical.hpp>

#include "backend.hpp"

namespace {

using namespace gltfmat;

template <class T>
Shaded shade_one(const Point& p, Model model) {
  const Surface<T> surface = detail::surface_cast<T>(p.surface);
  const Context<T> context{static_cast<T>(p.context.outside_ior),
                           static_cast<T>(p.context.wavelength_nm),
                           static_cast<T>(p.context.min_roughness), p.context.transport};
  const Vec3<T> v(p.v);
  const Vec3<T> l(p.l);
  const auto calls = [&](const auto& bsdf) {
    return widened(evaluate(bsdf, v, l), pdf(bsdf, v, l), sample(bsdf, v, Vec3<T>(p.u)));
  };
  return model == Model::spec ? calls(prepare(surface, context))
                              : calls(prepare_physical(surface, context));
}

template <class T>
std::vector<Shaded> shade_all(Model model, const std::vector<Point>& points) {
  std::vector<Shaded> results;
  results.reserve(points.size());
  for (const Point& point : points) results.push_back(shade_one<T>(point, model));
  return results;
}

std::vector<Backend>& registry() {
  static std::vector<Backend> list{{"double", false, shade_all<double>},
                                   {"float", true, shade_all<float>}};
  return list;
}

}  // namespace

std::vector<Backend> backends() { return registry(); }

bool add_backend(const char* name, bool single_precision, decltype(Backend::shade) shade) noexcept {
  registry().push_back(
      {std::string(name) + (single_precision ? " float" : " double"), single_precision, shade});
  return true;
}

Shaded shade(const Point& point, Model model) { return shade_one<double>(point, model); }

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
