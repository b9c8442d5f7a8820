// gltfmat eval: one line of JSON out for each line in.
#include <gltfmat/io/read.hpp>
#include <gltfmat/material/textures.hpp>
#include <iostream>
#include <stdexcept>

#include "commands.hpp"

namespace {

using nlohmann::json;

const json& required(const json& line, const std::string& key) {
  if (!line.contains(key)) throw std::invalid_argument("\"" + key + "\" is missing");
  return line[key];
}

glm::dvec3 direction(const json& line, const std::string& key) {
  const json& value = required(line, key);
  const auto is_number = [](const json& element) { return element.is_number(); };
  if (!value.is_array() || value.size() != 3 ||
      !std::all_of(value.begin(), value.end(), is_number)) {
    throw std::invalid_argument("\"" + key + "\" must be an array of 3 numbers");
  }
  const glm::dvec3 w(value[0].get<double>(), value[1].get<double>(), value[2].get<double>());
  const double largest = std::max({std::abs(w.x), std::abs(w.y), std::abs(w.z)});
  if (largest == 0) throw std::invalid_argument("\"" + key + "\" is zero, and has no direction");
  return glm::normalize(w / largest);
}

double outside_ior(const json& line) {
  if (!line.contains("outside_ior")) return 1;
  const json& value = line["outside_ior"];
  if (!value.is_number() || value < 1)
    throw std::invalid_argument("\"outside_ior\" must be a number from 1 up");
  return value.get<double>();
}

/// An "id" is the caller's own, to match answers to lines.
void warn_of_unknown_keys(const json& line, const std::string& where) {
  using namespace gltfmat::detail;
  const std::vector<const char*> keys{"material", "v", "l", "outside_ior", "id"};
  Report report;
  for (const auto& entry : line.items()) {
    if (contains(keys, entry.key())) continue;
    std::string hint = all_key_homes().hint(entry.key(), false);
    if (hint.empty() && entry.key().size() > 2) hint = did_you_mean(entry.key(), keys);
    if (hint.empty()) hint = R"( A line has "material", "v", "l" and "outside_ior".)";
    report_unexpected("", entry.key(), hint, report);
  }
  tracer::print(report.finish(), where);
}

void warn_of_textures(const gltfmat::Material& material, const std::string& where) {
  std::string names;
  for (const gltfmat::TextureUse& use : gltfmat::textures(material))
    names += (names.empty() ? "" : ", ") + std::string(gltfmat::slot_name(use.slot));
  if (names.empty()) return;
  tracer::print(
      {{gltfmat::Severity::warning, "TEXTURE_IGNORED", "",
        "eval reads no images, so f comes from the factors alone, without " + names + '.'}},
      where);
}

/// Of nlohmann/json's message, it leaves out the start, which would always say "line 1".
json parse_text(const std::string& text) {
  try {
    return json::parse(text);
  } catch (const json::parse_error& error) {
    const std::string what = error.what();
    throw std::invalid_argument("a line must be one whole JSON object; at column " +
                                std::to_string(error.byte) + what.substr(what.find(": ")));
  }
}

json parse_line(const std::string& text, const std::string& where) {
  if (text.find('\0') != std::string::npos)
    throw std::invalid_argument("the text has zero bytes; save it as UTF-8, not UTF-16");
  json line = parse_text(text);
  if (!line.is_object()) throw std::invalid_argument("a line must be a JSON object");
  warn_of_unknown_keys(line, where);
  if (!required(line, "material").is_object())
    throw std::invalid_argument("\"material\" must be a glTF material object");
  return line;
}

}  // namespace

int eval(std::istream& lines, tracer::Model model, double wavelength_nm, bool strict) {
  int status = program::done;
  std::string text;
  for (std::size_t number = 1; std::cout && std::getline(lines, text); ++number) {
    if (text.find_first_not_of(" \t\r") == std::string::npos) continue;
    const std::string where = "line " + std::to_string(number) + ": ";
    try {
      const json line = parse_line(text, where);
      const glm::dvec3 v = direction(line, "v");
      const glm::dvec3 l = direction(line, "l");
      const gltfmat::Context<double> context{outside_ior(line), wavelength_nm};
      const gltfmat::Document document = gltfmat::parse_material(line["material"]);
      if (document.refused) throw std::invalid_argument(document.diagnostics.back().message);
      tracer::print(document.diagnostics, where);
      warn_of_textures(document.materials[0], where);
      if (strict && gltfmat::has_errors(document.diagnostics)) status = program::failed;

      const auto surface = gltfmat::resolve<double>(document.materials[0]);
      const glm::dvec3 f = model == tracer::Model::physical
                               ? evaluate(gltfmat::prepare_physical(surface, context), v, l)
                               : evaluate(gltfmat::prepare(surface, context), v, l);
      std::cout << json{{"f", {f.x, f.y, f.z}}} << '\n' << std::flush;
    } catch (const std::exception& error) {
      const std::string message =
          where + gltfmat::printable(std::string(error.what()).substr(0, 300));
      std::cerr << message << '\n';
      std::cout << json{{"error", message}} << '\n' << std::flush;
      status = program::failed;
    }
  }
  if (lines.bad()) throw std::runtime_error("Cannot read all of the input");
  return status;
}
