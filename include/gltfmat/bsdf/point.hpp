// Shading a hit: make a ShadingPoint once, then evaluate lights and sample the next direction.
//
// All directions are unit vectors in world space, and point away from the surface.
#pragma once

#include "hit.hpp"
#include "spec_model.hpp"

namespace gltfmat {

/// What a point does with the light from one direction, without its delta lobes. Multiply the sum
/// of `diffuse` and `specular` by the light's irradiance, measured facing the light.
template <class T>
struct PointEvaluation {
  /// f * |cos|, per steradian, of diffuse reflection, diffuse transmission and sheen.
  Vec3<T> diffuse = detail::splat(T(0));
  /// f * |cos|, per steradian, of all other light.
  Vec3<T> specular = detail::splat(T(0));
  /// The density, per steradian, with which sample() finds this direction.
  T pdf = T(0);

  GLTFMAT_MEMBERS(PointEvaluation, diffuse, specular, pdf);
};

/// A direction that sample() drew at a ShadingPoint. When none was found, every member but `eta` is
/// zero or false.
template <class T>
struct PointSample {
  /// A unit vector towards the light, in world space.
  Vec3<T> direction = detail::splat(T(0));
  /// f * |cos| / pdf, of all lobes together. Multiply the path by it.
  Vec3<T> weight = detail::splat(T(0));
  /// The part of `weight` that PointEvaluation counts as diffuse.
  Vec3<T> diffuse_weight = detail::splat(T(0));
  /// A density per steradian, or 0 if no direction was found, which ends the path. For a delta lobe
  /// it is the chance of choosing that lobe, from 0 to 1; do not use that for multiple importance
  /// sampling.
  T pdf = T(0);
  /// The IOR on the side of `direction` over that on the viewer's side; 1 unless the ray refracted.
  T eta = T(1);
  /// It came from a mirror or a sharp refraction, which evaluate() leaves out.
  Mask<T> delta = Mask<T>(false);
  /// `direction` is on the other side of the geometry from the viewer.
  Mask<T> crossed = Mask<T>(false);

  GLTFMAT_MEMBERS(PointSample, direction, weight, diffuse_weight, pdf, eta, delta, crossed);
};

/// The share of uniform light that a point sends to its viewer, from both sides of the surface
/// together.
template <class T>
struct PointAlbedo {
  /// By diffuse reflection, diffuse transmission and sheen.
  Vec3<T> diffuse = detail::splat(T(0));
  /// By all other lobes, delta lobes included.
  Vec3<T> specular = detail::splat(T(0));

  GLTFMAT_MEMBERS(PointAlbedo, diffuse, specular);
};

/// A surface, placed on a mesh and seen from one direction. Make one for each hit with
/// shading_point() or physical_shading_point(), and then evaluate() its lights and sample() its
/// next direction. It is a self-contained value.
/// @tparam Model The specs' formulas by default. PhysicalShadingPoint names the other model.
template <class T, class Model = detail::SpecModel>
class ShadingPoint {
 public:
  /// glTF's default material, seen head-on along +Z.
  GLTFMAT_DEVICE ShadingPoint()
      : ShadingPoint(Surface<T>(), shading_frame(detail::unit_z<T>()), detail::unit_z<T>(),
                     detail::unit_z<T>()) {}
  /// Takes the arguments of shading_point(), and keeps no reference to them.
  GLTFMAT_INLINE ShadingPoint(const Surface<T>& surface, const Frame<T>& mesh,
                              const Vec3<T>& geometric_normal, const Vec3<T>& to_viewer,
                              const Context<T>& context = {})
      : hit_(surface, mesh, geometric_normal, to_viewer, context) {}

 private:
  friend struct detail::PointAccess;
  detail::Hit<T, Model> hit_;
};

/// A hit, ready to be shaded under the specs' formulas.
/// Source: glTF 2.0, Appendix B, and the text of each extension.
/// @param surface The material at the hit, from resolve(). Its normal maps are applied here.
/// @param mesh The mesh's frame in world space, from shading_frame() or uv_frame(). Its normal
///   points outwards.
/// @param geometric_normal The triangle's own unit normal in world space. It points out of a
///   volume, so do not flip it towards the viewer. It alone decides which side the viewer and each
///   light are on.
/// @param to_viewer A unit vector in world space, from the hit back along the ray.
/// @param context The medium outside, the wavelength and other settings.
template <class T>
GLTFMAT_INLINE ShadingPoint<T> shading_point(const Surface<T>& surface, const Frame<T>& mesh,
                                             const detail::Same<Vec3<T>>& geometric_normal,
                                             const detail::Same<Vec3<T>>& to_viewer,
                                             const Context<T>& context = {}) {
  return {surface, mesh, geometric_normal, to_viewer, context};
}

/// How much of the light from one direction the point sends to its viewer. The cosine is included.
/// Delta lobes are left out, so a perfectly smooth surface shows no highlight; see
/// Context::min_roughness.
/// @param to_light A unit vector in world space, from the hit to the light. It may be on either
///   side of the surface.
template <class T, class Model>
GLTFMAT_INLINE PointEvaluation<T> evaluate(const ShadingPoint<T, Model>& point,
                                           const detail::Same<Vec3<T>>& to_light) {
  using namespace detail;
  const Hit<T, Model>& hit = PointAccess::hit(point);
  if (hit.route == Route::unlit) return {};
  const T side = Number<T>::flip(T(1), dot(hit.at.up, to_light) + 0);  // which makes -0 positive
  Evaluation<T> e = hit.evaluate({to_local(hit.at.frame, to_light), side});
  return {e.diffuse, e.specular, e.pdf};
}

/// Whether a sample passes through the surface without turning. That is the light that
/// see_through() counts, so a shadow ray would find it too.
template <class T>
GLTFMAT_INLINE Mask<T> goes_straight_on(const PointSample<T>& next) {
  return next.delta && next.crossed && next.eta == 1;
}

/// Draws the direction in which a path goes on. An unlit surface gives none.
/// @param u Three random numbers in [0, 1). x and y place the direction, and z chooses the lobe.
template <class T, class Model>
GLTFMAT_INLINE PointSample<T> sample(const ShadingPoint<T, Model>& point,
                                     const detail::Same<Vec3<T>>& u) {
  using namespace detail;
  const Hit<T, Model>& hit = PointAccess::hit(point);
  if (hit.route == Route::unlit) return {};
  LobeSample<T> drawn = hit.sample(random_numbers(u));
  Light<T> light{drawn.l, select(drawn.transmitted, T(-1), T(1))};
  if (invert(hit.horizon.mirrors))
    drawn.probability = only_where(invert(hit.horizon.is_across(light)), drawn.probability);
  Evaluation<T> all_lobes;
  if (any(drawn.probability > 0 && invert(drawn.delta))) all_lobes = hit.evaluate(light);
  if (any(drawn.delta)) drawn.delta_value *= hit.transport_scale(light);
  Evaluation<T> weight = sample_weight(drawn, all_lobes);

  Vec3<T> direction = to_world(hit.at.frame, hit.horizon.on_its_side(light));
  // The way through the frame and back would bend a ray that goes straight on.
  const Mask<T> straight = drawn.delta && drawn.transmitted && hit.eta == 1;
  if (cpu_rarely(straight)) direction = select(straight, -hit.to_viewer, direction);
  const Mask<T> found = weight.pdf > 0;
  GLTFMAT_SHADER_NAMES(drawn, all_lobes, direction, straight, found);
  return {direction * only_where(found, T(1)),
          weight.f(),
          weight.diffuse,
          weight.pdf,
          select(found && drawn.transmitted, hit.eta, T(1)),
          found && drawn.delta,
          found && drawn.transmitted};
}

/// The share of uniform light that reaches the viewer, delta lobes included, as a denoiser's guide
/// needs it. It is an estimate from tables. Transport::radiance does not scale it.
template <class T, class Model>
GLTFMAT_INLINE PointAlbedo<T> albedo(const ShadingPoint<T, Model>& point) {
  detail::Albedos<T> each = detail::PointAccess::hit(point).albedo();
  return {each.diffuse.total() + each.sheen, each.specular.total() + each.clearcoat};
}

/// The radiance that the point emits towards its viewer, in the unit of the emissive factor. A
/// clearcoat dims it. An unlit surface gives its base colour.
template <class T, class Model>
GLTFMAT_INLINE Vec3<T> emission(const ShadingPoint<T, Model>& point) {
  return detail::PointAccess::hit(point).emission;
}

/// True if evaluate() is 0 for every light, as on smooth glass or a mirror. Sampling a light is
/// then of no use.
template <class T, class Model>
GLTFMAT_INLINE Mask<T> is_delta(const ShadingPoint<T, Model>& point) {
  return detail::PointAccess::hit(point).is_delta();
}

/// The share of light that goes straight on through the point, from 0 to 1, for shadow rays. It
/// counts holes in Surface::alpha, a smooth thin wall, and a boundary between equal IORs.
template <class T, class Model>
GLTFMAT_INLINE Vec3<T> see_through(const ShadingPoint<T, Model>& point) {
  using namespace detail;
  const Hit<T, Model>& hit = PointAccess::hit(point);
  Vec3<T> covered = splat(T(0));
  if (hit.route == Route::layered)
    covered = hit.layered.lobes.see_through(hit.local_viewer().z) * hit.layered.lit;
  return covered * hit.alpha + (1 - hit.alpha);
}

/// Whether dispersion splits the light that arrives from this direction. Only then must a path take
/// on WavelengthSample::weight; light that reflects off the outside of glass stays white.
/// @param to_light A unit vector in world space: a light's direction, or a sample's.
template <class T, class Model>
GLTFMAT_INLINE Mask<T> needs_wavelength(const ShadingPoint<T, Model>& point,
                                        const detail::Same<Vec3<T>>& to_light) {
  using namespace detail;
  const Hit<T, Model>& hit = PointAccess::hit(point);
  Mask<T> splits = hit.disperses;
  if (any(splits)) {
    const Mask<T> crosses = dot(hit.at.up, to_light) < 0;
    // On the side of the higher IOR, the critical angle moves with the wavelength.
    splits = splits && (crosses || hit.at.inside || hit.eta < 1);
  }
  return splits;
}

/// The unit normal that the base is shaded with, in world space. It has the normal map applied, is
/// on the viewer's side, and faces the viewer.
template <class T, class Model>
GLTFMAT_INLINE Vec3<T> shading_normal(const ShadingPoint<T, Model>& point) {
  return detail::PointAccess::hit(point).at.frame.normal;
}

}  // namespace gltfmat
