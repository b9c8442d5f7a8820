// Makes a whole sample of what a lobe draws.
#pragma once

#include "horizon.hpp"

namespace gltfmat::detail {

/// A Draw with its weight, in the frame of the base. All is zero or false unless it was `found`.
template <class T>
struct Weighed {
  Vec3<T> direction;
  Parts<T> weight;
  T pdf;
  Mask<T> found;
  Mask<T> delta;
  Mask<T> broad;
  Mask<T> crossed;
};

/// `respond(light)` is the response of all lobes together, so a weight is f·|cos| over the pdf
/// whichever lobe drew the direction.
template <class T, class Horizon, class Respond>
GLTFMAT_INLINE Weighed<T> weigh(const Draw<T>& drawn, const Microfacet<T>* facet,
                                const Horizon& horizon, const Respond& respond) {
  Light<T> light{copied(drawn.direction), select(drawn.crosses, T(-1), T(1)), facet};
  Vec3<T> l = horizon.placed(light);
  Mask<T> found = drawn.chance > 0 && horizon.keeps(drawn);
  Response<T> r{{splat(T(0)), copied(drawn.light)}, drawn.chance};
  T cosine = T(1);
  if (any(found && invert(drawn.delta))) {
    Response<T> all_lobes = respond(light);
    r = {{select(drawn.delta, r.f.diffuse, all_lobes.f.diffuse),
          select(drawn.delta, r.f.specular, all_lobes.f.specular)},
         select(drawn.delta, r.pdf, all_lobes.pdf)};
    cosine = select(drawn.delta, cosine, horizon.missing_cosine(l));
  }
  found = found && r.pdf > num<T>(tiny);
  const T scale = select(found, ratio(cosine, r.pdf), T(0));
  return {l * select(found, T(1), T(0)), {r.f.diffuse * scale, r.f.specular * scale},
          select(found, r.pdf, T(0)),    found,
          found && drawn.delta,          found && drawn.broad,
          found && drawn.crosses};
}

}  // namespace gltfmat::detail
