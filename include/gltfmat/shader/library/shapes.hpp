// The few C++ types that have another shape in a shader than their members give them.
#pragma once

#include "../../bsdf/physical/model.hpp"
#include "../../material/compiled.hpp"
#include "../../optics/wavelength.hpp"
#include "../../render/antialiasing.hpp"
#include "../../render/environment.hpp"
#include "../../render/scattering.hpp"
#include "../../render/volume_ray.hpp"
#include "lookups.hpp"

namespace gltfmat::detail::recording {

using Vector = Vec3<Real>;

inline void fields(Walker& field, const Rgb<Real>& c) { field.vector(c.r, c.g, c.b); }
inline void fields(Walker& field, const Texel<Real>& t) { field.vector(t.r, t.g, t.b, t.a); }
inline void fields(Walker& field, const TexelArray<Real>& t) {
  field.named("Texels")("rgba", t.values);
}

/// The factors are not a struct of their own, which a uniform buffer would pad.
inline void fields(Walker& field, const MaterialRows<Real>& m) {
  field.named("CompiledMaterial").members_of(m.factors);
  field("features", m.features)("slots", m.used_slots)("textures", m.textures)("transforms",
                                                                               m.transforms);
}

/// GLTFMAT_RASTER stands in for its last member.
inline void fields(Walker& field, const Context<Real>& context) {
  field.named("Context").members_of(context);
  field.hide(sizeof context.cut_off_at_horizon);
}

/// A PointEvaluation in a shader without sampling.
struct PointValue {
  Vector diffuse;
  Vector specular;
  GLTFMAT_MEMBERS(PointEvaluation, diffuse, specular);
};

/// A shader has one route, and so needs no union.
template <class Model>
void fields(Walker& field, const Hit<Real, Model>& hit) {
  field.named("ShadingPoint").members_of(hit);
  if (hit.route == Route::opaque) field("opaque", hit.opaque);
  if (hit.route == Route::layered) field("layered", hit.layered);
  field.seal();
}

template <class Model>
const Hit<Real, Model>& in_shader(const ShadingPoint<Real, Model>& point) {
  return PointAccess::hit(point);
}

template <>
inline constexpr const char* plain_arguments<Film<Real>> = "base_f0";
template <>
inline constexpr const char* plain_arguments<IsotropicMatch<Real>> = "v";
template <>
inline constexpr const char* plain_arguments<ScaledDirection<Real>> = "w";
template <class Fresnel>
inline constexpr const char* plain_arguments<SpecularLobe<Real, Fresnel>> = "separable";
template <>
inline constexpr const char* plain_arguments<ReflectionLoss<Real>> =
    "roughness, eta, dielectric_f0, dielectric_f90, mean_scale";
template <>
inline constexpr const char* plain_arguments<AppendixB<Real>> = "v";
template <>
inline constexpr const char* plain_arguments<PhysicalOpaque<Real>> = "v";

/// Each level of structs counts against WebGL's limit of four.
template <class Layer, class Beneath>
inline constexpr bool is_written_out<Layered<Real, Layer, Beneath>> = true;

}  // namespace gltfmat::detail::recording
