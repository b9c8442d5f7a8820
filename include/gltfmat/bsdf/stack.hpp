// The lobes of any surface, in the order of the specs' diagrams: clearcoat, on sheen, on the base.
#pragma once

#include "layered.hpp"

namespace gltfmat::detail {

/// `Model` is SpecModel or PhysicalModel, and names the lobes in which the two differ.
template <class T, class Model>
using Stack = Layered<
    T, typename Model::template ClearcoatLayer<T>,
    Layered<T, typename Model::template SheenLayer<T>, typename Model::template BaseLobes<T>>>;

}  // namespace gltfmat::detail
