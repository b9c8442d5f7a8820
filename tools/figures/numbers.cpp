// The library's numbers for draw.py. It reads one JSON request, whose "ask" names what is wanted,
// from standard input. It answers with a picture as raw floats, or with JSON.
#include <cstdio>
#include <gltfmat/core.hpp>
#include <iostream>
#include <stdexcept>

#include "common/reader.hpp"
#include "film.hpp"
#include "furnace.hpp"
#include "studio.hpp"

namespace {

using Json = nlohmann::json;

gltfmat::Material material_of(const Json& request) {
  const Json gltf{{"asset", {{"version", "2.0"}}}, {"materials", {request.at("material")}}};
  const gltfmat::MaterialAsset asset = tracer::parse(gltf.dump());
  for (const gltfmat::Diagnostic& diagnostic : asset.diagnostics) {
    // The pictures leave out extensionsUsed, which is no fault of the material.
    if (diagnostic.severity == gltfmat::Severity::error &&
        diagnostic.code != "UNDECLARED_EXTENSION")
      throw std::runtime_error(gltfmat::to_string(diagnostic));
  }
  return asset.materials.at(0);
}

void write_picture(const Json& request, const tracer::Shader<glm::vec3>& shade) {
  const auto pixels = figures::Film(request.at("size"), request.at("tolerance"), shade).shown();
  if (std::fwrite(pixels.data(), sizeof(glm::vec4), pixels.size(), stdout) != pixels.size())
    throw std::runtime_error("Cannot write the picture");
}

void write_render(const Json& request) {
  const Json& scene = request.at("scene");
  std::vector<figures::Ball> balls;
  for (const Json& ball : scene.at("balls")) balls.push_back({ball.at(0), ball.at(1), ball.at(2)});
  const figures::Studio studio(gltfmat::resolve(material_of(request)), balls,
                               {scene.at("dark"), scene.at("light"), scene.at("squares")});
  const tracer::Camera camera{{0, 2.3F, 6}, {0, 0.95F, 0}, scene.at("half_height")};
  write_picture(request, [&](const glm::vec2& film, tracer::Random& random) {
    return tracer::trace(studio, camera.ray(film), tracer::Model::spec, random).light;
  });
}

void write_furnace(const Json& request) {
  const furnace::Row& row = furnace::rows.at(request.at("row"));
  const float roughness = request.at("roughness");
  const bool physical = request.at("physical");
  write_picture(request, [&](const glm::vec2& film, tracer::Random& random) {
    return furnace::shade(row, roughness, physical, film * 1.1F, random);
  });
}

Json constants() {
  Json names;
  for (const furnace::Row& row : furnace::rows) names.push_back(row.name);
  return {{"furnace_rows", names},
          {"furnace_roughnesses", furnace::roughnesses},
          {"lines",
           {{"F", gltfmat::wavelength_f_nm},
            {"d", gltfmat::wavelength_d_nm},
            {"C", gltfmat::wavelength_c_nm}}}};
}

/// At this angle to the outward normal. Beyond 90 degrees it is inside.
glm::dvec3 direction(double degrees) {
  return {std::sin(glm::radians(degrees)), 0, std::cos(glm::radians(degrees))};
}

/// What a smooth surface with no diffuse lobe reflects. One end of u.z draws that lobe.
glm::dvec3 reflectance(const gltfmat::Bsdf<double>& bsdf, const glm::dvec3& v) {
  for (const double choice : {0.0, 1 - 1e-12}) {
    const auto drawn = gltfmat::sample(bsdf, v, {0.5, 0.5, choice});
    if (drawn.direction.z * v.z > 0) return drawn.weight * drawn.pdf;
  }
  return glm::dvec3(0);
}

/// G1(w), from a white metal. Seen from the normal, its f is D G1(w) / (4 cos), and its pdf D / 4.
double masking(const gltfmat::Bsdf<double>& metal, const glm::dvec3& w) {
  return gltfmat::evaluate(metal, direction(0), w).x * w.z / gltfmat::pdf(metal, direction(0), w);
}

/// D(h), from a metal. Its pdf of sending light from h straight back is D G1(h) / (4 cos).
double distribution(const gltfmat::Bsdf<double>& metal, const glm::dvec3& h) {
  return 4 * h.z * gltfmat::pdf(metal, h, h) / masking(metal, h);
}

/// An RGB value at each "x": an angle in degrees, a wavelength in nanometres or a distance.
Json curve(const Json& request) {
  const gltfmat::Material material = material_of(request);
  const auto bsdf = gltfmat::prepare(gltfmat::resolve<double>(material));
  const auto ior = material.ior.value_or(gltfmat::Ior{});
  const auto dispersion = material.dispersion.value_or(gltfmat::Dispersion{});
  const auto volume = material.volume.value_or(gltfmat::Volume{});
  const auto value = [&](const std::string& ask, double x) {
    if (ask == "reflectance") return reflectance(bsdf, direction(x));
    if (ask == "exact_reflectance")
      return glm::dvec3(gltfmat::fresnel_dielectric(direction(x).z, ior));
    if (ask == "ior") return glm::dvec3(gltfmat::ior_at<double>(ior, dispersion, x));
    if (ask == "transmittance") return gltfmat::transmittance<double>(volume, x);
    if (ask == "distribution") return glm::dvec3(distribution(bsdf, direction(x)));
    if (ask == "masking") return glm::dvec3(masking(bsdf, direction(x)));
    throw std::runtime_error("There is no curve called " + ask);
  };
  Json values;
  for (const double x : request.at("x")) {
    const glm::dvec3 y = value(request.at("ask"), x);
    values.push_back({y.x, y.y, y.z});
  }
  return values;
}

int run(int /*argc*/, char** /*argv*/) {
  const Json request = Json::parse(std::cin);
  const std::string ask = request.at("ask");
  if (ask == "render") {
    write_render(request);
  } else if (ask == "furnace") {
    write_furnace(request);
  } else {
    std::cout << (ask == "constants" ? constants() : curve(request));
  }
  return program::done;
}

}  // namespace

int main(int argc, char** argv) { return program::guarded(run, argc, argv); }
