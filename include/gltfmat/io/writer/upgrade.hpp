// Before writing: turns the drafts and specular-glossiness into ratified extensions, and reports
// whatever has no ratified form.
#pragma once

#include <algorithm>
#include <functional>
#include <set>
#include <string>
#include <utility>

#include "animation_pointers.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// Pairs of names: an extension that was upgraded, and one that now holds some of its values.
using Replacements = std::set<std::pair<std::string, std::string>>;

/// From a glossiness texture and its factor to a new texture that holds the roughness. It is empty,
/// or gives nothing, where no image can be made.
using Bake = std::function<std::optional<int>(int texture, double glossiness_factor)>;

template <class Old, class... New>
void note_replacement(Replacements& replacements) {
  (replacements.emplace(Schema<Old>::name, Schema<New>::name), ...);
}

/// The ratified `ior` both bends rays and sets F0. It takes interiorIor, and the specular colour
/// makes up the change in F0.
inline void upgrade_interior_ior(Material& m, Volume& volume, const AnimatedParts& parts,
                                 const std::string& pointer, Replacements& replacements,
                                 Report& report) {
  const double ior = stated_ior(m);
  const double interior_ior = detail::interior_ior(m);
  if (interior_ior == ior) return;
  if (points_into(parts, extension_pointer<Ior>("")) ||
      points_at(parts, extension_pointer<Specular>("") + "/specularColorFactor")) {
    m.verbatim.push_back({extension_pointer<Volume>(""), "interiorIor", dump(interior_ior)});
    // Beside a key of the draft, a distance that is left out would be 1.
    volume.attenuation_distance = finite_distance(volume.attenuation_distance);
    return report.warning("NOT_UPGRADED", pointer,
                          "An animation points at a value that would have to change, so this key "
                          "of the draft is kept. Other readers will ignore it.");
  }
  m.ior = Ior{interior_ior};
  const std::string written = "interiorIor " + shown(interior_ior) + " is written as \"ior\"";
  note_replacement<Volume, Ior>(replacements);
  if (m.pbr_specular_glossiness)  // which has its own F0
    return report.info("UPGRADED", pointer, written + ".");
  if (interior_ior <= 1) {
    return report.warning("NO_RATIFIED_FORM", pointer,
                          written + ", which loses the F0 of IOR " + shown(ior) + ".");
  }
  if (!m.specular) m.specular.emplace();
  note_replacement<Volume, Specular>(replacements);
  m.specular->specular_color_factor *= f0_from_ior(ior) / f0_from_ior(interior_ior);
  report.info("UPGRADED", pointer,
              written + ", and specularColorFactor keeps the F0 of IOR " + shown(ior) + " in air.");
}

inline void upgrade_volume(Material& m, const DraftVolume& draft, Volume& volume,
                           const AnimatedParts& parts, const std::string& pointer,
                           Replacements& replacements, Report& report) {
  upgrade_interior_ior(m, volume, parts, pointer + "/interiorIor", replacements, report);
  if (draft.min_thickness > 0 && volume.thickness_texture &&
      draft.min_thickness != volume.thickness_factor) {
    report.warning("NO_RATIFIED_FORM", pointer + "/minThickness",
                   "A ratified thickness texture starts from 0, so minThickness " +
                       shown(draft.min_thickness) + " is dropped.");
  } else if (draft.min_thickness > 0 &&
             !points_into(parts, extension_pointer<Volume>("") + "/thicknessTexture")) {
    volume.thickness_texture.reset();  // it chose between equal thicknesses
  } else if (draft.min_thickness > 0) {
    report.warning("NO_RATIFIED_FORM", pointer + "/minThickness",
                   "The texture is kept for an animation, and now starts from a thickness of 0.");
  }
  if (volume.thickness_factor == 0 &&
      (draft.use_thickness_from_volume || draft.min_thickness > 0)) {
    volume.thickness_factor = 1e-6;
    report.warning("NO_RATIFIED_FORM", pointer + "/useThicknessFromVolume",
                   "A ratified volume needs a thickness above 0, so 1e-06 is written.");
  }
  if (draft.subsurface_color && m.volume_scatter) {
    report.warning("PROPERTY_DROPPED", pointer + "/subsurfaceColor",
                   shown(as_json(*draft.subsurface_color)) +
                       " is dropped: KHR_materials_volume_scatter overrides it.");
  } else if (draft.subsurface_color) {
    m.volume_scatter = VolumeScatter{*draft.subsurface_color};
    note_replacement<Volume, VolumeScatter>(replacements);
    report.info("UPGRADED", pointer + "/subsurfaceColor",
                "Written as KHR_materials_volume_scatter, which is a draft too.");
  }
}

inline void report_dropped(const VerbatimProperty& kept, const std::string& pointer,
                           const char* why, Report& report) {
  if (kept.json.empty()) return;
  report.warning("PROPERTY_DROPPED", child(pointer + kept.parent, kept.key),
                 excerpt(kept.json) + " is dropped: " + why + ".");
}

/// Extras and unknown extensions move with the object that holds them. Those of a glossiness
/// texture go to both of the textures that it becomes.
inline void move_glossiness_extras(Material& m, const std::string& pointer, Report& report) {
  const std::string source = extension_pointer<PbrSpecularGlossiness>("");
  const std::string specular = extension_pointer<Specular>("");
  const std::string roughness = "/pbrMetallicRoughness/metallicRoughnessTexture";
  const std::array<std::pair<std::string, std::string>, 3> moves{{
      {source + "/diffuseTexture", "/pbrMetallicRoughness/baseColorTexture"},
      {source + "/specularGlossinessTexture", specular + "/specularColorTexture"},
      {source, specular},
  }};
  const bool is_baked = m.pbr_metallic_roughness.metallic_roughness_texture.has_value();
  std::vector<VerbatimProperty> staying;
  for (VerbatimProperty& kept : m.verbatim) {
    if (is_within(kept.parent, moves[0].second) || is_within(kept.parent, specular) ||
        is_within(kept.parent, roughness)) {
      report_dropped(kept, pointer, "its object is replaced", report);
      continue;
    }
    if (const std::string& packed = moves[1].first; is_baked && is_within(kept.parent, packed))
      staying.push_back({roughness + kept.parent.substr(packed.size()), kept.key, kept.json});
    for (const auto& [from, to] : moves) {
      if (is_within(kept.parent, from)) kept.parent = to + kept.parent.substr(from.size());
    }
    staying.push_back(std::move(kept));
  }
  m.verbatim = std::move(staying);
}

/// The `ior: 0` conversion of KHR_materials_specular. A volume needs its IOR to bend rays, so it
/// keeps that, and the specular colour is divided by that IOR's F0.
inline void upgrade_specular_glossiness(Material& m, const PbrSpecularGlossiness& gloss,
                                        const AnimatedParts& parts, const std::string& pointer,
                                        const Bake& bake, Replacements& replacements,
                                        Report& report) {
  const std::string source = extension_pointer<PbrSpecularGlossiness>("");
  if (m.unlit) return;
  // The conversion removes the first of these objects, and gives the others a meaning.
  for (const std::string& object : {source, std::string("/pbrMetallicRoughness"),
                                    extension_pointer<Specular>(""), extension_pointer<Ior>("")}) {
    if (!points_into(parts, object)) continue;
    return report.info("NOT_UPGRADED", pointer + source,
                       join({"An animation points into ", object, ", so the extension is kept."}));
  }
  const double ior = m.volume ? stated_ior(m) : 0;
  // Nearer to 1 than this, a float no longer gives the IOR's F0 to four digits.
  if (ior != 0 && ior < 1.001) {
    return report.info("NOT_UPGRADED", pointer + source,
                       join({"The volume's IOR of ", shown(ior),
                             " reflects too little for a specular "
                             "colour to make up, so the extension is kept."}));
  }
  std::optional<TextureInfo> roughness;
  if (gloss.specular_glossiness_texture && gloss.glossiness_factor > 0) {
    roughness = gloss.specular_glossiness_texture;
    const double factor = held(gloss, &PbrSpecularGlossiness::glossiness_factor);
    const std::optional<int> baked = bake ? bake(roughness->index, factor) : std::nullopt;
    if (!baked) {
      return report.info("NOT_UPGRADED", pointer + source,
                         "Roughness would need a new image, made from the glossiness in this "
                         "texture's alpha, so the extension is kept.");
    }
    roughness->index = *baked;
  }
  m.pbr_metallic_roughness = {gloss.diffuse_factor, gloss.diffuse_texture, 0,
                              roughness ? 1 : 1 - gloss.glossiness_factor, roughness};
  m.specular = Specular{1, std::nullopt,
                        held(gloss, &PbrSpecularGlossiness::specular_factor) / f0_from_ior(ior),
                        gloss.specular_glossiness_texture};
  if (!m.volume) m.ior = Ior{0};
  note_replacement<PbrSpecularGlossiness, Specular>(replacements);
  if (m.ior) note_replacement<PbrSpecularGlossiness, Ior>(replacements);
  m.pbr_specular_glossiness.reset();  // and `gloss` with it
  move_glossiness_extras(m, pointer, report);
  report.info(
      "UPGRADED", pointer + source,
      join({"Written as metallic-roughness with ior ", shown(ior), " and a specular colour",
            ior != 0 ? " that keeps F0 in air" : "", ", in place of any fallback values."}));
}

/// A curve holds values as the file stated them, and cannot be rewritten here. So where one
/// animates an emission that was recovered, this puts the stated values back into `json`.
inline void restate_emission(const Material& m, const AnimatedParts& parts,
                             const std::string& pointer, Json& json, Report& report) {
  const double scale = m.recovery.emission_scale;
  if (scale == 1 || m.unlit) return;
  if (!points_at(parts, "/emissiveFactor") &&
      !points_into(parts, extension_pointer<EmissiveStrength>("")))
    return;
  const double strength =
      held(m.emissive_strength.value_or(EmissiveStrength()), &EmissiveStrength::emissive_strength);
  json["emissiveFactor"] = as_json(m.emissive_factor * scale);
  json["extensions"][Schema<EmissiveStrength>::name]["emissiveStrength"] = strength / scale;
  report.warning("NOT_UPGRADED", pointer + "/emissiveFactor",
                 "An animation points at the emission, so its factor is written as the file stated "
                 "it, though glTF allows none above 1.");
}

inline Material upgraded(Material m, const AnimatedParts& parts, const std::string& pointer,
                         const Bake& bake, Replacements& replacements, Report& report) {
  const std::string emissive = pointer + "/emissiveFactor";
  for (glm::length_t i = 0; i < 3; ++i) {
    const double value = std::exchange(m.emissive_factor[i], 0);
    set_in_range(m.emissive_factor[i], value, emission_range, {emissive, std::to_string(i)},
                 report);
  }
  move_brightness_to_strength(m);
  if (m.draft_ior && m.draft_ior->f0_texture) {
    report.warning(
        "NO_RATIFIED_FORM", extension_pointer<Ior>(pointer) + "/f0Texture",
        "No ratified texture holds a linear F0 in its first channel, so f0Texture (texture " +
            std::to_string(m.draft_ior->f0_texture->index) + ", maxF0 " +
            shown(m.draft_ior->max_f0) + ") is dropped.");
  }
  if (m.draft_volume && m.volume) {
    upgrade_volume(m, *m.draft_volume, *m.volume, parts, extension_pointer<Volume>(pointer),
                   replacements, report);
  }
  if (m.pbr_specular_glossiness)
    upgrade_specular_glossiness(m, *m.pbr_specular_glossiness, parts, pointer, bake, replacements,
                                report);
  return m;
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
