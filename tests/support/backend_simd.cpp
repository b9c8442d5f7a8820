// Compiled once for each instruction set. Each lane gets a different point.
#include <gltfmat/simd.hpp>

#include "backend.hpp"

namespace {

using namespace gltfmat;

template <class S>
struct Packed {
  using Pack = xsimd::batch<S>;
  std::size_t count;
  Surface<Pack> surface;
  Vec3<Pack> v, l, u, geometric_normal;
  Frame<Pack> mesh;
  Context<Pack> context;
};

template <class S>
Packed<S> packed_from(const std::vector<Point>& points, std::size_t first) {
  using Pack = xsimd::batch<S>;
  const std::size_t count = std::clamp<std::size_t>(points.size() - first, 1, Pack::size);
  const auto packed = [&](auto get) {
    std::array<decltype(get(points[0])), Pack::size> values{};
    for (std::size_t i = 0; i < count; ++i) values[i] = get(points[first + i]);
    return pack<Pack>(values.data(), count);
  };
  const auto vector = [&](glm::dvec3 Point::*member) {
    return packed([&](const Point& p) { return Vec3<S>(p.*member); });
  };
  const auto settings = packed([](const Point& p) {
    return glm::vec<4, S>(p.context.outside_ior, p.context.wavelength_nm, p.context.min_roughness,
                          p.context.outside_dispersion);
  });
  return {count,
          packed([](const Point& p) { return detail::surface_cast<S>(p.surface); }),
          vector(&Point::v),
          vector(&Point::l),
          vector(&Point::u),
          vector(&Point::geometric_normal),
          packed([](const Point& p) { return narrowed<S>(p.mesh); }),
          {settings.x, settings.y, settings.z, points[first].context.transport, settings.w,
           points[first].context.cut_off_at_horizon}};
}

template <class S>
std::vector<Shaded> shade_packs(Model model, const std::vector<Point>& points) {
  std::vector<Shaded> results;
  while (results.size() < points.size()) {
    const Packed<S> p = packed_from<S>(points, results.size());
    const auto calls = [&](const auto& bsdf) {
      const auto f = evaluate(bsdf, p.v, p.l);
      const auto density = pdf(bsdf, p.v, p.l);
      const auto next = sample(bsdf, p.v, p.u);
      for (std::size_t i = 0; i < p.count; ++i)
        results.push_back(widened(lane(f, i), lane(density, i), lane(next, i)));
    };
    model == Model::spec ? calls(prepare(p.surface, p.context))
                         : calls(prepare_physical(p.surface, p.context));
  }
  return results;
}

template <class S>
std::vector<ShadedHit> shade_hit_packs(Model model, const std::vector<Point>& points) {
  std::vector<ShadedHit> results;
  while (results.size() < points.size()) {
    const Packed<S> p = packed_from<S>(points, results.size());
    const auto r =
        model == Model::spec
            ? hit_results(shading_point(p.surface, p.mesh, p.geometric_normal, p.v, p.context), p.l,
                          p.u)
            : hit_results(
                  physical_shading_point(p.surface, p.mesh, p.geometric_normal, p.v, p.context),
                  p.l, p.u);
    for (std::size_t i = 0; i < p.count; ++i) {
      results.push_back(widened(HitResults<S>{lane(r.lit, i), lane(r.next, i), lane(r.albedo, i),
                                              lane(r.emission, i), lane(r.see_through, i),
                                              lane(r.normal, i), lane(r.is_delta, i),
                                              lane(r.needs_wavelength, i), lane(r.lobes, i)}));
    }
  }
  return results;
}

template <class S>
std::vector<Scattered> scatter_packs(const std::vector<MediumCase>& cases) {
  using Pack = xsimd::batch<S>;
  std::vector<Scattered> results;
  while (results.size() < cases.size()) {
    const std::size_t first = results.size();
    const std::size_t count = std::min(cases.size() - first, Pack::size);
    const auto packed = [&](auto get) {
      std::array<decltype(get(cases[0])), Pack::size> values{};
      for (std::size_t i = 0; i < count; ++i) values[i] = get(cases[first + i]);
      return pack<Pack>(values.data(), count);
    };
    const auto vector = [&](glm::dvec3 MediumCase::*member) {
      return packed([&](const MediumCase& c) { return Vec3<S>(c.*member); });
    };
    const auto r = medium_results(
        packed([](const MediumCase& c) { return narrowed<S>(c.medium); }),
        packed([](const MediumCase& c) { return static_cast<S>(c.distance); }),
        vector(&MediumCase::path_weight), vector(&MediumCase::v), vector(&MediumCase::u));
    for (std::size_t i = 0; i < count; ++i)
      results.push_back(
          widened(MediumResults<S>{lane(r.event, i), lane(r.turned, i), lane(r.phase, i)}));
  }
  return results;
}

const bool has_float = add_backend(xsimd::default_arch::name(), true, shade_packs<float>,
                                   shade_hit_packs<float>, scatter_packs<float>);
// Packs of double share all of their code with those of float, so one instruction set will do.
#ifndef __AVX2__
const bool has_double = add_backend(xsimd::default_arch::name(), false, shade_packs<double>,
                                    shade_hit_packs<double>, scatter_packs<double>);
#endif

}  // namespace
