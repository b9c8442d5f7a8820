// Makes a whole sample of what a lobe draws.
#pragma once

#include "horizon.hpp"

namespace gltfmat::detail {

/// A Draw with its weight, in the frame of the base. All is zero or false if it failed.
template <class T>
struct Weighed {
  Vec3<T> direction;
  Parts<T> weight;
  T pdf;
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
  Response<T> r = no_response<T>();
  if (any(found && invert(drawn.delta))) r = respond(light);
  T cosine = horizon.missing_cosine(l);
  if (any(drawn.delta)) {
    r.f.diffuse = select(drawn.delta, splat(T(0)), r.f.diffuse);
    r.f.specular = select(drawn.delta, drawn.light, r.f.specular);
    r.pdf = select(drawn.delta, drawn.chance, r.pdf);
    cosine = select(drawn.delta, T(1), cosine);
  }
  found = found && r.pdf > num<T>(tiny);
  const T scale = only_where(found, ratio(cosine, r.pdf));
  return {{only_where(found, l.x), only_where(found, l.y), only_where(found, l.z)},
          {r.f.diffuse * scale, r.f.specular * scale},
          only_where(found, r.pdf),
          found && drawn.delta,
          found && drawn.broad,
          found && drawn.crosses};
}

}  // namespace gltfmat::detail
