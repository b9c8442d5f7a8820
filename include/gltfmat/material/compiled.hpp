// A material made ready for resolve(), once.
#pragma once

#include "stages.hpp"

namespace gltfmat {
namespace detail {

// In these three, F is float, or the recording number that makes a shader's struct of the same.

/// What a lookup needs. The UV is (u_row, v_row) times (u, v, 1).
template <class F>
struct TextureRows {
  std::array<F, 3> u_row{1, 0, 0};
  Uniform<F, std::int32_t> index = -1;
  std::array<F, 3> v_row{0, 1, 0};
  Uniform<F, std::int32_t> tex_coord = 0;

  template <class T>
  [[nodiscard]] GLTFMAT_INLINE Vec2<T> transformed(const Vec2<T>& uv) const {
    return finite_uv(Vec2<T>(uv.x * T(u_row[0]) + (uv.y * T(u_row[1]) + T(u_row[2])),
                             uv.x * T(v_row[0]) + (uv.y * T(v_row[1]) + T(v_row[2]))));
  }

  GLTFMAT_MEMBERS(Texture, u_row, index, v_row, tex_coord);
};

/// The rest of a TextureInfo, which only a sampler that asks for it ever loads.
template <class F>
struct TransformRow {
  static constexpr std::int32_t no_transform = -1;
  static constexpr std::int32_t no_override = -2;

  std::array<F, 2> scale{1, 1};
  F rotation = 0;
  Uniform<F, std::int32_t> overridden_tex_coord = no_transform;

  GLTFMAT_MEMBERS(StatedTransform, scale, rotation, overridden_tex_coord);
};

template <class F>
struct MaterialRows {
  Factors<F> factors{};
  Uniform<F, FeatureSet> features = 0;
  Uniform<F, SlotSet> used_slots = 0;
  std::array<TextureRows<F>, slot_count> textures{};
  std::array<TransformRow<F>, slot_count> transforms{};
};

using CompiledTexture = TextureRows<float>;
using StatedTransform = TransformRow<float>;

}  // namespace detail

/// A material that is ready for resolve(), as compile() gives it. `CompiledMaterial{}` is glTF's
/// default material.
///
/// It holds only floats and ints, so it resolves to the precision of `float`, and can be copied as
/// bytes: it is the shaders' `gltfmat_CompiledMaterial`. Those bytes are not a stored format. They
/// go with the library and the shaders of one version, so store glTF JSON instead. Its members are
/// not public in C++; a shader may read `textures`.
struct CompiledMaterial : detail::MaterialRows<float> {};

namespace detail {

inline void compile_texture(const TextureInfo& info, CompiledTexture& texture,
                            StatedTransform& stated) {
  texture.index = info.index;
  texture.tex_coord = uv_set(info);
  if (!info.transform) return;
  TextureTransform transform = held(*info.transform);
  const glm::vec2 offset(transform.offset);
  transform.offset = {0, 0};
  const glm::vec2 u(transform_uv(transform, {1, 0}));
  const glm::vec2 v(transform_uv(transform, {0, 1}));
  texture.u_row = {u.x, v.x, offset.x};
  texture.v_row = {u.y, v.y, offset.y};
  stated = {{static_cast<float>(transform.scale.x), static_cast<float>(transform.scale.y)},
            static_cast<float>(transform.rotation),
            transform.tex_coord ? (info.tex_coord > 0 ? info.tex_coord : 0)
                                : StatedTransform::no_override};
}

/// The TextureInfo that was compiled, to the precision of float.
GLTFMAT_INLINE TextureInfo texture_info(const CompiledMaterial& material, TextureSlot slot) {
  const CompiledTexture& texture = material.textures[static_cast<std::size_t>(slot)];
  const StatedTransform& stated = material.transforms[static_cast<std::size_t>(slot)];
  if (stated.overridden_tex_coord == StatedTransform::no_transform)
    return {texture.index, texture.tex_coord};
  const bool overrides = stated.overridden_tex_coord >= 0;
  return {texture.index, overrides ? stated.overridden_tex_coord : texture.tex_coord,
          TextureTransform{{texture.u_row[2], texture.v_row[2]},
                           stated.rotation,
                           {stated.scale[0], stated.scale[1]},
                           overrides ? std::optional(texture.tex_coord) : std::nullopt}};
}

}  // namespace detail

/// Does once all the work on a material that does not depend on the point. It clamps each value to
/// its range, converts the drafts and specular-glossiness, and turns each UV transform into a
/// matrix. A factor that is NaN takes its default.
///
/// The result does not refer to `material`, so compile again after you change that.
template <class = void>  // so that a caller's own compile(const Material&) is preferred
CompiledMaterial compile(const Material& material) {
  using namespace detail;
  const Stored stored = store(material);
  const FactorArray<double> wide = as_array(stored.factors);
  FactorArray<float> narrow{};
  for (std::size_t i = 0; i < factor_count; ++i) narrow[i] = static_cast<float>(wide[i]);

  CompiledMaterial compiled{
      {from_bytes<Factors<float>>(narrow), stored.features, shaded_slots(stored)}};
  multiply_emission(compiled.factors);  // again in float, so that set_property() rounds alike
  for (SlotSet left = compiled.used_slots; left != 0; left &= left - 1) {
    const auto i = static_cast<std::size_t>(first_slot(left));
    compile_texture(*stored.textures[i], compiled.textures[i], compiled.transforms[i]);
  }
  return compiled;
}

}  // namespace gltfmat
