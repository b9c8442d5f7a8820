// gltfmat inspect: a table for people, or JSON for programs.
#include <gltfmat/io/write.hpp>
#include <gltfmat/material/textures.hpp>
#include <iomanip>
#include <iostream>
#include <sstream>

#include "commands.hpp"

namespace {

using Row = std::vector<std::string>;

std::string text(double x, int digits = 3) {
  std::ostringstream out;
  out << std::setprecision(digits) << x;
  return out.str();
}

/// One number if the channels are equal.
std::string text(const glm::dvec3& c, int digits = 3) {
  if (c.x == c.y && c.y == c.z) return text(c.x, digits);
  return text(c.x, digits) + ' ' + text(c.y, digits) + ' ' + text(c.z, digits);
}

std::string features(const gltfmat::Material& material, const gltfmat::Surface<double>& s) {
  std::string slots;
  for (const gltfmat::TextureUse& use : gltfmat::textures(material)) {
    const std::string key = gltfmat::slot_name(use.slot);
    slots += ' ' + key.substr(0, key.rfind("Texture"));
  }
  const std::initializer_list<std::pair<bool, const char*>> all{
      {s.bounds_volume, "volume"},
      {s.bounds_volume && s.scattering_albedo != glm::dvec3(0), "scattering"},
      {!s.bounds_volume && s.transmission > 0, "thin"},
      {s.anisotropy > 0, "anisotropy"},
      {s.clearcoat > 0, "clearcoat"},
      {s.diffuse_transmission > 0, "translucent"},
      {s.iridescence > 0, "iridescence"},
      {s.sheen_color != glm::dvec3(0), "sheen"},
      {s.emissive != glm::dvec3(0), "emissive"},
      {s.unlit, "unlit"},
      {material.alpha_mode != gltfmat::AlphaMode::opaque, "alpha"},
      {!slots.empty(), "textured:"}};
  std::string list;
  for (const auto& [present, name] : all) {
    if (present) list += (list.empty() ? "" : ", ") + std::string(name);
  }
  return list + slots;
}

/// What passes the surface and the volume's thickness, apart from what a dielectric reflects.
std::string transmits(const gltfmat::Material& material, const gltfmat::Surface<double>& s,
                      const glm::dvec3& dielectric_f0) {
  using Slot = gltfmat::TextureSlot;
  bool metal_varies = false;
  bool f0_varies = false;
  for (const gltfmat::TextureUse& use : gltfmat::textures(material)) {
    metal_varies |= use.slot == Slot::metallic_roughness && s.metallic > 0;
    f0_varies |= use.slot == Slot::specular || use.slot == Slot::specular_color ||
                 use.slot == Slot::specular_glossiness || use.slot == Slot::f0;
  }
  const bool mirror = glm::any(glm::equal(dielectric_f0, glm::dvec3(1)));
  if (s.unlit || (mirror && !f0_varies && s.iridescence == 0)) return "0";
  glm::dvec3 through = s.base_color * s.transmission * (metal_varies ? 1 : 1 - s.metallic);
  if (s.bounds_volume) through *= transmittance(gltfmat::interior_medium(s), s.thickness);
  return (metal_varies && through != glm::dvec3(0) ? "up to " : "") + text(through, 2);
}

Row describe(const gltfmat::Material& material, std::size_t index) {
  const auto s = gltfmat::resolve<double>(material);
  const auto medium = gltfmat::interior_medium(s);
  const glm::dvec3 dielectric = gltfmat::dielectric_f0(s.ior, s.specular_color, s.specular);
  return {
      std::to_string(index),
      gltfmat::printable(material.name),
      text(s.base_color, 2),
      text(s.metallic, 2),
      text(s.roughness, 2),
      text(s.bounds_volume ? gltfmat::rgb_iors(medium.ior, medium.dispersion) : glm::dvec3(s.ior),
           4),
      text(glm::mix(dielectric, s.base_color, s.metallic)),
      transmits(material, s, dielectric),
      features(material, s)};
}

std::size_t characters(const std::string& utf8) {
  const auto starts_character = [](char c) {
    return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U;
  };
  return static_cast<std::size_t>(std::count_if(utf8.begin(), utf8.end(), starts_character));
}

void print_rows(const std::vector<Row>& rows) {
  std::vector<std::size_t> widths(rows[0].size());
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::clamp<std::size_t>(characters(row[i]), widths[i], 40);
  }
  for (const Row& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      line += row[i] + std::string(2 + widths[i] - std::min(widths[i], characters(row[i])), ' ');
    }
    std::cout << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
  }
}

void print_materials(const std::vector<gltfmat::Material>& materials) {
  std::vector<Row> rows{
      {"#", "name", "base colour", "metal", "rough", "IOR", "F0", "transmits", "features"}};
  for (const gltfmat::Material& material : materials)
    rows.push_back(describe(material, rows.size() - 1));
  print_rows(rows);
  std::cout
      << "Three numbers are R G B. \"transmits\" is transmission x base colour x (1 - metal) x the "
         "attenuation\nover the thickness, and 0 at an F0 of 1.\n";
}

void print_variants(const gltfmat::MaterialVariants& variants) {
  std::vector<Row> rows{{"#", "variant", "mesh.primitive:material"}};
  for (const std::string& name : variants.names)
    rows.push_back({std::to_string(rows.size() - 1), gltfmat::printable(name), ""});
  for (const gltfmat::VariantMapping& m : variants.mappings)
    rows[m.variant + 1].back() += std::to_string(m.mesh) + '.' + std::to_string(m.primitive) + ':' +
                                  std::to_string(m.material) + ' ';
  std::cout << '\n';
  print_rows(rows);
}

void print_channels(const std::vector<gltfmat::MaterialChannel>& channels) {
  std::vector<Row> rows{{"animation", "channel", "pointer"}};
  for (const gltfmat::MaterialChannel& c : channels)
    rows.push_back(
        {std::to_string(c.animation), std::to_string(c.channel), gltfmat::printable(c.pointer)});
  std::cout << '\n';
  print_rows(rows);
}

/// A file without variants or channels has no key for them.
void add_uses(const gltfmat::MaterialAsset& document, nlohmann::json& out) {
  for (const std::string& name : document.variants.names)
    out["variants"].push_back({{"name", name}, {"mappings", nlohmann::json::array()}});
  for (const gltfmat::VariantMapping& m : document.variants.mappings) {
    out["variants"][m.variant]["mappings"].push_back(
        {{"mesh", m.mesh}, {"primitive", m.primitive}, {"material", m.material}});
  }
  for (const gltfmat::MaterialChannel& c : document.channels) {
    out["channels"].push_back({{"animation", c.animation},
                               {"channel", c.channel},
                               {"sampler", c.sampler},
                               {"pointer", c.pointer}});
  }
}

void print_json(const gltfmat::MaterialAsset& document) {
  nlohmann::json out{{"materials", nlohmann::json::array()}};
  std::vector<gltfmat::Diagnostic> diagnostics = document.diagnostics;
  for (const gltfmat::Material& material : document.materials) {
    gltfmat::Written written = gltfmat::write_material(material);
    for (gltfmat::Diagnostic& d : written.diagnostics) {
      d.pointer.insert(0, "/materials/" + std::to_string(out["materials"].size()));
      diagnostics.push_back(std::move(d));
    }
    out["materials"].push_back(std::move(written.json));
  }
  out["diagnostics"] = diagnostics_json(diagnostics);
  add_uses(document, out);
  // All ASCII, so that no name can send a control code to a terminal.
  std::cout << out.dump(2, ' ', true) << '\n';
}

}  // namespace

nlohmann::json diagnostics_json(const std::vector<gltfmat::Diagnostic>& diagnostics) {
  nlohmann::json list = nlohmann::json::array();
  for (const gltfmat::Diagnostic& d : diagnostics) {
    list.push_back({{"severity", to_string(d.severity)},
                    {"code", d.code},
                    {"pointer", d.pointer},
                    {"message", d.message}});
  }
  return list;
}

int inspect(const gltfmat::MaterialAsset& document, bool as_json, bool strict) {
  if (as_json) {
    print_json(document);
  } else {
    if (!document.materials.empty()) print_materials(document.materials);
    if (document.materials.empty() && !document.refused)
      std::cout << "The file has no materials.\n";
    if (!document.variants.names.empty()) print_variants(document.variants);
    if (!document.channels.empty()) print_channels(document.channels);
    std::cout.flush();
    tracer::print(document.diagnostics);
  }
  const bool failed = document.refused || (strict && gltfmat::has_errors(document.diagnostics));
  return failed ? program::failed : program::done;
}
