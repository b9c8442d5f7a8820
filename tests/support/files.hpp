// Building inputs for the reader, and looking at what it reports.
#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <gltfmat/io/diagnostic.hpp>
#include <gltfmat/material/material.hpp>
#include <sstream>
#include <string>
#include <vector>

inline std::string contents(const std::filesystem::path& path) {
  std::ostringstream out;
  out << std::ifstream(path, std::ios::binary).rdbuf();
  return out.str();
}

inline std::filesystem::path source_file(const char* path) {
  return std::filesystem::path(GLTFMAT_SOURCE_DIR) / path;
}

/// A whole file with these materials, three textures, and every extension declared.
inline std::string gltf(const std::string& materials) {
  std::string used = R"("KHR_texture_transform","EXT_unknown")";
  for (const char* const name :
       {"ior", "specular", "volume", "transmission", "dispersion", "clearcoat", "sheen", "unlit",
        "iridescence", "anisotropy", "diffuse_transmission", "emissive_strength",
        "pbrSpecularGlossiness", "volume_scatter"}) {
    used += ",\"KHR_materials_" + std::string(name) + '"';
  }
  return R"({"asset":{"version":"2.0"},"textures":[{},{},{}],"extensionsUsed":[)" + used +
         "],\n\"materials\":[" + materials + "]}";
}

/// A material with one KHR_materials extension. A volume gets the transmission that it needs.
inline std::string extension(const std::string& name, const std::string& members) {
  const std::string also = name == "volume" ? R"("KHR_materials_transmission":{},)" : "";
  return R"({"extensions":{)" + also + "\"KHR_materials_" + name + "\":{" + members + "}}}";
}

inline std::string little_endian(std::size_t value) {
  std::string bytes;
  for (int i = 0; i < 4; ++i, value /= 256) bytes += static_cast<char>(value % 256);
  return bytes;
}

/// A GLB up to the end of its JSON chunk, whose header counts `more` bytes after that.
inline std::string glb(std::string json, std::size_t more = 0) {
  json.resize((json.size() + 3) / 4 * 4, ' ');
  return "glTF" + little_endian(2) + little_endian(20 + json.size() + more) +
         little_endian(json.size()) + "JSON" + json;
}

/// Every diagnostic, one a line.
inline std::string lines(const std::vector<gltfmat::Diagnostic>& diagnostics) {
  std::string out;
  for (const gltfmat::Diagnostic& d : diagnostics) out += to_string(d) + '\n';
  return out;
}

inline bool mentions(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}
