// One question that a comparison asks of an implementation, and the specs' answer to it.
#pragma once

#include <locale>
#include <sstream>
#include <string>

#include "../bsdf/bsdf.hpp"
#include "../material/optics.hpp"
#include "../material/resolve.hpp"

namespace gltfmat {

/// What a ComparisonCase asks for.
enum class Ask {
  f,              ///< The BSDF for `v` and `l`, per steradian, without the cosine.
  transmittance,  ///< The share of light that is left after `distance` in the volume.
  ior,            ///< The IOR at `wavelength_nm`, the same in all three channels.
  iors,           ///< The IORs for red, green and blue.
};

/// One question of a comparison. The medium outside is air.
struct ComparisonCase {
  int id = 0;         ///< Names the case. Another version's cases have other ids.
  Ask ask = Ask::f;   ///< What to answer.
  Material material;  ///< It has factors, and no textures.
  /// For f: the unit vector to the viewer. +Z is the outward normal, and +X the tangent. It points
  /// below the surface only inside a volume.
  glm::dvec3 v{0, 0, 1};
  glm::dvec3 l{0, 0, 1};     ///< For f: the unit vector to the light, on either side.
  double distance = 0;       ///< For transmittance: the way through the volume, in world space.
  double wavelength_nm = 0;  ///< For ior: the wavelength, in nanometres.
};

/// The name of an Ask, which is also the JSON key of its answer.
inline const char* to_string(Ask ask) {
  constexpr std::array<const char*, 4> names{"f", "transmittance", "ior", "iors"};
  return names.at(static_cast<std::size_t>(ask));
}

/// What the spec model answers to a case, computed in `T`.
template <class T = double>
Vec3<T> spec_answer(const ComparisonCase& c) {
  const Material& m = c.material;
  const Ior ior = m.ior.value_or(Ior{});
  const Dispersion dispersion = m.dispersion.value_or(Dispersion{});
  if (c.ask == Ask::transmittance)
    return transmittance<T>(m.volume.value_or(Volume{}), detail::num<T>(c.distance));
  if (c.ask == Ask::ior)
    return Vec3<T>(ior_at<T>(ior, dispersion, detail::num<T>(c.wavelength_nm)));
  if (c.ask == Ask::iors) return rgb_iors<T>(ior, dispersion);
  return evaluate(prepare(resolve<T>(m)), Vec3<T>(c.v), Vec3<T>(c.l));
}

namespace detail::comparing {

/// With a point as the decimal mark, in any locale.
inline std::string digits(double x, int precision = 10) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(precision);
  text << x + 0.0;  // which turns -0 into 0
  return text.str();
}

template <glm::length_t N>
std::string digits(const glm::vec<N, double>& v, int precision = 10) {
  std::string text;
  for (glm::length_t i = 0; i < N; ++i) text += (i == 0 ? "[" : ", ") + digits(v[i], precision);
  return text + ']';
}

/// The members of a JSON object.
struct Members {
  std::string text;

  void add(const std::string& key, const std::string& value) {
    text += (text.empty() ? "\"" : ", \"") + key + "\": " + value;
  }
  std::string object() const { return '{' + text + '}'; }
};

/// A Schema's visitor, which writes a struct's numbers. JSON has no infinite distance.
template <class Struct>
struct Factors : Members {
  const Struct& from;

  explicit Factors(const Struct& numbers) : from(numbers) { Schema<Struct>::describe(*this); }

  template <class Value>
  void operator()(const char* key, Value Struct::*member, const Range& range) {
    if (range.kind != Range::Kind::distance || from.*member != Struct().*member)
      add(key, digits(from.*member));
  }
  template <class Texture>
  void operator()(const char* /*key*/, Texture Struct::* /*member*/) {}
};

template <class... Extension>
Members extension_members(const std::optional<Extension>&... extension) {
  Members all;
  ((extension ? all.add(Schema<Extension>::name, Factors(*extension).object()) : void()), ...);
  return all;
}

}  // namespace detail::comparing

/// The case as one line of JSON, as `gltfmat cases` prints it and `gltfmat eval` takes it.
inline std::string to_string(const ComparisonCase& c) {
  using namespace detail::comparing;
  const Material& m = c.material;
  Members material;
  material.add("pbrMetallicRoughness", Factors(m.pbr_metallic_roughness).object());
  const Members extensions =
      extension_members(m.ior, m.specular, m.transmission, m.volume, m.dispersion, m.clearcoat,
                        m.sheen, m.anisotropy, m.iridescence, m.diffuse_transmission);
  if (!extensions.text.empty()) material.add("extensions", extensions.object());

  Members line;
  line.add("id", std::to_string(c.id));
  line.add("ask", '"' + std::string(to_string(c.ask)) + '"');
  line.add("material", material.object());
  if (c.ask == Ask::f) {
    line.add("v", digits(c.v));
    line.add("l", digits(c.l));
  }
  if (c.ask == Ask::transmittance) line.add("distance", digits(c.distance));
  if (c.ask == Ask::ior) line.add("wavelength", digits(c.wavelength_nm));
  return line.object();
}

}  // namespace gltfmat
