// Reading a file's materials together with its variants and its animated properties.
#pragma once

#include "read.hpp"
#include "reader/channels_reader.hpp"
#include "reader/variants_reader.hpp"

namespace gltfmat {

/// A Document, and what else in the file chooses or changes its materials.
struct MaterialAsset : Document {
  MaterialVariants variants{};
  std::vector<MaterialChannel> channels{};  ///< Those that could be bound, in the file's order.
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

/// As load_materials().
template <class Asset = MaterialAsset>  // so that only a program that calls it compiles it
Asset load_material_asset(const std::filesystem::path& path) {
  return detail::read_path<Asset>(path);
}

/// As parse_materials(): from a file's bytes, or from its JSON.
template <class Source>
MaterialAsset parse_material_asset(const Source& source) {
  return detail::read_source<MaterialAsset>(source);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat
