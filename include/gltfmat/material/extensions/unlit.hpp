// KHR_materials_unlit: the base colour, shown without lighting.
#pragma once

#include "../sampler.hpp"
#include "../surface.hpp"

namespace gltfmat {

struct Unlit {};

namespace detail {

template <>
struct Schema<Unlit> {
  static constexpr const char* name = "KHR_materials_unlit";
  template <class Visit>
  static void describe(Visit& /*visit*/) {}
};

template <class Sampler>
void apply(const Unlit& /*m*/, const Texels<Sampler>& /*texels*/, Surface<double>& s) {
  s.unlit = true;
}

}  // namespace detail
}  // namespace gltfmat
