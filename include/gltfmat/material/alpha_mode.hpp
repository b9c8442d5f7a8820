// glTF's alphaMode.
#ifndef GLTFMAT_MATERIAL_ALPHA_MODE_HPP
#define GLTFMAT_MATERIAL_ALPHA_MODE_HPP

namespace gltfmat {

/// What the base colour's alpha means.
/// Source: glTF 2.0, "Alpha Coverage".
enum class AlphaMode {
  opaque,  ///< Alpha is ignored, and the surface covers everything.
  mask,  ///< The surface is there where alpha reaches Material::alpha_cutoff, and absent elsewhere.
  blend,  ///< Alpha is the share that the surface covers.
};

}  // namespace gltfmat
#endif
