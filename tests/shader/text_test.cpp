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

struct ShaderFunction {
  std::string name;
  std::string comment;
  std::vector<std::string> lines;  ///< From the signature to the closing brace.
};

std::vector<ShaderFunction> functions_of(const std::string& text) {
  const std::regex signature(R"(^\w+ (gltfmat_\w+)\()");
  std::vector<ShaderFunction> functions;
  std::istringstream lines(text);
  std::string comment;
  bool is_open = false;
  for (std::string line; std::getline(lines, line);) {
    std::smatch match;
    if (!is_open && std::regex_search(line, match, signature)) {
      functions.push_back({match[1], comment, {}});
      is_open = true;
    }
    if (is_open) functions.back().lines.push_back(line);
    is_open = is_open && line != "}";
    comment.append(line) += '\n';
    if (line.rfind("// ", 0) != 0) comment.clear();
  }
  return functions;
}

/// The share of the local variables that are named like `t3` or `entry_2`, apart from `result`.
double numbered_share(const std::vector<ShaderFunction>& functions) {
  const std::regex local(R"(^ +(?!return)\w+ (?!result\b)(\w+)( =|;|:))");
  const std::regex numbered(R"(t\d+|\w+_\d+)");
  double all = 0;
  double count = 0;
  for (const ShaderFunction& function : functions) {
    for (const std::string& line : function.lines) {
      std::smatch match;
      if (!std::regex_search(line, match, local, std::regex_constants::match_continuous)) continue;
      all += 1;
      count += std::regex_match(match[1].str(), numbered) ? 1 : 0;
    }
  }
  CHECK(all > 300);
  return count / all;
}

}  // namespace

TEST_CASE("A shader's functions are short and explained, and most of their values have names",
          "[shader_text]") {
  const std::regex leaked_number(R"(_\d+(_|$))");
  // Without any feature, a shader takes the opaque route, whose functions are others.
  const std::vector<ShaderOptions> libraries{
      {ShaderLanguage::glsl, BsdfModel::spec},
      {ShaderLanguage::wgsl, BsdfModel::physical},
      {ShaderLanguage::hlsl, BsdfModel::physical},
      {ShaderLanguage::hlsl, BsdfModel::spec, ShaderFeatures()},
      {ShaderLanguage::glsl, BsdfModel::physical, ShaderFeatures()}};
  for (const ShaderOptions& options : libraries) {
    const std::string text = generated_shader(options);
    const std::string index = text.substr(0, text.find("\n\n") + 1);
    const std::vector<ShaderFunction> functions = functions_of(text);
    CAPTURE(options.language, options.model, options.features.has_value());
    CHECK(numbered_share(functions) <= 1.0 / 3);
    for (const auto& [name, comment, lines] : functions) {
      INFO(name << " has the comment: " << comment);
      CHECK(lines.size() <= 170);
      CHECK(!std::regex_search(name, leaked_number));
      // A line that only names the C++ does not count; shader/library/chapters.hpp has the others.
      CHECK((!comment.empty() && comment.rfind("// C++: ", 0) != 0));
      const bool is_listed =
          mentions(index, ' ' + name + ',') || mentions(index, ' ' + name + '\n');
      CHECK(is_listed == !mentions(name, "gltfmat_detail_"));
    }
  }
}

TEST_CASE("Each term of a lobe can be copied out of a shader alone", "[shader_text]") {
  const std::vector<ShaderFunction> functions = functions_of(generated_shader({}));
  for (const std::string name : {"d_ggx", "v_ggx", "specular_brdf", "specular_btdf",
                                 "specular_btdf_volume", "diffuse_brdf"}) {
    CAPTURE(name);
    const auto found = std::find_if(functions.begin(), functions.end(),
                                    [&](const auto& f) { return f.name == "gltfmat_" + name; });
    REQUIRE(found != functions.end());
    CHECK(mentions(found->comment, " = "));
    CHECK(found->lines.size() <= 30);
    for (std::size_t i = 1; i < found->lines.size(); ++i)
      CHECK(!mentions(found->lines[i], "gltfmat_"));
  }
}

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

TEST_CASE("A shader is plain ASCII, and each public struct has a comment", "[shader_text]") {
  const std::regex declaration(R"(^struct gltfmat_(?!detail_))");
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
    CHECK(declared > 15);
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
