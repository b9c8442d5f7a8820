// gltfmat eval: one line of JSON out for each line in.
#include <gltfmat/compare/case.hpp>
#include <gltfmat/io/read.hpp>
#include <gltfmat/material/textures.hpp>
#include <iostream>
#include <stdexcept>

#include "commands.hpp"
#include "lines.hpp"

namespace {

using lines::required;
using nlohmann::json;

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

double number_from(int least, const json& line, const std::string& key) {
  const json& value = required(line, key);
  if (!value.is_number() || value < least) {
    throw std::invalid_argument('"' + key + "\" must be a number from " + std::to_string(least) +
                                " up");
  }
  return value.get<double>();
}

/// An "id" is the caller's own, to match answers to lines.
void warn_of_unknown_keys(const json& line, gltfmat::Ask ask, const std::string& where) {
  using namespace gltfmat::detail;
  std::vector<const char*> keys{"id", "ask", "material"};
  if (ask == gltfmat::Ask::f) keys.insert(keys.end(), {"v", "l", "outside_ior"});
  if (ask == gltfmat::Ask::transmittance) keys.push_back("distance");
  if (ask == gltfmat::Ask::ior) keys.push_back("wavelength");
  std::string all = " This line takes";
  for (const char* key : keys)
    all += std::string(" \"") + key + (key == keys.back() ? "\"." : "\",");
  Report report;
  for (const auto& entry : line.items()) {
    if (contains(keys, entry.key())) continue;
    std::string hint = all_key_homes().hint(entry.key(), false);
    if (hint.empty() && entry.key().size() > 2) hint = did_you_mean(entry.key(), keys);
    if (hint.empty()) hint = all;
    report_unexpected("", entry.key(), hint, report);
  }
  tracer::print(report.finish(), where);
}

/// Not one that is nested, whose depth could overflow the stack.
void echo_id(const json& id, json& out, const std::string& where) {
  if (std::all_of(id.begin(), id.end(), [](const json& part) { return part.is_primitive(); }))
    out["id"] = id;
  else
    std::cerr << where << "warning: an \"id\" that is nested is not given back\n";
}

/// A case of a comparison may state a value that has no effect, to see that it has none.
void print_problems(std::vector<gltfmat::Diagnostic> all, bool is_case, const std::string& where) {
  const auto is_info = [](const auto& one) { return one.severity == gltfmat::Severity::info; };
  if (is_case) all.erase(std::remove_if(all.begin(), all.end(), is_info), all.end());
  tracer::print(all, where);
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

gltfmat::Ask ask_of(const json& line) {
  using gltfmat::Ask;
  for (const Ask ask : {Ask::f, Ask::transmittance, Ask::ior, Ask::iors}) {
    if (!line.contains("ask") || line["ask"] == to_string(ask)) return ask;
  }
  throw std::invalid_argument(R"("ask" must be "f", "transmittance", "ior" or "iors")");
}

struct Settings {
  tracer::Model model;
  double wavelength_nm;
};

/// The material is left to the caller.
gltfmat::ComparisonCase case_of(const json& line, const Settings& settings) {
  gltfmat::ComparisonCase c;
  c.ask = ask_of(line);
  if (c.ask == gltfmat::Ask::f) {
    c.v = direction(line, "v");
    c.l = direction(line, "l");
  }
  if (c.ask == gltfmat::Ask::transmittance) c.distance = number_from(0, line, "distance");
  c.wavelength_nm =
      c.ask == gltfmat::Ask::ior ? number_from(100, line, "wavelength") : settings.wavelength_nm;
  return c;
}

json answer_to(const gltfmat::ComparisonCase& c, const Settings& settings, double outside_ior) {
  glm::dvec3 answer;
  if (c.ask == gltfmat::Ask::f) {
    const auto surface = gltfmat::resolve<double>(c.material);
    const gltfmat::Context<double> context{outside_ior, c.wavelength_nm};
    answer = settings.model == tracer::Model::physical
                 ? evaluate(gltfmat::prepare_physical(surface, context), c.v, c.l)
                 : evaluate(gltfmat::prepare(surface, context), c.v, c.l);
  } else {
    answer = gltfmat::spec_answer(c);
  }
  return c.ask == gltfmat::Ask::ior ? json(answer.x) : json{answer.x, answer.y, answer.z};
}

}  // namespace

int eval(std::istream& input, tracer::Model model, double wavelength_nm, bool strict) {
  int status = program::done;
  lines::for_each_line(input, [&](const std::string& text, const std::string& where) {
    json out = json::object();
    try {
      const json line = lines::parse_object(text);
      if (line.contains("id")) echo_id(line["id"], out, where);
      warn_of_unknown_keys(line, ask_of(line), where);
      if (!required(line, "material").is_object())
        throw std::invalid_argument("\"material\" must be a glTF material object");
      gltfmat::ComparisonCase c = case_of(line, {model, wavelength_nm});
      const double outside = line.contains("outside_ior") ? number_from(1, line, "outside_ior") : 1;
      const gltfmat::Document document = gltfmat::parse_material(line["material"]);
      if (document.refused) throw std::invalid_argument(document.diagnostics.back().message);
      print_problems(document.diagnostics, line.contains("ask"), where);
      warn_of_textures(document.materials[0], where);
      if (strict && gltfmat::has_errors(document.diagnostics)) status = program::failed;

      c.material = document.materials[0];
      out[to_string(c.ask)] = answer_to(c, {model, wavelength_nm}, outside);
    } catch (const std::exception& error) {
      out["error"] = lines::complain(where, error);
      status = program::failed;
    }
    std::cout << out << '\n' << std::flush;
  });
  return status;
}
