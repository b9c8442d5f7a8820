// Reads KHR_materials_variants, from the root and from each primitive.
#pragma once

#include "../../material/textures.hpp"
#include "../../material/variants.hpp"
#include "json_cursor.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

class VariantsReader {
 public:
  GLTFMAT_COLD static MaterialVariants read(const Node& root, const FileFacts& file,
                                            const std::vector<Material>& materials) {
    VariantsReader reader(root.extension(name, file), materials);
    root["meshes"].for_each([&](const Node& mesh, std::size_t m) {
      mesh.forbid_extension(name, "a primitive or of the root");
      mesh["primitives"].for_each([&](const Node& primitive, std::size_t p) {
        reader.read_primitive(primitive.extension(name, file), primitive["attributes"], {0, m, p});
      });
    });
    std::sort(reader.variants_.mappings.begin(), reader.variants_.mappings.end(), comes_before);
    return std::move(reader.variants_);
  }

 private:
  static constexpr const char* name = variants_extension;

  VariantsReader(const Node& extension, const std::vector<Material>& materials)
      : materials_(materials), has_list_(extension) {
    const Node list = extension.object({"variants"}).required("variants").array();
    variants_.names.reserve(list.size());
    list.for_each([&](const Node& element, std::size_t /*index*/) {
      const Node variant = element.object({"name"}, "ARRAY_TYPE_MISMATCH");
      variants_.names.push_back(variant.required("name").string().value_or(""));
    });
  }

  void read_primitive(const Node& extension, const Node& attributes, VariantMapping place) {
    const Node mappings = extension.object({"mappings"}).required("mappings").array();
    std::set<std::size_t> seen;
    mappings.for_each([&](const Node& element, std::size_t /*index*/) {
      const Node mapping = element.object({"variants", "material", "name"}, "ARRAY_TYPE_MISMATCH");
      const Node variants = mapping.required("variants").array();
      const Node material = mapping.required("material");
      if (mapping && !has_list_) {
        mapping.error(
            "UNSATISFIED_DEPENDENCY",
            join({"A mapping needs the variants in /extensions/", name, "; it is ignored."}));
        return;
      }
      const std::vector<std::size_t> chosen = read_choices(variants, seen);
      const std::optional<std::size_t> index = material.index(materials_.size(), "materials");
      if (!index) return;
      check_uv_sets(material, materials_[*index], attributes);
      for (const std::size_t variant : chosen)
        variants_.mappings.push_back({variant, place.mesh, place.primitive, *index});
    });
  }

  /// `seen` holds the variants of the primitive's earlier mappings.
  std::vector<std::size_t> read_choices(const Node& list, std::set<std::size_t>& seen) const {
    std::set<std::size_t> own;
    std::vector<std::size_t> chosen;
    list.for_each([&](const Node& entry, std::size_t /*index*/) {
      const std::optional<std::size_t> variant = entry.index(variants_.names.size(), "variants");
      if (!variant) return;
      if (!own.insert(*variant).second)
        entry.error("DUPLICATE_ELEMENTS", "This variant is in the list already.");
      if (seen.insert(*variant).second) {
        chosen.push_back(*variant);
      } else {
        entry.error(
            "KHR_MATERIALS_VARIANTS_NON_UNIQUE_VARIANT",
            join({"Variant ", std::to_string(*variant),
                  " is mapped more than once for this primitive; the first mapping is used."}));
      }
    });
    return chosen;
  }

  static void check_uv_sets(const Node& at, const Material& material, const Node& attributes) {
    for (const TextureUse& use : textures(material)) {
      const std::string set = "TEXCOORD_" + std::to_string(use.tex_coord);
      if (!attributes || attributes[set.c_str()]) continue;
      at.error("MESH_PRIMITIVE_TOO_FEW_TEXCOORDS",
               join({"This material's ", slot_name(use.slot), " needs ", set,
                     ", which the primitive lacks; the mapping is used all the same."}));
    }
  }

  const std::vector<Material>& materials_;
  bool has_list_;
  MaterialVariants variants_;
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
