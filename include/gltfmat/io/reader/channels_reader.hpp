// Reads the channels of KHR_animation_pointer that aim at materials.
#pragma once

#include <map>

#include "../pointer.hpp"
#include "json_cursor.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

class ChannelsReader {
 public:
  GLTFMAT_COLD static std::vector<MaterialChannel> read(const Node& root, const FileFacts& file,
                                                        const std::vector<Material>& materials,
                                                        Report& report) {
    ChannelsReader reader(file, materials, report);
    root["animations"].for_each([&](const Node& animation, std::size_t a) {
      const Node samplers = animation["samplers"];
      const auto sampler_count = samplers ? std::optional(samplers.size()) : std::nullopt;
      reader.targets_.clear();
      animation["channels"].for_each([&](const Node& channel, std::size_t c) {
        reader.read_channel(channel, sampler_count, a, c);
      });
    });
    return std::move(reader.channels_);
  }

 private:
  ChannelsReader(const FileFacts& file, const std::vector<Material>& materials, Report& report)
      : file_(file), materials_(materials), report_(report) {
    for (const Material& material : materials)
      states_core_.push_back(states_metallic_roughness(material));
  }

  void read_channel(const Node& json, std::optional<std::size_t> sampler_count,
                    std::size_t animation, std::size_t channel) {
    json.forbid_extension(animation_pointer_extension, "a channel's target");
    const Node target = json["target"];
    const Node extension = target.extension(animation_pointer_extension, file_).object({"pointer"});
    const Node pointer = extension.required("pointer");
    const std::optional<std::string> text = pointer.string();
    if (!text) return;
    check_target(target, extension);
    // Nodes, cameras and lights are the renderer's.
    if (pointer_keys(*text) && !starts_with(*text, "/materials")) return;

    const auto property = PointerBinder(*text, pointer.pointer(), report_).bind(materials_);
    const auto sampler =
        json.required("sampler").index(sampler_count, "samplers in this animation");
    if (!property || !sampler) return;
    if (text->find("/pbrMetallicRoughness/") != std::string::npos &&
        !states_core_[property->material]) {
      pointer.error("UNRESOLVED_REFERENCE",
                    "The material does not have \"pbrMetallicRoughness\"; it is bound as if that "
                    "were empty.");
    }
    const auto [first, is_new] =
        targets_.emplace(std::pair(property->material, property->effect.path), channel);
    if (!is_new) {
      return target.error("ANIMATION_DUPLICATE_TARGETS",
                          join({"Channel ", std::to_string(first->second),
                                " has the same target; that one is used."}));
    }
    channels_.push_back({animation, channel, *sampler, *text, *property});
  }

  static void check_target(const Node& target, const Node& extension) {
    if (target["node"]) {
      extension.error("KHR_ANIMATION_POINTER_ANIMATION_CHANNEL_TARGET_NODE",
                      "A target with a pointer must have no \"node\"; the pointer is used.");
    }
    if (const Node path = target.required("path"); path && *path != "pointer") {
      extension.error("KHR_ANIMATION_POINTER_ANIMATION_CHANNEL_TARGET_PATH",
                      join({"Found the path ", shown(*path),
                            ", and expected is \"pointer\"; the pointer is used."}));
    }
  }

  const FileFacts& file_;
  const std::vector<Material>& materials_;
  Report& report_;
  std::vector<bool> states_core_;  ///< Whether each material has a "pbrMetallicRoughness".
  std::map<std::pair<std::size_t, PropertyPath>, std::size_t>
      targets_;  ///< Of this animation's channels.
  std::vector<MaterialChannel> channels_;
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
