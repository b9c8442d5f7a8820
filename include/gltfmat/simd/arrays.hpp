// evaluate() over arrays of surfaces that are resolved already.
#pragma once

#include "../bsdf/bsdf.hpp"
#include "../bsdf/physical/model.hpp"
#include "lanes.hpp"

namespace gltfmat {
namespace detail {

/// One pack's worth of evaluate_array.
template <class Model, class Pack, class S>
GLTFMAT_OUT_OF_LINE void evaluate_lanes(const Surface<S>* surfaces, const Vec3<S>* v,
                                        const Vec3<S>* l, Vec3<S>* f,
                                        const Context<Pack>& context) {
  bool opaque = true;
  for (std::size_t i = 0; i < Pack::size; ++i) opaque &= is_opaque(surfaces[i]);
  Vec3<Pack> values;
  if (opaque) {
    Surface<Pack> surface{};
    for_each_opaque_field(
        [&](auto field) { field(surface) = pack_field<Pack>(surfaces, Pack::size, field); });
    values = BarePoint<Pack, Model>::evaluate_opaque(OpaqueSurface<Pack>(surface), context,
                                                     pack<Pack>(v), pack<Pack>(l))
                 .f();
  } else {
    values =
        evaluate(Bsdf<Pack, Model>(pack<Pack>(surfaces), context), pack<Pack>(v), pack<Pack>(l));
  }
  Lanes<Pack> x = lanes_of(values.x);
  Lanes<Pack> y = lanes_of(values.y);
  Lanes<Pack> z = lanes_of(values.z);
  for (std::size_t i = 0; i < Pack::size; ++i) f[i] = {x[i], y[i], z[i]};
}

template <class Model, class Arch, class S>
void evaluate_array(const Surface<S>* surfaces, const Vec3<S>* v, const Vec3<S>* l, Vec3<S>* f,
                    std::size_t count, const Context<S>& context) {
  using Pack = xsimd::batch<S, Arch>;
  const Context<Pack> packed{Pack(context.outside_ior), Pack(context.wavelength_nm),
                             Pack(context.min_roughness), context.transport};
  std::size_t i = 0;
  for (; count - i >= Pack::size; i += Pack::size)
    evaluate_lanes<Model>(surfaces + i, v + i, l + i, f + i, packed);
  for (; i < count; ++i) f[i] = evaluate(Bsdf<S, Model>(surfaces[i], context), v[i], l[i]);
}

}  // namespace detail

/// Evaluates many bare points with SIMD, under the specs' formulas. Moving the arrays into lanes
/// takes most of its time, so for full speed keep your surfaces in packs.
///
///     f[i] = evaluate(prepare(surfaces[i], context), v[i], l[i])
///
/// @tparam S `float` or `double`.
/// @tparam Arch The instruction set, as xsimd names it.
/// @param v,l Unit vectors in the shading frame, to the viewer and to the light.
/// @param f Receives the results: per steradian, without the cosine or delta lobes.
/// @param count The length of all four arrays. Any length and any alignment will do.
template <class S, class Arch = xsimd::default_arch>
void evaluate_array(const Surface<S>* surfaces, const Vec3<S>* v, const Vec3<S>* l, Vec3<S>* f,
                    std::size_t count, const Context<S>& context = {}) {
  detail::evaluate_array<detail::SpecModel, Arch>(surfaces, v, l, f, count, context);
}

/// Evaluates many bare points as evaluate_array() does, under the model of prepare_physical().
template <class S, class Arch = xsimd::default_arch>
void evaluate_physical_array(const Surface<S>* surfaces, const Vec3<S>* v, const Vec3<S>* l,
                             Vec3<S>* f, std::size_t count, const Context<S>& context = {}) {
  detail::evaluate_array<detail::PhysicalModel, Arch>(surfaces, v, l, f, count, context);
}

}  // namespace gltfmat
