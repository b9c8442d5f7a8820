// KHR_materials_specular: the strength and tint of dielectric reflection.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct Specular {
  double specular_factor = 1;
  std::optional<TextureInfo> specular_texture{};
  glm::dvec3 specular_color_factor{1, 1, 1};  ///< May exceed 1.
  std::optional<TextureInfo> specular_color_texture{};
};

namespace detail {

template <>
struct Schema<Specular> {
  static constexpr const char* name = "KHR_materials_specular";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("specularFactor", &Specular::specular_factor, zero_to_one);
    visit("specularTexture", &Specular::specular_texture);
    visit("specularColorFactor", &Specular::specular_color_factor, from_zero);
    visit("specularColorTexture", &Specular::specular_color_texture);
  }
};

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

}  // namespace detail
}  // namespace gltfmat
