// A material's references to textures, with KHR_texture_transform.
#ifndef GLTFMAT_MATERIAL_TEXTURE_HPP
#define GLTFMAT_MATERIAL_TEXTURE_HPP

#include <cmath>
#include <glm/vec2.hpp>
#include <optional>

#include "schema.hpp"

namespace gltfmat {

/// KHR_texture_transform: scales, rotates and then offsets the UV of one texture reference.
/// transform_uv() applies it.
struct TextureTransform {
  glm::dvec2 offset{0, 0};         ///< Added last, in UV units.
  double rotation = 0;             ///< In radians, about the UV origin.
  glm::dvec2 scale{1, 1};          ///< Multiplies u and v first.
  std::optional<int> tex_coord{};  ///< If set, it overrides TextureInfo::tex_coord.
};

/// A material's reference to one of the file's textures: glTF's `textureInfo`.
struct TextureInfo {
  int index = 0;                                ///< Into the file's "textures".
  int tex_coord = 0;                            ///< The n of the mesh's TEXCOORD_n that it reads.
  std::optional<TextureTransform> transform{};  ///< Empty without KHR_texture_transform.
};

/// A reference to a normal map, whose linear RGB holds a normal in tangent space.
struct NormalTextureInfo : TextureInfo {
  double scale = 1;  ///< Multiplies the normal's x and y before it is normalised.
};

/// A reference to an occlusion map, whose linear R channel is the share of indirect light that
/// arrives.
struct OcclusionTextureInfo : TextureInfo {
  double strength = 1;  ///< From 0 to 1. The occlusion is 1 + strength * (texel - 1).
};

/// The UV after a texture transform: scaled, rotated, and then offset. resolve() does this itself.
///
/// A rotation of pi / 2 takes (1, 0) to (0, -1), as in the Khronos viewer and sample assets. The
/// listing in KHR_texture_transform has the opposite sign.
inline glm::dvec2 transform_uv(const TextureTransform& transform, const glm::dvec2& uv) {
  const double cosine = std::cos(transform.rotation);
  const double sine = std::sin(transform.rotation);
  const glm::dvec2 p = uv * transform.scale;
  return transform.offset + glm::dvec2(cosine * p.x + sine * p.y, cosine * p.y - sine * p.x);
}

namespace detail {

template <>
struct Schema<TextureTransform> {
  static constexpr const char* name = "KHR_texture_transform";
  template <class Visit>
  static void describe(Visit& visit) {
    visit("offset", &TextureTransform::offset, any_number);
    visit("rotation", &TextureTransform::rotation, any_number);
    visit("scale", &TextureTransform::scale, any_number);
    visit("texCoord", &TextureTransform::tex_coord, from_zero);
  }
};

template <>
struct Schema<TextureInfo> {
  template <class Visit>
  static void describe(Visit& visit) {
    visit.index("index", &TextureInfo::index);
    visit("texCoord", &TextureInfo::tex_coord, from_zero);
    visit.extension(&TextureInfo::transform);
  }
};

template <>
struct Schema<NormalTextureInfo> {
  template <class Visit>
  static void describe(Visit& visit) {
    Schema<TextureInfo>::describe(visit);
    visit("scale", &NormalTextureInfo::scale, any_number);
  }
};

template <>
struct Schema<OcclusionTextureInfo> {
  template <class Visit>
  static void describe(Visit& visit) {
    Schema<TextureInfo>::describe(visit);
    visit("strength", &OcclusionTextureInfo::strength, zero_to_one);
  }
};

}  // namespace detail
}  // namespace gltfmat
#endif
