// Opt-in: materials from a model that tinygltf has loaded.
#pragma once

// Its guard does not cover what TINYGLTF_IMPLEMENTATION compiles.
#ifndef TINY_GLTF_H_
#include <tiny_gltf.h>
#endif

// There, Debian's tinygltf hides nlohmann/json's types, and GCC warns of each struct that holds
// one.
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wattributes"
#endif
#include "read.hpp"
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

namespace gltfmat {
namespace detail {
inline namespace GLTFMAT_JSON_ABI {

// NOLINTNEXTLINE(misc-no-recursion): the tree is cut just past the nesting limit, which refuses it
inline Json tinygltf_value(const tinygltf::Value& value, std::size_t depth = 0) {
  if (value.IsBool()) return value.Get<bool>();
  if (value.IsInt()) return value.Get<int>();
  if (value.IsReal()) return value.Get<double>();
  if (value.IsString()) return value.Get<std::string>();
  // tinygltf holds an empty object as null.
  Json json = value.IsArray() ? Json::array() : Json::object();
  if (depth > limits::nesting) return json;
  if (value.IsArray()) {
    for (const auto& element : value.Get<tinygltf::Value::Array>())
      json.push_back(tinygltf_value(element, depth + 1));
  } else if (value.IsObject()) {
    for (const auto& [key, element] : value.Get<tinygltf::Value::Object>())
      json[key] = tinygltf_value(element, depth + 1);
  }
  return json;
}

/// The file's own JSON, where tinygltf has kept it, takes the place of what tinygltf made of it.
inline void use_original(const std::string& text, const char* key, Json& object) {
  if (text.empty()) return;
  if (Json original = parse_json(text); !original.is_discarded()) object[key] = std::move(original);
}

template <class Object>
Json tinygltf_object(const Object& object, Json json) {
  for (const auto& [name, value] : object.extensions)
    json["extensions"][name] = tinygltf_value(value);
  if (object.extras.Type() != tinygltf::NULL_TYPE) json["extras"] = tinygltf_value(object.extras);
  use_original(object.extensions_json_string, "extensions", json);
  use_original(object.extras_json_string, "extras", json);
  return json;
}

template <class Info>
void add_tinygltf_texture(Json& parent, const char* key, const Info& info,
                          Json json = Json::object()) {
  if (info.index < 0) return;
  json["index"] = info.index;
  json["texCoord"] = info.texCoord;
  parent[key] = tinygltf_object(info, std::move(json));
}

inline Json tinygltf_material(const tinygltf::Material& m) {
  const tinygltf::PbrMetallicRoughness& source = m.pbrMetallicRoughness;
  Json pbr = {{"baseColorFactor", source.baseColorFactor},
              {"metallicFactor", source.metallicFactor},
              {"roughnessFactor", source.roughnessFactor}};
  add_tinygltf_texture(pbr, "baseColorTexture", source.baseColorTexture);
  add_tinygltf_texture(pbr, "metallicRoughnessTexture", source.metallicRoughnessTexture);

  Json json = {{"pbrMetallicRoughness", tinygltf_object(source, std::move(pbr))},
               {"alphaMode", m.alphaMode},
               {"doubleSided", m.doubleSided}};
  if (!m.name.empty()) json["name"] = m.name;
  if (!m.emissiveFactor.empty()) json["emissiveFactor"] = m.emissiveFactor;
  if (m.alphaCutoff != Material().alpha_cutoff) json["alphaCutoff"] = m.alphaCutoff;
  add_tinygltf_texture(json, "normalTexture", m.normalTexture, {{"scale", m.normalTexture.scale}});
  add_tinygltf_texture(json, "occlusionTexture", m.occlusionTexture,
                       {{"strength", m.occlusionTexture.strength}});
  add_tinygltf_texture(json, "emissiveTexture", m.emissiveTexture);
  return tinygltf_object(m, std::move(json));
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace detail

inline namespace GLTFMAT_JSON_ABI {

/// Reads the materials of a model that tinygltf has loaded, each at the same index. It is in
/// `<gltfmat/io/tinygltf.hpp>`, which no other header includes.
///
/// tinygltf has by then dropped unknown keys and values of the wrong type from the core material,
/// so those go unreported. In extensions and extras it also drops nulls and empty arrays, and cuts
/// integers to 32 bits, unless `SetStoreOriginalJSONForExtrasAndExtensions(true)` was called before
/// loading. load_materials() on the same file loses nothing.
inline Document from_tinygltf(const tinygltf::Model& model) {
  nlohmann::json gltf = {{"asset", {{"version", "2.0"}}},
                         {"extensionsUsed", model.extensionsUsed},
                         {"extensionsRequired", model.extensionsRequired},
                         {"textures", nlohmann::json(model.textures.size(), nlohmann::json())}};
  for (const tinygltf::Material& material : model.materials) {
    gltf["materials"].push_back(detail::tinygltf_material(material));
  }
  return parse_materials(gltf);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat
