// The time of from_cgltf or from_fastgltf, whichever is linked, against that of a second parse.
//   bench_cgltf FILE...
#include <fstream>
#include <gltfmat/gltfmat.hpp>
#include <iostream>
#include <sstream>

#include "../loaders/loader.hpp"
#include "race.hpp"

int main(int argc, char** argv) {
  if (argc < 2) {
    std::cerr << "Name some .gltf or .glb files.\n";
    return 2;
  }
  std::vector<std::string> files;
  std::vector<std::function<std::vector<gltfmat::Material>()>> adapters;
  std::size_t count = 0;
  for (int i = 1; i < argc; ++i) {
    std::ostringstream bytes;
    bytes << std::ifstream(argv[i], std::ios::binary).rdbuf();
    files.push_back(bytes.str());
    adapters.push_back(parse_with_loader(files.back()));
    count += adapters.back()().size();
  }

  Race race;
  race.enter("adapter", [&] {
    for (const auto& adapt : adapters) benchmark::DoNotOptimize(adapt());
  });
  race.enter("parse", [&] {
    for (const std::string& file : files) benchmark::DoNotOptimize(gltfmat::parse_materials(file));
  });
  race.run(30);
  const double adapter = race.nanoseconds("adapter");
  const double parse = race.nanoseconds("parse");
  std::cout << count << " materials: from_" << loader().name << " takes " << adapter / 1e6
            << " ms, and parse_materials " << parse / 1e6 << " ms, " << parse / adapter
            << " times as long\n";
}
