// An engine's BSDF, typed out from the specs, with a switch for each way to depart from them. Only
// the film's and the sheen's long formulas, and a lobe's albedo, come from the library.
#pragma once

#include <glm/glm.hpp>
#include <gltfmat/compare.hpp>
#include <set>
#include <string_view>

namespace planted {

using glm::dvec3;
inline constexpr double pi = 3.14159265358979323846;

inline double largest(const dvec3& c) { return std::max({c.x, c.y, c.z}); }

struct Engine {
  std::set<std::string_view> switches;

  bool is(std::string_view name) const { return switches.count(name) > 0; }

  double alpha_of(double roughness) const {
    if (is("floor")) roughness = std::max(roughness, 0.089);
    if (is("roughness not squared")) return roughness;
    if (is("glossiness")) return std::max(std::pow(1 - roughness, 2), 0.002);
    if (is("roughness remapped")) roughness = (1 + roughness) / 2;
    return std::pow(roughness, is("roughness squared twice") ? 4 : 2);
  }

  double schlick(double cosine) const {
    const double w = is("gaussian") ? std::exp2((-5.55473 * cosine - 6.98316) * cosine)
                                    : std::pow(std::max(1 - cosine, 0.0), 5);
    return is("power of 4") ? std::pow(w, 0.8) : w;
  }

  /// From 0 head-on to 1 at grazing, for a dielectric.
  double curve(double cosine, double n) const {
    return is("exact") && n > 1 ? exact(cosine, n) : schlick(cosine);
  }

  double exact(double cosine, double n) const {
    if (is("power of 4")) return schlick(cosine);  // No other curve has a power.
    const double g = std::sqrt(n * n - 1 + cosine * cosine);
    const double s = (cosine - g) / (cosine + g);
    const double p = (n * n * cosine - g) / (n * n * cosine + g);
    const double f0 = std::pow((n - 1) / (n + 1), 2);
    return ((s * s + p * p) / 2 - f0) / (1 - f0);
  }

  /// The Fresnel equations in real numbers, for Gulbrandsen's n and k with F0 as the edge tint.
  static double conductor(double f0, double cosine) {
    const double r = std::min(f0, 0.99999);
    const double n = glm::mix((1 + std::sqrt(r)) / (1 - std::sqrt(r)), (1 - r) / (1 + r), r);
    const double k2 = std::max((r * (n + 1) * (n + 1) - (n - 1) * (n - 1)) / (1 - r), 0.0);
    const double sine2 = 1 - cosine * cosine;
    const double size = std::sqrt(std::pow(n * n - k2 - sine2, 2) + 4 * n * n * k2);
    const double cross = 2 * cosine * std::sqrt((size + n * n - k2 - sine2) / 2);
    const auto share = [](double a, double b) { return (a - b) / (a + b); };
    return share(size + cosine * cosine, cross) *
           (1 + share(size * cosine * cosine + sine2 * sine2, cross * sine2)) / 2;
  }

  /// `alpha` is along the tangent and the bitangent.
  double d(const glm::dvec2& alpha, const dvec3& h) const {
    const double slope2 = std::pow(h.x / alpha.x, 2) + std::pow(h.y / alpha.y, 2);
    const double scale = (is("D without pi") ? 1 : 1 / pi) / (alpha.x * alpha.y);
    if (is("Beckmann")) return scale * std::exp(-slope2 / (h.z * h.z)) / std::pow(h.z, 4);
    return scale / std::pow(slope2 + h.z * h.z, 2);
  }

  double vis(const glm::dvec2& alpha, const dvec3& v, const dvec3& l, bool separable) const {
    const auto root = [&](const dvec3& w) { return glm::length(w * dvec3(alpha, 1)); };
    const double nv = std::abs(v.z);
    const double nl = std::abs(l.z);
    const double a = std::sqrt(alpha.x * alpha.y);
    const auto fit = [&](double k) { return 0.25 / (glm::mix(nv, 1.0, k) * glm::mix(nl, 1.0, k)); };
    double value = 0.5 / (nv * root(l) + nl * root(v));
    if (separable || is("separable")) value = 1 / ((nv + root(v)) * (nl + root(l)));
    if (is("Hammon") && !separable) value = 0.5 / glm::mix(2 * nv * nl, nv + nl, a);
    if (is("Schlick-GGX")) value = fit(a / 2);
    if (is("Karis")) value = fit(std::pow(std::sqrt(a) + 1, 2) / 8);
    if (is("no masking")) value = 0.25 / (nv * nl);
    return is("no 4") ? 4 * value : value;
  }

  double ior_of(const gltfmat::Surface<double>& s) const {
    if (is("ior ignored")) return 1.5;
    if (is("ior 0 is the default") && s.ior == 0) return 1.5;
    return is("ior 0 raised") ? std::max(s.ior, 1.0) : s.ior;
  }

  dvec3 f0_of(const gltfmat::Surface<double>& s) const {
    const double n = is("F0 of 0.04") ? 1.5 : ior_of(s);
    double f0 = std::pow((n - 1) / (n + 1), 2);
    if (is("F0 not squared")) f0 = std::sqrt(f0);
    if (is("F0 doubled")) f0 = std::min(2 * f0, 1.0);
    dvec3 color = is("colour ignored") ? dvec3(1) : s.specular_color;
    if (is("colour clamped")) color = glm::min(color, 1.0);
    if (is("highlight tinted")) color *= s.base_color;
    if (is("colour squared")) color *= color;
    if (is("no clamp")) return f0 * color * s.specular;
    if (is("clamped after")) return glm::min(f0 * color * s.specular, 1.0);
    return glm::min(f0 * color, 1.0) * s.specular;
  }

  /// 1 less the share of a white lobe's light that is reflected once.
  static double lost(double alpha, double cosine) {
    return 1 - gltfmat::detail::mirror_share(std::sqrt(alpha), std::abs(cosine)).amount;
  }

  struct Fresnel {
    dvec3 dielectric;
    dvec3 metal;
    dvec3 passed;  ///< What the dielectric leaves for its base.
  };

  Fresnel fresnel(const gltfmat::Surface<double>& s, double eta, const dvec3& v,
                  const dvec3& h) const {
    double cosine = is("Fresnel of N.V") ? v.z : std::abs(glm::dot(v, h));
    if (is("Fresnel of N.H")) cosine = h.z;

    double dielectric_cosine = cosine;
    const double refracted2 = 1 - (1 - cosine * cosine) / (eta * eta);
    if (eta < 1 && !is("angle inside")) dielectric_cosine = std::sqrt(std::max(refracted2, 0.0));
    dvec3 f90(is("F90 of 1") ? 1 : s.specular);
    if (is("F90 tinted")) f90 *= glm::min(s.specular_color, 1.0);
    if (is("F90 from F0")) f90 = dvec3(std::min(1.0, 50 * largest(f0_of(s))));
    dvec3 dielectric =
        glm::mix(f0_of(s), f90, curve(dielectric_cosine, is("F0 of 0.04") ? 1.5 : ior_of(s)));
    for (glm::length_t i = 0; i < 3 && is("IOR from F0") && f90[i] > 0; ++i) {
      const double root = std::sqrt(std::clamp(f0_of(s)[i] / f90[i], 1e-8, 0.99999));
      dielectric[i] =
          glm::mix(f0_of(s)[i], f90[i], exact(dielectric_cosine, (1 + root) / (1 - root)));
    }
    if (refracted2 <= 0) dielectric = dvec3(is("trapped light scaled") ? s.specular : 1);

    dvec3 metal = glm::mix(s.base_color, dvec3(1), schlick(cosine));
    for (glm::length_t i = 0; i < 3 && is("conductor"); ++i)
      metal[i] = conductor(s.base_color[i], cosine);
    if (is("flat metal")) metal = s.base_color;
    if (is("factor on metal")) metal *= s.specular;
    if (is("colour on metal")) metal *= s.specular_color;
    if (s.iridescence > 0 && !is("film ignored")) {
      gltfmat::Surface<double> f = s;
      if (is("least thickness")) f.iridescence_thickness_nm = 100;
      if (is("film of 1.3")) f.iridescence_ior = 1.3;
      const auto film = [&](const dvec3& f0) {
        return gltfmat::detail::Film<double>(f, {}, f0).iridescent_fresnel(cosine, 1);
      };
      const double strength = is("film at full strength") ? 1 : s.iridescence;
      dielectric = glm::mix(dielectric, film(f0_of(s)), strength);
      if (!is("no film on metal")) metal = glm::mix(metal, film(s.base_color), strength);
    }

    const dvec3 taken = is("by channel") ? dielectric : dvec3(std::min(largest(dielectric), 1.0));
    return {dielectric, metal, 1.0 - taken};
  }

  dvec3 base(const gltfmat::Surface<double>& s, dvec3 v, dvec3 l) const {
    const double n = ior_of(s);
    const bool volume = s.bounds_volume && !is("volume ignored");
    double eta = volume ? (n == 0 || is("bent by 1.5") ? 1.5 : n) : 1;
    if ((v.z < 0) != is("eta inverted")) eta = 1 / eta;
    if (v.z < 0) {
      v.z = -v.z;
      l.z = -l.z;
    }
    const bool through = l.z < 0;
    const dvec3 mirrored = glm::normalize(v + dvec3(l.x, l.y, std::abs(l.z)));
    dvec3 h = through && volume ? glm::normalize(v + eta * l) : mirrored;
    h *= h.z < 0 ? -1 : 1;
    const Fresnel reflected = fresnel(s, eta, v, h);
    const dvec3 passed = reflected.passed;
    dvec3 diffuse_weight = is("albedo scaling") ? fresnel(s, eta, v, {0, 0, 1}).passed : passed;
    if (is("no weight")) diffuse_weight = dvec3(1);
    if (is("weight of F0")) diffuse_weight = dvec3(1 - largest(f0_of(s)));
    if (is("weight of the mean"))
      diffuse_weight = dvec3(1 - glm::dot(reflected.dielectric, dvec3(1.0 / 3)));
    if (is("weight of the blend"))
      diffuse_weight = glm::mix(passed, 1.0 - reflected.metal, s.metallic);
    if (is("diffuse without pi")) diffuse_weight *= pi;

    const double alpha = alpha_of(s.roughness);
    const double stretch = is("strength not squared") ? s.anisotropy : s.anisotropy * s.anisotropy;
    glm::dvec2 alphas(glm::mix(alpha, 1.0, stretch), alpha);
    if (is("axes swapped")) alphas = {alphas.y, alphas.x};
    const glm::dvec2 t = s.anisotropy_direction * glm::dvec2(1, is("rotation reversed") ? -1 : 1);
    const auto turned = [&](const dvec3& w) {
      return dvec3(t.x * w.x + t.y * w.y, t.x * w.y - t.y * w.x, w.z);
    };
    double lobe = d(alphas, turned(h)) * vis(alphas, turned(v), turned(l), through);

    const double metallic =
        is("metallic ignored") ? 0 : std::pow(s.metallic, is("metallic squared") ? 2 : 1);
    const double glass = is("transmission ignored") ? 0 : s.transmission;
    const dvec3 matt = diffuse_weight * ((is("diffuse kept") ? 1 : 1 - glass) / pi) *
                       (is("diffuse on metal") ? 1 : 1 - metallic);
    if (through) {
      if (volume) {
        const double vh = glm::dot(v, h);
        const double lh = glm::dot(l, h);
        const double scale = is("no eta squared") ? 1 : eta * eta;
        lobe *= vh > 0 && lh < 0 ? -4 * vh * lh * scale / std::pow(vh + eta * lh, 2) : 0;
      }
      const dvec3 tint = is("glass not tinted") ? dvec3(1) : s.base_color;
      const dvec3 leaf =
          s.diffuse_transmission_color * (is("leaf tinted") ? s.base_color : dvec3(1));
      return matt * leaf * s.diffuse_transmission +
             tint * (is("glass not weighted") ? dvec3(1) : passed) * lobe * glass *
                 (is("metal transmits") ? 1 : 1 - metallic);
    }

    dvec3 specular = glm::mix(reflected.dielectric, reflected.metal, metallic) * lobe;
    const dvec3 f0 = glm::mix(f0_of(s), s.base_color, metallic);
    const double a = std::sqrt(alphas.x * alphas.y);
    if (is("scaled up")) specular *= 1.0 + f0 * (1 / (1 - lost(a, v.z)) - 1);
    if (is("fitted albedo")) specular *= 1.0 + f0 * (1 / (1 - 0.55 * s.roughness) - 1);
    if (is("crude gain")) specular *= 1.0 + f0 * 2.0 * a;
    if (is("broad lobe")) specular += f0 * f0 * lost(a, v.z) * lost(a, l.z) / (pi * lost(a, 0.6));
    return specular + matt * s.base_color * (is("front kept") ? 1 : 1 - s.diffuse_transmission);
  }

  dvec3 layered(const gltfmat::Surface<double>& s, const dvec3& v, const dvec3& l) const {
    dvec3 f = base(s, v, l);
    dvec3 fibres(0);
    if (largest(s.sheen_color) > 0) {
      gltfmat::Surface<double> c = s;
      if (is("sheen not squared")) c.sheen_roughness = std::sqrt(s.sheen_roughness);
      const gltfmat::detail::SheenLobe<double> sheen(c, {}, {v, 1, {0, 0, 1}}, 0);
      const double albedo = (1 - sheen.transmittance(l.z)) / largest(s.sheen_color);
      if (is("sheen by channel"))
        f *= 1.0 - s.sheen_color * albedo;
      else if (!is("no albedo scaling"))
        f *= sheen.transmittance(l.z);
      fibres = s.sheen_color * sheen.charlie.sheen_brdf(l);
      f += fibres;
    }
    if (s.clearcoat > 0) {
      const dvec3 h = glm::normalize(v + l);
      const double f0 = is("coat takes the ior") ? f0_of(s).x : 0.04;
      const double cosine = is("coat of V.H") ? glm::dot(v, h) : v.z;
      const double k = s.clearcoat * glm::mix(f0, 1.0, curve(cosine, 1.5));
      const glm::dvec2 alpha(
          alpha_of(is("coat takes the roughness") ? s.roughness : s.clearcoat_roughness));
      f = f * (is("coat only adds") ? 1 : 1 - k) + k * d(alpha, h) * vis(alpha, v, l, false);
      if (is("sheen over the coat")) f += k * fibres;
    }
    if (is("clamped to 1")) return glm::min(f, 1.0);
    if (is("gamma")) return glm::pow(glm::max(f, 0.0), dvec3(1 / 2.2));
    return f * (is("cosine") ? std::abs(l.z) : 1) * (is("pi") ? pi : 1) *
           (is("view cosine") ? std::abs(v.z) : 1) * (is("half") ? 0.5 : 1);
  }

  dvec3 attenuated(const gltfmat::Surface<double>& s, double distance) const {
    if (is("tint")) return s.attenuation_color;
    const double depth = (is("thickness") ? s.thickness : distance) /
                         (is("no distance") ? 1 : s.attenuation_distance);
    if (is("colour as coefficient")) return glm::exp(-s.attenuation_color * depth);
    return glm::pow(s.attenuation_color, dvec3(depth));
  }

  dvec3 dispersed(const gltfmat::Surface<double>& s, const gltfmat::ComparisonCase& c) const {
    const double n = ior_of(s);
    double spread = (n - 1) * s.dispersion / 20;
    if (is("Abbe") && s.dispersion > 0) spread = (n - 1) / s.dispersion;
    if (is("spread doubled")) spread *= 2;
    if (is("red and blue swapped")) spread = -spread;
    if (c.ask == gltfmat::Ask::iors) return glm::max(n + dvec3(-0.5, 0, 0.5) * spread, 1.0);
    return dvec3(std::max(n + spread * (523655 / std::pow(c.wavelength_nm, 2) - 1.5168), 1.0));
  }

  dvec3 operator()(const gltfmat::ComparisonCase& c) const {
    gltfmat::Surface<double> s = gltfmat::resolve<double>(c.material);
    if (is("base colour as sRGB")) s.base_color = glm::pow(s.base_color, dvec3(2.2));
    if (is("factor ignored") || is("extension ignored")) s.specular = 1;
    if (is("extension ignored")) s.specular_color = dvec3(1);
    dvec3 answer = c.ask == gltfmat::Ask::f               ? layered(s, c.v, c.l)
                   : c.ask == gltfmat::Ask::transmittance ? attenuated(s, c.distance)
                                                          : dispersed(s, c);
    if (is("float")) answer = dvec3(glm::vec3(answer));
    return answer;
  }
};

}  // namespace planted
