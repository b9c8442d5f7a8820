// JSON that is too large to parse at once reads as it does from a tree, and takes little memory.
#include <gltfmat/gltfmat.hpp>

#include "support/allocations.hpp"
#include "support/check.hpp"
#include "support/files.hpp"

namespace {

constexpr std::size_t many = 70'000;

/// Copies of `item` with commas between them. Each has its number in place of a `#`.
std::string numbered(const std::string& item, std::size_t count = many) {
  const std::size_t mark = item.find('#');
  std::string out;
  for (std::size_t i = 0; i < count; ++i) {
    out += i == 0 ? "" : ",";
    out += mark == std::string::npos ? item : std::string(item).replace(mark, 1, std::to_string(i));
  }
  return out;
}

std::string nested(const std::string& before, const std::string& inner, const std::string& after,
                   int levels) {
  std::string head;
  std::string tail;
  for (int i = 0; i < levels; ++i) {
    head += before;
    tail += after;
  }
  return head + inner + tail;
}

std::string with_root_members(std::string file, const std::string& members) {
  return file.insert(1, members + ',');
}

std::size_t allocations_to_read(const std::string& text) {
  const std::size_t before = allocations();
  REQUIRE_FALSE(gltfmat::parse_material_asset(text).refused);
  return allocations() - before;
}

}  // namespace

TEST_CASE("Large values are read from text as they are from a tree", "[io]") {
  const std::string list = '[' + numbered("#") + R"(, 1.50, -0, "\u0041", {"b": 1e2, "a": []}])";
  const std::string object = '{' + numbered(R"("k#":0)") + R"(, "\u006b!": [ ], "k\"":"a/"})";
  const std::string spaces(2'000'000, ' ');
  const std::string variants = R"("KHR_materials_variants":)";
  const std::vector<std::string> files{
      gltf(R"({"name":"a rather long name","extras":)" + list + R"(,"doubleSided":true})"),
      gltf(R"({"extensions":{"EXT_unknown":)" + object + R"(,"KHR_materials_ior":{"ior":2}}})"),
      gltf(extension("sheen", R"("sheenColorTexture":{"index":1,"extras":[)" + list + "]}")),
      gltf(R"({"extras":)" +
           nested(R"([0.5,{"z":[1],"a":)", list + R"(,"b":)" + object, "},2]", 50) + '}'),
      gltf(R"({"emissiveFactor":)" + list + R"(,"unknown":)" + list + '}'),
      gltf(R"({"emissiveFactor":[1,)" + spaces + R"(0.5,0],"name":")" + spaces + "\"}"),
      gltf(numbered(R"({"name":"#","extras":[1,2,3,4,5,6,7,8]})", 7000)),
      R"({"alphaMode":"MASK","extras":)" + list + '}',
      with_root_members(gltf("{}"),
                        R"("extensions":{)" + variants + R"({"variants":[{"name":"a"}],"extras":)" +
                            list + R"(}},"meshes":[{"primitives":[)" +
                            numbered(R"({"extensions":{)" + variants +
                                         R"({"mappings":[{"material":0,"variants":[0]}]}}})",
                                     9000) +
                            "]}]")};
  for (const std::string& text : files) {
    CAPTURE(text.substr(0, 20), text.substr(text.size() - 60));
    const auto read = gltfmat::parse_material_asset(text);
    const auto expected = gltfmat::parse_material_asset(nlohmann::json::parse(text));
    CHECK_FALSE(read.refused);
    CHECK((read.materials == expected.materials));
    CHECK((lines(read.diagnostics) == lines(expected.diagnostics)));
    CHECK(read.variants.mappings.size() == expected.variants.mappings.size());
  }
}

TEST_CASE("Faults within large extras are reported", "[io]") {
  const auto faults = [](const std::string& members) {
    const std::string extras = '{' + numbered(R"("k#":0)") + ',' + members + '}';
    return lines(gltfmat::parse_materials(gltf(R"({"extras":)" + extras + '}')).diagnostics);
  };
  CHECK(mentions(faults(R"("k7":1)"), "DUPLICATE_KEY at /materials/0/extras/k7:"));
  CHECK(mentions(faults(R"("n":[99999999999999999999])"), "TOO_LARGE at /materials/0/extras/n/0:"));
  CHECK(mentions(faults(R"("n":1e999)"), "too large for a double"));
  CHECK(mentions(faults(R"("s":"\ud800")"), "INVALID_JSON"));
}

TEST_CASE("A large value of the wrong type is shown by its start", "[io]") {
  const auto said = [](const std::string& value) {
    return lines(gltfmat::parse_materials(gltf(R"({"doubleSided":)" + value + '}')).diagnostics);
  };
  const std::string list = '[' + numbered("#") + ']';
  CHECK(mentions(said(R"({"a":)" + list + '}'), R"(Found {"a":...}, and)"));
  CHECK(mentions(said("[7," + list + ']'), "Found [7,...], and"));
}

TEST_CASE("A large value is stepped over once, however deep it lies", "[io]") {
  std::string text = nested("[", numbered("1"), "]", 3);
  gltfmat::detail::LargeSpans large;
  REQUIRE(gltfmat::detail::Skipper(text, &large).next());
  text[10] = '?';  // which a second look would refuse
  const auto inner = gltfmat::detail::Skipper(std::string_view(text).substr(1), &large).next();
  CHECK(inner.value().values == many + 2);
  CHECK(inner.value().text.size() == text.size() - 2);
}

TEST_CASE("Extras take no allocation for each of their values", "[io]") {
  CHECK(allocations_to_read(gltf(R"({"extras":[)" + numbered(R"("#")") + "]}")) < 1000);
  CHECK(allocations_to_read(gltf(R"({"extras":{)" + numbered(R"("#":1)") + "}}")) < 1000);
}

TEST_CASE("Binding a pointer copies nothing that its material keeps", "[io]") {
  std::vector<gltfmat::Material> materials(1);
  materials[0].verbatim.resize(1000, {"", "a key that is too long for a small string", "0"});
  std::vector<gltfmat::Diagnostic> none;
  const std::size_t before = allocations();
  const bool bound = bind_pointer(materials, "/materials/0/emissiveFactor", none).has_value();
  CHECK(allocations() - before < 50);
  CHECK(bound);
}
