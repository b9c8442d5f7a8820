// The order of the layers. A new layer is a file in layers/ and an entry here.
#pragma once

#include "base.hpp"
#include "layers/anisotropy.hpp"
#include "layers/clearcoat.hpp"
#include "layers/diffuse_transmission.hpp"
#include "layers/iridescence.hpp"
#include "layers/sheen.hpp"
#include "layers/unlit.hpp"

namespace gltfmat::detail {

// clang-format off
template <class T, class Model>
using Stack =
    // These wrap what lies beneath them.
    UnlitLayer<T,
    ClearcoatLayer<T,
    SheenLayer<T,
    // These take the place of a part of the base.
    Base<T, Model,
         AnisotropicGgx<T>,
         Iridescent<T, typename Model::template Reflectance<T>>,
         TranslucentPigment<T>>>>>;
// clang-format on

}  // namespace gltfmat::detail
