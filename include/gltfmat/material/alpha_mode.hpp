// glTF's alphaMode.
#ifndef GLTFMAT_MATERIAL_ALPHA_MODE_HPP
#define GLTFMAT_MATERIAL_ALPHA_MODE_HPP

namespace gltfmat {

enum class AlphaMode { opaque, mask, blend };

}  // namespace gltfmat
#endif
