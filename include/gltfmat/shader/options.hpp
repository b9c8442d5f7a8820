// What a generated shader library holds.
#pragma once

#include <optional>
#include <vector>

#include "../material/property.hpp"

namespace gltfmat {

/// The language that shader_source() writes.
enum class ShaderLanguage {
  glsl,  ///< One text for GLSL 4.50, under OpenGL or Vulkan, and for GLSL ES 3.00.
  hlsl,  ///< For Direct3D, or for Vulkan through a compiler of HLSL.
  wgsl,  ///< For WebGPU.
};

/// Which BSDF a shader's `gltfmat_shading_point` makes.
enum class BsdfModel {
  spec,      ///< The specs' formulas, as in shading_point().
  physical,  ///< The model that conserves energy, as in physical_shading_point().
};

/// How a shader reads the numbers of shader_tables().
enum class TableStorage {
  texture,  ///< A 2D texture of one 32-bit unsigned channel, `shader_table_width` texels wide.
  buffer,   ///< A read-only storage buffer, which GLSL ES 3.00 does not have.
};

/// What a shader can shade beyond metals and opaque dielectrics. It shades a material that has any
/// other feature as if it did not. Each feature that is left out saves instructions and registers.
struct ShaderFeatures {
  bool transmission = false;          ///< KHR_materials_transmission.
  bool volume = false;                ///< KHR_materials_volume, and scattering.
  bool dispersion = false;            ///< KHR_materials_dispersion. It counts only with `volume`.
  bool anisotropy = false;            ///< KHR_materials_anisotropy.
  bool clearcoat = false;             ///< KHR_materials_clearcoat.
  bool diffuse_transmission = false;  ///< KHR_materials_diffuse_transmission.
  bool iridescence = false;           ///< KHR_materials_iridescence.
  bool sheen = false;                 ///< KHR_materials_sheen.
  bool unlit = false;                 ///< KHR_materials_unlit.
};

/// What shader_source() generates. The defaults give GLSL with every feature, under the specs'
/// formulas.
struct ShaderOptions {
  /// The language of the text.
  ShaderLanguage language = ShaderLanguage::glsl;
  /// Which BSDF it has.
  BsdfModel model = BsdfModel::spec;
  /// What it can shade, such as shader_features() gives. Empty means all features.
  std::optional<ShaderFeatures> features{};
  /// False leaves out the pdf, and all that draws directions or distances. A rasteriser needs
  /// neither.
  bool sampling = true;
  /// Whether `gltfmat_tables` is a texture or a buffer.
  TableStorage tables = TableStorage::texture;
  /// Where the tables are bound: Vulkan's set, HLSL's space or WGSL's group.
  unsigned table_set = 0;
  /// The tables' binding within that, or HLSL's t register.
  unsigned table_binding = 0;
};

namespace detail {

inline std::string snake_case(const std::string& camel_case) {
  std::string name;
  for (const char c : camel_case) {
    const bool upper = c >= 'A' && c <= 'Z';
    if (upper && !name.empty()) name += '_';
    name += upper ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return name;
}

/// A slot's name in TextureSlot.
inline std::string snake_name(TextureSlot slot) {
  const std::string key = slot_name(slot);
  return snake_case(key.substr(0, key.rfind("Texture")));
}

/// Calls `visit(name, member, is_used, fields...)` for each feature. `is_used` takes a Stored, and
/// `fields` are those of a Surface<T> that belong to the feature.
template <class T, class Visit>
void for_each_shader_feature(const Visit& visit) {
  using S = Surface<T>;
  using F = ShaderFeatures;
  const auto has = [](FeatureSet bit) {
    return [bit](const Stored& stored) { return (stored.features & bit) != 0; };
  };
  const auto disperses = [&](const Stored& stored) {
    return has(feature::volume)(stored) && stored.factors.dispersion > 0;
  };
  visit("transmission", &F::transmission, has(feature::transmission), &S::transmission);
  visit("volume", &F::volume, has(feature::volume), &S::bounds_volume, &S::thickness,
        &S::attenuation_color, &S::attenuation_distance, &S::interior_ior, &S::scattering_albedo,
        &S::scatter_anisotropy);
  visit("dispersion", &F::dispersion, disperses, &S::dispersion);
  visit("anisotropy", &F::anisotropy, has(feature::anisotropy), &S::anisotropy,
        &S::anisotropy_direction);
  visit("clearcoat", &F::clearcoat, has(feature::clearcoat), &S::clearcoat, &S::clearcoat_roughness,
        &S::clearcoat_normal);
  visit("diffuse transmission", &F::diffuse_transmission, has(feature::diffuse_transmission),
        &S::diffuse_transmission, &S::diffuse_transmission_color);
  visit("iridescence", &F::iridescence, has(feature::iridescence), &S::iridescence,
        &S::iridescence_ior, &S::iridescence_thickness_nm);
  visit("sheen", &F::sheen, has(feature::sheen), &S::sheen_color, &S::sheen_roughness);
  visit("unlit", &F::unlit, has(feature::unlit), &S::unlit);
}

}  // namespace detail

/// The features that a shader needs for these materials. One whose factor is 0 is not needed,
/// unless one of `channels` animates that factor.
inline ShaderFeatures shader_features(std::vector<Material> materials,
                                      const std::vector<MaterialChannel>& channels = {}) {
  for (const MaterialChannel& channel : channels) {
    const MaterialProperty& property = channel.property;
    if (property.material < materials.size())
      set_property(materials[property.material], property, glm::dvec4(1));
  }
  ShaderFeatures features;
  for (const Material& material : materials) {
    const detail::Stored stored = detail::store(material);
    detail::for_each_shader_feature<float>(
        [&](const char* /*name*/, auto member, const auto& is_used, auto... /*fields*/) {
          features.*member = features.*member || is_used(stored);
        });
  }
  return features;
}

/// The value of a shader's switch `GLTFMAT_FEATURES` that keeps these features. The bits are 1, 2,
/// 4 and so on, in the order of the members of ShaderFeatures.
inline std::uint32_t feature_bits(const ShaderFeatures& features) {
  std::uint32_t bits = 0;
  std::uint32_t bit = 1;
  detail::for_each_shader_feature<float>(
      [&](const char* /*name*/, auto member, const auto&... /*rest*/) {
        bits |= features.*member ? bit : 0;
        bit *= 2;
      });
  return bits;
}

/// The value of a shader's switch `GLTFMAT_TEXTURES` that keeps a material's textures. Bit n stands
/// for the TextureSlot whose value is n.
inline std::uint32_t texture_bits(const Material& material) {
  return detail::shaded_slots(detail::store(material));
}

}  // namespace gltfmat
