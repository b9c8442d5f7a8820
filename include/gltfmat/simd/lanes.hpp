// Moves values into the lanes of packs, and out again.
#pragma once

#include <utility>

#include "../render/environment.hpp"
#include "../render/scattering.hpp"
#include "number.hpp"

namespace gltfmat {
namespace detail {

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
    static_assert(
        std::is_same_v<Value, glm::vec<4, Scalar>>,
        "pack() takes numbers, vectors, Frames, Surfaces and Media of the pack's own precision");
    return glm::vec<4, Pack>(Pack{get(Lane).x...}, Pack{get(Lane).y...}, Pack{get(Lane).z...},
                             Pack{get(Lane).w...});
  }
}

/// Packs one field of `count` objects. Spare lanes repeat the last.
template <class Pack, class Object, class Field>
GLTFMAT_INLINE auto pack_field(const Object* objects, std::size_t count, const Field& field) {
  const std::size_t last = count > 0 ? count - 1 : 0;  // or GCC may warn of objects[-1]
  const auto get = [&](std::size_t i) -> const auto& {
    return field(objects[i < last ? i : last]);
  };
  return from_lanes<Pack>(get, std::make_index_sequence<Pack::size>());
}

}  // namespace detail

/// Puts one value into each lane of a pack. For example, an array of `Surface<float>` gives a
/// `Surface<Pack>`.
/// @tparam Pack An `xsimd::batch`.
/// @param values An array of numbers or glm vectors, or of Frame, Surface or Medium, in the pack's
///   own precision.
/// @param count How many there are: from 1 to `Pack::size`. Spare lanes repeat the last.
template <class Pack, class Value>
auto pack(const Value* values, std::size_t count = Pack::size) {
  [[maybe_unused]] const auto of = [&](auto member) {
    return detail::pack_field<Pack>(
        values, count, [&](const Value& value) -> const auto& { return value.*member; });
  };
  if constexpr (std::is_same_v<Value, Surface<typename Pack::value_type>>) {
    Surface<Pack> packed;
    detail::for_each_surface_field(
        [&](auto field) { field(packed) = detail::pack_field<Pack>(values, count, field); });
    return packed;
  } else if constexpr (std::is_same_v<Value, Frame<typename Pack::value_type>>) {
    return Frame<Pack>{of(&Value::tangent), of(&Value::bitangent), of(&Value::normal)};
  } else if constexpr (std::is_same_v<Value, Medium<typename Pack::value_type>>) {
    return Medium<Pack>{of(&Value::ior),
                        of(&Value::dispersion),
                        of(&Value::attenuation_color),
                        of(&Value::attenuation_distance),
                        of(&Value::scattering_albedo),
                        of(&Value::scatter_anisotropy)};
  } else {
    // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter): the values outlive the call
    const auto itself = [](const Value& value) -> const Value& { return value; };
    return detail::pack_field<Pack>(values, count, itself);
  }
}

/// The number in one lane of a pack.
/// @param i The lane, from 0 up to but not including the pack's size. The same holds for every
///   overload.
template <class S, class Arch>
S lane(const xsimd::batch<S, Arch>& x, std::size_t i) {
  return detail::lanes_of(x)[i];
}

/// The flag in lane `i` of a mask.
template <class S, class Arch>
bool lane(const xsimd::batch_bool<S, Arch>& mask, std::size_t i) {
  using Pack = xsimd::batch<S, Arch>;
  return lane(xsimd::select(mask, Pack(1), Pack(0)), i) > 0;
}

/// The vector in lane `i` of a vector of packs.
template <glm::length_t Size, class S, class Arch>
glm::vec<Size, S> lane(const glm::vec<Size, xsimd::batch<S, Arch>>& v, std::size_t i) {
  glm::vec<Size, S> out(0);
  for (glm::length_t c = 0; c < Size; ++c) out[c] = lane(v[c], i);
  return out;
}

/// Lane `i` of what sample() gives at a bare point.
template <class S, class Arch>
Sample<S> lane(const Sample<xsimd::batch<S, Arch>>& s, std::size_t i) {
  return {lane(s.direction, i), lane(s.weight, i),  lane(s.pdf, i),    lane(s.eta, i),
          lane(s.delta, i),     lane(s.diffuse, i), lane(s.crossed, i)};
}

/// Lane `i` of what sample() gives at a ShadingPoint.
template <class S, class Arch>
PointSample<S> lane(const PointSample<xsimd::batch<S, Arch>>& s, std::size_t i) {
  return {lane(s.direction, i), lane(s.weight, i), lane(s.diffuse_weight, i), lane(s.pdf, i),
          lane(s.eta, i),       lane(s.delta, i),  lane(s.crossed, i)};
}

/// Lane `i` of what evaluate() gives at a ShadingPoint.
template <class S, class Arch>
PointEvaluation<S> lane(const PointEvaluation<xsimd::batch<S, Arch>>& e, std::size_t i) {
  return {lane(e.diffuse, i), lane(e.specular, i), lane(e.pdf, i)};
}

/// Lane `i` of what albedo() gives.
template <class S, class Arch>
PointAlbedo<S> lane(const PointAlbedo<xsimd::batch<S, Arch>>& a, std::size_t i) {
  return {lane(a.diffuse, i), lane(a.specular, i)};
}

/// Lane `i` of one of the lookups that environment_lobes() gives.
template <class S, class Arch>
EnvironmentLobe<S> lane(const EnvironmentLobe<xsimd::batch<S, Arch>>& lobe, std::size_t i) {
  return {lane(lobe.direction, i), lane(lobe.roughness, i), lane(lobe.weight, i)};
}

/// Lane `i` of what environment_lobes() gives.
template <class S, class Arch>
EnvironmentLobes<S> lane(const EnvironmentLobes<xsimd::batch<S, Arch>>& e, std::size_t i) {
  return {lane(e.diffuse, i),  lane(e.diffuse_transmission, i),
          lane(e.specular, i), lane(e.transmission, i),
          lane(e.sheen, i),    lane(e.clearcoat, i)};
}

/// Lane `i` of what sample_distance() gives.
template <class S, class Arch>
DistanceSample<S> lane(const DistanceSample<xsimd::batch<S, Arch>>& s, std::size_t i) {
  return {lane(s.distance, i), lane(s.weight, i), lane(s.scattered, i)};
}

/// Lane `i` of what sample_henyey_greenstein() gives.
template <class S, class Arch>
PhaseSample<S> lane(const PhaseSample<xsimd::batch<S, Arch>>& s, std::size_t i) {
  return {lane(s.direction, i), lane(s.pdf, i)};
}

}  // namespace gltfmat
