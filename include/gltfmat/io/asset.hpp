// Reading a file's materials together with its variants and its animated properties.
#pragma once

#include "read.hpp"
#include "reader/channels_reader.hpp"
#include "reader/variants_reader.hpp"

namespace gltfmat {

/// A Document, and what else in the file chooses or changes its materials.
struct MaterialAsset : Document {
  /// From KHR_materials_variants; empty if the file has none.
  MaterialVariants variants{};
  /// The animation channels that aim at a material through KHR_animation_pointer, in the file's
  /// order. One that cannot be bound is left out, with a diagnostic.
  std::vector<MaterialChannel> channels{};
};

namespace detail {
inline namespace GLTFMAT_JSON_ABI {

template <>
struct Extent<MaterialAsset> {
  static constexpr Sections sections = Sections::materials_and_uses;

  static void read_rest(const Json& json, const FileFacts& file, Unparsed& unparsed,
                        MaterialAsset& asset) {
    const Node root(&json, "", unparsed);
    asset.variants = VariantsReader::read(root, file, asset.materials);
    asset.channels = ChannelsReader::read(root, file, asset.materials, unparsed.report());
    check_idle_values(asset.materials, asset.channels, unparsed.report());
  }
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace detail

inline namespace GLTFMAT_JSON_ABI {

/// Reads a .gltf or .glb file as load_materials() does, together with its variants and its animated
/// material properties.
template <class Asset = MaterialAsset>  // so that only a program that calls it compiles it
Asset load_material_asset(const std::filesystem::path& path) {
  return detail::read_path<Asset>(path);
}

/// Reads a file that is in memory, together with its variants and its animated material properties.
/// @param source The file's bytes or its JSON: anything that parse_materials() takes.
template <class Source>
MaterialAsset parse_material_asset(const Source& source) {
  return detail::read_source<MaterialAsset>(source);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat
