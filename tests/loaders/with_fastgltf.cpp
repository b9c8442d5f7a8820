#include <gltfmat/fastgltf.hpp>
#include <memory>
#include <stdexcept>

#include "loader.hpp"

#ifdef NLOHMANN_JSON_VERSION_MAJOR
#error "fastgltf.hpp must not need nlohmann/json"
#endif

Loader loader() {
  const auto knows_glossiness = [](const auto& entry) {
    return entry.first == "KHR_materials_pbrSpecularGlossiness";
  };
  const auto& known = fastgltf::extensionStrings;
  return {"fastgltf", std::is_same_v<fastgltf::num, double>,
          std::any_of(known.begin(), known.end(), knows_glossiness)};
}

std::function<std::vector<gltfmat::Material>()> parse_with_loader(const std::string& bytes) {
  using fastgltf::Extensions;
  // Real files require the last three.
  fastgltf::Parser parser(gltfmat::fastgltf_extensions | Extensions::KHR_draco_mesh_compression |
                          Extensions::EXT_meshopt_compression | Extensions::EXT_texture_webp);
  auto data = fastgltf::GltfDataBuffer::FromBytes(reinterpret_cast<const std::byte*>(bytes.data()),
                                                  bytes.size());
  auto parsed =
      parser.loadGltf(data.get(), ".", fastgltf::Options::None, fastgltf::Category::Materials);
  if (!parsed) throw std::runtime_error(std::string(getErrorMessage(parsed.error())));
  const auto asset = std::make_shared<fastgltf::Asset>(std::move(parsed.get()));
  return [asset] { return gltfmat::from_fastgltf(*asset); };
}
