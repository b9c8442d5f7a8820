// Files, GLBs, and what is refused.
#include <gltfmat/io/read.hpp>
#include <random>

#include "support/check.hpp"
#include "support/files.hpp"

using namespace gltfmat;
namespace fs = std::filesystem;

namespace {

void check_refused(const Document& document, const std::string& cause) {
  INFO(lines(document.diagnostics) << "should mention: " << cause);
  CHECK((document.refused && document.materials.empty() && has_errors(document.diagnostics)));
  CHECK(mentions(lines(document.diagnostics), cause));
}

std::string repeated(const std::string& text, std::size_t count) {
  std::string out;
  for (std::size_t i = 0; i < count; ++i) out += text;
  return out;
}

struct Folder {
  fs::path path = fs::temp_directory_path() / ("gltfmat-" + std::to_string(std::random_device()()));

  Folder() { fs::create_directory(path); }
  ~Folder() {
    std::error_code ignored;
    fs::remove_all(path, ignored);
  }

  [[nodiscard]] fs::path file(const fs::path& name, const std::string& bytes) const {
    std::ofstream(path / name, std::ios::binary) << bytes;
    return path / name;
  }
};

}  // namespace

TEST_CASE("What is not glTF 2 is refused, naming the cause", "[io]") {
  check_refused(parse_materials(""), "empty");
  check_refused(parse_materials(" \r\n"), "empty");
  check_refused(parse_materials(R"({"asset": {"version": "1.0"}, "materials": {"a": {}}})"),
                "glTF 1.0");
  check_refused(parse_materials(R"({"materials": {"a": {"technique": "t"}}})"), "glTF 1.0");
  check_refused(parse_materials(glb("{}").replace(4, 1, "\1")), "glTF 1.0");
  check_refused(parse_materials(R"({"asset": {"version": "3.0"}})"), "glTF 3.0");
  check_refused(parse_materials("\n<!DOCTYPE html><html>"), "HTML page");
  check_refused(
      parse_materials("version https://git-lfs.github.com/spec/v1\noid sha256:4d\nsize 9\n"),
      "Git LFS");
  check_refused(parse_materials(R"({"name": "pkg", "version": "1.0.0"})"), "not glTF");
  check_refused(parse_materials("[1, 2]"), "not glTF");
  check_refused(parse_materials(gltf("{}").substr(0, 90)), "cut off");
  check_refused(parse_materials(gltf("{}") + '\0' + "more"), "zero byte");
  check_refused(parse_materials(glb("{}").replace(16, 4, "BIN\0", 4)),
                "GLB_UNEXPECTED_FIRST_CHUNK");

  const Folder folder;
  check_refused(load_materials(folder.path), "folder");
  check_refused(load_materials(folder.path / "missing.glb"), "missing.glb");
  check_refused(load_materials(folder.file("empty.glb", "")), "empty");
}

TEST_CASE("A GLB that is cut off anywhere is refused", "[io]") {
  const std::string whole = glb(gltf("{}"), 12) + little_endian(4) + std::string("BIN\0abcd", 8);
  CHECK(lines(parse_materials(whole).diagnostics).empty());
  for (std::size_t size = 4; size < whole.size(); ++size)
    check_refused(parse_materials(whole.substr(0, size)), "cut off");
  check_refused(load_materials(Folder().file("cut.glb", whole.substr(0, 100))), "cut off");
  check_refused(parse_materials(glb("{}").replace(12, 4, little_endian(0xFFFFFFFF))), "cut off");
  CHECK(mentions(lines(parse_materials(whole + "more").diagnostics), "warning GLB_EXTRA_DATA"));
}

TEST_CASE("A GLB larger than the size limit is read for its JSON alone", "[io]") {
  const Folder folder;
  const std::size_t more = 2 * limits::json_bytes;
  const std::string head = glb(gltf(R"({"name": "big"})"), more);
  const fs::path path = folder.file(U"gro\u00DF \u6728.glb", head);
  fs::resize_file(path, head.size() + more);  // sparse
  const Document document = load_materials(path);
  CHECK(lines(document.diagnostics).empty());
  CHECK(document.materials.at(0).name == "big");

  const fs::path text = folder.file("big.gltf", "{");
  fs::resize_file(text, limits::json_bytes + 1);
  check_refused(load_materials(text), "LIMIT_EXCEEDED");
}

TEST_CASE("Nesting is limited, with no stack overflow", "[io]") {
  const auto nested = [](std::size_t levels) {
    return gltf(R"({"extras": )" + std::string(levels, '[') + std::string(levels, ']') + "}");
  };
  CHECK_FALSE(parse_materials(nested(limits::nesting - 3)).refused);
  CHECK_FALSE(parse_materials(nlohmann::json::parse(nested(limits::nesting - 3))).refused);
  check_refused(parse_materials(nested(limits::nesting - 2)), "nesting");
  check_refused(parse_materials(nlohmann::json::parse(nested(limits::nesting - 2))), "nesting");
  check_refused(parse_materials(std::string(1'000'000, '[')), "nesting");
  check_refused(parse_materials("/**/" + repeated("{\"a\":", 100'000)), "nesting");
  const auto deep = nlohmann::json::parse(nested(200'000));
  check_refused(parse_materials(deep), "nesting");
  check_refused(parse_material(deep["materials"][0]), "nesting");
}

TEST_CASE("Materials and diagnostics are limited", "[io]") {
  check_refused(parse_materials(gltf(repeated("{},", limits::materials) + "{}")),
                "500000 materials");
  const Document noisy =
      parse_materials(gltf(repeated(R"({"a": 1},)", limits::diagnostics + 4) + "null"));
  CHECK(noisy.materials.size() == limits::diagnostics + 5);
  REQUIRE(noisy.diagnostics.size() == limits::diagnostics + 1);
  CHECK(to_string(noisy.diagnostics.back()) ==
        "error TOO_MANY_DIAGNOSTICS: 5 more are not listed; the limit is 10000.");
}

TEST_CASE("Members that we skip are held to JSON's syntax as nlohmann/json holds them", "[io]") {
  const std::string valid =
      R"([{"a\u00e9\n": [-0.5e+3, 10, true, false, null, "é"], "b": {}}, [ ]])";
  for (std::size_t i = 0; i < valid.size(); ++i) {
    for (const char c : std::string("\x01\xFF\\\"01-+.eu,:[]{} tx")) {
      for (const std::size_t replaced : {std::size_t{0}, std::size_t{1}}) {
        const std::string text = R"({"asset": {"version": "2.0"}, "nodes": )" +
                                 std::string(valid).replace(i, replaced, 1, c) + "}";
        INFO(printable(text));
        REQUIRE(parse_materials(text).diagnostics.empty() == nlohmann::json::accept(text));
      }
    }
  }
}

TEST_CASE("A refusal after many repairs is still last and still in its place", "[io]") {
  const Document document =
      parse_materials("{\"materials\": [\n" + repeated("Infinity,\n", 12000) + " ?]}");
  CHECK(mentions(to_string(document.diagnostics.back()), "INVALID_JSON: At line 12002, column 2"));
}
