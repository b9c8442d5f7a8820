// KHR_materials_anisotropy: highlights stretched along a direction.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

/// KHR_materials_anisotropy: highlights that are stretched along a direction, as on brushed metal.
/// The mesh needs tangents.
struct Anisotropy {
  /// From 0 to 1. It raises the roughness along the direction, and leaves that across it.
  double anisotropy_strength = 0;
  /// Turns the direction from the tangent towards the bitangent, in radians.
  double anisotropy_rotation = 0;
  /// Linear. R and G hold the direction before the rotation, with 0 to 1 standing for -1 to 1. B
  /// multiplies `anisotropy_strength`.
  std::optional<TextureInfo> anisotropy_texture{};
};

namespace detail {

template <>
struct Schema<Anisotropy> {
  static constexpr const char* name = "KHR_materials_anisotropy";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("anisotropyStrength", &Anisotropy::anisotropy_strength, zero_to_one);
    visit("anisotropyRotation", &Anisotropy::anisotropy_rotation, any_number);
    visit("anisotropyTexture", &Anisotropy::anisotropy_texture);
  }
};

inline void store(const Anisotropy& m, Stored& to) {
  const double rotation = held(m, &Anisotropy::anisotropy_rotation);
  to.factors.anisotropy = held(m, &Anisotropy::anisotropy_strength);
  to.factors.anisotropy_cos = std::cos(rotation);
  to.factors.anisotropy_sin = std::sin(rotation);
  to.use(feature::anisotropy, to.factors.anisotropy > 0);
  to.use(TextureSlot::anisotropy, m.anisotropy_texture);
}

template <class T>
GLTFMAT_INLINE void apply(Identity<Anisotropy> /*extension*/, const Inputs<T>& in, Surface<T>& s) {
  const T& cosine = in.factors.anisotropy_cos;
  const T& sine = in.factors.anisotropy_sin;
  s.anisotropy = in.factors.anisotropy;
  s.anisotropy_direction = {cosine, sine};
  if (in.texels.has(TextureSlot::anisotropy)) {
    Texel<T> texel = in.texels[TextureSlot::anisotropy];
    const T y = texel.g * 2 - 1;
    const T x = select(texel.r == 0.5F && y == 0, T(1), texel.r * 2 - 1);
    const T scale = inverse_sqrt(x * x + y * y);
    GLTFMAT_SHADER_NAMES(x, y);
    s.anisotropy *= texel.b;
    s.anisotropy_direction = {(cosine * x - sine * y) * scale, (sine * x + cosine * y) * scale};
  }
}

}  // namespace detail
}  // namespace gltfmat
