#include <future>
#include <gltfmat/detail/version.hpp>
#include <gltfmat/io/read.hpp>
#include <regex>

#include "common/generator.hpp"
#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;

namespace {

std::vector<Material> materials_of(const std::string& list) {
  return parse_materials(gltf(list)).materials;
}

struct DecimalComma : std::numpunct<char> {
 protected:
  [[nodiscard]] char do_decimal_point() const override { return ','; }
  [[nodiscard]] std::string do_grouping() const override { return "\3"; }
};

}  // namespace

TEST_CASE("The same options give the same text, on any thread and in any locale", "[shader_text]") {
  const ShaderOptions options{ShaderLanguage::wgsl, BsdfModel::physical};
  const std::string first = generated_shader(options);
  CHECK(generated_shader({}) != first);
  const std::locale before = std::locale::global({std::locale::classic(), new DecimalComma});
  auto elsewhere = std::async(std::launch::async, generated_shader, options);
  CHECK(generated_shader(options) == first);
  CHECK(elsewhere.get() == first);
  std::locale::global(before);
}

TEST_CASE("A shader is plain ASCII, and each function and public struct has a comment",
          "[shader_text]") {
  const std::regex declaration(R"(^\w+ gltfmat_(\w+\(|(?!detail_)\w+ \{))");
  const std::regex tiny_sum(R"([-+] [\d.]+e-(1[3-9]|[23]\d)|e-(1[3-9]|[23]\d) [-+])");
  for (const auto language : {ShaderLanguage::glsl, ShaderLanguage::hlsl, ShaderLanguage::wgsl}) {
    const std::string text = generated_shader(
        {language, language == ShaderLanguage::hlsl ? BsdfModel::physical : BsdfModel::spec});
    CHECK(std::all_of(text.begin(), text.end(),
                      [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); }));
    CHECK(!mentions(text, "#version"));
    CHECK(mentions(text, std::string("//   Version:   ") + detail::version + '\n'));
    std::istringstream lines(text);
    std::string before;
    int declared = 0;
    for (std::string line; std::getline(lines, line); before = line) {
      if (line.size() > 100) FAIL_CHECK("too long: " << line);
      if (std::regex_search(line, tiny_sum)) FAIL_CHECK("FXC warns of such a sum: " << line);
      if (!std::regex_search(line, declaration)) continue;
      ++declared;
      CAPTURE(line);
      CHECK(before.rfind("// ", 0) == 0);
    }
    CHECK(declared > 50);
  }
}

TEST_CASE("A file's shader has only the features that its materials use", "[shader_text]") {
  const ShaderFeatures features = shader_features(materials_of(
      extension("clearcoat", R"("clearcoatFactor":1)") + ',' + extension("iridescence", "") + ',' +
      extension("dispersion", R"("dispersion":1)") + ',' +
      extension("volume", R"("thicknessFactor":1)")));
  CHECK((features.clearcoat && features.volume));
  CHECK(!(features.iridescence || features.dispersion || features.transmission || features.sheen));

  const std::string all = generated_shader({});
  const std::string some =
      generated_shader({ShaderLanguage::glsl, BsdfModel::spec, features, false});
  CHECK(mentions(some, "Features:  volume, clearcoat."));
  CHECK(mentions(some, "gltfmat_detail_clearcoat_lobe_evaluate"));
  for (const char* const name : {"iridescent_fresnel", "Film", "detail_Charlie",
                                 "anisotropic_frame", "gltfmat_sample(g", "pdf"}) {
    CAPTURE(name);
    CHECK(mentions(all, name));
    CHECK(!mentions(some, name));
  }
}

TEST_CASE("The tables are declared where the options say", "[shader_text]") {
  const auto text = [](ShaderLanguage language, TableStorage tables) {
    return generated_shader({language, BsdfModel::spec, ShaderFeatures(), false, tables, 2, 7});
  };
  CHECK(
      mentions(text(ShaderLanguage::glsl, TableStorage::texture), "layout(set = 2, binding = 7)"));
  CHECK(mentions(text(ShaderLanguage::hlsl, TableStorage::buffer),
                 "StructuredBuffer<uint> gltfmat_tables : register(t7, space2);"));
  CHECK(mentions(text(ShaderLanguage::wgsl, TableStorage::texture),
                 "@group(2) @binding(7) var gltfmat_tables: texture_2d<u32>;"));
}
