// Shading a hit: make a ShadingPoint once, then evaluate lights and sample the next direction.
//
// All directions are unit vectors in world space, and point away from the surface.
#pragma once

#include "hit.hpp"
#include "spec_model.hpp"

namespace gltfmat {

/// What a point does with the light from one direction, without its delta lobes.
template <class T>
struct PointEvaluation {
  Vec3<T> diffuse = detail::splat(T(0));   ///< f |cos| of what pigment or sheen scatters.
  Vec3<T> specular = detail::splat(T(0));  ///< f |cos| of all other light.
  T pdf = T(0);  ///< The density, per solid angle, with which sample() finds this direction.

  GLTFMAT_MEMBERS(PointEvaluation, diffuse, specular, pdf);
};

/// When no direction was found, every field but `eta` is zero or false.
template <class T>
struct PointSample {
  Vec3<T> direction = detail::splat(T(0));       ///< Towards the light.
  Vec3<T> weight = detail::splat(T(0));          ///< f |cos| / pdf, of all lobes together.
  Vec3<T> diffuse_weight = detail::splat(T(0));  ///< The part of `weight` that is diffuse.
  T pdf = T(0);  ///< Per solid angle; for a delta lobe, the chance of choosing it.
  T eta = T(1);  ///< The IOR on the side of `direction` over that on the viewer's side.
  Mask<T> delta = Mask<T>(false);    ///< A mirror or a sharp refraction, which evaluate() omits.
  Mask<T> crossed = Mask<T>(false);  ///< `direction` is across the geometry from the viewer.

  GLTFMAT_MEMBERS(PointSample, direction, weight, diffuse_weight, pdf, eta, delta, crossed);
};

/// The share of even light that a point sends to its viewer, from both sides together.
template <class T>
struct PointAlbedo {
  Vec3<T> diffuse = detail::splat(T(0));
  Vec3<T> specular = detail::splat(T(0));

  GLTFMAT_MEMBERS(PointAlbedo, diffuse, specular);
};

/// A surface, placed on a mesh and seen from one direction: a self-contained value.
template <class T, class Model = detail::SpecModel>
class ShadingPoint {
 public:
  /// The default material, seen head-on along +Z.
  GLTFMAT_DEVICE ShadingPoint()
      : ShadingPoint(Surface<T>(), shading_frame(detail::unit_z<T>()), detail::unit_z<T>(),
                     detail::unit_z<T>()) {}
  GLTFMAT_INLINE ShadingPoint(const Surface<T>& surface, const Frame<T>& mesh,
                              const Vec3<T>& geometric_normal, const Vec3<T>& to_viewer,
                              const Context<T>& context = {})
      : hit_(surface, mesh, geometric_normal, to_viewer, context) {}

 private:
  friend struct detail::PointAccess;
  detail::Hit<T, Model> hit_;
};

/// A hit under the BSDF as the specs print it. `mesh` is shading_frame(NORMAL, TANGENT); the
/// surface's normal textures are applied to it here. `geometric_normal` points out of a volume,
/// and alone decides which side the viewer and each light are on.
template <class T>
GLTFMAT_INLINE ShadingPoint<T> shading_point(const Surface<T>& surface, const Frame<T>& mesh,
                                             const detail::Same<Vec3<T>>& geometric_normal,
                                             const detail::Same<Vec3<T>>& to_viewer,
                                             const Context<T>& context = {}) {
  return {surface, mesh, geometric_normal, to_viewer, context};
}

template <class T, class Model>
GLTFMAT_INLINE PointEvaluation<T> evaluate(const ShadingPoint<T, Model>& point,
                                           const detail::Same<Vec3<T>>& to_light) {
  using namespace detail;
  const Hit<T, Model>& hit = PointAccess::hit(point);
  if (hit.route == Route::unlit) return {};
  const T side = Number<T>::flip(T(1), dot(hit.at.up, to_light) + 0);  // which makes -0 positive
  Evaluation<T> e = both_images(hit, Light<T>{to_local(hit.at.frame, to_light), side});
  return {e.diffuse, e.specular, e.pdf};
}

/// Whether a sample is the light that see_through() counts, so that a shadow ray would find it too.
template <class T>
GLTFMAT_INLINE Mask<T> goes_straight_on(const PointSample<T>& next) {
  return next.delta && next.crossed && next.eta == 1;
}

/// Draws a direction from three numbers in [0, 1): x and y place it, and z chooses the lobe.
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
  if (any(drawn.probability > 0 && invert(drawn.delta))) all_lobes = both_images(hit, light);
  if (any(drawn.delta)) drawn.delta_value *= hit.transport_scale(light);
  Evaluation<T> weight = sample_weight(drawn, all_lobes);

  Vec3<T> direction = to_world(hit.at.frame, hit.horizon.on_its_side(light));
  // The way through the frame and back would bend a ray that goes straight on.
  const Mask<T> straight = drawn.delta && drawn.transmitted && hit.eta == 1;
  if (cpu_rarely(straight)) direction = select(straight, -hit.to_viewer, direction);
  const Mask<T> found = weight.pdf > 0;
  return {direction * only_where(found, T(1)),
          weight.f(),
          weight.diffuse,
          weight.pdf,
          select(found && drawn.transmitted, hit.eta, T(1)),
          found && drawn.delta,
          found && drawn.transmitted};
}

/// From tables, with delta lobes included. Transport::radiance does not scale it.
template <class T, class Model>
GLTFMAT_INLINE PointAlbedo<T> albedo(const ShadingPoint<T, Model>& point) {
  detail::Albedos<T> each = detail::PointAccess::hit(point).albedo();
  return {each.diffuse.total() + each.sheen, each.specular.total() + each.clearcoat};
}

/// The radiance towards the viewer: emission dimmed by the clearcoat, or an unlit surface's colour.
template <class T, class Model>
GLTFMAT_INLINE Vec3<T> emission(const ShadingPoint<T, Model>& point) {
  return detail::PointAccess::hit(point).emission;
}

/// True if evaluate() is 0 for every light, so that sampling one is of no use.
template <class T, class Model>
GLTFMAT_INLINE Mask<T> is_delta(const ShadingPoint<T, Model>& point) {
  return detail::PointAccess::hit(point).is_delta();
}

/// The share of light that goes straight on, for shadow rays: through holes in Surface::alpha,
/// through a smooth thin wall, and across a boundary between matched indices.
template <class T, class Model>
GLTFMAT_INLINE Vec3<T> see_through(const ShadingPoint<T, Model>& point) {
  using namespace detail;
  const Hit<T, Model>& hit = PointAccess::hit(point);
  Vec3<T> covered = splat(T(0));
  if (hit.route == Route::layered)
    covered = hit.layered.lobes.see_through(hit.local_viewer().z) * hit.layered.lit;
  return covered * hit.alpha + (1 - hit.alpha);
}

/// Whether dispersion splits the light that arrives from this direction. Only then must a path
/// take on the weight of Context::wavelength_nm; light that reflects off the outside stays white.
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

/// The unit normal that the base is shaded with: mapped, on the viewer's side, and facing the
/// viewer.
template <class T, class Model>
GLTFMAT_INLINE Vec3<T> shading_normal(const ShadingPoint<T, Model>& point) {
  return detail::PointAccess::hit(point).at.frame.normal;
}

}  // namespace gltfmat
