// The reader on a large scene, against a full parse and against tinygltf, and its scaling.
//   bench_reader [OUT.gltf]   with a path, only writes the large scene there
#include <tiny_gltf.h>

#include <cstdio>
#include <fstream>
#include <gltfmat/io/asset.hpp>
#include <iostream>

#include "cases/random.hpp"
#include "race.hpp"

namespace {

using nlohmann::json;

std::string make_file(int nodes, int materials) {
  Random random(1);
  const auto number = [&] { return std::round(random.unit() * 1e4) / 1e4; };
  const auto triple = [&] { return json{number(), number(), number()}; };
  json gltf{{"asset", {{"version", "2.0"}}},
            {"extensionsUsed", {"KHR_materials_ior", "KHR_materials_specular"}}};
  for (int i = 0; i < nodes; ++i) {
    gltf["nodes"].push_back({{"name", "node_" + std::to_string(i)}, {"translation", triple()}});
    if (i % 10 == 0)
      gltf["meshes"].push_back({{"primitives", {{{"attributes", {{"POSITION", i}}}}}}});
    gltf["accessors"].push_back({{"componentType", 5126},
                                 {"count", i + 1},
                                 {"type", "VEC3"},
                                 {"min", triple()},
                                 {"max", triple()}});
  }
  for (int i = 0; i < materials; ++i) {
    gltf["materials"].push_back(
        {{"name", "material_" + std::to_string(i)},
         {"pbrMetallicRoughness", {{"metallicFactor", number()}, {"roughnessFactor", number()}}},
         {"extensions",
          {{"KHR_materials_ior", {{"ior", 1 + number()}}},
           {"KHR_materials_specular", {{"specularColorFactor", triple()}}}}}});
  }
  return gltf.dump();
}

void read(const std::string& text, std::size_t materials) {
  const gltfmat::Document document = gltfmat::parse_materials(text);
  if (document.materials.size() != materials) throw std::logic_error("Materials are missing");
  // A few random materials are all metal, and so their extensions have no effect.
  for (const gltfmat::Diagnostic& problem : document.diagnostics) {
    if (problem.code != "NO_EFFECT") throw std::logic_error(gltfmat::to_string(problem));
  }
}

void read_with_tinygltf(const std::string& text) {
  tinygltf::Model model;
  std::string error;
  std::string warning;
  if (!tinygltf::TinyGLTF().LoadASCIIFromString(&model, &error, &warning, text.data(),
                                                static_cast<unsigned>(text.size()), "")) {
    throw std::logic_error(error);
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string scene = make_file(100'000, 200);
  if (argc > 1) return std::ofstream(argv[1]) << scene ? 0 : 1;
  const std::string some = make_file(0, 10'000);
  const std::string many = make_file(0, 100'000);

  Race race;
  race.enter("gltfmat", [&] { read(scene, 200); });
  race.enter("parse_material_asset", [&] {
    benchmark::DoNotOptimize(gltfmat::parse_material_asset(scene).materials.size());
  });
  race.enter("nlohmann::json::parse", [&] { benchmark::DoNotOptimize(json::parse(scene).size()); });
  race.enter("tinygltf", [&] { read_with_tinygltf(scene); });
  race.enter("some", [&] { read(some, 10'000); });
  race.enter("many", [&] { read(many, 100'000); });
  race.run(7);

  std::printf("\n%.1f MB: 100,000 nodes, 100,000 accessors, 10,000 meshes, 200 materials\n",
              static_cast<double>(scene.size()) / 1e6);
  for (const char* const name :
       {"gltfmat", "parse_material_asset", "nlohmann::json::parse", "tinygltf"}) {
    std::printf("%-22s %7.1f ms %5.2fx our time\n", name, race.nanoseconds(name) / 1e6,
                race.nanoseconds(name) / race.nanoseconds("gltfmat"));
  }
  std::printf("10,000 materials %.1f ms; 100,000 take %.1fx that\n", race.nanoseconds("some") / 1e6,
              race.nanoseconds("many") / race.nanoseconds("some"));
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
