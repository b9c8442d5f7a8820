// Compiled once for each instruction set. Each lane gets a different point.
#include <gltfmat/simd.hpp>

#include "backend.hpp"

namespace {

using namespace gltfmat;

template <class S>
std::vector<Shaded> shade_packs(Model model, const std::vector<Point>& points) {
  using Pack = xsimd::batch<S>;
  std::vector<Shaded> results;
  for (std::size_t first = 0; first < points.size(); first += Pack::size) {
    const std::size_t count = std::min(Pack::size, points.size() - first);
    const auto packed = [&](auto get) {
      std::array<decltype(get(points[0])), Pack::size> values{};
      for (std::size_t i = 0; i < count; ++i) values[i] = get(points[first + i]);
      return pack<Pack>(values.data(), count);
    };
    const auto surface = packed([](const Point& p) { return detail::surface_cast<S>(p.surface); });
    const auto v = packed([](const Point& p) { return Vec3<S>(p.v); });
    const auto l = packed([](const Point& p) { return Vec3<S>(p.l); });
    const auto u = packed([](const Point& p) { return Vec3<S>(p.u); });
    const auto settings = packed([](const Point& p) {
      return Vec3<S>(p.context.outside_ior, p.context.wavelength_nm, p.context.min_roughness);
    });
    const Context<Pack> context{settings.x, settings.y, settings.z,
                                points[first].context.transport};
    const auto calls = [&](const auto& bsdf) {
      const Vec3<Pack> f = evaluate(bsdf, v, l);
      const Pack density = pdf(bsdf, v, l);
      const Sample<Pack> next = sample(bsdf, v, u);
      for (std::size_t i = 0; i < count; ++i)
        results.push_back(widened(lane(f, i), lane(density, i), lane(next, i)));
    };
    model == Model::spec ? calls(prepare(surface, context))
                         : calls(prepare_physical(surface, context));
  }
  return results;
}

const bool has_float = add_backend(xsimd::default_arch::name(), true, shade_packs<float>);
// Packs of double share all of their code with those of float, so one instruction set will do.
#ifndef __AVX2__
const bool has_double = add_backend(xsimd::default_arch::name(), false, shade_packs<double>);
#endif

}  // namespace
