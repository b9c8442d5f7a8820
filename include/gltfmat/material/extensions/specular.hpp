// How KHR_materials_specular reaches a Surface. core/specular.hpp has its struct and its formulas.
#pragma once

#include "../core/specular.hpp"
#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat::detail {

inline void store(const Specular& m, Stored& to) {
  to.factors.specular = held(m, &Specular::specular_factor);
  to.factors.specular_color = held(m, &Specular::specular_color_factor);
  to.use(TextureSlot::specular, m.specular_texture);
  to.use(TextureSlot::specular_color, m.specular_color_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Specular> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  s.specular = in.factors.specular * in.texels[TextureSlot::specular].a;
  s.specular_color = in.factors.specular_color.vec();
  if (in.texels.has(TextureSlot::specular_color))
    s.specular_color = bounded(s.specular_color * in.texels[TextureSlot::specular_color].rgb());
}

}  // namespace gltfmat::detail
