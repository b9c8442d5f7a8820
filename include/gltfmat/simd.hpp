// Opt-in: xsimd packs as the number type, with a different material in each lane.
//
//   using Pack = xsimd::batch<float>;
//   Vec3<Pack> f = evaluate(prepare(pack<Pack>(surfaces, n)), pack<Pack>(v, n), pack<Pack>(l, n));
#pragma once

// xsimd does not guard against the macros of <windows.h>.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <array>
#include <cstddef>
#include <utility>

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

#include "shading.hpp"

namespace gltfmat {
namespace detail {

template <class Pack>
using Lanes = std::array<typename Pack::value_type, Pack::size>;

template <class Pack>
Lanes<Pack> lanes_of(const Pack& x) {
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
  GLTFMAT_INLINE static Bits bits(const Mask& mask) { return Pack(mask); }
  GLTFMAT_INLINE static bool any_set(const Bits& pattern) { return !xsimd::all(pattern == 0); }
  GLTFMAT_INLINE static Pack flip(const Pack& x, const Pack& sign) {
    return x ^ xsimd::bitofsign(sign);
  }

  GLTFMAT_INLINE static Pack minimum(const Pack& a, const Pack& b) { return xsimd::min(a, b); }
  GLTFMAT_INLINE static Pack maximum(const Pack& a, const Pack& b) { return xsimd::max(a, b); }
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

  // xsimd rounds by adding and subtracting a large number, which -ffast-math cancels out.
#ifdef __FAST_MATH__
  static Pack exp(const Pack& x) { return each_lane<Pack>(Number<S>::exp, x); }
  static Pack cos(const Pack& x) { return each_lane<Pack>(Number<S>::cos, x); }
  static Pack pow(const Pack& x, const Pack& y) { return each_lane<Pack>(Number<S>::pow, x, y); }
#else
  static Pack exp(const Pack& x) { return xsimd::exp(x); }
  static Pack cos(const Pack& x) { return xsimd::cos(x); }
  static Pack pow(const Pack& x, const Pack& y) { return xsimd::pow(x, y); }
#endif
};

template <class Arch>
struct TableIndex<xsimd::batch<float, Arch>> {
  using Pack = xsimd::batch<float, Arch>;
  using Type = xsimd::batch<std::int32_t, Arch>;
  GLTFMAT_INLINE static Type truncate(const Pack& x) { return xsimd::to_int(x); }
  GLTFMAT_INLINE static Pack widen(const Type& i) { return xsimd::to_float(i); }
  GLTFMAT_INLINE static Type fetch(const std::int32_t* table, const Type& i) {
    // xsimd 8 misses the instruction, and loads lane by lane.
#ifdef __AVX512F__
    if constexpr (sizeof(Type) == 64) return _mm512_mask_i32gather_epi32(i, 0xFFFF, i, table, 4);
#endif
#ifdef __AVX2__
    if constexpr (std::is_base_of_v<xsimd::avx2, Arch> && sizeof(Type) == 32)
      return _mm256_i32gather_epi32(table, i, 4);
#endif
    return Type::gather(table, i);
  }
};

/// Few instruction sets convert between double and 64-bit integers, so this goes lane by lane.
template <class Arch>
struct TableIndex<xsimd::batch<double, Arch>> {
  using Pack = xsimd::batch<double, Arch>;
  using Type = xsimd::batch<std::int64_t, Arch>;

  static Type truncate(const Pack& x) {
    return each_lane<Type>([](double lane) { return static_cast<std::int64_t>(lane); }, x);
  }
  static Pack widen(const Type& i) {
    return each_lane<Pack>([](std::int64_t lane) { return static_cast<double>(lane); }, i);
  }
  static Type fetch(const std::int32_t* table, const Type& i) {
    return each_lane<Type>([&](std::int64_t lane) { return table[lane]; }, i);
  }
};

/// The pack, mask or vector of packs whose lane i is `get(i)`. Inserting lane by lane is faster
/// than a gather.
template <class Pack, class Get, std::size_t... Lane>
GLTFMAT_INLINE auto from_lanes(const Get& get, std::index_sequence<Lane...> /*lanes*/) {
  using Value = std::decay_t<decltype(get(0))>;
  using Scalar = typename Pack::value_type;
  if constexpr (std::is_same_v<Value, bool>) {
    return Pack{static_cast<Scalar>(get(Lane))...} > 0;
  } else if constexpr (std::is_same_v<Value, Scalar>) {
    return Pack{get(Lane)...};
  } else if constexpr (std::is_same_v<Value, Vec2<Scalar>>) {
    return Vec2<Pack>(Pack{get(Lane).x...}, Pack{get(Lane).y...});
  } else if constexpr (std::is_same_v<Value, Vec3<Scalar>>) {
    return Vec3<Pack>(Pack{get(Lane).x...}, Pack{get(Lane).y...}, Pack{get(Lane).z...});
  } else {
    static_assert(std::is_same_v<Value, glm::vec<4, Scalar>>,
                  "pack() takes numbers, vectors, Frames and Surfaces of the pack's own precision");
    return glm::vec<4, Pack>(Pack{get(Lane).x...}, Pack{get(Lane).y...}, Pack{get(Lane).z...},
                             Pack{get(Lane).w...});
  }
}

/// Packs one field of `count` objects. Spare lanes repeat the last.
template <class Pack, class Object, class Field>
GLTFMAT_INLINE auto pack_field(const Object* objects, std::size_t count, const Field& field) {
  const auto get = [&](std::size_t i) -> const auto& {
    return field(objects[i < count ? i : count - 1]);
  };
  return from_lanes<Pack>(get, std::make_index_sequence<Pack::size>());
}

}  // namespace detail

/// Puts `count` numbers, vectors, Frames or Surfaces into the lanes of a pack. `count` is at least
/// 1, and spare lanes repeat the last value.
template <class Pack, class Value>
auto pack(const Value* values, std::size_t count = Pack::size) {
  if constexpr (std::is_same_v<Value, Surface<typename Pack::value_type>>) {
    Surface<Pack> packed;
    detail::for_each_surface_field(
        [&](auto field) { field(packed) = detail::pack_field<Pack>(values, count, field); });
    return packed;
  } else if constexpr (std::is_same_v<Value, Frame<typename Pack::value_type>>) {
    const auto axis = [&](auto member) {
      return detail::pack_field<Pack>(
          values, count, [&](const Value& frame) -> const auto& { return frame.*member; });
    };
    return Frame<Pack>{axis(&Value::tangent), axis(&Value::bitangent), axis(&Value::normal)};
  } else {
    return detail::pack_field<Pack>(values, count,
                                    [](const Value& value) -> const Value& { return value; });
  }
}

/// Takes lane `i` out of a pack, a mask, a vector or the result of a shading call.
template <class S, class Arch>
S lane(const xsimd::batch<S, Arch>& x, std::size_t i) {
  return detail::lanes_of(x)[i];
}
template <class S, class Arch>
bool lane(const xsimd::batch_bool<S, Arch>& mask, std::size_t i) {
  using Pack = xsimd::batch<S, Arch>;
  return lane(xsimd::select(mask, Pack(1), Pack(0)), i) > 0;
}
template <glm::length_t Size, class S, class Arch>
glm::vec<Size, S> lane(const glm::vec<Size, xsimd::batch<S, Arch>>& v, std::size_t i) {
  glm::vec<Size, S> out(0);
  for (glm::length_t c = 0; c < Size; ++c) out[c] = lane(v[c], i);
  return out;
}
template <class S, class Arch>
Sample<S> lane(const Sample<xsimd::batch<S, Arch>>& s, std::size_t i) {
  return {lane(s.direction, i), lane(s.weight, i),  lane(s.pdf, i),    lane(s.eta, i),
          lane(s.delta, i),     lane(s.diffuse, i), lane(s.crossed, i)};
}
template <class S, class Arch>
PointSample<S> lane(const PointSample<xsimd::batch<S, Arch>>& s, std::size_t i) {
  return {lane(s.direction, i), lane(s.weight, i), lane(s.diffuse_weight, i), lane(s.pdf, i),
          lane(s.eta, i),       lane(s.delta, i),  lane(s.crossed, i)};
}
template <class S, class Arch>
PointEvaluation<S> lane(const PointEvaluation<xsimd::batch<S, Arch>>& e, std::size_t i) {
  return {lane(e.diffuse, i), lane(e.specular, i), lane(e.pdf, i)};
}
template <class S, class Arch>
PointAlbedo<S> lane(const PointAlbedo<xsimd::batch<S, Arch>>& a, std::size_t i) {
  return {lane(a.diffuse, i), lane(a.specular, i)};
}

namespace detail {

/// One pack's worth of evaluate_array.
template <class Model, class Pack, class S>
GLTFMAT_OUT_OF_LINE void evaluate_lanes(const Surface<S>* surfaces, const Vec3<S>* v,
                                        const Vec3<S>* l, Vec3<S>* f,
                                        const Context<Pack>& context) {
  bool opaque = true;
  for (std::size_t i = 0; i < Pack::size; ++i) opaque &= is_opaque(surfaces[i]);
  Vec3<Pack> values;
  if (opaque) {
    Surface<Pack> surface;
    for_each_opaque_field(
        [&](auto field) { field(surface) = pack_field<Pack>(surfaces, Pack::size, field); });
    OpaqueLobes<Pack, Model> lobes(surface, context);
    Vec3<Pack> viewer = pack<Pack>(v);
    OpaqueView<Pack, Model> view(lobes, folded(viewer));
    values = local_value(lobes, view, viewer, pack<Pack>(l));
  } else {
    values =
        evaluate(Bsdf<Pack, Model>(pack<Pack>(surfaces), context), pack<Pack>(v), pack<Pack>(l));
  }
  Lanes<Pack> x = lanes_of(values.x);
  Lanes<Pack> y = lanes_of(values.y);
  Lanes<Pack> z = lanes_of(values.z);
  for (std::size_t i = 0; i < Pack::size; ++i) f[i] = {x[i], y[i], z[i]};
}

template <class Model, class Arch, class S>
void evaluate_array(const Surface<S>* surfaces, const Vec3<S>* v, const Vec3<S>* l, Vec3<S>* f,
                    std::size_t count, const Context<S>& context) {
  using Pack = xsimd::batch<S, Arch>;
  const Context<Pack> packed{Pack(context.outside_ior), Pack(context.wavelength_nm),
                             Pack(context.min_roughness), context.transport};
  std::size_t i = 0;
  for (; count - i >= Pack::size; i += Pack::size)
    evaluate_lanes<Model>(surfaces + i, v + i, l + i, f + i, packed);
  for (; i < count; ++i) f[i] = evaluate(Bsdf<S, Model>(surfaces[i], context), v[i], l[i]);
}

}  // namespace detail

/// f[i] = evaluate(prepare(surfaces[i], context), v[i], l[i]), for any count and alignment.
/// Moving the arrays into lanes takes most of its time; for full speed keep Surface<Pack>s.
template <class S, class Arch = xsimd::default_arch>
void evaluate_array(const Surface<S>* surfaces, const Vec3<S>* v, const Vec3<S>* l, Vec3<S>* f,
                    std::size_t count, const Context<S>& context = {}) {
  detail::evaluate_array<detail::SpecModel, Arch>(surfaces, v, l, f, count, context);
}

/// The same with prepare_physical().
template <class S, class Arch = xsimd::default_arch>
void evaluate_physical_array(const Surface<S>* surfaces, const Vec3<S>* v, const Vec3<S>* l,
                             Vec3<S>* f, std::size_t count, const Context<S>& context = {}) {
  detail::evaluate_array<detail::PhysicalModel, Arch>(surfaces, v, l, f, count, context);
}

}  // namespace gltfmat

#pragma pop_macro("max")
#pragma pop_macro("min")
