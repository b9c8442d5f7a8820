// One layer on what lies below it. A layer that no lane uses is neither made nor run.
//
// A Layer has these, and layers/clearcoat.hpp is a short one:
//   is_used(surface), and a constructor from the surface, the context, the viewer and what is below
//   weight()               roughly its albedo, for choosing between it and what is below
//   evaluate(light, below) its own f plus what it leaves of that below, and its own pdf alone
//   transmittance(cosine)  what it leaves of a delta lobe below
//   sample(u), albedo(below) and is_delta()
#pragma once

#include "../material/surface.hpp"
#include "context.hpp"
#include "sampling.hpp"

namespace gltfmat::detail {

template <class T, class Layer, class Beneath>
struct Layered {
  Beneath below;
  Maybe<Layer> layer;
  T probability = T(0);  ///< Of drawing from the layer.
  GLTFMAT_MEMBERS(Layered, below, layer, probability);

  GLTFMAT_INLINE Layered(const Surface<T>& s, const Context<T>& context, const Viewer<T>& viewer)
      : below(make<Beneath, T>(s, context, viewer)) {
    if (any(Layer::is_used(s))) {
      layer.emplace(s, context, viewer, below);
      probability = minimum(ratio(layer->weight(), weight()), 1);
    }
  }

  /// Roughly the albedo of both.
  GLTFMAT_INLINE T weight() const {
    T both = below.weight();
    if (layer) both = mix(both, T(1), layer->weight());
    return both;
  }

  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light) const {
    Evaluation<T> sum = below.evaluate(light);
    if (layer) {
      Evaluation<T> both = layer->evaluate(light, sum);
      sum = {both.diffuse, both.specular, mix(sum.pdf, both.pdf, probability)};
    }
    GLTFMAT_SHADER_NAMES(sum);
    return sum;
  }

  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    const Mask<T> chosen = u.choice < probability;
    RandomNumbers<T> rest = u;
    if (layer) rest = u.within(probability, 1 - probability);
    LobeSample<T> drawn;
    if (!all(chosen)) drawn = below.sample(rest);
    if (layer) {
      drawn.probability *= 1 - probability;
      if (any(drawn.delta)) drawn.delta_value *= layer->transmittance(abs(drawn.l.z));
      if (any(chosen)) drawn.take(chosen, layer->sample(u.within(T(0), probability)), probability);
    }
    return drawn;
  }

  GLTFMAT_INLINE Albedos<T> albedo() const {
    Albedos<T> all_lobes = below.albedo();
    if (layer) all_lobes = layer->albedo(all_lobes);
    GLTFMAT_SHADER_NAMES(all_lobes);
    return all_lobes;
  }

  /// `cosine` is that of the viewer.
  GLTFMAT_INLINE Vec3<T> see_through(const T& cosine) const {
    Vec3<T> light = below.see_through(cosine);
    if (layer) light *= layer->transmittance(cosine);
    return light;
  }

  GLTFMAT_INLINE Mask<T> is_delta() const {
    Mask<T> delta = below.is_delta();
    if (layer) delta = delta && layer->is_delta();
    return delta;
  }
};

}  // namespace gltfmat::detail
