// Measures how far the lookups of environment_lobes() stray from the integral of the BSDF, and
// prints the tables in docs/rasteriser.md, which are from --long.
#include <cstdio>
#include <gltfmat/shading.hpp>

#include "cases/skies.hpp"
#include "cases/surfaces.hpp"
#include "common/program.hpp"
#include "effort.hpp"

namespace {

using glm::dvec3;
using skies::Prefilter;

struct Effort {
  int pixels;
  int samples;  ///< Of the BSDF and of each lookup, at each pixel.
};

/// How a renderer looks up the sheen.
struct SheenLookup {
  Prefilter::Distribution map = Prefilter::ggx;  ///< Which here stands for the irradiance.
  bool around_normal = false;  ///< At the sheen's own roughness, whatever its lobe says.
};

/// Light under each sky, with the sun in each of its places.
struct Light {
  skies::Radiances of_sky{};
  std::array<dvec3, 64> of_sun{};  ///< For an irradiance of 1.

  /// `weight(l)` is what counts of a directional light.
  template <class Weight>
  void add_suns(const Weight& weight) {
    for (std::size_t i = 0; i < of_sun.size(); ++i) {
      const dvec3 u = lattice(static_cast<int>(i), static_cast<int>(of_sun.size()));
      of_sun[i] += weight(direction(u.z, 2 * pi * u.x));
    }
  }
  [[nodiscard]] dvec3 under(std::size_t sky, std::size_t sun) const {
    return of_sky[sky] + skies::all[sky].sun * of_sun[sun];
  }
};

Light integrated(const gltfmat::ShadingPoint<double>& point, int samples) {
  Light light;
  for (int i = 0; i < samples; ++i) {
    const auto next = sample(point, lattice(i, samples));
    skies::add(light.of_sky, next.direction, next.weight / static_cast<double>(samples));
  }
  light.add_suns([&](const dvec3& l) {
    const auto lit = evaluate(point, l);
    return lit.diffuse + lit.specular;
  });
  return light;
}

Light looked_up(const gltfmat::ShadingPoint<double>& point, double sheen_roughness,
                SheenLookup sheen, int samples) {
  Light light;
  const auto add = [&](const gltfmat::EnvironmentLobe<double>& lobe, Prefilter::Distribution map) {
    if (lobe.weight == dvec3(0)) return;
    const Prefilter filter(map, lobe.roughness, lobe.direction);
    const Prefilter::Filtered found = filter.filtered(samples);
    for (std::size_t k = 0; k < skies::all.size(); ++k)
      light.of_sky[k] += lobe.weight * found.radiances[k];
    light.add_suns([&](const dvec3& l) { return lobe.weight * filter.at(l) / found.integral; });
  };
  auto lobes = environment_lobes(point);
  for (const auto& lobe : {lobes.diffuse, lobes.diffuse_transmission, lobes.specular,
                           lobes.transmission, lobes.clearcoat})
    add(lobe, Prefilter::ggx);
  if (sheen.around_normal)
    lobes.sheen = {shading_normal(point), sheen_roughness, lobes.sheen.weight};
  if (sheen.map == Prefilter::ggx) lobes.sheen.roughness = 1;
  add(lobes.sheen, sheen.map);
  return light;
}

/// For each sky, the sum of the differences over all pixels and channels, in percent of the light.
dvec3 error(const Surface& s, Effort effort, SheenLookup sheen = {}) {
  Random random(1);
  dvec3 wrong(0);
  dvec3 whole(0);
  for (int i = 0; i < effort.pixels; ++i) {
    const auto [mesh, to_viewer] = skies::pixel(i, effort.pixels, random);
    const auto point = shading_point(s, mesh, mesh.normal, to_viewer);
    const Light exact = integrated(point, effort.samples);
    const Light drawn = looked_up(point, s.sheen_roughness, sheen, effort.samples);
    for (std::size_t k = 0; k < skies::all.size(); ++k) {
      const auto sky = static_cast<glm::length_t>(k);
      for (std::size_t sun = 0; sun < exact.of_sun.size(); ++sun) {
        wrong[sky] += glm::dot(glm::abs(drawn.under(k, sun) - exact.under(k, sun)), dvec3(1));
        whole[sky] += glm::dot(exact.under(k, sun), dvec3(1));
      }
    }
  }
  return 100.0 * wrong / whole;
}

void print_materials(Effort effort) {
  const auto row = [&](const char* name, const Surface& s) {
    const dvec3 e = error(s, effort);
    std::printf("| %s | %.1f | %.1f | %.1f |\n", name, e.x, e.y, e.z);
  };
  const auto gold = [](double roughness) {
    return with(metal(roughness), &Surface::base_color, {1, 0.77, 0.34});
  };
  const Surface red = with(plastic(0.5), &Surface::base_color, {0.6, 0.1, 0.1});
  Surface velvet = with(red, &Surface::sheen_color, dvec3(1));
  velvet.sheen_roughness = 0.5;

  std::printf("| Material | Overcast | Sun | Studio |\n|---|---|---|---|\n");
  row("Diffuse alone", with(red, &Surface::specular, 0));
  row("Red plastic", red);
  row("The plastic, with a clearcoat of roughness 0.2",
      with(with(red, &Surface::clearcoat, 1), &Surface::clearcoat_roughness, 0.2));
  row("The plastic, with a white sheen of roughness 0.5", velvet);
  row("The plastic, with an iridescent film of 400 nm",
      with(with(red, &Surface::iridescence, 1), &Surface::iridescence_thickness_nm, 400));
  row("The plastic, with a diffuse transmission of 0.5",
      with(red, &Surface::diffuse_transmission, 0.5));
  row("Gold, roughness 0.2", gold(0.2));
  row("Gold", gold(0.5));
  row("Gold, roughness 0.8", gold(0.8));
  row("Gold, anisotropy 0.5", with(gold(0.5), &Surface::anisotropy, 0.5));
  row("Gold, anisotropy 0.9", with(gold(0.5), &Surface::anisotropy, 0.9));
  row("Gold, anisotropy 0.9, roughness 0.2", with(gold(0.2), &Surface::anisotropy, 0.9));
  row("Thin glass", thin_glass(0.5));
  row("Solid glass, at its first face", solid_glass(0.5));
}

void print_sheen(Effort effort) {
  std::printf(
      "\n| Sheen roughness | Irradiance | Charlie map | Irradiance, around the normal "
      "| Charlie map, around the normal |\n|---|---|---|---|---|\n");
  for (const double roughness : {0.3, 0.5, 0.8}) {
    Surface s = with(plastic(1), &Surface::specular, 0);
    s.base_color = dvec3(0);
    s.sheen_color = dvec3(1);
    s.sheen_roughness = roughness;
    std::printf("| %.1f |", roughness);
    for (const bool around_normal : {false, true}) {
      for (const Prefilter::Distribution map : {Prefilter::ggx, Prefilter::charlie}) {
        const dvec3 e = error(s, effort, {map, around_normal});
        std::printf(" %.0f, %.0f, %.0f |", e.x, e.y, e.z);
      }
    }
    std::printf("\n");
  }
}

/// The light that paths bring through a slab, seen head-on, from an even sky behind it.
double through_slab(const Surface& s, int paths) {
  Random random(1);
  double light = 0;
  for (int i = 0; i < paths; ++i) {
    dvec3 to_viewer(0, 0, 1);
    dvec3 outwards(0, 0, 1);
    for (double weight = 1; weight > 1e-6; outwards = -outwards) {
      const auto next = sample(
          shading_point(s, gltfmat::shading_frame(outwards), outwards, to_viewer), random.unit3());
      weight *= next.weight.x;
      if (glm::dot(next.direction, outwards) >= 0) {
        if (outwards.z < 0) light += weight;
        break;
      }
      to_viewer = -next.direction;
      weight *= transmittance(interior_medium(s), s.thickness / std::abs(to_viewer.z)).x;
    }
  }
  return light / paths;
}

void print_slab(int paths) {
  std::printf("\n| Diffuse transmission | Clear | 0.8 left | 0.5 left | 0.1 left |\n");
  std::printf("|---|---|---|---|---|\n");
  const dvec3 up(0, 0, 1);
  for (const double share : {1.0, 0.5}) {
    std::printf("| %g |", share);
    for (const double left : {1.0, 0.8, 0.5, 0.1}) {
      Surface s = with(plastic(1, 1), &Surface::specular, 0);
      s.diffuse_transmission = share;
      s.bounds_volume = true;
      s.thickness = s.attenuation_distance = 1;
      s.attenuation_color = dvec3(left);
      const auto point = shading_point(s, gltfmat::shading_frame(up), up, up);
      const auto lobe = environment_lobes(point).diffuse_transmission;
      const dvec3 drawn = lobe.weight * volume_transmittance(s, point, lobe.direction);
      std::printf(" %.2f |", drawn.x / through_slab(s, paths));
    }
    std::printf("\n");
  }
}

int run(int argc, char** argv) {
  const Effort effort = wants_long_run(argc, argv) ? Effort{1024, 2048} : Effort{128, 512};
  print_materials(effort);
  print_sheen(effort);
  print_slab(effort.pixels * effort.samples / 2);
  return program::done;
}

}  // namespace

int main(int argc, char** argv) { return program::guarded(run, argc, argv); }
