// The texels of one point, linear and within their ranges, as each extension's apply() reads them.
#pragma once

#include <glm/vec4.hpp>

#include "../detail/vector.hpp"
#include "slots.hpp"

namespace gltfmat {
namespace detail {

/// x^2.4, for x from 0.09 to 1. In single precision it is a rational fit, within 1e-6 of that.
template <class T>
GLTFMAT_INLINE T srgb_power(const T& x) {
  if constexpr (is_single<T>) {
    const T x2 = x * x;
    const T above =
        (x * 9.8820803F + 0.11343021F) + x2 * (x * 87.291722F + 77.364058F + x2 * 6.9031065F);
    const T below = (x * 28.508514F + 1.0F) + x2 * (x * 48.868515F + 103.17723F);
    GLTFMAT_SHADER_NAMES(x, above, below);
    return minimum(x2 * above / below, T(1));
  } else {
    return Number<T>::pow(x, num<T>(2.4));
  }
}

template <class T>
GLTFMAT_INLINE T decoded_srgb(const T& encoded) {
  GLTFMAT_SHADER_FUNCTION(decoded_srgb, encoded);
  const T shifted = maximum(encoded, num<T>(0.04045)) + num<T>(0.055);
  return select(encoded <= num<T>(0.04045), over(encoded, 12.92), srgb_power(over(shifted, 1.055)));
}

template <class T>
struct Texel {
  T r;
  T g;
  T b;
  T a;

  [[nodiscard]] GLTFMAT_INLINE Vec3<T> rgb() const { return {r, g, b}; }
};

/// Holds a sampler's answer to its range, which a filter may overshoot, and decodes it.
/// NaN becomes 0.
template <class T>
GLTFMAT_INLINE Texel<T> linear_texel(const Texel<T>& raw, SlotSet slot, bool sampler_decodes) {
  const bool encoded = (slot & srgb_slots) != 0 && !sampler_decodes;
  const double high = (slot & unbounded_slots) != 0 && sampler_decodes ? FLT_MAX : 1;
  Texel<T> t{clamped(raw.r, 0, high), clamped(raw.g, 0, high), clamped(raw.b, 0, high),
             clamped(raw.a, 0, 1)};
  if (encoded) t = {decoded_srgb(t.r), decoded_srgb(t.g), decoded_srgb(t.b), t.a};
  return t;
}

template <class T>
GLTFMAT_INLINE constexpr Texel<T> neutral(TextureSlot slot) {
  const std::array<float, 4> c = neutral_channels(slot);
  return {T(c[0]), T(c[1]), T(c[2]), T(c[3])};
}

template <class T>
constexpr std::array<Texel<T>, slot_count> make_neutral_texels() {
  std::array<Texel<T>, slot_count> texels{};
  for (std::size_t i = 0; i < slot_count; ++i) texels[i] = neutral<T>(static_cast<TextureSlot>(i));
  return texels;
}

template <class T>
GLTFMAT_INLINE const std::array<Texel<T>, slot_count>& neutral_texels() {
  static constexpr std::array<Texel<T>, slot_count> texels = make_neutral_texels<T>();
  return texels;
}

/// Room for a texel in each slot.
template <class T>
struct TexelArray {
  std::array<Texel<T>, slot_count> values;

  GLTFMAT_INLINE void set(TextureSlot slot, const Texel<T>& texel) {
    values[static_cast<std::size_t>(slot)] = texel;
  }

  /// Makes the slots from `first` up to `end` neutral.
  GLTFMAT_INLINE void clear(std::size_t first, std::size_t end) {
    GLTFMAT_UNROLL
    for (std::size_t i = first; i < end; ++i) values[i] = neutral_texels<T>()[i];
  }
};

/// A slot without a texture reads as its neutral texel.
template <class T>
struct Texels {
  const TexelArray<T>& array;
  Uniform<T, SlotSet> used_slots;  ///< Those that have a texture.
  /// Those that `array` holds. For one point it is cheaper to make the empty ones neutral than to
  /// branch on each; where this is a constant, the work on all others folds away.
  SlotSet held;

  template <class... Slots>
  [[nodiscard]] GLTFMAT_INLINE Uniform<T, bool> has(Slots... any_of) const {
    return (used_slots & (held & slot_set(any_of...))) != 0;
  }

  GLTFMAT_INLINE Texel<T> operator[](TextureSlot slot) const {
    if ((held & slot_set(slot)) == 0) return neutral<T>(slot);
    const Texel<T>& t = array.values[static_cast<std::size_t>(slot)];
    return {t.r, t.g, t.b, t.a};
  }

  /// A unit normal in tangent space.
  [[nodiscard]] GLTFMAT_INLINE Vec3<T> normal(TextureSlot slot, const T& scale) const {
    Vec3<T> n = unit_z<T>();
    if (has(slot)) {
      Texel<T> t = (*this)[slot];
      // A texel that gives no direction is flat.
      const T z = select(t.b == 0.5F, num<T>(1e-14), t.b * 2 - 1);
      n = normalize(Vec3<T>((t.r * 2 - 1) * scale, (t.g * 2 - 1) * scale, z));
    }
    return n;
  }
};

}  // namespace detail

/// Decodes one channel of an sRGB colour to linear light. resolve() does this itself.
/// @param encoded From 0 to 1.
inline double srgb_to_linear(double encoded) { return detail::decoded_srgb(encoded); }

}  // namespace gltfmat
