#include "converter.hpp"

#include <gltfmat/io/gltf_json.hpp>
#include <gltfmat/io/write.hpp>

#include "baker.hpp"
#include "common/program.hpp"
#include "common/reader.hpp"
#include "packer.hpp"

namespace converter {
namespace {

using Diagnostics = std::vector<gltfmat::Diagnostic>;

/// Adds those that `list` does not have yet.
void merge(Diagnostics& list, const Diagnostics& more) {
  std::set<std::string> known;
  for (const gltfmat::Diagnostic& d : list) known.insert(to_string(d));
  for (const gltfmat::Diagnostic& d : more) {
    if (known.count(to_string(d)) == 0) list.push_back(d);
  }
}

void check_shape(const Json& gltf) {
  if (gltfmat::detail::is_lone_material(gltf))
    throw std::runtime_error(
        "The input is a lone material, and only a whole file can be converted");
  for (const char* const list : {"buffers", "bufferViews", "images", "materials", "textures"}) {
    if (gltf.contains(list) && !gltf[list].is_array())
      throw std::runtime_error("The input's /" + std::string(list) + " is no array");
  }
}

bool has_glossiness(const Json& material) {
  const Json* const extensions = gltfmat::detail::member(material, "extensions");
  return extensions != nullptr && extensions->contains("KHR_materials_pbrSpecularGlossiness");
}

/// `before` and `after` are its JSON.
const char* fate(const gltfmat::Material& material, const Json& before, const Json& after) {
  if (has_glossiness(after)) return "kept as specular-glossiness";
  if (material.pbr_specular_glossiness) {
    return after.contains(Json::json_pointer("/pbrMetallicRoughness/metallicRoughnessTexture"))
               ? "upgraded from specular-glossiness, with a new roughness texture"
               : "upgraded from specular-glossiness";
  }
  if (after.contains(Json::json_pointer("/extensions/KHR_materials_volume/interiorIor")))
    return "upgraded from an early draft, but for its interiorIor";
  if (before == after) return "unchanged";
  return material.draft_ior || material.draft_volume ? "upgraded from an early draft" : "repaired";
}

/// Says what became of each material. Here, one that is not upgraded is worth a warning.
std::vector<std::string> describe(const std::vector<gltfmat::Material>& materials,
                                  const Json& before, gltfmat::Written& written) {
  for (gltfmat::Diagnostic& d : written.diagnostics) {
    if (d.code == "NOT_UPGRADED") d.severity = gltfmat::Severity::warning;
  }
  std::vector<std::string> lines;
  for (std::size_t i = 0; i < materials.size(); ++i) {
    const gltfmat::Material& material = materials[i];
    const std::string name = material.name.empty() ? "" : " \"" + material.name + '"';
    lines.push_back("Material " + std::to_string(i) + gltfmat::printable(name) + ": " +
                    fate(material, before[i], written.json["materials"][i]));
    if (material.unlit && material.pbr_specular_glossiness) {
      written.diagnostics.push_back(
          {gltfmat::Severity::warning, "NOT_UPGRADED", "/materials/" + std::to_string(i),
           "Specular-glossiness has no effect on an unlit material, so the extension is kept."});
    }
  }
  return lines;
}

/// The output comes last, since it alone may replace a file.
std::vector<std::string> write_package(const Package& package, const std::string& output) {
  std::vector<std::string> files;
  try {
    for (const auto& [path, bytes] : package.new_files) {
      program::write_file(path.string(), bytes);
      files.push_back(path.string());
    }
    program::write_file(output, package.bytes);
  } catch (...) {
    std::error_code ignored;
    for (const std::string& file : files) std::filesystem::remove(file, ignored);
    throw;
  }
  files.push_back(output);
  return files;
}

}  // namespace

Container container_of(const std::string& name) {
  const std::string ending =
      gltfmat::detail::ascii_lower(std::filesystem::path(name).extension().string());
  if (ending == ".glb") return Container::glb;
  return ending == ".gltf" ? Container::gltf : Container::unknown;
}

Result convert(const std::string& input, const std::string& output, bool strict) {
  program::check_outputs({output}, {input});
  const std::string bytes = read_file(input);
  const gltfmat::MaterialAsset asset = tracer::parse(bytes);
  Result result{asset.diagnostics, {}, {}};
  if (asset.refused) return result;
  gltfmat::GltfJson file = gltfmat::parse_gltf_json(bytes);
  merge(result.diagnostics, file.diagnostics);
  if (file.refused) return result;
  check_shape(file.json);

  Source source(input, bytes);
  gltfmat::detail::Report report;
  Baker baker(source, report);
  const Json before = file.json.value("materials", Json());
  gltfmat::Written written =
      gltfmat::write_materials(asset.materials, std::move(file.json), std::ref(baker));
  result.materials = describe(asset.materials, before, written);
  const Package package =
      container_of(output) == Container::glb
          ? pack_glb(std::move(written.json), source, output, report)
          : pack_gltf(std::move(written.json), source, output, baker.loose_images(), report);
  std::vector<std::string> used;
  used.reserve(package.used_files.size());
  for (const std::filesystem::path& path : package.used_files) used.push_back(path.string());
  program::check_outputs({output}, used);

  Diagnostics own = report.finish();
  merge(own, written.diagnostics);
  merge(result.diagnostics, own);
  const bool is_flawed = has_errors(result.diagnostics) ||
                         std::any_of(own.begin(), own.end(), [](const gltfmat::Diagnostic& d) {
                           return d.severity == gltfmat::Severity::warning;
                         });
  if (!strict || !is_flawed) result.files = write_package(package, output);
  return result;
}

}  // namespace converter
