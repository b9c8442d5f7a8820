// What makes an xsimd pack a number type.
#pragma once

#include <array>
#include <cstddef>

// xsimd does not guard against the macros of <windows.h>.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max
// GCC 12 warns about its own AVX-512 intrinsics (GCC bug 105593).
#if defined(__GNUC__) && __GNUC__ == 12 && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#include <xsimd/xsimd.hpp>
#pragma GCC diagnostic pop
#else
#include <xsimd/xsimd.hpp>
#endif
#pragma pop_macro("max")
#pragma pop_macro("min")

#include "../bsdf/tables/grid.hpp"
#include "quads.hpp"

namespace gltfmat::detail {

template <class Pack>
using Lanes = std::array<typename Pack::value_type, Pack::size>;

template <class Pack>
GLTFMAT_INLINE Lanes<Pack> lanes_of(const Pack& x) {
  Lanes<Pack> lanes{};
  x.store_unaligned(lanes.data());
  return lanes;
}

/// Applies a scalar function lane by lane.
template <class To, class Function, class... From>
GLTFMAT_INLINE To each_lane(const Function& function, const From&... from) {
  Lanes<To> out{};
  for (std::size_t i = 0; i < To::size; ++i) out[i] = function(lanes_of(from)[i]...);
  return To::load_unaligned(out.data());
}

template <class S, class Arch>
struct Number<xsimd::batch<S, Arch>> {
  using Pack = xsimd::batch<S, Arch>;
  using Scalar = S;
  using Mask = xsimd::batch_bool<S, Arch>;

  using Bits = Pack;

  GLTFMAT_INLINE static Bits bits(const Pack& x) { return x; }
  GLTFMAT_INLINE static Bits bits(const Mask& mask) { return only_where(mask, Pack(1)); }
  GLTFMAT_INLINE static Pack only_where(const Mask& mask, const Pack& x) {
    if constexpr (sizeof(Mask) == sizeof(Pack)) {
      return x & from_bytes<Pack>(mask);
    } else {
      return xsimd::select(mask, x, Pack(0));
    }
  }
  GLTFMAT_INLINE static bool any_set(const Bits& pattern) { return !xsimd::all(pattern == 0); }
  GLTFMAT_INLINE static Pack flip(const Pack& x, const Pack& sign) {
    return x ^ xsimd::bitofsign(sign);
  }

  GLTFMAT_INLINE static Pack minimum(const Pack& a, const Pack& b) { return (xsimd::min)(a, b); }
  GLTFMAT_INLINE static Pack maximum(const Pack& a, const Pack& b) { return (xsimd::max)(a, b); }
  GLTFMAT_INLINE static Pack positive_part(const Pack& x) { return only_where(x > 0, x); }
  /// With AVX-512 the divider is the bottleneck. An estimate and a Newton step relieve it, to
  /// within an ulp or two. For b > 0.
  GLTFMAT_INLINE static Pack quick_divide(const Pack& a, const Pack& b) {
    if constexpr (std::is_base_of_v<xsimd::avx512f, Arch> && std::is_same_v<S, float>) {
      const Pack estimate = xsimd::reciprocal(b);
      return a * estimate * (2 - b * estimate);
    } else {
      return a / b;
    }
  }
  static Mask is_unbounded(const Pack& x) { return x >= Pack(FLT_MAX); }

  // These do not call xsimd's. Those round by adding and subtracting a large number, which flags
  // such as -funsafe-math-optimizations cancel out, and not every compiler announces such flags.
  static Pack exp(const Pack& x) { return each_lane<Pack>(Number<S>::exp, x); }
  static Pack cos(const Pack& x) { return each_lane<Pack>(Number<S>::cos, x); }
  /// This and pow are for x > 0.
  static Pack log(const Pack& x) {
    if constexpr (std::is_same_v<S, float>) {
      return single_log2(maximum(x, Pack(FLT_MIN))) * 0.69314718F;
    } else {
      return each_lane<Pack>(Number<S>::log, x);
    }
  }
  static Pack pow(const Pack& x, const Pack& y) {
    if constexpr (std::is_same_v<S, float>) {
      const Pack exponent = y * single_log2(maximum(x, Pack(FLT_MIN)));
      return only_where(exponent > -100, single_exp2(clamped(exponent, -100, 127)));
    } else {
      return each_lane<Pack>(Number<S>::pow, x, y);
    }
  }
};

template <class Arch>
struct Integers<xsimd::batch<float, Arch>> {
  using Pack = xsimd::batch<float, Arch>;
  using Type = xsimd::batch<std::int32_t, Arch>;
  GLTFMAT_INLINE static Type truncate(const Pack& x) { return xsimd::to_int(x); }
  GLTFMAT_INLINE static Pack widen(const Type& i) { return xsimd::to_float(i); }
  GLTFMAT_INLINE static Type bits_of(const Pack& x) { return from_bytes<Type>(x); }
  GLTFMAT_INLINE static Pack with_bits(const Type& i) { return from_bytes<Pack>(i); }
};

/// Few instruction sets convert between double and 64-bit integers, so this goes lane by lane.
template <class Arch>
struct Integers<xsimd::batch<double, Arch>> {
  using Pack = xsimd::batch<double, Arch>;
  using Type = xsimd::batch<std::int64_t, Arch>;

  static Type truncate(const Pack& x) {
    return each_lane<Type>([](double lane) { return static_cast<std::int64_t>(lane); }, x);
  }
  static Pack widen(const Type& i) {
    return each_lane<Pack>([](std::int64_t lane) { return static_cast<double>(lane); }, i);
  }
};

/// Loading each lane's pair at once is faster than two gathers.
template <class S, class Arch>
struct TableReader<xsimd::batch<S, Arch>> {
  using Pack = xsimd::batch<S, Arch>;
  using Index = typename Integers<Pack>::Type;

  GLTFMAT_INLINE static EntryPair<Pack> pair(const std::int32_t* table, const Index& index) {
    if constexpr (has_quads<Pack>) {
      using Q = Quads<Pack::size>;
      const Lanes<Index> i = lanes_of(index);
      const auto low = Q::load_pairs(table, i.data());
      const auto high = Q::load_pairs(table, &i[2]);
      return {Integers<Pack>::bits_of(Q::template shuffle<0x88>(low, high)),
              Integers<Pack>::bits_of(Q::template shuffle<0xDD>(low, high))};
    } else {
      using Lane = typename Index::value_type;
      return {each_lane<Index>([&](Lane i) { return table[i]; }, index),
              each_lane<Index>([&](Lane i) { return table[i + 1]; }, index)};
    }
  }
};

}  // namespace gltfmat::detail
