// Reads the early drafts of KHR_materials_ior and KHR_materials_volume. A draft is recognised by
// a key that only it has. Where both forms give a value, the ratified one wins.
// KHR_materials_volume_scatter, a draft itself, has two keys for one colour.
#ifndef GLTFMAT_IO_READER_DRAFT_READER_HPP
#define GLTFMAT_IO_READER_DRAFT_READER_HPP

#include "object_reader.hpp"

namespace gltfmat {
struct VolumeScatter;
}

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

inline void report_draft(const ObjectReader& object, const std::string& values = "") {
  object.report().warning("DRAFT_EXTENSION", object.pointer(),
                          join({"This object has keys of an early draft, which other readers will "
                                "ignore; it is read as that draft",
                                values, "."}));
}

template <>
struct DraftReader<Ior> {
  static void read(ObjectReader& object, Ior& ior) {
    object.reading().drafts.ratified_ior = ior.ior;
    if (object.take("f0Texture") == nullptr && object.take("maxF0") == nullptr) return;
    report_draft(object);
    PropertyReader<DraftIor> properties{object, object.reading().drafts.ior.emplace()};
    Schema<DraftIor>::describe(properties);
  }
};

/// The spelling of the colour's key is noted, so that writing keeps it.
template <>
struct DraftReader<VolumeScatter> {
  template <class Scatter>  // so that core.hpp need not define it
  static void read(ObjectReader& object, Scatter& scatter) {
    using Keys = Schema<Scatter>;
    const Json* const json = object.take(Keys::other_color_key);
    if (json == nullptr) return;
    glm::dvec3 color(0);
    read_value(*json, color, zero_to_one, object.at(Keys::other_color_key), object.report());
    object.note_stated(Keys::other_color_key);
    if (!object.has(Keys::color_key)) {
      scatter.multiscatter_color_factor = color;
      return;
    }
    object.note_stated(Keys::color_key);
    if (color == scatter.multiscatter_color_factor) return;
    object.reading().drafts.ignores_other_scatter_color = true;
    object.report().warning(
        "DRAFT_OVERRIDDEN", object.at(Keys::other_color_key).pointer(),
        join({"Found ", shown(*json), " beside \"", Keys::color_key, "\", which is used."}));
  }
};

template <>
struct DraftReader<Volume> {
  static void read(ObjectReader& object, Volume& volume) {
    bool is_draft = false;
    // Reads a key of the draft, and says whether its value counts.
    const auto take = [&](const char* key, const char* ratified, auto& value,
                          const auto&... range) {
      const Json* const json = object.take(key);
      if (json == nullptr) return false;
      is_draft = true;
      if (ratified != nullptr && object.has(ratified)) {
        object.report().warning("DRAFT_OVERRIDDEN", object.at(key).pointer(),
                                join({"Found ", shown(*json), " beside the ratified \"", ratified,
                                      "\", which is used."}));
        return false;
      }
      read_value(*json, value, range..., object.at(key), object.report());
      return true;
    };

    DraftVolume draft;
    double absorption_distance = 1;
    double max_thickness = 1;
    bool textured = false;
    glm::dvec3 subsurface_color(1);
    take("absorptionColor", "attenuationColor", volume.attenuation_color, zero_to_one);
    take("absorptionDistance", "attenuationDistance", absorption_distance, distance_range);
    take("interiorIor", nullptr, draft.interior_ior, from_one);
    take("minThickness", "thicknessFactor", draft.min_thickness, from_zero);
    take("maxThickness", "thicknessFactor", max_thickness, from_zero);
    take("useThicknessFromVolume", "thicknessFactor", draft.use_thickness_from_volume);
    // The draft's example spells this key one way, and its table the other.
    take("useThicknessFromTransmission", "thicknessTexture", textured);
    take("useThicknessFromTexture", "thicknessTexture", textured);
    if (take("subsurfaceColor", nullptr, subsurface_color, zero_to_one)) {
      draft.subsurface_color = subsurface_color;
    }
    if (!is_draft) return;

    // In an object that is ratified too, the material's own IOR outranks the draft's default.
    const std::optional<double>& ior = object.reading().drafts.ratified_ior;
    const bool mixed = object.has("thicknessFactor") || object.has("attenuationColor") ||
                       object.has("attenuationDistance");
    if (mixed && ior && !object.has("interiorIor")) draft.interior_ior = *ior;
    if (!object.has("attenuationDistance")) volume.attenuation_distance = absorption_distance;
    report_draft(object,
                 join({", with an interior IOR of ", shown(draft.interior_ior),
                       " and an attenuation distance of ", shown(volume.attenuation_distance)}));
    if (!object.has("thicknessFactor")) {
      volume.thickness_factor = textured ? max_thickness : draft.min_thickness;
    }
    object.reading().drafts.thickness_from_transmission = textured;
    object.reading().drafts.volume = draft;
  }
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
