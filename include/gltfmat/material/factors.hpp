// A material's numbers, ready for its texels to be applied: held to their ranges, with the drafts
// and specular-glossiness converted, and with defaults where an extension is missing.
#pragma once

#include <optional>

#include "../detail/registers.hpp"
#include "../detail/vector.hpp"
#include "core/ior.hpp"
#include "slots.hpp"
#include "texels.hpp"
#include "valid_values.hpp"

namespace gltfmat::detail {

/// A colour of exactly three numbers, which glm's vectors are not under every configuration.
template <class T>
struct Rgb {
  T r;
  T g;
  T b;

  Rgb& operator=(const Vec3<T>& color) {
    *this = Rgb{color.x, color.y, color.z};
    return *this;
  }
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> vec() const { return {r, g, b}; }
};

/// Nothing but T, in rows of four that no colour straddles, as GPU buffers and transposes want it.
template <class T>
struct Factors {
  Rgb<T> base_color{T(1), T(1), T(1)};
  T alpha = T(1);

  T metallic = T(1);
  T roughness = T(1);
  T ior = num<T>(Ior().ior);
  T specular = T(1);

  Rgb<T> specular_color{T(1), T(1), T(1)};
  T normal_scale = T(1);

  Rgb<T> emissive{T(0), T(0), T(0)};
  T occlusion_strength = T(1);

  T alpha_cutoff = T(0);  ///< 0 if the material is opaque, and -1 if it blends.
  T unlit = T(0);         ///< 1 or 0.
  T transmission = T(0);
  T bounds_volume = T(0);  ///< 1 or 0.

  Rgb<T> attenuation_color{T(1), T(1), T(1)};
  T attenuation_distance = T(FLT_MAX);

  Rgb<T> multiscatter_color{T(0), T(0), T(0)};
  T interior_ior = T(0);

  T dispersion = T(0);
  T thickness = T(0);      ///< At a texel of 1.
  T min_thickness = T(0);  ///< At a texel of 0.
  T max_f0 = T(-1);        ///< Negative unless the f0 slot overrides `ior`.

  Rgb<T> diffuse_transmission_color{T(1), T(1), T(1)};
  T diffuse_transmission = T(0);

  Rgb<T> sheen_color{T(0), T(0), T(0)};
  T sheen_roughness = T(0);

  T iridescence = T(0);
  T iridescence_ior = num<T>(1.3);
  T iridescence_thickness_minimum = T(100);
  T iridescence_thickness_maximum = T(400);

  T clearcoat = T(0);
  T clearcoat_roughness = T(0);
  T clearcoat_normal_scale = T(1);
  T anisotropy = T(0);

  T anisotropy_cos = T(1);  ///< Of the rotation.
  T anisotropy_sin = T(0);
  T scatter_anisotropy = T(0);
  T emissive_strength = T(1);

  Rgb<T> emissive_factor{T(0), T(0), T(0)};  ///< With the strength, kept for set_property().
  T padding_0 = T(0);

  T padding_1 = T(0);  ///< With the two sets that follow in a CompiledMaterial, these fill a row.
  T padding_2 = T(0);

  GLTFMAT_MEMBERS(Factors, base_color, alpha, metallic, roughness, ior, specular, specular_color,
                  normal_scale, emissive, occlusion_strength, alpha_cutoff, unlit, transmission,
                  bounds_volume, attenuation_color, attenuation_distance, multiscatter_color,
                  interior_ior, dispersion, thickness, min_thickness, max_f0,
                  diffuse_transmission_color, diffuse_transmission, sheen_color, sheen_roughness,
                  iridescence, iridescence_ior, iridescence_thickness_minimum,
                  iridescence_thickness_maximum, clearcoat, clearcoat_roughness,
                  clearcoat_normal_scale, anisotropy, anisotropy_cos, anisotropy_sin,
                  scatter_anisotropy, emissive_strength, emissive_factor, padding_0, padding_1,
                  padding_2);
};

inline constexpr std::size_t factor_count = sizeof(Factors<float>) / sizeof(float);

template <class T>
using FactorArray = std::array<T, factor_count>;

template <class T>
FactorArray<T> as_array(const Factors<T>& factors) {
  return from_bytes<FactorArray<T>>(factors);
}

/// Those before this one are all that an opaque or an unlit material needs.
inline constexpr std::size_t core_factor_count = 20;

/// What a material makes use of, a bit each. Those that cost more to shade have higher bits.
using FeatureSet = std::uint32_t;
namespace feature {
inline constexpr FeatureSet coat_normal = 1U << 0U;  ///< A clearcoat's is not the base's.
inline constexpr FeatureSet scattering = 1U << 1U;
inline constexpr FeatureSet unlit = 1U << 2U;
inline constexpr FeatureSet diffuse_transmission = 1U << 3U;
inline constexpr FeatureSet anisotropy = 1U << 4U;
inline constexpr FeatureSet transmission = 1U << 5U;
inline constexpr FeatureSet volume = 1U << 6U;
inline constexpr FeatureSet clearcoat = 1U << 7U;
inline constexpr FeatureSet sheen = 1U << 8U;
inline constexpr FeatureSet iridescence = 1U << 9U;
}  // namespace feature

/// What each extension's store() adds itself to. It points into the Material.
struct Stored {
  Factors<double> factors;
  FeatureSet features = 0;
  SlotSet used_slots = 0;
  std::array<const TextureInfo*, slot_count> textures{};

  template <class Info>
  void use(TextureSlot slot, const std::optional<Info>& texture) {
    if (!texture) return;
    used_slots |= slot_set(slot);
    textures[static_cast<std::size_t>(slot)] = &*texture;
  }

  void use(FeatureSet bit, bool used) { features |= used ? bit : 0; }
};

/// What each extension's apply() reads.
template <class T>
struct Inputs {
  const Factors<T>& factors;
  Uniform<T, FeatureSet> features;  ///< Of any lane.
  Texels<T> texels;

  [[nodiscard]] GLTFMAT_INLINE Uniform<T, bool> has(FeatureSet bit) const {
    return (features & bit) != 0;
  }
};

/// Keeps a product of two values without an upper limit within float.
template <class T>
GLTFMAT_INLINE Vec3<T> bounded(const Vec3<T>& c) {
  const T high = num<T>(FLT_MAX);
  return {minimum(c.x, high), minimum(c.y, high), minimum(c.z, high)};
}

template <class T>
void multiply_emission(Factors<T>& f) {
  f.emissive = bounded(f.emissive_factor.vec() * f.emissive_strength);
}

/// Past this scale a normal lies in the surface, and its squared length would overflow a float.
inline double normal_scale(const std::optional<NormalTextureInfo>& texture) {
  return texture ? clamped(held(*texture, &NormalTextureInfo::scale), -1e18, 1e18) : 1;
}

}  // namespace gltfmat::detail
